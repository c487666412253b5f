// Other files of numbers that pass for a list of edges.
import type { PackedTerms } from '../../core/packed-terms';
import { warningAt, type Problem } from '../../text/problem';
import { linesOf } from '../scanning';
import type { Hypergraph } from './vertices';

const isUniform = (edges: PackedTerms): boolean =>
  edges.every((edge) => edges.sizeOf(edge) === edges.sizeOf(0));

/** Rows of 0 and 1 that are equally long. As edges they would repeat their vertices, or lead them with zeros. */
function isMatrix(text: string, { vertices, edges }: Hypergraph): boolean {
  const width = edges.sizeOf(0);
  const hasBitsAlone =
    width > 1
      ? vertices.every((vertex) => vertex <= 1) && (width > 2 || edges.count > 2)
      : vertices.every((vertex) => /^[01]+$/.test(String(vertex))) &&
        /^[ \t]*(?:0[01]{2}|1[01]{3})/m.test(text);
  return hasBitsAlone && isUniform(edges);
}

/** The first line gives the number of the others, the number of vertices, or both. */
function startsWithCounts({ vertices, edges }: Hypergraph): boolean {
  const others = edges.count - 1;
  if (others < 2 || edges.sizeOf(0) > 3) return false;
  const counts = edges.term(0).map((index) => vertices[index]);
  // The third number of an hMETIS header says which weights it has.
  if (counts.length === 3 && ![0, 1, 10, 11].includes(counts[2])) return false;
  const rest = edges.literals.subarray(counts.length, edges.size);
  const used = new Set(vertices.filter((vertex, index) => !counts.includes(vertex) || rest.includes(index)));
  const highest = Math.max(...used);
  const countsVertices = (count: number): boolean =>
    [used.size, highest, highest + Number(used.has(0))].includes(count);
  const [one, other] = counts;
  // A lone vertex that is in no other edge is usual in a list of minimal sets.
  if (counts.length === 1) return (one === others || countsVertices(one)) && (used.has(one) || one > highest);
  const isRoomFor = (count: number): boolean => countsVertices(count) || count > highest;
  return (one === others && isRoomFor(other)) || (other === others && isRoomFor(one));
}

function adviceOn(text: string, hypergraph: Hypergraph): string | undefined {
  const { vertices, edges } = hypergraph;
  const each = (test: (edge: number) => boolean): boolean => edges.count > 2 && edges.every(test);
  const firstOf = (edge: number): number => vertices[edges.literals[edges.starts[edge]]];
  const lastOf = (edge: number): number => vertices[edges.literals[edges.starts[edge + 1] - 1]];
  if (isMatrix(text, hypergraph))
    return 'This looks like an incidence matrix, but each number is read as a vertex. List the vertices of each edge by number: 1 3 for the row 1 0 1.';
  if (startsWithCounts(hypergraph))
    return 'This line is read as an edge, but may be a header that counts the edges or the vertices. Delete it, or if it is an edge, move it to the end.';
  // With edges of one size, that is a vertex which they all have.
  if (each((edge) => firstOf(edge) === edges.sizeOf(edge) - 1) && !isUniform(edges))
    return 'The first number of each line is read as a vertex, but may count the others. Delete it, or if it is a vertex, move it to the end of the line.';
  if (each((edge) => edges.sizeOf(edge) > 1 && lastOf(edge) === 0))
    return 'The 0 that ends each line is read as a vertex, but may only mark the end. Delete it, or if it is a vertex, move it to the start of the line.';
  return undefined;
}

export function doubtAboutEdges(text: string, hypergraph: Hypergraph): Problem | undefined {
  const advice = hypergraph.edges.count > 1 ? adviceOn(text, hypergraph) : undefined;
  if (advice === undefined) return undefined;
  for (const line of linesOf(text)) if (/^\d/.test(line.text)) return warningAt(line, 'ambiguous', advice);
  return warningAt({ start: 0, end: 0 }, 'ambiguous', advice);
}
