import { expect } from 'vitest';
import { checkLooks } from './support/looks';
import { test, useWorkbench } from './support/window';

const workbench = useWorkbench();

async function save(view, button, name) {
  await view.getByRole('button', { name: button }).click();
  return workbench.saved(name, /survey-5-\w+\.\w+$/);
}

test('shows the paper’s table and figures, overlays a strategy, saves, and opens a bar’s function', async () => {
  await workbench.palette('MBF: Survey Query Counts');
  await workbench.answer('how many variables', '5');
  const view = await workbench.view('survey');
  await view.getByRole('row', { name: 'paper 5 7,581 16.76 22 127,051 1' }).waitFor();
  await view.getByRole('row', { name: 'paper 3 20 4.70 6 94 1' }).waitFor();
  await workbench.screenshot('survey paper');

  await view.getByLabel('balanced').check();
  await view.getByRole('row', { name: 'balanced 5 7,581 13.68 20' }).waitFor();
  await view.getByRole('button', { name: /^balanced · 20 queries/ }).click();
  await view.locator('.samples').waitFor();
  await checkLooks(workbench, view, 'survey');

  const csv = await save(view, 'Save Functions by number of queries as CSV', 'queries.csv');
  expect(csv).toMatch(/^strategy,queries,functions\npaper,5,\d+\n.*\nbalanced,20,\d+\n$/s);
  expect(await save(view, 'Save Functions by q/(n·m) as SVG', 'ratio.svg')).toMatch(/^<svg.*balanced/s);

  await view.getByRole('button', { name: 'Trace its identification' }).first().click();
  await (await workbench.view('identify')).getByText('20 queries').waitFor();
});

test('stops a survey of M_6, and then runs a smaller one', async () => {
  await workbench.execute('mbf.survey', 6, 'border');
  const view = await workbench.view('survey');
  await view.getByRole('button', { name: 'Stop' }).click();
  await view.getByText('Stopped.').waitFor();
  await view.getByLabel('Variables').selectOption('3');
  await view.getByRole('row', { name: /^border 3 20/ }).waitFor();
});
