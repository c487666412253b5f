/** 46188 as 46,188, in every locale. */
export function grouped(count: number | bigint | string): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** "1 term", "2,048 terms". */
export function counted(count: number | bigint | string, noun: string): string {
  return `${grouped(count)} ${noun}${String(count) === '1' ? '' : 's'}`;
}

/** A text that may be of any length, cut to fit in a message. */
export function shortened(text: string, length = 60): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** "a, b, c", or "a, b, … (12 in all)". */
export function listed(items: readonly string[], most = 8): string {
  const shown = items.slice(0, most).map((item) => shortened(item));
  return items.length > most ? `${shown.join(', ')}, … (${grouped(items.length)} in all)` : shown.join(', ');
}
