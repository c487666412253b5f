import { dependenciesOf, type Definition } from '../core/formula';
import { Refusal } from '../core/refusal';
import type { Reading } from '../formats/reading';
import { canonicalWord } from '../notation/names';
import { listed } from '../text/wording';

export function findDefinition({ definitions }: Reading, name: string): Definition | undefined {
  const named = (wanted: string): Definition | undefined =>
    definitions.find(({ definition }) => definition.name === wanted)?.definition;
  return named(name) ?? named(canonicalWord(name));
}

/** The definition with this name, or else the file's own choice, or the only one that no other uses. */
export function pickDefinition(reading: Reading, name?: string): Definition {
  const all = reading.definitions.map(({ definition }) => definition);
  const namesOf = (some: readonly Definition[]): string =>
    listed(
      some.map((one) => one.name ?? '(unnamed)'),
      20,
    );
  if (all.length === 0) throw new Refusal('The file has no function.');
  if (name !== undefined) {
    const named = findDefinition(reading, name);
    if (named) return named;
    throw new Refusal(`No function is named “${name}”. There are: ${namesOf(all)}.`);
  }
  if (reading.top) return reading.top;
  if (all.length === 1) return all[0];
  const used = new Set(all.flatMap(({ body }) => [...dependenciesOf(body)]));
  const tops = all.filter((definition) => !used.has(definition));
  if (tops.length === 1) return tops[0];
  throw new Refusal(`The file has several functions. Pick one with --name: ${namesOf(tops)}.`);
}
