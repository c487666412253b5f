import { defineConfig } from 'vitest/config';

// The time-outs guard against a hang only.
export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === 'screenshots' ? 'test/editor/screenshots.ts' : 'test/editor/*.test.ts'],
    // npm start always takes the newest release.
    exclude: process.env.MBF_VSCODE === 'oldest' ? ['**/start.test.ts'] : [],
    globalSetup: ['test/editor/support/install-extensions.ts'],
    fileParallelism: false,
    // The workbench can take the focus or drop a click while it loads. A real fault fails each time.
    retry: process.env.CI ? 2 : 0,
    testTimeout: 240_000,
    hookTimeout: 240_000,
    expect: { poll: { timeout: 30_000, interval: 100 } },
  },
}));
