import type { Call } from './call';
import type { FunctionSnapshot } from './documents';

export type FormName = 'implicants' | 'implicates';

export const TERMS_PER_PAGE = 20;

/** Past this, a layer of the cube has too many points to read. */
export const MAX_PICTURED_VARIABLES = 6;

export interface TermPage {
  /** Of all the terms that pass the filter. */
  readonly count: string;
  readonly offset: string;
  /** Printed in the person's notation, shortest first. */
  readonly terms: readonly { readonly text: string; readonly size: number }[];
}

export interface TermFilter {
  readonly minSize?: number;
  readonly maxSize?: number;
  /** The indices of variables that a term must all have. */
  readonly containing?: readonly number[];
}

export interface InspectedForm {
  /** The whole form, if it is short. */
  readonly formula?: string;
  readonly firstPage: TermPage;
  readonly countsBySize: readonly (readonly [size: number, count: string])[];
}

/** What the pictures of a small function show. Points are serial numbers. */
export interface Pictures {
  readonly vector: string;
  /** Both are empty if the function is not monotone. */
  readonly minTrue: readonly number[];
  readonly maxFalse: readonly number[];
  /** The rows of P_n, as bits. */
  readonly matrix: readonly string[];
}

/** A property in words. It has no text while it is not known. */
export interface PropertyRow {
  readonly label: string;
  readonly text?: string;
}

/** What is known of a function. A fact that is not known yet is absent, and null means that there is none. */
export interface Inspection {
  readonly variables: readonly string[];
  /** As a definition declares them: `x1..x8, y`. */
  readonly declaration: string;
  /** Whether it is written as a vote, so that its reader wants each voter's power. */
  readonly isVote: boolean;
  /** It declares inhibitors, and is monotone once they are turned round. */
  readonly keepsSigns?: boolean;
  /** Absent for a function that is too large to draw. */
  readonly pictures?: Pictures;
  readonly witness?: { readonly lower: string; readonly upper: string } | null;
  readonly lfmt?: string | null;
  readonly llmf?: string | null;
  readonly implicants?: InspectedForm;
  readonly implicates?: InspectedForm;
  readonly essential?: readonly number[];
  readonly selfDual?: boolean;
  readonly regular?: boolean;
  readonly threshold?: { readonly quota: string; readonly weights: readonly string[] } | false;
  readonly truePoints?: string;
  readonly properties: readonly PropertyRow[];
  /** What the facts that are absent are called. */
  readonly missing: readonly string[];
}

export interface InspectionRequests {
  /** Reports all that is known after each new fact. It takes a few seconds at most, unless told to `goOn`. */
  'mbf/inspect': Call<{ function: FunctionSnapshot; goOn?: boolean }, Inspection, Inspection>;
  'mbf/terms': Call<
    { function: FunctionSnapshot; form: FormName; filter: TermFilter; offset: string },
    TermPage
  >;
}
