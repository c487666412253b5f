import { expect } from 'vitest';
import { test, useWorkbench } from './support/window';

const workbench = useWorkbench();

const shownPage = () => workbench.page.frameLocator('iframe.webview.ready').frameLocator('#active-frame');
const widthOf = (picture) => picture.evaluate((image) => image.naturalWidth);

test('the walkthrough starts a new file', async () => {
  await workbench.execute('workbench.action.openWalkthrough', 'mbf.mbf#start');
  await workbench.page.getByRole('button', { name: 'New MBF File' }).click();
  await expect.poll(() => workbench.text()).toContain('f(x, y, z) = (0,0,1,1,0,1,1,1)');
  await workbench.hover('f(', 'y ∨ x z');
});

test('the walkthrough shows its screenshots', async () => {
  await workbench.execute('workbench.action.closeSidebar');
  await workbench.execute('workbench.action.openWalkthrough', 'mbf.mbf#start');
  for (const [step, picture] of [
    ['Inspect it', 'The Inspector'],
    ['List all monotone functions', 'The Generate view'],
    ['Identify an unknown function', 'The Identify view'],
    ['Write a function', 'A hover'],
  ]) {
    await workbench.page.getByRole('heading', { name: step }).click();
    await expect.poll(() => widthOf(shownPage().getByAltText(picture))).toBeGreaterThan(0);
  }
  await workbench.screenshot('walkthrough');
});

test('the page of the extension shows its screenshot where VS Code allows it, and never a broken one', async () => {
  await workbench.execute('extension.open', 'mbf.mbf');
  const picture = shownPage().getByTitle('Hovering a function');
  const isDropped = (await picture.getAttribute('src')) === null;
  if (isDropped) expect(await picture.isVisible()).toBe(false);
  else await expect.poll(() => widthOf(picture)).toBeGreaterThan(0);
  await workbench.screenshot('extension page');
});
