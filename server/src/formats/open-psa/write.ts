// A function as a fault tree that SCRAM takes: a gate for each definition, with no formula inside another.
import { inputsOf, type Circuit, type Gate } from '../../core/circuit';
import { withPlainGates } from '../../core/engines/circuits/plain-gates';
import { definitionsUnder, type Definition } from '../../core/formula';
import { applied, DEFAULT_MISSION_TIME, fixed, type Quantity } from '../../core/quantity';
import { partsOfBody, solverFor, solverForParts } from '../../core/solver-for';
import { counted, listed } from '../../text/wording';
import { tidy } from '../scanning';
import type { FunctionToWrite, Writing } from '../writer';
import { TAG_OF } from './expressions';
import { Identifiers } from './identifiers';

/** A variable, or a definition that is used by name. */
type Part = string | Definition;

const MISSION_TIME = 'mission-time';

const escaped = (text: string): string =>
  tidy(text).replace(
    /[&<>]|[\p{Cs}\ufffe\uffff]/gu,
    (mark) => `&#${/[&<>]/.test(mark) ? mark.charCodeAt(0) : 0xfffd};`,
  );

function formulaOf(gate: Gate, operands: readonly string[]): string {
  const [tag, attribute] = gate.kind === 'vote' ? ['atleast', ` min="${gate.quota}"`] : [gate.kind, ''];
  return `<${tag}${attribute}>${operands.join('')}</${tag}>`;
}

/** SCRAM refuses these two laws for a part that never fails. */
function withoutZeroRate(quantity: Quantity): Quantity {
  const isZero = (rate: Quantity): boolean => rate.kind === 'number' && rate.value === 0;
  if (quantity.kind === 'tested' && isZero(quantity.operands[0])) return fixed(0);
  if (quantity.kind !== 'repairable' || !isZero(quantity.operands[1])) return quantity;
  const [initial, , ...repair] = quantity.operands;
  return applied('mul', [initial, applied('sub', [fixed(1), applied('exponential', repair)])]);
}

function expressionOf(given: Quantity, time: string): string {
  const quantity = withoutZeroRate(given);
  if (quantity.kind === 'time') return time;
  if (quantity.kind === 'number') return `<float value="${quantity.value}"/>`;
  const [tag, operands] = [TAG_OF[quantity.kind], quantity.operands.map((one) => expressionOf(one, time))];
  return operands.length === 1 && quantity.kind !== 'neg'
    ? operands[0]
    : `<${tag}>${operands.join('')}</${tag}>`;
}

/** What a chain of definitions such as `g = a` comes to. */
function meaningOf(given: Part): Part {
  let part = given;
  while (typeof part !== 'string' && (part.body.kind === 'use' || part.body.kind === 'variable'))
    part = part.body.kind === 'use' ? part.body.definition : part.body.name;
  return part;
}

/** Parts that are one event under two names become one input. In a vote, SCRAM 0.16 would get them wrong. */
function withoutAliases({ arity, gates }: Circuit, parts: readonly Part[]): Circuit {
  const meanings = gates.some(({ kind }) => kind === 'vote') ? parts.map(meaningOf) : parts;
  const indexOf = new Map(meanings.map((meaning, index) => [meaning, index]));
  const joined = (gate: Gate): Gate =>
    gate.kind === 'variable' ? { ...gate, index: indexOf.get(meanings[gate.index]) ?? gate.index } : gate;
  return { arity, gates: gates.map(joined) };
}

class TreeWriter {
  readonly renamed: string[] = [];
  private readonly identifiers: Identifiers;
  private readonly names = new Map<Part, string>();
  private readonly pending: Definition[] = [];
  private readonly gates: string[] = [];
  private readonly houseEvents = new Map<number, string>();

  constructor(private readonly subject: FunctionToWrite) {
    const { variables, definition } = subject;
    const definitions = definitionsUnder(definition);
    this.identifiers = new Identifiers(
      new Set([...variables, ...[...definitions].flatMap(({ name }) => name ?? [])]),
    );
    for (const part of [...variables, definition]) this.nameOf(part);
  }

  lines(): string[] {
    const { definition, variables, stochastics } = this.subject;
    for (const next of this.pending) this.writeDefinition(next);
    // SCRAM takes the mission time from its command line, so any but its default goes in as a parameter.
    const { quantities, missionTime = DEFAULT_MISSION_TIME } = stochastics;
    const isOwnTime = missionTime !== DEFAULT_MISSION_TIME;
    const time = isOwnTime ? `<parameter name="${MISSION_TIME}"/>` : '<system-mission-time/>';
    const data = [
      ...(isOwnTime
        ? [`<define-parameter name="${MISSION_TIME}"><float value="${missionTime}"/></define-parameter>`]
        : []),
      ...Array.from(
        this.houseEvents,
        ([value, name]) =>
          `<define-house-event name="${name}"><constant value="${value === 1}"/></define-house-event>`,
      ),
      ...variables.map((variable) => {
        const quantity = quantities.get(variable);
        return this.defining('basic-event', variable, quantity ? expressionOf(quantity, time) : '');
      }),
    ];
    const indented = (line: string): string => `    ${line}`;
    return [
      '<?xml version="1.0" encoding="UTF-8"?>',
      '<opsa-mef>',
      `  <define-fault-tree name="${this.nameOf(definition)}">`,
      ...this.gates.map(indented),
      '  </define-fault-tree>',
      '  <model-data>',
      ...data.map(indented),
      '  </model-data>',
      '</opsa-mef>',
    ];
  }

  private ownNameOf(part: Part): string {
    return typeof part === 'string' ? part : (part.name ?? this.subject.name);
  }

  /** A definition that is named for the first time is then due to be written. */
  private nameOf(part: Part): string {
    let name = this.names.get(part);
    if (name !== undefined) return name;
    const own = this.ownNameOf(part);
    this.names.set(part, (name = this.identifiers.claim(own)));
    if (name !== own) this.renamed.push(own);
    if (typeof part !== 'string') this.pending.push(part);
    return name;
  }

  /** A name that had to change is kept in the label. */
  private defining(type: string, part: Part, content: string): string {
    const [name, own] = [this.nameOf(part), this.ownNameOf(part)];
    const label = escaped([name === own ? [] : own, this.subject.labels.get(own) ?? []].flat().join(': '));
    return `<define-${type} name="${name}">${label && `<label>${label}</label>`}${content}</define-${type}>`;
  }

  /** What is called, or stands under `dual`, is written out in place. */
  private circuitOf(definition: Definition): { circuit: Circuit; parts: readonly Part[] } {
    const { budget } = this.subject;
    const parts = partsOfBody(definition.body);
    const solver = parts ? solverForParts(definition.body, parts, budget) : solverFor(definition, budget);
    return {
      circuit: withPlainGates(parts ? withoutAliases(solver.circuit, parts) : solver.circuit, budget),
      parts: parts ?? definition.variables,
    };
  }

  private leafOf(gate: Gate, parts: readonly Part[]): string | undefined {
    if (gate.kind === 'variable') {
      const part = parts[gate.index];
      return `<${typeof part === 'string' ? 'basic-event' : 'gate'} name="${this.nameOf(part)}"/>`;
    }
    if (gate.kind !== 'constant') return undefined;
    const name = this.houseEvents.get(gate.value) ?? this.identifiers.fresh(gate.value ? 'always' : 'never');
    this.houseEvents.set(gate.value, name);
    return `<house-event name="${name}"/>`;
  }

  private writeDefinition(definition: Definition): void {
    const { circuit, parts } = this.circuitOf(definition);
    const references: string[] = [];
    const written: string[] = [];
    circuit.gates.forEach((gate, index) => {
      const leaf = this.leafOf(gate, parts);
      const formula =
        leaf ??
        formulaOf(
          gate,
          inputsOf(gate).map((input) => references[input]),
        );
      if (index === circuit.gates.length - 1) {
        written.push(this.defining('gate', definition, formula));
      } else if (leaf) {
        references[index] = leaf;
      } else {
        const name = this.identifiers.fresh(this.nameOf(definition));
        references[index] = `<gate name="${name}"/>`;
        written.push(`<define-gate name="${name}">${formula}</define-gate>`);
      }
    });
    for (const line of written.reverse()) this.gates.push(line);
  }
}

export function writeOpenPsa(subject: FunctionToWrite): Writing {
  const writer = new TreeWriter(subject);
  const lines = writer.lines();
  const { renamed } = writer;
  const { quantities } = subject.stochastics;
  const missing = quantities.size > 0 ? subject.variables.filter((name) => !quantities.has(name)) : [];
  const notices = [
    renamed.length > 0
      ? `Open-PSA does not allow ${counted(renamed.length, 'name')}, now only in labels: ${listed(renamed)}.`
      : [],
    missing.length > 0 ? `No probability is written for ${listed(missing)}.` : [],
  ];
  return { size: BigInt(lines.length), lines, notice: notices.flat().join(' ') || undefined };
}
