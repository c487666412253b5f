const INDEXED = /^(.*\D)(\d+)(\]?)$/s;

/** The names from `x1` to `x8`, up or down. Leading zeros are kept: e08..e10. */
export interface NameRun {
  readonly length: bigint;
  /** Only for a length that has been found sane. */
  readonly list: () => string[];
}

/** Undefined unless the ends are one name with two indices. */
export function nameRun(first: string, last: string): NameRun | undefined {
  const [from, to] = [INDEXED.exec(first), INDEXED.exec(last)];
  if (!from || from[1] !== to?.[1] || from[3] !== to[3]) return undefined;
  const [start, end] = [BigInt(from[2]), BigInt(to[2])];
  const step = start <= end ? 1n : -1n;
  const length = (end - start) * step + 1n;
  const width = Math.min(from[2].length, to[2].length);
  const nameAt = (_: unknown, at: number): string =>
    from[1] + String(start + step * BigInt(at)).padStart(width, '0') + from[3];
  return { length, list: () => Array.from({ length: Number(length) }, nameAt) };
}
