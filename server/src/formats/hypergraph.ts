// Hypergraphs as the Hypergraph Dualization Repository of Murakami and Uno has them: one edge a line, as numbers.
import { Budget } from '../core/budget';
import { and, operandsOf, or, variable, type Definition, type Formula } from '../core/formula';
import { Refusal } from '../core/refusal';
import { warningAt } from '../text/problem';
import { listed } from '../text/wording';
import { checkVariableCount, fail, type Findings } from './damage';
import type { Contents } from './reader';
import { matchesIn, quoted, type Piece } from './scanning';
import { termsOf, type Subject, type Writing } from './writer';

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
  const word = wordAt(text, at);
  fail(word, 'syntax', `${quoted(word.text)} is no vertex. Write each edge as whole numbers: 1 4 7.`);
}

/** One pass by character codes, since reading is much of the time that a large hypergraph takes. */
function readEdges(text: string): { edges: Formula[]; vertices: number[] } {
  const nodes = new Map<number, Formula>();
  const addNode = (vertex: number, word: Piece): Formula => {
    if (!Number.isSafeInteger(vertex)) fail(word, 'limit', 'The number of a vertex must be below 2^53.');
    checkVariableCount(nodes.size + 1, word);
    const node = variable(String(vertex));
    nodes.set(vertex, node);
    return node;
  };
  const edges: Formula[] = [];
  const edge: Formula[] = [];
  for (let at = 0, size = 0, vertex = -1; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : LINE_FEED;
    if (code >= ZERO && code <= NINE) {
      vertex = Math.max(vertex, 0) * 10 + (code - ZERO);
      continue;
    }
    if (vertex >= 0) edge[size++] = nodes.get(vertex) ?? addNode(vertex, wordAt(text, at - 1));
    vertex = -1;
    if (code === LINE_FEED || code === RETURN) {
      if (size > 0) edges.push(and(edge.slice(0, size)));
      size = 0;
    } else if (code !== SPACE) {
      at = skip(text, at);
    }
  }
  return { edges, vertices: [...nodes.keys()].sort((a, b) => a - b) };
}

/** Each edge is a term, so the prime implicates are the minimal transversals. Vertex 17 is the variable "17". */
export function readHypergraph(text: string, findings: Findings): Contents {
  const { edges, vertices } = readEdges(text);
  const span = { start: 0, end: 0 };
  if (edges.length === 0)
    findings.add(warningAt(span, 'syntax', 'The file has no edges: it is the constant 0.'));
  const definition = { name: null, variables: vertices.map(String), body: or(edges) };
  return { definitions: [{ definition, span }] };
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
