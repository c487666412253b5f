import { Command, Option } from 'commander';
import { Refusal } from '../../core/refusal';
import { replaceFile } from '../../platform/node/replace-file';
import { decode, encode } from '../../text/encoding';
import { applyEdits, isError, movedProblem } from '../../text/problem';
import { EXIT_BAD_INPUT, reportFailure } from '../failure';
import { formatOf, readBytes } from '../input';
import { write } from '../output';
import { problemLines } from '../problems';

interface FmtOptions {
  readonly write?: boolean;
  readonly check?: boolean;
}

async function formatFile(file: string, options: FmtOptions): Promise<void> {
  const format = formatOf(file, {});
  const notNotation = new Refusal(`Only the .mbf notation is formatted. Use mbf convert for ${file}.`);
  if (format && format !== 'mbf') throw notNotation;
  if (options.write && file === '-')
    throw new Refusal('Standard input cannot be written. Leave out --write.');
  const [{ readSource }, { formatEdits }] = await Promise.all([
    import('../../document/source'),
    import('../../notation/format'),
  ]);
  const { text, encoding } = decode(await readBytes(file));
  const { program } = readSource(text, format);
  if (!program) throw notNotation;
  const edits = formatEdits(program);

  const { statements, placements } = program;
  const inSyntax = statements.flatMap(({ syntax }, index) =>
    syntax.problems.map((problem) => movedProblem(problem, placements[index].start)),
  );
  const problems = statements.length > 0 ? inSyntax : program.problems;
  for (const line of problemLines({ files: [file], text }, problems)) process.stderr.write(`${line}\n`);
  if (problems.some(isError) || (options.check && edits.length > 0)) process.exitCode ??= EXIT_BAD_INPUT;

  if (!options.check && !options.write) await write(applyEdits(text, edits));
  else if (edits.length === 0) return;
  else if (options.check) await write(`${file} is not formatted.\n`);
  else await replaceFile(file, encode(applyEdits(text, edits), encoding));
}

export const fmtCommand = new Command('fmt')
  .description('format .mbf files')
  .argument('<file...>', 'a .mbf file, or - for standard input')
  .addOption(
    new Option('--write', 'replace each file, keeping its encoding and line ends').conflicts('check'),
  )
  .option('--check', 'name the files that are not formatted, and end with status 1 if there are any')
  .action(async (files: string[], options: FmtOptions) => {
    for (const file of files) await formatFile(file, options).catch(reportFailure);
  });
