// Finds the shortest DNF of each output of some PLAs, twice. Prints the seconds of each pass, and the lengths.
import { readFileSync } from 'node:fs';
import { read } from '../../dist/index.mjs';

async function pass() {
  const start = performance.now();
  const forms = [];
  for (const path of process.argv.slice(2))
    for (const f of read(readFileSync(path), { format: 'pla' }).functions) forms.push(await f.minimize());
  const terms = forms.map((form) => (form.least ? form.terms.length : null));
  return { seconds: (performance.now() - start) / 1000, terms };
}

const first = await pass();
console.log(JSON.stringify({ ...first, secondsAgain: (await pass()).seconds }));
