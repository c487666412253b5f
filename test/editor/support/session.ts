import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { inject } from 'vitest';
import { CodeServer } from '../../../scripts/setup/code-server.mjs';
import { launchBrowser, release } from '../../host/browser.mjs';
import { driverOn } from './driver';

export const VIEWPORT = { width: 1280, height: 800 };

const SETTINGS = {
  'editor.cursorBlinking': 'solid',
  'editor.minimap.enabled': false,
  'files.autoSave': 'off',
  'security.workspace.trust.startupPrompt': 'never',
  'workbench.editor.enablePreview': false,
  'workbench.quickOpen.closeOnFocusLost': false,
  'workbench.reduceMotion': 'on',
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
};

/** The processes and folders behind a window: a code-server with the extension installed, and a browser. */
export class Session {
  #profile = realpathSync(mkdtempSync(join(tmpdir(), 'mbf-')));
  #drivers = createServer();
  #codeServer;
  #browser;
  #context;
  #address;

  /** The workspace. Its name has a space and an accent, so that every test tries such a path. */
  folder = join(this.#profile, 'mes données');

  /** The workspace as the window knows it. Without an authority, a dialog would take it for a remote folder. */
  folderUri = { scheme: 'file', authority: '', path: this.folder };

  async start({ settings = {}, trusted = true, inBrowser = false }) {
    if (inBrowser)
      this.folderUri = { scheme: 'virtual', authority: 'test', path: `/${basename(this.folder)}` };
    mkdirSync(this.folder);
    cpSync(inject('extensions'), join(this.#profile, 'extensions'), { recursive: true });
    if (inBrowser) this.#dropNodeEntry();
    const socket = join(this.#profile, 'driver');
    this.#drivers.listen(socket);
    this.#codeServer = new CodeServer(release, this.#profile, {
      settings: { ...SETTINGS, ...settings },
      env: { HOME: this.#profile, MBF_DRIVER_SOCKET: socket, MBF_VIRTUAL_ROOT: this.#profile },
    });
    const address = this.#codeServer.start(...(trusted ? ['--disable-workspace-trust'] : []));
    this.#browser = await launchBrowser();
    this.#address = await address;
    this.#context = await this.#browser.newContext({
      viewport: VIEWPORT,
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    this.#context.setDefaultTimeout(30_000);
  }

  /** code-server runs an extension on Node if it can, and else in the browser. */
  #dropNodeEntry() {
    const extensions = join(this.#profile, 'extensions');
    const installed = readdirSync(extensions).find((name) => name.startsWith('mbf.mbf-'));
    const path = join(extensions, installed, 'package.json');
    writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, 'utf8')), main: undefined }));
  }

  /** Leaves just these files in the workspace, and no journal in the extension's storage. */
  refill(files) {
    const stale = readdirSync(this.folder).map((name) => join(this.folder, name));
    for (const path of [...stale, join(this.#profile, 'data', 'User', 'globalStorage', 'mbf.mbf')])
      rmSync(path, { recursive: true, force: true });
    for (const [name, content] of Object.entries(files)) this.write(name, content);
  }

  write(name, content) {
    const path = join(this.folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }

  /** Resolves to the page and its driver. */
  async openWindow(folder = this.folderUri.path) {
    const { scheme, authority } = this.folderUri;
    if (scheme !== 'file') folder = `${scheme}://${authority}${folder}`;
    const page = await this.#context.newPage();
    const driver = this.nextDriver();
    await page.goto(`${this.#address}/?folder=${encodeURIComponent(folder)}`);
    return [page, await driver];
  }

  /** The driver of the next window that loads. */
  async nextDriver() {
    const [socket] = await once(this.#drivers, 'connection');
    return driverOn(socket);
  }

  /** The ids of the language servers under this code-server. */
  languageServers() {
    return execFileSync('ps', ['-A', '-ww', '-o', 'pid=,pgid=,args='], { encoding: 'utf8' })
      .split('\n')
      .map((line) => /^\s*(\d+)\s+(\d+) .*mbf\.mjs lsp/.exec(line))
      .filter((match) => Number(match?.[2]) === this.#codeServer.pid)
      .map((match) => Number(match[1]));
  }

  async stop() {
    await this.#browser?.close();
    await this.#codeServer?.stop();
    this.#drivers.close();
    rmSync(this.#profile, { recursive: true, force: true, maxRetries: 5 });
  }
}
