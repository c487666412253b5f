import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { canInstallNode, installNode } from '../../../scripts/setup/install-node.mjs';
import { file, scratch } from '../../support/mbf';

afterEach(() => vi.unstubAllEnvs());

/** Stands in for an installer: leaves its arguments in a file, in the folder that `target` computes. */
const installer = (target) => `#!${process.execPath}
  const { mkdirSync, writeFileSync } = require('node:fs');
  const args = process.argv.slice(2);
  const prefix = args[args.indexOf('--prefix') + 1];
  mkdirSync(${target}, { recursive: true });
  writeFileSync(${target} + '/arguments', args.join(' '));`;

const argumentsIn = (home) => readFileSync(join(home, 'arguments'), 'utf8');

describe.runIf(canInstallNode)("code-server's Node", () => {
  test('comes from conda-forge, and no other channel, where micromamba is on PATH', () => {
    chmodSync(join(scratch, file('micromamba', installer('prefix'))), 0o755);
    vi.stubEnv('PATH', scratch);
    const home = join(scratch, 'from-conda');
    installNode('24.23.0', home);
    expect(argumentsIn(home)).toContain('--override-channels --channel conda-forge nodejs=24');
  });

  test('comes from npm elsewhere, in the exact version and with install scripts off', () => {
    const target = "prefix + '/node_modules/' + args.find((arg) => arg.endsWith('@20.20.2')).split('@')[0]";
    vi.stubEnv('npm_execpath', join(scratch, file('npm-cli.js', installer(target))));
    vi.stubEnv('PATH', '');
    const home = join(scratch, 'from-npm');
    installNode('20.20.2', home);
    expect(argumentsIn(home)).toContain('--ignore-scripts');
    expect(argumentsIn(home)).toContain('@20.20.2');
    expect(readdirSync(scratch)).not.toContain('from-npm-download');
  });
});
