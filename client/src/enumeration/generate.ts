import { ENUMERATION_LIMITS, faultInVariableCount } from '../../../server/src/protocol';
import type { Services } from '../area';
import { resolveVariableCount } from '../editor/variable-count';
import type { View } from '../views/view';
import type { GenerateCalls, VariableCount } from './contract';
import { exportListing } from './export-listing';

export const generateView: View<VariableCount, GenerateCalls> = {
  name: 'generate',
  title: ({ n }) => `Generate: n = ${n}`,
  requests: ['mbf/generate/page', 'mbf/generate/find', 'mbf/generate/function'],
  attach: (panel, server) => ({
    show: (input) => panel.setInput(input),
    export: (order, options) => exportListing(server, order, options),
  }),
};

export async function generate({ views }: Services, given?: number | string): Promise<void> {
  const n = await resolveVariableCount(given, {
    title: 'Generate Monotone Functions',
    prompt: `Number of variables, from 0 to ${ENUMERATION_LIMITS.generate}`,
    value: '4',
    faultIn: (n) => faultInVariableCount('generate', n),
  });
  if (n !== undefined) views.open(generateView, { n });
}
