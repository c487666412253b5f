import type { Services } from '../area';
import { resolveTarget, type Target } from '../editor/target';
import { inspectorView } from './inspector-view';

/** Shows a function in the Inspector that is not pinned, or in a new one. The focus stays where it is. */
export async function inspect({ server, views }: Services, target?: Target): Promise<void> {
  const snapshot = await resolveTarget(server, target);
  if (!snapshot) return;
  const input = { function: snapshot, isPinned: false };
  const panel = views.panelsOf(inspectorView).find(({ input }) => !input.isPinned);
  if (panel) {
    panel.setInput(input);
    panel.webviewPanel.reveal(undefined, true);
  } else {
    views.open(inspectorView, input, { preserveFocus: true });
  }
}
