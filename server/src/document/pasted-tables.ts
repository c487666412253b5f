// Truth tables in a text of the notation, where each row would pass for a function of its own.
import { readForeign } from '../formats';
import { valueOf } from '../formats/csv/cells';
import { endOf } from '../notation/placements';
import { printDefinitions } from '../notation/print';
import type { BoundStatement, Program } from '../notation/program';
import { lineEndOf } from '../text/lines';
import { errorAt, isError, replacement, warningAt, type Fix, type Problem, type Span } from '../text/problem';

/** A table is read again after each edit, so a larger one is only pointed out. */
const MAX_READ_CHARACTERS = 1 << 18;
const MAX_READ_BITS = 20;
const MAX_TABLES = 20;

/** Also the letters that some write for values, which the table's reader then names as a mistake. */
const isValue = (cell: string): boolean =>
  /^(?:[01x-]+|[ynhlwv])$/i.test(cell) || valueOf(cell) !== undefined;
const RULE = /^(?=.*[-~=]{2})[-~=_:+| \t]+$|^\|[-:| ]+$/;
const cellsOf = (line: string): string[] => line.match(/[^\s|,;]+/g) ?? [];

export interface PastedTable extends Span {
  /** Whether a row of names stands above all its rows of bits, which as functions cannot be free of errors. */
  readonly isPlain: boolean;
  readonly problem: Problem;
}

interface Block extends Span {
  readonly header?: { readonly start: number; readonly cells: readonly string[] };
  readonly firstRow: readonly string[];
  rowCount: number;
  end: number;
}

/** A bare or broken statement, which may be a row. A named vector may be long, and is no table. */
export function isLoose({ syntax }: BoundStatement): boolean {
  const isNamed =
    syntax.bodyIndex > 0 && (syntax.body !== undefined || syntax.tokens.at(-1)?.kind === 'vector');
  return !isNamed && syntax.kind !== 'directive' && syntax.text.length <= MAX_READ_CHARACTERS;
}

function looseStretches({ placements, text }: Program, looseness: readonly boolean[]): Span[] {
  const stretches: { start: number; end: number }[] = [];
  let last: { start: number; end: number } | undefined;
  looseness.forEach((isSo, index) => {
    if (!isSo) last = undefined;
    else if (last) last.end = endOf(placements[index]);
    else stretches.push((last = { start: placements[index].start, end: endOf(placements[index]) }));
  });
  return stretches.filter(({ start, end }) => /[\r\n]/.test(text.slice(start, end)));
}

/** Rows of values with nothing but blank or ruled lines between them, and the header above them. */
function blocksIn(text: string, { start, end }: Span): Block[] {
  const blocks: Block[] = [];
  let block: Block | undefined;
  let header: Block['header'];
  for (const { 0: line, index } of text.slice(start, end).matchAll(/\S[^\r\n]*/g)) {
    if (RULE.test(line)) continue;
    const cells = /[ \t|,;]/.test(line) ? cellsOf(line) : [];
    const isNames = !block && !header && cells.some((cell) => /^x\d/i.test(cell));
    if (cells.length < 2 || !cells.every(isValue) || isNames) {
      block = undefined;
      header = cells.length > 1 && !/^(?:#|\/\/)/.test(line) ? { start: start + index, cells } : undefined;
      continue;
    }
    if (!block)
      blocks.push(
        (block = { start: header?.start ?? start + index, end, header, firstRow: cells, rowCount: 0 }),
      );
    block.end = start + index + line.length;
    block.rowCount++;
  }
  return blocks.filter(({ header, rowCount }) => rowCount >= (header ? 2 : 4));
}

function tableAt({ text, problems }: Program, block: Block): PastedTable | undefined {
  const { start, end, header, firstRow, rowCount } = block;
  const written = text.slice(start, end);
  const isSmall =
    written.length <= MAX_READ_CHARACTERS &&
    firstRow.join('').replace(/true|false/gi, '1').length <= MAX_READ_BITS;
  const reading = isSmall ? readForeign(written, 'csv') : undefined;
  const mistake = reading?.problems.find(isError);
  const hasSingleValues = firstRow.every((cell) => !/^[01x-]{2}/i.test(cell));
  const hasNames = header?.cells.length === firstRow.length && hasSingleValues;
  // Without a name over each column, only a whole table can be told from a list of vectors.
  if ((!reading || mistake) && !(hasNames && rowCount > 2)) return undefined;

  const lineEnd = lineEndOf(text);
  const fixes: Fix[] = [];
  if (reading && !mistake) {
    const definitions = printDefinitions(reading.definitions, 'unicode').trimEnd();
    fixes.push({
      title: 'Read as a truth table',
      edits: [replacement(block, definitions.replaceAll('\n', lineEnd))],
    });
  }
  const isBroken = problems.some((problem) => isError(problem) && problem.start < end && start < problem.end);
  if (!isBroken)
    fixes.push({
      title: 'Read each line as a function',
      edits: [replacement(block, written.replace(/\S(?:[^\r\n]*\S)?/g, '($&)'))],
    });
  const advice = mistake
    ? `As a table it has a mistake: ${mistake.message}`
    : 'Write it as a truth vector, or import it as a table (--input-format csv).';
  const message = `This looks like a truth table, but each line is read as a function of its own. ${advice}`;
  const isPlain =
    hasNames &&
    !mistake &&
    firstRow.length > 2 &&
    firstRow.every((cell) => /^(?:[01]|true|false)$/i.test(cell));
  return {
    start,
    end,
    isPlain,
    problem: (isBroken ? errorAt : warningAt)(block, 'ambiguous', message, fixes),
  };
}

/** `looseness` has what `isLoose` says of each statement. */
export function pastedTables(program: Program, looseness: readonly boolean[]): PastedTable[] {
  return looseStretches(program, looseness)
    .flatMap((stretch) => blocksIn(program.text, stretch))
    .slice(0, MAX_TABLES)
    .flatMap((block) => tableAt(program, block) ?? []);
}
