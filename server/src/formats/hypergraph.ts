// Hypergraphs as the Hypergraph Dualization Repository of Murakami and Uno has them: one edge a line, as numbers.
import { and, or, variable, type Formula } from '../core/formula';
import { warningAt } from '../text/problem';
import { checkVariableCount, fail, type Findings } from './damage';
import type { Contents } from './reader';
import { linesOf, matchesIn, quoted, type Piece } from './scanning';

const ZERO = 0x30;
const SPACE = 0x20;
const SEPARATOR = /[\s,;\u200b]/;
const COMMENT = /^(?:#|%|\/\/)/;

/** The vertices, each as one node that all of its edges share. */
class Vertices {
  private readonly nodes = new Map<number, Formula>();

  get names(): string[] {
    return [...this.nodes.keys()].sort((a, b) => a - b).map(String);
  }

  /** Goes by character codes: a file may hold ten million numbers. */
  readEdge(line: Piece): Formula[] {
    const { text } = line;
    const edge: Formula[] = [];
    for (let at = 0, vertex = -1; at <= text.length; at++) {
      const code = at < text.length ? text.charCodeAt(at) : SPACE;
      if (code >= ZERO && code <= ZERO + 9) {
        vertex = Math.max(vertex, 0) * 10 + code - ZERO;
        continue;
      }
      if (vertex >= 0) edge.push(this.nodes.get(vertex) ?? this.add(vertex, wordAt(line, at - 1)));
      vertex = -1;
      if (code === SPACE || SEPARATOR.test(text[at])) continue;
      if (COMMENT.test(text.slice(at))) break;
      const word = wordAt(line, at);
      fail(word, 'syntax', `${quoted(word.text)} is no vertex. Write each edge as whole numbers: 1 4 7.`);
    }
    return edge;
  }

  private add(vertex: number, word: Piece): Formula {
    if (!Number.isSafeInteger(vertex)) fail(word, 'limit', 'The number of a vertex must be below 2^53.');
    checkVariableCount(this.nodes.size + 1, word);
    const node = variable(String(vertex));
    this.nodes.set(vertex, node);
    return node;
  }
}

function wordAt({ text, start }: Piece, at: number): Piece {
  let first = at;
  while (first > 0 && !SEPARATOR.test(text[first - 1])) first--;
  const [word] = matchesIn({ text: text.slice(first), start: start + first }, /[^\s,;]+/g);
  return word;
}

/** Each edge is a term, so the prime implicates are the minimal transversals. Vertex 17 is the variable "17". */
export function readHypergraph(text: string, findings: Findings): Contents {
  const vertices = new Vertices();
  const terms: Formula[] = [];
  for (const line of linesOf(text)) {
    const edge = vertices.readEdge(line);
    if (edge.length > 0) terms.push(and(edge));
  }
  const span = { start: 0, end: 0 };
  if (terms.length === 0)
    findings.add(warningAt(span, 'syntax', 'The file has no edges: it is the constant 0.'));
  return { definitions: [{ definition: { name: null, variables: vertices.names, body: or(terms) }, span }] };
}
