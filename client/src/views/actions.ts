import { commands, env, workspace } from 'vscode';
import { insertDefinition } from '../editor/insert-definition';
import { showStatus } from '../editor/messages';
import { askWhereToSave } from '../editor/save-dialog';
import { pathOf } from '../files/paths';
import type { Server } from '../server';
import type { Actions } from './contract';
import type { HostHandlers } from './view';

export const actionsOn = (server: Server): HostHandlers<Actions> => ({
  async copy({ text }) {
    await env.clipboard.writeText(text);
    showStatus('Copied to the clipboard');
  },
  insert: ({ text }) => insertDefinition(text),
  async save({ fileName, text }) {
    const uri = await askWhereToSave(fileName);
    if (!uri) return;
    await server.call('mbf/save', { path: pathOf(uri), text });
    showStatus(`Saved ${workspace.asRelativePath(uri)}`);
  },
  inspect: async (snapshot) => commands.executeCommand('mbf.inspect', snapshot),
  identify: async (snapshot) => commands.executeCommand('mbf.identify', snapshot),
});
