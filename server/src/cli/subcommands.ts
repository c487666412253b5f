import type { Command } from 'commander';

/** Declaring all subcommands takes longer than a short run of one of these, so they can load alone. */
const QUICK_SUBCOMMANDS = new Map<string, () => Promise<Command>>([
  ['check', async () => (await import('./language/check')).checkCommand],
  ['info', async () => (await import('./language/info')).infoCommand],
  ['primes', async () => (await import('./language/primes')).primesCommand],
  ['probability', async () => (await import('./measures/probability')).probabilityCommand],
  ['gen', async () => (await import('./enumeration/gen')).genCommand],
  ['lsp', async () => (await import('./language/lsp')).lspCommand],
]);

/** All that a command line can reach if it starts with this word, in the order of the help. */
export async function subcommandsFor(firstWord = ''): Promise<Command[]> {
  const loadAlone = QUICK_SUBCOMMANDS.get(firstWord);
  if (loadAlone) return [await loadAlone()];
  return [
    ...(await import('./language')).languageCommands,
    ...(await import('./measures')).measureCommands,
    ...(await import('./shortest')).shortestCommands,
    ...(await import('./enumeration')).enumerationCommands,
    ...(await import('./identification')).identificationCommands,
    ...(await import('./conversion')).conversionCommands,
  ];
}
