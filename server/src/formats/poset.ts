// A poset as text: chains such as `a < b < c` or `c > b`, and lone names. `#` starts a comment.
import { closeOrder, type Poset } from '../core/generation/poset';
import type { Problem, Span } from '../text/problem';
import { grouped, shortened } from '../text/wording';
import { Damage, fail } from './damage';
import { linesOf, matchesIn, quoted, tidy, type Piece } from './scanning';

/** The matrix of this many takes 12 MB. */
const MAX_ELEMENTS = 10_000;
const COMMENT = /(?:^|\s)(?:#|\/\/).*/;
const TOKEN = /[<>]=?|[≤≥]|[^\s<>≤≥]+/g;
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

/** The poset, or the first mistake in the text. */
export function readPoset(text: string): NamedPoset | Problem {
  try {
    const relations = new Relations();
    for (const line of linesOf(text)) relations.readChain(line);
    const names = [...relations.elements.keys()];
    const order = closeOrder(relations.uppers.map((uppers) => [...uppers.keys()]));
    if ('poset' in order) return { names, poset: order.poset };
    const [lower, upper] = order.cycle.slice(-2);
    const chain = shortened(order.cycle.map((element) => names[element]).join(' < '), 300);
    const span = relations.uppers[lower].get(upper) ?? { start: 0, end: 0 };
    return fail(span, 'cycle', `A poset has no cycle, but here ${chain}. Remove one of these relations.`);
  } catch (error) {
    if (error instanceof Damage) return error.problem;
    throw error;
  }
}
