export function namesWith(bit: '0' | '1', point: string, variables: readonly string[]): string[] {
  return variables.filter((_, at) => point[at] === bit);
}

/** A point by name: those that are 1, or those that are 0 where that is much shorter. */
export function describePoint(point: string, variables: readonly string[]): string {
  const [on, off] = [namesWith('1', point, variables), namesWith('0', point, variables)];
  if (on.length === 0) return 'none';
  if (off.length === 0) return 'all';
  return on.length > 2 * off.length + 2 ? `all but ${off.join(', ')}` : on.join(', ');
}
