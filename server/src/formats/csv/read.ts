// Truth tables: a column for each variable, then one for each function, and rows in any order.
import { tableOver, type Formula } from '../../core/formula';
import { MAX_TABLE_VARIABLES } from '../../core/limits';
import { partial } from '../../core/partial';
import { countTrue } from '../../core/truth-table';
import { defaultVariables } from '../../core/variables';
import { attempt, fail } from '../../text/mistake';
import type { ProblemLog } from '../problem-log';
import type { Contents } from '../reader';
import type { PlacedDefinition } from '../reading';
import { quoted } from '../scanning';
import { withSingleBits } from './buses';
import { withoutGuard } from './cells';
import { inputCountOf } from './inputs';
import { layoutOf } from './layout';
import { entryOf, FOR_OBSERVATIONS, outputAt, requireAllPoints, type Entry } from './points';
import { sheetsOf, type SheetRow } from './sheets';

function namesIn(header: SheetRow, columns: readonly number[]): string[] {
  const names = columns.map((column) => withoutGuard(header.cells[column]));
  const twice = names.find((name, at) => names.indexOf(name) < at);
  if (twice === undefined) return names;
  fail(header, 'duplicate-name', `Two columns are named ${quoted(twice)}. Rename one of them.`);
}

/** `place` counts the columns that are read, and `column` all. */
function bodyAt(
  entries: readonly Entry[],
  variables: readonly string[],
  place: number,
  column: number,
): Formula {
  const output = outputAt(entries, variables.length, place);
  if (!('entry' in output)) {
    const [ones, open] = [output.true, output.open].map((table) => tableOver(table, variables));
    return countTrue(output.open) > 0 ? partial({ true: ones, open }) : ones;
  }
  const value = Number(output.entry.symbols[place]);
  const message = `This row gives ${value} at ${output.point}, and an earlier one ${1 - value}. Column ${column + 1} must be a function of the inputs, which come first. ${FOR_OBSERVATIONS}`;
  fail(output.entry.row, 'syntax', message);
}

function readSheet(rows: readonly SheetRow[], log: ProblemLog): PlacedDefinition[] {
  const layout = layoutOf(withSingleBits(rows), log);
  const { header, body, columns } = layout;
  const { start, end } = header ?? body[0];
  const names = header && namesIn(header, columns);
  const entries = body.map((row) => entryOf(row, columns));
  const arity = inputCountOf(layout, entries, log);
  if (arity > MAX_TABLE_VARIABLES)
    fail(
      { start, end },
      'limit',
      `A truth table may have ${MAX_TABLE_VARIABLES} variables, and this one has more. ${FOR_OBSERVATIONS}`,
    );
  const variables = names?.slice(0, arity) ?? defaultVariables(arity);
  const outputs = columns.slice(arity);
  const definitions = outputs.flatMap((column, at) => {
    const formula = attempt(log, () => bodyAt(entries, variables, arity + at, column));
    const name = names?.[arity + at] ?? (outputs.length > 1 ? `f${at + 1}` : null);
    return formula ? { definition: { name, variables, body: formula }, span: { start, end } } : [];
  });
  if (definitions.length > 0) requireAllPoints(entries, arity);
  return definitions;
}

export function readTable(text: string, log: ProblemLog): Contents {
  return {
    definitions: sheetsOf(text).flatMap((rows) => attempt(log, () => readSheet(rows, log)) ?? []),
  };
}
