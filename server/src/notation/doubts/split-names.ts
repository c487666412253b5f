// Text that is read as a product, and may be one name: `E2F1`, `row.paid`, `Pump A`, `irq[i]`, `x(0)`.
// The best sign is a mix of styles: one who writes & in one place does not mean “and” by nothing in another.
import { lazyPattern } from '../../text/lazy-pattern';
import { replacement, warningAt, type Edit, type Problem, type Span } from '../../text/problem';
import { shortened } from '../../text/wording';
import { isDot, isName, type Token } from '../lexer';
import { isIndexedRun, printName, quoteName } from '../names';
import { spanning } from '../syntax';
import { lettersOf } from '../words';
import { linkLength, rowsOf, type Path, type Row } from './paths';
import { cited, written, type Phrase } from './phrase';

interface Style {
  /** It has a sign for *and*, other than the dot. */
  readonly writesAnd: boolean;
  /** It has an operator that is a word, or reads as a program in another way. */
  readonly writesWords: boolean;
  readonly isTextbook: boolean;
  readonly hasLongNames: boolean;
}

const PROSE = /^(?:of|the|is|are|was|has|fails|failed|failure)$/i;
const labelPattern = lazyPattern(
  () => /^\p{Lu}?\p{Ll}+ \p{Lu}\d*$|^\p{L}{2,} [α-ω]$|^\p{Lu}\p{Ll}{2,}(?: \p{Ll}{2,})+$/u,
);
const isLong = ({ kind, text }: Token): boolean =>
  kind === 'word' && /\p{L}.*\p{L}/u.test(text) && !isIndexedRun(text);

function styleOf({ tokens, statement }: Phrase): Style {
  return {
    writesAnd: tokens.some((token) => (token.kind === 'and' && !isDot(token)) || token.kind === 'gate'),
    writesWords: statement.syntax.tokens.some(
      ({ kind, text }) => kind === 'assign' || (!isName({ kind }) && /^(?:or|not|xor|\|\|)$/i.test(text)),
    ),
    isTextbook: tokens.some(({ kind, text }) => kind === 'prime' || (kind === 'or' && /^[+∨\\]/.test(text))),
    hasLongNames: tokens.some((token) => isLong(token) || token.kind === 'quoted'),
  };
}

class NameFinder {
  /** How often each word stands in the formula. */
  private readonly counts = new Map<string, number>();
  private readonly firstFactors: ReadonlySet<string | undefined>;

  constructor(
    private readonly phrase: Phrase,
    private readonly style: Style,
  ) {
    for (const { text } of phrase.newWords) this.counts.set(text, (this.counts.get(text) ?? 0) + 1);
    this.firstFactors = new Set(
      [...this.counts.keys()].filter(isIndexedRun).map((word) => /^\D\d+/u.exec(word)?.[0]),
    );
  }

  /** The parts of a row that may each be one name. */
  namesIn(row: Row): Row[] {
    if (row.length > 1 && this.mayBeWords(row)) return [row];
    return row.filter((path) => this.mayBeName(path)).map((path) => [path]);
  }

  private mayBeWords(row: Row): boolean {
    const words = row.map(({ tokens }) => tokens[0]);
    if (!words.every((word) => this.phrase.newWords.has(word)) || !words.some(isLong)) return false;
    const isLabel = labelPattern().test(words.map(({ text }) => text).join(' '));
    return (
      this.style.writesAnd || this.style.writesWords || isLabel || words.some(({ text }) => PROSE.test(text))
    );
  }

  private mayBeName({ tokens }: Path): boolean {
    const { newWords } = this.phrase;
    const [word] = tokens;
    if (tokens.length === 1) return newWords.has(word) && isIndexedRun(word.text) && this.mayBeWhole(word);
    const opener = tokens.findIndex(({ kind }) => kind === 'open');
    if (opener > 0 && tokens[opener + 1].kind === 'number') return true;
    const words = tokens.filter((token) => newWords.has(token));
    if (word.kind !== 'word' || words.length === 0) return false;
    if (opener < 0) return this.mayBeDotted(tokens, words);
    // `x1(t) | x2(t)` has an argument, and `x2(x3)` a factor.
    const isArgument = ({ text }: Token): boolean =>
      /^[ijknt]$/.test(text) || ((this.counts.get(text) ?? 0) > 1 && this.style.writesAnd);
    return tokens[opener].text === '[' || words.some(isLong) || words.some(isArgument);
  }

  private mayBeDotted([first, , second]: readonly Token[], words: readonly Token[]): boolean {
    const { writesAnd, writesWords, isTextbook } = this.style;
    if (writesAnd || writesWords || (/\d$/.test(first.text) && second.kind === 'number')) return true;
    // `A.Cin + B.Cin`.
    return words.some(isLong) && !(isTextbook && /^[A-Z]\d*$/.test(first.text));
  }

  /** `E2F1` is a gene, and `x1y1` a term. */
  private mayBeWhole(word: Token): boolean {
    const { writesAnd, writesWords, isTextbook, hasLongNames } = this.style;
    const factors = lettersOf(this.phrase.text, word);
    const varies = (part: RegExp): boolean =>
      new Set(factors.map(({ name }) => part.exec(name)?.[0])).size > 1;
    if (!varies(/^\D+/) || factors.some(({ name, isBarred }) => isBarred || this.counts.has(name)))
      return false;
    if (writesAnd || writesWords) return true;
    // In `A1B2 + A2B1` the first factor changes from term to term, and in `E2F1 + E2F3` it does not.
    const isInSeries = isTextbook && this.firstFactors.size > 1;
    return varies(/\d+$/) && (hasLongNames || (!isInSeries && /^\p{Lu}/u.test(word.text)));
  }
}

const spanOf = (row: Row): Span => spanning(row[0], row[row.length - 1]);

function asName(phrase: Phrase, row: Row): Edit {
  const name = written(phrase, spanOf(row)).replace(/\s+/g, ' ');
  const indexed = name.replace(/ ?[([] ?(\d+) ?[)\]]/g, '[$1]');
  return replacement(
    spanOf(row),
    indexed !== name && printName(indexed) === indexed
      ? indexed
      : quoteName(name.replace(/\["([^"]*)"\]/g, '.$1')),
  );
}

function asProduct(phrase: Phrase, row: Row): Edit {
  const factor = (token: Token): string =>
    phrase.newWords.has(token) && isIndexedRun(token.text)
      ? lettersOf(phrase.text, token)
          .map((letter) => written(phrase, letter))
          .join(' & ')
      : written(phrase, token);
  const part = (token: Token): string => {
    if (isDot(token)) return ' & ';
    if (token.kind === 'prime') return `${token.text} & `;
    return token.kind === 'open' || token.kind === 'not' ? ` & ${token.text}` : factor(token);
  };
  return replacement(spanOf(row), row.map(({ tokens }) => tokens.map(part).join('')).join(' & '));
}

export function splitNames(phrase: Phrase): Problem | undefined {
  const { tokens, newWords, isOpen } = phrase;
  // Most formulas have no word to doubt, and some have a million.
  const isSuspect = (token: Token, at: number): boolean =>
    isName(token) && (linkLength(tokens, at + 1) > 0 || (newWords.has(token) && /.\p{L}/u.test(token.text)));
  if (!tokens.some(isSuspect)) return undefined;

  const [rows, style] = [rowsOf(phrase), styleOf(phrase)];
  const find = (given: Style): Row[] => {
    const finder = new NameFinder(phrase, given);
    return rows.flatMap((row) => finder.namesIn(row));
  };
  const names = find(style);
  if (names.length === 0) return undefined;
  // Writing & in one place mixes the styles in all others.
  const products = find({ ...style, writesAnd: true }).map((row) => asProduct(phrase, row));
  const [name, product] = [asName(phrase, names[0]), asProduct(phrase, names[0])];
  return warningAt(
    name,
    'ambiguous',
    `${cited(phrase, name)} is read as the product “${shortened(product.text)}”, but may be one name. Write ${shortened(name.text)} for the name, or & between the factors.`,
    [
      ...(isOpen ? [{ title: 'Read as names', edits: names.map((row) => asName(phrase, row)) }] : []),
      { title: 'Read as products', edits: products },
    ],
  );
}
