import { readPoset, type NamedPoset } from '../../formats/poset';
import { BadInput } from '../failure';
import { readText } from '../input';
import { problemLines } from '../problems';

export async function loadPoset(file: string): Promise<NamedPoset> {
  const text = await readText(file);
  const read = readPoset(text);
  if ('poset' in read) return read;
  throw new BadInput(problemLines({ files: [file], text }, [read])[0]);
}
