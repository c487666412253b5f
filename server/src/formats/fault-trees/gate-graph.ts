import { nodesOf, variable, type Definition, type Formula } from '../../core/formula';
import { MAX_VARIABLES } from '../../core/limits';
import type { Recursion } from '../../core/recursion';
import { inferredDefinition, reachedVariables } from '../../core/variables';
import { attempt } from '../../text/mistake';
import { errorAt, type Span } from '../../text/problem';
import { checkVariableCount, type ProblemLog } from '../problem-log';
import { quoted } from '../scanning';

/** Undefined where there is an error, which is reported once, at its place. */
export type Translation = Formula | undefined;

/** The same object for each mention of a gate. */
export interface NamedGate {
  readonly name: string;
  readonly span: Span;
}

const GATES_SHOWN_OF_A_CYCLE = 8;

/** Turns the gates of a fault tree, in any format, into definitions, each after those that it names. */
export class GateGraph {
  private readonly done = new Map<NamedGate, Translation>();
  /** The gates under way, outermost first. */
  private readonly path = new Set<NamedGate>();
  private readonly onReportedCycle = new Set<NamedGate>();
  private readonly basicEvents = new Map<string, Formula>();
  /** At least the number of a definition's variables. Exact counts for all gates would take quadratic time. */
  private readonly variableBounds = new Map<Definition, number>();

  constructor(private readonly log: ProblemLog) {}

  /** A use of the gate. Its body is translated the first time. */
  *use(gate: NamedGate, translateBody: () => Recursion<Translation>): Recursion<Translation> {
    if (this.done.has(gate)) return this.done.get(gate);
    if (this.path.has(gate)) {
      this.reportCycle(gate);
      return undefined;
    }
    this.path.add(gate);
    const body = yield translateBody();
    this.path.delete(gate);
    const use = body && this.define(gate, body);
    this.done.set(gate, use);
    return use;
  }

  earlierUse(gate: NamedGate): Translation {
    return this.done.get(gate);
  }

  hasBasicEvent(name: string): boolean {
    return this.basicEvents.has(name);
  }

  basicEvent(name: string): Formula {
    const node = this.basicEvents.get(name) ?? variable(name);
    this.basicEvents.set(name, node);
    return node;
  }

  private define({ name, span }: NamedGate, body: Formula): Translation {
    const definition = inferredDefinition(name, body);
    return attempt(this.log, (): Formula => {
      checkVariableCount(this.boundVariables(definition), span);
      return { kind: 'use', definition };
    });
  }

  private boundVariables(definition: Definition): number {
    let bound = this.basicEvents.size;
    if (bound > MAX_VARIABLES) {
      bound = 0;
      for (const node of nodesOf(definition.body)) {
        if (node.kind === 'variable') bound++;
        if (node.kind === 'use') bound += this.variableBounds.get(node.definition) ?? Infinity;
      }
    }
    if (bound > MAX_VARIABLES) bound = reachedVariables(definition.body).size;
    this.variableBounds.set(definition, bound);
    return bound;
  }

  private reportCycle(gate: NamedGate): void {
    if (this.onReportedCycle.has(gate)) return;
    const path = [...this.path];
    const cycle = path.slice(path.indexOf(gate));
    const isNew = !cycle.some((other) => this.onReportedCycle.has(other));
    for (const other of cycle) this.onReportedCycle.add(other);
    if (!isNew) return;
    const first = cycle.reduce((a, b) => (b.span.start < a.span.start ? b : a));
    const at = cycle.indexOf(first);
    const names = [...cycle.slice(at), ...cycle.slice(0, at + 1)].map(({ name }) => name);
    if (names.length > GATES_SHOWN_OF_A_CYCLE) names.splice(GATES_SHOWN_OF_A_CYCLE, Infinity, '…');
    this.log.push(
      errorAt(first.span, 'cycle', `${quoted(first.name)} depends on itself: ${names.join(' → ')}.`),
    );
  }
}

export const definitionUsedBy = (use: Translation): Definition | undefined =>
  use?.kind === 'use' ? use.definition : undefined;
