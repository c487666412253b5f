// The entry that VS Code loads through `extensionTestsPath`, on the desktop and in code-server alike.
const { mkdirSync, writeFileSync } = require('node:fs');
const { dirname, join } = require('node:path');
const { format } = require('node:util');

exports.run = async () => {
  const { default: Mocha } = await import('mocha');
  // The bar sets the report apart from the workbench's own log.
  Mocha.reporters.Base.consoleLog = (...args) => console.log(`| ${format(...args)}`);
  const mocha = new Mocha({ timeout: 120_000, color: false, slow: Infinity });
  mocha.addFile(join(__dirname, 'extension.test.cjs'));
  const { passes, failures, pending } = await new Promise((resolve) => {
    const runner = mocha.run(() => resolve(runner.stats));
  });

  const report = process.env.MBF_TEST_REPORT;
  if (report) {
    mkdirSync(dirname(report), { recursive: true });
    writeFileSync(
      report,
      JSON.stringify({ numPassedTests: passes, numFailedTests: failures, numPendingTests: pending }),
    );
  }
  if (failures > 0) throw new Error(`${failures} extension-host tests failed.`);
};
