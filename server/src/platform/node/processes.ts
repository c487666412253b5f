import { fork } from 'node:child_process';
import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Processes } from '../platform';
import { endTree } from './process-tree';

export const processes: Processes = {
  resolvePath: (...paths) => resolve(homedir(), ...paths),

  start(name, { onMessage, onError }) {
    const child = fork(fileURLToPath(new URL(`./${name}.process.mjs`, import.meta.url)), {
      detached: true,
      execArgv: [],
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    child.on('message', onMessage);
    child.on('error', onError);
    return {
      ended: new Promise((resolve) => child.once('close', resolve)),
      post(message) {
        if (child.connected) child.send(message);
      },
      killAfter: (milliseconds) => void setTimeout(() => child.kill('SIGKILL'), milliseconds).unref(),
    };
  },

  endTree,
};
