import type { InlayHint, Range } from 'vscode-languageserver';
import { coverageIn } from '../document/missing-values';
import { endOf } from '../notation/placements';
import type { BoundStatement } from '../notation/program';
import { offsetOf, type Context } from './context';
import { probabilityHints, valueHints } from './probability-hints';
import { variableHints } from './variable-hints';

const MAX_STATEMENTS = 500;

/** A definition with probabilities gets no hint of its variables: VS Code shows only 43 characters of hints a line. */
export async function inlayHints(context: Context, range: Range): Promise<InlayHint[]> {
  const { settings, revision } = context;
  const { program } = revision;
  const [start, end] = [offsetOf(context, range.start), offsetOf(context, range.end)];
  const inSight = program.statements
    .filter((_, index) => start <= endOf(program.placements[index]) && program.placements[index].start <= end)
    .slice(0, MAX_STATEMENTS);
  if (!settings.probabilityHints) return settings.inlayHints ? variableHints(context, inSight) : [];
  const coverageOf = coverageIn(program);
  const covered = (wanted: 'none' | 'all'): BoundStatement[] =>
    inSight.filter((statement) => coverageOf(statement) === wanted);
  return [
    ...(settings.inlayHints ? variableHints(context, covered('none')) : []),
    ...valueHints(context, inSight),
    ...(await probabilityHints(context, covered('all'))),
  ];
}
