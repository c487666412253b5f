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

const forNode = { outdir: 'dist', platform: 'node', target: 'node20' };

const server = {
  ...forNode,
  entryPoints: {
    mbf: 'server/src/cli/main.ts',
    index: 'server/src/library/index.ts',
    ...entries('server/src/jobs', '.worker.ts'),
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

const extension = {
  ...forNode,
  entryPoints: ['client/src/extension.ts'],
  outExtension: { '.js': '.cjs' },
  format: 'cjs',
  external: ['vscode'],
};

const views = {
  entryPoints: entries('client/webview', '.view.tsx'),
  outdir: 'dist/views',
  // The browser in the oldest VS Code that `engines` allows.
  target: 'chrome132',
  loader: { '.ttf': 'file' },
};

rmSync('dist', { recursive: true, force: true });
await buildKernel('dist');
const common = { bundle: true, minify: true, sourcemap: true, sourcesContent: false, metafile: true };
const results = await Promise.all([server, extension, views].map((part) => build({ ...common, ...part })));
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', thirdPartyNotices(results.map(({ metafile }) => metafile)));
writeFileSync('dist/index.d.ts', libraryDeclarations());
