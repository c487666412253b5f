// Probability and importance beside SCRAM, with its figures; power; and the probability in the editor.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { basename, join } from 'node:path';
import { secondsOf, withEditor } from '../editor.mjs';
import { isInstalled } from '../measure.mjs';

/** The first three are hard, and timed apart. The last has several tops. */
const LEFT_OUT = /cea9601|das9701|nus9601|pwr_lloca/;
/** SCRAM's importance needs all cut sets listed, and these have few enough. */
const WITH_IMPORTANCE = /baobab|chinese|das920[1258]|ftr10|isp960[356]/;
const MEASURE_OF = { MIF: 'birnbaum', CIF: 'criticality', DIF: 'diagnosis', RAW: 'raw', RRW: 'rrw' };
const KEYSTROKES = 21;
const HARD = { maxRatio: 15, maxMegabytes: 2000 };
const [SECONDS_FOR_BOUNDS, WIDEST_BOUNDS] = [10, 1.25];

const scram = (path, ...options) => ['scram', '--bdd', '--probability', 'true', ...options, path];
const outputOf = ([program, ...args]) =>
  execFileSync(program, args, { encoding: 'utf8', maxBuffer: 2 ** 30 });
/** SCRAM prints six digits, and on the very edge between two of those either will do. */
function agrees(ours, printed) {
  // For a ratio over zero, it divides by what is left of a subtraction.
  if (ours === null) return !(Math.abs(printed) < 1e12) || Number(printed) === 0;
  return [1 - 1e-9, 1 + 1e-9].some((nudge) => Number((ours * nudge).toPrecision(6)) === Number(printed));
}

function probabilityTest(path) {
  if (!isInstalled('scram')) return undefined;
  const [, printed] = /<sum-of-products [^>]*probability="(.*?)"/.exec(outputOf(scram(path, '-l', '1')));
  return (stdout) => agrees(JSON.parse(stdout).probability, printed);
}

function importanceTest(path) {
  if (!isInstalled('scram') || !WITH_IMPORTANCE.test(path)) return undefined;
  const report = outputOf(scram(path, '--importance', 'true', '-l', '1000'));
  const rows = [...report.matchAll(/<basic-event name="(\w+)" occurrence.*>/g)];
  return (stdout) => {
    const ours = new Map(JSON.parse(stdout).importance.map((row) => [row.variable, row]));
    const isSame = ([row, name]) =>
      Object.entries(MEASURE_OF).every(([theirs, key]) =>
        agrees(ours.get(name)[key], new RegExp(` ${theirs}="(.*?)"`).exec(row)[1]),
      );
    return rows.length > 0 && rows.every(isSame);
  };
}

async function trees(bench, folder) {
  const sums = { alone: 0, importance: 0, peer: 0 };
  for (const name of readdirSync(folder).filter((file) => !LEFT_OUT.test(file))) {
    const path = join(folder, name);
    const command = bench.mbf('probability', path, '--json');
    const alone = await bench.compare(`probability: ${name}`, {
      command,
      peers: [[...scram(path, '-l', '1'), '-o', devNull]],
      expect: probabilityTest(path),
      maxRatio: 1,
      slackSeconds: await bench.startsOfNode(3),
    });
    if (!alone) continue;
    const run = await bench.time([...command, '--importance'], { keepOutput: true });
    const isWrong = !run.failure && importanceTest(path)?.(run.stdout) === false;
    const peer = { name: 'probability alone', seconds: alone.seconds };
    bench.report(`importance: ${name}`, {
      ...run,
      ...(isWrong && { failure: 'wrong output' }),
      peer,
      maxRatio: 2,
    });
    sums.alone += alone.seconds;
    sums.importance += run.seconds;
    sums.peer += alone.peer?.seconds;
  }
  bench.report('probability, in sum', {
    seconds: sums.alone,
    peer: { name: 'scram', seconds: sums.peer },
    maxRatio: 1,
  });
  bench.report('importance, in sum', {
    seconds: sums.importance,
    peer: { name: 'probability alone', seconds: sums.alone },
    maxRatio: 2,
  });
}

/** SCRAM finishes only the first, so its time on that one is the measure of all three. */
async function hardTrees(bench, folder) {
  const { hard } = JSON.parse(readFileSync(join(folder, '../measures.json'), 'utf8'));
  const peerCommand = [...scram(join(folder, 'cea9601.xml'), '-l', '1'), '-o', devNull];
  const peer = isInstalled('scram')
    ? { name: 'scram on cea9601', ...(await bench.time(peerCommand)) }
    : undefined;
  for (const { file, probability, tolerance } of hard) {
    const isExact = !file.includes('nus9601');
    const isRight = (stdout) => {
      const [lower, upper] = JSON.parse(stdout).bounds;
      const holds = lower <= probability * (1 + tolerance) && upper >= probability * (1 - tolerance);
      return holds && upper <= lower * (isExact ? 1 : WIDEST_BOUNDS);
    };
    const timeout = isExact ? 120 : SECONDS_FOR_BOUNDS;
    await bench.compare(`${isExact ? 'probability' : `bounds within ${WIDEST_BOUNDS}`}: ${basename(file)}`, {
      command: bench.mbf('probability', join(folder, basename(file)), '--json', '--timeout', timeout),
      expect: isRight,
      peer,
      ...HARD,
    });
  }
}

/** From a keystroke in a value to the figures of all gates, which is more than a screen shows. */
async function liveFigures(bench, name) {
  const path = bench.data(`fault-trees/${name}.xml`);
  if (!path) return;
  const { stdout } = await bench.time(bench.mbf('convert', '--to', 'mbf', path), { keepOutput: true });
  const lines = ['', ...stdout.split('\n')];
  const line = lines.findIndex((text) => text.startsWith('probability '));
  const range = { start: { line: 1, character: 0 }, end: { line, character: 0 } };
  await withEditor(bench, stdout, async (editor) => {
    const allFigures = async () => {
      while ((await editor.request('inlayHint', { range })).some(({ label }) => !/P = \d/.test(label)));
    };
    bench.report(`all figures of imported ${name}, at first`, { seconds: await secondsOf(allFigures) });
    const times = [];
    while (times.length < KEYSTROKES) {
      editor.type(line, lines[line].replace(/=.*/, `= 0.0${times.length + 1}`));
      times.push(await secondsOf(allFigures));
    }
    bench.report('the same after a keystroke in a value', {
      seconds: times.sort((a, b) => a - b)[KEYSTROKES >> 1],
      maxSeconds: 0.1,
    });
  });
}

export default async function (bench) {
  const folder = bench.data('fault-trees');
  if (folder) for (const part of [trees, hardTrees]) await part(bench, folder);
  for (const name of ['electoral_college', 'nice']) {
    const path = bench.data(`voting/${name}.mbf`);
    if (path) await bench.compare(`power: ${name}`, { command: bench.mbf('power', path) });
  }
  for (const name of ['baobab1', 'pwr_lloca']) await liveFigures(bench, name);
}
