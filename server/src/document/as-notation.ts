// A file of any format, written in the notation.
import type { Budget } from '../core/budget';
import { definitionsUnder, isByName, nodesOf, type Definition } from '../core/formula';
import { NO_STOCHASTICS } from '../core/quantity';
import { inNaturalOrder } from '../core/variables';
import type { Reading } from '../formats/reading';
import { ALLOWANCE } from '../notation/directive-parser';
import { printStatement } from '../notation/layout';
import { printName } from '../notation/names';
import { printComment, printDefinitions } from '../notation/print';
import { printMissionTime, printProbabilities } from '../notation/print-directives';
import { printBody } from '../notation/print-formula';
import type { Notation } from '../notation/terms';
import { withSignsDeclared } from './imported-signs';
import type { Source } from './source';

/** Only the tops are asked for theirs: for each gate of a deep tree, that would take quadratic time. */
function variablesOf({ definitions }: Reading): Set<string> {
  const used = new Set<Definition>();
  for (const { definition } of definitions)
    for (const node of nodesOf(definition.body)) if (isByName(node)) used.add(node.definition);
  return new Set(definitions.flatMap(({ definition }) => (used.has(definition) ? [] : definition.variables)));
}

/** Each with its label, or with why it was not read. One that no function has would draw a warning, so it is a comment. */
function valueBlocks(reading: Reading): string[][] {
  const { labels, unreadValues, valueSpans, stochastics = NO_STOCHASTICS } = reading;
  const names = inNaturalOrder(valueSpans?.keys() ?? []);
  const variables = names.length > 0 ? variablesOf(reading) : new Set();
  const noteOn = (name: string): string | undefined =>
    [labels?.get(name) ?? [], unreadValues?.get(name)?.message ?? []].flat().join(' · ') || undefined;
  const [inUse, idle] = [true, false].map((isUsed) =>
    printProbabilities(
      names.filter((name) => variables.has(name) === isUsed),
      stochastics,
      noteOn,
    ),
  );
  return [
    [...printMissionTime(stochastics), ...inUse],
    idle.length > 0 ? ['No function has these events.', ...idle].map(printComment) : [],
  ];
}

/** The notation cannot name a top. So that the file's own stays the one, the gates that it does not need are comments. */
function aroundTop(reading: Reading, notation: Notation): { reading: Reading; others: string[] } {
  const { top, definitions } = reading;
  const needed = top && definitionsUnder(top);
  const others = definitions.filter(({ definition }) => needed && !needed.has(definition));
  if (!needed || others.length === 0) return { reading, others: [] };
  const nameOf = ({ name }: Definition): string => name ?? 'f';
  const lines = others.map(({ definition }) =>
    printStatement(printName(nameOf(definition)), printBody(definition, notation, nameOf)),
  );
  return {
    reading: { ...reading, definitions: definitions.filter(({ definition }) => needed.has(definition)) },
    others: ['The toplevel does not use these gates.', ...lines].map(printComment),
  };
}

/** What was not read, and labels that have no other place, are comments at the top. */
export function readingAsNotation(source: Source, notation: Notation, budget: Budget): string {
  const isNetwork = source.format === 'bnet' || source.format === 'booleannet';
  const { reading: needed, others } = aroundTop(source, notation);
  const reading = isNetwork ? withSignsDeclared(needed, budget) : needed;
  const { definitions, labels = [], problems, valueSpans } = reading;
  const reported = problems.filter(({ severity }) => severity === 'error' || severity === 'warning');
  const blocks = [
    [...new Set(reported.map(({ severity, message }) => printComment(`Import ${severity}: ${message}`)))],
    [...labels].flatMap(([name, label]) =>
      valueSpans?.has(name) ? [] : printComment(`${printName(name)}: ${label}`),
    ),
    reading.allowsNotMonotone ? [ALLOWANCE] : [],
    [printDefinitions(definitions, notation).trimEnd()],
    others,
    ...valueBlocks(reading),
  ];
  return `${blocks.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n')}\n`;
}
