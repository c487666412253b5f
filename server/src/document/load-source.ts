// For the command, which reads one file: the notation and all readers take longer to load than a short file to read.
import { MAX_FILE_BYTES } from '../core/limits';
import { readWith } from '../formats/read-with';
import type { Reader } from '../formats/reader';
import type { Source, SourceFormat, SourceText } from './source';

/** The formats whose files are often run by the hundred. */
const QUICK_READERS: Partial<Record<SourceFormat, () => Promise<Reader>>> = {
  'open-psa': async () => (await import('../formats/open-psa')).readOpenPsa,
  dat: async () => (await import('../formats/hypergraph/dat')).readEdgeList,
};

/** What `readSourceText` gives. */
export async function loadSource(source: SourceText): Promise<Source> {
  const { text, format } = source;
  const loadReader = format && text.length <= MAX_FILE_BYTES && QUICK_READERS[format];
  if (!loadReader) return (await import('./source')).readSourceText(source);
  const reading = { ...readWith(await loadReader(), text, source), format };
  return reading.definitions.length > 0 ? reading : (await import('./source')).orWrongFormat(reading, source);
}
