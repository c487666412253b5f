import { findOnPath, run, SetupError } from './run.mjs';

/** For each package manager: how it installs, and the packages whose names are not Debian's. */
const MANAGERS = [
  { program: 'apt-get', install: 'sudo apt-get update && sudo apt-get install -y', names: {} },
  { program: 'dnf', install: 'sudo dnf install', names: { 'g++': 'gcc-c++' } },
  { program: 'pacman', install: 'sudo pacman -S', names: { 'g++': 'gcc', python3: 'python' } },
  { program: 'brew', install: 'brew install', names: { 'g++': 'gcc', chromium: 'google-chrome' } },
];

/** Installs Debian packages as root. Anyone else is given the command. */
export function installSystemPackages(packages) {
  if (packages.length === 0) return;
  const manager = MANAGERS.find(({ program }) => findOnPath(program));
  if (manager?.program === 'apt-get' && process.getuid?.() === 0) {
    console.log(`Installing ${packages.join(', ')}…`);
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    run('apt-get', ['update', '-qq'], { env });
    run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], { env });
    return;
  }
  const names = packages.map((name) => manager?.names[name] ?? name);
  const advice = manager
    ? `Run this, then try again:\n\n  ${manager.install} ${names.join(' ')}\n`
    : 'Install them, then try again.';
  throw new SetupError(`System packages are missing: ${names.join(', ')}. ${advice}`);
}

/** `programs` maps each program to the Debian package that has it. */
export function missingPackages(programs) {
  return Object.entries(programs)
    .filter(([program]) => !findOnPath(program))
    .map(([, name]) => name);
}
