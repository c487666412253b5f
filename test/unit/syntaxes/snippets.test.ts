import { expect, test } from 'vitest';
import { readSource } from '../../../server/src/document/source';
import snippets from '../../../syntaxes/snippets.json';

/** What a snippet inserts if every placeholder is left as it is. */
function expand(body) {
  const defaults = new Map();
  return [body]
    .flat()
    .join('\n')
    .replace(/\$\{(\d)(?::([^}]*)|\|([^,]*)[^}]*)\}/g, (_, stop, text, choice) =>
      defaults.set(stop, text ?? choice).get(stop),
    )
    .replace(/\$(\d)/g, (_, stop) => defaults.get(stop));
}

test.each(Object.entries(snippets))('%s is right as it is inserted', (_, { body }) => {
  expect(readSource(expand(body), 'mbf').problems).toEqual([]);
});
