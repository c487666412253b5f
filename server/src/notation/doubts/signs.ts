// Signs that mean something else in other hands.
import { replacement, warningAt, type Edit, type Problem, type Span } from '../../text/problem';
import { endsOperand, isBinary, isDot, startsLine, type Token } from '../lexer';
import { parseScrap } from '../parser';
import { cited, written, type Phrase } from './phrase';

/** With the spaces around the token at `at`, which are what tells its readings apart. */
function withSpaces(tokens: readonly Token[], at: number): Span {
  const [before, token, after] = tokens.slice(at - 1, at + 2);
  return {
    start: startsLine(token) ? token.start : before.end,
    end: startsLine(after) ? token.end : after.start,
  };
}

/** `p ~ q`: equivalence in many books. `a ~b` is a product, and so is `a~b` where `~` also stands for *not*. */
export function infixTilde({ tokens }: Phrase): Problem | undefined {
  const isTilde = ({ kind, text }: Token): boolean => kind === 'not' && (text === '~' || text === '∼');
  if (!tokens.some(isTilde)) return undefined;
  const tildes = tokens.flatMap((token, at) => (isTilde(token) ? at : []));
  const between = tildes.filter((at) => at > 0 && endsOperand(tokens[at - 1]));
  const infix = between.filter((at) => {
    if (tokens[at].gap !== 'none') return tokens[at + 1].gap !== 'none';
    return (
      between.length === tildes.length || tokens.some(({ kind }) => kind === 'and' || kind === 'implies')
    );
  });
  if (infix.length === 0) return undefined;
  const rewritten = (sign: string): Edit[] => infix.map((at) => replacement(withSpaces(tokens, at), sign));
  return warningAt(
    tokens[infix[0]],
    'ambiguous',
    'Between two operands “~” is read as “and not”, but may be equivalence. Write <-> or & ~.',
    [
      { title: 'Read as equivalence', edits: rewritten(' <-> ') },
      { title: 'Read as and not', edits: rewritten(' & ~') },
    ],
  );
}

/** A point that ends a line joins it to the next, though the formula has no other. */
export function fullStop({ tokens }: Phrase): Problem | undefined {
  const dots = tokens.filter(isDot);
  let depth = 0;
  const stops = tokens.filter((token, at) => {
    depth += Number(token.kind === 'open') - Number(token.kind === 'close');
    return depth === 0 && isDot(token) && token.gap === 'none' && startsLine(tokens[at + 1]);
  });
  if (stops.length === 0 || stops.length < dots.length) return undefined;
  return warningAt(
    stops[0],
    'ambiguous',
    'This point is read as “and”, and joins the next line, but may be a full stop. Write ; to end the formula, or & to go on.',
    [
      { title: 'Read as a full stop', edits: stops.map((dot) => replacement(dot, ';')) },
      { title: 'Read as and', edits: stops.map((dot) => replacement(dot, ' &')) },
    ],
  );
}

/** `"a & b | c"`, copied from a program with its quotes. */
export function quotedFormula(phrase: Phrase): Problem | undefined {
  const { tokens, isOpen, statement } = phrase;
  const [name] = tokens;
  const isWholeBody = tokens.every((token) => token === name || token.kind === 'semicolon');
  if (!isOpen || name.kind !== 'quoted' || !isWholeBody || statement.references[0].target) return undefined;
  const inner = parseScrap(name.text).at(0);
  const isOperator = (token: Token): boolean =>
    (isBinary(token) && !isDot(token)) || ['not', 'gate', 'builtin'].includes(token.kind);
  const isFormula = inner?.bodyIndex === 0 && inner.problems.every(({ code }) => code === 'ambiguous');
  if (!isFormula || !inner.tokens.some(isOperator)) return undefined;
  return warningAt(
    name,
    'ambiguous',
    `${cited(phrase, name)} is read as the name of one variable, but may be a formula. Remove the quotes, or put brackets around them.`,
    [
      { title: 'Read as a formula', edits: [replacement(name, name.text)] },
      { title: 'Read as one variable', edits: [replacement(name, `(${written(phrase, name)})`)] },
    ],
  );
}
