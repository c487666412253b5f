import { readNetwork } from './bnet';
import type { ForeignFormat } from './catalog';
import { readTable } from './csv/read';
import { Damage, Findings } from './damage';
import { readDimacs } from './dimacs';
import { readHypergraph } from './hypergraph';
import { readOpenPsa } from './open-psa';
import { readPla } from './pla/read';
import type { Reader } from './reader';
import type { Reading } from './reading';

const READERS: Readonly<Record<ForeignFormat, Reader>> = {
  'open-psa': readOpenPsa,
  dat: readHypergraph,
  bnet: readNetwork,
  pla: readPla,
  dimacs: readDimacs,
  csv: readTable,
};

export function readForeign(text: string, format: ForeignFormat): Reading {
  const findings = new Findings();
  const { problems } = findings;
  try {
    const contents = READERS[format](text, findings);
    return { ...contents, problems: problems.sort((a, b) => a.start - b.start) };
  } catch (error) {
    if (!(error instanceof Damage)) throw error;
    return { definitions: [], problems: [...problems, error.problem].sort((a, b) => a.start - b.start) };
  }
}
