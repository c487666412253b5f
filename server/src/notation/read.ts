// Reads a text, and keeps from its previous version each statement that an edit cannot have changed. The result is
// the same as without a previous version, but for the order among statements that do not depend on each other.
import { FILE_TOO_LARGE, MAX_FILE_BYTES } from '../core/limits';
import { errorAt } from '../text/problem';
import { Binder } from './binder';
import { mayContinue } from './misplacement';
import { parseStatement } from './parser';
import { splitStatements, type Split } from './placements';
import {
  definitionNamed,
  EMPTY_PROGRAM,
  type BoundStatement,
  type Misplacement,
  type Program,
} from './program';
import { problemsOf } from './program-problems';
import type { Statement } from './syntax';

function unbound(syntax: Statement, misplacement: Misplacement | undefined): BoundStatement {
  return {
    syntax,
    misplacement,
    lookups: [],
    problems: [],
    reachesCycle: false,
    body: undefined,
    references: [],
    junctions: [],
    value: undefined,
  };
}

function namesOf({ placements }: Split, previous: Program): Pick<Program, 'indexOfName' | 'names'> {
  const nameAt = (all: Program['placements'], index: number): string | undefined =>
    all[index].statement.name?.text;
  const old = previous.placements;
  if (
    old.length === placements.length &&
    placements.every((_, at) => nameAt(placements, at) === nameAt(old, at))
  )
    return { indexOfName: previous.indexOfName, names: previous.names };

  const indexOfName = new Map<string, number>();
  placements.forEach(({ statement: { name } }, index) => {
    if (name && !indexOfName.has(name.text)) indexOfName.set(name.text, index);
  });
  const names = [...indexOfName.keys()];
  const areSame =
    names.length === previous.names.length && names.every((name, at) => name === previous.names[at]);
  return { indexOfName, names: areSame ? previous.names : names };
}

/** Each statement as it was bound before, if it reads and stands as it did. The others are in `fresh`. */
function carryOver(
  { placements, origins }: Split,
  indexOfName: Program['indexOfName'],
  previous: Program,
): { statements: BoundStatement[]; fresh: Set<BoundStatement>; dropped: Set<BoundStatement> } {
  const isDefined = (name: string): boolean => indexOfName.has(name);
  const isAsBefore = (word: string): boolean => isDefined(word) === previous.indexOfName.has(word);
  const fresh = new Set<BoundStatement>();
  const isKept = new Uint8Array(previous.statements.length);
  let above: Statement | undefined;
  const statements = placements.map(({ statement, gap }, index) => {
    const origin = origins[index];
    const old = origin === undefined ? undefined : previous.statements[origin];
    const syntax = old?.syntax.gateWords.every(isAsBefore)
      ? old.syntax
      : parseStatement(statement, isDefined);
    const isTaken = syntax.name && indexOfName.get(syntax.name.text) !== index;
    const misplacement = isTaken
      ? 'name-taken'
      : mayContinue(above, gap, syntax)
        ? 'may-continue'
        : undefined;
    above = syntax;
    // Which of several cycles are reported depends on the order of all that lead to them.
    if (
      origin !== undefined &&
      old?.syntax === syntax &&
      old.misplacement === misplacement &&
      !old.reachesCycle
    ) {
      isKept[origin] = 1;
      return old;
    }
    const bound = unbound(syntax, misplacement);
    fresh.add(bound);
    return bound;
  });
  return { statements, fresh, dropped: new Set(previous.statements.filter((_, index) => !isKept[index])) };
}

/** Adds to `dropped` all that depend on a changed name, and gives the rest in dependency order. */
function unaffected(
  previous: Program,
  fresh: ReadonlySet<BoundStatement>,
  dropped: Set<BoundStatement>,
): BoundStatement[] {
  if (dropped.size === previous.statements.length) return [];
  const changed = new Set([...fresh, ...dropped].map(({ syntax }) => syntax.name?.text));
  const isChanged = (name: string): boolean => changed.has(name);
  return previous.inDependencyOrder.filter((statement) => {
    if (!dropped.has(statement) && !statement.lookups.some(isChanged)) return true;
    dropped.add(statement);
    changed.add(statement.syntax.name?.text);
    return false;
  });
}

/** Reads a text in the notation, up to the formula of each statement. It asks nothing of their values. */
export function readProgram(text: string, previous = EMPTY_PROGRAM): Program {
  if (text.length > MAX_FILE_BYTES)
    return { ...EMPTY_PROGRAM, text, problems: [errorAt({ start: 0, end: 1 }, 'limit', FILE_TOO_LARGE)] };
  const split = splitStatements(text, previous);
  const { indexOfName, names } = namesOf(split, previous);
  const { statements, fresh, dropped } = carryOver(split, indexOfName, previous);
  const kept = unaffected(previous, fresh, dropped);

  const toBind: BoundStatement[] = [];
  statements.forEach((statement, index) => {
    if (dropped.has(statement))
      toBind.push((statements[index] = unbound(statement.syntax, statement.misplacement)));
    else if (fresh.has(statement)) toBind.push(statement);
  });
  const bound = new Binder((name) => definitionNamed({ statements, indexOfName }, name)).bind(toBind);
  const program = {
    text,
    statements,
    placements: split.placements,
    inDependencyOrder: kept.concat(bound),
    indexOfName,
    names,
  };
  return { ...program, problems: problemsOf(program) };
}
