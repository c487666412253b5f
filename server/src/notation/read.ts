// Reads a text, and keeps from its previous version each statement that an edit cannot have changed. The result is
// the same as without a previous version, but for the order among statements that do not depend on each other.
import { FILE_TOO_LARGE, MAX_FILE_BYTES } from '../core/limits';
import { errorAt } from '../text/problem';
import { Binder } from './binder';
import { Dependents } from './dependents';
import { collectDirectives } from './directives';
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
import { hasProblems, problemsOf } from './program-problems';
import { indicesAmong, renewed, without } from './renewal';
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

type Names = Pick<Program, 'indexOfName' | 'names'>;

/** Undefined after the commonest edit, which leaves each name at its index. */
function newNames({ placements, first, rest, origins }: Split, previous: Program): Names | undefined {
  const nameAt = (all: Program['placements'], at: number): string | undefined =>
    all[first + at].statement.name?.text;
  const isUnchanged = (_: unknown, at: number): boolean =>
    nameAt(placements, at) === nameAt(previous.placements, at);
  if (origins.length === rest - first && origins.every(isUnchanged)) return undefined;

  const indexOfName = new Map<string, number>();
  placements.forEach(({ statement: { name } }, index) => {
    if (name && !indexOfName.has(name.text)) indexOfName.set(name.text, index);
  });
  const names = [...indexOfName.keys()];
  const areSame =
    names.length === previous.names.length && names.every((name, at) => name === previous.names[at]);
  return { indexOfName, names: areSame ? previous.names : names };
}

interface Carried {
  readonly statements: BoundStatement[];
  /** Those of them that are new, or read or stand otherwise than they did. */
  readonly fresh: ReadonlySet<BoundStatement>;
  /** The old ones that are not among them. */
  readonly gone: ReadonlySet<BoundStatement>;
}

/** A new name may be that of a gate, or of another definition, anywhere. Else only the statement below an edit can tell. */
function carryOver(
  { placements, first, rest, origins }: Split,
  changed: Names | undefined,
  previous: Program,
): Carried {
  const { indexOfName } = changed ?? previous;
  const isDefined = (name: string): boolean => indexOfName.has(name);
  const isAsBefore = (word: string): boolean => isDefined(word) === previous.indexOfName.has(word);
  const old = previous.statements;
  const gone = new Set(old.slice(first, rest));
  const rescanned = origins.map((origin, at) => {
    if (origin === undefined)
      return unbound(parseStatement(placements[first + at].statement, isDefined), undefined);
    gone.delete(old[origin]);
    return old[origin];
  });
  const fresh = new Set(rescanned.filter((_, at) => origins[at] === undefined));
  const statements = old.slice(0, first).concat(rescanned, old.slice(rest));

  const end = changed ? statements.length : Math.min(statements.length, first + origins.length + 1);
  for (let index = changed ? 0 : first; index < end; index++) {
    const [statement, placement] = [statements[index], placements[index]];
    const readsAsBefore = fresh.has(statement) || statement.syntax.gateWords.every(isAsBefore);
    const syntax = readsAsBefore ? statement.syntax : parseStatement(placement.statement, isDefined);
    const above = index > 0 ? statements[index - 1].syntax : undefined;
    const isTaken = syntax.name && indexOfName.get(syntax.name.text) !== index;
    const misplacement = isTaken
      ? 'name-taken'
      : mayContinue(above, placement.gap, syntax)
        ? 'may-continue'
        : undefined;
    if (readsAsBefore && misplacement === statement.misplacement) continue;
    if (!fresh.delete(statement)) gone.add(statement);
    fresh.add((statements[index] = unbound(syntax, misplacement)));
  }
  return { statements, fresh, gone };
}

/** Reads a text in the notation, up to the formula of each statement. It asks nothing of their values. */
export function readProgram(text: string, previous = EMPTY_PROGRAM): Program {
  if (text.length > MAX_FILE_BYTES)
    return { ...EMPTY_PROGRAM, text, problems: [errorAt({ start: 0, end: 1 }, 'limit', FILE_TOO_LARGE)] };
  const split = splitStatements(text, previous);
  const changed = newNames(split, previous);
  const { indexOfName, names } = changed ?? previous;
  const { statements, fresh, gone } = carryOver(split, changed, previous);

  // A text that is read once, as the command reads it, never needs to know what depends on what.
  const dependents = fresh.size < statements.length ? Dependents.takeFrom(previous) : undefined;
  const affected =
    dependents?.removeAffected(
      gone,
      [...fresh].flatMap(({ syntax }) => syntax.name?.text ?? []),
    ) ?? gone;
  const stale = indicesAmong(statements, affected);
  for (const index of stale)
    statements[index] = unbound(statements[index].syntax, statements[index].misplacement);
  const rebound = stale.concat(indicesAmong(statements, fresh)).sort((a, b) => a - b);
  const binder = new Binder((name) => definitionNamed({ statements, indexOfName }, name));
  const bound = binder.bind(rebound.map((index) => statements[index]));
  dependents?.add(bound).giveTo(statements);

  const { placements, first, rest } = split;
  const renewal = {
    length: statements.length,
    keptAbove: first,
    keptBelow: previous.statements.length - rest,
    rebound,
  };
  const program = {
    text,
    statements,
    placements,
    inDependencyOrder: without(previous.inDependencyOrder, affected).concat(bound),
    indexOfName,
    names,
    renewal,
    isFaulty: renewed(previous.isFaulty, renewal, (index) => hasProblems(statements[index])),
    isDirective: renewed(
      previous.isDirective,
      renewal,
      (index) => statements[index].syntax.kind === 'directive',
    ),
  };
  const { directives, problems } = collectDirectives(program);
  return { ...program, directives, problems: problemsOf(program).concat(problems) };
}
