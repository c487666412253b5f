import { Command, Option } from 'commander';
import { Refusal } from '../../core/refusal';
import { loadScript } from '../../platform/node/scripts';
import { stdoutStream } from '../standard-streams';

export const lspCommand = new Command('lsp')
  .description('run the language server, for any editor')
  .option('--stdio', 'speak over standard input and output')
  // The LSP library reads these two from the process's arguments; VS Code passes them.
  .addOption(new Option('--node-ipc').hideHelp())
  .addOption(new Option('--clientProcessId <id>').hideHelp())
  .action(async (options: { stdio?: boolean; nodeIpc?: boolean }) => {
    if (!options.stdio && !options.nodeIpc) throw new Refusal('Name the transport: mbf lsp --stdio.');
    // The LSP library writes to it, and an editor may go away.
    stdoutStream();
    await loadScript('server', 'server').exports.roles.server();
  });
