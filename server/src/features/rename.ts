import type { Position, Range, WorkspaceEdit } from 'vscode-languageserver';
import { renameEdits } from '../analysis/rename';
import { thingAt } from '../analysis/symbols';
import { printName } from '../notation/names';
import { offsetOf, rangeOf, workspaceEdit, type Context } from './context';

export function prepareRename(
  context: Context,
  position: Position,
): { range: Range; placeholder: string } | null {
  const thing = thingAt(context.revision.program, offsetOf(context, position));
  return thing ? { range: rangeOf(context, thing.span), placeholder: printName(thing.name) } : null;
}

export function rename(context: Context, position: Position, newName: string): WorkspaceEdit | null {
  const { program } = context.revision;
  const thing = thingAt(program, offsetOf(context, position));
  return thing ? workspaceEdit(context, renameEdits(program, thing, newName)) : null;
}
