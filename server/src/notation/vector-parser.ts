import { errorAt, replacement, type Problem, type Span } from '../text/problem';
import { CLOSER_OF, isBinary, matchAt, skipGap, tokenAfter, type Token } from './lexer';
import type { BitRun, Vector } from './syntax';

const RUN_PATTERNS = [
  ['hex', /(0x)[\da-f](?:[\da-f_ \t]*[\da-f])?(?!x)/iy],
  ['binary', /(0b|)[01](?:[01_,; \t]*[01])?(?![xb])/iy],
  ['word', /()(?:true|false)(?![\p{L}\p{N}_])/iuy],
] as const;
const QUOTE_CLOSER_OF: Readonly<Partial<Record<string, string>>> = { '"': '"', "'": "'", '“': '”', '‘': '’' };

/** A vector's text, up to a line end outside all brackets. */
interface Line extends Span {
  /** Counted from the line's first bit. */
  readonly runs: BitRun[];
  readonly bits: string;
  readonly problem?: Problem;
}

export function bitsOfRun(written: string, form: BitRun['form']): string {
  if (form === 'word') return /^t/i.test(written) ? '1' : '0';
  const digits = written.replace(/[^\da-f]+/gi, '');
  return form === 'hex'
    ? digits.replace(/./g, (digit) => parseInt(digit, 16).toString(2).padStart(4, '0'))
    : digits;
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

  constructor(
    private readonly text: string,
    private readonly start: number,
  ) {
    this.end = start;
  }

  /** Undefined for what may be a formula. */
  scan(): Line | undefined {
    const { text, open } = this;
    while (true) {
      const { start: at, gap } = skipGap(text, this.end);
      const isNewLine = gap === 'line' || gap === 'blank';
      if (at === text.length || (isNewLine && open.length === 0)) break;
      if (isNewLine) this.afterItem = false;
      if (this.takeBits(at) || this.takePunctuation(at)) continue;
      if (this.hasQuotes || (this.bits.length < 2 && !this.problem)) return undefined;
      if (isNewLine) break;
      const { end } = tokenAfter(text, at);
      this.problem ??= errorAt(
        { start: at, end },
        'syntax',
        'A truth vector is a whole body, of the bits 0 and 1 and their separators. Remove this, or give the vector a definition of its own.',
      );
      this.end = end;
    }
    const unclosed = open.at(-1);
    if (this.bits === '' || (unclosed && this.bits.length < 2)) return undefined;
    if (unclosed)
      this.problem ??= errorAt(
        unclosed,
        'syntax',
        `This “${text[unclosed.start]}” is never closed. Add “${unclosed.closer}”.`,
      );
    return { start: this.start, end: this.end, runs: this.runs, bits: this.bits, problem: this.problem };
  }

  private takeBits(at: number): boolean {
    for (const [form, pattern] of RUN_PATTERNS) {
      const match = matchAt(pattern, this.text, at);
      if (!match) continue;
      const [whole, prefix] = match;
      this.end = at + whole.length;
      this.runs.push({ form, first: this.bits.length, start: at + prefix.length, end: this.end });
      this.bits += bitsOfRun(whole.slice(prefix.length), form);
      this.afterItem = true;
      return true;
    }
    return false;
  }

  private takePunctuation(at: number): boolean {
    const character = this.text[at];
    const span = { start: at, end: at + 1 };
    const closer = CLOSER_OF[character] ?? QUOTE_CLOSER_OF[character];
    if (character === this.open.at(-1)?.closer) {
      this.open.pop();
    } else if (closer && !this.afterItem) {
      this.open.push({ ...span, closer });
      this.hasQuotes ||= character === '"';
    } else if (character === '?' || (character === '-' && this.text[at + 1] !== '>')) {
      this.problem ??= errorAt(
        span,
        'unsupported',
        `“${character}” is a don't-care, and partial functions are not read. Write 0 or 1.`,
      );
    } else if (',;_'.includes(character) && this.bits !== '') {
      this.afterItem = false;
    } else {
      return false;
    }
    this.end = span.end;
    return true;
  }
}

/** The quota and the weights with their commas, if the text starts as a vote does: `[`, a number, and the bracket's only `;`. */
function voteShape(text: string, start: number): Token[] | undefined {
  let [opener, quota] = [undefined as Token | undefined, tokenAfter(text, start)];
  while (quota.kind === 'open') [opener, quota] = [quota, tokenAfter(text, quota.end)];
  let token = tokenAfter(text, quota.end);
  if (opener?.text !== '[' || quota.kind !== 'number' || token.kind !== 'semicolon') return undefined;
  const tokens = [quota];
  while ((token = tokenAfter(text, token.end)).kind === 'number' || token.kind === 'comma')
    tokens.push(token);
  return token.kind === 'semicolon' ? undefined : tokens;
}

function scanLine(text: string, start: number): Line | undefined {
  const vote = voteShape(text, start);
  if (vote?.some(({ kind }) => kind === 'comma')) return undefined;
  const line = new LineScanner(text, start).scan();
  if (!line || isBinary(tokenAfter(text, line.end))) return undefined;
  if (!vote) return line;
  if (line.problem) return undefined;
  const [quota, ...weights] = vote.map((token) => token.text);
  if (quota.startsWith('0')) return line;
  const problem = errorAt(
    line,
    'ambiguous',
    'This is a truth vector, or a weighted vote without its commas. Write the vector without “;”, or put a comma after each weight.',
    [
      { title: 'Read as a truth vector', edits: [replacement(line, line.bits)] },
      { title: 'Read as a weighted vote', edits: [replacement(line, `[${quota}; ${weights.join(', ')},]`)] },
    ],
  );
  return { ...line, problem };
}

/** The vector that starts at `start`, with the lines that continue it. Undefined if the body is no vector. */
export function parseVector(
  text: string,
  start: number,
  isNamed: boolean,
): { vector: Vector; problem?: Problem } | undefined {
  const lines: Line[] = [];
  for (let line = scanLine(text, start); line;) {
    if (!isNamed && lines.length > 0 && line.bits.length > 1) break;
    lines.push(line);
    const next = skipGap(text, line.end);
    line =
      next.gap === 'line' && (isNamed || line.bits.length === 1) ? scanLine(text, next.start) : undefined;
  }
  const last = lines.at(-1);
  if (!last) return undefined;

  let bits = '';
  const runs: BitRun[] = [];
  for (const line of lines) {
    for (const run of line.runs) runs.push({ ...run, first: bits.length + run.first });
    bits += line.bits;
  }
  return {
    vector: { kind: 'vector', start, end: last.end, bits, runs },
    problem: lines.find((line) => line.problem)?.problem,
  };
}
