import axe from 'axe-core';
import { expect } from 'vitest';

/** The class that VS Code gives a page under each theme, and the end of the stock theme's id. */
const THEMES = {
  dark: ['vscode-dark', 'Dark Modern'],
  'high-contrast': ['vscode-high-contrast', 'High Contrast'],
  light: ['vscode-light', 'Light Modern'],
};
const NARROW_COLUMN = 340;
const ACTIVITY_BAR = 48;

export async function setTheme(workbench, theme) {
  const id = await workbench.evaluate(({ extensions }, ending) => {
    const { themes } = extensions.getExtension('vscode.theme-defaults').packageJSON.contributes;
    return themes.find(({ id }) => id.endsWith(ending)).id;
  }, THEMES[theme][1]);
  await workbench.configure('workbench.colorTheme', id);
}

/** What axe-core finds in a view, one line a fault. */
async function accessibilityFaults(view) {
  await view.evaluate(axe.source);
  const { violations } = await view.evaluate(() => window.axe.run());
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
}

/** Holds a view to axe-core in each theme and in a narrow column, and saves a screenshot of each as `label`. */
export async function checkLooks(workbench, view, label) {
  const { page } = workbench;
  const check = async (look) => {
    await view.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
    );
    await workbench.screenshot(`${label} ${look}`);
    expect.soft(await accessibilityFaults(view), look).toEqual([]);
  };
  await page.mouse.move(0, 0);
  await workbench.execute('workbench.action.closeSidebar');
  for (const [theme, [className]] of Object.entries(THEMES)) {
    await setTheme(workbench, theme);
    await view.locator(`body.${className}`).waitFor();
    await check(theme);
  }

  const wide = page.viewportSize();
  const columns = await workbench.evaluate(({ window }) => window.tabGroups.all.length);
  await page.setViewportSize({ ...wide, width: ACTIVITY_BAR + columns * NARROW_COLUMN });
  await expect.poll(() => view.evaluate(() => innerWidth)).toBeLessThan(1.2 * NARROW_COLUMN);
  await check('narrow');
  const overflow = await view.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  await page.setViewportSize(wide);
  expect(overflow, 'pixels by which the page is wider than a narrow column').toBeLessThanOrEqual(0);
}
