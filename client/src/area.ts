import type { ExtensionContext } from 'vscode';
import type { Server } from './server';
import type { AnyView } from './views/view';
import type { Views } from './views/views';

/** What a command can use. */
export interface Services {
  readonly context: ExtensionContext;
  readonly server: Server;
  readonly views: Views;
}

/** Its arguments are all optional: it asks for those that are missing. What it throws is shown to the person. */
export type Command = (services: Services, ...args: never[]) => unknown;

/** What one folder of commands adds to the editor. Each command and view is also named in package.json. */
export interface Area {
  readonly commands: Readonly<Record<`mbf.${string}`, Command>>;
  readonly views?: readonly AnyView[];
}
