import { Uri, window, workspace } from 'vscode';
import type { FunctionSnapshot, ListedFunction, DocumentPosition } from '../../../server/src/protocol';
import type { Server } from '../server';
import { currentEditor } from './current-editor';
import { plain } from './messages';

/** A function, as a command's argument. A string is a name in the current file; menus pass a bare `Uri`. */
export type Target =
  | { readonly uri: Uri | string; readonly position: DocumentPosition }
  | { readonly uri: Uri | string; readonly name: string }
  | string
  | FunctionSnapshot
  | Uri;

/** The function that `target` names, else the one at the cursor, else one that the person picks or types. */
export async function resolveTarget(server: Server, target?: Target): Promise<FunctionSnapshot | undefined> {
  if (target === undefined || target instanceof Uri) return chooseFunction(server, target);
  if (typeof target === 'string') {
    const editor = currentEditor();
    if (!editor) throw new Error(`Open the .mbf file that defines ${target} first.`);
    return resolveTarget(server, { uri: editor.document.uri, name: target });
  }
  if ('text' in target) return target;

  const uri = await openOnServer(target.uri);
  if ('position' in target)
    return (await snapshotAt(server, uri, target.position)) ?? refuse('at that place');
  return (await server.call('mbf/snapshot', { uri, name: target.name })) ?? refuse(`named ${target.name}`);
}

export async function snapshotAt(
  server: Server,
  uri: Uri | string,
  { line, character }: DocumentPosition,
): Promise<FunctionSnapshot | undefined> {
  return (
    (await server.call('mbf/snapshot', { uri: uri.toString(), position: { line, character } })) ?? undefined
  );
}

function refuse(which: string): never {
  throw new Error(`There is no function ${which}, or it has errors.`);
}

/** The server knows a file once the editor has loaded it. */
async function openOnServer(uri: Uri | string): Promise<string> {
  const document = await workspace.openTextDocument(typeof uri === 'string' ? Uri.parse(uri) : uri);
  return document.uri.toString();
}

async function chooseFunction(server: Server, given?: Uri): Promise<FunctionSnapshot | undefined> {
  const editor = currentEditor();
  const file = given ?? editor?.document.uri;
  if (!file) return askForFunction();
  const uri = await openOnServer(file);
  const cursor = editor?.document.uri.toString() === uri ? editor.selection.active : undefined;
  const atCursor = cursor && (await snapshotAt(server, uri, cursor));
  if (atCursor) return atCursor;

  const functions = await server.call('mbf/functions', { uri });
  if (functions.length === 0) return askForFunction();
  const picked = functions.length === 1 ? functions[0] : await pickFunction(functions);
  return picked && resolveTarget(server, { uri, position: picked.position });
}

async function pickFunction(functions: readonly ListedFunction[]): Promise<ListedFunction | undefined> {
  const items = functions.map((listed) => ({
    listed,
    label: plain(listed.label),
    description: `n = ${listed.variableCount}, line ${listed.position.line + 1}`,
  }));
  return (await window.showQuickPick(items, { placeHolder: 'Which function?' }))?.listed;
}

async function askForFunction(): Promise<FunctionSnapshot | undefined> {
  const text = await window.showInputBox({
    prompt: 'Type a formula or a truth vector.',
    placeHolder: 'y | x & z, or 00110111',
    validateInput: (value) => (value.trim() ? undefined : 'Type a function, such as y | x & z.'),
  });
  return text === undefined ? undefined : { label: 'f', text };
}
