import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { expect, test, vi } from 'vitest';
import { ROOT } from '../../scripts/setup/run.mjs';
import { monotoneVectors, xs } from '../support/brute-force';
import { disjointPairs, randomDnf } from '../support/hard-functions';
import { file, mbf, output, scratch } from '../support/mbf';
import { outputOfScript } from '../support/script';

const library = await import(pathToFileURL(join(ROOT, 'dist/index.mjs')).href);
const { generate, identify, read } = library;

const only = (text, options?) => read(text, options).functions[0];
const info = (name, ...args) => JSON.parse(mbf(['info', name, '--json', ...args]).stdout);
async function all(terms) {
  const found = [];
  for await (const term of terms) found.push(term);
  return found;
}

const EXAMPLES = Array.from(
  readFileSync('docs/library.md', 'utf8')
    .replaceAll('\r\n', '\n')
    .matchAll(/^```js\n([^]*?)^```/gm),
  (match) => match[1],
);
const HOPELESS = randomDnf(300, 1000, 6);

test('it exports three names', () => expect(Object.keys(library)).toEqual(['generate', 'identify', 'read']));

test.each(EXAMPLES.map((source, at) => [at + 1, source]))(
  'example %i of the manual prints what its comments say',
  (_, source) => {
    const said = Array.from(source.matchAll(/; \/\/ (.*)$/gm), (match) => `${match[1]}\n`);
    expect(outputOfScript(source)).toBe(said.join(''));
  },
);

test('the declarations stand alone, take those examples, and refuse a wrong call', () => {
  const typed = EXAMPLES.map((source) =>
    source.replace('(on)', '(on: Set<string>)').replace('Promise(', 'Promise<boolean>('),
  );
  const wrong =
    "import { read } from 'mbf';\nread('a', { format: 'yaml' });\n(await read('a').functions[0].describe()).properties.self;";
  const paths = [...typed, wrong].map((source, at) => join(scratch, file(`use${at}.mts`, source)));
  const options = { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] };
  const errors = ts.getPreEmitDiagnostics(ts.createProgram(paths, options));
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))).toEqual([
    expect.stringContaining('"yaml"'),
    expect.stringContaining("'self'"),
  ]);
});

test('describe and check give what mbf info gives, for small functions and large', async () => {
  const text = `f = y | x z\nbroken = (\n\n0011\ng = a !b\nwide = ${disjointPairs(30)}\nassert f == g`;
  const { functions, diagnostics, check } = read(text);
  const described = await Promise.all(functions.map((f) => f.describe({ limit: 3 })));
  expect({ functions: described, diagnostics: await check() }).toEqual(
    info(file('all.mbf', text), '--limit', 3),
  );
  expect(diagnostics).toMatchObject([{ line: 2, column: 10, code: 'syntax' }]);
});

test('bytes are decoded, and a format is told by the content', () => {
  const utf16 = Buffer.from('\ufefff = é ∨ b', 'utf16le');
  expect([only(utf16).variables, only('\ufefff = a').name]).toEqual([['b', 'é'], 'f']);
  expect(only('.i 2\n.o 1\n.ilb p q\n1- 1\n.e').variables).toEqual(['p', 'q']);
});

test('every function of M_3 is generated, evaluated, and identified from its values', async () => {
  expect([...generate(3)]).toEqual(monotoneVectors(3));
  for (const vector of generate(3)) {
    const f = only(vector);
    const values = [...vector].map((_, serial) => Number(f.evaluate(serial.toString(2).padStart(3, '0'))));
    const { implicants, implicates } = await f.describe();
    expect(values.join('')).toBe(vector);
    expect(await identify(f.variables, f.evaluate)).toMatchObject({ implicants, implicates });
  }
});

test('identify gives what mbf identify gives', async () => {
  const text = 'f(x1..x40) = x3 x17 | x20 x40';
  const expected = JSON.parse(output(['identify', file('f.mbf', text), '--json']));
  expect(await identify(xs(40), async (on) => only(text).evaluate(on))).toEqual(expected);
});

test('primes keep any name whole, and the empty term', async () => {
  const f = only('f = "a b" & !"c,\\"d"');
  expect(await all(f.implicants())).toEqual([['a b', '!c,"d']]);
  expect([await all(only('1').implicants()), await all(only('1').implicates())]).toEqual([[[]], []]);
  expect(await all(only(disjointPairs(15)).implicates())).toHaveLength(2 ** 15);
});

test('a timeout leaves null for what was not found, and ends a listing', async () => {
  expect(await only(HOPELESS).describe({ timeout: 200 })).toMatchObject({
    implicates: { count: null, items: [] },
  });
  await expect(all(only(HOPELESS).implicates({ timeout: 100 }))).rejects.toThrow(/out of time.*maxSize/);
});

test('a signal ends work that is under way or waiting, and the next call is served', async () => {
  const [first, second] = [new AbortController(), new AbortController()];
  const running = only(HOPELESS).describe({ timeout: Infinity, signal: first.signal });
  const waiting = read('a').check({ signal: second.signal });
  second.abort(new Error('second'));
  await expect(waiting).rejects.toThrow('second');
  first.abort(new Error('first'));
  await expect(running).rejects.toThrow('first');
  expect(await read('!a').check()).toMatchObject([{ code: 'not-monotone' }]);

  const stopped = { name: 'TimeoutError' };
  await expect(all(only(HOPELESS).implicates({ signal: AbortSignal.timeout(300) }))).rejects.toMatchObject(
    stopped,
  );
  const majority = (on) => on.size > 30;
  await expect(identify(xs(61), majority, { signal: AbortSignal.timeout(50) })).rejects.toMatchObject(
    stopped,
  );
});

test('a script ends by itself, though it drops a listing halfway', () => {
  const script = `import { read } from 'mbf';
    const [f] = read('atleast(51, x1..x101)').functions;
    console.log((await f.implicants().next()).value.length, (await f.describe()).monotone);`;
  expect(outputOfScript(script)).toBe('51 true\n');
});

test('what the oracle throws ends the run', async () => {
  const oracle = vi.fn().mockResolvedValueOnce(true).mockRejectedValue(new Error('no build'));
  await expect(identify(xs(5), oracle)).rejects.toThrow('no build');
  expect(oracle).toHaveBeenCalledTimes(2);
});

test.each([
  [() => read(undefined), /a text or the bytes/],
  [() => read('a', { format: 'yaml' }), /one of mbf, open-psa.*"yaml"/],
  [() => only('a | b').evaluate('1'), /2 bits.*"1"/],
  [() => only('a | b').evaluate(['c']), /among a, b.*"c"/],
  [() => only('a | b').evaluate([1, 0]), /it has 1/],
  [() => only('a').describe({ timeout: '5s' }), /milliseconds/],
  [() => only('a').describe({ limit: -1 }), /limit is a whole number/],
  [() => generate(25), /0 to 24/],
  [() => generate(2, { only: 'odd' }), /one of self-dual/],
  [() => generate(2, { from: '0100' }), /not monotone/],
  [() => identify('ab', () => true), /list of names/],
  [() => identify(['a', 'a'], () => true), /named twice/],
  [() => identify(['a'], () => undefined), /true or false, but gave undefined/],
  [() => identify(['a'], () => true, { strategy: 'best' }), /one of auto/],
])('%s is refused', async (call, cause) => {
  await expect((async () => call())()).rejects.toMatchObject({
    name: 'Refusal',
    message: expect.stringMatching(cause),
  });
});
