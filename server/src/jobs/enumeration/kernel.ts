import { readFileSync } from 'node:fs';

/** A kernel of server/wasm, which the build puts beside the bundles. */
export function loadKernel(name: 'trace' | 'vectors'): WebAssembly.Module {
  return new WebAssembly.Module(readFileSync(new URL(`./${name}.wasm`, import.meta.url)));
}
