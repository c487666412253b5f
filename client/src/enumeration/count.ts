import { commands } from 'vscode';
import { ENUMERATION_LIMITS, faultInVariableCount } from '../../../server/src/protocol';
import type { Services } from '../area';
import { resolveVariableCount } from '../editor/variable-count';
import type { View } from '../views/view';
import type { CountCalls, VariableCount } from './contract';

export const countView: View<VariableCount, CountCalls> = {
  name: 'count',
  title: ({ n }) => `Count: n = ${n}`,
  requests: ['mbf/count'],
  attach: (panel) => ({
    show: (input) => panel.setInput(input),
    generate: async ({ n }) => commands.executeCommand('mbf.generate', n),
  }),
};

export async function count({ views }: Services, given?: number | string): Promise<void> {
  const n = await resolveVariableCount(given, {
    title: 'Count Monotone Functions',
    prompt: `Number of variables, from 0 to ${ENUMERATION_LIMITS.count}`,
    value: '7',
    faultIn: (n) => faultInVariableCount('count', n),
  });
  if (n !== undefined) views.open(countView, { n });
}
