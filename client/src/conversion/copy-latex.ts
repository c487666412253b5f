import { env } from 'vscode';
import type { Services } from '../area';
import { showStatus, withProgress } from '../editor/messages';
import { resolveTarget, type Target } from '../editor/target';

export async function copyLatex({ server }: Services, target?: Target): Promise<void> {
  const snapshot = await resolveTarget(server, target);
  if (!snapshot) return;
  const latex = await withProgress(`Finding the IDNF of ${snapshot.label}`, (signal) =>
    server.call('mbf/latex', { function: snapshot }, { signal }),
  );
  await env.clipboard.writeText(latex);
  showStatus('Copied as LaTeX');
}
