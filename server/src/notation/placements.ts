// Splits a text into statements. After an edit it scans from the first statement that had looked at the changed
// line, until it meets an old statement below the change in the state that it met it in before.
import { difference } from '../text/difference';
import { lineStartOf } from '../text/lines';
import { lastAtMost } from '../text/search';
import { tokenAfter, type Token } from './lexer';
import { StatementScanner, type Placement } from './statement-scanner';
import type { ScannedStatement } from './syntax';

export interface SplitText {
  readonly text: string;
  readonly placements: readonly Placement[];
}

export interface Split {
  readonly placements: readonly Placement[];
  /** The old statements before `first`, and those from `rest` on, are as they were. */
  readonly first: number;
  readonly rest: number;
  /** For each statement now between them, the index that it had before, or undefined for a new one. */
  readonly origins: readonly (number | undefined)[];
}

export const endOf = ({ start, statement }: Placement): number => start + statement.text.length;

/** What follows a text may decide whether it is a vector, or where its header ends. */
function areAlike(a: ScannedStatement, b: ScannedStatement): boolean {
  const traits = ({ bodyIndex, trailer, vector, problems }: ScannedStatement): string =>
    JSON.stringify([bodyIndex, trailer, vector !== undefined, problems]);
  return traits(a) === traits(b);
}

/** For each statement that was scanned again, an old one from `first` on with the same text, if one is left. */
function originsAmong(
  scanned: readonly Placement[],
  old: readonly Placement[],
  first: number,
): (number | undefined)[] {
  const unclaimed = new Map<string, number[]>();
  for (let at = old.length - 1; at >= 0; at--) {
    const { text } = old[at].statement;
    const indices = unclaimed.get(text) ?? [];
    unclaimed.set(text, indices);
    indices.push(at);
  }
  return scanned.map(({ statement }) => {
    const at = unclaimed.size > 0 ? unclaimed.get(statement.text)?.pop() : undefined;
    return at !== undefined && areAlike(old[at].statement, statement) ? first + at : undefined;
  });
}

export function splitStatements(text: string, previous: SplitText = { text: '', placements: [] }): Split {
  const old = previous.placements;
  const changed = difference(previous.text, text);
  const shift = text.length - previous.text.length;
  const changedLine = lineStartOf(text, changed.start);
  const first = Math.max(
    0,
    old.findIndex(({ reach }) => reach >= changedLine),
  );
  const unclosedBefore = (index: number): number => (index > 0 ? old[index - 1].unclosedUntil : 0);

  /** The old statement that starts at this token, if all from there on must come out as it did. */
  const rejoinsAt = ({ start, gap }: Token, unclosedUntil: number): number | undefined => {
    if (start < changed.end) return undefined;
    const index = lastAtMost(old, start - shift, (placement) => placement.start);
    if (index < first || old[index].start !== start - shift) return undefined;
    const isSameState =
      Math.max(start, unclosedUntil) === shift + Math.max(start - shift, unclosedBefore(index));
    return isSameState && gap !== 'none' ? index : undefined;
  };

  const scanner = new StatementScanner(text, unclosedBefore(first));
  const scanned: Placement[] = [];
  let token = tokenAfter(text, first > 0 ? endOf(old[first - 1]) : 0);
  let rest = rejoinsAt(token, unclosedBefore(first));
  while (token.kind !== 'end' && rest === undefined) {
    const { placement, next } = scanner.scan(token);
    scanned.push(placement);
    rest = rejoinsAt((token = next), placement.unclosedUntil);
  }
  rest ??= old.length;

  const origins = originsAmong(scanned, old.slice(first, rest), first);
  const placements = old.slice(0, first);
  origins.forEach((origin, at) =>
    placements.push(
      origin === undefined ? scanned[at] : { ...scanned[at], statement: old[origin].statement },
    ),
  );
  for (let index = rest; index < old.length; index++) {
    const { statement, start, gap, reach, unclosedUntil } = old[index];
    placements.push({
      statement,
      start: start + shift,
      gap: index === rest ? token.gap : gap,
      reach: reach + shift,
      unclosedUntil: unclosedUntil > start ? unclosedUntil + shift : 0,
    });
  }
  return { placements, first, rest, origins };
}
