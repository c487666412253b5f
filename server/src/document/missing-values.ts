// The variables that have no probability statement, where others have.
import { isPartial } from '../core/partial';
import { NO_STOCHASTICS } from '../core/quantity';
import { coverageBy, type Coverage } from '../core/variable-sets';
import { printName } from '../notation/names';
import { endOf } from '../notation/placements';
import { printProbabilities } from '../notation/print-directives';
import { headOf, inFile, type BoundStatement, type Program } from '../notation/program';
import { lineEndOf } from '../text/lines';
import { errorAt, type Edit, type Problem } from '../text/problem';
import { listed } from '../text/wording';

/** Each lists its variables, on every edit. */
const MAX_PROBLEMS = 50;

/** Tells how many of a definition's variables the file's probability statements name. A partial one has no use for any. */
export function coverageIn({ directives: { valueSpans } }: Program): (statement: BoundStatement) => Coverage {
  const coverageOf = coverageBy((name) => valueSpans.has(name));
  return ({ value, syntax }) =>
    value && syntax.kind === 'definition' && valueSpans.size > 0 && !isPartial(value)
      ? coverageOf(value)
      : 'none';
}

export function unvaluedIn({ directives }: Program, { value }: BoundStatement): string[] {
  return value?.variables.filter((name) => !directives.valueSpans.has(name)) ?? [];
}

/** In the file's offsets. Only a definition that no other uses is told, or one event would mark a whole tree. */
export function missingValueProblems(program: Program): Map<BoundStatement, Problem> {
  if (program.directives.valueSpans.size === 0) return new Map();
  const definitions = program.statements.filter(({ syntax }) => syntax.kind === 'definition');
  const used = new Set<BoundStatement | undefined>();
  for (const { references } of definitions) for (const { target } of references) used.add(target);
  const coverageOf = coverageIn(program);
  const lacking = definitions.filter((statement) => !used.has(statement) && coverageOf(statement) === 'some');
  return new Map(
    lacking.slice(0, MAX_PROBLEMS).map((statement) => {
      const message = `No probability is given for ${listed(unvaluedIn(program, statement).map(printName))}.`;
      const problem = errorAt(inFile(program, statement, headOf(statement)), 'probability', message);
      return [statement, { ...problem, severity: 'information' }];
    }),
  );
}

/** Writes a statement for each, under the last that the file has. The values are left to its author. */
export function valueStatements(program: Program, statement: BoundStatement): Edit[] {
  const { text, statements, placements } = program;
  const last = statements.findLastIndex(({ syntax }) => syntax.directive?.kind === 'probability');
  const from = last < 0 ? text.trimEnd().length : endOf(placements[last]);
  const end = from + text.slice(from).search(/[\r\n]|$/);
  const lines = [
    '',
    ...(last < 0 ? [''] : []),
    ...printProbabilities(unvaluedIn(program, statement), NO_STOCHASTICS),
  ];
  return [{ start: end, end, text: lines.join(lineEndOf(text)) }];
}
