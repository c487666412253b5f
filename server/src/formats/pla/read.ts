// Two-level logic in the input format of Espresso, as its manual page espresso(5) gives it.
import { Budget, withinBudget } from '../../core/budget';
import { and, not, or, type Formula } from '../../core/formula';
import { bitsOf } from '../../core/point';
import { solverFor } from '../../core/solver-for';
import { attempt, fail } from '../../text/mistake';
import { warningAt } from '../../text/problem';
import { counted, shortened } from '../../text/wording';
import type { ProblemLog } from '../problem-log';
import type { Contents } from '../reader';
import { quoted, type Piece } from '../scanning';
import { readHeader, type Header } from './header';
import { splitLines } from './lines';
import { readRows, type CubeRow } from './rows';

/** For finding out, over all outputs, whether the true and the false rows split the cube between them. */
const CHECKING_MILLISECONDS = 5000;

const PARTIAL = 'Partial functions are not read.';

function outputBody(index: number, header: Header, rows: readonly CubeRow[], budget: Budget): Formula {
  const { inputs: variables, type } = header;
  const output = header.outputs[index];
  const name = quoted(output.text);
  const rowsWith = (symbol: string): CubeRow[] => rows.filter(({ outputs }) => outputs[index] === symbol);
  const dontCare = type.includes('d') && rowsWith('-').at(0);
  if (dontCare) fail(dontCare, 'unsupported', `The output ${name} has a don't-care in this row. ${PARTIAL}`);
  const cover = (symbol: string): Formula => or(rowsWith(symbol).map(({ cube }) => cube));
  if (!type.includes('r')) return cover('1');
  if (!type.includes('f')) return not(cover('0'));

  const [on, off] = [cover('1'), cover('0')];
  const pointOf = (body: Formula): string | undefined => {
    const { point } =
      withinBudget(() => ({ point: solverFor({ variables, body }, budget).truePoint(budget) })) ??
      fail(
        output,
        'limit',
        `It takes too long to see if ${name} has don't-cares. If it has none, use ".type f".`,
      );
    return point && shortened(bitsOf(point));
  };
  const both = pointOf(and([on, off]));
  if (both !== undefined) fail(output, 'syntax', `The output ${name} is given as both 1 and 0 at ${both}.`);
  const neither = pointOf(not(or([on, off])));
  if (neither === undefined) return on;
  fail(output, 'unsupported', `No row gives ${name} at ${neither}, so it has a don't-care there. ${PARTIAL}`);
}

/** For each output, 0 if the rows give its complement. */
function phasesOn(line: Piece | undefined, { outputs }: Header): string {
  const phases = line?.text.replace(/\D/g, '') ?? '1'.repeat(outputs.length);
  if (!line || phases.length === outputs.length) return phases;
  fail(
    line,
    'arity',
    `"#.phase" has ${counted(phases.length, 'digit')}, for ${counted(outputs.length, 'output')}.`,
  );
}

/** Each output is a function of all the inputs. */
export function readPla(text: string, log: ProblemLog): Contents {
  const { keywordLines, rowLines, phaseLine, isEnded } = splitLines(text);
  const header = readHeader(keywordLines, log);
  const rows = readRows(rowLines, header);
  const { inputs: variables, outputs, rowCount = rows.length } = header;
  if (rowCount !== rows.length) {
    const last = rows.at(-1) ?? outputs[0];
    const message = `".p" declares ${counted(rowCount, 'row')}, but the file has ${rows.length}.`;
    if (rows.length < rowCount && !isEnded) fail(last, 'syntax', `${message} Is it cut short?`);
    log.push(warningAt(last, 'syntax', message));
  }
  const phases = phasesOn(phaseLine, header);
  const budget = new Budget(CHECKING_MILLISECONDS);
  const definitions = outputs.flatMap(({ text: name, start, end }, index) => {
    const given = attempt(log, () => outputBody(index, header, rows, budget));
    const body = given && phases[index] === '0' ? not(given) : given;
    return body ? [{ definition: { name, variables, body }, span: { start, end } }] : [];
  });
  return { definitions };
}
