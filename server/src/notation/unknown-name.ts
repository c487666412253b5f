import { distance } from 'fastest-levenshtein';
import { errorAt, replacement, type Fix, type Problem } from '../text/problem';
import { listed, shortened } from '../text/wording';
import type { Declared } from './declared';
import type { Token } from './lexer';
import { printName } from './names';
import type { HelpableProblem } from './program';

export function nearestName(name: string, candidates: readonly string[]): string | undefined {
  let nearest: string | undefined;
  let least = Math.max(2, Math.floor(name.length / 2) + 1);
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) >= least) continue;
    const apart = distance(name.toLowerCase(), candidate.toLowerCase());
    if (apart < least) [nearest, least] = [candidate, apart];
  }
  return nearest;
}

/** Its help looks for the nearest name, among the declared ones and all definitions but `owner`. */
export function unknownName(
  word: Token,
  declared: Declared | undefined,
  owner: string | undefined,
): HelpableProblem {
  const name = shortened(word.text);
  const advising = (advice: string, fixes: Fix[] = []): Problem =>
    errorAt(
      word,
      'unknown-name',
      `“${name}” is neither a declared variable nor a definition. ${advice}`,
      fixes,
    );
  const helped = (names: readonly string[]): Problem => {
    const variables = declared?.ordered ?? [];
    const nearest = nearestName(name, [...variables, ...names.filter((other) => other !== owner)]);
    if (nearest === undefined) return advising(`The variables here are: ${listed(variables) || 'none'}.`);
    const fix = { title: `Change to ${printName(nearest)}`, edits: [replacement(word, printName(nearest))] };
    return advising(`Did you mean “${shortened(nearest)}”?`, [fix]);
  };
  return { ...advising('Check its spelling.'), helped };
}
