// The words for don't-cares, where they may not say what was meant.
import { replacement, warningAt, type Problem } from '../../text/problem';
import { shortened } from '../../text/wording';
import { boundNamed, splitDontCares } from '../partial-bodies';
import { withoutBrackets } from '../syntax';
import { cited, written, type Phrase } from './phrase';

/** `Σm(6) + d(1)`, where d is a variable. */
export function productForDontCare(phrase: Phrase): Problem | undefined {
  const { tokens, statement } = phrase;
  const isVariable = (at: number): boolean =>
    statement.references.some(({ source, target }) => source === tokens[at] && !target);
  if (!tokens.some(({ kind, text }) => kind === 'builtin' && /^m(?:in|ax)terms$/.test(text)))
    return undefined;
  const at = tokens.findIndex(
    ({ kind, text }, index) =>
      kind === 'word' &&
      /^dc?$/i.test(text) &&
      /^\([01]\)$/.test(tokens.slice(index + 1, index + 4).reduce((all, token) => all + token.text, '')) &&
      isVariable(index),
  );
  if (at < 0) return undefined;
  const [word, opener, , closer] = tokens.slice(at, at + 4);
  const span = { start: word.start, end: closer.end };
  return warningAt(
    span,
    'ambiguous',
    `${cited(phrase, span)} is read as a product with the variable ${word.text}, but may be a don't-care. Write Σd(…) for that.`,
    [
      { title: "Read as a don't-care", edits: [replacement(word, 'Σd')] },
      { title: 'Read as a product', edits: [replacement({ start: word.end, end: opener.start }, ' & ')] },
    ],
  );
}

/** `Σm(1, 3) + d(3)`. */
export function listedTwice({ statement: { body } }: Phrase): Problem | undefined {
  const split = body && body.kind !== 'vector' ? splitDontCares(body) : undefined;
  const valued = new Set(
    split?.rest.operands
      .map(withoutBrackets)
      .flatMap((list) => (list.kind === 'minterms' || list.kind === 'maxterms' ? list.items : []))
      .map(({ text }) => BigInt(text)),
  );
  const twice = split?.lists.flatMap(({ items }) => items).find(({ text }) => valued.has(BigInt(text)));
  if (!twice) return undefined;
  const message = `${twice.text} has a value too, and is read as a don't-care. Take it out of one of the lists.`;
  return warningAt(twice, 'ambiguous', message);
}

/** `least(f)` where f has no don't-cares, as after the last one was filled in. */
export function boundOfWhole(phrase: Phrase): Problem | undefined {
  const { tokens, newWords, isDefined } = phrase;
  const at = tokens.findIndex(
    (word, index) =>
      newWords.has(word) &&
      boundNamed(word.text) &&
      tokens.at(index + 1)?.kind === 'open' &&
      tokens.at(index + 3)?.kind === 'close' &&
      isDefined(tokens[index + 2].text),
  );
  if (at < 0) return undefined;
  const [word, opener, name, closer] = tokens.slice(at, at + 4);
  const span = { start: word.start, end: closer.end };
  const whole = written(phrase, name);
  return warningAt(
    span,
    'ambiguous',
    `${cited(phrase, span)} is read as a product with the variable ${word.text}, since ${shortened(whole)} has no don't-cares. Write its name alone for the function itself.`,
    [
      { title: 'Take the function itself', edits: [replacement(span, `(${whole})`)] },
      { title: 'Read as a product', edits: [replacement({ start: word.end, end: opener.start }, ' & ')] },
    ],
  );
}
