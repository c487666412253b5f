import type { Formula } from '../core/formula';
import { variableOf, type Form, type Term } from '../core/term';
import type { WrittenTerm } from '../facts/prime-within';
import type { BoundStatement } from '../notation/program';
import { withoutBrackets } from '../notation/syntax';
import type { Span } from '../text/problem';
import { partsOf } from './redundancy';

function literalsOf(formula: Formula, form: Form, variables: readonly string[]): Term | undefined {
  const indexOf = new Map(variables.map((name, index) => [name, index]));
  const literals = new Set<number>();
  for (const part of partsOf(formula, form === 'implicants' ? 'and' : 'or')) {
    const atom = part.kind === 'not' ? part.operand : part;
    const index = atom.kind === 'variable' ? indexOf.get(atom.name) : undefined;
    if (index === undefined) return undefined;
    literals.add(atom === part ? index : ~index);
  }
  return [...literals].sort((a, b) => variableOf(a) - variableOf(b));
}

/** The term of a body's outermost sum, or the clause of its outermost product, that is written at an own offset. */
export function termAt(
  { body, value, junctions, syntax }: BoundStatement,
  offset: number,
): (WrittenTerm & { span: Span }) | undefined {
  if (!value || !body || body.kind === 'vector' || syntax.kind === 'assertion' || offset < body.start)
    return undefined;
  const whole = literalsOf(value.body, 'implicants', value.variables);
  if (whole) return { form: 'implicants', term: whole, span: body };

  const outermost = withoutBrackets(body);
  const junction = junctions.findLast(({ chain }) => chain === outermost);
  const at = junction?.chain.operands.findIndex(({ start, end }) => start <= offset && offset < end) ?? -1;
  if (!junction || at < 0) return undefined;
  const form = junction.chain.operator === 'or' ? 'implicants' : 'implicates';
  const term = literalsOf(junction.operands[at], form, value.variables);
  return term && { form, term, span: junction.chain.operands[at] };
}
