import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, copyFileSync, readFileSync, renameSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const SOURCE = 'server/wasm/trace.ts';
const FLAGS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--importMemory', '--noAssert'];
const CACHE = 'node_modules/.cache/mbf';

/** Compiles the SIMD kernel to `trace.wasm` in a folder. The compiler is slow to load, so the result is cached. */
export async function buildKernel(folder) {
  const { version } = createRequire(import.meta.url)('assemblyscript/package.json');
  const key = createHash('sha256')
    .update([version, FLAGS, readFileSync(SOURCE)].join())
    .digest('hex');
  const cached = join(CACHE, `${key}.wasm`);
  if (!existsSync(cached)) {
    const { main } = await import('assemblyscript/asc');
    const draft = `${cached}.${process.pid}`;
    const { error } = await main([SOURCE, '--outFile', draft, ...FLAGS], { stderr: process.stderr });
    if (error) throw error;
    renameSync(draft, cached);
  }
  mkdirSync(folder, { recursive: true });
  copyFileSync(cached, join(folder, 'trace.wasm'));
}
