import { operandsOf, type Formula } from '../core/formula';
import type { BoundStatement, Junction } from '../notation/program';
import type { Edit, Problem } from '../text/problem';
import { shortened } from '../text/wording';

/** In one of a statement's junctions, the operand at `absorbed` adds nothing to the one at `by`. */
export interface Absorption {
  readonly junction: number;
  readonly absorbed: number;
  readonly by: number;
}

/** Hints are a courtesy, and are found on the editor's thread: both their number and their cost have a bound. */
const MAX_HINTS = 200;
const MAX_COMPARISONS = 2_000_000;

function literalKey(formula: Formula): string | undefined {
  const atom = formula.kind === 'not' ? formula.operand : formula;
  const sign = atom === formula ? '+' : '-';
  if (atom.kind === 'variable') return `${sign}v${atom.name}`;
  return atom.kind === 'use' ? `${sign}d${atom.definition.name ?? ''}` : undefined;
}

/** The factors of a product, or the terms of a sum, however they are bracketed. */
export function partsOf(formula: Formula, kind: 'and' | 'or'): Formula[] {
  const parts: Formula[] = [];
  const pending = [formula];
  for (let part = pending.pop(); part; part = pending.pop()) {
    if (part.kind === kind) for (const operand of operandsOf(part)) pending.push(operand);
    else parts.push(part);
  }
  return parts;
}

function* absorptionsIn({ chain, operands }: Junction): Generator<[absorbed: number, by: number]> {
  const terms = operands.map(
    (operand) => new Set(partsOf(operand, chain.operator === 'or' ? 'and' : 'or').map(literalKey)),
  );
  const frequency = new Map<string | undefined, number>();
  for (const term of terms)
    for (const literal of term) frequency.set(literal, (frequency.get(literal) ?? 0) + 1);

  // A term is filed under its rarest literal, which any term that it absorbs must have too.
  const filed = new Map<string | undefined, number[]>();
  const rarer = (a: string | undefined, b: string | undefined): string | undefined =>
    (frequency.get(b) ?? 0) < (frequency.get(a) ?? 0) ? b : a;
  terms.forEach((term, index) => {
    if (term.size === 0 || term.has(undefined)) return;
    const rarest = [...term].reduce(rarer);
    const file = filed.get(rarest) ?? [];
    filed.set(rarest, file);
    file.push(index);
  });

  let comparisons = 0;
  const absorbs = (by: number, absorbed: number): boolean => {
    comparisons++;
    // Of two equal terms, the later is the redundant one.
    if (terms[by].size > terms[absorbed].size - Number(by >= absorbed)) return false;
    for (const literal of terms[by]) if (!terms[absorbed].has(literal)) return false;
    return true;
  };
  for (let absorbed = 0; absorbed < terms.length && comparisons < MAX_COMPARISONS; absorbed++) {
    for (const literal of terms[absorbed]) {
      const by = filed.get(literal)?.find((other) => absorbs(other, absorbed));
      if (by === undefined) continue;
      yield [absorbed, by];
      break;
    }
  }
}

/** A product of distinct names is by far the commonest junction, and has nothing to find. */
function mayAbsorb({ operands }: Junction): boolean {
  const keys = new Set(operands.map(literalKey));
  return keys.size < operands.length || keys.has(undefined);
}

export function findAbsorptions({ junctions }: BoundStatement): Absorption[] {
  const found: Absorption[] = [];
  for (const [junction, candidate] of junctions.entries()) {
    for (const [absorbed, by] of mayAbsorb(candidate) ? absorptionsIn(candidate) : []) {
      if (found.push({ junction, absorbed, by }) === MAX_HINTS) return found;
    }
  }
  return found;
}

/** In the statement's own offsets, as the edits below are. */
export function redundancyProblem(
  { syntax: { text }, junctions }: BoundStatement,
  { junction, absorbed, by }: Absorption,
): Problem {
  const { operands, operator } = junctions[junction].chain;
  const { start, end } = operands[absorbed];
  const other = shortened(text.slice(operands[by].start, operands[by].end));
  const message = `This ${operator === 'or' ? 'term' : 'clause'} is absorbed by “${other.replace(/\s+/g, ' ')}”, and can be dropped.`;
  return { start, end, code: 'redundant-term', severity: 'hint', message };
}

/** Removes an absorbed operand with its operator, but no line end or comment between the two. */
export function dropEdits(
  { syntax: { text }, junctions }: BoundStatement,
  { junction, absorbed }: Absorption,
): Edit[] {
  const { operands, signs } = junctions[junction].chain;
  const operand = operands[absorbed];
  const sign = signs[Math.max(0, absorbed - 1)];
  const [start, end] =
    absorbed > 0 ? [operands[absorbed - 1].end, operand.end] : [operand.start, operands[1].start];
  if (!/[\r\n]/.test(text.slice(start, end))) {
    // Neighbours that come to touch could read as one word, or as a call.
    const touches = absorbed > 0 && /[\p{L}\p{N}_(]/u.test(text[end] ?? '');
    return [{ start, end, text: touches ? ' ' : '' }];
  }
  return [operand, ...(sign ? [sign] : [])].map((span) => ({ start: span.start, end: span.end, text: '' }));
}
