import { constant, or, type Definition, type Formula } from '../../core/formula';
import { unwind, type Recursion } from '../../core/recursion';
import { attempt, fail } from '../../text/mistake';
import { errorAt, warningAt } from '../../text/problem';
import { definitionUsedBy, GateGraph, type Translation } from '../fault-trees/gate-graph';
import type { ProblemLog } from '../problem-log';
import { quoted } from '../scanning';
import { connect } from './connectives';
import { EVENT_TYPES, type Model } from './model';
import type { ModelEvent } from './namespace';
import { attributeOf, contentOf, type XmlElement } from './element';

/** Turns gates and house events into definitions, and so too the members of common-cause groups that are expanded. */
export class Gates {
  private readonly graph: GateGraph;

  constructor(
    private readonly model: Model,
    /** For each such member, the events that fail it. */
    private readonly causes: ReadonlyMap<ModelEvent, readonly string[]>,
    private readonly log: ProblemLog,
  ) {
    this.graph = new GateGraph(log);
  }

  definitionOf(event: ModelEvent): Definition | undefined {
    return definitionUsedBy(this.translated(event) ?? unwind(this.use(event)));
  }

  /** Most references are to what is known by then, and a generator for each would double the time. */
  private translated(event: ModelEvent): Translation {
    return event.type === 'basic-event' && !this.causes.has(event)
      ? this.graph.basicEvent(event.name)
      : this.graph.earlierUse(event);
  }

  private use(event: ModelEvent): Recursion<Translation> {
    return this.graph.use(event, () => this.body(event));
  }

  private *body(event: ModelEvent): Recursion<Translation> {
    const causes = this.causes.get(event);
    if (causes) return or(causes.map((name) => this.graph.basicEvent(name)));
    const formulas = contentOf(event.element);
    const isHouse = event.type === 'house-event';
    if (isHouse && formulas.length === 0) return constant(false);
    if (formulas.length === 1 && (!isHouse || formulas[0].tag === 'constant')) {
      const started = this.start(formulas[0], event.scope);
      return started && 'next' in started ? yield started : started;
    }
    const message = `${quoted(event.name)} must hold one ${isHouse ? '<constant>' : 'formula'}.`;
    this.log.push(errorAt(event.element, 'syntax', message));
    return undefined;
  }

  /** The translation of a formula if it is at hand, or else the recursion that gives it. */
  private start(element: XmlElement, scope: string): Translation | Recursion<Translation> {
    if (element.tag !== 'event' && !EVENT_TYPES.includes(element.tag)) return this.connective(element, scope);
    const found = attempt(this.log, () => this.resolve(element, scope));
    return found && 'element' in found ? (this.translated(found) ?? this.use(found)) : found;
  }

  private *connective(element: XmlElement, scope: string): Recursion<Translation> {
    const operands: Translation[] = [];
    for (const child of element.children) {
      const started = this.start(child, scope);
      operands.push(started && 'next' in started ? yield started : started);
    }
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
    const event = this.model.events.find(name, scope);
    if (event && type !== undefined && event.type !== type) {
      fail(element, 'unknown-name', `${quoted(name)} is a ${event.type}, not a ${type}.`);
    }
    if (event) return event;
    const hidden = this.model.events.hiddenNamesake(name);
    const advice = hidden ? ` For the private ${hidden.type}, write ${quoted(hidden.name)}.` : '';
    if (type === 'gate')
      fail(element, 'unknown-name', `The gate ${quoted(name)} is not defined here.${advice}`);
    if (type === 'house-event' || hidden) {
      const reading = type === 'house-event' ? 'false' : 'a basic event of its own';
      const message = `${quoted(name)} is not defined here, and is read as ${reading}.${advice}`;
      this.log.push(warningAt(element, 'unknown-name', message));
    } else if (type === undefined && this.model.definesBasicEvents && !this.graph.hasBasicEvent(name)) {
      const message = `${quoted(name)} is read as a basic event, but is not defined as the others are. If it is a gate from another file, read the two together. If not, define it.`;
      this.log.push(warningAt(element, 'ambiguous', message));
    }
    return type === 'house-event' ? constant(false) : this.graph.basicEvent(name);
  }
}
