import { createReadStream, readFileSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { Option, type Command } from 'commander';
import type { Definition } from '../core/formula';
import { FILE_TOO_LARGE, MAX_FILE_BYTES } from '../core/limits';
import { Refusal } from '../core/refusal';
import type { Measured } from '../document/measures';
import type { Source, SourceFormat, SourceText } from '../document/source';
import { FOREIGN_FORMATS, formatOfExtension, ONLY_OPEN_PSA_JOINS } from '../formats/catalog';
import { decode } from '../text/encoding';
import { joinFiles } from '../text/joined-files';
import { errorAt, isError, type Problem } from '../text/problem';
import { BadInput } from './failure';
import { problemLines } from './problems';

export interface InputOptions {
  readonly name?: string;
  readonly inputFormat?: SourceFormat;
  readonly ccf?: boolean;
}

/** What a command reads: one file, or the files of an Open-PSA model. */
export interface Input extends SourceText {
  readonly files: readonly string[];
}

export class FileTooLarge extends BadInput {
  static readonly problem = errorAt({ start: 0, end: 0 }, 'limit', FILE_TOO_LARGE);

  constructor(file: string) {
    super(problemLines({ files: [file], text: '' }, [FileTooLarge.problem])[0]);
  }
}

export function inputFormatOption(): Option {
  return new Option('--input-format <format>', 'read FILE as this, whatever its extension').choices([
    'mbf',
    ...FOREIGN_FORMATS,
  ]);
}

export function withInputOptions(command: Command): Command {
  return command.option('--name <name>', 'the definition to take').addOption(inputFormatOption());
}

/** For a command that takes a fault tree whole. */
export function withModelInput(command: Command): Command {
  return withInputOptions(command)
    .argument(
      '<file...>',
      'a file in any format that is read, - for standard input, or the files of an Open-PSA model',
    )
    .option('--ccf', "expand Open-PSA's common-cause groups into events");
}

/** Undefined where the extension says nothing. */
export function formatOf(file: string, { inputFormat }: InputOptions): SourceFormat | undefined {
  const extension = extname(file).toLowerCase();
  return inputFormat ?? (extension === '.mbf' ? 'mbf' : formatOfExtension(extension));
}

/** Reading stops past the limit, so a device or a pipe without end does no harm. */
async function readStream(stream: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    chunks.push(chunk);
    if ((size += chunk.length) > MAX_FILE_BYTES) break;
  }
  return Buffer.concat(chunks);
}

function readPath(path: string): Buffer | Promise<Buffer> {
  const stats = statSync(path);
  // A stream takes milliseconds to set up. Files such as those of /proc claim to be empty, and may have no end.
  if (stats.isFile() && stats.size > 0 && stats.size <= MAX_FILE_BYTES) return readFileSync(path);
  return readStream(createReadStream(path, { highWaterMark: 1 << 20 }));
}

/** `-` is standard input. */
export async function readBytes(file: string): Promise<Uint8Array> {
  let bytes: Buffer;
  try {
    bytes = await (file === '-' ? readStream(process.stdin) : readPath(file));
  } catch (error) {
    const { errno = 0, message } = error as NodeJS.ErrnoException;
    throw new Refusal(`Cannot read ${file}: ${getSystemErrorMap().get(errno)?.[1] ?? message}.`);
  }
  if (bytes.length > MAX_FILE_BYTES) throw new FileTooLarge(file);
  return bytes;
}

export async function readText(file: string): Promise<string> {
  return decode(await readBytes(file)).text;
}

export async function readInput(files: readonly string[], options: InputOptions): Promise<Input> {
  const formats = files.map((file) => formatOf(file, options));
  const isModel = files.length > 1;
  if (isModel && formats.some((format) => format && format !== 'open-psa'))
    throw new Refusal(ONLY_OPEN_PSA_JOINS);
  const texts: string[] = [];
  for (const file of files) texts.push(await readText(file));
  return { ...joinFiles(texts), files, format: isModel ? 'open-psa' : formats[0], ccf: options.ccf };
}

/** Errors end the command, and warnings are printed. */
export function heedProblems(input: Input, problems: readonly Problem[]): void {
  const report = problemLines(input, problems).join('\n');
  if (problems.some(isError)) throw new BadInput(report);
  if (report) process.stderr.write(`${report}\n`);
}

export function answerOf<T>(input: Input, measured: Measured<T>): T {
  if ('answer' in measured) return measured.answer;
  throw new BadInput(problemLines(input, measured.problems).join('\n'));
}

export async function functionIn(
  input: Input,
  name?: string,
): Promise<{ reading: Source; definition: Definition }> {
  const { loadSource } = await import('../document/load-source');
  const { pickDefinition } = await import('../document/pick-definition');
  const reading = await loadSource(input);
  heedProblems(input, reading.problems);
  return { reading, definition: pickDefinition(reading, name) };
}
