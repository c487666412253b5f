import { workspace } from 'vscode';
import type { ListingProgress } from '../../../server/src/protocol';
import { askWhereToSave } from '../editor/save-file';
import type { CallOptions, Server } from '../server';
import type { ExportOrder, GenerateCalls } from './contract';

export async function exportListing(
  server: Server,
  { start, limit, format }: ExportOrder,
  options: CallOptions<ListingProgress>,
): Promise<GenerateCalls['export']['result']> {
  const { n, only } = start.scope;
  const uri = await askWhereToSave(`M${n}${only ? `-${only}` : ''}.${format === 'vector' ? 'txt' : format}`);
  if (!uri) return null;
  if (uri.scheme !== 'file') throw new Error('An export is written to a disk. Choose a folder on one.');
  const { vector } = await server.call('mbf/generate/function', start, { signal: options.signal });
  const selection = { n, only, from: vector, limit };
  const functions = await server.call(
    'mbf/generate/export',
    { selection, format, path: uri.fsPath },
    options,
  );
  return { file: workspace.asRelativePath(uri), functions };
}
