import { attempt } from '../text/mistake';
import { isError, type Problem } from '../text/problem';
import { Cursor } from './cursor';
import { parseDirective } from './directive-parser';
import { ExpressionParser } from './expression-parser';
import { withKeywords } from './keywords';
import type { Token } from './lexer';
import { splitStatements } from './placements';
import type { ScannedStatement, Statement } from './syntax';

type Body = Pick<Statement, 'body' | 'runs' | 'withVAsOr' | 'directive'>;

const KINDS: Partial<Record<Token['kind'], Statement['kind']>> = {
  assert: 'assertion',
  directive: 'directive',
};

function parseFormula(tokens: readonly Token[], bodyIndex: number, problems: Problem[]): Body {
  const isAssertion = tokens[0].kind === 'assert';
  const parser = new ExpressionParser(new Cursor(tokens, bodyIndex), false);
  const ownProblems: Problem[] = [];
  const body = attempt(ownProblems, () => parser.statementBody(isAssertion));
  if (parser.letterVs.length > 0) {
    const other = new ExpressionParser(new Cursor(tokens, bodyIndex), true);
    const otherBody = attempt([], () => other.statementBody(isAssertion));
    if (otherBody) {
      problems.push(...other.problems);
      return { body, runs: other.runs, withVAsOr: { body: otherBody, signs: other.letterVs } };
    }
  }
  for (const problem of [...parser.problems, ...ownProblems]) problems.push(problem);
  return { body, runs: parser.runs };
}

/** Parsing never fails: a statement with a mistake keeps its tokens, and has a problem in place of a body. */
export function parseStatement(scanned: ScannedStatement, isDefined: (name: string) => boolean): Statement {
  const { text, trailer, bodyIndex, name, variables, vector } = scanned;
  const problems = [...scanned.problems];
  const gateWords: string[] = [];
  let { tokens } = scanned;
  let parsed: Body;
  const kind = KINDS[tokens[0].kind] ?? 'definition';
  if (kind === 'directive') {
    parsed = { directive: parseDirective(scanned, problems), runs: [] };
  } else if (vector) {
    const isBroken = problems.some((problem) => isError(problem) && problem.start >= vector.start);
    parsed = { body: isBroken ? undefined : vector, runs: [] };
  } else {
    const scope = {
      declared: variables?.names,
      isDefined: (word: string) => (gateWords.push(word), isDefined(word)),
    };
    const marked = withKeywords(tokens.slice(bodyIndex), scope);
    // Most statements have no keyword to mark, and then need no second list of tokens.
    if (marked.some((token, at) => token !== tokens[bodyIndex + at]))
      tokens = tokens.slice(0, bodyIndex).concat(marked);
    parsed = parseFormula(tokens, bodyIndex, problems);
  }
  return {
    kind,
    text,
    trailer,
    start: 0,
    end: text.length,
    tokens,
    bodyIndex,
    name,
    variables,
    gateWords,
    body: parsed.body,
    directive: parsed.directive,
    runs: parsed.runs,
    withVAsOr: parsed.withVAsOr,
    problems,
  };
}

/** The statements of a scrap of text, for a look at whether it parses. */
export function parseScrap(text: string, isDefined: (name: string) => boolean = () => false): Statement[] {
  return splitStatements(text).placements.map(({ statement }) => parseStatement(statement, isDefined));
}
