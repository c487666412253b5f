// Bakoev's Identify, to be read beside the paper's Pascal. `valueAtSerial` is its GetFunValue. The driver
// registers each answer at once. The paper waits with some until a search ends, which changes no query:
// the rest of that search lies where those answers imply nothing.
import { pointAt } from '../point';
import type { Query, QueryOrigin, Questions } from './query';
import type { TableKnowledge } from './table-knowledge';

export function* identify(f: TableKnowledge): Questions {
  const last = 2 ** f.arity - 1;
  // With no variables, both searches end without a query.
  if (last === 0 && f.valueAtSerial(0) === undefined) yield query(f, 0, 'only-point', 0, last);
  const lm1 = yield* searchFirst(f, 0, last);
  const rm0 = yield* searchLast(f, 0, last);
  if (!isSettled(0, last, lm1, rm0)) yield* id(f, 0, last, lm1, rm0);
}

/** The position of the LFMT vector of the subfunction from `left` to `right`. */
function* searchFirst(f: TableKnowledge, left: number, right: number, row?: number): Questions<number> {
  while (left < right) {
    const m = (left + right) >> 1;
    const value = f.valueAtSerial(m) ?? (yield query(f, m, 'search-first', left, right, row));
    if (value === 1) right = m;
    else left = m + 1;
  }
  return left;
}

/** The position of the LLMF vector of the subfunction from `left` to `right`. */
function* searchLast(f: TableKnowledge, left: number, right: number, row?: number): Questions<number> {
  while (left < right) {
    const m = ((left + right) >> 1) + 1;
    const value = f.valueAtSerial(m) ?? (yield query(f, m, 'search-last', left, right, row));
    if (value === 0) left = m;
    else right = m - 1;
  }
  return right;
}

/**
 * Rows 1 to 3 of Id; the paper misprints row 3 as `lm1 = rm0+1`. They are tested before each call,
 * since most calls would end there, and a generator is dear to start.
 */
function isSettled(left: number, right: number, lm1: number, rm0: number): boolean {
  return right - left <= 3 || lm1 > rm0 || lm1 + 1 === rm0;
}

/** Identifies the subfunction from `left` to `right`, which has its LFMT vector at `lm1` and its LLMF at `rm0`. */
function* id(f: TableKnowledge, left: number, right: number, lm1: number, rm0: number): Questions {
  // Rows 4 and 5: a subfunction of the form (0…01)^k.
  const t = rm0 - 1;
  if (rm0 + 1 === right && f.valueAtSerial(t) === undefined) yield query(f, t, 'period-test', left, right, 5);

  // Row 6.
  const m = (left + right) >> 1;
  if (lm1 > m) {
    // Row 7: f = 0h.
    if (!isSettled(m + 1, right, lm1, rm0)) yield* id(f, m + 1, right, lm1, rm0);
  } else if (rm0 <= m) {
    // Row 8: f = g1.
    if (!isSettled(left, m, lm1, rm0)) yield* id(f, left, m, lm1, rm0);
  } else {
    // Rows 9 to 12: f = gh.
    const p0 = yield* searchLast(f, left, m, 9);
    if (!isSettled(left, m, lm1, p0)) yield* id(f, left, m, lm1, p0);
    const p1 = yield* searchFirst(f, m + 1, right, 11);
    if (!isSettled(m + 1, right, p1, rm0)) yield* id(f, m + 1, right, p1, rm0);
  }
}

function query(
  f: TableKnowledge,
  m: number,
  step: QueryOrigin,
  left: number,
  right: number,
  row?: number,
): Query {
  return { point: pointAt(m, f.arity), step, row, interval: [left, right] };
}
