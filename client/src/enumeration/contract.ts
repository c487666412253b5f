import type { Call, ListingFormat, ListingPlace, ListingProgress } from '../../../server/src/protocol';

/** What the Generate view and the Count view are opened with. */
export interface VariableCount {
  readonly n: number;
}

export interface ListingExport {
  readonly start: ListingPlace;
  readonly limit?: number;
  readonly format: ListingFormat;
}

export interface GenerateCalls {
  show: Call<VariableCount, void>;
  /** Asks where to save. Null if the person does not say. */
  export: Call<ListingExport, { file: string; functions: number } | null, ListingProgress>;
}

export interface CountCalls {
  show: Call<VariableCount, void>;
  generate: Call<VariableCount, void>;
}
