import type { Budget } from '../core/budget';
import { dependenciesOf, type Definition } from '../core/formula';
import { solverFor } from '../core/solver-for';
import { writeTable } from '../formats/csv/write';
import { writeDimacs } from '../formats/dimacs';
import { withNamedVertices } from '../formats/hypergraph/vertices';
import { writeHypergraph } from '../formats/hypergraph/write';
import { writeLatex } from '../formats/latex';
import { writePla } from '../formats/pla/write';
import type { Reading } from '../formats/reading';
import type { Writer, Writing } from '../formats/writer';
import { freshName, printName } from '../notation/names';
import { printComment, printDefinitions } from '../notation/print';
import type { Notation } from '../notation/terms';
import type { ExportFormat } from '../protocol';
import { pickDefinition, readSource, type Source, type SourceFormat } from './source';

const WRITERS: Readonly<Record<Exclude<ExportFormat, 'mbf'>, Writer>> = {
  dat: writeHypergraph,
  pla: writePla,
  dimacs: writeDimacs,
  latex: writeLatex,
  csv: writeTable,
};

/** Only a hypergraph can name a variable by a bare number, so elsewhere vertex N is xN. */
export function readForConversion(text: string, format?: SourceFormat): Source {
  const reading = readSource(text, format);
  if (reading.format !== 'dat' && reading.format !== 'hgr') return reading;
  const definitions = reading.definitions.map((placed) => ({
    ...placed,
    definition: withNamedVertices(placed.definition),
  }));
  return { ...reading, definitions };
}

/** The part of a file that one definition needs. */
function partOf(reading: Reading, root: Definition): Reading {
  const needed = new Set([root]);
  for (const { body } of needed) for (const dependency of dependenciesOf(body)) needed.add(dependency);
  const names = new Set([...root.variables, ...Array.from(needed, ({ name }) => name)]);
  return {
    ...reading,
    definitions: reading.definitions.filter(({ definition }) => needed.has(definition)),
    labels: new Map([...(reading.labels ?? [])].filter(([name]) => names.has(name))),
  };
}

/** The definitions of a file in the notation, under comments with its labels and with what was not read. */
export function readingAsNotation({ definitions, labels, problems }: Reading, notation: Notation): string {
  const reported = problems.filter(({ severity }) => severity === 'error' || severity === 'warning');
  const comments = [
    [...new Set(reported.map(({ severity, message }) => `Import ${severity}: ${message}`))],
    Array.from(labels ?? [], ([name, label]) => `${printName(name)}: ${label}`),
  ];
  const blocks = comments
    .filter((lines) => lines.length > 0)
    .map((lines) => `${printComment(lines.join('\n'))}\n\n`);
  return blocks.join('') + printDefinitions(definitions, notation);
}

function asWriting(text: string): Writing {
  return { size: 1n, lines: [text.trimEnd()] };
}

export function writeFunction(
  definition: Definition,
  format: ExportFormat,
  notation: Notation,
  budget: Budget,
): Writing {
  if (format === 'mbf') return asWriting(printDefinitions([{ definition }], notation));
  const { variables } = definition;
  // The last column of a table must differ from the others, and a network's rule may read its own target.
  const name = freshName(definition.name ?? 'f', (wanted) => variables.includes(wanted));
  return WRITERS[format]({ name, variables, solver: solverFor(definition, budget), budget });
}

/** The function that `name` picks. The notation alone holds several, so without a name it gets them all. */
export function writeReading(
  reading: Reading,
  name: string | undefined,
  format: ExportFormat,
  notation: Notation,
  budget: Budget,
): Writing {
  if (format !== 'mbf') return writeFunction(pickDefinition(reading, name), format, notation, budget);
  const takesAll = name === undefined && reading.definitions.length > 0;
  return asWriting(
    readingAsNotation(takesAll ? reading : partOf(reading, pickDefinition(reading, name)), notation),
  );
}
