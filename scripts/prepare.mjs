// npm's `prepare` step, which builds the command for `npm pack` and for an install from git.
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { build } from './setup/project.mjs';
import { main, npm, ROOT } from './setup/run.mjs';

/**
 * `npm install --global git+…` prepares its temporary clone with an inner `npm install`, which inherits `--global`
 * and links the clone into the global folder. The package is then unpacked through that link, and deleted with the
 * clone. So the link gives way to the empty folder that the outer install expects.
 */
function unlinkTemporaryClone() {
  const { _PACOTE_NO_PREPARE_: isInnerInstall, npm_config_global: isGlobal } = process.env;
  if (!isInnerInstall || isGlobal !== 'true') return;
  const installed = join(npm(['root', '--global'], { stdio: 'pipe' }).trim(), 'mbf');
  if (!existsSync(installed) || realpathSync(installed) !== realpathSync(ROOT)) return;
  unlinkSync(installed);
  mkdirSync(installed);
}

await main(() => {
  build();
  unlinkTemporaryClone();
});
