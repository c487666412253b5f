import { Budget } from '../../core/budget';
import { Refusal } from '../../core/refusal';
import { readingAsNotation } from '../../document/as-notation';
import { readForConversion, writeFunction, writeReading } from '../../document/conversion';
import { loadSnapshot, valuesOf } from '../../document/snapshot';
import type { Source, SourceFormat, SourceText } from '../../document/source';
import { ONLY_OPEN_PSA_JOINS } from '../../formats/catalog';
import { describeUnread, recognize } from '../../formats/recognize';
import type { Notation } from '../../notation/terms';
import { fromBase64, type ExportFormat, type FunctionSnapshot, type Imported } from '../../protocol';
import { decode } from '../../text/encoding';
import { joinFiles, locator } from '../../text/joined-files';
import { isError, type Problem } from '../../text/problem';
import { serveTasks } from '../job';

export interface ExportOrder {
  /** Without it, `name` picks from the file that was `read`. */
  readonly function?: FunctionSnapshot;
  readonly name?: string;
  readonly format: ExportFormat;
  readonly notation: Notation;
}

const CHUNK_CHARACTERS = 1 << 20;

interface ImportOrder {
  /** Several are one Open-PSA model. */
  readonly files: readonly string[];
  readonly format?: SourceFormat;
  readonly ccf?: boolean;
  readonly notation: Notation;
}

let reading: Source = { format: 'mbf', definitions: [], problems: [] };
let pending: Iterator<string> = [].values();

/** One conversion a thread. */
const tasks = {
  import({ files, format, ccf, notation }: ImportOrder): Imported {
    const joined = joinFiles(files.map((base64) => decode(fromBase64(base64)).text));
    const { text, fileStarts } = joined;
    const unread = format ? undefined : describeUnread(text);
    const known = format ?? recognize(text);
    if (unread)
      return {
        text: null,
        problems: [{ position: { line: 0, character: 0 }, isError: true, message: unread }],
      };
    if (!known) return { text: null, problems: [], needsFormat: true };
    if (fileStarts && known !== 'open-psa') throw new Refusal(ONLY_OPEN_PSA_JOINS);
    const imported = readForConversion(text, known, { fileStarts, ccf });
    const locate = locator(joined);
    return {
      text:
        imported.definitions.length > 0 ? readingAsNotation(imported, notation, Budget.untilStopped()) : null,
      problems: imported.problems.map((problem) => {
        const { file, ...position } = locate(problem.start);
        return { position, ...(fileStarts && { file }), isError: isError(problem), message: problem.message };
      }),
      ...(imported.hasCommonCauses && { hasCommonCauses: true }),
    };
  },

  read(source: SourceText): readonly Problem[] {
    reading = readForConversion(source.text, source.format, source);
    return reading.problems;
  },

  /** Does the computing of an export. Its text is then taken by `pull`. */
  open({ function: snapshot, name, format, notation }: ExportOrder): { size: string; notice?: string } {
    const { size, lines, notice } = snapshot
      ? writeFunction(loadSnapshot(snapshot), format, notation, Budget.untilStopped(), valuesOf(snapshot))
      : writeReading(reading, name, format, notation, Budget.untilStopped());
    pending = lines[Symbol.iterator]();
    return { size: String(size), notice };
  },

  /** The next lines: none at the end. */
  pull(): { chunk: string; lineCount: number } {
    let [chunk, lineCount] = ['', 0];
    for (let line; chunk.length < CHUNK_CHARACTERS && !(line = pending.next()).done; lineCount++) {
      chunk += `${line.value}\n`;
    }
    return { chunk, lineCount };
  },
};

export type ConversionTasks = typeof tasks;
serveTasks(tasks);
