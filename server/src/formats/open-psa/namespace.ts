import { fail } from '../../text/mistake';
import { errorAt, warningAt } from '../../text/problem';
import type { NamedGate } from '../fault-trees/gate-graph';
import type { ProblemLog } from '../problem-log';
import { quoted } from '../scanning';
import { attributeOf, type XmlElement } from './element';

/** An element, and the container that it stands in. */
export interface Scoped {
  readonly element: XmlElement;
  /** The path of its container, with a dot after each name: `FT.A.`. */
  readonly scope: string;
  readonly isPrivate: boolean;
}

/** An event or a parameter. A public one goes by its own name, and a private one by its full path. */
export interface ModelEvent extends NamedGate, Scoped {
  readonly type: string;
}

export function hasPrivateRole(element: XmlElement, inherited: boolean): boolean {
  const role = element.attributes.role?.trim();
  if (role === undefined) return inherited;
  if (role === 'private' || role === 'public') return role === 'private';
  fail(element, 'syntax', `A role is "public" or "private", not ${quoted(role)}.`);
}

/** Names, and the rules by which a reference finds one. Events have one, and parameters another. */
export class Namespace {
  private readonly byName = new Map<string, ModelEvent>();
  /** The name of the event at each full path. */
  private readonly nameAt = new Map<string, string>();
  private readonly privateByOwnName = new Map<string, ModelEvent>();

  constructor(private readonly log: ProblemLog) {}

  get all(): ModelEvent[] {
    return [...this.byName.values()];
  }

  /** Looks in the container itself, then among public names, then in each container around it. */
  find(reference: string, scope: string): ModelEvent | undefined {
    let name = this.nameAt.get(scope + reference) ?? (this.byName.has(reference) ? reference : undefined);
    for (let outer = scope; name === undefined && outer !== '';) {
      outer = outer.slice(0, outer.lastIndexOf('.', outer.length - 2) + 1).replace(/^\.$/, '');
      name = this.nameAt.get(outer + reference);
    }
    return name === undefined ? undefined : this.byName.get(name);
  }

  /** What already has the name that this element would define. */
  namesake({ element, scope, isPrivate }: Scoped): ModelEvent | undefined {
    const ownName = attributeOf(element, 'name');
    return this.byName.get(this.nameAt.get(scope + ownName) ?? (isPrivate ? scope + ownName : ownName));
  }

  /** A private event that a reference may have been meant for. */
  hiddenNamesake(reference: string): ModelEvent | undefined {
    return this.privateByOwnName.get(reference.slice(reference.lastIndexOf('.') + 1));
  }

  /** Undefined if the name is that of another type of event. */
  define(type: string, { element, scope, isPrivate }: Scoped): ModelEvent | undefined {
    const ownName = attributeOf(element, 'name');
    const name = isPrivate ? scope + ownName : ownName;
    const event = { type, name, scope, isPrivate, element, span: { start: element.start, end: element.end } };
    const earlier = this.byName.get(name);
    if (earlier?.type === event.type) {
      const message = `${quoted(name)} is defined again. As the format says, the last definition counts.`;
      this.log.push(warningAt(element, 'duplicate-name', message));
    } else if (earlier) {
      const message = `${quoted(name)} is already the name of a ${earlier.type}. Rename one of the two.`;
      this.log.push(errorAt(element, 'duplicate-name', message));
      return undefined;
    }
    this.byName.set(name, event);
    this.nameAt.set(scope + ownName, name);
    if (isPrivate) this.privateByOwnName.set(ownName, event);
    return event;
  }
}
