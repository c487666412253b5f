// Operators of other notations.
import { replacement, type Edit } from '../../text/problem';
import { endsOperand, isName, startsOperand, type Token } from '../lexer';
import { quoteName } from '../names';
import { replacing, type Repair, type StatementText } from './source';

const FOREIGN_SIGNS: Readonly<Record<string, string>> = {
  '⊃': '->',
  '-->': '->',
  '==>': '->',
  '<-->': '<->',
  '<==>': '<->',
  '!=': ' xor ',
  '≠': ' xor ',
  '==': '<->',
  '≡': '<->',
  '⊙': '<->',
};

function foreignSigns(source: StatementText): Edit[] {
  const signs = new RegExp(Object.keys(FOREIGN_SIGNS).join('|'), 'g');
  const edits = replacing(signs, ([sign]) => FOREIGN_SIGNS[sign])(source);
  const isComparison = ({ start }: Edit): boolean =>
    /^(?:==(?!>)|≡)/.test(source.text.slice(start, start + 3));
  return source.tokens[0].kind === 'assert' ? edits.filter((edit) => !isComparison(edit)) : edits;
}

/** The place of the last token, in the direction `step`, of the operands and shifts that start at `from`. */
function operandEdge(tokens: readonly Token[], from: number, step: 1 | -1): number {
  let at = from;
  for (let depth = 0; at >= 0 && at < tokens.length; at += step) {
    const token = tokens[at];
    depth += step * (Number(token.kind === 'open') - Number(token.kind === 'close'));
    const isPart = isName(token) || ['open', 'close', 'not', 'true', 'false', 'number'].includes(token.kind);
    // Shifts group to the left.
    if (depth < 0 || (depth === 0 && !isPart && !(step < 0 && token.text === '>'))) break;
  }
  return at - step;
}

/** SymPy's `a >> b`. In Python it binds tighter than & and |, and `->` does not. */
function shifts({ tokens }: StatementText): Edit[] {
  return tokens.flatMap((token, at) => {
    const second = tokens.at(at + 1);
    if (token.text !== '>' || token.kind !== 'stray' || second?.text !== '>' || second.gap !== 'none')
      return [];
    const [first, last] = [operandEdge(tokens, at - 1, -1), operandEdge(tokens, at + 2, 1)];
    const arrow = replacement({ start: token.start, end: second.end }, '->');
    const isBounded = (place: number): boolean =>
      place < 0 ||
      place >= tokens.length ||
      ['define', 'open', 'close', 'comma'].includes(tokens[place].kind);
    if (first >= at || last <= at + 1 || (isBounded(first - 1) && isBounded(last + 1))) return [arrow];
    const [{ start }, { end }] = [tokens[first], tokens[last]];
    return [{ start, end: start, text: '(' }, arrow, { start: end, end, text: ')' }];
  });
}

/** `-a` and `/a`. */
function foreignNots({ tokens }: StatementText): Edit[] {
  const isPrefix = (token: Token, at: number): boolean =>
    token.kind === 'stray' &&
    '-−/'.includes(token.text) &&
    (at === 0 || !endsOperand(tokens[at - 1])) &&
    at + 1 < tokens.length &&
    startsOperand(tokens[at + 1]) &&
    tokens[at + 1].kind !== 'number';
  return tokens.filter(isPrefix).map((token) => replacement(token, '!'));
}

export const SIGN_REPAIRS: readonly Repair[] = [
  { title: 'Write the operators of this notation', editsFor: foreignSigns },
  { title: 'Write -> for >>', editsFor: shifts },
  { title: 'Write ! for not', editsFor: foreignNots },
  {
    title: 'Straighten the quotes',
    editsFor: replacing(/[“„]([^“”"\r\n]+)[”“]/g, ([, name]) => quoteName(name)),
  },
];
