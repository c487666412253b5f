import { commands, Disposable } from 'vscode';
import type { View } from '../views/view';
import type { InspectorCalls, InspectorInput } from './contract';
import { CursorFollower } from './cursor-follower';

export const inspectorView: View<InspectorInput, InspectorCalls> = {
  name: 'inspector',
  requests: ['mbf/inspect', 'mbf/terms', 'mbf/minimize', 'mbf/risk', 'mbf/likeliest', 'mbf/power'],
  title: ({ function: { label }, isPinned }) => (isPinned ? `Inspector: ${label}` : 'Inspector'),
  attach(panel, server) {
    const follower = new CursorFollower(panel, server);
    panel.subscriptions.push(Disposable.from(follower));
    return {
      pin({ isPinned }) {
        panel.setInput({ ...panel.input, isPinned });
        follower.follow();
      },
      export: async (snapshot) => commands.executeCommand('mbf.export', snapshot),
    };
  },
};
