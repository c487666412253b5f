import { window, type Uri } from 'vscode';
import { toBase64 } from '../../../server/src/protocol';
import type { Services } from '../area';
import { openUntitled } from '../editor/insert-definition';
import { plain, withProgress } from '../editor/messages';
import { asUri, fileNameOf } from '../files/paths';
import { bytesOf, showProblems } from './foreign-files';

interface FitChoice {
  readonly outcome?: string;
  readonly ignore?: readonly string[];
}

const title = 'Fit a Rule to Data';
const NOT_FITTED = 'No rule was fitted.';

async function askForTable(): Promise<Uri | undefined> {
  const current = window.activeTextEditor?.document.uri;
  if (current && /\.[ct]sv$/i.test(current.path)) return current;
  const filters = { Tables: ['csv', 'tsv', 'txt', 'md'], 'Any file': ['*'] };
  return (await window.showOpenDialog({ title, openLabel: 'Fit', filters }))?.at(0);
}

async function askForColumns(columns: readonly string[]): Promise<FitChoice | undefined> {
  const items = columns.map((name) => ({ name, label: plain(name), picked: true }));
  const options = { title, ignoreFocusOut: true };
  // The last column is the usual outcome, so it is the one that Enter takes.
  const outcome = await window.showQuickPick([...items.slice(-1), ...items.slice(0, -1)], {
    ...options,
    placeHolder: 'Which column is the outcome?',
  });
  if (!outcome) return undefined;
  const others = items.filter((item) => item !== outcome);
  const placeHolder = plain(`Which columns may explain ${outcome.name}?`);
  const kept =
    others.length > 1
      ? await window.showQuickPick(others, { ...options, placeHolder, canPickMany: true })
      : others;
  return (
    kept && {
      outcome: outcome.name,
      ignore: others.filter((item) => !kept.includes(item)).map(({ name }) => name),
    }
  );
}

/** Without a choice of columns, the person is asked. The Explorer's menu passes the selected files in its place. */
export async function fitRule(
  { server }: Services,
  given?: Uri | string,
  more?: Uri[] | FitChoice,
): Promise<void> {
  const uri = given === undefined ? await askForTable() : asUri(given);
  if (!uri) return;
  const name = fileNameOf(uri);
  const { maxBytes } = await server.call('mbf/importFormats', {});
  const base64 = toBase64(await bytesOf(uri, maxBytes));
  let choice = Array.isArray(more) ? undefined : more;
  if (!choice) {
    const { columns, problems } = await withProgress(`Reading ${name}`, (signal) =>
      server.call('mbf/dataColumns', { base64 }, { signal }),
    );
    if (problems.length > 0) return void showProblems([uri], problems, NOT_FITTED);
    choice = columns.length > 0 ? await askForColumns(columns) : {};
    if (!choice) return;
  }
  const { outcome, ignore } = choice;
  const { text, problems } = await withProgress(`Fitting a rule to ${name}`, (signal) =>
    server.call('mbf/fit', { base64, outcome, ignore }, { signal }),
  );
  // The first line also names the tab.
  if (text !== null) await openUntitled(`# Fitted to ${name.replace(/\s/g, ' ')}\n\n${text}`);
  void showProblems([uri], problems, text === null ? NOT_FITTED : 'The rule was fitted all the same.');
}
