// Times one whole process.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import treeKill from 'tree-kill';

const USAGE = /usage: ([\d.]+) ([\d.]+) (\d+)\s*$/;

/** GNU time gives CPU time and peak memory. Without it, there is the wall time alone. */
export const hasGnuTime = spawnSync('time', ['-f', '%M', process.execPath, '-v']).status === 0;

export function isInstalled(program) {
  if (isAbsolute(program)) return existsSync(program);
  const places = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, program));
  return places.some((place) => existsSync(place) || existsSync(`${place}.exe`));
}

/** Gives `{ seconds, cpuSeconds, megabytes, stdout }`, or `{ failure }`. Unless kept, output goes to the null device. */
export async function measure(command, { timeout, keepOutput, statuses, cwd }) {
  const [program, ...args] = hasGnuTime ? ['time', '-f', 'usage: %U %S %M', ...command] : command;
  const start = performance.now();
  const child = spawn(program, args, { cwd, stdio: ['ignore', keepOutput ? 'pipe' : 'ignore', 'pipe'] });
  const timer = setTimeout(() => treeKill(child.pid, 'SIGKILL'), timeout * 1000);
  const [[status], stderr, stdout] = await Promise.all([
    once(child, 'close'),
    text(child.stderr),
    keepOutput ? text(child.stdout) : '',
  ]);
  const seconds = (performance.now() - start) / 1000;
  clearTimeout(timer);
  if (seconds >= timeout) return { failure: `over ${timeout} s`, stoppedAfter: timeout };
  if (!statuses.includes(status)) return { failure: `status ${status}: ${stderr.trim().split('\n')[0]}` };
  const usage = USAGE.exec(stderr)?.slice(1).map(Number);
  return { seconds, stdout, ...(usage && { cpuSeconds: usage[0] + usage[1], megabytes: usage[2] / 1024 }) };
}

/** Gives `{ seconds }` up to the first line of standard error that matches `until`, or `{ failure }`. It ends the process there. */
export async function measureUntil([program, ...args], { until, timeout, cwd }) {
  const start = performance.now();
  const child = spawn(program, args, { cwd, stdio: ['ignore', 'ignore', 'pipe'], timeout: timeout * 1000 });
  const exit = once(child, 'exit');
  let seconds;
  for await (const line of createInterface({ input: child.stderr })) {
    if (!until.test(line)) continue;
    seconds = (performance.now() - start) / 1000;
    break;
  }
  child.kill('SIGKILL');
  await exit;
  return seconds === undefined ? { failure: `no line ${until} within ${timeout} s` } : { seconds };
}
