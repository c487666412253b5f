// The language server as an editor meets it: the wait after a keystroke, and memory over a long day.
import { execFileSync, spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { createMessageConnection } from 'vscode-languageserver/node';

const URI = 'untitled:bench.mbf';
const KEYSTROKES = 31;
/** Long enough for idle workers to end and for V8 to give back what it does not need. */
const REST_SECONDS = 75;

/** Vectors, DNFs, formulas with negations, and uses of earlier definitions, in equal parts. */
function definitions(count) {
  const bodies = [
    () => '0001 0111 0111 1111',
    (i) => `a${i} b${i} | b${i} c${i} | a${i} c${i} d${i}`,
    (i) => `(p${i} | q${i}) & (!p${i} | p${i} r${i} | q${i} | r${i} | p${i})`,
    (i) => `atleast(2, f${i - 1}, f${i - 2}, e${i})`,
  ];
  return Array.from({ length: count }, (_, i) => `f${i} = ${bodies[i % bodies.length](i)}`).join('\n');
}

async function withEditor(bench, text, use) {
  const [program, ...args] = bench.mbf('lsp', '--stdio');
  const server = spawn(program, args, { stdio: ['pipe', 'pipe', 'inherit'] });
  const connection = createMessageConnection(server.stdout, server.stdin);
  let [version, onPublished] = [1, () => {}];
  connection.onNotification(
    'textDocument/publishDiagnostics',
    (params) => params.version === version && onPublished(),
  );
  const published = (method, params) =>
    new Promise((resolve) => {
      onPublished = resolve;
      connection.sendNotification(`textDocument/${method}`, params);
    });
  connection.listen();
  try {
    await connection.sendRequest('initialize', { processId: process.pid, rootUri: null, capabilities: {} });
    await published('didOpen', {
      textDocument: { uri: URI, languageId: 'mbf', version, text: `edited = k0\n${text}` },
    });
    return await use({
      connection,
      residentMegabytes: () => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(server.pid)])) / 1024,
      /** Changes the first line, and resolves when its diagnostics come. */
      edit() {
        const range = { start: { line: 0, character: 0 }, end: { line: 1, character: 0 } };
        const contentChanges = [{ range, text: `edited = k${++version} | !k0 k1 | k0 k1\n` }];
        return published('didChange', { textDocument: { uri: URI, version }, contentChanges });
      },
    });
  } finally {
    connection.dispose();
    server.kill();
  }
}

function keystrokeSeconds(bench, count) {
  return withEditor(bench, definitions(count), async ({ edit }) => {
    await sleep(3000);
    const times = [];
    for (let keystroke = 0; keystroke < KEYSTROKES; keystroke++) {
      const started = performance.now();
      await edit();
      times.push((performance.now() - started) / 1000);
    }
    return times.sort((a, b) => a - b)[KEYSTROKES >> 1];
  });
}

function memoryOverADay(bench) {
  return withEditor(bench, definitions(100), async ({ connection, edit, residentMegabytes }) => {
    const snapshot = { label: 'f', text: 'f(x1..x8) = x1 x2 | x3 x4 x5 | x6 x8' };
    const jobs = [
      ['mbf/identify', { snapshot, strategy: 'paper', step: 3 }],
      ['mbf/inspect', { function: snapshot }],
      ['mbf/generate/page', { scope: { n: 6 }, index: 1_000_000, count: 50 }],
      ['mbf/count', { n: 6 }],
      ['mbf/survey', { n: 4, strategy: 'auto' }],
    ];
    const work = async (edits, jobCount) => {
      for (let done = 0; done < edits; done++) await edit();
      for (let done = 0; done < jobCount; done++) await connection.sendRequest(...jobs[done % jobs.length]);
      await sleep(REST_SECONDS * 1000);
      return residentMegabytes();
    };
    return [await work(100, 10), await work(9900, 190)];
  });
}

export default async function (bench) {
  const seconds = await keystrokeSeconds(bench, 1000);
  bench.report('diagnostics after a keystroke, 1,000 definitions', { seconds, maxSeconds: 0.1 });
  const peer = { name: '1,000 definitions', seconds };
  bench.report('diagnostics after a keystroke, 10,000 definitions', {
    seconds: await keystrokeSeconds(bench, 10_000),
    peer,
    maxRatio: 12,
  });

  if (process.platform === 'win32') return bench.report('skipped: memory is read with ps', {});
  const [early, late] = await memoryOverADay(bench);
  bench.report('the server after 100 edits and 10 jobs', { megabytes: early });
  bench.report('the server after 10,000 edits and 200 jobs', { megabytes: late, maxMegabytes: early * 1.2 });
}
