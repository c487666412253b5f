import type { Call, FunctionSnapshot } from '../../../server/src/protocol';

export interface InspectorInput {
  readonly function: FunctionSnapshot;
  /** A pinned Inspector keeps its function wherever the cursor goes. */
  readonly isPinned: boolean;
}

export interface InspectorCalls {
  pin: Call<{ isPinned: boolean }, void>;
  /** Asks for a format and a place, as the command does. */
  export: Call<FunctionSnapshot, void>;
}
