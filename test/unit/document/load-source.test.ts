import { expect, test } from 'vitest';
import { SAMPLES } from '../../../scripts/warm-up-samples.mjs';
import { loadSource } from '../../../server/src/document/load-source';
import { readSourceText } from '../../../server/src/document/source';

const TEXTS = [
  SAMPLES['tree.xml'],
  SAMPLES['edges.dat'],
  'f = x | y',
  'p cnf 2 1\n1 2 0\n',
  '<opsa-mef>',
  '',
];

test.each([undefined, 'mbf', 'open-psa', 'dat', 'dimacs'] as const)(
  'loading only the reader of %s gives the same, also for a text in another format',
  async (format) => {
    const outline = ({ definitions, ...rest }) => ({
      ...rest,
      program: undefined,
      definitions: definitions.map(({ definition, span }) => [definition.name, definition.variables, span]),
    });
    for (const text of TEXTS)
      expect(outline(await loadSource({ text, format }))).toEqual(outline(readSourceText({ text, format })));
  },
);
