// One build serves tests and releases alike. Source maps lie beside the bundles, and are not packaged.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { libraryDeclarations } from './scripts/declarations.mjs';
import { thirdPartyNotices } from './scripts/notices.mjs';
import { buildKernel } from './server/wasm/build.mjs';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

/** Entry points are found by name, so a new worker or view needs no line here. */
const entries = (folder, suffix) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true })
      .filter((path) => path.endsWith(suffix))
      .map((path) => [basename(path).replace(/\.tsx?$/, ''), join(folder, path)]),
  );

const workers = entries('server/src/jobs', '.worker.ts');

// It uses most of the code, and the library waits for its start. From one file that is a fifth shorter.
const { 'report.worker': reportWorker, ...sharingWorkers } = workers;

const forNode = { outdir: 'dist', platform: 'node', target: 'node20' };
// The browser in the oldest VS Code that `engines` allows. A `node:` import fails these builds.
const forBrowser = { platform: 'browser', target: 'chrome132' };

const server = {
  ...forNode,
  entryPoints: {
    mbf: 'server/src/cli/main.ts',
    ...sharingWorkers,
    ...entries('server/src/jobs', '.process.ts'),
  },
  outExtension: { '.js': '.mjs' },
  splitting: true,
  format: 'esm',
  define: { PRODUCT_VERSION: JSON.stringify(version) },
  // CommonJS packages call require(), which an ES module lacks.
  banner: {
    js: "import { createRequire as $require } from 'node:module'; const require = $require(import.meta.url);",
  },
};

// Apart, since each entry that shares code cuts it into more files, and each file slows the command's start.
const library = {
  ...server,
  entryPoints: { index: 'server/src/library/index.ts', 'report.worker': reportWorker },
  splitting: false,
};

const extension = {
  ...forNode,
  entryPoints: ['client/src/extension.ts'],
  outExtension: { '.js': '.cjs' },
  format: 'cjs',
  external: ['vscode'],
};

// The web extension host loads only a `.js` file, and takes it for an ES module, which it refuses, if package.json
// has `"type": "module"`.
const browserExtension = { ...extension, ...forBrowser, outdir: 'dist/browser', outExtension: {} };

/** One script is the server and each of its threads, so that they share their code. */
function browserServer() {
  const roles = Object.entries(workers).map(
    ([name, path]) => `'${basename(name, '.worker')}': () => import(${JSON.stringify(`./${path}`)}),`,
  );
  const contents = `
    import { awaitRole } from './server/src/platform/browser/roles';
    awaitRole({ server: async () => (await import('./server/src/server')).startServer(), ${roles.join('')} });`;
  const kernels = Object.values(entries('dist', '.wasm')).map((path) => [
    basename(path, '.wasm'),
    readFileSync(path, 'base64'),
  ]);
  return {
    ...forBrowser,
    outfile: 'dist/browser/server.js',
    stdin: { contents, resolveDir: '.' },
    define: { KERNELS: JSON.stringify(Object.fromEntries(kernels)) },
  };
}

const views = {
  ...forBrowser,
  entryPoints: entries('client/webview', '.view.tsx'),
  outdir: 'dist/views',
  loader: { '.ttf': 'file' },
};

rmSync('dist', { recursive: true, force: true });
await buildKernel('dist');
const common = { bundle: true, minify: true, sourcemap: true, sourcesContent: false, metafile: true };
const parts = [server, library, extension, browserServer(), browserExtension, views];
const results = await Promise.all(parts.map((part) => build({ ...common, ...part })));
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', thirdPartyNotices(results.map(({ metafile }) => metafile)));
writeFileSync('dist/index.d.mts', libraryDeclarations());
