import { SaxesParser } from 'saxes';
import { fail } from '../../text/mistake';
import { moved, warningAt } from '../../text/problem';
import { checkNesting, type ProblemLog } from '../problem-log';
import { tidy, type Piece } from '../scanning';
import type { XmlElement } from './element';

/** One of the files of a model, and the offset that it has among them. */
type XmlFile = Omit<Piece, 'end'>;

const DECODED_ENCODINGS = /^(?:utf-?(?:8|16.*)|(?:us-)?ascii|iso-?8859-1|latin-?1|(?:windows-|cp)1252)$/i;

function failInXml({ text, start }: XmlFile, offset: number, reason: string): never {
  const end = Math.min(offset, text.length);
  if (reason.startsWith('undefined entity')) {
    const span = { start: text.lastIndexOf('&', end - 1), end };
    fail(
      moved(span, start),
      'unsupported',
      "Entities other than XML's own are never loaded. Put this one's text in its place.",
    );
  }
  const cause = reason.startsWith('unclosed tag') ? `it is cut short (${reason})` : reason.replace(/\.$/, '');
  fail(moved({ start: Math.max(0, end - 1), end }, start), 'syntax', `The XML is damaged: ${tidy(cause)}.`);
}

/** The root element. saxes reads no DTD, so it neither loads nor expands an entity. */
export function parseXml(file: XmlFile, log: ProblemLog): XmlElement {
  const { text, start: origin } = file;
  // saxes takes any unit after a high surrogate for its other half, and throws if there is none.
  const half = /\p{Surrogate}/u.exec(text);
  if (half) failInXml(file, half.index + 1, 'half of a character');
  const parser = new SaxesParser({ xmlns: false, position: false });
  const document: XmlElement = { tag: '', attributes: {}, children: [], text: '', start: 0, end: 0 };
  const open = [document];
  const addText = (content: string): void => void (open[open.length - 1].text += content);
  parser.on('error', ({ message }) => failInXml(file, parser.position, message));
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => open.pop());
  parser.on('opentag', ({ name, attributes }) => {
    const end = parser.position;
    const tag = name.slice(name.indexOf(':') + 1);
    const start = origin + text.lastIndexOf('<', end - 1);
    const element = { tag, attributes, children: [], text: '', start, end: origin + end };
    checkNesting(open.length, element);
    open[open.length - 1].children.push(element);
    open.push(element);
  });
  parser.on('xmldecl', ({ encoding = 'utf-8' }) => {
    if (DECODED_ENCODINGS.test(encoding) || !/\P{ASCII}/u.test(text)) return;
    const message = `The encoding ${encoding} is not read, so names may show wrongly. Save the file as UTF-8.`;
    log.push(warningAt({ start: origin, end: origin + parser.position }, 'unsupported', message));
  });
  parser.write(text).close();
  return document.children[0];
}
