import { Mistake } from '../text/mistake';
import type { ForeignFormat } from './catalog';
import { readTable } from './csv/read';
import { readDimacs } from './dimacs';
import { readEdgeList } from './hypergraph/dat';
import { readHgr } from './hypergraph/hgr';
import { readBnet } from './networks/bnet';
import { readBooleanNet } from './networks/booleannet';
import { readOpenPsa } from './open-psa';
import { readPla } from './pla/read';
import { ProblemLog } from './problem-log';
import type { Reader } from './reader';
import type { Reading } from './reading';

const READERS: Readonly<Record<ForeignFormat, Reader>> = {
  'open-psa': readOpenPsa,
  dat: readEdgeList,
  hgr: readHgr,
  bnet: readBnet,
  booleannet: readBooleanNet,
  pla: readPla,
  dimacs: readDimacs,
  csv: readTable,
};

export function readForeign(text: string, format: ForeignFormat): Reading {
  const log = new ProblemLog();
  const { problems } = log;
  try {
    const contents = READERS[format](text, log);
    return { ...contents, problems: problems.sort((a, b) => a.start - b.start) };
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    return { definitions: [], problems: [...problems, error.problem].sort((a, b) => a.start - b.start) };
  }
}
