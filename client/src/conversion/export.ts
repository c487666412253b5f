import { window, workspace, type Uri } from 'vscode';
import { EXPORT_FORMATS, type ExportFormat, type ExportProgress } from '../../../server/src/protocol';
import type { Services } from '../area';
import { plain, withProgress } from '../editor/messages';
import { askWhereToSave } from '../editor/save-dialog';
import { resolveTarget, type Target } from '../editor/target';
import { asUri, pathOf } from '../files/paths';

const FORMATS = Object.keys(EXPORT_FORMATS) as ExportFormat[];

async function chooseFormat(given?: unknown): Promise<ExportFormat | undefined> {
  if (typeof given === 'string') {
    const known = FORMATS.find((format) => format === given);
    if (known) return known;
    throw new Error(`A function is exported as one of ${FORMATS.join(', ')}, not as ${given}.`);
  }
  const items = FORMATS.map((format) => {
    const { title, extension, holds } = EXPORT_FORMATS[format];
    return { format, label: title, description: `.${extension}: ${holds}` };
  });
  return (await window.showQuickPick(items, { placeHolder: 'In which format?', matchOnDescription: true }))
    ?.format;
}

function describeProgress({ written, size }: ExportProgress): string {
  const total = BigInt(size) > written ? BigInt(size) : written;
  return `${written.toLocaleString('en-US')} of ${total.toLocaleString('en-US')} lines`;
}

/** `destination` is a `Uri` or a path. */
export async function exportFunction(
  { server }: Services,
  target?: Target,
  givenFormat?: ExportFormat,
  destination?: Uri | string,
): Promise<void> {
  const snapshot = await resolveTarget(server, target);
  const format = snapshot && (await chooseFormat(givenFormat));
  if (!snapshot || !format) return;
  const uri =
    destination === undefined
      ? await askWhereToSave(`${snapshot.label}.${EXPORT_FORMATS[format].extension}`)
      : asUri(destination);
  if (!uri) return;
  const path = pathOf(uri);
  const { notice = '' } = await withProgress(`Exporting ${snapshot.label}`, (signal, report) =>
    server.call(
      'mbf/export',
      { function: snapshot, format, path },
      { signal, onProgress: (progress) => report(describeProgress(progress)) },
    ),
  );
  void window.showInformationMessage(
    plain(`Exported ${snapshot.label} to ${workspace.asRelativePath(uri)}. ${notice}`.trim()),
  );
}
