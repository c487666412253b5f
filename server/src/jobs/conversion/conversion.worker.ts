import { Budget } from '../../core/budget';
import { Refusal } from '../../core/refusal';
import { readingAsNotation } from '../../document/as-notation';
import { readForConversion, writeFunction, writeReading } from '../../document/conversion';
import { fitTable } from '../../document/fitted';
import { loadSnapshot, valuesOf } from '../../document/snapshot';
import type { Source, SourceFormat, SourceText } from '../../document/source';
import { ONLY_OPEN_PSA_JOINS } from '../../formats/catalog';
import { valueColumnsIn } from '../../formats/csv/observations';
import { describeUnread, recognize } from '../../formats/recognize';
import type { Notation } from '../../notation/terms';
import {
  fromBase64,
  type ExportFormat,
  type FunctionSnapshot,
  type Imported,
  type ImportProblem,
  type ParamsOf,
  type ResultOf,
} from '../../protocol';
import { decode } from '../../text/encoding';
import { joinFiles, locator, type JoinedFiles } from '../../text/joined-files';
import { attempt } from '../../text/mistake';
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
const FIT_MILLISECONDS = 10_000;

interface ImportOrder {
  /** Several are one Open-PSA model. */
  readonly files: readonly string[];
  readonly format?: SourceFormat;
  readonly ccf?: boolean;
  readonly notation: Notation;
}

let reading: Source = { format: 'mbf', definitions: [], problems: [] };
let pending: Iterator<string> = [].values();

const textOf = (base64: string): string => decode(fromBase64(base64)).text;

function located(joined: JoinedFiles, problems: readonly Problem[]): ImportProblem[] {
  const locate = locator(joined);
  return problems.map((problem) => {
    const { file, ...position } = locate(problem.start);
    return {
      position,
      ...(joined.fileStarts && { file }),
      isError: isError(problem),
      message: problem.message,
    };
  });
}

/** One conversion a thread. */
const tasks = {
  import({ files, format, ccf, notation }: ImportOrder): Imported {
    const joined = joinFiles(files.map(textOf));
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
    return {
      text:
        imported.definitions.length > 0 ? readingAsNotation(imported, notation, Budget.untilStopped()) : null,
      problems: located(joined, imported.problems),
      ...(imported.hasCommonCauses && { hasCommonCauses: true }),
    };
  },

  dataColumns(base64: string): ResultOf<'mbf/dataColumns'> {
    const [text, problems] = [textOf(base64), [] as Problem[]];
    const columns = attempt(problems, () => valueColumnsIn(text)) ?? [];
    return { columns, problems: located({ text }, problems) };
  },

  fit({ base64, ...order }: ParamsOf<'mbf/fit'> & { notation: Notation }): Imported {
    const text = textOf(base64);
    const fitting = fitTable(text, { ...order, milliseconds: FIT_MILLISECONDS }, Budget.untilStopped());
    return { text: fitting.text ?? null, problems: located({ text }, fitting.problems) };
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
