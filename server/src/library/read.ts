import { Refusal } from '../core/refusal';
import { readSourceText, type SourceText } from '../document/source';
import { FOREIGN_FORMATS, ONLY_OPEN_PSA_JOINS } from '../formats/catalog';
import { decode } from '../text/encoding';
import { joinFiles } from '../text/joined-files';
import type { FunctionFile, ReadOptions } from './api';
import { requireOneOf, requireTimeout, shown } from './arguments';
import { booleanFunction } from './boolean-function';
import { diagnosticsOf } from './diagnostics';
import { checkFile, DEFAULT_MILLISECONDS } from './reports';

export function textOf(content: unknown, caller = 'read'): string {
  if (typeof content === 'string') return content.replace(/^\ufeff/, '');
  if (content instanceof Uint8Array) return decode(content).text;
  throw new Refusal(`${caller} takes a text or the bytes of a file, not ${shown(content)}.`);
}

function sourceOf(content: unknown, { format, ccf }: ReadOptions): SourceText {
  requireOneOf('format', format, ['mbf', ...FOREIGN_FORMATS]);
  if (!Array.isArray(content) || content.length === 0) return { text: textOf(content), format, ccf };
  if (format !== undefined && format !== 'open-psa') throw new Refusal(ONLY_OPEN_PSA_JOINS);
  return { ...joinFiles(content.map((file) => textOf(file))), format: 'open-psa', ccf };
}

/**
 * Reads a text, a file's bytes in any usual encoding, or a list of the files of one Open-PSA model.
 * Mistakes in it are diagnostics, and never thrown.
 */
export function read(
  content: string | Uint8Array | readonly (string | Uint8Array)[],
  options: ReadOptions = {},
): FunctionFile {
  const source = sourceOf(content, options);
  const reading = readSourceText(source);
  return {
    functions: reading.definitions.map((_, index) => booleanFunction(reading, source, index)),
    diagnostics: diagnosticsOf(source, reading.problems),
    async check({ timeout = DEFAULT_MILLISECONDS, signal } = {}) {
      requireTimeout(timeout);
      return checkFile(source, { milliseconds: timeout }, { signal });
    },
  };
}
