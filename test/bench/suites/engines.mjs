// Cut sets beside SCRAM, transversals beside SHD, an IDNF beside ABC, and the memory that each data file takes.
import { readFileSync, writeFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { basename, join } from 'node:path';

const CUT_SETS = {
  what: 'cut sets',
  files: 'baobab1 edf9201 edf9204 edfpa14p edfpa15b edfpa15r isp9604 jbd9601'
    .split(' ')
    .map((name) => `fault-trees/${name}.xml`),
  form: 'implicants',
  peerCommand: (path) => ['scram', '--bdd', '-l', '1000', path, '-o', devNull],
};
const TRANSVERSALS = {
  what: 'transversals',
  files: 'matching46 dualmatching30 SDTH402 SDFP30 SDFP37 win1600 win6400 p8_1000 mcs_das9201'
    .split(' ')
    .map((name) => `hypergraphs/${name}.dat`),
  form: 'implicates',
  peerCommand: (path) => ['shd', 'D', path],
};
const FORM_FLAGS = { implicants: [], implicates: ['--implicates'] };
const MAX_MEGABYTES = 2000;

const countCommand = (bench, path, form) => bench.mbf('primes', path, '--count', ...FORM_FLAGS[form]);

/** Each file may take three times what its peer does, plus Node's start, and all together half. */
async function countBeside(bench, { what, files, form, peerCommand }, answers, slackSeconds) {
  const runs = [];
  for (const file of files) {
    const path = bench.data(file);
    const run =
      path &&
      (await bench.compare(`${what}: ${basename(file)}`, {
        command: countCommand(bench, path, form),
        peers: [peerCommand(path)],
        expect: answers.find((answer) => answer.file === file)?.[form],
        maxRatio: 3,
        slackSeconds,
      }));
    if (run) runs.push(run);
  }
  if (runs.length < files.length || runs.some((run) => run.failure)) return;
  const sum = (timed) => timed.reduce((seconds, run) => seconds + run?.seconds, 0);
  const peer = runs[0].peer && { name: runs[0].peer.name, seconds: sum(runs.map((run) => run.peer)) };
  bench.report(`${what}, in sum`, { seconds: sum(runs), peer, maxRatio: 0.5 });
}

async function majorityOf15(bench) {
  const vector = Array.from({ length: 2 ** 15 }, (_, serial) =>
    Number(serial.toString(2).replaceAll('0', '').length > 7),
  );
  writeFileSync(join(bench.scratch, 'majority.mbf'), vector.join(''));
  // ABC reads a vector from its last bit.
  writeFileSync(join(bench.scratch, 'majority.txt'), vector.toReversed().join(''));
  await bench.compare('IDNF of majority of 15, from its vector', {
    command: bench.mbf('primes', 'majority.mbf'),
    peers: [['berkeley-abc', '-q', 'read_truth -x -f majority.txt; collapse; write_pla majority.pla']],
    expect: (stdout) => new Set(stdout.trim().split('\n')).size === 6435,
    maxRatio: 0.5,
  });
}

/** Each file with a known answer: all that the hover shows of its functions, or of a fault tree's top event. */
async function summarizeAll(bench, answers) {
  for (const answer of answers) {
    const path = bench.data(answer.file);
    const forms = Object.keys(FORM_FLAGS).filter((form) => answer[form]);
    if (!path) continue;
    const top = path.endsWith('.xml')
      ? ['--name', /<define-gate name="([^"]+)"/.exec(readFileSync(path, 'utf8'))[1]]
      : [];
    await bench.compare(`summary of ${answer.file}`, {
      command: bench.mbf('info', path, '--json', ...top),
      expect: (stdout) => forms.every((form) => JSON.parse(stdout).functions[0][form].count === answer[form]),
      // Some of the functions are not monotone, which is an error.
      statuses: [0, 1],
      maxMegabytes: MAX_MEGABYTES,
    });
  }
}

export default async function (bench) {
  await majorityOf15(bench);
  const answersPath = bench.data('answers.json');
  if (!answersPath) return;
  const answers = JSON.parse(readFileSync(answersPath, 'utf8'));
  const nodeStart = Number((await bench.time([process.execPath, '-e', ''])).seconds.toFixed(3));
  for (const job of [CUT_SETS, TRANSVERSALS]) await countBeside(bench, job, answers, nodeStart);
  await summarizeAll(bench, answers);
}
