import { findOnPath, isExecutable } from './run.mjs';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const ON_MACOS = [
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
];

export function findChromium() {
  return process.env.CHROMIUM || NAMES.map(findOnPath).find(Boolean) || ON_MACOS.find(isExecutable);
}
