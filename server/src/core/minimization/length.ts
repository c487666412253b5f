import type { Term } from '../term';

export const countLiterals = (terms: readonly Term[]): number =>
  terms.reduce((sum, { length }) => sum + length, 0);

/** Fewer terms, or as many with fewer literals. */
export function isShorter(a: readonly Term[], b: readonly Term[]): boolean {
  return a.length === b.length ? countLiterals(a) < countLiterals(b) : a.length < b.length;
}
