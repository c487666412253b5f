// Shortest forms beside Espresso's exact mode, and fitting beside reading the same table.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isInstalled } from '../measure.mjs';

const IN_ONE_PROCESS = fileURLToPath(new URL('../shortest.mjs', import.meta.url));
const RUNS = 5;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** A PLA for each output. Together, Espresso would share terms among them, which is another problem. */
function outputsOf(text) {
  const [inputs, outputs] = ['i', 'o'].map((key) =>
    Number(new RegExp(`^\\.${key}\\s+(\\d+)`, 'm').exec(text)[1]),
  );
  const rows = text.replace(/^\s*[.#].*|[\s|]/gm, '').match(new RegExp(`.{${inputs + outputs}}`, 'g'));
  const header = `.i ${inputs}\n.o 1\n${/^\.type.*/m.exec(text) ?? ''}\n`;
  return Array.from(
    { length: outputs },
    (_, at) => header + rows.map((row) => `${row.slice(0, inputs)} ${row[inputs + at]}\n`).join(''),
  );
}

function espresso(plas) {
  const start = performance.now();
  for (const input of plas) execFileSync('espresso', ['-Dexact'], { input });
  return (performance.now() - start) / 1000;
}

function covers(bench, list) {
  const entries = JSON.parse(readFileSync(list, 'utf8')).pla;
  const paths = entries.map(({ file }) => bench.data(file));
  const runs = Array.from({ length: RUNS }, () =>
    JSON.parse(execFileSync(process.execPath, [IN_ONE_PROCESS, ...paths])),
  );
  const isRight = runs.every(
    ({ terms }) => String(terms) === String(entries.flatMap((entry) => entry.terms)),
  );
  const plas = paths.flatMap((path) => outputsOf(readFileSync(path, 'utf8')));
  const peer = isInstalled('espresso') && {
    peer: { name: 'espresso', seconds: median(runs.map(() => espresso(plas))) },
  };
  bench.report(`${plas.length} outputs of PLAs, each proved least`, {
    seconds: median(runs.map(({ seconds }) => seconds)),
    ...(!isRight && { failure: 'wrong output' }),
    ...peer,
    maxRatio: 1,
  });
  bench.report('the same again, in that process', {
    seconds: median(runs.map((run) => run.secondsAgain)),
    ...peer,
  });
}

/** Seeded rows of a rule of five terms, with some outcomes flipped. */
function observations(rows, columns, noise) {
  let state = 1902;
  const random = () => (state = (state * 48_271) % (2 ** 31 - 1)) / 2 ** 31;
  const terms = Array.from({ length: 5 }, () =>
    Array.from({ length: 3 }, () => Math.floor(random() * columns)),
  );
  const row = () => {
    const point = Array.from({ length: columns }, () => Number(random() < 0.5));
    return `${point},${Number(terms.some((term) => term.every((at) => point[at])) !== random() < noise)}\n`;
  };
  return `${Array.from({ length: columns }, (_, at) => `c${at + 1}`)},y\n${Array.from({ length: rows }, row).join('')}`;
}

async function fitting(bench, rows, columns, noise, bounds) {
  const path = join(bench.scratch, 'data.csv');
  const table = observations(rows, columns, noise);
  writeFileSync(path, table);
  // With a bad cell in its last row, the table is read whole and not fitted.
  writeFileSync(`${path}.bad`, table.replace(/.\n$/, '?\n'));
  const reading = await bench.time(bench.mbf('fit', `${path}.bad`), { statuses: [1] });
  const run = await bench.time(bench.mbf('fit', path, '--json'), { keepOutput: true });
  const { terms, least } = JSON.parse(run.stdout || '{}');
  const result = `${terms?.length} terms, ${least ? '' : 'not '}proved`;
  bench.report(`fit ${rows} rows of ${columns}, ${100 * noise}% flipped: ${result}`, {
    ...run,
    peer: { name: 'reading it', seconds: reading.seconds },
    ...bounds,
  });
}

export default async function (bench) {
  const list = bench.data('covers.json');
  if (list) covers(bench, list);
  for (const noise of [0, 0.01, 0.1, 0.5])
    await fitting(bench, 100_000, 20, noise, { maxRatio: 10, maxMegabytes: 1000 });
  await fitting(bench, 2000, 200, 0);
}
