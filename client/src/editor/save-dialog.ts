import { Uri, window, workspace } from 'vscode';
import { platform } from '#client-platform';
import { currentEditor } from './current-editor';

/** Asks where to save, starting beside the current .mbf file. `fileName` may hold any name from a file. */
export async function askWhereToSave(fileName: string): Promise<Uri | undefined> {
  const current = currentEditor()?.document;
  const folder =
    current && !current.isUntitled
      ? Uri.joinPath(current.uri, '..')
      : (workspace.workspaceFolders?.[0]?.uri ?? platform.homeFolder());
  const safeName = fileName.replace(/[^\p{L}\p{N}._-]+/gu, '_');
  return window.showSaveDialog({ defaultUri: Uri.joinPath(folder, safeName) });
}
