// Runs suite.cjs in code-server. The exit status is the suite's.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CodeServer } from '../../scripts/setup/code-server.mjs';
import { ROOT } from '../../scripts/setup/run.mjs';
import { launchBrowser, release } from './browser.mjs';

const TIME_OUT_MILLISECONDS = 600_000;

const profile = mkdtempSync(join(tmpdir(), 'mbf-'));
// Without this option, newer releases ignore the payload of the address.
const server = new CodeServer(release, profile, {
  env: { HOME: profile, VSCODE_OPTIONS: 'enable-smoke-test-driver' },
});
const browser = await launchBrowser();
try {
  const address = new URL(await server.start('--disable-workspace-trust'));
  const remote = (...path) => `vscode-remote://${address.host}${pathToFileURL(join(ROOT, ...path)).pathname}`;
  const payload = [
    ['extensionDevelopmentPath', remote('.')],
    ['extensionTestsPath', remote('test', 'host', 'suite.cjs')],
  ];
  address.searchParams.set('payload', JSON.stringify(payload));

  const page = await browser.newPage();
  await page.exposeFunction('codeAutomationLog', (_level, [line]) => {
    if (String(line).startsWith('| ')) console.log(line.slice(2));
  });
  process.exitCode = await new Promise((resolve, reject) => {
    setTimeout(reject, TIME_OUT_MILLISECONDS, new Error('The suite timed out.')).unref();
    page
      .exposeFunction('codeAutomationExit', resolve)
      .then(() => page.goto(address.href))
      .catch(reject);
  });
} finally {
  await browser.close();
  await server.stop();
  rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
}
