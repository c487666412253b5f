import { MAX_FILE_BYTES } from '../../core/limits';
import { Refusal } from '../../core/refusal';
import { FOREIGN_FORMATS, FORMAT_CATALOG } from '../../formats/catalog';
import { startExport, withConverter } from '../../jobs/conversion/conversion';
import type { ConversionRequests } from '../../protocol';
import type { Handlers } from './handler';

export const conversionHandlers: Handlers<ConversionRequests> = {
  'mbf/importFormats': () => ({
    formats: FOREIGN_FORMATS.map((format) => ({ format, ...FORMAT_CATALOG[format] })),
    maxBytes: MAX_FILE_BYTES,
  }),

  'mbf/import': ({ base64, format: wanted, ccf }, { signal, notation }) => {
    const format = FOREIGN_FORMATS.find((known) => known === wanted);
    if (wanted !== undefined && !format)
      throw new Refusal(`The formats that are read are ${FOREIGN_FORMATS.join(', ')}.`);
    const order = { files: [base64].flat(), format, ccf, notation };
    return withConverter((converter) => converter.run('import', order, { signal }));
  },

  'mbf/dataColumns': ({ base64 }, { signal }) =>
    withConverter((converter) => converter.run('dataColumns', base64, { signal })),

  'mbf/fit': (params, { signal, notation }) =>
    withConverter((converter) => converter.run('fit', { ...params, notation }, { signal })),

  'mbf/export': ({ function: snapshot, format, path }, context) =>
    withConverter(async (converter) => {
      const order = { function: snapshot, format, notation: context.notation };
      const { chunks, notice } = await startExport(converter, order, context);
      await context.files.replace(path, chunks, context.signal);
      return { notice };
    }),

  'mbf/save': async ({ path, text }, { files, signal }) => {
    await files.replace(path, text, signal);
    return null;
  },

  'mbf/latex': ({ function: snapshot }, { signal, notation }) =>
    withConverter(async (converter) => {
      const order = { function: snapshot, format: 'latex', notation } as const;
      const { chunks } = await startExport(converter, order, { signal });
      let latex = '';
      for await (const chunk of chunks) latex += chunk;
      return latex.trimEnd();
    }),
};
