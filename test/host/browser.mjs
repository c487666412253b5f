import { chromium } from 'playwright-core';
import { findChromium } from '../../scripts/setup/chromium.mjs';
import { RELEASES } from '../../scripts/setup/install-code-server.mjs';

/** The release of VS Code under test. */
export const release = RELEASES[process.env.MBF_VSCODE ?? 'newest'];
if (!release) throw new Error(`MBF_VSCODE must be one of ${Object.keys(RELEASES).join(', ')}.`);

/** Headless, and unable to resolve any host but the loopback address. */
export function launchBrowser() {
  const executablePath = findChromium();
  if (!executablePath)
    throw new Error('Chromium is missing. Run npm test once, or name a browser in CHROMIUM.');
  return chromium.launch({
    executablePath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}
