import { variableOf, type Term } from '../../core/term';
import { listed } from '../../text/wording';
import { termsOf, type FunctionToWrite, type Writing } from '../writer';

/** A PLA has no quotes, so a space or a leading # becomes _, and more are added until the name is free. */
function asWords(names: readonly string[]): string[] {
  const taken = new Set(names);
  return names.map((name) => {
    let word = name.replace(/\s|^#/g, '_');
    if (word === name) return name;
    while (taken.has(word)) word += '_';
    taken.add(word);
    return word;
  });
}

function rowOf(term: Term, arity: number): string {
  let row = '';
  for (const literal of term) row = row.padEnd(variableOf(literal), '-') + (literal < 0 ? '0' : '1');
  return `${row.padEnd(arity, '-')} 1`;
}

/** A row for each prime implicant. */
export function writePla(subject: FunctionToWrite): Writing {
  const { count, terms } = termsOf(subject, 'implicants');
  const names = [subject.name, ...subject.variables];
  const words = asWords(names);
  const [output, ...inputs] = words;
  function* lines(): Generator<string> {
    yield* [
      `.i ${inputs.length}`,
      '.o 1',
      ['.ilb', ...inputs].join(' '),
      `.ob ${output}`,
      `.p ${count || 1n}`,
    ];
    // Espresso finds no function in a file without a row.
    if (count === 0n) yield `${'-'.repeat(inputs.length)} 0`;
    for (const term of terms) yield rowOf(term, inputs.length);
    yield '.e';
  }
  const changed = words.filter((word, at) => word !== names[at]);
  const notice =
    changed.length > 0 ? `A name in a PLA is one word, so some were changed: ${listed(changed)}.` : undefined;
  return { size: count, lines: lines(), notice };
}
