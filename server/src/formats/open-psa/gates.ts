import { constant, nodesOf, variable, type Definition, type Formula } from '../../core/formula';
import { MAX_VARIABLES } from '../../core/limits';
import { unwind, type Recursion } from '../../core/recursion';
import { inferredDefinition, reachedVariables } from '../../core/variables';
import { attempt, fail } from '../../text/mistake';
import { errorAt, warningAt, type ProblemCode } from '../../text/problem';
import { checkVariableCount, type ProblemLog } from '../problem-log';
import { quoted } from '../scanning';
import { connect } from './connectives';
import { EVENT_TYPES, type Model, type ModelEvent } from './model';
import { attributeOf, type XmlElement } from './xml';

/** Undefined where there is an error, which is reported once, at its place. */
type Translation = Formula | undefined;

const GATES_SHOWN_OF_A_CYCLE = 8;

/** Turns gates and house events into definitions, each after those that it names. */
export class Gates {
  private readonly done = new Map<ModelEvent, Translation>();
  /** The gates under way, outermost first. */
  private readonly path = new Set<ModelEvent>();
  private readonly onReportedCycle = new Set<ModelEvent>();
  private readonly basicEvents = new Map<string, Formula>();
  /** At least the number of a definition's variables. Exact counts for all gates would take quadratic time. */
  private readonly variableBounds = new Map<Definition, number>();

  constructor(
    private readonly model: Model,
    private readonly log: ProblemLog,
  ) {}

  definitionOf(event: ModelEvent): Definition | undefined {
    const use = unwind(this.event(event));
    return use?.kind === 'use' ? use.definition : undefined;
  }

  private *event(event: ModelEvent): Recursion<Translation> {
    if (event.type === 'basic-event') return this.basicEvent(event.name);
    if (this.done.has(event)) return this.done.get(event);
    if (this.path.has(event)) {
      this.reportCycle(event);
      return undefined;
    }
    const formulas = event.element.children.filter(({ tag }) => tag !== 'label' && tag !== 'attributes');
    const isHouse = event.type === 'house-event';
    let body: Translation;
    this.path.add(event);
    if (isHouse && formulas.length === 0) body = constant(false);
    else if (formulas.length === 1 && (!isHouse || formulas[0].tag === 'constant')) {
      body = yield this.formula(formulas[0], event.scope);
    } else {
      const message = `${quoted(event.name)} must hold one ${isHouse ? '<constant>' : 'formula'}.`;
      this.report(event.element, 'syntax', message);
    }
    this.path.delete(event);
    const use = body && this.define(event, body);
    this.done.set(event, use);
    return use;
  }

  private *formula(element: XmlElement, scope: string): Recursion<Translation> {
    if (element.tag === 'event' || EVENT_TYPES.includes(element.tag)) {
      const found = attempt(this.log, () => this.resolve(element, scope));
      return found && 'element' in found ? yield this.event(found) : found;
    }
    const operands: Translation[] = [];
    for (const child of element.children) operands.push(yield this.formula(child, scope));
    if (!operands.every((operand) => operand !== undefined)) return undefined;
    return attempt(this.log, () => connect(element, operands));
  }

  /** The event that a reference names, or what the format takes for one that has no definition. */
  private resolve(element: XmlElement, scope: string): ModelEvent | Formula {
    const name = attributeOf(element, 'name');
    const type = element.tag === 'event' ? element.attributes.type?.trim() : element.tag;
    if (type !== undefined && !EVENT_TYPES.includes(type)) {
      fail(element, 'syntax', `The type of an event is one of ${EVENT_TYPES.join(', ')}.`);
    }
    if (element.children.length > 0)
      fail(element, 'syntax', `<${element.tag}> names an event, and holds nothing.`);
    const event = this.model.find(name, scope);
    if (event && type !== undefined && event.type !== type) {
      fail(element, 'unknown-name', `${quoted(name)} is a ${event.type}, not a ${type}.`);
    }
    if (event) return event;
    const hidden = this.model.hiddenNamesake(name);
    const advice = hidden ? ` For the private ${hidden.type}, write ${quoted(hidden.name)}.` : '';
    if (type === 'gate')
      fail(element, 'unknown-name', `The gate ${quoted(name)} is not defined here.${advice}`);
    if (type === 'house-event' || hidden) {
      const reading = type === 'house-event' ? 'false' : 'a basic event of its own';
      const message = `${quoted(name)} is not defined here, and is read as ${reading}.${advice}`;
      this.log.push(warningAt(element, 'unknown-name', message));
    } else if (type === undefined && this.model.definesBasicEvents && !this.basicEvents.has(name)) {
      const message = `${quoted(name)} is read as a basic event, but is not defined as the others are. If it is a gate from another file, paste it in. If not, define it.`;
      this.log.push(warningAt(element, 'ambiguous', message));
    }
    return type === 'house-event' ? constant(false) : this.basicEvent(name);
  }

  private basicEvent(name: string): Formula {
    const node = this.basicEvents.get(name) ?? variable(name);
    this.basicEvents.set(name, node);
    return node;
  }

  private define({ name, element }: ModelEvent, body: Formula): Translation {
    const definition = inferredDefinition(name, body);
    return attempt(this.log, (): Formula => {
      checkVariableCount(this.boundVariables(definition), element);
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

  private reportCycle(event: ModelEvent): void {
    if (this.onReportedCycle.has(event)) return;
    const path = [...this.path];
    const cycle = path.slice(path.indexOf(event));
    const isNew = !cycle.some((gate) => this.onReportedCycle.has(gate));
    for (const gate of cycle) this.onReportedCycle.add(gate);
    if (!isNew) return;
    const first = cycle.reduce((a, b) => (b.element.start < a.element.start ? b : a));
    const at = cycle.indexOf(first);
    const names = [...cycle.slice(at), ...cycle.slice(0, at + 1)].map(({ name }) => name);
    if (names.length > GATES_SHOWN_OF_A_CYCLE) names.splice(GATES_SHOWN_OF_A_CYCLE, Infinity, '…');
    this.report(first.element, 'cycle', `${quoted(first.name)} depends on itself: ${names.join(' → ')}.`);
  }

  private report(element: XmlElement, code: ProblemCode, message: string): void {
    this.log.push(errorAt(element, code, message));
  }
}
