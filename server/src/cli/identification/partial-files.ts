// The files of --from and --save.
import { constants } from 'node:fs';
import { access } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { Budget } from '../../core/budget';
import type { Definition } from '../../core/formula';
import { bitsOf } from '../../core/point';
import { Refusal } from '../../core/refusal';
import { givenAnswers } from '../../facts/given-answers';
import { isIdentified } from '../../jobs/identification/definitions';
import type { OracleRun } from '../../jobs/identification/oracle';
import { disk } from '../../platform/node/disk';
import { decode } from '../../text/encoding';
import { functionIn, readInput } from '../input';

export async function startIn(file: string, name: string | undefined): Promise<Definition> {
  return (await functionIn(await readInput([file], {}), name)).definition;
}

export function givenBy(start: Definition, variables: readonly string[]): OracleRun['given'] {
  return givenAnswers(start, variables, Budget.untilStopped()).map(({ point, value }) => ({
    point: bitsOf(point),
    value,
  }));
}

/** Before any answer has been paid for. Only a file that --save wrote is replaced. */
export async function requireSavable(path: string): Promise<void> {
  const bytes = await disk.read(path);
  if (bytes?.length && !isIdentified(decode(bytes).text))
    throw new Refusal(`${path} was not written by --save, so it is left as it is. Choose another file.`);
  await access(dirname(resolve(path)), constants.W_OK).catch(() => {
    throw new Refusal(`Cannot write ${path}: its folder is missing, or may not be written.`);
  });
}
