import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

/** Entry points are found by name, so a new worker or view needs no line here. */
const entries = (folder, suffix) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true })
      .filter((path) => path.endsWith(suffix))
      .map((path) => [basename(path).replace(/\.tsx?$/, ''), join(folder, path)]),
  );

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: { mbf: 'server/src/cli/main.ts', ...entries('server/src/jobs', '.worker.ts') },
  outdir: 'dist',
  outExtension: { '.js': '.mjs' },
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  define: { PRODUCT_VERSION: JSON.stringify(version) },
  // CommonJS packages call require(), which an ES module lacks.
  banner: { js: "import { createRequire as $r } from 'node:module'; const require = $r(import.meta.url);" },
});
