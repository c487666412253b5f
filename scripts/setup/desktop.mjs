import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { realpathSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { endProcess } from './processes.mjs';
import { createProfile } from './profile.mjs';
import { findOnPath, IS_WINDOWS, run } from './run.mjs';

/** In a remote terminal or under WSL, `code` hands the call to the person's own VS Code, whatever profile is named. */
export function findDesktop() {
  const code = findOnPath('code');
  const isRelay = code && /\/remote-cli\/|^\/mnt\/[a-z]\//.test(realpathSync(code));
  return isRelay ? undefined : code;
}

/** A desktop VS Code that keeps all its files in the folder `profile`. */
export class Desktop {
  #code;
  #profile;
  #args;
  #launcher;

  constructor(code, profile) {
    this.#code = code;
    this.#profile = profile;
    this.#args = [...createProfile(profile), ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])];
  }

  installExtension(vsix) {
    run(...this.#command('--install-extension', vsix));
  }

  /** `exited` settles when the person closes the window. */
  start(...args) {
    this.#launcher = spawn(...this.#command('--new-window', '--wait', ...args));
    this.exited = once(this.#launcher, 'exit');
  }

  /** `code` is only a launcher. The application that it starts writes its process id into the profile. */
  async stop() {
    this.#launcher.kill();
    const pid = Number(await readFile(join(this.#profile, 'data', 'code.lock'), 'utf8').catch(() => ''));
    if (pid > 0) await endProcess(pid);
  }

  /** On Windows `code` is a batch file, which only the shell can run. */
  #command(...args) {
    const [program, ...rest] = [this.#code, ...this.#args, ...args].map((word) =>
      IS_WINDOWS ? `"${word}"` : word,
    );
    return [program, rest, { shell: IS_WINDOWS, stdio: 'inherit' }];
  }
}
