import {
  chosenDefinition,
  readSourceText,
  type DefinitionChoice,
  type SourceText,
} from '../../document/source';
import { primeListing, type PrimesQuestion } from '../../facts/prime-listing';
import type { Reading } from '../../formats/reading';
import type { Problem } from '../../text/problem';
import { serveTasks } from '../job';

let reading: Reading = { definitions: [], problems: [] };
let chunks: Iterator<Uint8Array, undefined> | undefined;

/** One file a thread: `read` comes first. The caller pulls the listing, so a slow reader holds it back. */
const tasks = {
  read(source: SourceText): readonly Problem[] {
    reading = readSourceText(source);
    return reading.problems;
  },
  nextChunk({
    choice,
    question,
  }: {
    choice: DefinitionChoice;
    question: PrimesQuestion;
  }): Uint8Array | undefined {
    chunks ??= primeListing(chosenDefinition(reading, choice), question);
    // A message would carry all of the buffer that a chunk lies in.
    return chunks.next().value?.slice();
  },
};

export type PrimesTasks = typeof tasks;
serveTasks(tasks);
