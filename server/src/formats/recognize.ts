// Tells a format by its content, for a file whose name does not.
import { attempt } from '../text/mistake';
import type { ForeignFormat } from './catalog';
import { markdownTables, mayHoldValues, sheetsOf } from './csv/sheets';
import { FIRST_LINE_HEADER } from './networks/bnet';
import { linesOf } from './scanning';

const SAMPLE_CHARACTERS = 1 << 16;

/** A function, since the last pattern is slow to make and most files are never recognized. */
const signatures = (): (readonly [ForeignFormat, RegExp])[] => [
  ['open-psa', /<(?:\w+:)?(?:opsa-mef|open-psa)[\s>]/],
  ['galileo', /^[ \t]*toplevel[ \t]+(?:"[^"\r\n]+"|[^\s";]+)[ \t]*;/m],
  ['dimacs', /^p[ \t]+cnf[ \t]+\d/m],
  ['hgr', /^p[ \t]+(?:hs|htd)[ \t]+\d/m],
  ['pla', /^[ \t]*\.(?:i|mv)[ \t]+\d/m],
  ['booleannet', /^[ \t]*(?:\d+[ \t]*:[ \t]*)?[\p{L}\p{N}_][\p{L}\p{N}_.+-]*[ \t]*\*[ \t]*=(?!=)/mu],
];

const AS_BNET = 'Export the network as .bnet, which AEON, GINsim and bioLQM can write.';

/** What each is, and the way out. */
const UNREAD: readonly (readonly [RegExp, string])[] = [
  [/^PK\cC\cD/, 'a workbook or another zip archive. Save a sheet as CSV, or unpack the archive.'],
  [/^ÐÏ\cQà/, 'an old Excel workbook. Save the sheet as CSV.'],
  [/^%PDF-/, 'a PDF. Copy its formula or its table into a .mbf file.'],
  // eslint-disable-next-line no-control-regex -- these are the bytes that such files start with
  [/^(?:\x1f‹|BZh\d|ý7zXZ)/, 'a compressed file. Unpack it first.'],
  [/<(?:\w+:)?sbml[\s>]/, `an SBML model. ${AS_BNET}`],
  [/<gxl[\s>]/, `a GINsim model. ${AS_BNET}`],
  [/<project\s[^>]*source=/, 'a Logisim circuit. Export its table from Combinational Analysis.'],
  [/^\$\w+[ \t]*:|^\w+[ \t]+-(?:\|\??|\?\??|>\?)[ \t]+\w+[ \t]*\r?$/m, `an AEON model. ${AS_BNET}`],
  [
    /^\.(?:names|inputs|latch)\b/m,
    'a BLIF circuit. Have ABC write it as a PLA: read_blif, collapse, write_pla.',
  ],
  [/^a[ai]g(?: \d+){5}/, 'an AIGER circuit. Have ABC write it as a PLA: read_aiger, collapse, write_pla.'],
  [
    /^[ \t]*(?:import [\w.]+|from [\w.]+ import |def \w+\(.*\).*:)/m,
    'a Python program. Print its formula, and paste that into a .mbf file.',
  ],
  [
    /^[ \t]*module[ \t]+\w+[^]*\bendmodule\b/m,
    'a Verilog module. Paste its assign statements into a .mbf file.',
  ],
  [
    /^\s*\[?\s*\{\s*"[^"]+"\s*:/,
    'JSON. Write its function as a formula in a .mbf file, or as a table in CSV.',
  ],
  [/\0[^]*\0/, 'a binary file. Save it as text: a table as CSV.'],
];

/** One sentence for a text in a format that is not read, and one for the way out. */
export function describeUnread(text: string): string | undefined {
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const [, description] = UNREAD.find(([pattern]) => pattern.test(sample)) ?? [];
  return description && `This format is not read: it is ${description}`;
}

function isTable(sample: string): boolean {
  const rows = attempt([], () => sheetsOf(sample)[0]) ?? [];
  const valueRows = rows.filter(({ cells }) => mayHoldValues(cells));
  const wideRows = rows.filter(({ cells }) => cells.length >= (valueRows.at(-1)?.cells.length ?? 0));
  const hasFormulas = /^\S+ = /m.test(sample) && markdownTables(sample).length === 0;
  return valueRows.length >= 2 && valueRows.length * 2 > wideRows.length && !hasFormulas;
}

/** The format that a text is plainly in, if it is one of those that are read. */
export function recognize(text: string): ForeignFormat | undefined {
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const [signed] = signatures().find(([, pattern]) => pattern.test(sample)) ?? [];
  if (signed) return signed;
  const lines = Array.from(linesOf(sample), (line) => line.text).filter(
    (line) => !/^(?:#|%|\/\/)/.test(line),
  );
  if (lines.length === 0) return undefined;
  if (FIRST_LINE_HEADER.test(lines[0])) return 'bnet';
  const isNumbers = lines.every((line) => /^[\d\s,;]+$/.test(line));
  const areBits = lines.every((line) => !/[2-9]/.test(line));
  if (
    isNumbers &&
    !areBits &&
    lines.length > 1 &&
    !lines.every((line) => /^\d+(?:[\s,;]+[01]){2,}$/.test(line))
  )
    return 'dat';
  if (isTable(sample)) return 'csv';
  const areRules = lines.every((line) => /^[\p{L}_][\p{L}\p{N}_.]*\s*,[^=]+$/u.test(line));
  return areRules && lines.some((line) => /[&|!]/.test(line)) ? 'bnet' : undefined;
}
