import { window, type Uri } from 'vscode';
import { toBase64, type Imported, type ImportFormat, type ResultOf } from '../../../server/src/protocol';
import type { Services } from '../area';
import { openUntitled } from '../editor/insert-definition';
import { MAX_SYNCED_CHARACTERS } from '../editor/large-files';
import { withProgress } from '../editor/messages';
import { asUri, fileNameOf } from '../files/paths';
import type { Server } from '../server';
import { bytesOf, showProblems } from './foreign-files';

type Place = Uri | string;

interface ImportOptions {
  /** Whether common-cause groups are expanded. Without it, the person is asked if there are any. */
  readonly ccf?: boolean;
}

async function askForFiles(formats: readonly ImportFormat[]): Promise<Uri[]> {
  const filters = {
    'All formats': [...formats.flatMap(({ extensions }) => extensions), 'txt', 'md'],
    ...Object.fromEntries(formats.map(({ title, extensions }) => [title, [...extensions]])),
    'Any file': ['*'],
  };
  const current = window.activeTextEditor?.document.uri;
  const defaultUri = current && formatOf(current, formats) ? current : undefined;
  return (
    (await window.showOpenDialog({
      title: 'Import',
      openLabel: 'Import',
      filters,
      defaultUri,
      canSelectMany: true,
    })) ?? []
  );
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

async function askAboutCommonCauses(): Promise<boolean | undefined> {
  const items = [
    {
      ccf: true,
      label: 'Expand the common causes',
      detail: 'An event for each set of members that can fail together, as SCRAM has with --ccf.',
    },
    {
      ccf: false,
      label: 'Take the members as independent',
      detail: 'Each has its total probability. Redundant trains then look safer than they are.',
    },
  ];
  return (await window.showQuickPick(items, { placeHolder: 'The model has common-cause groups.' }))?.ccf;
}

/** Opens the result as a new, unsaved file, so that nothing on disk is replaced. */
async function importModel(
  server: Server,
  uris: readonly Uri[],
  { formats, maxBytes }: ResultOf<'mbf/importFormats'>,
  options: ImportOptions,
): Promise<void> {
  const name = uris.map(fileNameOf).join(', ');
  const importAs = (known: ImportFormat | undefined, ccf: boolean | undefined): Promise<Imported> =>
    withProgress(`Importing ${name}`, async (signal) => {
      const base64 = await Promise.all(uris.map(async (uri) => toBase64(await bytesOf(uri, maxBytes))));
      return server.call('mbf/import', { base64, format: known?.format, ccf }, { signal });
    });
  let format = formatOf(uris[0], formats);
  let imported = await importAs(format, options.ccf);
  if (imported.needsFormat && (format = await askForFormat(formats)))
    imported = await importAs(format, options.ccf);
  if (imported.hasCommonCauses && options.ccf === undefined) {
    const ccf = await askAboutCommonCauses();
    if (ccf === undefined) return;
    if (ccf) imported = await importAs(format, ccf);
  }
  const { text, problems } = imported;
  if (text !== null && text.length > MAX_SYNCED_CHARACTERS)
    throw new Error(
      `${name} makes over 50 MB of text, and VS Code gives no such file to an extension. The mbf command reads it as it is.`,
    );
  // The first line also names the tab.
  if (text !== null) await openUntitled(`# Imported from ${name.replace(/\s/g, ' ')}\n\n${text}`);
  const rest = problems.some(({ isError }) => isError)
    ? 'The rest was imported.'
    : 'It was imported all the same.';
  void showProblems(uris, problems, text === null ? 'Nothing was imported.' : rest);
}

/**
 * The Open-PSA files among several are one model, and each other file is one by itself.
 * The Explorer's menu passes the file that was clicked, and then all that are selected.
 */
export async function importFiles(
  { server }: Services,
  given?: Place | Place[],
  more: Uri[] | ImportOptions = {},
): Promise<void> {
  const known = await server.call('mbf/importFormats', {});
  const [selected, options] = Array.isArray(more) ? [more, {}] : [[], more];
  const places = selected.length > 0 ? selected : given;
  const uris = places === undefined ? await askForFiles(known.formats) : [places].flat().map(asUri);
  const isOpenPsa = (uri: Uri): boolean => formatOf(uri, known.formats)?.format === 'open-psa';
  const models = [uris.filter(isOpenPsa), ...uris.filter((uri) => !isOpenPsa(uri)).map((uri) => [uri])];
  for (const model of models) if (model.length > 0) await importModel(server, model, known, options);
}
