import { Refusal } from '../core/refusal';
import { coverageBy } from '../core/variable-sets';
import { isName, tokenAfter } from '../notation/lexer';
import { printName, printVariables } from '../notation/names';
import { indexOf, inFile, type BoundStatement, type Program } from '../notation/program';
import { printFactors } from '../notation/resolve';
import { applyEdits, isError, replacement, type Edit, type Span } from '../text/problem';
import { shortened } from '../text/wording';
import { readNotationFile, type NotationFile } from './notation-file';
import { occurrencesOf, statementsSharing, type NamedThing, type Occurrence } from './symbols';

const WORD_CHARACTER = /[\p{L}\p{M}\p{N}_\\]/u;

/** One name as the notation reads it, or else the text itself, which will be quoted. */
function typedName(typed: string): string {
  const text = typed.trim();
  const token = tokenAfter(text, 0);
  if (text === '' || /[\r\n]/.test(text)) throw new Refusal('A name is one line, and cannot be empty.');
  return isName(token) && token.start === 0 && token.end === text.length ? token.text : text.normalize('NFC');
}

/** With a space where the new text would run into a word beside it. */
function spaced(text: string, span: Span, insert: string): Edit {
  const pad = (neighbour = ''): string => (WORD_CHARACTER.test(neighbour) ? ' ' : '');
  return replacement(span, pad(text[span.start - 1]) + insert + pad(text[span.end]));
}

/** `keepsProducts` leaves `xz` one word, as `xw`. Otherwise it becomes `x w`. */
function editsFor(
  program: NotationFile,
  occurrences: readonly Occurrence[],
  name: string,
  keepsProducts: boolean,
): Edit[] {
  const oldName = occurrences[0].name;
  const renamed = (one: string): string => (one === oldName ? name : one);
  const bySource = new Map(occurrences.map((occurrence) => [occurrence.source, occurrence]));
  const ownEdits = ({ source, statement, isDeclaration }: Occurrence): Edit[] => {
    if (source.kind === 'run') {
      const names = source.names.map(renamed);
      const areInhibitors = isDeclaration && statement.syntax.variables?.inhibitors?.has(oldName);
      // The first has its sign before the run.
      return [
        replacement(
          source,
          areInhibitors ? printVariables(names, new Set(names)).slice(1) : printVariables(names),
        ),
      ];
    }
    if (isDeclaration) return [replacement(source, printName(name))];
    const factors = statement.references.filter((reference) => reference.source === source);
    const hits = factors.filter((factor) => factor.name === oldName);
    if (keepsProducts && factors.length > 1 && !hits.some(({ isBarred }) => isBarred)) {
      return hits.map((factor) => replacement(factor, name));
    }
    const product = printFactors(factors.map((factor) => ({ ...factor, name: renamed(factor.name) })));
    return [spaced(statement.syntax.text, source, product)];
  };
  return [...bySource.values()].flatMap((occurrence) =>
    ownEdits(occurrence).map((edit) => inFile(program, occurrence.statement, edit)),
  );
}

/** The statements whose order of variables something relies on: a call, or weights and points in an assertion. */
function orderedStatements({ statements }: Program): Set<BoundStatement> {
  const ordered = new Set<BoundStatement>();
  for (const statement of statements) {
    const { kind, tokens } = statement.syntax;
    if (kind === 'assertion' && tokens.some((token) => token.kind === 'builtin' || token.text === '['))
      ordered.add(statement);
    for (const { target, isCall } of statement.references) if (target && isCall) ordered.add(target);
  }
  return ordered;
}

/** Why the edited text does not mean the same as the program with the one name changed, if it does not. */
function objection(
  before: NotationFile,
  edits: readonly Edit[],
  thing: NamedThing,
  name: string,
): string | undefined {
  const after = readNotationFile(applyEdits(before.text, edits), before);
  const isTaken = 'the name is already in use, and would stand for something else';
  const errorCount = ({ problems }: Program): number => problems.filter(isError).length;
  if (after.statements.length !== before.statements.length || errorCount(after) > errorCount(before))
    return isTaken;

  const sharing = thing.kind === 'variable' ? statementsSharing(before, thing) : undefined;
  if (sharing && after.directives.valueSpans.has(name)) {
    // Else a variable elsewhere would gain this one's probability, or this one another's.
    const statement = after.statements[indexOf(before, thing.statement)];
    if (statementsSharing(after, { ...thing, name, statement }).size > sharing.size) return isTaken;
  }
  if (sharing && before.directives.valueSpans.has(thing.name)) {
    const coverageOf = coverageBy((other) => other === thing.name);
    if (after.statements.some(({ value }) => value && coverageOf(value) !== 'none'))
      return 'a function has that variable without naming it, and would lose its probability. Declare its variables first';
  }
  const ordered = orderedStatements(before);
  for (const old of before.inDependencyOrder) {
    const now = after.statements[indexOf(before, old)];
    if (now === old) continue;
    const targets = (program: NotationFile, { references }: BoundStatement): string =>
      references.map(({ target }) => target && indexOf(program, target)).join();
    if (targets(before, old) !== targets(after, now) || !old.value !== !now.value) return isTaken;
    if (!old.value || !now.value || !sharing?.has(old)) continue;
    if (old.value.variables.includes(name)) return isTaken;
    const wanted = old.value.variables.map((one) => (one === thing.name ? name : one));
    const key = (names: readonly string[]): string =>
      JSON.stringify(ordered.has(old) ? names : names.toSorted());
    if (key(wanted) === key(now.value.variables)) continue;
    const owner = old.syntax.name ? `“${shortened(old.syntax.name.text)}”` : 'a statement';
    return `it would change the variables of ${owner}, or their order. Declare them first`;
  }
  return undefined;
}

/** Throws a refusal if the new name would change a meaning. */
export function renameEdits(program: NotationFile, thing: NamedThing, typed: string): Edit[] {
  const name = typedName(typed);
  if (name === thing.name) return [];
  const occurrences = occurrencesOf(program, thing);
  if (/^\p{L}\d*$/u.test(printName(name))) {
    const tight = editsFor(program, occurrences, name, true);
    if (!objection(program, tight, thing, name)) return tight;
  }
  const edits = editsFor(program, occurrences, name, false);
  const reason = objection(program, edits, thing, name);
  if (reason) throw new Refusal(`Cannot rename to “${shortened(name)}”: ${reason}.`);
  return edits;
}
