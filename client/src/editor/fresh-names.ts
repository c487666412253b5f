const NAME = String.raw`"(?:[^"\\\n]|\\.)*"|[\p{L}_][\p{L}\p{M}\p{N}_]*`;
const ANY_NAME = new RegExp(NAME, 'gu');
const DEFINED_NAME = new RegExp(String.raw`^(?:${NAME})(?=(?:\(.*\))?\s*=)`, 'gmu');

/** `f_2`, `f₂` and `"f2"` are one name. To take two names for one only costs a needless suffix. */
const keyOf = (name: string): string => name.normalize('NFKC').replace(/[_"]/g, '');

/**
 * Renames each of `definitions` whose name `file` has already, as a definition or as a variable that it would
 * capture. They must not use one another.
 */
export function withFreshNames(definitions: string, file: string): string {
  const taken = new Set(Array.from(file.matchAll(ANY_NAME), ([name]) => keyOf(name)));
  return definitions.replace(DEFINED_NAME, (name) => {
    let fresh = name;
    for (let copy = 2; taken.has(keyOf(fresh)); copy++) fresh = name.replace(/"?$/, `_${copy}$&`);
    return fresh;
  });
}
