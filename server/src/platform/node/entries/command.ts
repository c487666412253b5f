#!/usr/bin/env node
import { loadScript } from '../scripts';

// A word that is no subcommand does no work, and so leaves no cache.
const subcommand = /^[a-z]+$/.exec(process.argv.at(2) ?? '')?.[0] ?? 'other';
const { exports: command, saveCode } = loadScript('command', subcommand);
void command.runCommand(saveCode);
