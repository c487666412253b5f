// Quick fixes for text that is no formula here, and plain in another notation.
import { applyEdits, type Edit, type Fix, type Problem } from '../../text/problem';
import { shortened } from '../../text/wording';
import { parseScrap } from '../parser';
import type { Statement } from '../syntax';
import { NAME_REPAIR } from './names';
import { probabilityFixes } from './probabilities';
import { PROGRAM_REPAIRS } from './programs';
import { setsOfSets } from './sets';
import { SIGN_REPAIRS } from './signs';
import { statementText, type Repair, type StatementText } from './source';
import { VOTE_REPAIR } from './votes';

/** A repair reads its statement again after each edit. */
const MAX_REPAIRED_CHARACTERS = 50_000;

const SET_OF_SETS = 'A set of sets may list the terms of a function, or its clauses. Write it as a formula.';

/** They are tried together. Where two would change the same text, the earlier does. */
const REPAIRS: readonly Repair[] = [...PROGRAM_REPAIRS, ...SIGN_REPAIRS, VOTE_REPAIR, NAME_REPAIR];

function respelling(source: StatementText): Fix[] {
  const probability = probabilityFixes(source.text);
  if (probability.length > 0) return probability;
  const titles: string[] = [];
  const edits: Edit[] = [];
  const isChanged = new Uint8Array(source.text.length);
  for (const { title, editsFor } of REPAIRS) {
    const free = editsFor(source).filter(({ start, end }) => !isChanged.subarray(start, end).includes(1));
    for (const edit of free) isChanged.fill(1, edit.start, edit.end);
    if (free.length > 0) titles.push(titles.length > 0 ? title[0].toLowerCase() + title.slice(1) : title);
    edits.push(...free);
  }
  return edits.length > 0 ? [{ title: titles.join(', and '), edits }] : [];
}

/** A statement's syntax error, with the fixes that make the statement parse. */
export function withRepairs(statement: Statement, problem: Problem): Problem {
  const { text, start, end } = statement;
  if (problem.fixes || text.length > MAX_REPAIRED_CHARACTERS) return problem;
  // A name with spaces may start with the word probability, but its formula is no value.
  if (statement.kind === 'directive' && /=\s*(?:[\d.?-]|exponential|weibull|repairable|tested)/i.test(text))
    return problem;
  const source = statementText(text);
  // Out of its place, a lone # is a comment.
  if (source.tokens.length === 0) return problem;
  const repaired = ({ edits }: Fix): string => applyEdits(source.text, edits);
  const parses = (fix: Fix): boolean => {
    const statements = parseScrap(repaired(fix), (word) => word === statement.name?.text);
    return statements.length === 1 && statements[0].problems.every(({ code }) => code === 'ambiguous');
  };
  const asSets = setsOfSets(source, statement).filter(parses);
  const fixes = asSets.length > 0 ? asSets : respelling(source).filter(parses);
  if (fixes.length === 0) return problem;
  const example = shortened(repaired(fixes[0]).replace(/\s+/g, ' '));
  return {
    ...problem,
    ...(asSets.length > 0 && { start, end }),
    message: `${asSets.length > 0 ? SET_OF_SETS : problem.message} Did you mean “${example}”?`,
    fixes,
  };
}
