import { window } from 'vscode';
import { MAX_SURVEY_VARIABLES } from '../../../server/src/protocol';
import type { Services } from '../area';
import type { View } from '../views/view';
import { strategyNamed } from './arguments';
import type { SurveyCalls, SurveyInput } from './contract';
import { identifyView } from './identify';

export const surveyView: View<SurveyInput, SurveyCalls> = {
  name: 'survey',
  title: () => 'Survey',
  requests: ['mbf/survey'],
  attach: (_, { views }) => ({ trace: (input) => void views.open(identifyView, input) }),
};

export async function survey({ views }: Services, n?: number, name = 'paper'): Promise<void> {
  const strategy = strategyNamed(name);
  n ??= await pickArity();
  if (n === undefined) return;
  if (!Number.isInteger(n) || n < 0 || n > MAX_SURVEY_VARIABLES) {
    throw new Error(`A survey takes a whole number of variables from 0 to ${MAX_SURVEY_VARIABLES}.`);
  }
  views.open(surveyView, { n, strategy });
}

async function pickArity(): Promise<number | undefined> {
  const sizes = Array.from({ length: MAX_SURVEY_VARIABLES }, (_, index) =>
    String(MAX_SURVEY_VARIABLES - index),
  );
  const picked = await window.showQuickPick(sizes, {
    title: 'Survey Query Counts',
    placeHolder: 'Identify every monotone function of how many variables?',
  });
  return picked === undefined ? undefined : Number(picked);
}
