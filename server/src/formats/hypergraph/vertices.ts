import type { Definition } from '../../core/formula';
import { MAX_VARIABLES } from '../../core/limits';
import { PackedDnf } from '../../core/packed-dnf';
import type { PackedTerms } from '../../core/packed-terms';
import { fail } from '../../text/mistake';
import { warningAt, type Span } from '../../text/problem';
import { checkVariableCount, type ProblemLog } from '../problem-log';
import type { Contents } from '../reader';
import { quoted, type Piece } from '../scanning';

/** Most files number their vertices below this, and an array finds those sooner than a map does. */
const LOW_VERTICES = 2 ** 16;

export function failAsNoVertex(word: Piece): never {
  fail(word, 'syntax', `${quoted(word.text)} is no vertex. Write each edge as whole numbers: 1 4 7.`);
}

/** A file's edges, which hold indices into its vertices. Those ascend. */
export interface Hypergraph {
  readonly vertices: readonly number[];
  readonly edges: PackedTerms;
}

/** Gives each vertex of a file a serial, from 1, as it is met. */
export class Vertices {
  private readonly met: number[] = [];
  private readonly lowSerials = new Uint16Array(LOW_VERTICES);
  private readonly highSerials = new Map<number, number>();

  /** 0 for one that has not been added. */
  serialOf(vertex: number): number {
    return vertex < LOW_VERTICES ? this.lowSerials[vertex] : (this.highSerials.get(vertex) ?? 0);
  }

  /** Returns its serial. `placeOf` is asked only for a mistake, as finding a place is slow. */
  add(vertex: number, placeOf: () => Span): number {
    if (!Number.isSafeInteger(vertex)) fail(placeOf(), 'limit', 'The number of a vertex must be below 2^53.');
    const serial = this.met.push(vertex);
    if (serial > MAX_VARIABLES) checkVariableCount(serial, placeOf());
    if (vertex < LOW_VERTICES) this.lowSerials[vertex] = serial;
    else this.highSerials.set(vertex, serial);
    return serial;
  }

  /** Takes over edges of serials, and renumbers them in place. */
  hypergraphOf(edges: PackedTerms): Hypergraph {
    const vertices = this.met.toSorted((a, b) => a - b);
    const indices = new Int32Array(vertices.length + 1);
    vertices.forEach((vertex, index) => (indices[this.serialOf(vertex)] = index));
    renumber(edges, indices);
    return { vertices, edges };
  }
}

function renumber({ literals, size }: PackedTerms, indices: Int32Array): void {
  for (let at = 0; at < size; at++) literals[at] = indices[literals[at]];
}

/** Vertex 17 is the variable "17". Each edge is a term, so the prime implicates are the minimal transversals. */
export function contentsOf({ vertices, edges }: Hypergraph, log: ProblemLog): Contents {
  const span = { start: 0, end: 0 };
  if (edges.count === 0) log.push(warningAt(span, 'syntax', 'The file has no edges: it is the constant 0.'));
  const variables = vertices.map(String);
  const definition = { name: null, variables, body: new PackedDnf(variables, edges) };
  return { definitions: [{ definition, span }] };
}

/** A hypergraph as it was read, with vertex N named xN. Any other definition stays itself. */
export function withNamedVertices(definition: Definition): Definition {
  const { name, body } = definition;
  if (!(body instanceof PackedDnf)) return definition;
  const variables = body.variables.map((vertex) => `x${vertex}`);
  return { name, variables, body: new PackedDnf(variables, body.terms) };
}
