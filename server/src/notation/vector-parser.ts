import { lazyPattern } from '../text/lazy-pattern';
import { errorAt, isError, replacement, warningAt, type Problem, type Span } from '../text/problem';
import { CLOSER_OF, isBinary, isFraction, matchAt, type Token } from './lexer';
import type { Scanner } from './scanner';
import type { BitRun, Vector } from './syntax';
import { bitsOfRun, DONT_CARE } from './vector-bits';

const WORD = '(?:true|false)(?![\\p{L}\\p{N}_])';
const HEX_RUN = /(0x)[\da-f](?:[\da-f_ \t]*[\da-f])?(?!x)/iy;
const BINARY_RUN = /(0b|)[01?-](?:[01?_,; \t-]*[01?-])?(?![xb>])/iy;
const WORD_RUN_START = /true|false/iuy;
const wordRun = lazyPattern(() => new RegExp(`()${WORD}(?:[,; \\t]+${WORD}){0,1000}`, 'iuy'));
/** Inside brackets a run goes on over line ends. */
const BRACKETED_BITS = /(0b|)[01?-](?:[01?_,; \t\r\n-]*[01?-])?(?![xb>])/iy;
/** A don't-care that stands alone in a list. */
const LETTER_X = /(?<![\w?-])x(?=[\s,;)\]}]|$)/iy;
/** Lines of nothing but bits, each with more bits under it. A long vector is mostly these, so they go by in bulk. */
const PLAIN_LINES = /(?:[01][01?_,; \t-]{0,1000}\r?\n[ \t]*(?=[01])){1,1000}/y;
const PLAIN_COLUMN = /(?:[01][ \t]*\r?\n[ \t]*(?=[01])){1,1000}/y;
const FULL_STOP = /\.(?=[ \t$]*(?:\\[\])])?[ \t]*(?:[\r\n#]|\/\/|$))/y;
const QUOTE_CLOSER_OF: Readonly<Partial<Record<string, string>>> = { '"': '"', "'": "'", '“': '”', '‘': '’' };

/** A vector's text, up to a line end outside all brackets. */
interface Line extends Span {
  /** Counted from the line's first bit. */
  readonly runs: BitRun[];
  readonly bits: string;
  readonly problem?: Problem;
}

/** Scans characters rather than tokens, since a vector may have 2^24 bits with a comma after each. */
class LineScanner {
  private readonly runs: Line['runs'] = [];
  private readonly open: (Span & { closer: string })[] = [];
  private bits = '';
  private problem: Problem | undefined;
  private end: number;
  /** No comma or line end has followed the last bit, so a bracket here would start a product. */
  private afterItem = false;
  private hasQuotes = false;
  private hasCommas = false;
  /** How many bits are an `x`. */
  private letters = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly start: number,
  ) {
    this.end = start;
  }

  /** Undefined for what may be a formula. */
  scan(): Line | undefined {
    const { scanner, open } = this;
    const { text } = scanner;
    while (true) {
      const { start: at, gap } = scanner.skipGap(this.end);
      const isNewLine = gap === 'line' || gap === 'blank';
      if (at === text.length || (isNewLine && open.length === 0)) break;
      if (isNewLine) this.afterItem = false;
      if (this.takeBits(at) || this.takePunctuation(at) || this.takeLetter(at)) continue;
      if (this.hasQuotes || !this.hasTwoDigits) return undefined;
      if (isNewLine) break;
      const { end } = scanner.tokenAfter(at);
      this.problem ??= errorAt(
        { start: at, end },
        'syntax',
        'A truth vector is a whole body, of the bits 0, 1 and - and their separators. Remove this, or give the vector a definition of its own.',
      );
      this.end = end;
    }
    const unclosed = open.at(-1);
    if (this.bits === '' || (unclosed && !this.hasTwoDigits) || (this.letters > 0 && !this.isList))
      return undefined;
    if (unclosed)
      this.problem ??= errorAt(
        unclosed,
        'syntax',
        `This “${text[unclosed.start]}” is never closed. Add “${unclosed.closer}”.`,
      );
    return { start: this.start, end: this.end, runs: this.runs, bits: this.bits, problem: this.problem };
  }

  private get hasTwoDigits(): boolean {
    return /^\?*[01]\?*[01]/.test(this.bits);
  }

  /** `x x x x` is a formula, and `x 1` more likely a slip for x1. */
  private get isList(): boolean {
    const { length } = this.bits;
    return this.hasCommas ? length > 1 : length > Math.max(3, this.letters);
  }

  private takeLetter(at: number): boolean {
    if (!matchAt(LETTER_X, this.scanner.text, at)) return false;
    this.end = at + 1;
    this.runs.push({ form: 'binary', first: this.bits.length, start: at, end: this.end });
    this.bits += DONT_CARE;
    this.letters++;
    return (this.afterItem = true);
  }

  private takeBits(at: number): boolean {
    return (
      this.takeRun('hex', HEX_RUN, at) ||
      this.takeRun('binary', this.open.length > 0 ? BRACKETED_BITS : BINARY_RUN, at) ||
      (matchAt(WORD_RUN_START, this.scanner.text, at) !== null && this.takeRun('word', wordRun(), at))
    );
  }

  private takeRun(form: BitRun['form'], pattern: RegExp, at: number): boolean {
    const match = matchAt(pattern, this.scanner.text, at);
    if (!match) return false;
    const [whole, prefix] = match;
    this.end = at + whole.length;
    this.runs.push({ form, first: this.bits.length, start: at + prefix.length, end: this.end });
    this.bits += bitsOfRun(whole.slice(prefix.length), form);
    this.afterItem = true;
    return true;
  }

  private takePunctuation(at: number): boolean {
    const character = this.scanner.text[at];
    const span = { start: at, end: at + 1 };
    const closer = CLOSER_OF[character] ?? QUOTE_CLOSER_OF[character];
    if (character === this.open.at(-1)?.closer) {
      this.open.pop();
    } else if (closer && !this.afterItem) {
      this.open.push({ ...span, closer });
      this.hasQuotes ||= character === '"';
    } else if (',;_'.includes(character) && this.bits !== '') {
      this.afterItem = false;
      this.hasCommas = true;
    } else if (this.bits.length < 2 || !matchAt(FULL_STOP, this.scanner.text, at)) {
      return false;
    }
    this.end = span.end;
    return true;
  }
}

/** How a text starts as a vote does. */
interface VoteShape {
  readonly opener: Token;
  /** The quota, and the weights with their commas. Empty if a `:` or a decimal point shows that it is no vector. */
  readonly tokens: readonly Token[];
}

/** A bracket, a number, and the bracket's only `;`. */
function voteShape(scanner: Scanner, start: number): VoteShape | undefined {
  if (/\d/.test(scanner.text[start])) return undefined;
  let [opener, quota] = [undefined as Token | undefined, scanner.tokenAfter(start)];
  while (quota.kind === 'open') [opener, quota] = [quota, scanner.tokenAfter(quota.end)];
  if (!opener || quota.kind !== 'number') return undefined;
  let token = scanner.tokenAfter(quota.end);
  if (token.kind === 'colon' || isFraction(token, scanner.tokenAfter(token.end)))
    return { opener, tokens: [] };
  if (token.kind !== 'semicolon') return undefined;
  const tokens = [quota];
  while ((token = scanner.tokenAfter(token.end)).kind === 'number' || token.kind === 'comma')
    tokens.push(token);
  return token.kind === 'semicolon' ? undefined : { opener, tokens };
}

function scanLine(scanner: Scanner, start: number): Line | undefined {
  const vote = voteShape(scanner, start);
  const isSquare = vote?.opener.text === '[';
  const hasCommas = vote?.tokens.some(({ kind }) => kind === 'comma') ?? false;
  if (vote?.tokens.length === 0 || (isSquare && hasCommas)) return undefined;
  const line = new LineScanner(scanner, start).scan();
  if (!line || isBinary(scanner.tokenAfter(line.end))) return undefined;
  if (!vote) return line;
  if (line.problem) return undefined;
  const [quota, ...weights] = vote.tokens.filter(({ kind }) => kind === 'number').map((token) => token.text);
  if (quota.startsWith('0') || !(isSquare || hasCommas)) return line;
  if (!isSquare && !Number.isInteger(Math.log2(line.bits.length))) return undefined;
  const fixes = [
    { title: 'Read as a truth vector', edits: [replacement(line, line.bits)] },
    { title: 'Read as a weighted vote', edits: [replacement(line, `[${quota}; ${weights.join(', ')},]`)] },
  ];
  const advice = isSquare
    ? 'This is a truth vector, or a weighted vote without its commas. Write the vector without “;”, or put a comma after each weight.'
    : 'This is read as a truth vector, but may be a weighted vote. Write the vector without “;”, or the vote in square brackets.';
  return { ...line, problem: (isSquare ? errorAt : warningAt)(line, 'ambiguous', advice, fixes) };
}

/** The lines at `start` that go on with a vector. An unnamed one goes on only as a column. */
function continuation(scanner: Scanner, start: number, isNamed: boolean): Line | undefined {
  const written = matchAt(isNamed ? PLAIN_LINES : PLAIN_COLUMN, scanner.text, start)?.[0].trimEnd();
  if (written === undefined) {
    const line = scanLine(scanner, start);
    return isNamed || line?.bits.length === 1 ? line : undefined;
  }
  const span = { start, end: start + written.length };
  return { ...span, runs: [{ ...span, form: 'binary', first: 0 }], bits: bitsOfRun(written, 'binary') };
}

export interface ScannedVector {
  readonly vector: Vector;
  readonly problem?: Problem;
}

/** The vector that starts at `start`, with the lines that continue it. Undefined if the body is no vector. */
export function parseVector(scanner: Scanner, start: number, isNamed: boolean): ScannedVector | undefined {
  const lines: Line[] = [];
  for (let line = scanLine(scanner, start); line;) {
    lines.push(line);
    const next = scanner.skipGap(line.end);
    const goesOn = next.gap === 'line' && (isNamed || lines[0].bits.length === 1);
    line = goesOn ? continuation(scanner, next.start, isNamed) : undefined;
  }
  const last = lines.at(-1);
  if (!last) return undefined;

  const problems = lines.flatMap(({ problem }) => problem ?? []);
  let bits = '';
  const runs: BitRun[] = [];
  for (const line of lines) {
    for (const run of line.runs) runs.push({ ...run, first: bits.length + run.first });
    bits += line.bits;
  }
  // Dashes alone may be a ruled line, and one question mark a value that is still to come.
  if (!/[01]/.test(bits) && (!isNamed || bits.length < 2)) return undefined;
  return {
    vector: { kind: 'vector', start, end: last.end, bits, runs },
    problem: problems.find(isError) ?? problems.at(0),
  };
}
