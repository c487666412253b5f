// Hypergraphs as the Hypergraph Dualization Repository of Murakami and Uno has them: one edge a line, as numbers.
import { Budget } from '../core/budget';
import { and, operandsOf, or, variable, type Definition, type Formula } from '../core/formula';
import { Refusal } from '../core/refusal';
import { warningAt } from '../text/problem';
import { listed } from '../text/wording';
import { checkVariableCount, fail, type Findings } from './damage';
import type { Contents } from './reader';
import { linesOf, matchesIn, quoted, type Piece } from './scanning';
import { termsOf, type Subject, type Writing } from './writer';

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

/** What `readHypergraph` gave, with vertex N named xN. */
export function withNamedVertices({ name, variables, body }: Definition): Definition {
  const nodes = new Map(variables.map((vertex) => [vertex, variable(`x${vertex}`)]));
  const rename = (node: Formula): Formula => (node.kind === 'variable' && nodes.get(node.name)) || node;
  const edges = operandsOf(body).map((edge) => and(operandsOf(edge).map(rename)));
  return { name, variables: variables.map((vertex) => `x${vertex}`), body: or(edges) };
}

/** The numbers in names that differ in nothing else, as `e7` and `e12` do. */
function ownNumbers(variables: readonly string[]): number[] | undefined {
  const parts = variables.map((name) => /^(\D*)(0|[1-9]\d{0,14})$/.exec(name));
  return parts.every((part) => part && part[1] === parts[0]?.[1])
    ? parts.map((part) => Number(part?.[2]))
    : undefined;
}

/** An edge for each prime implicant. */
export function writeHypergraph(subject: Subject): Writing {
  const { name, variables, solver } = subject;
  if (solver.witness(new Budget())) {
    throw new Refusal(`A hypergraph has no negations, and ${name} is not monotone. A PLA can hold it.`);
  }
  const { count, terms } = termsOf(subject, 'implicants');
  if (solver.countPrimes('implicants', new Budget(), 0) > 0n) {
    throw new Refusal(`A hypergraph cannot hold the constant 1: its one edge would be a blank line.`);
  }
  const own = ownNumbers(variables);
  const numbers = own ?? variables.map((_, index) => index + 1);
  function* lines(): Generator<string> {
    for (const term of terms) {
      yield term
        .map((index) => numbers[index])
        .sort((a, b) => a - b)
        .join(' ');
    }
  }
  const key = listed(variables.map((variable, index) => `${index + 1} is ${variable}`));
  return { size: count, lines: lines(), notice: own ? undefined : `A hypergraph has no names: ${key}.` };
}
