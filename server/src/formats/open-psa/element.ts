import { fail } from '../../text/mistake';
import type { Span } from '../../text/problem';
import { tidy } from '../scanning';

/** Its span is that of its opening tag. */
export interface XmlElement extends Span {
  /** Without a namespace prefix. */
  readonly tag: string;
  readonly attributes: Readonly<Partial<Record<string, string>>>;
  readonly children: XmlElement[];
  text: string;
}

export function attributeOf(element: XmlElement, name: string): string {
  return tidy(element.attributes[name] ?? '') || fail(element, 'syntax', `<${element.tag}> needs a ${name}.`);
}

export function childOf({ children }: XmlElement, wanted: string): XmlElement | undefined {
  return children.find(({ tag }) => tag === wanted);
}

/** The children but for those that only describe it. */
export function contentOf({ children }: XmlElement): XmlElement[] {
  return children.filter(({ tag }) => tag !== 'label' && tag !== 'attributes');
}
