import { Refusal } from '../core/refusal';
import { isError } from '../text/problem';
import type { FitOptions, Fitted } from './api';
import { requireTimeout, shown } from './arguments';
import { diagnosticsOf, refusalFor } from './diagnostics';
import { textOf } from './read';
import { askWorker, DEFAULT_MILLISECONDS } from './reports';

/**
 * The monotone rule that contradicts the fewest rows of a table, as `mbf fit --json` gives it. `timeout`, 10 s by
 * default, is for the search for a short form. It rejects a table that has errors.
 */
export async function fit(table: string | Uint8Array, options: FitOptions = {}): Promise<Fitted> {
  const { outcome, ignore = [], timeout = DEFAULT_MILLISECONDS, signal } = options;
  const text = textOf(table, 'fit');
  requireTimeout(timeout);
  if (!Array.isArray(ignore)) throw new Refusal(`ignore is a list of names, not ${shown(ignore)}.`);
  for (const name of [outcome ?? '', ...(ignore as unknown[])])
    if (typeof name !== 'string') throw new Refusal(`A column is given by its name, not by ${shown(name)}.`);
  const { problems, rule } = await askWorker('fit', { text, outcome, ignore, milliseconds: timeout }, signal);
  if (!rule) throw refusalFor({ text }, problems.filter(isError));
  return { ...rule, diagnostics: diagnosticsOf({ text }, problems) };
}
