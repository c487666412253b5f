import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installCodeServer } from './install-code-server.mjs';
import { endProcess, signal } from './processes.mjs';
import { createProfile } from './profile.mjs';
import { run, SetupError } from './run.mjs';

/** A code-server on loopback that keeps all its files in the folder `profile`. Only a test goes without `password`. */
export class CodeServer {
  #node;
  #args;
  #env;

  constructor(release, profile, { settings, password, port = 0, env = {} } = {}) {
    const { node, entry } = installCodeServer(release);
    const folders = createProfile(profile, settings);
    const config = join(profile, 'config.yaml');
    const auth = password ? { auth: 'password', password } : { auth: 'none' };
    writeFileSync(config, JSON.stringify({ 'bind-addr': `127.0.0.1:${port}`, ...auth }), { mode: 0o600 });
    this.#node = node;
    this.#args = [
      entry,
      '--config',
      config,
      ...folders,
      '--disable-telemetry',
      '--disable-update-check',
      '--disable-proxy',
    ];
    // A terminal in another VS Code sets variables that would hand the call to it, and others override the config.
    const inherited = Object.entries(process.env).filter(
      ([name]) => !/^(VSCODE_|CODE_SERVER_|(HASHED_)?PASSWORD$|PORT$)/.test(name),
    );
    this.#env = {
      ...Object.fromEntries(inherited),
      XDG_DATA_HOME: profile,
      EXTENSIONS_GALLERY: '{}',
      ...env,
    };
  }

  installExtensions(...vsixFiles) {
    const args = vsixFiles.flatMap((file) => ['--install-extension', file]);
    run(this.#node, [...this.#args, ...args], { env: this.#env, stdio: 'pipe' });
  }

  /** Resolves to its address. It leads a process group of its own, so that `stop` ends all that it starts. */
  start(...args) {
    const child = spawn(this.#node, [...this.#args, ...args], {
      env: this.#env,
      detached: true,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    this.pid = child.pid;
    this.exited = once(child, 'exit');
    process.once('exit', this.#kill);
    return new Promise((resolve, reject) => {
      let log = '';
      const read = (chunk) => {
        log = (log + chunk).slice(-20_000);
        const address = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(log);
        if (address) resolve(address[1]);
      };
      child.stdout.on('data', read);
      child.stderr.on('data', read);
      this.exited.then(() => reject(new SetupError(`code-server ended:\n${log}`)), reject);
    });
  }

  async stop() {
    if (!this.pid) return;
    await endProcess(-this.pid);
    process.off('exit', this.#kill);
  }

  #kill = () => signal(-this.pid, 'SIGKILL');
}
