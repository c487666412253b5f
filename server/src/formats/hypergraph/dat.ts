// Hypergraphs as the Hypergraph Dualization Repository of Murakami and Uno has them: one edge a line, as numbers.
import { and, type Formula } from '../../core/formula';
import type { ProblemLog } from '../problem-log';
import type { Contents } from '../reader';
import { matchesIn, type Piece } from '../scanning';
import { doubtAboutEdges } from './doubts';
import { failAsNoVertex, Vertices } from './vertices';

const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;
const ZERO = 0x30;
const NINE = 0x39;
/** DOS tools may end a file with Ctrl-Z. */
const SKIPPED = /[\s,;\u200b]|(?:#|%|\/\/)[^\r\n]*|\cZ$/y;

function wordAt(text: string, at: number): Piece {
  let start = at;
  while (start > 0 && /\d/.test(text[start - 1])) start--;
  const [word] = matchesIn({ text: text.slice(start), start }, /[^\s,;]+/g);
  return word;
}

/** The last offset of the separator or the comment that starts at an offset. */
function skip(text: string, at: number): number {
  SKIPPED.lastIndex = at;
  if (SKIPPED.test(text)) return SKIPPED.lastIndex - 1;
  failAsNoVertex(wordAt(text, at));
}

/** One pass by character codes, since reading is much of the time that a large hypergraph takes. */
function readEdges(text: string, vertices: Vertices): Formula[] {
  const { nodes } = vertices;
  const edges: Formula[] = [];
  const edge: Formula[] = [];
  for (let at = 0, size = 0, vertex = -1; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : LINE_FEED;
    if (code >= ZERO && code <= NINE) {
      vertex = Math.max(vertex, 0) * 10 + (code - ZERO);
      continue;
    }
    if (vertex >= 0) edge[size++] = nodes.get(vertex) ?? vertices.add(vertex, wordAt(text, at - 1));
    vertex = -1;
    if (code === LINE_FEED || code === RETURN) {
      if (size > 0) edges.push(and(edge.slice(0, size)));
      size = 0;
    } else if (code !== SPACE) {
      at = skip(text, at);
    }
  }
  return edges;
}

export function readEdgeList(text: string, log: ProblemLog): Contents {
  const vertices = new Vertices();
  const edges = readEdges(text, vertices);
  const doubt = doubtAboutEdges(text, edges, [...vertices.nodes.keys()]);
  if (doubt) log.push(doubt);
  return vertices.contentsOf(edges, log);
}
