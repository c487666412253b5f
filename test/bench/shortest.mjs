// Prints the seconds that the library takes for the shortest DNF of each output of some PLAs, and their lengths.
import { readFileSync } from 'node:fs';
import { read } from '../../dist/index.mjs';

const start = performance.now();
const forms = [];
for (const path of process.argv.slice(2))
  for (const f of read(readFileSync(path), { format: 'pla' }).functions) forms.push(await f.minimize());
const terms = forms.map((form) => (form.least ? form.terms.length : null));
console.log(JSON.stringify({ seconds: (performance.now() - start) / 1000, terms }));
