import { Range, window, workspace, type Uri } from 'vscode';
import { toBase64, type Imported, type ImportFormat, type ImportProblem } from '../../../server/src/protocol';
import type { Services } from '../area';
import { openUntitled } from '../editor/insert-definition';
import { MAX_SYNCED_CHARACTERS } from '../editor/large-files';
import { plain, withProgress } from '../editor/messages';
import { asUri, fileNameOf } from '../files/paths';

async function askForFile(formats: readonly ImportFormat[]): Promise<Uri | undefined> {
  const filters = {
    'All formats': [...formats.flatMap(({ extensions }) => extensions), 'txt', 'md'],
    ...Object.fromEntries(formats.map(({ title, extensions }) => [title, [...extensions]])),
    'Any file': ['*'],
  };
  const current = window.activeTextEditor?.document.uri;
  const defaultUri = current && formatOf(current, formats) ? current : undefined;
  return (await window.showOpenDialog({ title: 'Import', openLabel: 'Import', filters, defaultUri }))?.[0];
}

function formatOf({ path }: Uri, formats: readonly ImportFormat[]): ImportFormat | undefined {
  return formats.find(({ extensions }) =>
    extensions.some((ending) => path.toLowerCase().endsWith(`.${ending}`)),
  );
}

async function askForFormat(formats: readonly ImportFormat[]): Promise<ImportFormat | undefined> {
  const items = formats.map((format) => ({ ...format, label: format.title }));
  return window.showQuickPick(items, { placeHolder: 'Which format is the file in?' });
}

/** Edits that are not saved yet count, so a mended file can be tried at once. */
async function bytesOf(uri: Uri, maxBytes: number): Promise<Uint8Array> {
  const edited = workspace.textDocuments.find(
    (open) => open.isDirty && open.uri.toString() === uri.toString(),
  );
  if (edited) return new TextEncoder().encode(edited.getText());
  if ((await workspace.fs.stat(uri)).size <= maxBytes) return workspace.fs.readFile(uri);
  throw new Error(`${fileNameOf(uri)} is over the limit of ${maxBytes / 2 ** 20} MB a file.`);
}

/** Tells the first problem, an error before a warning, and offers to go there. */
async function showProblems(uri: Uri, problems: readonly ImportProblem[], outcome: string): Promise<void> {
  const first = problems.find(({ isError }) => isError) ?? problems.at(0);
  if (!first) return;
  const { line, character } = first.position;
  const more = problems.length > 1 ? ` (and ${problems.length - 1} more)` : '';
  const text = plain(`${fileNameOf(uri)}, line ${line + 1}: ${first.message}${more} ${outcome}`);
  const show = first.isError ? window.showErrorMessage : window.showWarningMessage;
  if (await show(text, 'Go to Line')) {
    await window.showTextDocument(uri, { selection: new Range(line, character, line, character) });
  }
}

/** Opens the result as a new, unsaved file, so that nothing on disk is replaced. */
export async function importFile({ server }: Services, file?: Uri | string): Promise<void> {
  const { formats, maxBytes } = await server.call('mbf/importFormats', {});
  const uri = file === undefined ? await askForFile(formats) : asUri(file);
  if (!uri) return;
  const name = fileNameOf(uri);
  const importAs = (known: ImportFormat | undefined): Promise<Imported> =>
    withProgress(`Importing ${name}`, async (signal) => {
      const base64 = toBase64(await bytesOf(uri, maxBytes));
      return server.call('mbf/import', { base64, format: known?.format }, { signal });
    });
  const first = await importAs(formatOf(uri, formats));
  const chosen = first.needsFormat && (await askForFormat(formats));
  const { text, problems } = chosen ? await importAs(chosen) : first;
  if (text !== null && text.length > MAX_SYNCED_CHARACTERS)
    throw new Error(
      `${name} makes over 50 MB of text, and VS Code gives no such file to an extension. The mbf command reads it as it is.`,
    );
  // The first line also names the tab.
  if (text !== null) await openUntitled(`# Imported from ${name.replace(/\s/g, ' ')}\n\n${text}`);
  const rest = problems.some(({ isError }) => isError)
    ? 'The rest was imported.'
    : 'It was imported all the same.';
  void showProblems(uri, problems, text === null ? 'Nothing was imported.' : rest);
}
