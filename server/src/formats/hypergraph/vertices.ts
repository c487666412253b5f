import { and, operandsOf, or, variable, type Definition, type Formula } from '../../core/formula';
import { fail } from '../../text/mistake';
import { warningAt, type Span } from '../../text/problem';
import { checkVariableCount, type ProblemLog } from '../problem-log';
import type { Contents } from '../reader';
import { quoted, type Piece } from '../scanning';

export function failAsNoVertex(word: Piece): never {
  fail(word, 'syntax', `${quoted(word.text)} is no vertex. Write each edge as whole numbers: 1 4 7.`);
}

/** The vertices that a file's edges have. Vertex 17 is the variable "17". */
export class Vertices {
  readonly nodes = new Map<number, Formula>();

  add(vertex: number, place: Span): Formula {
    if (!Number.isSafeInteger(vertex)) fail(place, 'limit', 'The number of a vertex must be below 2^53.');
    checkVariableCount(this.nodes.size + 1, place);
    const node = variable(String(vertex));
    this.nodes.set(vertex, node);
    return node;
  }

  /** Each edge is a term, so the prime implicates are the minimal transversals. */
  contentsOf(edges: readonly Formula[], log: ProblemLog): Contents {
    const span = { start: 0, end: 0 };
    if (edges.length === 0)
      log.push(warningAt(span, 'syntax', 'The file has no edges: it is the constant 0.'));
    const variables = [...this.nodes.keys()].sort((a, b) => a - b).map(String);
    return { definitions: [{ definition: { name: null, variables, body: or(edges) }, span }] };
  }
}

/** A hypergraph as it was read, with vertex N named xN. */
export function withNamedVertices({ name, variables, body }: Definition): Definition {
  const nodes = new Map(variables.map((vertex) => [vertex, variable(`x${vertex}`)]));
  const rename = (node: Formula): Formula => (node.kind === 'variable' && nodes.get(node.name)) || node;
  const edges = operandsOf(body).map((edge) => and(operandsOf(edge).map(rename)));
  return { name, variables: variables.map((vertex) => `x${vertex}`), body: or(edges) };
}
