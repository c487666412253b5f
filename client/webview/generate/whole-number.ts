/** Reads 1000000, and 1,000,000 as the view itself prints it. */
export function wholeNumberIn(text: string): number | undefined {
  const digits = text.replace(/[\s,_]/g, '');
  return /^\d{1,15}$/.test(digits) ? Number(digits) : undefined;
}
