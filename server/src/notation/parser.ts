import { attempt } from '../text/mistake';
import { isError, type Problem, type Span } from '../text/problem';
import { Cursor } from './cursor';
import { ExpressionParser } from './expression-parser';
import { headerTokens, parseHeader } from './header-parser';
import { startsGateCall, withKeywords } from './keywords';
import { isBinary, isLetterV, isName, startsLine, tokenAfter, type Token } from './lexer';
import { spanning, type Statement, type VariableList } from './syntax';
import { parseVector } from './vector-parser';

type Body = Pick<Statement, 'body' | 'runs' | 'withVAsOr'>;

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

class Parser {
  /** A bracket was left open as far as this offset, so no later statement before it need look that far again. */
  private unclosedUntil = 0;
  private readonly listsByText = new Map<string, VariableList>();

  constructor(
    private readonly text: string,
    private readonly isDefined: (name: string) => boolean,
  ) {}

  statements(): Statement[] {
    const statements: Statement[] = [];
    for (let first = tokenAfter(this.text, 0); first.kind !== 'end';) {
      const statement = this.statement(first);
      statements.push(statement);
      first = tokenAfter(this.text, statement.end);
    }
    return statements;
  }

  private statement(first: Token): Statement {
    const { text } = this;
    const tokens = headerTokens(text, first) ?? [];
    const bodyIndex = tokens.length;
    const kind = first.kind === 'assert' ? 'assertion' : 'definition';
    const isNamed = kind === 'definition' && bodyIndex > 0;
    const problems: Problem[] = [];
    const header = tokens.at(0)?.kind === 'assign' ? tokens.slice(1) : tokens;
    const variables = isNamed ? attempt(problems, () => this.variableList(header)) : undefined;

    const start = bodyIndex > 0 ? tokenAfter(text, tokens[bodyIndex - 1].end) : first;
    const namesVariable = start.kind === 'quoted' && variables?.names.has(start.text);
    const scanned =
      kind === 'assertion' || namesVariable ? undefined : parseVector(text, start.start, isNamed);
    let body: Body;
    if (scanned) {
      const { vector, problem } = scanned;
      tokens.push({ ...start, kind: 'vector', end: vector.end, text: '' });
      if (problem) problems.push(problem);
      body = { body: problem && isError(problem) ? undefined : vector, runs: [] };
    } else {
      this.collectFormula(tokens, start, variables);
      const scope = { declared: variables?.names, isDefined: this.isDefined };
      for (const token of withKeywords(tokens.splice(bodyIndex), scope)) tokens.push(token);
      body = parseFormula(tokens, bodyIndex, problems);
    }
    const name = isNamed && isName(header[0]) ? header[0] : undefined;
    return {
      kind,
      ...spanning(first, tokens[tokens.length - 1]),
      tokens,
      bodyIndex,
      name,
      variables,
      ...body,
      problems,
    };
  }

  /** Definitions often repeat one list, and `x1..x10000` is short to write but long to expand. */
  private variableList(header: readonly Token[]): VariableList | undefined {
    const [name, opener] = header;
    const written = this.text.slice(opener.start, header[header.length - 2].end);
    const known = isName(name) ? this.listsByText.get(written) : undefined;
    if (!known) {
      const list = parseHeader(header);
      if (list) this.listsByText.set(written, list);
      return list;
    }
    const shift = opener.start - known.start;
    const moved = <T extends Span>(span: T): T => ({
      ...span,
      start: span.start + shift,
      end: span.end + shift,
    });
    return { ...moved(known), items: known.items.map(moved) };
  }

  /** Adds the tokens of a formula, over as many lines as it goes on. */
  private collectFormula(tokens: Token[], start: Token, declared?: VariableList): void {
    const joins = (token: Token): boolean =>
      isBinary(token) || (isLetterV(token) && declared?.names.has(token.text) === false);
    let depth = 0;
    let firstBlank: number | undefined;
    for (let token = start; token.kind !== 'end'; token = tokenAfter(this.text, token.end)) {
      const last = tokens.at(-1);
      if (last && startsLine(token)) {
        const isUnfinished = depth > 0 || last.kind === 'define' || last.kind === 'assert' || joins(last);
        const goesOn = isUnfinished || (joins(token) && !startsGateCall(this.text, token));
        if (!goesOn || headerTokens(this.text, token)) break;
        if (depth > 0 && token.gap === 'blank') {
          if (token.start < this.unclosedUntil) break;
          firstBlank ??= tokens.length;
        }
      }
      if (token.kind === 'open') depth++;
      if (token.kind === 'close' && depth > 0 && --depth === 0) firstBlank = undefined;
      tokens.push(token);
    }
    // A bracket that is never closed must not swallow the bare lines below it.
    if (firstBlank === undefined) return;
    this.unclosedUntil = tokens[tokens.length - 1].end;
    tokens.length = firstBlank;
  }
}

/** Parsing never fails: a statement with a mistake keeps its tokens, and has a problem in place of a body. */
export function parse(text: string): Statement[] {
  const keywords = new Set<string>();
  const statements = new Parser(text, (word) => (keywords.add(word), false)).statements();
  // Definitions come in any order, so only now can it be seen that one has the name of a gate, such as `maj`.
  const defined = new Set(
    statements.flatMap(({ name }) => (name && keywords.has(name.text) ? name.text : [])),
  );
  return defined.size === 0 ? statements : new Parser(text, (word) => defined.has(word)).statements();
}
