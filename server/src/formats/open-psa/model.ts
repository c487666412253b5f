import { unwind, type Recursion } from '../../core/recursion';
import { attempt, fail } from '../../text/mistake';
import { warningAt, type Problem } from '../../text/problem';
import type { ProblemLog } from '../problem-log';
import { tidy } from '../scanning';
import { hasPrivateRole, Namespace, type ModelEvent, type Scoped } from './namespace';
import { attributeOf, childOf, type XmlElement } from './element';

export const EVENT_TYPES: readonly string[] = ['gate', 'basic-event', 'house-event'];

export interface CommonCauseGroup extends Scoped {
  readonly members: readonly ModelEvent[];
}

const EVENT_TYPE_DEFINED_BY = new Map(EVENT_TYPES.map((type) => [`define-${type}`, type]));

const CONTAINERS = ['define-fault-tree', 'define-component'];

/** What has no bearing on a fault tree. */
const SKIPPED = /^(?:label|attributes|define-(?:extern-.*|initiating-event.*|consequence.*|rule))$/;

/** What has a bearing on it and is not read. */
const UNSUPPORTED = new Map([
  ['define-substitution', 'Substitutions (delete terms, recovery rules, exchange events) are not applied.'],
  ['define-event-tree', 'Event trees are not read, nor the values that they give to house events and gates.'],
  ['define-alignment', 'Alignments are not read, nor the values that their phases give to house events.'],
  ['include', 'Included files are never loaded. Give them beside this one, and they are read as one model.'],
]);

export function labelOf(element: XmlElement): string | undefined {
  return tidy(childOf(element, 'label')?.text ?? '') || undefined;
}

/** What the files of a model define. */
export class Model {
  readonly events: Namespace;
  readonly parameters: Namespace;
  readonly groups: readonly CommonCauseGroup[];
  /** Many files define none, and leave them to be understood. */
  readonly definesBasicEvents: boolean;
  private readonly groupElements: Scoped[] = [];

  constructor(
    roots: readonly XmlElement[],
    private readonly log: ProblemLog,
  ) {
    this.events = new Namespace(log);
    this.parameters = new Namespace(log);
    for (const root of roots) {
      if (root.tag !== 'opsa-mef' && root.tag !== 'open-psa') {
        fail(root, 'syntax', `This is no Open-PSA model: its root is <${root.tag}>, not <opsa-mef>.`);
      }
      unwind(this.collect(root, '', false));
    }
    this.definesBasicEvents = this.events.all.some(({ type }) => type === 'basic-event');
    this.groups = this.groupElements.map((group) => ({
      ...group,
      members: (childOf(group.element, 'members')?.children ?? []).flatMap(
        (element) => this.member({ ...group, element }) ?? [],
      ),
    }));
  }

  private *collect(container: XmlElement, scope: string, isPrivate: boolean): Recursion<undefined> {
    for (const element of container.children) {
      const { tag } = element;
      const scoped = (): Scoped => ({ element, scope, isPrivate: hasPrivateRole(element, isPrivate) });
      const eventType = EVENT_TYPE_DEFINED_BY.get(tag);
      if (eventType) {
        this.events.define(eventType, scoped());
      } else if (tag === 'model-data') {
        yield this.collect(element, '', false);
      } else if (CONTAINERS.includes(tag)) {
        yield this.collect(element, `${scope}${attributeOf(element, 'name')}.`, scoped().isPrivate);
      } else if (tag === 'define-parameter') {
        // A mistake here stops only the probabilities that need the parameter.
        const warnings = { push: (problem: Problem) => this.log.push({ ...problem, severity: 'warning' }) };
        attempt(warnings, () => this.parameters.define('parameter', scoped()));
      } else if (tag === 'define-CCF-group') {
        this.groupElements.push(scoped());
      } else if (!SKIPPED.test(tag)) {
        const message =
          UNSUPPORTED.get(tag) ?? `<${tag}> does not belong in <${container.tag}>, and is not read.`;
        this.log.push(warningAt(element, 'unsupported', message));
      }
    }
    return undefined;
  }

  /** A common-cause group defines its members, but files often do so again, before it or after. */
  private member(member: Scoped): ModelEvent | undefined {
    const known = this.events.namesake(member);
    if (known?.type === 'basic-event') return known;
    const name = attributeOf(member.element, 'name');
    const referred = name.includes('.') ? this.events.find(name, member.scope) : undefined;
    return referred ?? this.events.define('basic-event', member);
  }
}
