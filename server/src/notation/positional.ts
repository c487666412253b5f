import { and, constant, not, or, tableOver, variable, type Formula } from '../core/formula';
import { MAX_TABLE_VARIABLES, MAX_VARIABLES } from '../core/limits';
import { partial } from '../core/partial';
import { constantTable, tableFromVector, tabulate, valueAt, type TruthTable } from '../core/truth-table';
import { defaultVariables } from '../core/variables';
import { Mistake } from '../text/mistake';
import type { Span } from '../text/problem';
import { counted, grouped, shortened } from '../text/wording';
import { tooManyVariables } from './cursor';
import type { Numeral, Positional, Vector } from './syntax';
import { bitsOfRun, DONT_CARE } from './vector-bits';

type Declared = readonly string[] | undefined;

/** Up to here a list of minterms is smaller as a table than as a formula. */
const MAX_MINTERM_TABLE_VARIABLES = 16;

function variablesFor(span: Span, count: number, noun: string, declared: Declared): readonly string[] {
  if (!declared && count > MAX_VARIABLES) throw tooManyVariables(span, count);
  if (!declared || declared.length === count) return declared ?? defaultVariables(count);
  throw new Mistake(
    span,
    'arity',
    `This has ${counted(count, noun)} for ${counted(declared.length, 'variable')}. Give one for each.`,
  );
}

function checkLength(span: Span, length: number, declared: Declared): void {
  if (length > 2 ** MAX_TABLE_VARIABLES) {
    throw new Mistake(
      span,
      'limit',
      `This vector has ${grouped(length)} bits, and the limit is 2^${MAX_TABLE_VARIABLES}. Write the function as a formula.`,
    );
  }
  const arity = Math.log2(length);
  if (declared ? arity === declared.length : Number.isInteger(arity)) return;
  const needs = (n: number): string =>
    `${counted(n, 'variable')} ${n === 1 ? 'needs' : 'need'} ${n > 53 ? `2^${n}` : grouped(2 ** n)}`;
  const expected = declared
    ? needs(declared.length)
    : `${needs(Math.floor(arity))} and ${needs(Math.ceil(arity))}`;
  throw new Mistake(
    span,
    'vector-length',
    `This vector has ${counted(length, 'bit')}, but ${expected}. Add or remove bits.`,
  );
}

export function vectorFormula(vector: Vector, declared: Declared): Formula {
  if (vector.bits.length === 1) return constant(vector.bits === '1');
  checkLength(vector, vector.bits.length, declared);
  const { bits } = vector;
  const over = (digits: string): Formula =>
    tableOver(tableFromVector(digits), declared ?? defaultVariables(Math.log2(bits.length)));
  if (!bits.includes(DONT_CARE)) return over(bits);
  // A table takes a don't-care for a one.
  return partial({ true: over(bits), open: over(bits.replaceAll('1', '0')) });
}

/** The function that `lut(…)` makes of the digits of a table's vector: both the bits and the variables run backwards. */
function readAsLut(written: TruthTable): TruthTable {
  const { arity } = written;
  const last = (1 << arity) - 1;
  // A serial number is mirrored in two halves, each from a table.
  const half = arity >> 1;
  const mirror = (serial: number): number =>
    parseInt(serial.toString(2).padStart(arity, '0').split('').reverse().join(''), 2);
  const low = Int32Array.from({ length: 1 << half }, (_, bits) => mirror(bits));
  const high = Int32Array.from({ length: 1 << (arity - half) }, (_, bits) => mirror(bits << half));
  const table = constantTable(arity, 0);
  for (let serial = 0; serial <= last; serial++) {
    const mirrored = low[serial & (low.length - 1)] | high[serial >>> half];
    table.words[serial >>> 5] |= valueAt(written, last - mirrored) << (serial & 31);
  }
  return table;
}

function lutFormula(digits: Numeral, declared: Declared): Formula {
  let bits = bitsOfRun(digits.text.slice(2), /^0x/i.test(digits.text) ? 'hex' : 'binary');
  // One hex digit is the least that a tool can print, even for fewer than two variables.
  const unused = declared && bits.length === 4 ? Math.max(0, 4 - 2 ** declared.length) : 0;
  if (!bits.slice(0, unused).includes('1')) bits = bits.slice(unused);
  checkLength(digits, bits.length, declared);
  const table = readAsLut(tableFromVector(bits));
  return tableOver(table, declared ?? defaultVariables(table.arity));
}

/** The function that has `value` at these serial numbers alone. */
function serialsFormula(span: Span, items: readonly Numeral[], value: boolean, declared: Declared): Formula {
  if (!declared)
    throw new Mistake(
      span,
      'arity',
      'Serial numbers do not tell how many variables there are. Declare them, as in f(a, b, c) = minterms(3, 5).',
    );
  const size = 1n << BigInt(declared.length);
  const outside = items.find(({ text }) => BigInt(text) >= size);
  if (outside) {
    throw new Mistake(
      outside,
      'arity',
      `The serial numbers of ${counted(declared.length, 'variable')} go from 0 to ${shortened(String(size - 1n))}. Change this one, or declare more variables.`,
    );
  }
  if (declared.length <= MAX_MINTERM_TABLE_VARIABLES) {
    const serials = new Set(items.map(({ text }) => Number(text)));
    return tableOver(
      tabulate(declared.length, (serial) => serials.has(serial) === value),
      declared,
    );
  }
  const literals = declared.map((name) => [not(variable(name)), variable(name)]);
  const pointOf = ({ text }: Numeral): string => BigInt(text).toString(2).padStart(declared.length, '0');
  const listed = or(
    items.map(pointOf).map((point) => and(literals.map((pair, at) => pair[Number(point[at])]))),
  );
  return value ? listed : not(listed);
}

function borderFormula(kind: 'minT' | 'maxF', points: readonly Numeral[], declared: Declared): Formula {
  let names = declared;
  for (const point of points) names = variablesFor(point, point.text.length, 'coordinate', names);
  const variables = (names ?? []).map(variable);
  const where = (bit: string): Formula[][] =>
    points.map(({ text }) => variables.filter((_, at) => text[at] === bit));
  const border = kind === 'minT' ? or(where('1').map(and)) : and(where('0').map(or));
  // The points tell how many variables there are, even if the last is in none of their terms.
  return declared || variables.length === 0 ? border : or([border, and([constant(false), ...variables])]);
}

/** Without declared variables, positions refer to x1..xn. */
export function positionalFormula(form: Positional, declared: Declared): Formula {
  switch (form.kind) {
    case 'vote': {
      const operands = variablesFor(form, form.weights.length, 'weight', declared).map(variable);
      return { kind: 'vote', quota: form.quota, weights: form.weights, operands };
    }
    case 'lut':
      return lutFormula(form.digits, declared);
    case 'minterms':
    case 'maxterms':
    case 'dontcares':
      return serialsFormula(form, form.items, form.kind !== 'maxterms', declared);
    default:
      return borderFormula(form.kind, form.items, declared);
  }
}
