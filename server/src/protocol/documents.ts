import type { Call } from './call';

/**
 * A function that needs no open document, so a job or a view outlives edits to its file.
 * `text` is in the .mbf notation, and its last definition is the function; a bare truth vector will do.
 */
export interface FunctionSnapshot {
  /** The name, or what to call a function that has none. */
  readonly label: string;
  readonly text: string;
  /** The statements that give its variables probabilities. They are apart, as a new value is the same function. */
  readonly probabilities?: string;
  /** Its variables, if it is written with don't-cares. */
  readonly partialOver?: readonly string[];
}

export interface DocumentPosition {
  readonly line: number;
  readonly character: number;
}

export interface ListedFunction {
  readonly label: string;
  readonly variableCount: number;
  readonly position: DocumentPosition;
}

export interface DocumentRequests {
  /** The definitions of an open document that have a value. */
  'mbf/functions': Call<{ uri: string }, ListedFunction[]>;
  /** The definition at a position, or with a name. Null if there is none, or it has no value. */
  'mbf/snapshot': Call<
    { uri: string } & ({ position: DocumentPosition } | { name: string }),
    FunctionSnapshot | null
  >;
}
