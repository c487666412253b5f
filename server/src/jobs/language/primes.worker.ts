import { pickDefinition, readSource, type SourceFormat } from '../../document/source';
import { primeListing, type PrimesQuestion } from '../../facts/prime-listing';
import type { Reading } from '../../formats/reading';
import type { Problem } from '../../text/problem';
import { serveTasks } from '../job';

let reading: Reading = { definitions: [], problems: [] };
let chunks: Iterator<string, undefined> | undefined;

/** One file a thread: `read` comes first. The caller pulls the listing, so a slow reader holds it back. */
const tasks = {
  read({ text, format }: { text: string; format?: SourceFormat }): readonly Problem[] {
    reading = readSource(text, format);
    return reading.problems;
  },
  nextChunk(question: PrimesQuestion & { name?: string }): string | undefined {
    chunks ??= primeListing(pickDefinition(reading, question.name), question);
    return chunks.next().value;
  },
};

export type PrimesTasks = typeof tasks;
serveTasks(tasks);
