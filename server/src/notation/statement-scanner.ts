import { attempt } from '../text/mistake';
import { moved, movedProblem, type Problem } from '../text/problem';
import { valueTokens } from './directive-scanner';
import { headerTokens, parseHeader } from './header-parser';
import { startsGateCall } from './keywords';
import { isBinary, isLetterV, isName, matchAt, startsLine, type Gap, type Token } from './lexer';
import { Scanner } from './scanner';
import type { ScannedStatement, VariableList, Vector } from './syntax';
import { parseVector } from './vector-parser';

/** Where a statement stands in one version of its file. */
export interface Placement {
  readonly statement: ScannedStatement;
  readonly start: number;
  /** What lies between it and the statement above. */
  readonly gap: Gap;
  /** An edit below the line of this offset cannot change how the statement is scanned. */
  readonly reach: number;
  /** A bracket here or above was left open as far as this offset, so no later statement need look that far again. */
  readonly unclosedUntil: number;
}

const DOUBTFUL_TRAILER = /\u00a0|[ \t]+#[\d(][^\r\n]*/y;

/** V8 copies a shorter slice. */
const MIN_SLICE_LENGTH = 13;

/** A copy. As a slice, each statement would keep alive the whole file as it was when it was last edited. */
const detached = (text: string): string => (text.length < MIN_SLICE_LENGTH ? text : ` ${text}`.slice(1));

/** Nothing stands before a statement's own first token. */
function ownToken({ kind, start, end, text, gap }: Token, origin: number): Token {
  return {
    kind,
    start: start - origin,
    end: end - origin,
    text: detached(text),
    gap: start === origin ? 'blank' : gap,
  };
}

function ownVector(vector: Vector, origin: number): Vector {
  const runs = vector.runs.map((run) => moved(run, -origin));
  return { ...moved(vector, -origin), bits: detached(vector.bits), runs };
}

/** Finds where each statement ends. That takes its header, but nothing that other statements define. */
export class StatementScanner {
  private readonly scanner: Scanner;
  private readonly listsByText = new Map<string, VariableList>();

  constructor(
    private readonly text: string,
    private unclosedUntil: number,
  ) {
    this.scanner = new Scanner(text);
  }

  /** The statement that starts with `first`, and the token after it. */
  scan(first: Token): { placement: Placement; next: Token } {
    const { scanner } = this;
    const origin = first.start;
    scanner.reach = first.end;
    const header = headerTokens(scanner, first) ?? [];
    const own = (token: Token): Token => ownToken(token, origin);
    const ownHeader = header.map(own);
    const bodyIndex = header.length;
    const keyword = header.at(0)?.kind;
    const isNamed = keyword !== undefined && keyword !== 'assert' && keyword !== 'directive';
    const problems: Problem[] = [];
    const named = keyword === 'assign' ? ownHeader.slice(1) : ownHeader;
    const variables = isNamed ? attempt(problems, () => this.variableList(named, origin)) : undefined;

    const { body, scanned } =
      keyword === 'directive'
        ? { body: valueTokens(scanner, header[bodyIndex - 1].end) }
        : this.body(first, header, variables);
    if (scanned?.problem) problems.push(movedProblem(scanned.problem, -origin));
    const tokens = ownHeader.concat(body.map(own));

    const end = origin + tokens[tokens.length - 1].end;
    const statement: ScannedStatement = {
      text: detached(this.text.slice(origin, end)),
      trailer: detached(matchAt(DOUBTFUL_TRAILER, this.text, end)?.[0] ?? ''),
      tokens,
      bodyIndex,
      name: isNamed && isName(named[0]) ? named[0] : undefined,
      variables,
      vector: scanned && ownVector(scanned.vector, origin),
      problems,
    };
    const next = scanner.tokenAfter(end);
    const { unclosedUntil } = this;
    return {
      placement: { statement, start: origin, gap: first.gap, reach: scanner.reach, unclosedUntil },
      next,
    };
  }

  /** A vector is one token. */
  private body(
    first: Token,
    header: readonly Token[],
    variables: VariableList | undefined,
  ): { body: Token[]; scanned?: ReturnType<typeof parseVector> } {
    const { scanner } = this;
    const last = header.at(-1);
    const start = last ? scanner.tokenAfter(last.end) : first;
    const namesVariable = start.kind === 'quoted' && variables?.names.has(start.text);
    const scanned =
      first.kind === 'assert' || namesVariable
        ? undefined
        : parseVector(scanner, start.start, last !== undefined);
    if (!scanned) return { body: this.formulaTokens(last, start, variables) };
    return { body: [{ ...start, kind: 'vector', end: scanned.vector.end, text: '' }], scanned };
  }

  /** Definitions often repeat one list, and `x1..x10000` is short to write but long to expand. */
  private variableList(header: readonly Token[], origin: number): VariableList | undefined {
    const [name, opener] = header;
    const written = this.text.slice(origin + opener.start, origin + header[header.length - 2].end);
    const known = isName(name) ? this.listsByText.get(written) : undefined;
    if (!known) {
      const list = parseHeader(header);
      if (list) this.listsByText.set(written, list);
      return list;
    }
    const shift = opener.start - known.start;
    return { ...moved(known, shift), items: known.items.map((item) => moved(item, shift)) };
  }

  /** The tokens of a formula, over as many lines as it goes on. */
  private formulaTokens(before: Token | undefined, start: Token, declared?: VariableList): Token[] {
    const { scanner } = this;
    const joins = (token: Token): boolean =>
      isBinary(token) || (isLetterV(token) && declared?.names.has(token.text) === false);
    const tokens: Token[] = [];
    let depth = 0;
    let firstBlank: number | undefined;
    for (let token = start; token.kind !== 'end'; token = scanner.tokenAfter(token.end)) {
      const last = tokens.at(-1) ?? before;
      if (last && startsLine(token)) {
        const isUnfinished = depth > 0 || last.kind === 'define' || last.kind === 'assert' || joins(last);
        const goesOn = isUnfinished || (joins(token) && !startsGateCall(scanner, token));
        if (!goesOn || headerTokens(scanner, token)) break;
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
    if (firstBlank === undefined) return tokens;
    this.unclosedUntil = tokens[tokens.length - 1].end;
    return tokens.slice(0, firstBlank);
  }
}
