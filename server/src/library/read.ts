import { Refusal } from '../core/refusal';
import { readSource } from '../document/source';
import { FOREIGN_FORMATS } from '../formats/catalog';
import { decode } from '../text/encoding';
import type { FunctionFile, ReadOptions } from './api';
import { requireOneOf, requireTimeout, shown } from './arguments';
import { booleanFunction } from './boolean-function';
import { diagnosticsOf } from './diagnostics';
import { checkFile, DEFAULT_MILLISECONDS } from './reports';

function textOf(content: unknown): string {
  if (typeof content === 'string') return content.replace(/^\ufeff/, '');
  if (content instanceof Uint8Array) return decode(content).text;
  throw new Refusal(`read takes a text or the bytes of a file, not ${shown(content)}.`);
}

/** Reads a text, or a file's bytes in any usual encoding. Mistakes in it are diagnostics, and never thrown. */
export function read(content: string | Uint8Array, options: ReadOptions = {}): FunctionFile {
  requireOneOf('format', options.format, ['mbf', ...FOREIGN_FORMATS]);
  const source = { text: textOf(content), format: options.format };
  const { definitions, problems } = readSource(source.text, source.format);
  return {
    functions: definitions.map(({ definition }, index) => booleanFunction(definition, source, index)),
    diagnostics: diagnosticsOf(source.text, problems),
    async check({ timeout = DEFAULT_MILLISECONDS, signal } = {}) {
      requireTimeout(timeout);
      return checkFile(source, { milliseconds: timeout }, { signal });
    },
  };
}
