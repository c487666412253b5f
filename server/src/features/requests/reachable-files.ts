import { ResponseError, type Connection } from 'vscode-languageserver';
import { disk } from '#platform/disk';
import { MAX_FILE_BYTES } from '../../core/limits';
import { Refusal } from '../../core/refusal';
import type { Appendix, FileContent, Files } from '../../platform/platform';
import { fromBase64, isUri, toBase64, type FileRequests } from '../../protocol';

/** The files that a request may name: those on the disk by their paths, and the client's by their URIs. */
export function reachableFiles(connection: Connection): Files {
  const ofClient = new ClientFiles(connection);
  const at = (path: string): Files => (isUri(path) ? ofClient : disk);
  return {
    read: (path) => at(path).read(path),
    list: (folder) => at(folder).list(folder),
    replace: (path, content, signal) => at(path).replace(path, content, signal),
    append: (path, appendix) => at(path).append(path, appendix),
  };
}

/** An editor reads and writes only whole files, so each is held in memory. */
class ClientFiles implements Files {
  constructor(private readonly connection: Connection) {}

  async read(uri: string): Promise<Uint8Array | undefined> {
    const file = await this.ask('mbf/file/read', { uri });
    return file ? fromBase64(file.base64) : undefined;
  }

  list(uri: string): Promise<string[]> {
    return this.ask('mbf/file/list', { uri });
  }

  async replace(uri: string, content: FileContent, signal?: AbortSignal): Promise<void> {
    try {
      await this.write(uri, content, signal);
    } catch (error) {
      throw error instanceof Refusal
        ? new Refusal(`Cannot write ${decodeURI(uri)}. ${error.message}`)
        : error;
    }
  }

  async append(uri: string, { cutAt, text }: Appendix): Promise<void> {
    await this.write(uri, [(await this.read(uri))?.subarray(0, cutAt) ?? '', text]);
  }

  private async write(uri: string, content: FileContent, signal?: AbortSignal): Promise<void> {
    const base64 = toBase64(await gather(content));
    signal?.throwIfAborted();
    await this.ask('mbf/file/write', { uri, base64 });
  }

  private async ask<M extends keyof FileRequests>(
    method: M,
    params: FileRequests[M]['params'],
  ): Promise<FileRequests[M]['result']> {
    try {
      return await this.connection.sendRequest(method, params);
    } catch (error) {
      throw error instanceof ResponseError ? new Refusal(error.message) : error;
    }
  }
}

async function gather(content: FileContent): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of typeof content === 'string' || content instanceof Uint8Array
    ? [content]
    : content) {
    const part = typeof chunk === 'string' ? new TextEncoder().encode(chunk) : new Uint8Array(chunk);
    parts.push(part);
    if ((size += part.length) <= MAX_FILE_BYTES) continue;
    throw new Refusal(
      `In a browser or a virtual workspace a file may have ${MAX_FILE_BYTES / 2 ** 20} MB, so nothing was ` +
        'written. Desktop VS Code and the mbf command write any size to a disk.',
    );
  }
  const bytes = new Uint8Array(size);
  for (const part of parts.reverse()) bytes.set(part, (size -= part.length));
  return bytes;
}
