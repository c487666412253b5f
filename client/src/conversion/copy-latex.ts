import { env, window } from 'vscode';
import type { Services } from '../area';
import { withProgress } from '../editor/messages';
import { resolveTarget, type Target } from '../editor/target';

const STATUS_MILLISECONDS = 4000;

export async function copyLatex({ server }: Services, target?: Target): Promise<void> {
  const snapshot = await resolveTarget(server, target);
  if (!snapshot) return;
  const latex = await withProgress(`Finding the IDNF of ${snapshot.label}`, (signal) =>
    server.call('mbf/latex', { function: snapshot }, { signal }),
  );
  await env.clipboard.writeText(latex);
  window.setStatusBarMessage('Copied as LaTeX', STATUS_MILLISECONDS);
}
