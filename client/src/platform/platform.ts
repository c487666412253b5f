// All that differs between the extension on Node and in a browser. `#client-platform` is node.ts or browser.ts,
// as the build chooses.
import type { ExtensionContext, Uri } from 'vscode';
import type { BaseLanguageClient, LanguageClientOptions } from 'vscode-languageclient';

export interface ClientPlatform {
  /** A client that starts the server, each time that it is started itself. */
  createClient(context: ExtensionContext, options: LanguageClientOptions): BaseLanguageClient;
  /** The schemes whose files the server reaches by their paths. */
  readonly diskSchemes: readonly string[];
  /** Where a save dialog starts when no folder is open. */
  homeFolder(): Uri;
}
