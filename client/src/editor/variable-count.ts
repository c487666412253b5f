import { window } from 'vscode';

interface Question {
  readonly title: string;
  readonly prompt: string;
  /** What the box holds at first. */
  readonly value: string;
  /** Why a number is refused, if it is. */
  readonly faultIn: (n: number) => string | undefined;
}

const numberIn = (text: string): number => (/^\s*\d+\s*$/.test(text) ? Number(text) : NaN);

/** The number of variables that a command was given, else the one that the person types. */
export async function resolveVariableCount(
  given: number | string | undefined,
  { faultIn, ...question }: Question,
): Promise<number | undefined> {
  given ??= await window.showInputBox({ ...question, validateInput: (text) => faultIn(numberIn(text)) });
  if (given === undefined) return undefined;
  const n = numberIn(String(given));
  const fault = faultIn(n);
  if (fault) throw new Error(fault);
  return n;
}
