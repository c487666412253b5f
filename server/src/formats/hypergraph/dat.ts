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

/** One pass by character codes, since reading is much of the time that a large hypergraph takes. */
function readEdges(text: string, vertices: Vertices): PackedTerms {
  // A vertex takes a digit and a separator. The system gives memory only to the part that is used.
  const most = (text.length + 1) >> 1;
  const serials = new Int32Array(most);
  const starts = new Int32Array(most + 1);
  const add = (vertex: number, end: number): number => vertices.add(vertex, () => wordAt(text, end - 1));
  let count = 0;
  for (let at = 0, size = 0, vertex = -1; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : LINE_FEED;
    if (code >= ZERO && code <= NINE) {
      vertex = (vertex < 0 ? 0 : vertex * 10) + (code - ZERO);
      continue;
    }
    if (vertex >= 0) serials[size++] = vertices.serialOf(vertex) || add(vertex, at);
    vertex = -1;
    if (code === SPACE) continue;
    if (code !== LINE_FEED && code !== RETURN) at = skip(text, at);
    else if (size > starts[count]) starts[++count] = size;
  }
  return new PackedTerms(serials, starts, count);
}

export function readEdgeList(text: string, log: ProblemLog): Contents {
  const vertices = new Vertices();
  const hypergraph = vertices.hypergraphOf(readEdges(text, vertices));
  const doubt = doubtAboutEdges(text, hypergraph);
  if (doubt) log.push(doubt);
  return contentsOf(hypergraph, log);
}
