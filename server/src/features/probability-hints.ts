import { InlayHintKind, type InlayHint } from 'vscode-languageserver';
import { BadValue, chanceAt, DEFAULT_MISSION_TIME, dependsOnTime, orBadValue } from '../core/quantity';
import type { BoundStatement } from '../notation/program';
import type { Estimate } from '../protocol';
import { printBounds, significant } from '../text/figures';
import { rangeIn, type Context } from './context';

/** The editor shows the old figures meanwhile. One that cannot be told of a late figure has to wait longer. */
const WAIT_MILLISECONDS = 700;
const ONLY_WAIT_MILLISECONDS = 5000;

interface Words {
  readonly label: string;
  readonly tooltip: string;
}

function atEnd(context: Context, statement: BoundStatement, { label, tooltip }: Words): InlayHint {
  const position = rangeIn(context, statement, statement.syntax).end;
  // Padding alone is so thin that the hint would pass for one more factor.
  return { position, label: ` ${label}`, tooltip, kind: InlayHintKind.Type, paddingLeft: true };
}

function wordsFor(estimate: Estimate | undefined): Words {
  if (!estimate) return { label: 'P = …', tooltip: 'Its probability is being computed.' };
  const { probability, bounds } = estimate;
  if (probability !== null)
    return {
      label: `P = ${significant(probability)}`,
      tooltip: `Its exact probability is ${significant(probability, 9)}.`,
    };
  return {
    label: bounds[0] === 0 && bounds[1] === 1 ? 'P not found' : printBounds(bounds).join(' ≤ P ≤ '),
    tooltip: 'Proved bounds. The exact figure is not found as you type, or not yet. The Inspector can go on.',
  };
}

/** For definitions whose variables all have probability statements. */
export async function probabilityHints(
  context: Context,
  definitions: readonly BoundStatement[],
): Promise<InlayHint[]> {
  const { measures, revision, client } = context;
  if (definitions.length === 0) return [];
  const found = await measures.estimates(
    revision,
    definitions,
    client.refreshesHints ? WAIT_MILLISECONDS : ONLY_WAIT_MILLISECONDS,
  );
  return definitions.flatMap((statement) => {
    const estimate = found.get(statement);
    return estimate === null ? [] : atEnd(context, statement, wordsFor(estimate));
  });
}

/** What each law comes to at the mission time. */
export function valueHints(context: Context, statements: readonly BoundStatement[]): InlayHint[] {
  const { quantities, missionTime = DEFAULT_MISSION_TIME } = context.revision.program.directives.stochastics;
  return statements.flatMap((statement) => {
    const quantity = quantities.get(statement.references.at(0)?.name ?? '');
    const chance = quantity && dependsOnTime(quantity) && orBadValue(() => chanceAt(quantity, missionTime));
    if (!chance || chance instanceof BadValue) return [];
    const tooltip = `${significant(chance.p, 9)} at the mission time, ${missionTime}.`;
    return atEnd(context, statement, { label: `= ${significant(chance.p)}`, tooltip });
  });
}
