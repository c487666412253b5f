// Cut sets beside SCRAM, transversals beside SHD, an IDNF beside ABC, and the memory that each data file takes.
import { readFileSync, writeFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { basename, join } from 'node:path';

const pathsIn = (folder, extension, names) =>
  names.split(/\s+/).map((name) => `${folder}/${name}.${extension}`);
const trees = (names) => pathsIn('fault-trees', 'xml', names);
const hypergraphs = (names) => pathsIn('hypergraphs', 'dat', names);

const TREES = trees('baobab1 edf9201 edf9204 edfpa14p edfpa15b edfpa15r isp9604 jbd9601');
const HYPERGRAPHS = hypergraphs(
  `ac_130k bms2_800 dualmatching30 lose100 matching20 matching40 matching46 mcs_baobab1 mcs_baobab2 mcs_das9201
  p8_1000 p98_4000 SDFP16 SDFP30 SDFP37 SDTH402 TH40 TH200 win100 win1600 win6400`,
);

const scram = (path, ...options) => ['scram', '--bdd', '-l', '1000', ...options, path, '-o', devNull];
/** Each of its two searches is the faster on some files. With no file for its output, it only counts. */
const shd = (path, ...output) => ['D', '0'].map((search) => ['shd', search, path, ...output]);

/**
 * In each job the peer does what we do, in its fastest way. A file may take `maxRatio` times as long as the peer
 * does, and `starts` starts of Node more. All files together may take `maxRatioInSum` times as long.
 */
const JOBS = [
  {
    what: 'cut sets counted',
    files: TREES,
    form: 'implicants',
    isCount: true,
    // It cannot be told to write no report, but it logs the count first.
    peers: (path) => [scram(path, '--verbosity', '4')],
    peerUntil: /# of products/,
    maxRatio: 3,
    starts: 1,
    maxRatioInSum: 0.5,
  },
  {
    what: 'cut sets listed',
    files: TREES,
    form: 'implicants',
    peers: (path) => [scram(path, '--no-indent')],
    maxRatio: 3,
    starts: 1,
    maxRatioInSum: 0.5,
  },
  {
    what: 'transversals counted',
    files: HYPERGRAPHS,
    form: 'implicates',
    isCount: true,
    peers: (path) => shd(path),
    timeout: 20,
    maxRatio: 1,
    starts: 3,
    maxRatioInSum: 0.5,
  },
  {
    what: 'transversals listed',
    files: hypergraphs('matching46'),
    form: 'implicates',
    peers: (path) => shd(path, devNull),
    maxRatio: 1,
    starts: 0,
  },
];
const FORM_FLAGS = { implicants: [], implicates: ['--implicates'] };
const MAX_MEGABYTES = 2000;

const primesCommand = (bench, path, form, isCount) =>
  bench.mbf('primes', path, ...FORM_FLAGS[form], ...(isCount ? ['--count'] : []));
const countOf = (answers, file, form) => answers.find((answer) => answer.file === file)?.[form];

async function runBesidePeer(bench, job, answers) {
  const { what, files, form, isCount, peers, peerUntil, timeout, maxRatio, starts, maxRatioInSum } = job;
  const runs = [];
  for (const file of files) {
    const path = bench.data(file);
    const run =
      path &&
      (await bench.compare(`${what}: ${basename(file)}`, {
        command: primesCommand(bench, path, form, isCount),
        peers: peers(path),
        peerUntil,
        timeout,
        // A listing goes to the null device, as the peer's does.
        expect: isCount ? countOf(answers, file, form) : undefined,
        maxRatio,
        slackSeconds: await bench.startsOfNode(starts),
      }));
    if (run) runs.push(run);
  }
  if (!maxRatioInSum || runs.length < files.length || runs.some((run) => run.failure)) return;
  const sum = (timed) => timed.reduce((seconds, run) => seconds + (run?.seconds ?? run?.stoppedAfter), 0);
  const peer = runs[0].peer && { name: runs[0].peer.name, seconds: sum(runs.map((run) => run.peer)) };
  bench.report(`${what}, in sum`, { seconds: sum(runs), peer, maxRatio: maxRatioInSum });
}

/** A count comes from the diagram, so its time does not grow with it. These would take hours to list. */
async function countWithoutListing(bench, answers) {
  for (const [file, form] of [
    ['fault-trees/das9209.xml', 'implicants'],
    ['fault-trees/jbd9601.xml', 'implicates'],
  ]) {
    const path = bench.data(file);
    if (!path) continue;
    const count = countOf(answers, file, form);
    await bench.compare(`counted without a listing: ${count} ${form} of ${basename(file)}`, {
      command: primesCommand(bench, path, form, true),
      expect: count,
    });
  }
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
  for (const job of JOBS) await runBesidePeer(bench, job, answers);
  await countWithoutListing(bench, answers);
  await summarizeAll(bench, answers);
}
