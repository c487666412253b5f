// One build serves tests and releases alike. Source maps lie beside the bundles, and are not packaged.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { asciiOutput } from './scripts/ascii-output.mjs';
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

const workerRoles = Object.entries(entries('server/src/jobs', '.worker.ts')).map(
  ([name, path]) => `'${basename(name, '.worker')}': () => import(${JSON.stringify(`./${path}`)})`,
);
/** One script is the language server and each thread, so that they share their code. This object starts any of them. */
const roles = `{ server: async () => (await import('./server/src/server')).startServer(), ${workerRoles} }`;

const forNode = { outdir: 'dist', platform: 'node', target: 'node20' };
// The browser in the oldest VS Code that `engines` allows. A `node:` import fails these builds.
const forBrowser = { platform: 'browser', target: 'chrome132' };

/** These get a `require` and a `scriptUrl` from their banners. */
const asScript = {
  ...forNode,
  format: 'cjs',
  define: { PRODUCT_VERSION: JSON.stringify(version), 'import.meta.url': 'scriptUrl' },
};

/** One function, which server/src/platform/node/scripts.ts compiles and calls. */
const script = (name, contents) => ({
  ...asScript,
  stdin: { contents, resolveDir: '.' },
  outdir: undefined,
  outfile: `dist/${name}.js`,
  banner: { js: "(function (require, scriptUrl) { 'use strict'; const module = {};" },
  footer: { js: 'return module.exports; })' },
  inject: ['server/src/platform/node/clock.ts'],
  // So that an escape moves few columns of the source map.
  lineLimit: 500,
  plugins: [asciiOutput],
});

const scripts = [
  script('command', "export { runCommand } from './server/src/cli/main';"),
  script(
    'server',
    `export { beforeEachReply } from './server/src/platform/node/threads';
    export const roles = ${roles};`,
  ),
];

const COMMAND_ENTRY = { mbf: 'server/src/platform/node/entries/command.ts' };

// The `bin` is CommonJS, which Node starts a fifth sooner than an ES module.
const nodeEntries = {
  ...asScript,
  entryPoints: { ...COMMAND_ENTRY, thread: 'server/src/platform/node/entries/thread.ts' },
  outExtension: { '.js': '.cjs' },
  banner: { js: "'use strict'; const scriptUrl = require('node:url').pathToFileURL(__filename);" },
};

// Scripts and editors' settings name dist/mbf.mjs. An `import` of one of Node's modules would read all its exports,
// and so load all that they load on demand.
const commandAsModule = {
  ...asScript,
  entryPoints: COMMAND_ENTRY,
  outExtension: { '.js': '.mjs' },
  banner: { js: 'const require = process.getBuiltinModule, scriptUrl = import.meta.url;' },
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

function browserServer() {
  const contents = `
    import { awaitRole } from './server/src/platform/browser/roles';
    awaitRole(${roles});`;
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
  ...scripts,
  nodeEntries,
  commandAsModule,
  libraryAndProcesses,
  extension,
  browserServer(),
  browserExtension,
  views,
];
const results = await Promise.all(parts.map((part) => build({ ...common, ...part })));
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', thirdPartyNotices(results.map(({ metafile }) => metafile)));
writeFileSync('dist/index.d.mts', libraryDeclarations());
warmUp('dist/mbf.cjs');
