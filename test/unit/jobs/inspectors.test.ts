import { beforeEach, expect, test, vi } from 'vitest';
import { Inspectors } from '../../../server/src/jobs/inspection/inspectors';
import { isRaised } from '../../../server/src/jobs/stop-flag';

const workers = vi.hoisted(() => []);

/** Knows one fact more after going on, and for the text "endless" goes on until it is asked to stop. */
vi.mock('../../../server/src/jobs/job-worker', () => ({
  JobWorker: class {
    number = workers.push(this) - 1;
    close = vi.fn();

    async run(task, { function: { text }, goOn, flag }) {
      if (task === 'page') return { servedBy: this.number };
      if (goOn && text === 'endless') await vi.waitUntil(() => isRaised(flag), { timeout: 60_000 });
      return { variables: [], ...(goOn && { implicates: {} }) };
    }
  },
}));

const options = (signal = new AbortController().signal) => ({ signal, notation: 'ascii' });
const about = (text, goOn = false) => ({ function: { label: 'f', text }, goOn });
let inspectors;
beforeEach(() => {
  workers.length = 0;
  inspectors = new Inspectors();
});

test('what a person went on with outlasts any number of other functions', async () => {
  await inspectors.inspect(about('hard'), options());
  await inspectors.inspect(about('hard', true), options());
  for (const text of 'abcdefgh') await inspectors.inspect(about(text), options());
  expect(await inspectors.ask('page', about('hard'), options())).toEqual({ servedBy: 1 });
  expect(workers.slice(0, 3).map(({ close }) => close.mock.calls.length)).toEqual([1, 0, 1]);
});

test('Stop keeps what going on had found, and a later try that finds no more is let go', async () => {
  await inspectors.inspect(about('endless'), options());
  for (let tries = 0; tries < 2; tries++) {
    const stop = new AbortController();
    const goingOn = inspectors.inspect(about('endless', true), options(stop.signal));
    stop.abort(new Error('Stopped.'));
    await expect(goingOn).rejects.toThrow('Stopped.');
  }
  expect(await inspectors.ask('page', about('endless'), options())).toEqual({ servedBy: 1 });
  expect(workers[2].close).toHaveBeenCalled();
});
