import { fromBase64 } from '../../protocol';
import type { KernelName, LoadKernel } from '../platform';

/** Set by esbuild.mjs, in base64: a worker that starts from a blob has no files beside it. */
declare const KERNELS: Readonly<Record<KernelName, string>>;

export const loadKernel: LoadKernel = (name) => new WebAssembly.Module(fromBase64(KERNELS[name]));
