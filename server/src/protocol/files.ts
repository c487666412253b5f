// A `path`, `journal` or `folder` in a request is a path on the server's disk, or else a URI. The server reaches
// a URI through the client, so only a client that answers these requests may send one.
import type { Call } from './call';

/** A scheme has two letters or more, and a drive one. */
export const isUri = (path: string): boolean => /^[a-z][a-z\d+.-]+:\//i.test(path);

/** What the server asks of the client. */
export interface FileRequests {
  /** Null for a file that is not there. */
  'mbf/file/read': Call<{ uri: string }, { base64: string } | null>;
  'mbf/file/write': Call<{ uri: string; base64: string }, null>;
  /** The URIs in a folder, the last changed first. A folder that is not there has none. */
  'mbf/file/list': Call<{ uri: string }, string[]>;
}
