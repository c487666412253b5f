import type { Position, Range, WorkspaceEdit } from 'vscode-languageserver';
import { thingAt } from '../document/symbols';
import { makeEdits } from '../jobs/language/edits';
import { printName } from '../notation/names';
import { offsetOf, rangeOf, workspaceEdit, type Context } from './context';

export function prepareRename(
  context: Context,
  position: Position,
): { range: Range; placeholder: string } | null {
  const thing = thingAt(context.revision.program, offsetOf(context, position));
  return thing ? { range: rangeOf(context, thing.span), placeholder: printName(thing.name) } : null;
}

export async function rename(
  context: Context,
  position: Position,
  name: string,
): Promise<WorkspaceEdit | null> {
  const { revision, signal } = context;
  const offset = offsetOf(context, position);
  if (!thingAt(revision.program, offset)) return null;
  return workspaceEdit(context, await makeEdits(revision, { kind: 'rename', offset, name }, signal));
}
