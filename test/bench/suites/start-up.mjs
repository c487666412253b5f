// What a run costs before its work, against a Node that does nothing.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SAMPLES } from '../../../scripts/warm-up-samples.mjs';

const FILES = {
  'line.mbf': 'f = y | x z\n',
  'tree.xml': SAMPLES['tree.xml'],
  'edges.dat': '1 2\n2 3\n3 4 5\n',
};

export default async function (bench) {
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(bench.scratch, name), text);
  const run = (line, expect, maxRatio) =>
    bench.compare(`mbf ${line}`, {
      command: bench.mbf(...line.split(' ')),
      peers: [[process.execPath, '-e', '0']],
      expect,
      maxRatio,
    });

  await run('info line.mbf', (text) => text.includes('2 prime implicants'), 2.5);
  await run('check line.mbf', '', 2.5);
  await run('probability tree.xml', (text) => text.startsWith('P(g0) = '), 2.5);
  await run('primes --implicates --count edges.dat', 4, 2.5);
  await run('gen 2', (text) => text.trim().split('\n').length === 6, 2.5);
}
