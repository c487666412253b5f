import type { PointSet } from '../core/formula';
import { partialVectorOf, type TruthTable } from '../core/truth-table';

const LINE_WIDTH = 100;
const VECTOR_LINE = /.{1,64}/g;
export const INDENT = '  ';

/** Groups of four bits, 64 to a line. Only a named vector may go on over several lines. */
export function printVector(table: TruthTable, open?: TruthTable): string {
  const lines = partialVectorOf(table, open).replaceAll('?', '-').match(VECTOR_LINE) ?? [];
  const grouped = lines.map((line) => line.replace(/.{4}(?!$)/g, '$& '));
  return grouped.length > 1 ? ['', ...grouped].join(`\n${INDENT}`) : grouped[0];
}

/** Joins items with a separator, and with `lineBreak` in its place where a line is full. */
export function wrap(
  items: readonly string[],
  separator: string,
  lineBreak: string,
  lineWidth = LINE_WIDTH,
): string {
  let [text, width] = ['', 0];
  for (const item of items) {
    const isFull = width > 0 && width + item.length > lineWidth;
    text += (isFull ? lineBreak : width > 0 ? separator : '') + item;
    width = (isFull ? 0 : width) + item.length + separator.length;
  }
  return text;
}

/** A line starts with its operator, which is how a statement goes on. */
export function wrapChain(operands: readonly string[], sign: string): string {
  return wrap(operands, sign, `\n${INDENT}${sign.trim() || '∧'} `);
}

export function wrapList(items: readonly string[]): string {
  return wrap(items, ', ', `,\n${INDENT}`);
}

/** `f = …`, with no space left at the end of the line if the body starts on the next. */
export function printStatement(header: string, body: string): string {
  return `${header} =${body.startsWith('\n') ? '' : ' '}${body}`;
}

/** `partial(true: …, false: …)`, on one line if that is short. */
export function printSets(sets: readonly PointSet[], formulas: readonly string[]): string {
  const parts = sets.map((set, at) => `${set}: ${formulas[at]}`);
  const line = `partial(${parts.join(', ')})`;
  if (line.length <= LINE_WIDTH / 2) return line;
  return `partial(\n${parts.map((part) => INDENT + part).join(',\n')}\n)`;
}
