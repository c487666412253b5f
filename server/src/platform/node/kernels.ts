import { readFileSync } from 'node:fs';
import type { LoadKernel } from '../platform';

/** The build puts the kernels beside the bundles. */
export const loadKernel: LoadKernel = (name) =>
  new WebAssembly.Module(readFileSync(new URL(`./${name}.wasm`, import.meta.url)));
