// npm test: installs what the tests need, runs them all, and ends on one line of totals.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { findChromium } from './setup/chromium.mjs';
import {
  canRunCodeServer,
  installCodeServer,
  missingBuildPackages,
  RELEASES,
} from './setup/install-code-server.mjs';
import { build } from './setup/project.mjs';
import { IS_WINDOWS, main, ROOT } from './setup/run.mjs';
import { installSystemPackages, missingPackages } from './setup/system-packages.mjs';

/** Where each run leaves its counts, under the names that vitest gives them. */
const REPORT = join(ROOT, '.vscode-test', 'report.json');
const totals = { passed: 0, failed: 0, skipped: 0 };

const vitest = (config) => [
  'node_modules/vitest/vitest.mjs',
  'run',
  '-c',
  config,
  '--reporter=default',
  '--reporter=json',
  `--outputFile.json=${REPORT}`,
];

function setUp() {
  const releases = canRunCodeServer ? Object.values(RELEASES) : [];
  const packages = new Set([
    ...missingPackages({ git: 'git', nvim: 'neovim' }),
    ...(IS_WINDOWS ? [] : missingPackages({ parallel: 'parallel', ps: 'procps' })),
    ...(canRunCodeServer && !findChromium() ? ['chromium'] : []),
    ...releases.flatMap(missingBuildPackages),
  ]);
  installSystemPackages([...packages]);
  build();
  releases.forEach(installCodeServer);
}

function runTests(title, args, env = {}) {
  console.log(`\n== ${title}`);
  rmSync(REPORT, { force: true });
  const { status, signal } = spawnSync(process.execPath, args, {
    cwd: ROOT,
    stdio: 'inherit',
    env: { ...process.env, MBF_TEST_REPORT: REPORT, ...env },
  });
  if (signal === 'SIGINT') process.exit(130);
  const report = existsSync(REPORT) ? JSON.parse(readFileSync(REPORT, 'utf8')) : {};
  totals.passed += report.numPassedTests ?? 0;
  totals.skipped += report.numPendingTests ?? 0;
  // A run that broke outside any test, or ran none, is a failure too.
  totals.failed += report.numFailedTests || (status === 0 && report.numPassedTests > 0 ? 0 : 1);
}

await main(() => {
  setUp();
  runTests('Unit, command-line and LSP tests', vitest('test/vitest.config.mjs'));
  if (!canRunCodeServer) {
    runTests('Extension host, desktop VS Code', ['test/host/desktop.mjs']);
    console.log(
      'The workbench tests were NOT run: they need code-server, which runs on Linux, macOS and WSL.',
    );
    return;
  }
  for (const [name, { vscode }] of Object.entries(RELEASES)) {
    runTests(`Extension host, VS Code ${vscode}`, ['test/host/code-server.mjs'], { MBF_VSCODE: name });
    runTests(`Workbench, VS Code ${vscode}`, vitest('test/editor/vitest.config.mjs'), { MBF_VSCODE: name });
  }
});

if (process.exitCode) totals.failed++;
console.log(
  `\n${totals.passed} passed, ${totals.failed} failed${totals.skipped ? `, ${totals.skipped} skipped` : ''}`,
);
process.exitCode = totals.failed > 0 ? 1 : 0;
