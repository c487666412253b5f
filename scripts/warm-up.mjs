// Runs the commands whose start counts most, so that the build leaves their code caches filled.
import { execFileSync } from 'node:child_process';

const SAMPLES = {
  mbf: `f(x, y, z) = y | x z
g = atleast(2, a, b, c) & (d | e) # a comment
probability a, b, c, d, e = 0.1
h(x, y, z) = (0,0,1,1,0,1,1,1)
assert f == h
`,
  'open-psa': `<?xml version="1.0"?>
<opsa-mef>
  <define-fault-tree name="tree">
    <define-gate name="top"><or><gate name="vote"/><gate name="both"/></or></define-gate>
    <define-gate name="vote"><atleast min="2">${events('<basic-event name="$"/>', 1, 20)}</atleast></define-gate>
    <define-gate name="both"><and>${events('<basic-event name="$"/>', 18, 30)}</and></define-gate>
  </define-fault-tree>
  <model-data>${events('<define-basic-event name="$"><float value="0.01"/></define-basic-event>', 1, 30)}</model-data>
</opsa-mef>
`,
  dat: Array.from({ length: 30 }, (_, at) => `${at + 1} ${at + 2} ${((7 * at) % 31) + 33}\n`).join(''),
};

function events(element, first, last) {
  return Array.from({ length: last - first + 1 }, (_, at) => element.replace('$', `e${first + at}`)).join('');
}

/** Each is a command line, and the format of the sample that it reads. */
const RUNS = [
  ['info', 'mbf'],
  ['info', 'open-psa'],
  ['check', 'mbf'],
  ['check', 'open-psa'],
  ['probability --name g', 'mbf'],
  ['probability --importance', 'open-psa'],
  ['primes --name g', 'mbf'],
  ['primes --count', 'open-psa'],
  ['primes --implicates --count', 'dat'],
  ['gen 5'],
];

export function warmUp(command) {
  const env = { ...process.env, MBF_EXTEND_CODE_CACHE: '1' };
  for (const [line, format] of RUNS) {
    const args = [...line.split(' '), ...(format ? ['-', '--input-format', format] : [])];
    execFileSync(process.execPath, [command, ...args], { input: SAMPLES[format], env, encoding: 'utf8' });
  }
}
