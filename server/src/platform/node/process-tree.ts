import { readdirSync, readFileSync } from 'node:fs';
import treeKill from 'tree-kill';
import type { ProcessTree } from '../platform';

/** The variable that carries a command's mark to all that it starts. */
export const MARK_VARIABLE = 'MBF_QUERY_ID';

/** Ends a command and all that it started. Resolves to the failure, if the system's tool for that fails. */
export async function endTree(tree: ProcessTree): Promise<Error | undefined> {
  let failure: Error | undefined;
  if (process.platform === 'linux') {
    // Stopped first, so that none forks or loses its parent while the rest are being found.
    const stopped = new Set<number>();
    for (let found = [tree.pid]; found.length > 0; found = moreMembers(tree, stopped)) {
      for (const pid of found) {
        signal(pid, 'SIGSTOP');
        stopped.add(pid);
      }
    }
    for (const pid of stopped) signal(pid, 'SIGKILL');
  } else {
    failure = await new Promise<Error | undefined>((resolve) => treeKill(tree.pid, 'SIGKILL', resolve));
  }
  if (process.platform !== 'win32') signal(-tree.pid, 'SIGKILL');
  return failure;
}

/** From /proc, since small containers have no `ps`. The mark gives away daemons, which leave parent and session. */
function moreMembers({ pid: leader, mark }: ProcessTree, known: ReadonlySet<number>): number[] {
  const isMember = (pid: number): boolean => {
    try {
      const stat = readFileSync(`/proc/${pid}/stat`, 'latin1');
      const [, parent, , session] = stat
        .slice(stat.lastIndexOf(')') + 2)
        .split(' ')
        .map(Number);
      if (known.has(parent) || session === leader) return true;
      return readFileSync(`/proc/${pid}/environ`).includes(`${MARK_VARIABLE}=${mark}`);
    } catch {
      // It has just ended, or is another user's.
      return false;
    }
  };
  return readdirSync('/proc')
    .map(Number)
    .filter((pid) => pid > 0 && !known.has(pid) && isMember(pid));
}

function signal(pid: number, name: NodeJS.Signals): void {
  try {
    process.kill(pid, name);
  } catch {
    // It has ended already, or is beyond our rights.
  }
}
