// Where the inputs of a table end, and its outputs start.
import { MAX_TABLE_VARIABLES } from '../../core/limits';
import { warningAt } from '../../text/problem';
import { counted } from '../../text/wording';
import type { ProblemLog } from '../problem-log';
import { quoted } from '../scanning';
import type { Layout } from './layout';
import { coversAllPoints, outputAt, type Entry } from './points';

const USUAL_OUTPUT = /^(?:[fyqz]|out|output|result|value)$/i;

/** `c` after `b`, and `x3` after `x2`. */
function isNextInSeries(before: string, name: string): boolean {
  const step = name.charCodeAt(name.length - 1) - before.charCodeAt(before.length - 1);
  return before.slice(0, -1) === name.slice(0, -1) && Math.abs(step) === 1;
}

/** The most columns that go through all their points, if each of the others is a function of them. */
function inputsByRows(entries: readonly Entry[]): number | undefined {
  const { length } = entries[0].symbols;
  // A list of the true points alone has a last column of ones.
  if (entries.every(({ symbols }) => symbols.endsWith('1'))) return undefined;
  for (let arity = Math.min(length - 2, MAX_TABLE_VARIABLES); arity >= 2; arity--) {
    if (!coversAllPoints(entries, arity)) continue;
    const outputs = Array.from({ length: length - arity }, (_, at) => outputAt(entries, arity, arity + at));
    return outputs.some((output) => 'entry' in output) ? undefined : arity;
  }
  return undefined;
}

/** By a bar, else all columns but the last if the rows bear that out, else by an empty column, else by the rows. */
export function inputCountOf(
  { header, body, columns }: Layout,
  entries: readonly Entry[],
  log: ProblemLog,
): number {
  const top = header ?? body[0];
  const divider = top.divider ?? body[0].divider ?? 0;
  const beforeBar = columns.filter((column) => column < divider).length;
  if (beforeBar > 0 && beforeBar < columns.length) return beforeBar;
  const allButLast = columns.length - 1;
  if (allButLast <= MAX_TABLE_VARIABLES && coversAllPoints(entries, allButLast)) return allButLast;
  const gaps = columns.flatMap((column, at) =>
    at > 0 && !top.cells[column - 1] && !body[0].cells[column - 1] ? at : [],
  );
  if (gaps.length === 1) return gaps[0];

  const arity = inputsByRows(entries);
  if (arity === undefined) return allButLast;
  const [lastInput, firstOutput, lastOutput] = [arity - 1, arity, allButLast].map(
    (at) => header?.cells[columns[at]] ?? '',
  );
  const mayLackRows = !header || (isNextInSeries(lastInput, firstOutput) && USUAL_OUTPUT.test(lastOutput));
  const reading = `This is read as ${counted(arity, 'input')} and ${counted(columns.length - arity, 'output')}.`;
  const advice = `If ${header ? quoted(firstOutput) : `column ${columns[arity] + 1}`} is an input, rows are missing. An empty column before the outputs settles it.`;
  log.push({
    ...warningAt(top, 'ambiguous', `${reading} ${advice}`),
    severity: mayLackRows ? 'warning' : 'information',
  });
  return arity;
}
