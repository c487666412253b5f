// On Node the command, the language server and every thread are one script, whose modules run when they are first
// imported. Node's own loader takes a millisecond for each file, and in Node 20 it keeps no compiled code.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';
import { requireBuiltin } from './builtins';
import { readCodeCache, writeCodeCache } from './code-cache';

/** What the build makes of the server. */
interface ServerExports {
  readonly command: () => Promise<{ runCommand: (afterWork: () => void) => Promise<void> }>;
  /** Each `*.worker.ts` file by its name. */
  readonly threads: Readonly<Record<string, () => Promise<unknown>>>;
}

type ServerFunction = (require: typeof requireBuiltin, scriptUrl: string) => ServerExports;

export interface ServerScript extends ServerExports {
  /** Keeps all that has been compiled so far for the next start in this role, if this one had no cache. */
  readonly saveCode: () => void;
}

/** Each role has a cache of its own, since reading compiled code takes time whether it runs or not. */
export function loadServerScript(role: string): ServerScript {
  const url = new URL('server.js', import.meta.url);
  const cache = new URL(`code-cache/${process.arch}-${process.version}/${role}.bin`, url);
  const [filename, cachePath] = [fileURLToPath(url), fileURLToPath(cache)];
  const source = readFileSync(filename);
  const cachedData = readCodeCache(cachePath, source);
  const script = new Script(source.toString(), { filename, cachedData });
  // The build extends each cache over several inputs.
  const isCacheDone = cachedData && !script.cachedDataRejected && !process.env.MBF_EXTEND_CODE_CACHE;
  return {
    ...(script.runInThisContext() as ServerFunction)(requireBuiltin, url.href),
    saveCode() {
      if (!isCacheDone) writeCodeCache(cachePath, source, () => script.createCachedData());
    },
  };
}
