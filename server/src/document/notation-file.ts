import { FORMAT_CATALOG } from '../formats/catalog';
import { describeUnread, recognize } from '../formats/recognize';
import { EMPTY_PROGRAM, type Program } from '../notation/program';
import { readProgram } from '../notation/read';
import { renewed } from '../notation/renewal';
import { errorAt, isError, type Problem } from '../text/problem';
import { isLoose, pastedTables } from './pasted-tables';

export interface NotationFile extends Program {
  /** It has errors, or a table that can be nothing else. */
  readonly mayBeForeign: boolean;
  /** For each statement, whether it may be a row of a table. */
  readonly looseness: readonly boolean[];
}

/** Where at least this share of the statements have errors, a text may be in another format altogether. */
const FOREIGN_SHARE = 1 / 4;

/** One error in place of all, for a text that is not in the format that it was read as. */
export function wrongFormat(text: string, format: string): Problem | undefined {
  const found = recognize(text);
  const advice =
    found && found !== format && found !== 'csv' && found !== 'dat'
      ? `This file is in another format: ${FORMAT_CATALOG[found].title}. Import it as that, or give --input-format ${found}.`
      : undefined;
  const message = found === format ? undefined : (describeUnread(text) ?? advice);
  return message === undefined ? undefined : errorAt({ start: 0, end: 1 }, 'unsupported', message);
}

/** Reads a text in the notation. Whatever is plainly in another format gets one problem, and not one a line. */
export function readNotationFile(text: string, previous?: NotationFile): NotationFile {
  const program = readProgram(text, previous);
  const errorCount = program.problems.filter(isError).length;
  const isMostlyWrong =
    errorCount > 0 &&
    program.statements.length > 0 &&
    errorCount >= program.statements.length * FOREIGN_SHARE;
  const whole = isMostlyWrong ? wrongFormat(text, 'mbf') : undefined;
  if (whole) return { ...EMPTY_PROGRAM, text, problems: [whole], mayBeForeign: true, looseness: [] };

  const looseness = renewed(previous?.looseness ?? [], program.renewal, (index) =>
    isLoose(program.statements[index]),
  );
  const tables = pastedTables(program, looseness);
  const isInTable = ({ start }: Problem): boolean =>
    tables.some((table) => table.start <= start && start < table.end);
  return {
    ...program,
    looseness,
    problems: [
      ...program.problems.filter((problem) => !isInTable(problem)),
      ...tables.map(({ problem }) => problem),
    ],
    mayBeForeign: errorCount > 0 || tables.some(({ isPlain }) => isPlain),
  };
}
