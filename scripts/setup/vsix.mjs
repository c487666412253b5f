import { join } from 'node:path';
import { ROOT, run } from './run.mjs';

const VSCE = join(ROOT, 'node_modules', '@vscode', 'vsce', 'vsce');
const FLAGS = [
  '--no-dependencies',
  '--allow-missing-repository',
  '--no-rewrite-relative-links',
  '--skip-license',
];

/** Packs the extension in `folder` as it was last built. Returns the path of the .vsix. */
export function packVsix({ folder = ROOT, to = join(ROOT, 'mbf.vsix') } = {}) {
  run(process.execPath, [VSCE, 'package', '--out', to, ...FLAGS], { cwd: folder, stdio: 'pipe' });
  return to;
}
