export const MAX_VARIABLES = 10_000;

/** A truth table of this many variables takes 2 MB. */
export const MAX_TABLE_VARIABLES = 24;
