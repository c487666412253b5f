// The formats that are read, apart from their readers, so that naming one loads none.

export const FORMAT_CATALOG = {
  'open-psa': { title: 'Open-PSA fault tree', extensions: ['xml', 'opsa'] },
  galileo: { title: 'Galileo fault tree', extensions: ['dft'] },
  dat: { title: 'Hypergraph', extensions: ['dat', 'hg'] },
  hgr: { title: 'PACE or hMETIS hypergraph', extensions: ['hgr'] },
  bnet: { title: 'Boolean network', extensions: ['bnet'] },
  booleannet: { title: 'BooleanNet rules', extensions: ['booleannet'] },
  pla: { title: 'Espresso PLA', extensions: ['pla'] },
  dimacs: { title: 'DIMACS CNF', extensions: ['cnf', 'dimacs'] },
  csv: { title: 'Truth table', extensions: ['csv', 'tsv'] },
};

export type ForeignFormat = keyof typeof FORMAT_CATALOG;

export const FOREIGN_FORMATS = Object.keys(FORMAT_CATALOG) as readonly ForeignFormat[];

/** The extension may have its dot, and any letter case. */
export function formatOfExtension(extension: string): ForeignFormat | undefined {
  const bare = extension.replace(/^\./, '').toLowerCase();
  return FOREIGN_FORMATS.find((format) => FORMAT_CATALOG[format].extensions.includes(bare));
}

export const ONLY_OPEN_PSA_JOINS = 'Several files are read as one only if all are Open-PSA.';
