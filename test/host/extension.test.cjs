// What the VS Code API can see of the extension. What takes eyes and a mouse is in test/editor/.
/* global describe, it, afterEach */
const assert = require('node:assert/strict');
const { mkdtempSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const {
  commands,
  DiagnosticSeverity,
  extensions,
  FileType,
  languages,
  Position,
  Uri,
  window,
  workspace,
} = require('vscode');

const PAPER = 'f(x, y, z) = (0,0,1,1,0,1,1,1)\n';
const extension = extensions.getExtension('mbf.mbf');

async function eventually(check) {
  for (const deadline = Date.now() + 60_000; ; await sleep(100)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

const show = async (source) => window.showTextDocument(await workspace.openTextDocument(source));
const tabs = () => window.tabGroups.all.flatMap((group) => group.tabs);
const diagnostics = ({ document }) => languages.getDiagnostics(document.uri);
const codes = (editor) => diagnostics(editor).map(({ code }) => code.value ?? code);
const configure = (key, value) => workspace.getConfiguration('mbf').update(key, value, true);

let buffers = 0;
/** Each has a name of its own, or VS Code may fill it from the backup of one that was just closed. */
async function untitled(content, suffix = 'mbf') {
  const editor = await show(Uri.parse(`untitled:${++buffers}.${suffix}`));
  await editor.edit((edit) => edit.insert(new Position(0, 0), content));
  return editor;
}

async function hoverText({ document }) {
  const hovers = await commands.executeCommand(
    'vscode.executeHoverProvider',
    document.uri,
    new Position(0, 0),
  );
  return hovers.flatMap(({ contents }) => contents.map(({ value }) => value)).join('\n');
}

describe('the extension', () => {
  afterEach(async () => {
    for (let left = tabs().length; left > 0; left--) {
      await commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
    }
  });

  it('sleeps until a file of its own is opened', async () => {
    await untitled(PAPER, 'txt');
    assert.equal(extension.isActive, false);
    await untitled(PAPER);
    await eventually(() => assert.ok(extension.isActive));
  });

  it('registers each command of its manifest, and no other', async () => {
    await extension.activate();
    const declared = extension.packageJSON.contributes.commands.map(({ command }) => command);
    const registered = (await commands.getCommands()).filter((id) => id.startsWith('mbf.'));
    assert.deepEqual(registered.sort(), declared.sort());
  });

  it('checks an untitled buffer as it is edited', async () => {
    const editor = await untitled('f = 001');
    await eventually(() => assert.deepEqual(codes(editor), ['vector-length']));
    await editor.edit((edit) => edit.insert(new Position(0, 7), '1'));
    await eventually(() => assert.deepEqual(codes(editor), []));
  });

  it('serves two files at once, under paths with spaces and accents', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'mbf été '));
    const open = (name, text) => (writeFileSync(join(folder, name), text), show(join(folder, name)));
    const bad = await open('à un.mbf', 'f = 0100\n');
    await eventually(() => assert.deepEqual(codes(bad), ['not-monotone']));
    const good = await open('à deux.mbf', PAPER);
    await eventually(async () => assert.match(await hoverText(good), /y ∨ x z/));
    assert.deepEqual(codes(good), []);
    rmSync(folder, { recursive: true });
  });

  it('has hovers but no problems in a file that cannot be edited', async () => {
    const content = Buffer.from(`${PAPER}g = 0100\n`);
    const files = {
      onDidChangeFile: () => ({ dispose() {} }),
      watch: () => ({ dispose() {} }),
      stat: () => ({ type: FileType.File, ctime: 0, mtime: 0, size: content.length }),
      readFile: () => content,
    };
    for (const unused of ['readDirectory', 'createDirectory', 'writeFile', 'delete', 'rename'])
      files[unused] = assert.fail;
    const provider = workspace.registerFileSystemProvider('past', files, { isReadonly: true });
    const past = await show(Uri.parse('past:/old.mbf'));
    await eventually(async () => assert.match(await hoverText(past), /y ∨ x z/));
    const present = await untitled(content.toString());
    await eventually(() => assert.deepEqual(codes(present), ['not-monotone']));
    assert.deepEqual(codes(past), []);
    provider.dispose();
  });

  it('follows its settings as they change', async () => {
    const editor = await untitled(`${PAPER}g = 0100\n`);
    await eventually(() => assert.equal(diagnostics(editor)[0].severity, DiagnosticSeverity.Error));
    try {
      await configure('notation', 'ascii');
      await configure('notMonotoneSeverity', 'warning');
      await eventually(async () => assert.match(await hoverText(editor), /y \| x/));
      await eventually(() => assert.equal(diagnostics(editor)[0].severity, DiagnosticSeverity.Warning));
    } finally {
      await configure('notation', undefined);
      await configure('notMonotoneSeverity', undefined);
    }
  });

  it('starts a new file with a function that has a hover', async () => {
    await commands.executeCommand('mbf.newFile');
    await eventually(async () => assert.match(await hoverText(window.activeTextEditor), /monotone/));
  });

  it('answers again after its server is restarted', async () => {
    const editor = await untitled(PAPER);
    await commands.executeCommand('mbf.restartServer');
    await eventually(async () => assert.match(await hoverText(editor), /y ∨ x z/));
  });

  for (const [view, ...call] of [
    ['generate', 'mbf.generate', 3],
    ['identify', 'mbf.identify', 'f', 'paper'],
    ['inspector', 'mbf.inspect', 'f'],
  ]) {
    it(`opens the ${view} view without a question when the arguments are given`, async () => {
      await untitled(PAPER);
      await commands.executeCommand(...call);
      await eventually(() => assert.ok(tabs().some(({ input }) => input?.viewType?.endsWith(`mbf.${view}`))));
    });
  }
});
