// Between URIs and the texts that stand for them.
import { Uri, workspace } from 'vscode';
import { platform } from '#client-platform';
import { isUri } from '../../../server/src/protocol';

/** How a request names a file: by its path if it is on the server's disk, else by its URI. */
export function pathOf(uri: Uri): string {
  return platform.diskSchemes.includes(uri.scheme) ? uri.fsPath : uri.toString();
}

export function uriOf(path: string): Uri {
  return isUri(path) ? Uri.parse(path) : Uri.file(path);
}

/** A key binding can pass only text: a URI, or a path, which if relative starts at the workspace. */
export function asUri(place: Uri | string): Uri {
  if (typeof place !== 'string') return place;
  if (/^[a-z][\w+.-]+:/i.test(place)) return Uri.parse(place);
  const folder = workspace.workspaceFolders?.[0]?.uri;
  const isAbsolute = /^([a-z]:)?[\\/]/i.test(place);
  return folder && !isAbsolute ? Uri.joinPath(folder, place) : Uri.file(place);
}

export function fileNameOf({ path }: Uri): string {
  return path.slice(path.lastIndexOf('/') + 1);
}
