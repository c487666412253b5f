import type { Definition } from '../core/formula';
import type { Stochastics } from '../core/quantity';
import type { Problem, Span } from '../text/problem';

export interface PlacedDefinition {
  readonly definition: Definition;
  /** Where a problem with the whole function is shown: its name, if it has one. */
  readonly span: Span;
  /** What the file says of it in words, such as a label. */
  readonly note?: string;
}

/** What a file holds. Reading never fails: a definition with an error is left out, and the error is a problem. */
export interface Reading {
  readonly definitions: readonly PlacedDefinition[];
  readonly problems: readonly Problem[];
  /** What the file says in words of names that are no listed definition, such as a basic event's label. */
  readonly labels?: ReadonlyMap<string, string>;
  /** The function that the file itself picks. */
  readonly top?: Definition;
  readonly stochastics?: Stochastics;
  /** Where each variable's probability is given. */
  readonly valueSpans?: ReadonlyMap<string, Span>;
  /** Why a variable's probability could not be read. That is a problem only once it is needed. */
  readonly unreadValues?: ReadonlyMap<string, Problem>;
  readonly hasCommonCauses?: boolean;
  readonly allowsNotMonotone?: boolean;
}
