const WORD = /[\p{L}\p{N}_]+/gu;
/** The unquoted name of the first definition in a text. */
const DEFINED_NAME = /^[\p{L}_][\p{L}\p{N}_]*(?=\(|\s*=)/mu;

/** `f_2` and `f2` are one name. */
const keyOf = (word: string): string => word.normalize('NFKC').replaceAll('_', '');

/** Renames a definition if `file` has its name already, as a definition or as a variable that it would capture. */
export function withFreshName(definition: string, file: string): string {
  const taken = new Set(Array.from(file.matchAll(WORD), ([word]) => keyOf(word)));
  return definition.replace(DEFINED_NAME, (name) => {
    let fresh = name;
    for (let copy = 2; taken.has(keyOf(fresh)); copy++) fresh = `${name}_${copy}`;
    return fresh;
  });
}
