import { readingAsNotation, withPortableNames, writeFunction } from '../../analysis/conversion';
import { loadSnapshot } from '../../analysis/snapshot';
import { readForeign, type ForeignFormat } from '../../formats';
import type { Notation } from '../../notation/terms';
import type { ExportFormat, FunctionSnapshot, Imported } from '../../protocol';
import { decode } from '../../text/encoding';
import { Lines } from '../../text/lines';
import { serveTasks } from '../job';

export interface ExportOrder {
  readonly function: FunctionSnapshot;
  readonly format: ExportFormat;
  readonly notation: Notation;
}

const CHUNK_CHARACTERS = 1 << 20;

let pending: Iterator<string> | undefined;

const tasks = {
  import({
    base64,
    format,
    notation,
  }: {
    base64: string;
    format: ForeignFormat;
    notation: Notation;
  }): Imported {
    const { text } = decode(Buffer.from(base64, 'base64'));
    const reading = withPortableNames(readForeign(text, format), format);
    const lines = new Lines(text);
    return {
      text: reading.definitions.length > 0 ? readingAsNotation(reading, notation) : null,
      problems: reading.problems.map(({ start, severity, message }) => ({
        position: lines.positionAt(start),
        isError: severity === 'error',
        message,
      })),
    };
  },

  /** Does the computing of an export. Its text is then taken by `pull`. */
  open({ function: snapshot, format, notation }: ExportOrder): { size: string; notice?: string } {
    const { size, lines, notice } = writeFunction(loadSnapshot(snapshot), format, notation);
    pending = lines[Symbol.iterator]();
    return { size: String(size), notice };
  },

  /** The next lines: none at the end. */
  pull(): { chunk: string; lineCount: number } {
    // A thread that waits long for a slow disk is ended, and its lines with it.
    if (!pending) throw new Error('The file took no data for too long.');
    let [chunk, lineCount] = ['', 0];
    for (let line; chunk.length < CHUNK_CHARACTERS && !(line = pending.next()).done; lineCount++) {
      chunk += `${line.value}\n`;
    }
    return { chunk, lineCount };
  },
};

export type ConversionTasks = typeof tasks;
serveTasks(tasks);
