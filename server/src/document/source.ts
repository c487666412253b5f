import { dependenciesOf, type Definition } from '../core/formula';
import { MAX_FILE_BYTES } from '../core/limits';
import { Refusal } from '../core/refusal';
import { readForeign } from '../formats';
import type { ForeignFormat } from '../formats/catalog';
import type { ReaderOptions } from '../formats/reader';
import type { PlacedDefinition, Reading } from '../formats/reading';
import { describeUnread, recognize } from '../formats/recognize';
import { labelsOfVariables } from '../notation/comments';
import { canonicalWord } from '../notation/names';
import { headOf, type Program } from '../notation/program';
import { isError, moved } from '../text/problem';
import { listed } from '../text/wording';
import { readNotationFile, wrongFormat, type NotationFile } from './notation-file';

export type SourceFormat = 'mbf' | ForeignFormat;

/** A text to read, as plain data. Without a format, its content is to tell. */
export interface SourceText extends ReaderOptions {
  readonly text: string;
  readonly format?: SourceFormat;
}

/** A definition by its place among those that have a value, or as `pickDefinition` takes it. */
export type DefinitionChoice = { readonly index: number } | { readonly name?: string };

function readingOf(program: Program): Reading {
  const definitions = program.statements.flatMap((statement, index): PlacedDefinition[] =>
    statement.value && statement.syntax.kind === 'definition'
      ? [{ definition: statement.value, span: moved(headOf(statement), program.placements[index].start) }]
      : [],
  );
  return {
    ...program.directives,
    labels: labelsOfVariables(program),
    definitions,
    problems: program.problems.toSorted((a, b) => a.start - b.start),
  };
}

export interface Source extends Reading {
  readonly format: SourceFormat;
  /** For the notation alone. */
  readonly program?: NotationFile;
}

function readAs(text: string, format: ForeignFormat, options?: ReaderOptions): Source {
  const reading = readForeign(text, format, options);
  const whole =
    reading.definitions.length === 0 && reading.problems.some(isError) && !options?.fileStarts
      ? wrongFormat(text, format)
      : undefined;
  return { ...reading, format, ...(whole && { problems: [whole] }) };
}

/** Without a format it is read as the notation, unless that fails and it is plainly in another. */
export function readSource(text: string, format?: SourceFormat, options?: ReaderOptions): Source {
  // The notation's reader is the one to refuse a text that is too large.
  if (format !== undefined && format !== 'mbf' && text.length <= MAX_FILE_BYTES)
    return readAs(text, format, options);
  const program = readNotationFile(text);
  const other =
    format === undefined && program.mayBeForeign && !describeUnread(text) ? recognize(text) : undefined;
  return other ? readAs(text, other, options) : { ...readingOf(program), format: 'mbf', program };
}

export const readSourceText = (source: SourceText): Source => readSource(source.text, source.format, source);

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

export function chosenDefinition(reading: Reading, choice: DefinitionChoice): Definition {
  return 'index' in choice
    ? reading.definitions[choice.index].definition
    : pickDefinition(reading, choice.name);
}
