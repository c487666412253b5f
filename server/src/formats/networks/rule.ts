import { and, atLeast, constant, not, or, reusing, variable, type Formula } from '../../core/formula';
import { unwind, type Recursion } from '../../core/recursion';
import { lazyPattern } from '../../text/lazy-pattern';
import { fail } from '../../text/mistake';
import { checkNesting } from '../problem-log';
import { matchesIn, quoted, tidy, type Piece } from '../scanning';

/** How a format writes its names and its operators. */
export interface Dialect {
  readonly token: () => RegExp;
  readonly and: readonly string[];
  readonly or: readonly string[];
  readonly not: readonly string[];
  /** Whether `Random` is a coin's toss, and no name. */
  readonly hasRandom?: boolean;
}

const wordStart = lazyPattern(() => /^[\p{L}\p{N}_]/u);
const CONSTANT = /^(?:[01]|true|false)$/i;
const TEMPORAL = 'Time steps and temporal operators are not supported.';

const moreThan = (count: number, operands: readonly Formula[]): Formula =>
  atLeast(BigInt(count + 1), operands);
const exactly = (count: number, operands: Formula[]): Formula =>
  reusing('sumis', operands, (some) => and([moreThan(count - 1, some), not(moreThan(count, some))]));

const OPERATORS = new Map<string, (operands: Formula[]) => Formula>([
  ['all', and],
  ['any', or],
  ['maj', (operands) => moreThan(Math.floor(operands.length / 2), operands)],
]);

/** Operators whose last argument is a number. */
const SUMS = new Map<string, (count: number, operands: Formula[]) => Formula>([
  ['sumgt', moreThan],
  ['sumlt', (count, operands) => not(moreThan(count - 1, operands))],
  ['sumis', exactly],
]);

/** Reads the parts of one rule by recursive descent. *Not* binds tightest, then *and*, then *or*. */
export class RuleParser {
  /** The names on the right side so far, each as one node. */
  readonly factors = new Map<string, Formula>();
  next: Piece;
  private afterNext: Piece;
  private readonly tokens: Iterator<Piece, undefined>;

  constructor(
    line: Piece,
    private readonly dialect: Dialect,
  ) {
    this.tokens = matchesIn(line, dialect.token());
    this.next = this.tokenAfter(line.start);
    this.afterNext = this.tokenAfter(this.next.end);
  }

  target(): Piece {
    const target = this.next;
    if (!this.isName(target) || CONSTANT.test(target.text)) this.failExpecting('the name of a target');
    this.advance();
    return { ...target, text: tidy(target.text) };
  }

  expression(): Formula {
    return unwind(this.disjunction(0));
  }

  advance(): void {
    this.next = this.afterNext;
    this.afterNext = this.tokenAfter(this.next.end);
  }

  take(...spellings: readonly string[]): boolean {
    if (!spellings.includes(this.next.text)) return false;
    this.advance();
    return true;
  }

  expect(text: string, what: string): void {
    if (!this.take(text)) this.failExpecting(what);
  }

  expectEnd(): void {
    this.expect('', `${this.dialect.and[0]}, ${this.dialect.or[0]} or the end of the rule`);
  }

  failExpecting(what: string): never {
    const { next } = this;
    fail(
      next,
      'syntax',
      `Expected ${what}, but found ${next.text ? quoted(next.text) : 'the end of the line'}.`,
    );
  }

  private *disjunction(depth: number): Recursion<Formula> {
    const { dialect } = this;
    checkNesting(depth, this.next);
    const terms: Formula[] = [];
    do {
      const factors = [yield* this.factor(depth)];
      while (this.take(...dialect.and)) factors.push(yield* this.factor(depth));
      terms.push(factors.length > 1 ? and(factors) : factors[0]);
    } while (this.take(...dialect.or));
    return terms.length > 1 ? or(terms) : terms[0];
  }

  private *factor(depth: number): Recursion<Formula> {
    const { dialect } = this;
    let isNegated = false;
    while (this.take(...dialect.not)) isNegated = !isNegated;
    const word = this.next;
    let formula: Formula;
    if (this.take('(')) {
      formula = yield this.disjunction(depth + 1);
      this.expect(')', `${dialect.and[0]}, ${dialect.or[0]} or a closing bracket`);
    } else {
      if (!this.isName(word)) this.failExpecting(`a name, ${dialect.not[0]} or an opening bracket`);
      this.advance();
      if (this.next.text === '[') fail(this.next, 'unsupported', TEMPORAL);
      formula = this.take('(') ? yield this.call(word, depth + 1) : this.atom(word);
    }
    return isNegated ? not(formula) : formula;
  }

  private isName({ text }: Piece): boolean {
    const { dialect } = this;
    return (
      wordStart().test(text) && ![dialect.and, dialect.or, dialect.not].some((signs) => signs.includes(text))
    );
  }

  private atom(word: Piece): Formula {
    const known = this.factors.get(word.text);
    if (known) return known;
    if (CONSTANT.test(word.text)) return constant(/^[1t]/i.test(word.text));
    if (/^[\d.]+$/.test(word.text)) fail(word, 'unsupported', 'A Boolean network has no levels but 0 and 1.');
    if (word.text === 'Random' && this.dialect.hasRandom)
      fail(word, 'unsupported', 'A rule with Random is no function of the states.');
    const name = tidy(word.text);
    const node = this.factors.get(name) ?? variable(name);
    this.factors.set(name, node);
    return node;
  }

  private *call(word: Piece, depth: number): Recursion<Formula> {
    const name = word.text.toLowerCase();
    if (/^time(?:is|gt|lt)$/.test(name)) fail(word, 'unsupported', TEMPORAL);
    const [operator, sum] = [OPERATORS.get(name), SUMS.get(name)];
    if (!operator && !sum) {
      const known = [...OPERATORS.keys(), ...SUMS.keys()].join(', ');
      fail(word, 'unknown-name', `${quoted(word.text)} is no operator. Use &, |, ! or one of ${known}.`);
    }
    const operands: Formula[] = [];
    do {
      const { text } = this.next;
      if (sum && operands.length > 0 && /^\d{1,15}$/.test(text) && this.afterNext.text === ')') {
        this.advance();
        this.advance();
        return sum(Number(text), operands);
      }
      operands.push(yield this.disjunction(depth));
    } while (this.take(','));
    if (!operator) this.failExpecting(`a comma and the number that ends ${name}(…)`);
    this.expect(')', 'a comma or a closing bracket');
    return operator(operands);
  }

  /** The end of the line is an empty token. */
  private tokenAfter(end: number): Piece {
    return this.tokens.next().value ?? { text: '', start: end, end };
  }
}
