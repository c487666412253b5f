// A poset as text: chains such as `a < b < c` or `c > b`, and lone names, or else two columns. `#` starts a comment.
import { closeOrder, type Poset } from '../core/generation/poset';
import { fail, Mistake } from '../text/mistake';
import type { Problem, Span } from '../text/problem';
import { grouped, shortened } from '../text/wording';
import { linesOf, matchesIn, quoted, tidy, type Piece } from './scanning';

/** The matrix of this many takes 12 MB. */
const MAX_ELEMENTS = 10_000;
const COMMENT = /(?:^|\s)(?:#|\/\/).*/;
const TOKEN = /[<>]=?|[≤≥]|[^\s<>≤≥]+/g;
/** A name in a column may hold separators inside its quotes or brackets. */
const CELL = /"[^"]*"|(?:\([^)]*\)|\{[^}]*\}|\[[^\]]*\]|[^,;\t"])+/g;
const HEADER_WORD =
  /^(?:from|to|source|target|lower|upper|parent|child|below|above|smaller|larger|less|greater|before|after|predecessor|successor)$/i;
const EXAMPLE = 'Write a chain, a < b < c, or a lone name.';

export interface NamedPoset {
  /** In the order in which the file first has them. */
  readonly names: readonly string[];
  readonly poset: Poset;
}

class Relations {
  readonly elements = new Map<string, number>();
  /** For each element, those that the file puts above it, and where. */
  readonly uppers: Map<number, Span>[] = [];

  readChain(line: Piece): void {
    const tokens = [...matchesIn({ ...line, text: line.text.replace(COMMENT, '') }, TOKEN)];
    let previous = 0;
    for (let at = 0; at < tokens.length; at += 2) {
      const element = this.elementOf(tokens[at]);
      if (at > 0) {
        const [lower, upper] = tokens[at - 1].text === '<' ? [previous, element] : [element, previous];
        this.uppers[lower].set(upper, tokens[at - 1]);
      }
      previous = element;
      const sign = tokens.at(at + 1);
      if (!sign) return;
      if (sign.text !== '<' && sign.text !== '>') {
        fail(sign, 'syntax', `Expected < or >, but found ${quoted(sign.text)}. ${EXAMPLE}`);
      }
      if (at + 2 === tokens.length) fail(sign, 'syntax', `A name must follow ${sign.text}. ${EXAMPLE}`);
    }
  }

  /** A lower element and an upper one, or a lone name. */
  readPair(cells: readonly Piece[]): void {
    const extra = cells.at(2);
    if (extra) fail(extra, 'syntax', `A row has two columns, for a < b. ${EXAMPLE}`);
    const [lower, upper] = cells.map((cell) => this.elementOf(cell));
    if (cells.length === 2) this.uppers[lower].set(upper, cells[1]);
  }

  private elementOf(token: Piece): number {
    const name = tidy(token.text);
    if (/^(?:[<>≤≥]|$)/.test(name) || /\p{Cc}/u.test(token.text)) {
      fail(token, 'syntax', `Expected a name, but found ${quoted(token.text)}. ${EXAMPLE}`);
    }
    const known = this.elements.get(name);
    if (known !== undefined) return known;
    if (this.elements.size === MAX_ELEMENTS) {
      fail(token, 'limit', `A poset may have ${grouped(MAX_ELEMENTS)} elements, and this one has more.`);
    }
    this.elements.set(name, this.elements.size);
    return this.uppers.push(new Map()) - 1;
  }
}

function cellsOf(line: Piece): Piece[] {
  return [...matchesIn({ ...line, text: line.text.replace(COMMENT, '') }, CELL)]
    .map((cell) => ({ ...cell, text: cell.text.trim().replace(/^"(.*)"$/, '$1') }))
    .filter(({ text }) => text !== '');
}

/** A first row whose names do not come again may be a header. */
function withoutHeader(rows: readonly Piece[][]): readonly Piece[][] {
  const [first, ...rest] = rows;
  const later = new Set(rest.flat().map(({ text }) => text));
  if (first.length < 2 || rest.length === 0 || first.some(({ text }) => later.has(text))) return rows;
  if (first.every(({ text }) => HEADER_WORD.test(text))) return rest;
  const isUnlikeTheRest =
    first.every(({ text }) => /\p{L}{2}/u.test(text)) ||
    [...later].every((name) => /^\d+$/.test(name) && !/^\d+$/.test(first[0].text));
  if (!isUnlikeTheRest) return rows;
  const relation = quoted(first.map(({ text }) => text).join(' < '));
  fail(
    first[0],
    'ambiguous',
    `This row is a header, or ${relation}. Delete it, or put the header "lower,upper" above it.`,
  );
}

function readRelations(text: string): Relations {
  const relations = new Relations();
  const lines = [...linesOf(text)];
  const hasSigns = lines.some((line) => /[<>≤≥]/.test(line.text.replace(COMMENT, '')));
  const rows = hasSigns ? [] : lines.map(cellsOf).filter((cells) => cells.length > 0);
  if (rows.some((cells) => cells.length > 1))
    for (const cells of withoutHeader(rows)) relations.readPair(cells);
  else for (const line of lines) relations.readChain(line);
  return relations;
}

/** The poset, or the first mistake in the text. */
export function readPoset(text: string): NamedPoset | Problem {
  try {
    const relations = readRelations(text);
    const names = [...relations.elements.keys()];
    const order = closeOrder(relations.uppers.map((uppers) => [...uppers.keys()]));
    if ('poset' in order) return { names, poset: order.poset };
    const [lower, upper] = order.cycle.slice(-2);
    const chain = shortened(order.cycle.map((element) => names[element]).join(' < '), 300);
    const span = relations.uppers[lower].get(upper) ?? { start: 0, end: 0 };
    return fail(span, 'cycle', `A poset has no cycle, but here ${chain}. Remove one of these relations.`);
  } catch (error) {
    if (error instanceof Mistake) return error.problem;
    throw error;
  }
}
