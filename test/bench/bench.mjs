// What a suite gets: `export default async function (bench) { … }`. The figures print as a Markdown table.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { hasGnuTime, isInstalled, measure, measureUntil } from './measure.mjs';

const MBF = fileURLToPath(new URL('../../dist/mbf.cjs', import.meta.url));
const COLUMNS = ['job', 'time', 'CPU', 'peak memory', 'peer', 'its time', 'ratio', 'bound', 'verdict'];

/** A short run is repeated, up to this often or for this long, and the median run is reported. */
const MAX_RUNS = 9;
const REPEAT_SECONDS = 5;

const figure = (value, unit) => (value === undefined ? '' : `${Number(value.toPrecision(3))} ${unit}`);
const printRow = (cells) => console.log(`| ${cells.map((cell) => cell ?? '').join(' | ')} |`);

export class Bench {
  /** The working folder of each process. It is removed at the end. */
  scratch = mkdtempSync(join(tmpdir(), 'mbf-bench-'));
  misses = [];
  #nodeStart;
  #filter = process.env.MBF_BENCH_MATCH ?? '';

  constructor() {
    process.on('exit', () => rmSync(this.scratch, { recursive: true, force: true }));
    if (!hasGnuTime) console.log('GNU time is not on PATH: CPU time and peak memory are skipped.');
  }

  startSuite(name) {
    console.log(`\n## ${name}\n`);
    printRow(COLUMNS);
    printRow(COLUMNS.map(() => '---'));
  }

  /** The command line of the built product. */
  mbf(...args) {
    return [process.execPath, MBF, ...args.map(String)];
  }

  /** The seconds that `count` starts of Node take, for the slack of a bound. */
  async startsOfNode(count) {
    this.#nodeStart ??= (await this.time([process.execPath, '-e', '0'])).seconds;
    return Number((count * this.#nodeStart).toFixed(3));
  }

  /** A file or folder under MBF_BENCH_DATA. If it is absent, a line says so and the result is undefined. */
  data(path) {
    const found = process.env.MBF_BENCH_DATA && resolve(process.env.MBF_BENCH_DATA, path);
    if (found && existsSync(found)) return found;
    printRow([`skipped: ${path} is not in the folder MBF_BENCH_DATA`]);
    return undefined;
  }

  /** Times one process, for a suite that reports on its own. See `measure` and `measureUntil` for the result. */
  async time(command, { timeout = 300, keepOutput = false, statuses = [0], until } = {}) {
    const measureOnce = until ? measureUntil : measure;
    const runs = [];
    for (let spent = 0; runs.length < MAX_RUNS && spent < REPEAT_SECONDS; spent += runs.at(-1).seconds) {
      runs.push(await measureOnce(command, { timeout, keepOutput, statuses, until, cwd: this.scratch }));
      if (runs.at(-1).failure) return runs.at(-1);
    }
    return runs.sort((a, b) => a.seconds - b.seconds)[runs.length >> 1];
  }

  /**
   * Times `command` beside `peers` (command lines, found on PATH), and reports it against the fastest of them.
   * `expect` is what it must print, or a test of that, and `statuses` what it may end with. `timeout` is in seconds.
   * With `peerUntil`, a peer is timed up to such a line on its standard error. The bounds are those of `report`.
   */
  async compare(job, { command, peers = [], peerUntil, expect, statuses, timeout = 300, ...bounds }) {
    if (!job.includes(this.#filter)) return undefined;
    const ours = await this.time(command, { timeout, statuses, keepOutput: expect !== undefined });
    if (!ours.failure && expect !== undefined) {
      const isRight =
        typeof expect === 'function' ? expect(ours.stdout) : ours.stdout.trim() === String(expect);
      if (!isRight) ours.failure = 'wrong output';
    }
    const timed = [];
    for (const peer of peers) {
      const name = basename(peer[0]);
      if (isInstalled(peer[0]))
        timed.push({ name, ...(await this.time(peer, { timeout, until: peerUntil })) });
      else printRow([`skipped: the peer ${name} is not on PATH`]);
    }
    const [peer] = timed.sort((a, b) => (a.seconds ?? Infinity) - (b.seconds ?? Infinity));
    this.report(job, { ...ours, peer, ...bounds });
    return { ...ours, peer };
  }

  /**
   * Prints a row from the figures `seconds`, `cpuSeconds`, `megabytes` and `peer: { name, seconds }`, all optional.
   * `failure` is a text that makes it a miss. `maxRatio` bounds the time by the peer's, and `slackSeconds` adds
   * to that; `maxSeconds` and `maxMegabytes` bound it outright. A bound without its figure is "not checked".
   * A peer that ran out of time counts with the time after which it was stopped.
   */
  report(job, { seconds, cpuSeconds, megabytes, peer, failure, ...bounds }) {
    const { maxRatio, slackSeconds = 0, maxSeconds, maxMegabytes } = bounds;
    const checks = [
      maxRatio && [
        `${maxRatio} ×${slackSeconds ? ` + ${slackSeconds} s` : ''}`,
        seconds - slackSeconds - maxRatio * (peer?.seconds ?? peer?.stoppedAfter),
      ],
      maxSeconds && [figure(maxSeconds, 's'), seconds - maxSeconds],
      maxMegabytes && [figure(maxMegabytes, 'MB'), megabytes - maxMegabytes],
    ].filter(Boolean);
    const isMissed = failure !== undefined || checks.some(([, excess]) => excess > 0);
    const isChecked = checks.every(([, excess]) => !Number.isNaN(excess));
    if (isMissed) this.misses.push(job);
    printRow([
      job,
      failure ?? figure(seconds, 's'),
      figure(cpuSeconds, 's'),
      figure(megabytes, 'MB'),
      peer?.name,
      peer?.failure ?? figure(peer?.seconds, 's'),
      seconds && peer?.seconds ? figure(seconds / peer.seconds, '×') : '',
      checks.map(([bound]) => bound).join(', '),
      isMissed ? 'MISSED' : checks.length === 0 ? '' : isChecked ? 'holds' : 'not checked',
    ]);
  }
}
