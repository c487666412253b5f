import { Command, Option } from 'commander';
import { startExport, withConverter } from '../../jobs/conversion/conversion';
import { EXPORT_FORMATS, type ExportFormat } from '../../protocol';
import { formatOf, heedProblems, readText, withInputOptions, type InputOptions } from '../input';
import { write } from '../output';

interface ConvertOptions extends InputOptions {
  readonly to: ExportFormat;
  readonly ascii?: boolean;
}

function convert(file: string, options: ConvertOptions): Promise<void> {
  return withConverter(async (converter) => {
    const text = await readText(file);
    heedProblems(file, text, await converter.run('read', { text, format: formatOf(file, options) }));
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

export const convertCommand = withInputOptions(new Command('convert'))
  .description('write a function in another format; to mbf, all the functions of a file')
  .argument('<file>', 'a file in any format that is read, or - for standard input')
  .addOption(
    new Option('--to <format>', 'the format to write')
      .choices(Object.keys(EXPORT_FORMATS))
      .makeOptionMandatory(),
  )
  .option('--ascii', 'write the operators of .mbf as !, & and |')
  .action(convert);
