// Two-level logic in the input format of Espresso, as its manual page espresso(5) gives it.
import { Budget, withinBudget } from '../../core/budget';
import { cubesOf, pointIn } from '../../core/cubes';
import { meetingPair } from '../../core/engines/lists/cube-index';
import { and, not, operandsOf, or, type Formula } from '../../core/formula';
import { partial, type PointSets } from '../../core/partial';
import { bitsOf, type Point } from '../../core/point';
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

/** The points that the rows give for one output. As in Espresso, a don't-care wins over a value. */
function outputSets(
  index: number,
  header: Header,
  rows: readonly CubeRow[],
  budget: Budget,
): Partial<PointSets> {
  const { inputs: variables, type } = header;
  const output = header.outputs[index];
  const name = quoted(output.text);
  const cover = (letter: string, symbol: string): Formula | undefined =>
    type.includes(letter)
      ? or(rows.flatMap(({ outputs, cube }) => (outputs[index] === symbol ? cube : [])))
      : undefined;
  const [on, off, free] = [cover('f', '1'), cover('r', '0'), cover('d', '-')];
  const open = free && operandsOf(free).length > 0 ? free : undefined;
  if (!on || !off) return { true: on, false: off, open };

  const [ones = [], zeros = []] = [cubesOf(on, variables), cubesOf(off, variables)];
  const pointOf = (body: Formula): Point | undefined => {
    const message = `It takes too long to see if ${name} has don't-cares. If it has none, use ".type f".`;
    const found = withinBudget(() => ({ point: solverFor({ variables, body }, budget).truePoint(budget) }));
    return (found ?? fail(output, 'limit', message)).point;
  };
  const clash = meetingPair(ones, zeros);
  if (clash) {
    const both = open ? pointOf(and([on, off, not(open)])) : pointIn(clash.flat(), variables.length, 0);
    if (both)
      fail(output, 'syntax', `The output ${name} is given as both 1 and 0 at ${shortened(bitsOf(both))}.`);
    return { true: on, open: or([open ?? or([]), not(or([on, off]))]) };
  }
  const share = [...ones, ...zeros].reduce((sum, cube) => sum + 2 ** -cube.length, 0);
  const hasGaps = open !== undefined || share < 0.999 || pointOf(not(or([on, off]))) !== undefined;
  return hasGaps ? { true: on, false: off, open } : { true: on };
}

/** `isComplement` if the rows give the complement of the output. */
function bodyOf(given: Partial<PointSets>, isComplement: boolean): Formula {
  const sets = isComplement ? { ...given, true: given.false, false: given.true } : given;
  if (sets.open || (sets.true && sets.false)) return partial(sets);
  return sets.true ?? not(sets.false ?? or([]));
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
    const body = attempt(log, () => bodyOf(outputSets(index, header, rows, budget), phases[index] === '0'));
    return body ? [{ definition: { name, variables, body }, span: { start, end } }] : [];
  });
  return { definitions };
}
