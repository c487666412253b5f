import type { Services } from '../area';
import { resolveTarget, type Target } from '../editor/target';
import type { View } from '../views/view';
import { strategyNamed } from './arguments';
import type { IdentifyInput } from './contract';

export const identifyView: View<IdentifyInput> = {
  name: 'identify',
  title: ({ snapshot }) => `Identify ${snapshot.label}`,
  requests: ['mbf/identify', 'mbf/compareStrategies'],
};

export async function identify({ server, views }: Services, target?: Target, name?: string): Promise<void> {
  const strategy = name === undefined ? undefined : strategyNamed(name);
  const snapshot = await resolveTarget(server, target);
  if (snapshot) views.open(identifyView, { snapshot, strategy });
}
