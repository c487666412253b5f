// On Node the code is in two scripts, whose modules run when they are first imported. Node's own loader takes a
// millisecond for each file, and in Node 20 it keeps no compiled code.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';
import { requireBuiltin } from './builtins';
import { readCodeCache, writeCodeCache } from './code-cache';

/** What each script exports, by its name. The build writes their entries. */
interface ScriptExports {
  command: { runCommand(afterWork: () => void): Promise<void> };
  server: {
    /** It starts `server`, which is the language server, or a `*.worker.ts` file by its name. */
    roles: Readonly<Record<string, () => Promise<unknown>>>;
    beforeEachReply(action: () => void): void;
  };
}

type ScriptFunction<Exports> = (require: typeof requireBuiltin, scriptUrl: string) => Exports;

export interface LoadedScript<Exports> {
  readonly exports: Exports;
  /** Keeps all that has been compiled so far for the next start in this role, unless there is a cache. */
  readonly saveCode: () => void;
}

/** The build sets this, to fill each cache over several inputs. */
const EXTENDS_CACHES = Boolean(process.env.MBF_EXTEND_CODE_CACHE);

/** The language server lives for days, and glibc would keep up to 30 MB that reading caches has freed. */
const USES_CACHES = process.argv.at(2) !== 'lsp';

/** Several releases of Node may run the same files. */
const CACHE_FOLDER = `code-cache/${process.versions.v8}-${process.arch}`;

/** Each role has a cache of its own, since reading compiled code takes time whether it runs or not. */
export function loadScript<Name extends keyof ScriptExports>(
  name: Name,
  role: string,
): LoadedScript<ScriptExports[Name]> {
  const url = new URL(`${name}.js`, import.meta.url);
  const filename = fileURLToPath(url);
  const cachePath = fileURLToPath(new URL(`${CACHE_FOLDER}/${name}-${role}.bin`, url));
  const source = readFileSync(filename);
  const cachedData = USES_CACHES ? readCodeCache(cachePath, source) : undefined;
  // The build writes ASCII, which needs no decoding.
  const script = new Script(source.toString('latin1'), { filename, cachedData });
  const isCached = cachedData !== undefined && !script.cachedDataRejected;
  let unsavedSource = USES_CACHES && (EXTENDS_CACHES || !isCached) ? source : undefined;
  return {
    exports: (script.runInThisContext() as ScriptFunction<ScriptExports[Name]>)(requireBuiltin, url.href),
    saveCode() {
      if (unsavedSource) writeCodeCache(cachePath, unsavedSource, () => script.createCachedData());
      if (!EXTENDS_CACHES) unsavedSource = undefined;
    },
  };
}
