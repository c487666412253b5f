import { errorAt, replacement, type Problem } from '../text/problem';
import { shortened } from '../text/wording';
import type { Cursor } from './cursor';
import { isLetterV, isName, type Token, type TokenKind } from './lexer';
import { parsePositional, parseVote, wholeNumber } from './positional-parser';
import { Mistake, spanning, type Argument, type Expression, type Operator, type Run } from './syntax';

const TIGHTNESS: Readonly<Record<Operator, number>> = { equivalent: 0, implies: 1, or: 2, xor: 3, and: 4 };
const OPERAND_STARTS = new Set<TokenKind>([
  'word',
  'quoted',
  'builtin',
  'number',
  'true',
  'false',
  'not',
  'open',
]);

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

/** Reads the formula of one statement. The call stack grows with brackets alone, by a few frames each. */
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
    const body = isAssertion ? this.comparison() : this.expression();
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
    const left = this.expression();
    const sign = this.cursor.take('equal') ?? this.cursor.expect('atMost', '“==” or “<=”');
    const right = this.expression();
    return {
      kind: 'comparison',
      ...spanning(left, right),
      isEquality: sign.kind === 'equal',
      sides: [left, right],
    };
  }

  private expression(): Expression {
    const open: OpenChain[] = [];
    let operand = this.operand();
    for (let operator = this.nextOperator(); operator; operator = this.nextOperator()) {
      const isSideBySide = operator === 'and' && OPERAND_STARTS.has(this.cursor.peek().kind);
      const sign = isSideBySide ? undefined : this.cursor.next();
      if (sign?.kind === 'caret') this.problems.push(caretProblem(sign, this.cursor.peek()));
      if (isSideBySide) rejectConstant(operand);

      let chain = open.at(-1);
      for (; chain && TIGHTNESS[chain.operator] > TIGHTNESS[operator]; chain = open.at(-1)) {
        operand = closeChain(chain, operand);
        open.pop();
      }
      if (chain?.operator !== operator) open.push((chain = { operator, operands: [], signs: [] }));
      chain.operands.push(operand);
      chain.signs.push(sign);

      operand = this.operand();
      if (isSideBySide) rejectConstant(operand);
    }
    return open.reduceRight((last, chain) => closeChain(chain, last), operand);
  }

  private nextOperator(): Operator | undefined {
    const token = this.cursor.peek();
    if (token.kind in TIGHTNESS) return token.kind as Operator;
    if (isLetterV(token) && OPERAND_STARTS.has(this.cursor.peek(1).kind)) {
      this.letterVs.push(token);
      if (this.readsVAsOr) return 'or';
    }
    return token.kind === 'caret' || OPERAND_STARTS.has(token.kind) ? 'and' : undefined;
  }

  private operand(): Expression {
    const { cursor } = this;
    const first = cursor.peek();
    let [signs, primes] = [0, 0];
    while (cursor.take('not')) signs++;
    const operand = this.primary();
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

  private primary(): Expression {
    const { cursor } = this;
    const token = cursor.peek();
    if (!OPERAND_STARTS.has(token.kind)) return cursor.fail('a name, a constant or a bracket');
    if (token.kind === 'open') {
      const isVote = token.text === '[' && cursor.peek(2).kind === 'semicolon';
      return isVote ? parseVote(cursor) : this.bracketed('group', token);
    }
    cursor.next();
    if (token.kind === 'builtin') return this.builtin(token);
    if (!isName(token))
      return { kind: 'constant', start: token.start, end: token.end, value: constantOf(token) };

    if (!opensCall(cursor.peek())) return { kind: 'name', start: token.start, end: token.end, word: token };
    const items = cursor.listUntilClose(cursor.open(), () => this.argument());
    return { kind: 'application', ...spanning(token, cursor.last), word: token, items };
  }

  private bracketed(kind: 'group' | 'dual', first: Token): Expression {
    const { cursor } = this;
    const opener = cursor.open();
    const operand = this.expression();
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

  private builtin(keyword: Token): Expression {
    const { cursor } = this;
    if (keyword.text === 'dual') return this.bracketed('dual', keyword);
    if (keyword.text !== 'atleast') return parsePositional(cursor, keyword);
    const opener = cursor.open();
    const count = wholeNumber(cursor, 'the number of operands that must be true');
    if (cursor.peek().kind !== 'close') cursor.expect('comma', 'a comma');
    const items = cursor.listUntilClose(opener, () => this.argument());
    return { kind: 'atleast', ...spanning(keyword, cursor.last), count, items };
  }

  private argument(): Argument {
    const run = this.cursor.takeRun();
    if (run) this.runs.push(run);
    return run ?? this.expression();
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
