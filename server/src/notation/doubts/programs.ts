// What a formula brings along from a program, a hardware description or a spreadsheet.
import { replacement, warningAt, type Problem } from '../../text/problem';
import { startsOperand, type Token } from '../lexer';
import { ASSIGNERS, CODE_WORDS } from '../operators';
import { isWordy } from './paths';
import { cited, quoting, written, type Phrase } from './phrase';

/** `assign #1 y = …`, where all from the # on is a comment. */
const DELAY = /[ \t]+#(?:\d[\d.]*|\([^()\r\n]*\))(?=[ \t]*[\w[\]]+[ \t]*=)/y;

/** `return a and b`, `wire t;`. */
export function codeWords(phrase: Phrase): Problem | undefined {
  const { tokens, newWords, text } = phrase;
  const [first, next] = [tokens[0], tokens.at(1)];
  if (!newWords.has(first) || !(CODE_WORDS.includes(first.text) || ASSIGNERS.includes(first.text)))
    return undefined;
  DELAY.lastIndex = first.end;
  const isDelayed = DELAY.test(text);
  if (!isDelayed && !(next && startsOperand(next) && next.gap !== 'none')) return undefined;
  const removal = isDelayed
    ? { title: 'Remove the delay', edits: [replacement({ start: first.end, end: DELAY.lastIndex }, '')] }
    : {
        title: `Remove ${first.text}`,
        edits: [replacement({ start: first.start, end: next?.start ?? first.end }, '')],
      };
  const advice = isDelayed
    ? 'and its delay starts a comment. Remove the delay'
    : 'but may be left over from a program. Remove it';
  return warningAt(
    first,
    'ambiguous',
    `${cited(phrase, first)} is read as a variable, ${advice}, or put the word in double quotes.`,
    [removal, { title: 'Read as a variable', edits: [quoting(first)] }],
  );
}

/** `and(y, a, b);`: a gate of Verilog names its output first. */
export function gatePrimitive(phrase: Phrase): Problem | undefined {
  const { tokens, statement } = phrase;
  if (tokens[0].kind !== 'gate' || statement.syntax.name || tokens.length < 9) return undefined;
  const [gate, , output, comma, input] = tokens;
  const last = tokens[tokens.length - 1];
  const isPrimitive = /^(?:n?and|[nx]?or|xnor)$/.test(written(phrase, gate)) && last.text === ';';
  if (!isPrimitive || output.kind !== 'word' || comma.kind !== 'comma') return undefined;
  const definition = `${written(phrase, output)} = ${gate.text}(`;
  return warningAt(
    output,
    'ambiguous',
    `${cited(phrase, output)} is read as an input, but in Verilog it is the output. Write ${definition}…), or remove the “;”.`,
    [
      {
        title: 'Read it as the output',
        edits: [replacement({ start: gate.start, end: input.start }, definition)],
      },
      { title: 'Read it as an input', edits: [replacement(last, '')] },
    ],
  );
}

/** `IF(a, "Yes", "No")`. */
export function quotedConstants(phrase: Phrase): Problem | undefined {
  const { tokens, isOpen } = phrase;
  if (!isOpen || !tokens.some(({ kind, text }) => kind === 'gate' && text === 'ite')) return undefined;
  const quoted = (pattern: RegExp): Token[] =>
    tokens.filter(({ kind, text }) => kind === 'quoted' && pattern.test(text));
  const [ones, zeros] = [quoted(/^(?:1|yes|y|true|ok|pass|on)$/i), quoted(/^(?:0|no|n|false|fail|off)$/i)];
  if (ones.length === 0 || zeros.length === 0) return undefined;
  const constants = [
    ...ones.map((one) => replacement(one, '1')),
    ...zeros.map((zero) => replacement(zero, '0')),
  ];
  return warningAt(
    ones[0],
    'ambiguous',
    `${cited(phrase, ones[0])} is read as a variable, but may be a value. Write 1 and 0, or declare the variables.`,
    [{ title: 'Read as constants', edits: constants }],
  );
}

const NEGATION = /^(?:neg|negate|inv|invert|comp|compl|complement)$/i;
const TRANSFORM = /^(?:(?:full)?simplify\w*|to_[a-z]nf|boolean[A-Z]\w+|boole?|expr|sympify|int)$/i;

/** `simplify(a & b)` and `INV(a | b)`: a call of what is no definition is a product. */
export function wrappingCall(phrase: Phrase): Problem | undefined {
  const { tokens, newWords } = phrase;
  const opensAt = (at: number): boolean => tokens.at(at)?.kind === 'open' && tokens[at].gap === 'none';
  const callees = tokens.filter((word, at) => opensAt(at + 1) && newWords.has(word) && isWordy(word));
  // A word with one name in its brackets is more likely a name itself.
  const isKnown = ({ text }: Token): boolean => NEGATION.test(text) || TRANSFORM.test(text);
  const wraps = (word: Token): boolean =>
    /^[([][^()[\]]*?(?:[&∧(]|\band\b)/.test(phrase.text.slice(word.end, word.end + 200));
  const doubtful = callees.filter((word) => isKnown(word) || wraps(word));
  if (doubtful.length === 0) return undefined;
  return warningAt(
    doubtful[0],
    'ambiguous',
    `${cited(phrase, doubtful[0])} is no definition, so it is read as a variable beside a bracket. Define it, remove it, or put & after it.`,
    [
      {
        title: doubtful.some(({ text }) => NEGATION.test(text)) ? 'Read as not' : 'Remove the call',
        edits: doubtful.map((word) => replacement(word, NEGATION.test(word.text) ? '!' : '')),
      },
      {
        title: 'Read as a product',
        edits: doubtful.map((word) => replacement(word, `${quoting(word).text} & `)),
      },
    ],
  );
}
