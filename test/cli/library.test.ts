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
const { fit, generate, identify, read } = library;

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

test('it exports four names', () =>
  expect(Object.keys(library)).toEqual(['fit', 'generate', 'identify', 'read']));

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

test('a partial function has values, and a shortest form as mbf minimize gives it', async () => {
  const text = 'f(a, b, c) = 1-0- 0011';
  const f = only(text);
  expect([f.partial, only('a').partial]).toEqual([true, false]);
  expect(['000', '001', '010'].map(f.valueAt)).toEqual([true, null, false]);
  const printed = (...flags) => JSON.parse(output(['minimize', file('open.mbf', text), '--json', ...flags]));
  expect(await f.minimize()).toEqual(printed());
  expect(await f.minimize({ cnf: true })).toEqual(printed('--cnf'));
});

test('fit gives what mbf fit gives, and the warnings', async () => {
  const table = 'case,town,a,b,y\np,Oslo,1,0,1\nq,Oslo,1,1,0\nr,Rome,1,1,0\ns,Rome,0,1,0\n';
  const { diagnostics, ...rule } = await fit(Buffer.from(table));
  expect(rule).toEqual(JSON.parse(output(['fit', file('cases.csv', table), '--json'])));
  expect([rule.changedRows, diagnostics]).toMatchObject([[2], [{ severity: 'warning', line: 1 }]]);
});

test('identify asks only what a partial function leaves open, whatever the order of its variables', async () => {
  const from = only('f(c, b, a) = partial(true: a, false: !a !b)');
  const oracle = vi.fn((on) => on.has('a') || (on.has('b') && on.has('c')));
  const { implicants, queries } = await identify(['a', 'b', 'c'], oracle, { from });
  expect(implicants.items).toEqual([['a'], ['b', 'c']]);
  expect(oracle.mock.calls.map(([on]) => [...on].join('')).sort()).toEqual(['b', 'bc']);
  expect(queries).toBe(2);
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
  [() => only('0-11').evaluate('01'), /don't-care/],
  [() => only('0-11').power(), /least.*greatest/],
  [() => only('1-00').minimize({ monotone: true }), /true at 00, but false at 1/],
  [() => fit('a,y\n1,1\n0,0\n1,maybe\n'), /4.*maybe/],
  [() => fit('a,y\n1,1\n', { ignore: 'a' }), /list of names/],
  [() => identify(['a'], () => true, { from: '0-' }), /a function that read gave/],
  [() => identify(['a'], () => true, { from: only('f(b) = 0-') }), /\bb\b/],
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
