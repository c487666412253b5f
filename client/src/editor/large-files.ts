import { TabInputText, window, workspace, type Disposable, type Tab } from 'vscode';
import { fileNameOf } from '../files/paths';
import { plain, showFailure } from './messages';

/** VS Code shows a longer text, but gives it to no extension. */
export const MAX_SYNCED_CHARACTERS = 50 * 2 ** 20;

async function warnIfUnseen({ input }: Tab): Promise<void> {
  if (!(input instanceof TabInputText) || input.uri.scheme === 'untitled' || !/\.mbf$/i.test(input.uri.path))
    return;
  // A tab may outlive its file, which VS Code itself tells.
  const size = await workspace.fs.stat(input.uri).then(
    ({ size }) => size,
    () => 0,
  );
  const isSeen = workspace.textDocuments.some(({ uri }) => uri.toString() === input.uri.toString());
  if (size <= MAX_SYNCED_CHARACTERS || isSeen) return;
  const name = fileNameOf(input.uri);
  void window.showWarningMessage(
    plain(
      `${name} is not checked: VS Code gives no file over 50 MB to an extension. Split it, or use the mbf command, which reads 64 MB.`,
    ),
  );
}

/** Such a file would otherwise show no problems, as if it had none. */
export function warnOfLargeFiles(): Disposable {
  const check = (tabs: readonly Tab[]): void => void Promise.all(tabs.map(warnIfUnseen)).catch(showFailure);
  check(window.tabGroups.all.flatMap(({ tabs }) => tabs));
  return window.tabGroups.onDidChangeTabs(({ opened }) => check(opened));
}
