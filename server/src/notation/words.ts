import { lazyPattern } from '../text/lazy-pattern';
import type { Span } from '../text/problem';
import type { Declared } from './declared';
import type { Token } from './lexer';
import { BAR, canonicalWord, isIndexedRun } from './names';

/** One name in a word. A word that is a product has several. */
export interface Factor extends Span {
  readonly name: string;
  /** It has a bar, inside its span. */
  readonly isBarred: boolean;
}

/** A letter with its accents and its index: the smallest part that a word splits into. */
const unitPattern = lazyPattern(() => /[\p{L}_](?:_\{\d+\}|_\d|[^\p{L}_])*/gu);
const MAX_UNITS_TRIED = 4;
const EVERY_BAR = new RegExp(BAR, 'g');

export const hasBar = (name: string): boolean => /[^ -~]/.test(name) && BAR.test(name.normalize('NFD'));

export function wholeWord({ start, end, text }: Token): Factor {
  return { start, end, name: text, isBarred: false };
}

/** A bar negates a name if it covers all of its letters. Otherwise it is an accent, as in Tōkyō. */
function unbarred(factor: Factor): Factor {
  if (!hasBar(factor.name)) return factor;
  const decomposed = factor.name.normalize('NFD');
  if (decomposed.match(EVERY_BAR)?.length !== decomposed.match(/\p{L}/gu)?.length) return factor;
  return { ...factor, name: decomposed.replace(EVERY_BAR, '').normalize('NFC'), isBarred: true };
}

function piece(text: string, start: number, end: number): Factor {
  return { start, end, name: canonicalWord(text.slice(start, end)), isBarred: false };
}

/** Where each unit of a word starts, and where the word ends. */
function unitBounds(text: string, word: Token): number[] {
  const starts = Array.from(
    text.slice(word.start, word.end).matchAll(unitPattern()),
    ({ index }) => word.start + index,
  );
  return [...starts, word.end];
}

/** A word as a product of single letters, each with its index and bar. */
export function lettersOf(text: string, word: Token): Factor[] {
  const bounds = unitBounds(text, word);
  return bounds.slice(1).map((end, at) => unbarred(piece(text, bounds[at], end)));
}

/** What a word means where no variables are declared: one name, or letters with indices run together. */
export function undeclaredFactors(text: string, word: Token): Factor[] {
  const plain = hasBar(word.text)
    ? word.text.normalize('NFD').replace(EVERY_BAR, '').normalize('NFC')
    : word.text;
  if (isIndexedRun(plain)) return lettersOf(text, word);
  return [plain.replace(/[\d[\]]+$/, '').length === 1 ? unbarred(wholeWord(word)) : wholeWord(word)];
}

const unitCounts = new WeakMap<readonly string[], number[]>();

/** The numbers of units that a factor may have. Those of a short word are sooner tried than the names are measured. */
function unitCountsFor(wordUnits: number, names: Declared): number[] {
  if (wordUnits <= MAX_UNITS_TRIED) return Array.from({ length: wordUnits }, (_, count) => count + 1);
  const { ordered } = names;
  const counts = unitCounts.get(ordered) ?? [
    ...new Set(ordered.map((name) => name.match(unitPattern())?.length ?? 1)),
  ];
  unitCounts.set(ordered, counts);
  return counts;
}

interface Split {
  readonly factor: Factor;
  readonly rest: Split | undefined;
}

/** The ways to read a word as a product of the names: none, one, or two of them if there are several. */
export function splitsOf(text: string, word: Token, names: Declared): Factor[][] {
  const whole = unbarred(wholeWord(word));
  if (names.has(whole.name)) return [[whole]];

  const bounds = unitBounds(text, word);
  const counts = unitCountsFor(bounds.length - 1, names);
  const splitsFrom = bounds.map((bound): (Split | undefined)[] => (bound === word.end ? [undefined] : []));
  for (let from = bounds.length - 2; from >= 0; from--) {
    for (const to of counts.map((count) => from + count)) {
      if (!splitsFrom.at(to)?.length) continue;
      const written = piece(text, bounds[from], bounds[to]);
      const factor = names.has(written.name) ? written : unbarred(written);
      if (!names.has(factor.name)) continue;
      splitsFrom[from] = [...splitsFrom[from], ...splitsFrom[to].map((rest) => ({ factor, rest }))].slice(
        0,
        2,
      );
    }
  }
  return splitsFrom[0].map((first) => {
    const factors: Factor[] = [];
    for (let split = first; split; split = split.rest) factors.push(split.factor);
    return factors;
  });
}
