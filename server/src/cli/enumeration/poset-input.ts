import { readFileSync } from 'node:fs';
import { readPoset, type NamedPoset } from '../../formats/poset';
import { decode } from '../../text/encoding';
import { Lines } from '../../text/lines';
import { BadInput } from '../failure';

export const readText = (file: string): Promise<string> =>
  Promise.resolve(decode(readFileSync(file === '-' ? 0 : file)).text);

export async function loadPoset(file: string): Promise<NamedPoset> {
  const text = await readText(file);
  const read = readPoset(text);
  if ('poset' in read) return read;
  const { line, character } = new Lines(text).positionAt(read.start);
  throw new BadInput(`${file}:${line + 1}:${character + 1}: error: ${read.message} [${read.code}]`);
}
