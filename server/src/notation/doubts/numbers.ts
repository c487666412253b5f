// Points and commas that may belong to a number.
import { replacement, warningAt, type Edit, type Problem, type Span } from '../../text/problem';
import { isFraction, type Token } from '../lexer';
import { probabilityFixes } from '../repairs/probabilities';
import { spanning } from '../syntax';
import { startsVote } from '../vote-parser';
import { cited, written, type Phrase } from './phrase';

/** The tokens inside the brackets of each vote. */
function votesIn(tokens: readonly Token[]): Token[][] {
  const votes: Token[][] = [];
  for (let at = 0; at < tokens.length; at++) {
    const opener = at;
    if (tokens[at].kind !== 'open' || !startsVote((ahead) => tokens.at(opener + ahead))) continue;
    while (at < tokens.length && tokens[at].kind !== 'close') at++;
    votes.push(tokens.slice(opener + 1, at));
  }
  return votes;
}

/** `P(a) = 0.1`. */
export function decimalConstant(phrase: Phrase): Problem | undefined {
  const { tokens, statement } = phrase;
  let dots = tokens.filter(
    (dot, at) => at > 0 && tokens[at - 1].kind === 'number' && isFraction(dot, tokens.at(at + 1)),
  );
  const inVotes = new Set(dots.length > 0 ? votesIn(tokens).flat() : []);
  dots = dots.filter((dot) => !inVotes.has(dot));
  if (dots.length === 0) return undefined;
  const number = { start: dots[0].start - 1, end: dots[0].end + 1 };
  // Unlike #, this sign needs no space before it.
  const commented = written(phrase, statement.syntax).replace(/^/gm, '// ');
  return warningAt(
    number,
    'ambiguous',
    `${cited(phrase, number)} is read as two constants with “and” between them, but may be a number. A formula has no numbers: write & for “and”, or make this a probability statement or a comment.`,
    [
      ...probabilityFixes(statement.syntax.text),
      {
        title: 'Make it a comment',
        edits: [replacement(statement.syntax, commented)],
      },
      { title: 'Read the point as and', edits: dots.map((dot) => replacement(dot, ' & ')) },
    ],
  );
}

/** Numbers that touch across separators, as in `1,000,000`, where `isJoint` says so of a separator. */
function joinedNumbers(vote: readonly Token[], isJoint: (sign: Token, digits: Token) => boolean): Span[] {
  const spans: Span[] = [];
  for (let at = 1; at + 1 < vote.length; at++) {
    const [before, sign, digits] = vote.slice(at - 1, at + 2);
    if (sign.gap !== 'none' || digits.gap !== 'none' || !isJoint(sign, digits)) continue;
    const first = spans.at(-1)?.end === before.end ? spans.pop() : undefined;
    spans.push(spanning(first ?? before, digits));
  }
  return spans;
}

function commasInNumbers(phrase: Phrase, vote: readonly Token[]): Problem | undefined {
  const isSpaced = vote.some((token, at) => at > 0 && vote[at - 1].kind === 'comma' && token.gap !== 'none');
  const numbers = joinedNumbers(
    vote,
    ({ kind }, { text }) => kind === 'comma' && (isSpaced || /^0\d/.test(text)),
  );
  const all = (pattern: RegExp): boolean => numbers.every((span) => pattern.test(written(phrase, span)));
  const rewritten = (comma: string): Edit[] =>
    numbers.map((span) => replacement(span, written(phrase, span).replaceAll(',', comma)));
  const areThousands = all(/^[1-9]\d{0,2}(?:,\d{3})+$/);
  if (numbers.length === 0 || !(areThousands || all(/^\d+,\d+$/))) return undefined;
  return warningAt(
    numbers[0],
    'ambiguous',
    `${cited(phrase, numbers[0])} is read as separate weights, but may be one number. Write a number without commas, or put a space after each comma.`,
    [
      areThousands
        ? { title: 'Read as thousands', edits: rewritten('') }
        : { title: 'Read as decimals', edits: rewritten('.') },
      { title: 'Read as separate weights', edits: rewritten(', ') },
    ],
  );
}

function pointsInNumbers(phrase: Phrase, vote: readonly Token[]): Problem | undefined {
  const numbers = joinedNumbers(vote, ({ text }) => text === '.');
  const isGrouped = (span: Span): boolean => /^[1-9]\d{0,2}\.\d{3}$/.test(written(phrase, span));
  // If every number has its point, both readings are the same function.
  const hasWholeNumbers = vote.filter(({ kind }) => kind === 'number').length > 2 * numbers.length;
  if (numbers.length === 0 || !numbers.every(isGrouped) || !hasWholeNumbers) return undefined;
  const rewritten = (change: (number: string) => string): Edit[] =>
    numbers.map((span) => replacement(span, change(written(phrase, span))));
  return warningAt(
    numbers[0],
    'ambiguous',
    `${cited(phrase, numbers[0])} is read as a decimal, but its point may mark thousands. Remove the point, or add a fourth decimal place.`,
    [
      { title: 'Read as thousands', edits: rewritten((number) => number.replace('.', '')) },
      { title: 'Read as decimals', edits: rewritten((number) => `${number}0`) },
    ],
  );
}

/** `[1200; 1,000, 400]` and `[1.200; 1.000, 400]`. Declared variables vouch for the number of weights. */
export function groupedDigits(phrase: Phrase): Problem | undefined {
  for (const vote of votesIn(phrase.tokens)) {
    const warning =
      pointsInNumbers(phrase, vote) ?? (phrase.isOpen ? commasInNumbers(phrase, vote) : undefined);
    if (warning) return warning;
  }
  return undefined;
}
