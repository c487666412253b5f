import { Damage, Findings } from './damage';
import { readHypergraph } from './hypergraph';
import { readOpenPsa } from './open-psa';
import type { Reader } from './reader';
import type { Reading } from './reading';

const FORMATS = {
  dat: { extensions: ['dat', 'hg'], read: readHypergraph },
  'open-psa': { extensions: ['xml', 'opsa'], read: readOpenPsa },
} satisfies Record<string, { extensions: string[]; read: Reader }>;

export type ForeignFormat = keyof typeof FORMATS;

export const FOREIGN_FORMATS = Object.keys(FORMATS) as readonly ForeignFormat[];

/** The extension may have its dot, and any letter case. */
export function formatOfExtension(extension: string): ForeignFormat | undefined {
  const bare = extension.replace(/^\./, '').toLowerCase();
  return FOREIGN_FORMATS.find((format) => FORMATS[format].extensions.includes(bare));
}

export function readForeign(text: string, format: ForeignFormat): Reading {
  const findings = new Findings();
  const { problems } = findings;
  try {
    const contents = FORMATS[format].read(text, findings);
    return { ...contents, problems: problems.sort((a, b) => a.start - b.start) };
  } catch (error) {
    if (!(error instanceof Damage)) throw error;
    return { definitions: [], problems: [...problems, error.problem].sort((a, b) => a.start - b.start) };
  }
}
