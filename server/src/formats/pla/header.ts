import { MAX_VARIABLES } from '../../core/limits';
import { defaultVariables } from '../../core/variables';
import { fail } from '../../text/mistake';
import { warningAt } from '../../text/problem';
import { counted, grouped } from '../../text/wording';
import { checkVariableCount, type ProblemLog } from '../problem-log';
import { quoted, tidy, wordsOf, type Piece } from '../scanning';

export interface Header {
  readonly inputs: readonly string[];
  /** Each one's name, at the place where the file gives it or else their number. */
  readonly outputs: readonly Piece[];
  /** Which sets the rows give: `f` the true points, `r` the false ones, and `d` the don't-cares. */
  readonly type: string;
  readonly rowCount?: number;
}

const READ = ['.i', '.o', '.mv', '.ilb', '.ob', '.type', '.p'];
/** They steer Espresso's minimization, or name the file, and leave the function as it is. */
const SKIPPED = ['.phase', '.pair', '.model', '.name'];
const MULTIPLE_VALUED = ['.kiss', '.label', '.symbolic', '.symbolic-output'];

function failAsMultipleValued(line: Piece): never {
  fail(line, 'unsupported', 'Multiple-valued and symbolic variables are not supported.');
}

function numberOn(line: Piece): number {
  const [keyword, ...values] = wordsOf(line).map(({ text }) => text);
  if (values.length === 1 && /^\d+$/.test(values[0])) return Number(values[0]);
  fail(line, 'syntax', `${keyword} takes one whole number.`);
}

function namesOn(line: Piece, count: number): Piece[] {
  const [keyword, ...words] = wordsOf(line);
  if (words.length !== count) {
    fail(line, 'arity', `${keyword.text} must give ${counted(count, 'name')}, but gives ${words.length}.`);
  }
  const seen = new Set<string>();
  return words.map((word) => {
    const name = tidy(word.text) || fail(word, 'syntax', `${quoted(word.text)} is no name.`);
    if (seen.has(name)) fail(word, 'duplicate-name', `${quoted(name)} stands twice in ${keyword.text}.`);
    seen.add(name);
    return { ...word, text: name };
  });
}

function sizesIn(lines: ReadonlyMap<string, Piece>): { arity: number; outputCount: number; line: Piece } {
  const [i, o, mv] = ['.i', '.o', '.mv'].map((keyword) => lines.get(keyword));
  if (i && o && !mv) return { arity: numberOn(i), outputCount: numberOn(o), line: o };
  if (!mv) fail(i ?? o ?? { start: 0, end: 0 }, 'syntax', 'A PLA starts with ".i INPUTS" and ".o OUTPUTS".');
  // `.mv 4 3 2` is the long way to say `.i 3` and `.o 2`.
  const [, all, arity, outputCount] = (/^\.mv\s+(\d+)\s+(\d+)\s+(\d+)\s*$/.exec(mv.text) ?? []).map(Number);
  return all === arity + 1 ? { arity, outputCount, line: mv } : failAsMultipleValued(mv);
}

/** `keywordLines` are those that start with a dot. */
export function readHeader(keywordLines: readonly Piece[], log: ProblemLog): Header {
  const lines = new Map<string, Piece>();
  for (const line of keywordLines) {
    const [keyword] = line.text.split(/\s/, 1);
    if (MULTIPLE_VALUED.includes(keyword)) failAsMultipleValued(line);
    if (lines.has(keyword)) fail(line, 'syntax', `${keyword} is given twice.`);
    if (READ.includes(keyword)) lines.set(keyword, line);
    else if (!SKIPPED.includes(keyword)) {
      log.push(
        warningAt(line, 'unsupported', `${quoted(keyword)} is no keyword of Espresso, and is not read.`),
      );
    }
  }
  const { arity, outputCount, line } = sizesIn(lines);
  checkVariableCount(arity, lines.get('.i') ?? line);
  if (outputCount < 1 || outputCount > MAX_VARIABLES) {
    fail(line, 'limit', `A PLA may have from 1 to ${grouped(MAX_VARIABLES)} outputs.`);
  }
  const [ilb, ob, type, p] = ['.ilb', '.ob', '.type', '.p'].map((keyword) => lines.get(keyword));
  const sets =
    type &&
    (/^\.type\s+(f|r|fd|fr|dr|fdr)\s*$/.exec(type.text) ??
      fail(type, 'syntax', 'The type is one of f, r, fd, fr, dr and fdr.'));
  const unnamed = (_: unknown, index: number): Piece => ({
    ...line,
    text: outputCount > 1 ? `f${index + 1}` : 'f',
  });
  return {
    inputs: ilb ? namesOn(ilb, arity).map(({ text }) => text) : defaultVariables(arity),
    outputs: ob ? namesOn(ob, outputCount) : Array.from({ length: outputCount }, unnamed),
    type: sets?.[1] ?? 'fd',
    rowCount: p && numberOn(p),
  };
}
