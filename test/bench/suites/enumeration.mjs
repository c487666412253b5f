// The peer `gen` is the paper's Gen in C, which prints bare vectors, and `dedekind` is Jäkel's program.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { createMessageConnection } from 'vscode-languageserver/node';
import { isInstalled } from '../measure.mjs';

const LISTING = ['gen', '6'];
const JOINED_PAIRS = fileURLToPath(new URL('../joined-pairs.mjs', import.meta.url));
const D7 = 2414682040998;
const LATER_PAGES = 200;

export default async function (bench) {
  const gen = (options, bounds) =>
    bench.compare(`mbf gen ${options}`, { command: bench.mbf('gen', ...options.split(' ')), ...bounds });

  await bench.compare('Node, doing nothing', { command: [process.execPath, '-e', ''] });
  await gen('6', { peers: [LISTING], maxRatio: 4, maxMegabytes: 200 });
  await bench.compare('M_6 by joining pairs, in JavaScript', {
    command: [process.execPath, JOINED_PAIRS, '6'],
    peers: [LISTING],
  });
  await gen('7 --limit 200000000', { maxMegabytes: 200 });
  await gen('24 --limit 100', { maxMegabytes: 200 });
  await gen('6 --format mbf', { peers: [LISTING], maxRatio: 30, maxMegabytes: 200 });
  await gen('6 --format csv', { peers: [LISTING], maxRatio: 80, maxMegabytes: 200 });
  await gen('6 --format jsonl', { peers: [LISTING], maxRatio: 80, maxMegabytes: 200 });
  await gen('6 --only inequivalent --count', { expect: 16353 });
  await gen('7 --only self-dual --count', { expect: 1422564 });
  await bench.compare('mbf count 8', {
    command: bench.mbf('count', 8),
    expect: '56130437228687557907788',
    peers: [['dedekind']],
    maxRatio: 4,
    maxMegabytes: 1000,
  });
  await pagesOfM7(bench);
}

/** Pages as the Generate view asks for them. The first includes starting the language server. */
async function pagesOfM7(bench) {
  const start = performance.now();
  const [program, ...args] = bench.mbf('lsp', '--stdio');
  const server = spawn(program, args, { stdio: ['pipe', 'pipe', 'inherit'] });
  const connection = createMessageConnection(server.stdout, server.stdin);
  connection.listen();
  const page = async (index, since = performance.now()) => {
    await connection.sendRequest('mbf/generate/page', { scope: { n: 7 }, index, count: 150 });
    return (performance.now() - since) / 1000;
  };
  const times = [];
  try {
    await connection.sendRequest('initialize', { processId: process.pid, rootUri: null, capabilities: {} });
    times.push(await page(1e12, start));
    for (let at = 0; at < LATER_PAGES; at++) times.push(await page(Math.floor((at * D7) / LATER_PAGES)));
  } finally {
    connection.dispose();
    server.kill();
    await once(server, 'exit');
  }
  const peer = isInstalled(LISTING[0]) ? { name: LISTING[0], ...(await bench.time(LISTING)) } : undefined;
  bench.report('first page of M_7', { seconds: times[0], peer, maxRatio: 20 });
  bench.report(`slowest of ${LATER_PAGES} later pages`, {
    seconds: Math.max(...times.slice(1)),
    maxSeconds: 0.1,
  });
}
