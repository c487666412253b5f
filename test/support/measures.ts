// The probability of a file's function, as the command finds it.
import { expect } from 'vitest';
import { probabilityIn } from '../../server/src/document/measures';
import { pickDefinition, readSource } from '../../server/src/document/source';
import { isError } from '../../server/src/text/problem';

/** The figure, or each error that stands in its way as `«its text» message`. */
export function figureOf(text, format = 'mbf', { name = undefined, ...options } = {}) {
  const reading = readSource(text, format, options);
  const problems = reading.problems.filter(isError);
  const measured =
    problems.length > 0
      ? { problems }
      : probabilityIn(reading, pickDefinition(reading, name), { ...options, milliseconds: Infinity });
  return (
    measured.answer?.probability ??
    measured.problems.map(({ start, end, message }) => `«${text.slice(start, end)}» ${message}`).join('\n')
  );
}

export function expectFigure(actual, expected) {
  expect(actual).toBeTypeOf('number');
  expect(Math.abs(actual - expected), `${actual} for ${expected}`).toBeLessThanOrEqual(1e-11 * expected);
}

export const decay = (hazard) => -Math.expm1(-hazard);
