import type { Fix } from '../../text/problem';

const VALUE = String.raw`(?=\s*=\s*(?:\d*\.\d+(?:e[-+]?\d+)?|\d+e[-+]?\d+|[\d.,]+\s*%|exponential\(.*\))\s*;?$)`;
const AS_CALL = new RegExp(String.raw`^(?:p|pr|prob|probability)\s*\(([^()]+)\)${VALUE}`, 'i');
const AS_DEFINITION = new RegExp(String.raw`^([^\s()=]+|"[^"]+")${VALUE}`, 'i');

const WITHOUT_SIGN = /^(?:probability\s[^=]*?[^\s,=]|mission\s+time)(?=\s*:?\s+(?:[\d.][^\s=]*|\w+\(.*\))$)/i;

/** `P(pump) = 0.01`, `pump = 1%` and `probability pump 0.01`, which are no formulas. */
export function probabilityFixes(statement: string): Fix[] {
  const unsigned = WITHOUT_SIGN.exec(statement)?.[0].length;
  if (unsigned !== undefined) {
    const end = statement[unsigned] === ':' ? unsigned + 1 : unsigned;
    return [{ title: 'Add the missing =', edits: [{ start: unsigned, end, text: ' =' }] }];
  }
  const found = AS_CALL.exec(statement) ?? AS_DEFINITION.exec(statement);
  if (!found) return [];
  const edit = { start: 0, end: found[0].length, text: `probability ${found[1].trim()}` };
  return [{ title: 'Read as a probability', edits: [edit] }];
}
