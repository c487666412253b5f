import { Uri, window, workspace } from 'vscode';
import type { CommandSubject, FunctionSnapshot, OracleSettings } from '../../../server/src/protocol';
import type { Services } from '../area';
import type { View } from '../views/view';
import { askForText, resolveVariables, strategyNamed, type Variables } from './arguments';
import type { OracleCalls, OracleInput } from './contract';
import { journalHandlers, JournalShelf, revealPanelOf, startFrom } from './journals';

const title = 'Identify with a Command';

interface Options extends OracleSettings {
  readonly trueWhen?: CommandSubject['trueWhen'];
  readonly strategy?: string;
  /** By default, a file in the extension's storage. */
  readonly journal?: string;
  /** A partial function to start from. */
  readonly from?: FunctionSnapshot;
}

/** A restored view has a copy of its input, so it is never in here. */
const startedByPerson = new WeakSet<OracleInput>();

export const oracleView: View<OracleInput, OracleCalls> = {
  name: 'oracle',
  title: () => title,
  requests: ['mbf/inquiry'],
  attach: (panel, server) => ({
    ...journalHandlers(panel.input, server),
    takeStart: () => startedByPerson.delete(panel.input),
    run({ strategy, queryTimeoutSeconds, verify }, options) {
      requireTrust();
      return server.call('mbf/runOracle', { ...panel.input, strategy, queryTimeoutSeconds, verify }, options);
    },
  }),
};

function requireTrust(): void {
  if (workspace.isTrusted) return;
  throw new Error(
    `${title} runs a program, so it needs a trusted workspace. See Workspaces: Manage Workspace Trust.`,
  );
}

export async function identifyCommand(
  services: Services,
  names?: Variables,
  command?: string,
  options: Options = {},
): Promise<void> {
  // First, so that nobody is asked for trust or for a command where none can run.
  const { folder, journal: chosenJournal } = await services.server.call('mbf/oraclePaths', {
    base: workingFolder(),
    folder: options.folder,
    journal: options.journal,
  });
  requireTrust();
  const { queryTimeoutSeconds, verify } = options;
  const strategy = strategyNamed(options.strategy ?? 'auto');
  const shelf = await JournalShelf.of(services, { commandsIn: folder });
  const earlier: Partial<CommandSubject> | undefined = names
    ? {}
    : await shelf.pickEarlier(title, 'New command');
  if (!earlier) return;
  const subject = await completeSubject(
    names ?? earlier.variables,
    command ?? earlier.command,
    options.trueWhen ?? earlier.trueWhen,
  );
  if (!subject) return;

  const journal = chosenJournal ?? (await shelf.pathFor(subject));
  if (options.from) await startFrom(services, oracleView, { subject, journal, from: options.from });
  if (revealPanelOf(services, oracleView, journal)) return;
  const input = { subject, strategy, journal, folder, queryTimeoutSeconds, verify };
  startedByPerson.add(input);
  services.views.open(oracleView, input);
}

/** The workspace folder of the active file, else the first one, else the file's own folder. */
function workingFolder(): string | undefined {
  const file = window.activeTextEditor?.document.uri;
  const folder = (file && workspace.getWorkspaceFolder(file)) ?? workspace.workspaceFolders?.[0];
  if (folder?.uri.scheme === 'file') return folder.uri.fsPath;
  return file?.scheme === 'file' ? Uri.joinPath(file, '..').fsPath : undefined;
}

async function completeSubject(
  names: Variables | undefined,
  command: string | undefined,
  trueWhen: Options['trueWhen'],
): Promise<CommandSubject | undefined> {
  const variables = await resolveVariables(names, 'command', {
    title,
    prompt: 'Name the variables, with commas between them.',
    placeHolder: 'inline, minify, cache',
  });
  if (!variables) return undefined;
  if (command !== undefined) return { variables, command, trueWhen: trueWhen ?? 'success' };

  command = await askForText({
    title,
    prompt:
      'A shell command to run for each query. MBF_TRUE has the names that are 1, and MBF_POINT the bits.',
    placeHolder: 'node test.mjs',
  });
  if (command === undefined) return undefined;
  trueWhen ??= await pickOutcome();
  return trueWhen && { variables, command, trueWhen };
}

async function pickOutcome(): Promise<Options['trueWhen']> {
  const items = [
    { label: 'failure', description: 'Find the least sets that make it fail (status 1 to 124)' },
    { label: 'success', description: 'Find the least sets that make it succeed (status 0)' },
  ] as const;
  const options = { title, placeHolder: 'Which outcome means true?', ignoreFocusOut: true };
  return (await window.showQuickPick(items, options))?.label;
}
