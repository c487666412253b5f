import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const SOURCES = 'server/wasm';
const KERNELS = ['records', 'trace', 'vectors'];
const FLAGS = ['-O3', '--converge', '--enable', 'simd', '--runtime', 'stub', '--importMemory', '--noAssert'];
const CACHE = 'node_modules/.cache/mbf';

/** A kernel may import any of them. */
const readSources = () =>
  readdirSync(SOURCES, { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .sort()
    .map((path) => readFileSync(join(SOURCES, path)));

/** The compiler is slow to load, so what it makes is cached. */
async function compile(source) {
  const { version } = createRequire(import.meta.url)('assemblyscript/package.json');
  const inputs = [version, FLAGS, source, readSources()].join();
  const cached = join(CACHE, `${createHash('sha256').update(inputs).digest('hex')}.wasm`);
  if (existsSync(cached)) return cached;
  const { main } = await import('assemblyscript/asc');
  const draft = `${cached}.${process.pid}`;
  const { error } = await main([source, '--outFile', draft, ...FLAGS], { stderr: process.stderr });
  if (error) throw error;
  renameSync(draft, cached);
  return cached;
}

/** Compiles each SIMD kernel to a `.wasm` file in the folder. */
export async function buildKernel(folder) {
  mkdirSync(folder, { recursive: true });
  for (const name of KERNELS)
    copyFileSync(await compile(`${SOURCES}/${name}.ts`), join(folder, `${name}.wasm`));
}
