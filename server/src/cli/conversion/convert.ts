import { Command, Option } from 'commander';
import { startExport, withConverter } from '../../jobs/conversion/conversion';
import { EXPORT_FORMATS, type ExportFormat } from '../../protocol';
import { heedProblems, readInput, withModelInput, type InputOptions } from '../input';
import { write } from '../output';

interface ConvertOptions extends InputOptions {
  readonly to: ExportFormat;
  readonly ascii?: boolean;
}

function convert(files: string[], options: ConvertOptions): Promise<void> {
  return withConverter(async (converter) => {
    const input = await readInput(files, options);
    heedProblems(input, await converter.run('read', input));
    const { name, to: format, ascii } = options;
    const { chunks, notice } = await startExport(converter, {
      name,
      format,
      notation: ascii ? 'ascii' : 'unicode',
    });
    if (notice) process.stderr.write(`mbf: ${notice}\n`);
    for await (const chunk of chunks) await write(chunk);
  });
}

export const convertCommand = withModelInput(new Command('convert'))
  .description('write a function in another format; to mbf, all the functions of a file')
  .addOption(
    new Option('--to <format>', 'the format to write')
      .choices(Object.keys(EXPORT_FORMATS))
      .makeOptionMandatory(),
  )
  .option('--ascii', 'write the operators of .mbf as !, & and |')
  .action(convert);
