import { createReadStream } from 'node:fs';
import { extname } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { Option, type Command } from 'commander';
import type { Definition } from '../core/formula';
import { FILE_TOO_LARGE, MAX_FILE_BYTES } from '../core/limits';
import { Refusal } from '../core/refusal';
import type { SourceFormat } from '../document/source';
import { FOREIGN_FORMATS, formatOfExtension } from '../formats/catalog';
import { decode } from '../text/encoding';
import { errorAt, isError, type Problem } from '../text/problem';
import { BadInput } from './failure';
import { problemLines } from './problems';

export interface InputOptions {
  readonly name?: string;
  readonly inputFormat?: SourceFormat;
}

export class FileTooLarge extends BadInput {
  static readonly problem = errorAt({ start: 0, end: 0 }, 'limit', FILE_TOO_LARGE);

  constructor(file: string) {
    super(problemLines(file, '', [FileTooLarge.problem])[0]);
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

/** Undefined where the extension says nothing. */
export function formatOf(file: string, { inputFormat }: InputOptions): SourceFormat | undefined {
  const extension = extname(file).toLowerCase();
  return inputFormat ?? (extension === '.mbf' ? 'mbf' : formatOfExtension(extension));
}

/** `-` is standard input. Reading stops at the limit, so a device or a pipe without end does no harm. */
export async function readBytes(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    const stream = file === '-' ? process.stdin : createReadStream(file, { highWaterMark: 1 << 20 });
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      chunks.push(chunk);
      if ((size += chunk.length) > MAX_FILE_BYTES) break;
    }
  } catch (error) {
    const { errno = 0, message } = error as NodeJS.ErrnoException;
    throw new Refusal(`Cannot read ${file}: ${getSystemErrorMap().get(errno)?.[1] ?? message}.`);
  }
  if (size > MAX_FILE_BYTES) throw new FileTooLarge(file);
  return Buffer.concat(chunks);
}

export async function readText(file: string): Promise<string> {
  return decode(await readBytes(file)).text;
}

/** Errors in reading end the command, and warnings are printed. */
export function heedProblems(file: string, text: string, problems: readonly Problem[]): void {
  const report = problemLines(file, text, problems).join('\n');
  if (problems.some(isError)) throw new BadInput(report);
  if (report) process.stderr.write(`${report}\n`);
}

export async function definitionIn(file: string, text: string, options: InputOptions): Promise<Definition> {
  const { pickDefinition, readSource } = await import('../document/source');
  const reading = readSource(text, formatOf(file, options));
  heedProblems(file, text, reading.problems);
  return pickDefinition(reading, options.name);
}
