// Hypergraphs as the Hypergraph Dualization Repository of Murakami and Uno has them: one edge a line, as numbers.
import { PackedTerms } from '../../core/packed-terms';
import type { ProblemLog } from '../problem-log';
import type { Contents } from '../reader';
import { matchesIn, type Piece } from '../scanning';
import { doubtAboutEdges } from './doubts';
import { contentsOf, failAsNoVertex, Vertices } from './vertices';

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

/** Apart from `readRun`, whose variables would otherwise live in a closure. */
const addVertex = (vertices: Vertices, vertex: number, text: string, end: number): number =>
  vertices.add(vertex, () => wordAt(text, end - 1));

/**
 * Adds the vertices between spaces to the open edge, and returns where something else stands. Reading is much of the
 * time that a large hypergraph takes, and V8 compiles a short loop over character codes soonest.
 */
function readRun(text: string, start: number, vertices: Vertices, edges: PackedTerms): number {
  for (let at = start, vertex = -1; ; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= NINE) {
      vertex = (vertex < 0 ? 0 : vertex * 10) + (code - ZERO);
      continue;
    }
    if (vertex >= 0) edges.push(vertices.serialOf(vertex) || addVertex(vertices, vertex, text, at));
    if (code !== SPACE) return at;
    vertex = -1;
  }
}

function readEdges(text: string, vertices: Vertices): PackedTerms {
  // A vertex takes a digit and a separator.
  const edges = new PackedTerms((text.length + 1) >> 1);
  for (let at = 0; at <= text.length; at++) {
    at = readRun(text, at, vertices, edges);
    const code = at < text.length ? text.charCodeAt(at) : LINE_FEED;
    if (code !== LINE_FEED && code !== RETURN) at = skip(text, at);
    else if (edges.hasOpenTerm) edges.close();
  }
  return edges;
}

export function readEdgeList(text: string, log: ProblemLog): Contents {
  const vertices = new Vertices();
  const hypergraph = vertices.hypergraphOf(readEdges(text, vertices));
  const doubt = doubtAboutEdges(text, hypergraph);
  if (doubt) log.push(doubt);
  return contentsOf(hypergraph, log);
}
