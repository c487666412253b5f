import { InlayHintKind, type InlayHint, type Range } from 'vscode-languageserver';
import { printVariables } from '../notation/names';
import { counted, shortened } from '../text/wording';
import { offsetOf, type Context } from './context';

const MAX_LABEL = 40;
const MAX_TOOLTIP = 1000;
const MAX_HINTS = 500;

/** The order of the variables, where it was not declared. A bare vector has x1..xn and needs no hint. */
export function inlayHints(context: Context, range: Range): InlayHint[] {
  if (!context.settings.inlayHints) return [];
  const { program, lines } = context.revision;
  const [start, end] = [offsetOf(context, range.start), offsetOf(context, range.end)];
  return program.statements
    .filter(
      ({ syntax }) =>
        syntax.kind === 'definition' && !syntax.variables && start <= syntax.end && syntax.start <= end,
    )
    .slice(0, MAX_HINTS)
    .flatMap(({ syntax, value, body }) => {
      const { name } = syntax;
      if (!value?.variables.length || (!name && body?.kind === 'vector')) return [];
      const list = printVariables(value.variables);
      const count = counted(value.variables.length, 'variable');
      const label = `(${list.length <= MAX_LABEL ? list : count})`;
      return {
        position: lines.positionAt(name?.end ?? syntax.start),
        label: name ? label : `${label} =`,
        kind: InlayHintKind.Parameter,
        paddingRight: !name,
        tooltip: `${count}, the most significant first: ${shortened(list, MAX_TOOLTIP)}`,
      };
    });
}
