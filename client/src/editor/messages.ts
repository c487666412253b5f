import { ProgressLocation, window } from 'vscode';

const STATUS_MILLISECONDS = 4000;

/**
 * Notifications, prompts and pick lists turn `[a](b)` into a link and `$(a)` into an icon, and have no escape
 * in common. A zero-width space keeps a name from a file as text in all of them.
 */
export function plain(text: string): string {
  return text.replace(/([\]$])\(/g, '$1\u200b(');
}

/** For a success that needs no more than a glance. */
export function showStatus(text: string): void {
  window.setStatusBarMessage(plain(text), STATUS_MILLISECONDS);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A job that the person stopped is no failure, and shows nothing. */
export function showFailure(error: unknown): void {
  if (error instanceof Error && error.name === 'AbortError') return;
  void window.showErrorMessage(plain(messageOf(error)));
}

/** Runs a job that has no view under a notification, whose Cancel aborts `signal`. */
export async function withProgress<Result>(
  title: string,
  job: (signal: AbortSignal, report: (message: string) => void) => Promise<Result>,
): Promise<Result> {
  const options = { title: plain(title), location: ProgressLocation.Notification, cancellable: true };
  return window.withProgress(options, (progress, token) => {
    const controller = new AbortController();
    token.onCancellationRequested(() => controller.abort());
    return job(controller.signal, (message) => progress.report({ message: plain(message) }));
  });
}
