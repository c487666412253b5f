// What a reader made of a text, in forms that a test can state in a line.
import { expect } from 'vitest';
import { Budget } from '../../server/src/core/budget';
import { evaluate } from '../../server/src/core/circuit';
import { compile } from '../../server/src/core/compile';
import { boundFormula } from '../../server/src/core/monotone-bounds';
import { pointSetsOf } from '../../server/src/core/partial';
import { solverFor } from '../../server/src/core/solver-for';
import { readForeign } from '../../server/src/formats';
import { Lines } from '../../server/src/text/lines';
import { vectorFrom } from './brute-force';

/** With `-` for a don't-care. */
export function vectorOfDefinition({ variables, body }) {
  const sets = pointSetsOf(body);
  const [ones, open] = [sets.true, sets.open].map((set) => {
    const budget = Budget.untilStopped();
    const boundOf = (bound) =>
      boundFormula(bound, (part) => solverFor({ ...bound.definition, body: part }, budget), budget);
    const circuit = compile({ variables, body: set }, budget, {
      bodyOf: (named) => named.body,
      definitionOf: (bound) => ({ variables: bound.definition.variables, body: boundOf(bound) }),
    });
    return vectorFrom(circuit.arity, (...point) => evaluate(circuit, Uint8Array.from(point)));
  });
  return ones.replace(/./g, (bit, serial) => (open[serial] === '1' ? '-' : bit));
}

/** `f(a, b) = 0001`. */
export const describeDefinition = (definition) =>
  `${definition.name ?? ''}(${definition.variables.join(', ')}) = ${vectorOfDefinition(definition)}`;

export function readerOf(format) {
  const described = (text) =>
    readForeign(text, format).definitions.map(({ definition }) => describeDefinition(definition));
  /** Each as `line:column severity code: message`. */
  const problems = (text) =>
    readForeign(text, format).problems.map(({ start, severity, code, message }) => {
      const { line, character } = new Lines(text).positionAt(start);
      return `${line + 1}:${character + 1} ${severity} ${code}: ${message}`;
    });
  return {
    described,
    problems,
    /** The functions of a text that has no problem. */
    functions(text) {
      expect(problems(text)).toEqual([]);
      return described(text);
    },
    expectProblem: (text, pattern) => expect(problems(text)).toEqual([expect.stringMatching(pattern)]),
  };
}
