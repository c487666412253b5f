import { Budget } from '../../core/budget';
import { readForConversion, readingAsNotation, writeFunction, writeReading } from '../../document/conversion';
import { loadSnapshot } from '../../document/snapshot';
import type { SourceFormat } from '../../document/source';
import type { Reading } from '../../formats/reading';
import { describeUnread, recognize } from '../../formats/recognize';
import type { Notation } from '../../notation/terms';
import { fromBase64, type ExportFormat, type FunctionSnapshot, type Imported } from '../../protocol';
import { decode } from '../../text/encoding';
import { Lines } from '../../text/lines';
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

let reading: Reading = { definitions: [], problems: [] };
let pending: Iterator<string> = [].values();

/** One conversion a thread. */
const tasks = {
  import({
    base64,
    format,
    notation,
  }: {
    base64: string;
    format?: SourceFormat;
    notation: Notation;
  }): Imported {
    const { text } = decode(fromBase64(base64));
    const unread = format ? undefined : describeUnread(text);
    const known = format ?? recognize(text);
    if (unread)
      return {
        text: null,
        problems: [{ position: { line: 0, character: 0 }, isError: true, message: unread }],
      };
    if (!known) return { text: null, problems: [], needsFormat: true };
    const imported = readForConversion(text, known);
    const lines = new Lines(text);
    return {
      text: imported.definitions.length > 0 ? readingAsNotation(imported, notation) : null,
      problems: imported.problems.map((problem) => ({
        position: lines.positionAt(problem.start),
        isError: isError(problem),
        message: problem.message,
      })),
    };
  },

  read({ text, format }: { text: string; format?: SourceFormat }): readonly Problem[] {
    reading = readForConversion(text, format);
    return reading.problems;
  },

  /** Does the computing of an export. Its text is then taken by `pull`. */
  open({ function: snapshot, name, format, notation }: ExportOrder): { size: string; notice?: string } {
    const { size, lines, notice } = snapshot
      ? writeFunction(loadSnapshot(snapshot), format, notation, Budget.untilStopped())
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
