import { InlayHintKind, type InlayHint } from 'vscode-languageserver';
import { VariableSets } from '../core/variable-sets';
import { inferenceOf } from '../core/variables';
import { printVariables } from '../notation/names';
import { startOf, type BoundStatement } from '../notation/program';
import { counted, shortened } from '../text/wording';
import type { Context } from './context';

const MAX_LABEL = 40;
const MAX_TOOLTIP = 1000;
/** To sort more for each gate of a large tree would hold up the editor. */
const MAX_SORTED_VARIABLES = 100;

/** The order of the variables, where it was not declared. A bare vector has x1..xn and needs no hint. */
export function variableHints(
  { revision: { program, lines } }: Context,
  statements: readonly BoundStatement[],
): InlayHint[] {
  const sets = new VariableSets();
  return statements.flatMap((statement) => {
    const { syntax, value, body } = statement;
    const { name } = syntax;
    const size = value ? sets.count(value) : 0;
    if (!value || size === 0 || (!name && body?.kind === 'vector')) return [];
    const source = inferenceOf(inferenceOf(value)?.origin ?? value);
    const isListed = size <= MAX_SORTED_VARIABLES || !source || source.range;
    const list = isListed ? printVariables(value.variables) : undefined;
    const count = counted(size, 'variable');
    const label = `(${list && list.length <= MAX_LABEL ? list : count})`;
    return {
      position: lines.positionAt(startOf(program, statement) + (name?.end ?? 0)),
      label: name ? label : `${label} =`,
      kind: InlayHintKind.Parameter,
      paddingRight: !name,
      tooltip: list
        ? `${count}, the most significant first: ${shortened(list, MAX_TOOLTIP)}`
        : `${count}, in natural order`,
    };
  });
}
