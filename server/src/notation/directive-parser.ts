import { chanceAt, type Quantity } from '../core/quantity';
import { attempt, fail, Mistake } from '../text/mistake';
import { replacement, warningAt, type Problem, type Span } from '../text/problem';
import { shortened } from '../text/wording';
import { Cursor } from './cursor';
import { expectName } from './header-parser';
import type { Token } from './lexer';
import { placing, QuantityParser } from './quantity-parser';
import { spanning, type Directive, type Run, type ScannedStatement } from './syntax';

/** Stands where a probability is still to be written. */
export const NO_VALUE_YET = '?';
export const ALLOWANCE = 'allow not-monotone';

/** The tokens after `=`, without a `;` at their end. */
function valueOf({ tokens, bodyIndex }: ScannedStatement): readonly Token[] {
  return tokens.slice(bodyIndex, tokens.at(-1)?.kind === 'semicolon' ? -1 : undefined);
}

export function spanOfValue(statement: ScannedStatement): Span {
  const value = valueOf(statement);
  const define = statement.tokens[statement.bodyIndex - 1];
  return spanning(value.at(0) ?? define, value.at(-1) ?? define);
}

function subjectsAt(cursor: Cursor): (Token | Run)[] {
  const subjects: (Token | Run)[] = [];
  do subjects.push(cursor.takeRun() ?? expectName(cursor));
  while (cursor.take('comma'));
  cursor.expect('define', 'a comma or “=”');
  return subjects;
}

/** One that depends on the time is checked with the whole file, which says what that is. */
function checkedProbability(quantity: Quantity, statement: ScannedStatement): Quantity {
  if (quantity.kind !== 'number') return quantity;
  const span = spanOfValue(statement);
  const written = statement.text.slice(span.start, span.end);
  if (quantity.value > 1 && quantity.value <= 100 && /^[\d.,]+$/.test(written)) {
    const message = `A probability lies from 0 to 1. Did you mean ${written}%?`;
    const fix = { title: `Change to ${written}%`, edits: [replacement(span, `${written}%`)] };
    throw new Mistake(span, 'probability', message, [fix]);
  }
  placing(span, () => chanceAt(quantity, 0));
  return quantity;
}

function probability(statement: ScannedStatement, problems: Problem[]): Directive {
  const cursor = new Cursor(statement.tokens, 1);
  const subjects = subjectsAt(cursor);
  const value = valueOf(statement);
  if (value.length === 1 && value[0].text === NO_VALUE_YET) {
    const message = 'This probability is still to be written, as 0.01, 1% or exponential(3e-6).';
    problems.push(warningAt(value[0], 'probability', message));
    return { kind: 'probability', subjects };
  }
  const quantity = attempt(problems, () => checkedProbability(new QuantityParser(cursor).whole(), statement));
  return { kind: 'probability', subjects, quantity };
}

function missionTime(statement: ScannedStatement): Quantity {
  const quantity = new QuantityParser(new Cursor(statement.tokens, statement.bodyIndex)).whole();
  if (quantity.kind === 'number' && quantity.value >= 0) return quantity;
  fail(spanOfValue(statement), 'probability', 'The mission time is a number of 0 or more.');
}

function allowance(statement: ScannedStatement): Directive {
  const span = spanOfValue(statement);
  const written = statement.text.slice(span.start, span.end);
  if (written.toLowerCase() === 'not-monotone') return { kind: 'allow' };
  const fix = { title: 'Change to not-monotone', edits: [replacement(span, 'not-monotone')] };
  throw new Mistake(
    span,
    'unsupported',
    `Only not-monotone can be allowed, and not “${shortened(written)}”.`,
    [fix],
  );
}

/** Undefined if it is not known what it is about. A mistake in the value only leaves the quantity out. */
export function parseDirective(statement: ScannedStatement, problems: Problem[]): Directive | undefined {
  return attempt(problems, (): Directive => {
    const [{ text: keyword }] = statement.tokens;
    if (keyword === 'probability') return probability(statement, problems);
    if (keyword === 'allow') return allowance(statement);
    return { kind: 'mission-time', quantity: attempt(problems, () => missionTime(statement)) };
  });
}
