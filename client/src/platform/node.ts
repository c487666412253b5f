import { homedir } from 'node:os';
import { Uri } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import type { ClientPlatform } from './platform';

export const platform: ClientPlatform = {
  createClient(context, options) {
    const module = context.asAbsolutePath('dist/mbf.mjs');
    return new LanguageClient('mbf', 'MBF', { module, args: ['lsp'], transport: TransportKind.ipc }, options);
  },
  // On the desktop, the extension's storage has the second.
  diskSchemes: ['file', 'vscode-userdata'],
  homeFolder: () => Uri.file(homedir()),
};
