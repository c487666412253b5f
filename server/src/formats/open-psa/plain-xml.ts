// Most models are written by programs, in a small part of XML: tags, attributes in double quotes, text and comments.
// One pattern reads a tag of that part. saxes goes by characters, and a tree is read before V8 has made that fast.
//
// Invariant: what is read here, saxes reads alike and without a complaint.
import { MAX_NESTING } from '../../core/limits';
import type { XmlElement, XmlFile } from './element';

/** Entities, the end of a CDATA section, and what XML forbids or writes in two units. */
// eslint-disable-next-line no-control-regex
const NOT_PLAIN = /[&\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]|\]\]>/;
const DECLARATION = /^<\?xml version="1\.0"(?: encoding="(?:UTF|utf)-8")?(?: standalone="(?:yes|no)")? ?\?>/;

const SPACE = '[ \\t\\r\\n]';
const NAME = '[A-Za-z][\\w.:-]*';
const ATTRIBUTE = `${SPACE}+(${NAME})="([^"<\\t\\r\\n]*)"`;
const TAG_END = `${SPACE}*(/?>)`;
/** Text, and then an opening tag up to its first attribute, a closing tag, or the start of a comment. */
const MARKUP = new RegExp(`([^<]*)<(?:(${NAME})(?:${ATTRIBUTE})?(?:${TAG_END})?|/(${NAME})>|!--)`, 'y');
const REST_OF_TAG = new RegExp(`${ATTRIBUTE}(?:${TAG_END})?`, 'y');
const BLANK = new RegExp(`^${SPACE}*$`);

/** Gives the end of the tag, `>` or `/>`, and leaves the offset after it in `REST_OF_TAG`. */
function readAttributes(text: string, from: number, attributes: Record<string, string>): string | undefined {
  REST_OF_TAG.lastIndex = from;
  for (let match; (match = REST_OF_TAG.exec(text)) && !Object.hasOwn(attributes, match[1]);) {
    attributes[match[1]] = match[2];
    if (match[3]) return match[3];
  }
  return undefined;
}

/** The root element, or undefined for any file that is not both plain and sound. */
export function parsePlainXml({ text, start: origin }: XmlFile): XmlElement | undefined {
  if (NOT_PLAIN.test(text)) return undefined;
  const document: XmlElement = { tag: '', attributes: {}, children: [], text: '', start: 0, end: 0 };
  const ancestors: XmlElement[] = [];
  const openNames: string[] = [];
  const hasCarriageReturns = text.includes('\r');
  let parent = document;
  let at = DECLARATION.exec(text)?.[0].length ?? 0;
  // Matches are indexed, since destructuring an array is slow until the code is optimized.
  for (let match; (MARKUP.lastIndex = at), (match = MARKUP.exec(text));) {
    const start = origin + at + match[1].length;
    const name = match[2];
    parent.text += hasCarriageReturns ? match[1].replace(/\r\n?/g, '\n') : match[1];
    at = MARKUP.lastIndex;
    if (name) {
      const attributes: Record<string, string> = {};
      if (match[3]) attributes[match[3]] = match[4];
      const tagEnd = match[5] || readAttributes(text, at, attributes);
      if (!tagEnd || ancestors.length >= MAX_NESTING) return undefined;
      if (!match[5]) at = REST_OF_TAG.lastIndex;
      const tag = name.slice(name.indexOf(':') + 1);
      const element = { tag, attributes, children: [], text: '', start, end: origin + at };
      parent.children.push(element);
      if (tagEnd === '/>') continue;
      ancestors.push(parent);
      openNames.push(name);
      parent = element;
    } else if (match[6]) {
      if (match[6] !== openNames.pop()) return undefined;
      parent = ancestors.pop() ?? document;
    } else {
      const dashes = text.indexOf('--', at);
      if (dashes < 0 || text[dashes + 2] !== '>') return undefined;
      at = dashes + 3;
    }
  }
  const isWhole = parent === document && BLANK.test(document.text + text.slice(at));
  return isWhole && document.children.length === 1 ? document.children[0] : undefined;
}
