/** A parser for a whole number whose range only the job knows, so that the job's refusal can name it. */
export function digitsOrNaN(text: string): number {
  return /^\d+$/.test(text) ? Number(text) : NaN;
}
