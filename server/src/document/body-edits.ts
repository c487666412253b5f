import { Refusal } from '../core/refusal';
import { VariableSets } from '../core/variable-sets';
import { commentsIn } from '../notation/comments';
import { ALLOWANCE } from '../notation/directive-parser';
import { freshName, printHeader, printVariables } from '../notation/names';
import { indexOf, inFile, type BoundStatement, type Program } from '../notation/program';
import { lineEndOf, lineStartOf } from '../text/lines';
import { applyEdits, type Edit } from '../text/problem';
import { lastAtMost } from '../text/search';
import { readNotationFile, type NotationFile } from './notation-file';

const insertion = (offset: number, text: string): Edit => ({ start: offset, end: offset, text });

/** Declares a statement's variables, in its own offsets. A bare one needs a name for that. */
function declaration(
  { statements }: Program,
  { syntax, value }: BoundStatement,
  inhibitors?: ReadonlySet<string>,
): Edit {
  const variables = value?.variables ?? [];
  // Verilog's `assign` takes no list.
  if (syntax.name && syntax.name !== syntax.tokens[0])
    return {
      start: syntax.start,
      end: syntax.name.end,
      text: printHeader(syntax.name.text, variables, inhibitors),
    };
  if (syntax.name) return insertion(syntax.name.end, `(${printVariables(variables, inhibitors)})`);
  const words = new Set(statements.flatMap((statement) => statement.syntax.tokens.map(({ text }) => text)));
  const name = freshName('f', (wanted) => words.has(wanted) || variables.includes(wanted));
  return insertion(syntax.start, `${printHeader(name, variables, inhibitors)} = `);
}

/** Blank lines, where a statement of another form could run into a bare one beside it. */
function separation(program: NotationFile, statement: BoundStatement): Edit[] {
  const index = indexOf(program, statement);
  return program.placements
    .slice(Math.max(1, index), index + 2)
    .filter(({ statement, gap }) => statement.bodyIndex === 0 && gap === 'line')
    .map(({ start }) => insertion(lineStartOf(program.text, start), '\n'));
}

/** Whether each statement is still there with its value and variables, and there is no new problem. */
function keepsVariables(before: NotationFile, edits: readonly Edit[]): boolean {
  const after = readNotationFile(applyEdits(before.text, edits), before);
  if (after.statements.length !== before.statements.length || after.problems.length > before.problems.length)
    return false;
  const sets = new VariableSets();
  return before.inDependencyOrder.every((statement) => {
    const [{ value }, now] = [statement, after.statements[indexOf(before, statement)].value];
    return !value || now === value || (now !== undefined && sets.areSame(value, now));
  });
}

/** A statement's own edits in the file's offsets, with the least that must be added for the rest of the file to read as it did. */
function secured(
  program: NotationFile,
  statement: BoundStatement,
  changes: readonly Edit[],
  mustDeclare: boolean,
  inhibitors?: ReadonlySet<string>,
): Edit[] {
  const placed = (edit: Edit): Edit => inFile(program, statement, edit);
  const declared = statement.syntax.variables ? [] : [placed(declaration(program, statement, inhibitors))];
  const apart = separation(program, statement);
  const additions = mustDeclare
    ? [declared, [...apart, ...declared]]
    : [[], apart, declared, [...apart, ...declared]];
  const lineEnd = lineEndOf(program.text);
  for (const added of additions) {
    const edits = [...added, ...changes.map(placed)].map((edit) => ({
      ...edit,
      text: edit.text.replaceAll('\n', lineEnd),
    }));
    if (keepsVariables(program, edits)) return edits;
  }
  throw new Refusal('That would change how another statement is read.');
}

export function declareVariables(program: NotationFile, statement: BoundStatement): Edit[] {
  return secured(program, statement, [], true);
}

/** A list that is there keeps its layout and its comments. */
export function declareSigns(
  program: NotationFile,
  statement: BoundStatement,
  inhibitors: ReadonlySet<string>,
): Edit[] {
  const { tokens, text, variables } = statement.syntax;
  const signed = (variables?.items ?? []).map((item): Edit => {
    const before = tokens[lastAtMost(tokens, item.start - 1, ({ start }) => start)];
    const written =
      item.kind === 'run'
        ? printVariables(item.names, inhibitors)
        : `${inhibitors.has(item.text) ? '!' : ''}${text.slice(item.start, item.end)}`;
    return { start: before.kind === 'not' ? before.start : item.start, end: item.end, text: written };
  });
  const changes = signed.filter((edit) => edit.text !== text.slice(edit.start, edit.end));
  return secured(program, statement, changes, true, inhibitors);
}

/** Under the comment that heads the file, if a blank line sets that apart. */
export function allowNotMonotone({ text, placements }: Program): Edit[] {
  const heading = /^[^]*?(?:\r\n|\r(?!\n)|\n)[^\S\r\n]*(?:\r\n?|\n)/.exec(text.slice(0, placements[0].start));
  return [insertion(heading?.[0].length ?? 0, ALLOWANCE + lineEndOf(text).repeat(2))];
}

export function changeBody(
  program: NotationFile,
  statement: BoundStatement,
  changes: readonly Edit[],
): Edit[] {
  return secured(program, statement, changes, false);
}

/** The comments inside the old body move to the lines under the new one. */
export function replaceBody(program: NotationFile, statement: BoundStatement, body: string): Edit[] {
  const { syntax } = statement;
  const comments = commentsIn(syntax, Math.max(0, syntax.bodyIndex - 1)).map(
    ({ start, end }) => `\n${syntax.text.slice(start, end)}`,
  );
  const start = syntax.bodyIndex > 0 ? syntax.tokens[syntax.bodyIndex - 1].end : syntax.start;
  const lead = syntax.bodyIndex > 0 && !body.startsWith('\n') ? ' ' : '';
  const edits = [{ start, end: syntax.end, text: lead + body + comments.join('') }];
  // Unless it is declared, a variable with the name of a definition would be taken for that.
  const namesDefinition = statement.value?.variables.some((name) => program.indexOfName.has(name)) ?? false;
  return secured(program, statement, edits, namesDefinition);
}
