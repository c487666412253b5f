import { window, workspace } from 'vscode';
import type { ListingProgress } from '../../../server/src/protocol';
import { plain } from '../editor/messages';
import { askWhereToSave } from '../editor/save-dialog';
import { pathOf } from '../files/paths';
import type { CallOptions, Server } from '../server';
import type { GenerateCalls, ListingExport } from './contract';

export async function exportListing(
  server: Server,
  { start, limit, format }: ListingExport,
  options: CallOptions<ListingProgress>,
): Promise<GenerateCalls['export']['result']> {
  const { n, only } = start.scope;
  const uri = await askWhereToSave(`M${n}${only ? `-${only}` : ''}.${format === 'vector' ? 'txt' : format}`);
  if (!uri) return null;
  const path = pathOf(uri);
  const file = workspace.asRelativePath(uri);
  try {
    const { vector } = await server.call('mbf/generate/function', start, { signal: options.signal });
    const order = { selection: { n, only, from: vector, limit }, format, path };
    return { file, functions: await server.call('mbf/generate/export', order, options) };
  } catch (error) {
    // Closing the view stops the export too, and leaves no page to say so.
    if (options.signal?.aborted)
      void window.showInformationMessage(plain(`The export was stopped. Nothing was written to ${file}.`));
    throw error;
  }
}
