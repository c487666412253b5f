// The static part of Galileo's format, as Storm and DFTCalc read it: `toplevel "T"; "T" or "a" "b"; "a" prob=0.1;`.
import { and, atLeast, or, type Formula } from '../../core/formula';
import { applied, fixed, TIME, type Quantity } from '../../core/quantity';
import { unwind, type Recursion } from '../../core/recursion';
import { inferredDefinition } from '../../core/variables';
import { attempt, fail } from '../../text/mistake';
import { errorAt, warningAt } from '../../text/problem';
import type { ProblemLog } from '../problem-log';
import type { Contents } from '../reader';
import type { PlacedDefinition } from '../reading';
import { matchesIn, quoted, tidy, type Piece } from '../scanning';
import { definitionUsedBy, GateGraph, type NamedGate, type Translation } from './gate-graph';
import { decimalAt, ValueTable } from './value-table';

const TOKEN = /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)|"[^"\r\n]*"?|[;=]|(?:[^\s";=/]|\/(?![/*]))+/g;
const DYNAMIC_GATE = /^(?:pand|por|[wch]sp|spare|[fp]dep|seq|mutex)(?:$|[-<_])/i;
const STATIC_GATE = /^(?:and|or|\d+of\d+|vot\d+)$/i;
/** Attributes that change nothing at these values. */
const NEUTRAL: Readonly<Partial<Record<string, number>>> = { cov: 1, res: 0, repl: 1, phases: 1, repair: 0 };

interface GalileoGate extends NamedGate {
  readonly inputs: readonly Piece[];
  /** Missing after an error. */
  readonly join?: (operands: Formula[]) => Formula;
}

function* statementsOf(text: string): Generator<Piece[]> {
  let words: Piece[] = [];
  for (const token of matchesIn({ text, start: 0 }, TOKEN)) {
    if (token.text === ';' && words.length > 0) yield words;
    if (token.text === ';') words = [];
    else if (!/^\/[/*]/.test(token.text)) words.push(token);
  }
  const last = words.at(-1);
  if (last) fail(last, 'syntax', 'The last statement has no “;” at its end. Is the file cut short?');
}

function nameOf(word: Piece): string {
  const name = tidy(/^"(.*)"$/.exec(word.text)?.[1] ?? (/["=]/.test(word.text) ? '' : word.text));
  return (
    name ||
    fail(word, 'syntax', `Expected a name in place of ${quoted(word.text)}. Is a “;” or a quote missing?`)
  );
}

function joinOf(kind: Piece, count: number): GalileoGate['join'] {
  if (DYNAMIC_GATE.test(kind.text)) {
    const message = `${kind.text} is a dynamic gate: it depends on the order of failures, and so is no Boolean function. Only and, or, KofN and votK are read.`;
    fail(kind, 'unsupported', message);
  }
  if (count === 0) fail(kind, 'arity', `The gate ${quoted(kind.text)} has no inputs.`);
  if (/^(?:and|or)$/i.test(kind.text)) return /^a/i.test(kind.text) ? and : or;
  const [, least = '', all = count] =
    /^(\d+)of(\d+)$/i.exec(kind.text) ?? /^vot(\d+)$/i.exec(kind.text) ?? [];
  if (least === '')
    fail(kind, 'unsupported', `${quoted(kind.text)} is none of the gates and, or, KofN and votK.`);
  if (Number(all) !== count || Number(least) > count)
    fail(kind, 'arity', `${kind.text} does not fit the number of its inputs, which is ${count}.`);
  return (operands) => atLeast(BigInt(least), operands);
}

function attributesOf(words: readonly Piece[]): Map<string, Piece> {
  const attributes = new Map<string, Piece>();
  for (let at = 0; at < words.length; at += 3) {
    const [key, value] = [words[at], words.at(at + 2)];
    if (words.at(at + 1)?.text !== '=' || !value)
      fail(key, 'syntax', 'Expected name=value here. Is a “;” missing?');
    if (attributes.has(key.text.toLowerCase()))
      fail(key, 'duplicate-name', `${quoted(key.text)} is given twice.`);
    attributes.set(key.text.toLowerCase(), value);
  }
  const copies = attributes.get('repl');
  if (copies && Number(copies.text) !== 1)
    fail(copies, 'unsupported', 'Replicated events (repl) are not read. Give each copy a name.');
  return attributes;
}

/** Without spares, nothing is ever dormant. */
function quantityOf(event: Piece, attributes: ReadonlyMap<string, Piece>): Quantity {
  for (const [key, value] of attributes) {
    if (!['lambda', 'prob', 'dorm'].includes(key) && NEUTRAL[key] !== Number(value.text))
      fail(value, 'unsupported', `The attribute ${quoted(key)} is not read. Only lambda and prob are.`);
  }
  const [rate, probability] = [attributes.get('lambda'), attributes.get('prob')];
  if (probability && !rate) return fixed(decimalAt(probability, probability.text));
  if (rate && !probability) return applied('exponential', [fixed(decimalAt(rate, rate.text)), TIME]);
  fail(event, 'probability', `${quoted(nameOf(event))} needs just one of lambda and prob.`);
}

class GalileoTree {
  readonly gates = new Map<string, GalileoGate>();
  readonly values = new ValueTable();
  top: Piece | undefined;
  private readonly defined = new Set<string>();
  private readonly graph: GateGraph;

  constructor(private readonly log: ProblemLog) {
    this.graph = new GateGraph(log);
  }

  add([head, ...rest]: Piece[]): void {
    if (head.text.toLowerCase() === 'toplevel') {
      if (this.top) fail(head, 'duplicate-name', 'A tree has one toplevel, and this is the second.');
      if (rest.length !== 1) fail(head, 'syntax', 'toplevel takes one name, and then a “;”.');
      nameOf(rest[0]);
      this.top = rest[0];
      return;
    }
    if (head.text === 'param')
      fail(head, 'unsupported', 'Parameters are not read. Put a number in place of each.');
    const name = nameOf(head);
    if (this.defined.has(name)) fail(head, 'duplicate-name', `${quoted(name)} is already defined.`);
    this.defined.add(name);
    if (rest.length === 0) return;
    const [kind, ...inputs] = rest;
    if (inputs.at(0)?.text === '=' && !DYNAMIC_GATE.test(kind.text)) {
      const attributes = attributesOf(rest);
      this.values.set(name, kind, () => quantityOf(head, attributes));
      return;
    }
    const join = attempt(this.log, () => {
      const known = joinOf(kind, inputs.length);
      inputs.forEach(nameOf);
      const other = inputs.find(({ text }) => STATIC_GATE.test(text));
      if (other)
        fail(other, 'syntax', `${other.text} starts another gate. Is a “;” missing before its name?`);
      return known;
    });
    this.gates.set(name, {
      name,
      span: { start: head.start, end: head.end },
      inputs: join ? inputs : [],
      join,
    });
  }

  defines(word: Piece): boolean {
    return this.defined.has(nameOf(word));
  }

  *event(word: Piece): Recursion<Translation> {
    const name = nameOf(word);
    const gate = this.gates.get(name);
    if (gate) return yield this.gate(gate);
    if (!this.defines(word) && !this.graph.hasBasicEvent(name))
      this.log.push(
        warningAt(word, 'unknown-name', `${quoted(name)} is not defined, and is read as a basic event.`),
      );
    return this.graph.basicEvent(name);
  }

  gate(gate: GalileoGate): Recursion<Translation> {
    return this.graph.use(gate, () => this.body(gate));
  }

  private *body({ inputs, join }: GalileoGate): Recursion<Translation> {
    const operands: Translation[] = [];
    for (const input of inputs) operands.push(yield this.event(input));
    return operands.every((operand) => operand !== undefined) ? join?.(operands) : undefined;
  }
}

export function readGalileo(text: string, log: ProblemLog): Contents {
  const tree = new GalileoTree(log);
  for (const words of statementsOf(text)) attempt(log, () => tree.add(words));
  const definitions = [...tree.gates.values()].flatMap((gate): PlacedDefinition[] => {
    const definition = definitionUsedBy(unwind(tree.gate(gate)));
    return definition ? [{ definition, span: gate.span }] : [];
  });
  const contents = { definitions, ...tree.values.contents };
  const word = tree.top;
  if (!word || !tree.defines(word)) {
    if (word) log.push(errorAt(word, 'unknown-name', `The toplevel ${word.text} is not defined.`));
    else log.push(warningAt({ start: 0, end: 0 }, 'syntax', 'The tree names no toplevel.'));
    return contents;
  }
  const use = unwind(tree.event(word));
  if (use?.kind !== 'variable') return { ...contents, top: definitionUsedBy(use) };
  const top = inferredDefinition(null, use);
  return { ...contents, top, definitions: [{ definition: top, span: word }, ...definitions] };
}
