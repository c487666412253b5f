import { Command, Option } from 'commander';
import { EXPORT_FORMATS, type ExportFormat } from '../../protocol';
import { formatOf, loadReading, withInputOptions, type InputOptions } from '../input';
import { writeLines, write } from '../output';

interface ConvertOptions extends InputOptions {
  readonly to: ExportFormat;
  readonly ascii?: boolean;
}

async function convert(file: string, options: ConvertOptions): Promise<void> {
  const { readingAsNotation, withPortableNames, writeFunction } = await import('../../analysis/conversion');
  const { pickDefinition } = await import('../../analysis/source');
  const { to, name, ascii } = options;
  const notation = ascii ? 'ascii' : 'unicode';
  const reading = withPortableNames(await loadReading(file, options), formatOf(file, options));
  if (to === 'mbf') {
    const root =
      name === undefined && reading.definitions.length > 0 ? undefined : pickDefinition(reading, name);
    await write(readingAsNotation(reading, notation, root));
    return;
  }
  const { lines, notice } = writeFunction(pickDefinition(reading, name), to, notation);
  if (notice) process.stderr.write(`mbf: ${notice}\n`);
  await writeLines(lines);
}

export const convertCommand = withInputOptions(new Command('convert'))
  .description('write a function in another format; to mbf, all the functions of a file')
  .argument('<FILE>', 'the file to read, or - for standard input')
  .addOption(
    new Option('--to <format>', 'the format to write')
      .choices(Object.keys(EXPORT_FORMATS))
      .makeOptionMandatory(),
  )
  .option('--ascii', 'write the operators of .mbf as !, & and |')
  .action(convert);
