// The value of a directive: numbers, `time` and the laws, with + − * / and brackets.
import {
  applied,
  BadValue,
  fixed,
  isLawName,
  LAWS,
  orBadValue,
  TIME,
  type Arithmetic,
  type LawName,
  type Quantity,
} from '../core/quantity';
import { mayBeThousands } from '../text/figures';
import { fail, Mistake } from '../text/mistake';
import { replacement, type Span } from '../text/problem';
import { counted, shortened } from '../text/wording';
import type { Cursor } from './cursor';
import { isTime } from './directive-scanner';
import type { Token } from './lexer';
import { spanning } from './syntax';

const MAX_DEPTH = 100;
const SUM_SIGNS: Readonly<Partial<Record<string, Arithmetic>>> = { '+': 'add', '-': 'sub', '−': 'sub' };
const PRODUCT_SIGNS: typeof SUM_SIGNS = { '*': 'mul', '×': 'mul', '·': 'mul', '/': 'div' };
const PARTS = /^([\d.,]+)(?:e|.*\^)?([-+]?\d+)?\s*(%?)$/i;

function numberOf(token: Token): number {
  const { text } = token;
  const [, digits = '', exponent = '0', percent = ''] = PARTS.exec(text.replace('−', '-')) ?? [];
  if (mayBeThousands(digits)) {
    const [whole, decimal] = ['', '.'].map((mark) => text.replace(',', mark));
    const fixes = [whole, decimal].map((meant) => ({
      title: `Read as ${meant}`,
      edits: [replacement(token, meant)],
    }));
    throw new Mistake(
      token,
      'ambiguous',
      `“${text}” is ${whole} or ${decimal}. Write one of the two.`,
      fixes,
    );
  }
  // Not a division by 100, which would round a second time.
  const value = Number(`${digits.replace(',', '.')}e${BigInt(exponent) - (percent ? 2n : 0n)}`);
  if (Number.isFinite(value) && (value > 0 || !/[1-9]/.test(digits))) return value;
  fail(token, 'probability', `“${shortened(text)}” is out of range: numbers go from about 1e-308 to 1e308.`);
}

/** What `compute` gives. A bad value is a mistake at `span`. */
export function placing<T>(span: Span, compute: () => T): T {
  const result = orBadValue(compute);
  return result instanceof BadValue ? fail(span, 'probability', result.message) : result;
}

export class QuantityParser {
  private depth = 0;

  constructor(private readonly cursor: Cursor) {}

  whole(): Quantity {
    const quantity = this.sum();
    this.cursor.take('semicolon');
    if (this.cursor.peek().kind === 'end') return quantity;
    this.expected('the end of the value', ' Write no unit: rates and times only have to share one.');
  }

  private sum(): Quantity {
    return this.chain(SUM_SIGNS, () => this.chain(PRODUCT_SIGNS, () => this.factor()));
  }

  private chain(signs: typeof SUM_SIGNS, operand: () => Quantity): Quantity {
    const { cursor } = this;
    const first = cursor.peek();
    let result = operand();
    for (let kind; cursor.peek().kind === 'stray' && (kind = signs[cursor.peek().text]);) {
      cursor.next();
      if (kind === 'div' && cursor.peek().text.includes('^'))
        fail(
          cursor.peek(),
          'ambiguous',
          'The power of ten may be above the line or under it. Add brackets, or write it as in 2e-3.',
        );
      result = this.apply(first, kind, [result, operand()]);
    }
    return result;
  }

  private factor(): Quantity {
    const token = this.cursor.peek();
    if (++this.depth > MAX_DEPTH) fail(token, 'limit', `A value may nest ${MAX_DEPTH} deep.`);
    const quantity = this.atom(token);
    this.depth--;
    return quantity;
  }

  private atom(token: Token): Quantity {
    const { cursor } = this;
    if (cursor.take('number')) return fixed(numberOf(token));
    if (cursor.take('builtin') && isLawName(token.text)) return this.law(token, token.text);
    if (token.kind === 'open') {
      const opener = cursor.open();
      const inner = this.sum();
      cursor.close(opener, '');
      return inner;
    }
    const isMinus = token.kind === 'stray' && SUM_SIGNS[token.text] === 'sub';
    if (!isMinus && !isTime(token))
      this.expected('a number', ` The laws are ${Object.keys(LAWS).join(', ')}.`);
    cursor.next();
    return isMinus ? this.apply(token, 'neg', [this.factor()]) : TIME;
  }

  private law(word: Token, name: LawName): Quantity {
    const { cursor } = this;
    const { parameters } = LAWS[name];
    const commas = { tight: 0, spaced: 0 };
    const operands = cursor.listUntilClose(cursor.open(), () => {
      const operand = this.sum();
      const [comma, next] = [cursor.peek(), cursor.peek(1)];
      const mayBeDecimal =
        /^\d+$/.test(cursor.last.text) &&
        comma.gap === 'none' &&
        next.gap === 'none' &&
        /^\d/.test(next.text);
      if (comma.kind === 'comma') commas.spaced += Number(next.gap !== 'none');
      if (comma.kind === 'comma') commas.tight += Number(mayBeDecimal);
      return operand;
    });
    const span = spanning(word, cursor.last);
    const hasTime = operands.length === parameters.length + 1;
    if (commas.tight > 0 && (commas.spaced > 0 || operands.length > parameters.length))
      fail(
        span,
        'probability',
        `In ${name}(…) a comma separates values. Put a space after each, and write decimals with a point.`,
      );
    if (hasTime || operands.length === parameters.length)
      return this.apply(word, name, hasTime ? operands : [...operands, TIME]);
    const takes = `${counted(parameters.length, 'value')} (${parameters.join(', ')})`;
    fail(span, 'arity', `${name} takes ${takes} and maybe a time, but has ${operands.length}.`);
  }

  private apply(first: Token, kind: LawName | Arithmetic, operands: Quantity[]): Quantity {
    return placing(spanning(first, this.cursor.last), () => applied(kind, operands));
  }

  /** The advice is about a word that was found instead. */
  private expected(wanted: string, advice: string): never {
    const found = this.cursor.peek();
    const place = `${found.kind === 'end' ? 'after' : 'in place of'} “${shortened(found.text)}”`;
    fail(found, 'probability', `Expected ${wanted} ${place}.${found.kind === 'word' ? advice : ''}`);
  }
}
