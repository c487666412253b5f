import type { Definition } from '../core/formula';
import { MAX_FILE_BYTES } from '../core/limits';
import { readForeign } from '../formats';
import type { ForeignFormat } from '../formats/catalog';
import type { ReaderOptions } from '../formats/reader';
import type { PlacedDefinition, Reading } from '../formats/reading';
import { describeUnread, recognize } from '../formats/recognize';
import { labelsOfVariables } from '../notation/comments';
import { headOf, type Program } from '../notation/program';
import { isError, moved } from '../text/problem';
import { readNotationFile, wrongFormat, type NotationFile } from './notation-file';
import { pickDefinition } from './pick-definition';

export { findDefinition, pickDefinition } from './pick-definition';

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

/** A text that gave only errors may be plainly in another format, and then gets one error that says so. */
export function orWrongFormat(reading: Source, { text, fileStarts }: SourceText): Source {
  const whole =
    reading.definitions.length === 0 && reading.problems.some(isError) && !fileStarts
      ? wrongFormat(text, reading.format)
      : undefined;
  return whole ? { ...reading, problems: [whole] } : reading;
}

function readAs(text: string, format: ForeignFormat, options?: ReaderOptions): Source {
  return orWrongFormat({ ...readForeign(text, format, options), format }, { ...options, text });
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

export function chosenDefinition(reading: Reading, choice: DefinitionChoice): Definition {
  return 'index' in choice
    ? reading.definitions[choice.index].definition
    : pickDefinition(reading, choice.name);
}
