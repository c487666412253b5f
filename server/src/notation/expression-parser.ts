import type { PointSet } from '../core/formula';
import { POINT_SETS } from '../core/partial';
import { unwind, type Recursion } from '../core/recursion';
import { Mistake } from '../text/mistake';
import { errorAt, replacement, type Problem } from '../text/problem';
import { shortened } from '../text/wording';
import type { Cursor } from './cursor';
import { isFraction, isLetterV, isName, startsOperand, type Token } from './lexer';
import type { GateName } from './operators';
import { parsePositional, wholeNumber } from './positional-parser';
import { spanning, type Argument, type Expression, type Operator, type Run } from './syntax';
import { parseVote, startsVote } from './vote-parser';

const TIGHTNESS: Readonly<Record<Operator, number>> = { equivalent: 0, implies: 1, or: 2, xor: 3, and: 4 };

interface OpenChain {
  readonly operator: Operator;
  readonly operands: Expression[];
  readonly signs: (Token | undefined)[];
}

function closeChain({ operator, operands, signs }: OpenChain, last: Expression): Expression {
  operands.push(last);
  return { kind: 'chain', start: operands[0].start, end: last.end, operator, operands, signs };
}

function rejectConstant(operand: Expression): void {
  if ((operand.kind === 'not' ? operand.operand : operand).kind !== 'constant') return;
  throw new Mistake(
    operand,
    'syntax',
    'A constant cannot stand beside another operand. Put an operator between them, or join an index to its letter (x1).',
  );
}

/** Single bits with a point between them are a product. */
function rejectDecimal(whole: Token, fraction: Token): void {
  if (/^[01]{2}$/.test(whole.text + fraction.text)) return;
  throw new Mistake(
    spanning(whole, fraction),
    'syntax',
    'A number is not a value. The constants are 0 and 1, and only a vote has decimals.',
  );
}

function caretProblem(caret: Token, next: Token): Problem {
  const xor = `${caret.gap === 'none' ? ' ' : ''}xor${next.gap === 'none' ? ' ' : ''}`;
  return errorAt(
    caret,
    'ambiguous',
    '“^” is xor to a programmer, and “and” to a mathematician. Write xor or &.',
    [
      { title: 'Read as xor', edits: [replacement(caret, xor)] },
      { title: 'Read as and', edits: [replacement(caret, '&')] },
    ],
  );
}

/** Reads the formula of one statement. Brackets may nest deeper than the call stack. */
export class ExpressionParser {
  readonly runs: Run[] = [];
  readonly problems: Problem[] = [];
  /** Each `v` that stands between two operands. */
  readonly letterVs: Token[] = [];

  constructor(
    private readonly cursor: Cursor,
    private readonly readsVAsOr: boolean,
  ) {}

  statementBody(isAssertion: boolean): Expression {
    // A spreadsheet's formula starts with its own “=”.
    if (this.cursor.peek(1).kind === 'gate' || /^not$/i.test(this.cursor.peek(1).text))
      this.cursor.take('define');
    const body = isAssertion ? this.comparison() : unwind(this.expression());
    const semicolon = this.cursor.take('semicolon');
    const rest = this.cursor.peek();
    if (rest.kind === 'end') return body;
    if (rest.kind === 'close')
      throw new Mistake(rest, 'syntax', `This “${rest.text}” closes no bracket. Remove it, or open one.`);
    if (rest.kind === 'define')
      throw new Mistake(
        rest,
        'syntax',
        'A definition starts on a line of its own, with one name before its “=”. Put a name with spaces in double quotes.',
      );
    if (rest.kind === 'equal' || rest.kind === 'atMost')
      throw new Mistake(
        rest,
        'syntax',
        `“${rest.text}” stands once in a line that starts with assert. In a formula, write <-> or ->.`,
      );
    return this.cursor.fail(semicolon ? 'a new line' : 'an operator');
  }

  private comparison(): Expression {
    const left = unwind(this.expression());
    const sign = this.cursor.take('equal') ?? this.cursor.expect('atMost', '“==” or “<=”');
    const right = unwind(this.expression());
    return {
      kind: 'comparison',
      ...spanning(left, right),
      isEquality: sign.kind === 'equal',
      sides: [left, right],
    };
  }

  private *expression(): Recursion<Expression> {
    const { cursor } = this;
    const open: OpenChain[] = [];
    for (let isSideBySide = false; ;) {
      const first = cursor.peek();
      let signs = 0;
      while (cursor.take('not')) signs++;
      let operand = this.negated(first, signs, this.atom() ?? (yield this.compound()));
      if (isSideBySide) rejectConstant(operand);

      const operator = this.nextOperator();
      if (!operator) return open.reduceRight((last, chain) => closeChain(chain, last), operand);
      isSideBySide = operator === 'and' && startsOperand(cursor.peek());
      const sign = isSideBySide ? undefined : cursor.next();
      if (sign?.kind === 'caret') this.problems.push(caretProblem(sign, cursor.peek()));
      if (isSideBySide) rejectConstant(operand);

      let chain = open.at(-1);
      for (; chain && TIGHTNESS[chain.operator] > TIGHTNESS[operator]; chain = open.at(-1)) {
        operand = closeChain(chain, operand);
        open.pop();
      }
      if (chain?.operator !== operator) open.push((chain = { operator, operands: [], signs: [] }));
      chain.operands.push(operand);
      chain.signs.push(sign);
    }
  }

  private nextOperator(): Operator | undefined {
    const token = this.cursor.peek();
    if (token.kind in TIGHTNESS) return token.kind as Operator;
    if (isLetterV(token) && startsOperand(this.cursor.peek(1))) {
      this.letterVs.push(token);
      if (this.readsVAsOr) return 'or';
    }
    return token.kind === 'caret' || startsOperand(token) ? 'and' : undefined;
  }

  /** An operand with the signs that were before it, from `first` on, and the primes that follow. */
  private negated(first: Token, signs: number, operand: Expression): Expression {
    const { cursor } = this;
    let primes = 0;
    while (cursor.take('prime')) primes++;
    this.rejectLooseIndex();
    return signs + primes === 0
      ? operand
      : { kind: 'not', ...spanning(first, cursor.last), operand, signs, primes };
  }

  /** `x'_1` and `x_{i}` would otherwise pass for products. */
  private rejectLooseIndex(): void {
    const { last } = this.cursor;
    const next = this.cursor.peek();
    if (next.gap !== 'none') return;
    const indexFollows = next.kind === 'word' && next.text.startsWith('_');
    if (
      indexFollows ||
      (last.kind === 'word' && last.text.endsWith('_') && next.kind === 'open' && next.text === '{')
    ) {
      throw new Mistake(
        next,
        'syntax',
        'An index is a number that follows its letter directly, as in x_1 and x_{12}.',
      );
    }
  }

  /** A name or a constant, which most operands are. Undefined for one that has brackets. */
  private atom(): Expression | undefined {
    const { cursor } = this;
    const token = cursor.peek();
    if (!startsOperand(token)) return cursor.fail('a name, a constant or a bracket');
    if (token.kind === 'open' || token.kind === 'builtin' || token.kind === 'gate') return undefined;
    const isApplied = opensCall(cursor.peek(1));
    if (isName(token))
      return isApplied
        ? undefined
        : { kind: 'name', start: token.start, end: token.end, word: cursor.next() };
    if (token.kind === 'number' && isFraction(cursor.peek(1), cursor.peek(2)))
      rejectDecimal(token, cursor.peek(2));
    const value = constantOf(cursor.next());
    // A spreadsheet writes TRUE().
    if (isApplied && token.kind !== 'number' && cursor.peek(1).kind === 'close')
      cursor.close(cursor.open(), '');
    return { kind: 'constant', ...spanning(token, cursor.last), value };
  }

  private *compound(): Recursion<Expression> {
    const { cursor } = this;
    const first = cursor.peek();
    if (first.kind === 'open')
      return startsVote((ahead) => cursor.peek(ahead))
        ? parseVote(cursor)
        : yield* this.bracketed('group', first);
    cursor.next();
    if (first.kind === 'builtin') return yield* this.builtin(first);
    const items = yield* this.argumentsUntilClose(cursor.open(), first.kind === 'gate');
    const span = spanning(first, cursor.last);
    return first.kind === 'gate'
      ? { kind: 'gate', ...span, gate: first.text as GateName, items }
      : { kind: 'application', ...span, word: first, items };
  }

  private *bracketed(kind: 'group' | 'dual', first: Token): Recursion<Expression> {
    const { cursor } = this;
    const opener = cursor.open();
    const operand = yield this.expression();
    if (kind === 'group' && cursor.peek().kind === 'comma') {
      throw new Mistake(
        cursor.peek(),
        'syntax',
        'These brackets hold one formula. A call has no space between the name and its bracket.',
      );
    }
    cursor.close(opener, 'an operator or ');
    return { kind, ...spanning(first, cursor.last), operand };
  }

  private *builtin(keyword: Token): Recursion<Expression> {
    const { cursor } = this;
    if (keyword.text === 'dual') return yield* this.bracketed('dual', keyword);
    if (keyword.text === 'partial') return yield* this.pointSets(keyword);
    if (keyword.text !== 'atleast') return parsePositional(cursor, keyword);
    const opener = cursor.open();
    const count = wholeNumber(cursor, 'the number of operands that must be true');
    if (cursor.peek().kind !== 'close') cursor.expect('comma', 'a comma');
    const items = yield* this.argumentsUntilClose(opener, false);
    return { kind: 'atleast', ...spanning(keyword, cursor.last), count, items };
  }

  private *pointSets(keyword: Token): Recursion<Expression> {
    const { cursor } = this;
    const opener = cursor.open();
    const [sets, items]: [PointSet[], Expression[]] = [[], []];
    while (!cursor.isAtListEnd) {
      const unused = POINT_SETS.filter((set) => !sets.includes(set));
      const set = unused.find((name) => name === cursor.peek().text.toLowerCase());
      sets.push(set ?? cursor.fail(unused.map((name) => `“${name}:”`).join(' or ') || '“)”'));
      cursor.next();
      cursor.expect('colon', 'a colon');
      items.push(yield this.expression());
      if (!cursor.take('comma')) break;
    }
    cursor.close(opener, 'a comma or ');
    return { kind: 'partial', ...spanning(keyword, cursor.last), sets, items };
  }

  /** Where the comma is the decimal sign, spreadsheets put `;` between the arguments of a gate. */
  private *argumentsUntilClose(
    opener: Token,
    isGate: boolean,
  ): Generator<Recursion<Expression>, Argument[], Expression> {
    const { cursor } = this;
    const items: Argument[] = [];
    while (!cursor.isAtListEnd) {
      const run = cursor.takeRun();
      if (run) this.runs.push(run);
      items.push(run ?? (yield this.expression()));
      if (!cursor.take('comma') && !(isGate && cursor.take('semicolon'))) break;
    }
    cursor.close(opener, 'a comma or ');
    return items;
  }
}

/** Whether the token after a name makes it a call, should the name be a definition's. */
export function opensCall(next: Token | undefined): boolean {
  return next?.kind === 'open' && next.text === '(' && next.gap === 'none';
}

function constantOf(token: Token): boolean {
  if (token.kind !== 'number') return token.kind === 'true';
  if (token.text === '0' || token.text === '1') return token.text === '1';
  const message = /^(0[xb]|[01]+$)/i.test(token.text)
    ? 'A truth vector is a whole body. Give it a definition of its own, and use its name here.'
    : `“${shortened(token.text)}” is not a value. The constants are 0 and 1, and a name that starts with a digit needs double quotes.`;
  throw new Mistake(token, 'syntax', message);
}
