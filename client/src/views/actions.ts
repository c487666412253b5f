import { commands, env, window, workspace } from 'vscode';
import { insertDefinition } from '../editor/insert-definition';
import { plain } from '../editor/messages';
import { askWhereToSave, saveFile } from '../editor/save-file';
import type { Actions } from './contract';
import type { HostHandlers } from './view';

const STATUS_MILLISECONDS = 4000;

export const actions: HostHandlers<Actions> = {
  async copy({ text }) {
    await env.clipboard.writeText(text);
    window.setStatusBarMessage('Copied to the clipboard', STATUS_MILLISECONDS);
  },
  insert: ({ text }) => insertDefinition(text),
  async save({ fileName, text }) {
    const uri = await askWhereToSave(fileName);
    if (!uri) return;
    await saveFile(uri, text);
    window.setStatusBarMessage(plain(`Saved ${workspace.asRelativePath(uri)}`), STATUS_MILLISECONDS);
  },
  inspect: async (snapshot) => commands.executeCommand('mbf.inspect', snapshot),
  identify: async (snapshot) => commands.executeCommand('mbf.identify', snapshot),
};
