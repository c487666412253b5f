// The formats of .hgr files: those of the PACE challenges of 2019 and 2025, and that of hMETIS.
import { PackedTerms } from '../../core/packed-terms';
import { fail } from '../../text/mistake';
import { warningAt } from '../../text/problem';
import { counted } from '../../text/wording';
import type { ProblemLog } from '../problem-log';
import type { Contents } from '../reader';
import { linesOf, quoted, wordsOf, type Piece } from '../scanning';
import { contentsOf, failAsNoVertex, Vertices } from './vertices';

interface Header {
  readonly vertexCount: number;
  readonly edgeCount: number;
  /** Each edge is led by a number that is no vertex: its own, or its weight. */
  readonly hasLead: boolean;
  /** A line with each vertex's weight follows the edges. */
  readonly hasVertexWeights: boolean;
}

const EXPECTED =
  'A .hgr file starts with "p hs VERTICES EDGES" or "p htd VERTICES EDGES" (PACE), or with "EDGES VERTICES" (hMETIS).';

function readHeader(line: Piece, log: ProblemLog): Header {
  const [, kind = '', vertices, edges] = /^p\s+(\S+)\s+(\d+)\s+(\d+)\s*$/.exec(line.text) ?? [];
  if (kind === 'hs' || kind === 'htd')
    return {
      vertexCount: Number(vertices),
      edgeCount: Number(edges),
      hasLead: kind === 'htd',
      hasVertexWeights: false,
    };
  if (kind) fail(line, 'unsupported', `${quoted(`p ${kind}`)} is no hypergraph. ${EXPECTED}`);

  const [, edgeCount, vertexCount, weights = '0'] =
    /^(\d+)\s+(\d+)(?:\s+(0|1|10|11))?\s*$/.exec(line.text) ?? fail(line, 'syntax', EXPECTED);
  if (weights !== '0')
    log.push(warningAt(line, 'unsupported', 'The weights of an hMETIS file are not read.'));
  return {
    vertexCount: Number(vertexCount),
    edgeCount: Number(edgeCount),
    hasLead: weights.endsWith('1'),
    hasVertexWeights: weights.length === 2,
  };
}

/** The serials of an edge's vertices. */
function readEdge(line: Piece, { vertexCount, hasLead }: Header, vertices: Vertices): number[] {
  const words = wordsOf(line);
  const stray = words.find(({ text }) => !/^\d+$/.test(text));
  if (stray) failAsNoVertex(stray);
  const members = words.slice(Number(hasLead));
  if (members.length === 0) fail(line, 'syntax', 'This edge has no vertex after the number that leads it.');
  return members.map((word) => {
    const vertex = Number(word.text);
    if (vertex < 1 || vertex > vertexCount)
      fail(word, 'arity', `The header numbers the vertices from 1 to ${vertexCount}.`);
    return vertices.serialOf(vertex) || vertices.add(vertex, () => word);
  });
}

/** A vertex that is in no edge is no variable. */
export function readHgr(text: string, log: ProblemLog): Contents {
  const lines = [...linesOf(text)].filter((line) => !/^[c%#]/.test(line.text));
  const first = lines.shift() ?? fail({ start: 0, end: 0 }, 'syntax', EXPECTED);
  const header = readHeader(first, log);
  const found = lines.length - (header.hasVertexWeights ? header.vertexCount : 0);
  if (found !== header.edgeCount) {
    const mismatch = `The header declares ${counted(header.edgeCount, 'edge')}, but the file has ${Math.max(0, found)}.`;
    const advice =
      found < header.edgeCount ? 'Is it cut short?' : 'A list of edges with no header is read as .dat.';
    fail(first, 'syntax', `${mismatch} ${advice}`);
  }
  const vertices = new Vertices();
  const edges = lines.slice(0, found).map((line) => readEdge(line, header, vertices));
  return contentsOf(vertices.hypergraphOf(PackedTerms.of(edges)), log);
}
