import type { Fix } from '../../text/problem';

const VALUE = String.raw`(?=\s*=\s*(?:\d*\.\d+(?:e[-+]?\d+)?|\d+e[-+]?\d+|[\d.,]+\s*%|exponential\(.*\))\s*;?$)`;
const AS_CALL = new RegExp(String.raw`^(?:p|pr|prob|probability)\s*\(([^()]+)\)${VALUE}`, 'i');
const AS_DEFINITION = new RegExp(String.raw`^([^\s()=]+|"[^"]+")${VALUE}`, 'i');

/** `P(pump) = 0.01` and `pump = 1%`, which are no formulas. */
export function probabilityFixes(statement: string): Fix[] {
  const found = AS_CALL.exec(statement) ?? AS_DEFINITION.exec(statement);
  if (!found) return [];
  const edit = { start: 0, end: found[0].length, text: `probability ${found[1].trim()}` };
  return [{ title: 'Read as a probability', edits: [edit] }];
}
