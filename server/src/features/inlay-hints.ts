import type { InlayHint, Range } from 'vscode-languageserver';
import { coverageIn } from '../document/missing-values';
import { endOf } from '../notation/placements';
import type { BoundStatement } from '../notation/program';
import { offsetOf, type Context } from './context';
import { probabilityHints, valueHints } from './probability-hints';
import { variableHints } from './variable-hints';

/** Of each kind. */
const MAX_HINTS = 500;

/** A definition with probabilities gets no hint of its variables: VS Code shows only 43 characters of hints a line. */
export async function inlayHints(context: Context, range: Range): Promise<InlayHint[]> {
  const { settings, revision } = context;
  const { program } = revision;
  const [start, end] = [offsetOf(context, range.start), offsetOf(context, range.end)];
  const inSight = program.statements.filter(
    (_, index) => start <= endOf(program.placements[index]) && program.placements[index].start <= end,
  );
  const those = (isWanted: (statement: BoundStatement) => boolean): BoundStatement[] =>
    inSight.filter(isWanted).slice(0, MAX_HINTS);
  const coverageOf = settings.probabilityHints ? coverageIn(program) : () => 'none';
  const isInferred = ({ syntax }: BoundStatement): boolean =>
    syntax.kind === 'definition' && !syntax.variables;
  return [
    ...variableHints(
      context,
      those((one) => settings.inlayHints && isInferred(one) && coverageOf(one) === 'none'),
    ),
    ...valueHints(
      context,
      those(({ syntax }) => settings.probabilityHints && syntax.kind === 'directive'),
    ),
    ...(await probabilityHints(
      context,
      those((one) => coverageOf(one) === 'all'),
    )),
  ];
}
