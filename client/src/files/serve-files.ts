import { FileSystemError, Uri, workspace } from 'vscode';
import { LSPErrorCodes, ResponseError, type BaseLanguageClient } from 'vscode-languageclient';
import { fromBase64, toBase64, type FileRequests } from '../../../server/src/protocol';
import { messageOf } from '../editor/messages';

type FileHandlers = {
  readonly [M in keyof FileRequests]: (
    params: FileRequests[M]['params'],
  ) => Promise<FileRequests[M]['result']>;
};

function unlessMissing(error: unknown): undefined {
  if (error instanceof FileSystemError && error.code === 'FileNotFound') return undefined;
  throw error;
}

const handlers: FileHandlers = {
  async 'mbf/file/read'({ uri }) {
    const bytes = await workspace.fs.readFile(Uri.parse(uri)).then(undefined, unlessMissing);
    return bytes ? { base64: toBase64(bytes) } : null;
  },

  async 'mbf/file/write'({ uri, base64 }) {
    await workspace.fs.writeFile(Uri.parse(uri), fromBase64(base64));
    return null;
  },

  async 'mbf/file/list'({ uri }) {
    const folder = Uri.parse(uri);
    const entries = (await workspace.fs.readDirectory(folder).then(undefined, unlessMissing)) ?? [];
    const dated = entries.map(async ([name]) => {
      const file = Uri.joinPath(folder, name);
      return { file, changed: (await workspace.fs.stat(file)).mtime };
    });
    return (await Promise.all(dated))
      .sort((a, b) => b.changed - a.changed)
      .map(({ file }) => file.toString());
  },
};

/** Lends the server the files that only the editor can reach. */
export function serveFiles(client: BaseLanguageClient): void {
  for (const [method, handle] of Object.entries(handlers) as [
    string,
    (params: unknown) => Promise<unknown>,
  ][]) {
    client.onRequest(method, (params: unknown) =>
      handle(params).catch(
        (error: unknown) => new ResponseError(LSPErrorCodes.RequestFailed, messageOf(error)),
      ),
    );
  }
}
