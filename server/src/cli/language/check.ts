import { Command, Option } from 'commander';
import { reportFailure } from '../failure';
import { inputFormatOption } from '../input';
import { writeLines } from '../output';
import { problemLine } from '../problems';
import { diagnoseFile, timeoutOption, type DiagnoseFlags } from './diagnose';

export const checkCommand = new Command('check')
  .description('print the diagnostics of files')
  .argument('<file...>', 'a file in any format that is read, or - for standard input')
  .addOption(inputFormatOption())
  .addOption(timeoutOption())
  .addOption(new Option('--allow <code>', 'leave this diagnostic out').choices(['not-monotone']))
  .action(async (files: string[], options: DiagnoseFlags) => {
    for (const file of files) {
      // A file that cannot be read must not hide the others.
      const problems = await diagnoseFile(file, options).catch(reportFailure);
      await writeLines((problems ?? []).map((problem) => problemLine(file, problem)));
    }
  });
