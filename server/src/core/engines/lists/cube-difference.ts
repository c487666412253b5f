// Whether some cubes cover another, by unate recursion (Brayton, Hachtel, McMullen and Sangiovanni-Vincentelli, 1984).
// A literal whose opposite none of them has is made false, which can only help. Else a shortest of them is split on.
//
// Invariant: if the cube has a point outside the others, so has one of the pending parts.
import type { Budget } from '../../budget';
import type { Literal, Term } from '../../term';

interface Part {
  readonly literals: Term;
  /** What each other cube that meets this part asks beyond it. */
  readonly rests: readonly Term[];
}

function narrowed({ literals, rests }: Part, added: Term): Part {
  const holds = new Set(added);
  return {
    literals: [...literals, ...holds],
    rests: rests
      .filter((rest) => !rest.some((literal) => holds.has(~literal)))
      .map((rest) => rest.filter((literal) => !holds.has(literal))),
  };
}

/** A part of `cube` that meets none of `others`, with its literals in no order. Undefined if they cover it. */
export function partOutside(cube: Term, others: readonly Term[], budget: Budget): Term | undefined {
  budget.spend(cube.length + others.length);
  const pending = [narrowed({ literals: [], rests: others }, cube)];
  for (let part = pending.pop(); part; part = pending.pop()) {
    if (part.rests.length === 0) return part.literals;
    const shortest = part.rests.reduce((a, b) => (b.length < a.length ? b : a));
    if (shortest.length === 0) continue;
    const asked: Literal[] = part.rests.flat();
    budget.spend(part.literals.length + asked.length);
    const distinct = new Set(asked);
    const harmless = [...distinct].filter((literal) => !distinct.has(~literal)).map((literal) => ~literal);
    if (harmless.length > 0) pending.push(narrowed(part, harmless));
    else pending.push(narrowed(part, [shortest[0]]), narrowed(part, [~shortest[0]]));
  }
  return undefined;
}
