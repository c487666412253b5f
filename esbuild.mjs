// One build serves tests and releases alike. Source maps lie beside the bundles, and are not packaged.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { libraryDeclarations } from './scripts/declarations.mjs';
import { thirdPartyNotices } from './scripts/notices.mjs';
import { warmUp } from './scripts/warm-up.mjs';
import { buildKernel } from './server/wasm/build.mjs';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

/** Entry points are found by name, so a new worker or view needs no line here. */
const entries = (folder, suffix) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true })
      .filter((path) => path.endsWith(suffix))
      .map((path) => [basename(path).replace(/\.tsx?$/, ''), join(folder, path)]),
  );

/** For each `*.worker.ts` file, a property of its name that runs it, as source text. */
const threads = Object.entries(entries('server/src/jobs', '.worker.ts'))
  .map(([name, path]) => `'${basename(name, '.worker')}': () => import(${JSON.stringify(`./${path}`)})`)
  .join();

const forNode = { outdir: 'dist', platform: 'node', target: 'node20' };
// The browser in the oldest VS Code that `engines` allows. A `node:` import fails these builds.
const forBrowser = { platform: 'browser', target: 'chrome132' };

/** These get a `require` and a `scriptUrl` from their banners. */
const asScript = {
  ...forNode,
  format: 'cjs',
  define: { PRODUCT_VERSION: JSON.stringify(version), 'import.meta.url': 'scriptUrl' },
};

// One function, which server/src/platform/node/server-script.ts compiles and calls.
const server = {
  ...asScript,
  stdin: {
    contents: `
      export const command = () => import('./server/src/cli/main');
      export const threads = { ${threads} };`,
    resolveDir: '.',
  },
  outdir: undefined,
  outfile: 'dist/server.js',
  banner: { js: "(function (require, scriptUrl) { 'use strict'; const module = {};" },
  footer: { js: 'return module.exports; })' },
};

// An `import` of one of Node's modules reads all its exports, and so loads all that they would load on demand.
const command = {
  ...asScript,
  entryPoints: { mbf: 'server/src/platform/node/entries/command.ts' },
  outExtension: { '.js': '.mjs' },
  banner: { js: 'const require = process.getBuiltinModule, scriptUrl = import.meta.url;' },
};

const thread = {
  ...asScript,
  entryPoints: ['server/src/platform/node/entries/thread.ts'],
  outExtension: { '.js': '.cjs' },
  banner: { js: "'use strict'; const scriptUrl = require('node:url').pathToFileURL(__filename);" },
};

const libraryAndProcesses = {
  ...forNode,
  entryPoints: { index: 'server/src/library/index.ts', ...entries('server/src/jobs', '.process.ts') },
  outExtension: { '.js': '.mjs' },
  format: 'esm',
  // CommonJS packages call require(), which an ES module lacks.
  banner: {
    js: "import { createRequire as $require } from 'node:module'; const require = $require(import.meta.url);",
  },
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
  const contents = `
    import { awaitRole } from './server/src/platform/browser/roles';
    awaitRole({ server: async () => (await import('./server/src/server')).startServer(), ${threads} });`;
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
const parts = [
  server,
  command,
  thread,
  libraryAndProcesses,
  extension,
  browserServer(),
  browserExtension,
  views,
];
const results = await Promise.all(parts.map((part) => build({ ...common, ...part })));
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', thirdPartyNotices(results.map(({ metafile }) => metafile)));
writeFileSync('dist/index.d.mts', libraryDeclarations());
warmUp('dist/mbf.mjs');
