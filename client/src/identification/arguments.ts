import { window } from 'vscode';
import {
  faultInVariables,
  splitVariables,
  STRATEGY_NAMES,
  type StrategyName,
} from '../../../server/src/protocol';
import { plain } from '../editor/messages';

/** Names, or one text of them with commas between. */
export type Variables = readonly string[] | string;

export function strategyNamed(name: string): StrategyName {
  const strategy = STRATEGY_NAMES.find((known) => known === name);
  if (!strategy) throw new Error(`There is no strategy ${name}. Choose from ${STRATEGY_NAMES.join(', ')}.`);
  return strategy;
}

interface Prompt {
  readonly title: string;
  readonly prompt: string;
  readonly placeHolder: string;
  readonly value?: string;
}

/** The variables that were given, else those that the person types. */
export async function resolveVariables(
  given: Variables | undefined,
  oracle: 'person' | 'command',
  prompt: Prompt,
): Promise<readonly string[] | undefined> {
  const validateInput = (text: string): string =>
    plain(faultInVariables(splitVariables(text, oracle), oracle) ?? '');
  given ??= await window.showInputBox({ ...prompt, ignoreFocusOut: true, validateInput });
  if (given === undefined) return undefined;
  const variables = typeof given === 'string' ? splitVariables(given, oracle) : given;
  const fault = faultInVariables(variables, oracle);
  if (fault) throw new Error(fault);
  return variables;
}

export async function askForText(prompt: Prompt): Promise<string | undefined> {
  const validateInput = (text: string): string | undefined =>
    text.trim() ? undefined : 'This cannot be empty.';
  return window.showInputBox({ ...prompt, ignoreFocusOut: true, validateInput });
}
