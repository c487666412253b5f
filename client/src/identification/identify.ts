import { window } from 'vscode';
import type { FunctionSnapshot } from '../../../server/src/protocol';
import type { Services } from '../area';
import { plain } from '../editor/messages';
import { resolveTarget, type Target } from '../editor/target';
import type { View } from '../views/view';
import { strategyNamed } from './arguments';
import type { IdentifyInput } from './contract';
import { identifyCommand } from './identify-command';
import { interview } from './interview';

export const identifyView: View<IdentifyInput> = {
  name: 'identify',
  title: ({ snapshot }) => `Identify ${snapshot.label}`,
  requests: ['mbf/identify', 'mbf/compareStrategies'],
};

/** A partial function cannot answer for itself, so a person or a command is asked what it leaves open. */
async function identifyTheRest(services: Services, from: FunctionSnapshot, strategy?: string): Promise<void> {
  const items = [
    { label: 'Ask me', detail: 'An interview, one case at a time.', isPerson: true },
    { label: 'Run a command', detail: 'A program answers each query.', isPerson: false },
  ];
  const placeHolder = plain(`Who answers what ${from.label} leaves open?`);
  const oracle = await window.showQuickPick(items, { placeHolder });
  if (oracle?.isPerson) await interview(services, from.partialOver, undefined, strategy, from);
  else if (oracle) await identifyCommand(services, from.partialOver, undefined, { strategy, from });
}

export async function identify(services: Services, target?: Target, name?: string): Promise<void> {
  const { server, views } = services;
  const strategy = name === undefined ? undefined : strategyNamed(name);
  const snapshot = await resolveTarget(server, target);
  if (snapshot?.partialOver) await identifyTheRest(services, snapshot, strategy);
  else if (snapshot) views.open(identifyView, { snapshot, strategy });
}
