import { unwind, type Recursion } from '../../core/recursion';
import { fail } from '../../text/mistake';
import { errorAt, warningAt } from '../../text/problem';
import type { ProblemLog } from '../problem-log';
import { quoted, tidy } from '../scanning';
import { attributeOf, type XmlElement } from './xml';

export const EVENT_TYPES: readonly string[] = ['gate', 'basic-event', 'house-event'];

export interface ModelEvent {
  readonly type: string;
  /** A public event goes by its own name, and a private one by its full path. */
  readonly name: string;
  /** The path of its container, with a dot after each name: `FT.A.`. */
  readonly scope: string;
  readonly element: XmlElement;
}

const CONTAINERS = ['define-fault-tree', 'define-component'];

/** What has no bearing on the Boolean layer. */
const SKIPPED = /^(?:label|attributes|define-(?:parameter|extern-.*|initiating-event.*|consequence.*|rule))$/;

/** What has a bearing on it and is not read. */
const UNSUPPORTED = new Map([
  ['define-CCF-group', 'Common-cause groups are not supported: the members are read as independent events.'],
  ['define-substitution', 'Substitutions (delete terms, recovery rules, exchange events) are not applied.'],
  ['define-event-tree', 'Event trees are not read, nor the values that they give to house events and gates.'],
  ['define-alignment', 'Alignments are not read, nor the values that their phases give to house events.'],
  ['include', 'Included files are never loaded. Paste in those that define gates or house events.'],
]);

export function labelOf({ children }: XmlElement): string | undefined {
  return tidy(children.find(({ tag }) => tag === 'label')?.text ?? '') || undefined;
}

/** The events that a file defines, and the rules by which a reference finds one. */
export class Model {
  /** Many files define none, and leave them to be understood. */
  readonly definesBasicEvents: boolean;
  private readonly byName = new Map<string, ModelEvent>();
  /** The name of the event at each full path. */
  private readonly nameAt = new Map<string, string>();
  private readonly members: { member: XmlElement; scope: string; isPrivate: boolean }[] = [];
  private readonly privateByOwnName = new Map<string, ModelEvent>();

  constructor(
    root: XmlElement,
    private readonly log: ProblemLog,
  ) {
    if (root.tag !== 'opsa-mef' && root.tag !== 'open-psa') {
      fail(root, 'syntax', `This is no Open-PSA model: its root is <${root.tag}>, not <opsa-mef>.`);
    }
    unwind(this.collect(root, '', false));
    this.definesBasicEvents = this.events.some(({ type }) => type === 'basic-event');
    // A common-cause group defines its members, but files often do so again, before it or after.
    for (const { member, scope, isPrivate } of this.members) {
      const ownName = attributeOf(member, 'name');
      const known = this.byName.get(
        this.nameAt.get(scope + ownName) ?? (isPrivate ? scope + ownName : ownName),
      );
      const isReference = ownName.includes('.') && this.find(ownName, scope);
      if (known?.type !== 'basic-event' && !isReference) this.define('basic-event', member, scope, isPrivate);
    }
  }

  get events(): ModelEvent[] {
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

  /** A private event that a reference may have been meant for. */
  hiddenNamesake(reference: string): ModelEvent | undefined {
    return this.privateByOwnName.get(reference.slice(reference.lastIndexOf('.') + 1));
  }

  private *collect(container: XmlElement, scope: string, isPrivate: boolean): Recursion<undefined> {
    for (const element of container.children) {
      const { tag } = element;
      if (tag === 'model-data') {
        yield this.collect(element, '', false);
      } else if (CONTAINERS.includes(tag)) {
        yield this.collect(
          element,
          `${scope}${attributeOf(element, 'name')}.`,
          hasPrivateRole(element, isPrivate),
        );
      } else if (EVENT_TYPES.some((type) => tag === `define-${type}`)) {
        this.define(tag.slice('define-'.length), element, scope, hasPrivateRole(element, isPrivate));
      } else if (!SKIPPED.test(tag)) {
        const message =
          UNSUPPORTED.get(tag) ?? `<${tag}> does not belong in <${container.tag}>, and is not read.`;
        this.log.push(warningAt(element, 'unsupported', message));
        if (tag === 'define-CCF-group') this.noteMembers(element, scope, hasPrivateRole(element, isPrivate));
      }
    }
    return undefined;
  }

  private noteMembers(group: XmlElement, scope: string, isPrivate: boolean): void {
    for (const member of group.children.find(({ tag }) => tag === 'members')?.children ?? [])
      this.members.push({ member, scope, isPrivate });
  }

  private define(type: string, element: XmlElement, scope: string, isPrivate: boolean): void {
    const ownName = attributeOf(element, 'name');
    const name = isPrivate ? scope + ownName : ownName;
    const event = { type, name, scope, element };
    const earlier = this.byName.get(name);
    if (earlier?.type === event.type) {
      const message = `${quoted(name)} is defined again. As the format says, the last definition counts.`;
      this.log.push(warningAt(element, 'duplicate-name', message));
    } else if (earlier) {
      const message = `${quoted(name)} is already the name of a ${earlier.type}. Rename one of the two.`;
      this.log.push(errorAt(element, 'duplicate-name', message));
      return;
    }
    this.byName.set(name, event);
    this.nameAt.set(scope + ownName, name);
    if (isPrivate) this.privateByOwnName.set(ownName, event);
  }
}

function hasPrivateRole(element: XmlElement, inherited: boolean): boolean {
  const role = element.attributes.role?.trim();
  if (role === undefined) return inherited;
  if (role === 'private' || role === 'public') return role === 'private';
  fail(element, 'syntax', `A role is "public" or "private", not ${quoted(role)}.`);
}
