import { and, atLeast, constant, not, or, reusing, xor, type Formula } from '../../core/formula';
import { fail } from '../../text/mistake';
import { counted } from '../../text/wording';
import { quoted } from '../scanning';
import { attributeOf, type XmlElement } from './element';

interface Connective {
  /** Any number from 1 if it is not given. */
  readonly arity?: number;
  readonly join: (operands: Formula[], element: XmlElement) => Formula;
}

function countOf(element: XmlElement, name: string): bigint {
  const text = attributeOf(element, name);
  if (/^\+?\d{1,15}$/.test(text)) return BigInt(text);
  fail(element, 'syntax', `The ${name} of <${element.tag}> must be a whole number, not ${quoted(text)}.`);
}

function atLeastMin(operands: Formula[], element: XmlElement): Formula {
  const min = countOf(element, 'min');
  if (min <= operands.length) return atLeast(min, operands);
  fail(element, 'arity', `<${element.tag}> asks for ${min} of its arguments, but has ${operands.length}.`);
}

function cardinality(operands: Formula[], element: XmlElement): Formula {
  const [max, min] = [countOf(element, 'max'), countOf(element, 'min')];
  if (max < min) fail(element, 'arity', 'The max of <cardinality> is below its min.');
  const enough = atLeastMin(operands, element);
  if (max >= operands.length) return enough;
  return reusing('cardinality', operands, (some) => and([atLeast(min, some), not(atLeast(max + 1n, some))]));
}

function truthValue(_: Formula[], element: XmlElement): Formula {
  const value = attributeOf(element, 'value');
  if (/^(?:true|false|[01])$/i.test(value)) return constant(/^[t1]/i.test(value));
  fail(element, 'syntax', `A constant is "true" or "false", not ${quoted(value)}.`);
}

const CONNECTIVES = new Map<string, Connective>([
  ['constant', { arity: 0, join: truthValue }],
  ['not', { arity: 1, join: ([operand]) => not(operand) }],
  ['imply', { arity: 2, join: ([premise, conclusion]) => or([not(premise), conclusion]) }],
  ['and', { join: and }],
  ['or', { join: or }],
  ['xor', { join: xor }],
  // The format calls iff associative, so a chain of them is a parity, not "all equal".
  ['iff', { join: (operands) => (operands.length % 2 ? xor(operands) : not(xor(operands))) }],
  ['nand', { join: (operands) => not(and(operands)) }],
  ['nor', { join: (operands) => not(or(operands)) }],
  ['atleast', { join: atLeastMin }],
  ['cardinality', { join: cardinality }],
]);

/** The formula of a connective or a constant, from those of its children. */
export function connect(element: XmlElement, operands: Formula[]): Formula {
  const { tag } = element;
  const { arity, join } =
    CONNECTIVES.get(tag) ??
    fail(element, 'unsupported', `<${tag}> is no event, and none of ${[...CONNECTIVES.keys()].join(', ')}.`);
  if (arity === undefined ? operands.length === 0 : operands.length !== arity) {
    const needed = arity === undefined ? 'at least one argument' : counted(arity, 'argument');
    fail(element, 'arity', `<${tag}> takes ${needed}, but has ${operands.length}.`);
  }
  return join(operands, element);
}
