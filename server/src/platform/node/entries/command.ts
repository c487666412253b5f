#!/usr/bin/env node
import { loadServerScript } from '../server-script';

const subcommand = /^[a-z]+$/.exec(process.argv.at(2) ?? '')?.[0];
const script = loadServerScript(subcommand ?? 'mbf');
void script.command().then(({ runCommand }) => runCommand(script.saveCode));
