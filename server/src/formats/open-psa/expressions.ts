// The stochastic layer: an expression as a quantity. A random deviate is taken at its mean.
import { applied, fixed, TIME, type Arithmetic, type LawName, type Quantity } from '../../core/quantity';
import { unwind, type Recursion } from '../../core/recursion';
import { fail } from '../../text/mistake';
import { warningAt } from '../../text/problem';
import { decimalAt, quantityAt } from '../fault-trees/value-table';
import type { ProblemLog } from '../problem-log';
import { quoted } from '../scanning';
import type { ModelEvent, Namespace } from './namespace';
import { attributeOf, contentOf, type XmlElement } from './element';

export const TAG_OF: Readonly<Record<LawName | Arithmetic, string>> = {
  neg: 'neg',
  add: 'add',
  sub: 'sub',
  mul: 'mul',
  div: 'div',
  exponential: 'exponential',
  weibull: 'Weibull',
  repairable: 'GLM',
  tested: 'periodic-test',
};

interface Operation {
  /** Any number from 1 if it is not given. */
  readonly arities?: readonly number[];
  readonly join: (operands: Quantity[], element: XmlElement) => Quantity;
}

const operation = (kind: LawName | Arithmetic, arity?: number): [string, Operation] => [
  TAG_OF[kind],
  { arities: arity === undefined ? undefined : [arity], join: (operands) => applied(kind, operands) },
];

function truthValue(_: Quantity[], element: XmlElement): Quantity {
  const value = attributeOf(element, 'value');
  if (/^(?:true|false|[01])$/i.test(value)) return fixed(Number(/^[t1]/i.test(value)));
  fail(element, 'probability', `A bool is "true" or "false", not ${quoted(value)}.`);
}

/** With three arguments the first is the mean. With two they are those of the logarithm. */
function lognormalMean(operands: Quantity[], element: XmlElement): Quantity {
  const [mu, sigma] = operands;
  if (operands.length === 3) return mu;
  if (mu.kind === 'number' && sigma.kind === 'number')
    return fixed(Math.exp(mu.value + sigma.value ** 2 / 2));
  fail(element, 'unsupported', 'A <lognormal-deviate> that depends on the time is not read.');
}

const NUMBER: Operation = {
  arities: [0],
  join: (_, element) => fixed(decimalAt(element, attributeOf(element, 'value'))),
};

const OPERATIONS = new Map<string, Operation>([
  ['float', NUMBER],
  ['int', NUMBER],
  ['bool', { arities: [0], join: truthValue }],
  ['system-mission-time', { arities: [0], join: () => TIME }],
  operation('neg', 1),
  ...(['add', 'sub', 'mul', 'div'] as const).map((kind) => operation(kind)),
  operation('exponential', 2),
  ...(['weibull', 'repairable', 'tested'] as const).map((kind) => operation(kind, 4)),
  ['uniform-deviate', { arities: [2], join: (ends) => applied('div', [applied('add', ends), fixed(2)]) }],
  ['normal-deviate', { arities: [2], join: ([mean]) => mean }],
  ['lognormal-deviate', { arities: [2, 3], join: lognormalMean }],
  ['gamma-deviate', { arities: [2], join: (operands) => applied('mul', operands) }],
  ['beta-deviate', { arities: [2], join: ([a, b]) => applied('div', [a, applied('add', [a, b])]) }],
]);

/** Beside these, a rate or a time in hours gives a wrong figure. */
const OTHER_UNITS = /^(?:years(?:-1)?|fit)$/;

export class Expressions {
  private readonly known = new Map<ModelEvent, Quantity>();
  private readonly path = new Set<ModelEvent>();
  private hasWarnedOfUnits = false;

  constructor(
    private readonly parameters: Namespace,
    private readonly log: ProblemLog,
  ) {}

  /** Of an element that holds one expression. It fails at the place of whatever cannot be read. */
  within(holder: XmlElement, scope: string): Quantity {
    this.path.clear();
    return unwind(this.only(holder, scope));
  }

  private *only(holder: XmlElement, scope: string): Recursion<Quantity> {
    const content = contentOf(holder);
    if (content.length !== 1) fail(holder, 'probability', `<${holder.tag}> must hold one expression.`);
    this.heedUnit(holder);
    return yield this.expression(content[0], scope);
  }

  private *expression(element: XmlElement, scope: string): Recursion<Quantity> {
    const { tag, children } = element;
    this.heedUnit(element);
    if (tag === 'parameter') return yield this.parameter(element, scope);
    const called = element.attributes.name ? ` (${quoted(element.attributes.name)})` : '';
    const { arities, join } =
      OPERATIONS.get(tag) ??
      fail(
        element,
        'unsupported',
        `The expression <${tag}>${called} is not read. Put its value in its place.`,
      );
    if (arities ? !arities.includes(children.length) : children.length === 0) {
      const message = `<${tag}> is read with ${arities?.join(' or ') ?? '1 or more'} arguments, but has ${children.length}.`;
      fail(element, 'arity', message);
    }
    const operands: Quantity[] = [];
    for (const child of children) operands.push(yield this.expression(child, scope));
    return quantityAt(element, () => join(operands, element));
  }

  private *parameter(reference: XmlElement, scope: string): Recursion<Quantity> {
    const name = attributeOf(reference, 'name');
    const parameter =
      this.parameters.find(name, scope) ??
      fail(reference, 'unknown-name', `The parameter ${quoted(name)} is not defined here.`);
    const known = this.known.get(parameter);
    if (known) return known;
    if (this.path.has(parameter))
      fail(reference, 'cycle', `The parameter ${quoted(name)} depends on itself.`);
    this.path.add(parameter);
    const quantity = yield this.only(parameter.element, parameter.scope);
    this.known.set(parameter, quantity);
    return quantity;
  }

  private heedUnit(element: XmlElement): void {
    const { unit = '' } = element.attributes;
    if (this.hasWarnedOfUnits || !OTHER_UNITS.test(unit)) return;
    this.hasWarnedOfUnits = true;
    const message = `Units are not converted, and this one is ${unit}. All rates and times must share one unit, the mission time too.`;
    this.log.push(warningAt(element, 'ambiguous', message));
  }
}
