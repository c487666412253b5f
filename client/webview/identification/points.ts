/** Past this, bits and whole lists of names are too long to read. */
export const MOST_VARIABLES_IN_FULL = 24;

export function namesWith(bit: '0' | '1', point: string, variables: readonly string[]): string[] {
  return variables.filter((_, at) => point[at] === bit);
}

/** A point by name: those that are 1, or those that are 0 where that is much shorter. */
export function describePoint(point: string, variables: readonly string[]): string {
  const [on, off] = (['1', '0'] as const).map((bit) => namesWith(bit, point, variables).length);
  if (on === 0) return 'none';
  if (off === 0) return 'all';
  return on > 2 * off + 2
    ? `all but ${listRuns(/0+/g, point, variables)}`
    : listRuns(/1+/g, point, variables);
}

/** Among many variables, a run of neighbours is given by its ends. */
function listRuns(runs: RegExp, point: string, variables: readonly string[]): string {
  return Array.from(point.matchAll(runs), ({ index, 0: { length } }) =>
    length > 3 && variables.length > MOST_VARIABLES_IN_FULL
      ? `${variables[index]} … ${variables[index + length - 1]}`
      : variables.slice(index, index + length).join(', '),
  ).join(', ');
}
