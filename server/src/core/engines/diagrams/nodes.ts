// The numbers that diagrams are made of. Each kind has a type, so that none passes for another. All are plain
// integers at run time, and only this file and the store cast between them.
declare const KINDS: unique symbol;
type Numbered<Kind extends string> = number & { readonly [KINDS]: Record<Kind, true> };

/** A Boolean function. */
export type BddNode = Numbered<'BddNode'>;
/** A family of sets. */
export type ZddNode = Numbered<'ZddNode'>;
/** A step of a plan. */
export type Step = Numbered<'Step'>;
/** A place in a diagram's order, from 0 at the top. It is not the index of the variable that stands there. */
export type Level = Numbered<'Level'>;
/** A literal in a ZDD: twice the level of its variable, plus one for a negation. */
export type Item = Numbered<'Item'>;
/** The label of a step that is a variable: the complement of its level, and so negative. */
export type VariableLabel = Numbered<'VariableLabel'>;

export type Terminal = BddNode & ZddNode & Step;

/** False and true in a BDD or a plan; in a ZDD, no set at all and the empty set alone. */
export const ZERO = 0 as Terminal;
export const ONE = 1 as Terminal;
/** The label of the terminals, below every level and item. */
export const BOTTOM = 0x3fffffff as Level & Item;
/** In place of the result of an operation that is not remembered. */
export const UNKNOWN = -1;

export function terminal(value: boolean): Terminal {
  return value ? ONE : ZERO;
}

/** The level of the variable at this place of an order. */
export function levelAt(place: number): Level {
  return place as Level;
}

export function upper(a: Level, b: Level): Level {
  return a < b ? a : b;
}

export function itemAt(level: Level, negated = false): Item {
  return (2 * level + Number(negated)) as Item;
}

export function levelOfItem(item: Item): Level {
  return (item >> 1) as Level;
}

export function variableLabel(level: Level): VariableLabel {
  return ~level as VariableLabel;
}

export function isVariableLabel(label: Step | VariableLabel): label is VariableLabel {
  return label < 0;
}

export function levelOfLabel(label: VariableLabel): Level {
  return ~label as Level;
}

/** Integers of one kind. */
export type ArrayOf<Kind extends number> = Int32Array & Record<number, Kind>;

/** Filled with 0, which as a node is `ZERO`. */
export function arrayOf<Kind extends number>(length: number): ArrayOf<Kind> {
  return new Int32Array(length) as ArrayOf<Kind>;
}
