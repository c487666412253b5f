import {
  DocumentHighlightKind,
  type DocumentHighlight,
  type Location,
  type Position,
} from 'vscode-languageserver';
import { occurrencesOf, statementAt, thingAt, type Occurrence } from '../document/symbols';
import { offsetOf, rangeIn, type Context } from './context';

function occurrencesAt(context: Context, position: Position): Occurrence[] {
  const { program } = context.revision;
  const thing = thingAt(program, offsetOf(context, position));
  return thing ? occurrencesOf(program, thing) : [];
}

const locate = (context: Context, occurrence: Occurrence): Location => ({
  uri: context.uri,
  range: rangeIn(context, occurrence.statement, occurrence),
});

/** A variable is defined in its own statement's list, else in the first list that has it, else by its probability or its first use. */
export function definition(context: Context, position: Position): Location | null {
  const here = statementAt(context.revision.program, offsetOf(context, position))?.statement;
  const occurrences = occurrencesAt(context, position);
  const declarations = occurrences.filter(({ isDeclaration }) => isDeclaration);
  const own = declarations.find(({ statement }) => statement === here);
  const valued = occurrences.find(({ statement }) => statement.syntax.kind === 'directive');
  const found = own ?? declarations.at(0) ?? valued ?? occurrences.at(0);
  return found ? locate(context, found) : null;
}

export function references(context: Context, position: Position, includeDeclaration: boolean): Location[] {
  return occurrencesAt(context, position)
    .filter(({ isDeclaration }) => includeDeclaration || !isDeclaration)
    .map((occurrence) => locate(context, occurrence));
}

export function highlights(context: Context, position: Position): DocumentHighlight[] {
  return occurrencesAt(context, position).map((occurrence) => ({
    range: rangeIn(context, occurrence.statement, occurrence),
    kind: occurrence.isDeclaration ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
  }));
}
