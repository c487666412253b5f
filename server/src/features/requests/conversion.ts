import { MAX_FILE_BYTES } from '../../core/limits';
import { Refusal } from '../../core/refusal';
import { FOREIGN_FORMATS, FORMAT_CATALOG } from '../../formats/catalog';
import { exportFunction, importFile } from '../../jobs/conversion/conversion';
import { replaceFile } from '../../jobs/replace-file';
import type { ConversionRequests } from '../../protocol';
import type { Handlers } from './handler';

export const conversionHandlers: Handlers<ConversionRequests> = {
  'mbf/importFormats': () => ({
    formats: FOREIGN_FORMATS.map((format) => ({ format, ...FORMAT_CATALOG[format] })),
    maxBytes: MAX_FILE_BYTES,
  }),

  'mbf/import': ({ base64, format: wanted }, { signal, notation }) => {
    const format = FOREIGN_FORMATS.find((known) => known === wanted);
    if (!format) throw new Refusal(`The formats that are read are ${FOREIGN_FORMATS.join(', ')}.`);
    return importFile({ base64, format, notation }, signal);
  },

  'mbf/export': ({ function: snapshot, format, path }, context) =>
    exportFunction(
      { function: snapshot, format, notation: context.notation },
      (chunks) => replaceFile(path, chunks, context.signal),
      context,
    ),

  'mbf/latex': async ({ function: snapshot }, { signal, notation }) => {
    let latex = '';
    const collect = async (chunks: AsyncIterable<string>): Promise<void> => {
      for await (const chunk of chunks) latex += chunk;
    };
    await exportFunction({ function: snapshot, format: 'latex', notation }, collect, { signal });
    return latex.trimEnd();
  },
};
