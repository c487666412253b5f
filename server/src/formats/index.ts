import type { ForeignFormat } from './catalog';
import { readTable } from './csv/read';
import { readDimacs } from './dimacs';
import { readGalileo } from './fault-trees/galileo';
import { readEdgeList } from './hypergraph/dat';
import { readHgr } from './hypergraph/hgr';
import { readBnet } from './networks/bnet';
import { readBooleanNet } from './networks/booleannet';
import { readOpenPsa } from './open-psa';
import { readPla } from './pla/read';
import { readWith } from './read-with';
import type { Reader, ReaderOptions } from './reader';
import type { Reading } from './reading';

const READERS: Readonly<Record<ForeignFormat, Reader>> = {
  'open-psa': readOpenPsa,
  galileo: readGalileo,
  dat: readEdgeList,
  hgr: readHgr,
  bnet: readBnet,
  booleannet: readBooleanNet,
  pla: readPla,
  dimacs: readDimacs,
  csv: readTable,
};

export function readForeign(text: string, format: ForeignFormat, options: ReaderOptions = {}): Reading {
  return readWith(READERS[format], text, options);
}
