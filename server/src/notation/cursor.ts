import { MAX_NESTING, MAX_VARIABLES } from '../core/limits';
import { Mistake } from '../text/mistake';
import { nameRun } from '../text/name-run';
import type { Span } from '../text/problem';
import { grouped, shortened } from '../text/wording';
import { CLOSER_OF, endsOperand, type Token, type TokenKind } from './lexer';
import { spanning, type Run } from './syntax';

function strayAdvice(text: string): string {
  if (text === '""') return 'A name cannot be empty.';
  if (text.startsWith('"')) return 'This quoted name is never closed. End it with " on the same line.';
  if (text === '#') return 'A comment needs a space before its #.';
  if (text === '\ufffd')
    return 'A character was lost in reading this file. Reopen it with the encoding that it was saved in.';
  const code = text.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0') ?? '';
  const shown = /^[\p{C}\p{M}]/u.test(text) ? `The character U+${code}` : `“${text}”`;
  const advice =
    text === '-' ? 'Write ! for not, or put a name that has it' : 'Remove it, or put a name that has it';
  return `${shown} is not part of the notation. ${advice} in double quotes.`;
}

function expandRun(first: Token, last: Token): Run {
  const span = spanning(first, last);
  const run = nameRun(first.text, last.text);
  if (!run)
    throw new Mistake(span, 'syntax', 'The ends of a run are one name with two indices, as in x1..x8.');
  if (run.length > MAX_VARIABLES) throw tooManyVariables(span, run.length);
  return { kind: 'run', ...span, names: run.list() };
}

export function tooManyVariables(span: Span, count: number | bigint): Mistake {
  const found = shortened(grouped(count));
  return new Mistake(
    span,
    'limit',
    `This makes ${found} variables, and the limit is ${grouped(MAX_VARIABLES)} a function.`,
  );
}

/** A place in the tokens of one statement, with the pieces of grammar that headers and formulas share. */
export class Cursor {
  private depth = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private index: number,
  ) {}

  get last(): Token {
    return this.tokens[this.index - 1];
  }

  get isAfterOperand(): boolean {
    return this.index > 0 && endsOperand(this.last);
  }

  get isAtListEnd(): boolean {
    return this.peek().kind === 'close' || this.peek().kind === 'end';
  }

  peek(ahead = 0): Token {
    const at = this.index + ahead;
    return at < this.tokens.length
      ? this.tokens[at]
      : { ...this.tokens[this.tokens.length - 1], kind: 'end' };
  }

  next(): Token {
    return this.tokens[this.index++];
  }

  take(kind: TokenKind): Token | undefined {
    return this.peek().kind === kind ? this.next() : undefined;
  }

  expect(kind: TokenKind, wanted: string): Token {
    return this.take(kind) ?? this.fail(wanted);
  }

  fail(wanted: string): never {
    const found = this.peek();
    if (found.kind === 'stray') throw new Mistake(found, 'syntax', strayAdvice(found.text));
    const place = found.kind === 'end' ? 'after' : 'in place of';
    throw new Mistake(found, 'syntax', `Expected ${wanted} ${place} “${shortened(found.text)}”.`);
  }

  /** Reads an opening bracket, for `close` to match. */
  open(): Token {
    const opener = this.expect('open', 'a bracket');
    if (++this.depth <= MAX_NESTING) return opener;
    throw new Mistake(
      opener,
      'limit',
      `Brackets nest deeper than the limit of ${grouped(MAX_NESTING)}. Give an inner part a definition of its own.`,
    );
  }

  close(opener: Token, orElse: string): void {
    const closer = CLOSER_OF[opener.text] ?? '';
    const found = this.peek();
    if (found.kind === 'end')
      throw new Mistake(opener, 'syntax', `This “${opener.text}” is never closed. Add “${closer}”.`);
    if (found.kind !== 'close' || found.text !== closer) this.fail(`${orElse}“${closer}”`);
    this.next();
    this.depth--;
  }

  /** Items with commas between them, and then the bracket that matches `opener`. */
  listUntilClose<T>(opener: Token, item: () => T): T[] {
    const items: T[] = [];
    while (!this.isAtListEnd) {
      items.push(item());
      if (!this.take('comma')) break;
    }
    this.close(opener, 'a comma or ');
    return items;
  }

  /** `x1..x8`, or `x1, …, x8` as a textbook has it. */
  takeRun(): Run | undefined {
    const dotsAhead = this.peek(1).kind === 'comma' ? 2 : 1;
    if (this.peek().kind !== 'word' || this.peek(dotsAhead).kind !== 'dots') return undefined;
    const first = this.next();
    this.index += dotsAhead;
    this.take('comma');
    return expandRun(first, this.expect('word', 'the last name of the run'));
  }
}
