import { setTimeout as sleep } from 'node:timers/promises';

const GRACE_MILLISECONDS = 3000;

/** Whether there was a process to take the signal. A negative id names a process group. */
export function signal(pid, name) {
  try {
    return process.kill(pid, name);
  } catch {
    return false;
  }
}

/** SIGTERM comes first, so that a language server can end an oracle command, which has a group of its own. */
export async function endProcess(pid) {
  signal(pid, 'SIGTERM');
  const deadline = Date.now() + GRACE_MILLISECONDS;
  while (signal(pid, 0)) {
    if (Date.now() > deadline) return void signal(pid, 'SIGKILL');
    await sleep(50);
  }
}
