// Runs once: packs the last build and the driver, and installs both in a profile that each test file copies.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CodeServer } from '../../../scripts/setup/code-server.mjs';
import { ROOT } from '../../../scripts/setup/run.mjs';
import { pack, packVsix } from '../../../scripts/setup/vsix.mjs';
import { release } from '../../host/browser.mjs';

export default function installExtensions({ provide }) {
  const profile = mkdtempSync(join(tmpdir(), 'mbf-'));
  new CodeServer(release, profile).installExtensions(
    packVsix(join(profile, 'mbf.vsix')),
    pack(join(ROOT, 'test/editor/support/driver'), join(profile, 'driver.vsix'), ['--skip-license']),
  );
  provide('extensions', join(profile, 'extensions'));
  return () => rmSync(profile, { recursive: true, force: true });
}
