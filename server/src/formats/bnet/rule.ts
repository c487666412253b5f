import { and, atLeast, constant, not, or, variable, type Formula } from '../../core/formula';
import { checkNesting, fail } from '../damage';
import { matchesIn, quoted, tidy, type Piece } from '../scanning';

const TOKEN = /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.]*|&&|\|\||[^\s\u200b]/gu;
const WORD = /^[\p{L}\p{N}_]/u;
const CONSTANT = /^(?:[01]|true|false)$/i;
const TEMPORAL = 'Time steps and temporal operators are not supported.';

const moreThan = (count: number, operands: Formula[]): Formula => atLeast(BigInt(count + 1), operands);

const OPERATORS = new Map<string, (operands: Formula[]) => Formula>([
  ['all', and],
  ['any', or],
  ['maj', (operands) => moreThan(Math.floor(operands.length / 2), operands)],
]);

/** Operators whose last argument is a number. */
const SUMS = new Map<string, (count: number, operands: Formula[]) => Formula>([
  ['sumgt', moreThan],
  ['sumlt', (count, operands) => not(moreThan(count - 1, operands))],
  ['sumis', (count, operands) => and([moreThan(count - 1, operands), not(moreThan(count, operands))])],
]);

/** Reads `target, expression [, probability]` by recursive descent. `!` binds tightest, then `&`, then `|`. */
export class RuleParser {
  /** The names on the right side so far, each as one node. */
  readonly factors = new Map<string, Formula>();
  private readonly tokens: Iterator<Piece, undefined>;
  private next: Piece;
  private afterNext: Piece;

  constructor(line: Piece) {
    this.tokens = matchesIn(line, TOKEN);
    this.next = this.tokenAfter(line.start);
    this.afterNext = this.tokenAfter(this.next.end);
  }

  target(): Piece {
    const target = this.next;
    if (!WORD.test(target.text) || CONSTANT.test(target.text)) this.failExpecting('the name of a target');
    this.advance();
    this.expect(',', 'a comma after the target');
    return { ...target, text: tidy(target.text) };
  }

  factorsToEnd(): Formula {
    const formula = this.disjunction(0);
    if (this.take(',')) {
      if (!(Number(this.next.text) >= 0)) this.failExpecting('a probability');
      if (Number(this.next.text) !== 1)
        fail(this.next, 'unsupported', 'Probabilistic networks are not supported.');
      this.advance();
    }
    this.expect('', '&, | or the end of the rule');
    return formula;
  }

  private disjunction(depth: number): Formula {
    checkNesting(depth, this.next);
    const terms: Formula[] = [];
    do {
      const factors = [this.factor(depth)];
      while (this.take('&') || this.take('&&')) factors.push(this.factor(depth));
      terms.push(factors.length > 1 ? and(factors) : factors[0]);
    } while (this.take('|') || this.take('||'));
    return terms.length > 1 ? or(terms) : terms[0];
  }

  private factor(depth: number): Formula {
    let isNegated = false;
    while (this.take('!')) isNegated = !isNegated;
    const word = this.next;
    let formula: Formula;
    if (this.take('(')) {
      formula = this.disjunction(depth + 1);
      this.expect(')', '&, | or a closing bracket');
    } else {
      if (!WORD.test(word.text)) this.failExpecting('a name, ! or an opening bracket');
      this.advance();
      if (this.next.text === '[') fail(this.next, 'unsupported', TEMPORAL);
      formula = this.take('(') ? this.call(word, depth + 1) : this.atom(word);
    }
    return isNegated ? not(formula) : formula;
  }

  private atom(word: Piece): Formula {
    const known = this.factors.get(word.text);
    if (known) return known;
    if (CONSTANT.test(word.text)) return constant(/^[1t]/i.test(word.text));
    if (/^[\d.]+$/.test(word.text)) fail(word, 'unsupported', 'A Boolean network has no levels but 0 and 1.');
    const name = tidy(word.text);
    const node = this.factors.get(name) ?? variable(name);
    this.factors.set(name, node);
    return node;
  }

  private call(word: Piece, depth: number): Formula {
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
      operands.push(this.disjunction(depth));
    } while (this.take(','));
    if (!operator) this.failExpecting(`a comma and the number that ends ${name}(…)`);
    this.expect(')', 'a comma or a closing bracket');
    return operator(operands);
  }

  /** The end of the line is an empty token. */
  private tokenAfter(end: number): Piece {
    return this.tokens.next().value ?? { text: '', start: end, end };
  }

  private advance(): void {
    this.next = this.afterNext;
    this.afterNext = this.tokenAfter(this.next.end);
  }

  private take(text: string): boolean {
    if (this.next.text !== text) return false;
    this.advance();
    return true;
  }

  private expect(text: string, what: string): void {
    if (!this.take(text)) this.failExpecting(what);
  }

  private failExpecting(what: string): never {
    const { next } = this;
    fail(
      next,
      'syntax',
      `Expected ${what}, but found ${next.text ? quoted(next.text) : 'the end of the line'}.`,
    );
  }
}
