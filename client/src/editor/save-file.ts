import { homedir } from 'node:os';
import { Uri, window, workspace } from 'vscode';
import { currentEditor } from './current-editor';

/** Asks where to save, starting beside the current .mbf file. `fileName` may hold any name from a file. */
export async function askWhereToSave(fileName: string): Promise<Uri | undefined> {
  const current = currentEditor()?.document;
  const folder =
    current && !current.isUntitled
      ? Uri.joinPath(current.uri, '..')
      : (workspace.workspaceFolders?.[0]?.uri ?? Uri.file(homedir()));
  const safeName = fileName.replace(/[^\p{L}\p{N}._-]+/gu, '_');
  return window.showSaveDialog({ defaultUri: Uri.joinPath(folder, safeName) });
}

/** The server streams an export to the file, and can reach only a disk. */
export function pathForExport(uri: Uri): string {
  if (uri.scheme === 'file') return uri.fsPath;
  throw new Error('An export is written to a disk. Choose a folder on one.');
}

/** Written aside and then renamed, so that a full disk leaves the file that was there. */
export async function saveFile(uri: Uri, text: string): Promise<void> {
  const draft = uri.with({ path: `${uri.path}.${process.pid}.part` });
  try {
    await workspace.fs.writeFile(draft, new TextEncoder().encode(text));
    await workspace.fs.rename(draft, uri, { overwrite: true });
  } catch (error) {
    await workspace.fs.delete(draft).then(undefined, () => undefined);
    throw error;
  }
}
