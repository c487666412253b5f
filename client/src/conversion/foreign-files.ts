// What the commands that read another kind of file have in common.
import { Range, window, workspace, type Uri } from 'vscode';
import type { ImportProblem } from '../../../server/src/protocol';
import { plain } from '../editor/messages';
import { fileNameOf } from '../files/paths';

/** Edits that are not saved yet count, so a mended file can be tried at once. */
export async function bytesOf(uri: Uri, maxBytes: number): Promise<Uint8Array> {
  const edited = workspace.textDocuments.find(
    (open) => open.isDirty && open.uri.toString() === uri.toString(),
  );
  if (edited) return new TextEncoder().encode(edited.getText());
  if ((await workspace.fs.stat(uri)).size <= maxBytes) return workspace.fs.readFile(uri);
  throw new Error(`${fileNameOf(uri)} is over the limit of ${maxBytes / 2 ** 20} MB a file.`);
}

/** Tells the first problem, an error before a warning, and offers to go there. */
export async function showProblems(
  uris: readonly Uri[],
  problems: readonly ImportProblem[],
  outcome: string,
): Promise<void> {
  const first = problems.find(({ isError }) => isError) ?? problems.at(0);
  if (!first) return;
  const uri = uris[first.file ?? 0];
  const { line, character } = first.position;
  const more = problems.length > 1 ? ` (and ${problems.length - 1} more)` : '';
  const text = plain(`${fileNameOf(uri)}, line ${line + 1}: ${first.message}${more} ${outcome}`);
  const show = first.isError ? window.showErrorMessage : window.showWarningMessage;
  if (await show(text, 'Go to Line')) {
    await window.showTextDocument(uri, { selection: new Range(line, character, line, character) });
  }
}
