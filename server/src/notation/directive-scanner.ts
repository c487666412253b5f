// `probability a = …`, `mission time = …` and `allow …`. Their words are keywords only in these shapes, none of
// which is a formula or a definition.
import { isLawName, LAWS } from '../core/quantity';
import { isName, matchAt, startsLine, type Token, type TokenKind } from './lexer';
import type { Scanner } from './scanner';

const CODE = /[^\S\r\n]+[A-Za-z]+-[A-Za-z]/y;
const numberWith = (marks: string): RegExp =>
  new RegExp(
    String.raw`(?:\d+(?:[${marks}]\d+|\.)?|\.\d+)(?:e[-+−]?\d+|[^\S\r\n]*[×x*·][^\S\r\n]*10\^[-+−]?\d+)?(?:[^\S\r\n]*%)?`,
    'iy',
  );
/** In a law that takes several values, a comma always separates. */
const [NUMBER, NUMBER_IN_LIST] = [numberWith('.,'), numberWith('.')];
/** A function, since the first pattern is slow to make and many files have no directive. */
const otherTokens = (): (readonly [TokenKind, RegExp])[] => [
  ['word', /[\p{L}_][\p{L}\p{N}_]*(?:-\p{L}+)*/uy],
  ['open', /\(/y],
  ['close', /\)/y],
  ['comma', /,/y],
  ['semicolon', /;/y],
];

const asKeyword = (word: Token): Token => ({ ...word, kind: 'directive', text: word.text.toLowerCase() });
const isWordy = (token: Token): boolean => isName(token) || /^\p{L}+$/u.test(token.text);

/** Names, up to `=`. A line may break only after a comma. */
function subjectTokens(scanner: Scanner, keyword: Token): Token[] | undefined {
  const tokens = [keyword];
  for (let last = keyword; last.kind !== 'define'; tokens.push(last)) {
    const token = scanner.tokenAfter(last.end);
    const fits = isWordy(token) || (last !== keyword && ['comma', 'dots', 'define'].includes(token.kind));
    if (!fits || (startsLine(token) && last.kind !== 'comma')) return undefined;
    last = token;
  }
  return tokens;
}

/** The tokens before the value, if `first` starts a directive. */
export function directiveHeader(scanner: Scanner, first: Token): Token[] | undefined {
  if (first.kind !== 'word') return undefined;
  switch (first.text.toLowerCase()) {
    case 'probability':
      return subjectTokens(scanner, asKeyword(first));
    case 'mission': {
      const [mission, time, define, ...more] = subjectTokens(scanner, asKeyword(first)) ?? [];
      const isSo = more.length === 0 && isTime(time);
      return isSo ? [mission, asKeyword(time), define] : undefined;
    }
    case 'allow':
      return matchAt(CODE, scanner.text, first.end) ? [asKeyword(first)] : undefined;
    default:
      return undefined;
  }
}

export const isTime = (token: Token | undefined): boolean =>
  token?.kind === 'word' && token.text.toLowerCase() === 'time';

function valueTokenAt(text: string, start: number, number: RegExp): Pick<Token, 'kind' | 'text'> {
  for (const [kind, pattern] of [['number', number] as const, ...otherTokens()]) {
    const written = matchAt(pattern, text, start)?.[0];
    if (written === undefined) continue;
    return isLawName(written.toLowerCase())
      ? { kind: 'builtin', text: written.toLowerCase() }
      : { kind, text: written };
  }
  return { kind: 'stray', text: String.fromCodePoint(text.codePointAt(start) ?? 0) };
}

/** The rest of the line. Here `-` and `.` belong to numbers, so the lexer of formulas would not do. */
export function valueTokens(scanner: Scanner, offset: number): Token[] {
  const { text } = scanner;
  const tokens: Token[] = [];
  /** For each open bracket, the pattern of a number in it. */
  const numbers: RegExp[] = [];
  for (let end = offset; ;) {
    const { start, gap } = scanner.skipGap(end);
    if (start === text.length || gap === 'line' || gap === 'blank') return tokens;
    const token = valueTokenAt(text, start, numbers.at(-1) ?? NUMBER);
    const callee = tokens.at(-1)?.text ?? '';
    if (token.kind === 'open')
      numbers.push(isLawName(callee) && LAWS[callee].parameters.length > 1 ? NUMBER_IN_LIST : NUMBER);
    if (token.kind === 'close') numbers.pop();
    tokens.push({ ...token, start, end: (end = start + token.text.length), gap });
  }
}
