// Runs suite.cjs in desktop VS Code, which @vscode/test-electron downloads into .vscode-test/.
import { join } from 'node:path';
import { runTests } from '@vscode/test-electron';
import { RELEASES } from '../../scripts/setup/install-code-server.mjs';
import { ROOT } from '../../scripts/setup/run.mjs';

await runTests({
  version: process.env.MBF_VSCODE === 'oldest' ? RELEASES.oldest.vscode : 'stable',
  extensionDevelopmentPath: ROOT,
  extensionTestsPath: join(ROOT, 'test', 'host', 'suite.cjs'),
  launchArgs: ['--disable-extensions'],
});
