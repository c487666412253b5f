// All that passes between a view's page and the extension. Both sides import this file, so it holds types alone.
import type { Call, FunctionSnapshot } from '../../../server/src/protocol';

/** What any page can ask of the editor. */
export interface Actions {
  copy: Call<{ text: string }, void>;
  /** Adds a definition to the current .mbf file, under another name if its own is taken. */
  insert: Call<{ text: string }, void>;
  /** Asks where, proposing `fileName`. */
  save: Call<{ fileName: string; text: string }, void>;
  inspect: Call<FunctionSnapshot, void>;
  identify: Call<FunctionSnapshot, void>;
}

/** A table of calls by their names, as `Requests` and `Actions` are. */
export type CallTable<Calls> = Record<keyof Calls, Call<unknown, unknown, unknown>>;

export type PageMessage =
  | { readonly kind: 'ready' }
  | { readonly kind: 'call'; readonly id: string; readonly method: string; readonly params: unknown }
  | { readonly kind: 'cancel'; readonly id: string };

export type HostMessage =
  | { readonly kind: 'input'; readonly input: unknown }
  | { readonly kind: 'progress'; readonly id: string; readonly progress: unknown }
  | { readonly kind: 'result'; readonly id: string; readonly result: unknown }
  | { readonly kind: 'failure'; readonly id: string; readonly message: string };

/** What VS Code keeps of a page when the window reloads. */
export interface PageState {
  readonly input?: unknown;
  readonly values?: Readonly<Record<string, unknown>>;
}
