import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { disjointPairs } from '../support/hard-functions';
import { test, useWorkbench } from './support/window';
import { HOSTILE_NAMES } from './support/workbench';

const TREE = `<opsa-mef><define-fault-tree name="plant">
  <define-gate name="outage"><label>No cooling</label><or><event name="grid"/><event name="pumps"/></or></define-gate>
  <define-gate name="pumps"><and><event name="pump1"/><event name="pump2"/></and></define-gate>
</define-fault-tree></opsa-mef>`;

const workbench = useWorkbench({
  files: {
    'plant é.xml': TREE,
    'broken.bnet': 'a, b\nb, a & | b\n',
    'functions.mbf': `f(x, y, z) = y | x z\npairs = ${disjointPairs(50)}\ng = ${HOSTILE_NAMES.join(' & ')}\n`,
    'old.cnf': 'old',
    'rules.txt': 'Rb = True\n1: E2F1* = CycD and not Rb or E2F1\n',
    'notes.txt': 'just words',
  },
});

const contentOf = (name) => readFileSync(workbench.path(name), 'utf8');

test("Import is on the Explorer's menu, and gives a file to hover in", async () => {
  const { page } = workbench;
  await workbench.execute('workbench.view.explorer');
  await workbench.execute('workbench.files.action.refreshFilesExplorer');
  await page.getByRole('treeitem', { name: 'plant é.xml' }).click({ button: 'right' });
  // A menu ignores a click that comes at once.
  await page.getByRole('menuitem', { name: 'Import' }).click({ delay: 300 });
  await expect
    .poll(() => workbench.text())
    .toBe('# Imported from plant é.xml\n\n# No cooling\noutage = grid ∨ pumps\npumps = pump1 ∧ pump2\n');
  await workbench.hover('outage', '2 prime implicants');
});

test('a damaged file is told with its line, and the rest is imported', async () => {
  await workbench.palette('MBF: Import');
  await workbench.pick('broken.bnet');
  const message = workbench.notification('broken.bnet, line 2');
  await expect.poll(() => workbench.text()).toMatch(/\n# Import error: .*\n\na = b\n$/);
  await message.getByRole('button', { name: 'Go to Line' }).click();
  const cursor = ({ window }) => window.activeTextEditor?.selection.active.character;
  await expect.poll(() => workbench.evaluate(cursor)).toBe(7);
});

test('the content of a .txt file tells its format, or else the person is asked', async () => {
  await workbench.execute('mbf.import', workbench.path('rules.txt'));
  await expect.poll(() => workbench.text()).toContain('"E2F1"(CycD, "E2F1", !Rb) = ');
  await workbench.hover('"E2F1"', '2 prime implicants');
  const asking = workbench.execute('mbf.import', workbench.path('notes.txt'));
  await workbench.pick('Espresso PLA');
  await asking;
  await workbench.notification('A PLA starts with').waitFor();
});

test('Export asks for a format and a place', async () => {
  await workbench.open('functions.mbf');
  await workbench.palette('MBF: Export');
  await workbench.pick('Espresso PLA');
  await workbench.saveAs('f.pla', /f\.pla$/);
  await workbench.notification('Exported f to f.pla').waitFor();
  expect(contentOf('f.pla')).toContain('\n-1- 1\n1-1 1\n');
});

test('an export shows its progress, and Cancel leaves the file that was there', async () => {
  await workbench.open('functions.mbf');
  const before = readdirSync(workbench.path(''));
  const running = workbench.execute('mbf.export', 'pairs', 'dimacs', 'old.cnf');
  await workbench
    .notification('of 1,125,899,906,842,624 lines')
    .getByRole('button', { name: 'Cancel' })
    .click();
  await running;
  expect([contentOf('old.cnf'), readdirSync(workbench.path(''))]).toEqual(['old', before]);
});

test('an export reaches a file system that is no disk', async () => {
  await workbench.open('functions.mbf');
  await workbench.execute('mbf.export', 'f', 'pla', 'virtual://test/mes données/virtual.pla');
  expect(contentOf('virtual.pla')).toContain('\n-1- 1\n1-1 1\n');
});

test('names stay text in CSV and in LaTeX', async () => {
  await workbench.open('functions.mbf');
  await workbench.execute('mbf.export', 'g', 'csv', 'g.csv');
  expect(contentOf('g.csv')).toMatch(/,'=1\+1,/);
  await workbench.execute('mbf.copyLatex', 'g');
  expect(await workbench.clipboard()).toContain('\\textit{\\textless{}img src=x');
});
