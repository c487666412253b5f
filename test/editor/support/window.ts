// To start a window takes longer than most files' tests do, so all files share one.
import { afterAll, afterEach, beforeAll, test as plainTest } from 'vitest';
import { Session, VIEWPORT } from './session';
import { Workbench } from './workbench';

const shared = new Workbench();

/** As vitest's own, and ends the shared window after the last file. */
export const test = plainTest.extend({
  sharedWindow: [
    // eslint-disable-next-line no-empty-pattern -- vitest reads the fixtures that one needs from this pattern
    async ({}, use) => {
      await use(shared);
      await shared.session?.stop();
    },
    { scope: 'worker', auto: true },
  ],
});

async function open(workbench, options) {
  workbench.session = new Session();
  await workbench.session.start(options);
  [workbench.page, workbench.evaluate] = await workbench.session.openWindow();
}

/**
 * A window whose workspace has `files`. With `settings`, `trusted` or `inBrowser`, it is the test file's own.
 * Its editors are closed after each test, and a failure leaves a screenshot.
 */
export function useWorkbench({ files = {}, ...options } = {}) {
  const workbench = Object.keys(options).length > 0 ? new Workbench() : shared;
  beforeAll(async () => {
    if (!workbench.session) await open(workbench, options);
    workbench.session.refill(files);
    await workbench.page.setViewportSize(VIEWPORT);
  });
  afterEach(async ({ task }) => {
    if (task.result?.state === 'fail') await workbench.screenshot(`failed ${task.name}`);
    await workbench.reset();
  });
  if (workbench !== shared) afterAll(() => workbench.session.stop());
  return workbench;
}
