import { isAbsolute } from 'node:path';
import { Uri, workspace } from 'vscode';

/** A key binding can pass only text: a URI, or a path, which if relative starts at the workspace. */
export function asUri(place: Uri | string): Uri {
  if (typeof place !== 'string') return place;
  if (/^[a-z][\w+.-]+:/i.test(place)) return Uri.parse(place);
  const folder = workspace.workspaceFolders?.[0]?.uri;
  return folder && !isAbsolute(place) ? Uri.joinPath(folder, place) : Uri.file(place);
}
