import { cubesOf } from '../../core/cubes';
import type { PartialFormula, PointSet } from '../../core/formula';
import { pointSetsOf } from '../../core/partial';
import { solverFor } from '../../core/solver-for';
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

function inputsOf(term: Term, arity: number): string {
  let row = '';
  for (const literal of term) row = row.padEnd(variableOf(literal), '-') + (literal < 0 ? '0' : '1');
  return row.padEnd(arity, '-');
}

/** Rows with one symbol as their output. */
interface Block {
  readonly symbol: string;
  readonly count: bigint;
  readonly terms: Iterable<Term>;
}

const MARKS: Readonly<Record<PointSet, { letter: string; symbol: string }>> = {
  true: { letter: 'f', symbol: '1' },
  open: { letter: 'd', symbol: '-' },
  false: { letter: 'r', symbol: '0' },
};

/** Each set that it was given by, in the cubes that were written, or else in its primes. */
function partialBlocks({ sets, operands }: PartialFormula, { variables, budget }: FunctionToWrite): Block[] {
  return sets.map((set, at) => {
    // A table of true points may hold the open ones too.
    const body =
      operands[at].kind === 'table' ? pointSetsOf({ kind: 'partial', sets, operands })[set] : operands[at];
    const cubes = cubesOf(body, variables);
    const rows = cubes
      ? { count: BigInt(cubes.length), terms: cubes }
      : termsOf({ solver: solverFor({ variables, body }, budget), budget }, 'implicants');
    return { symbol: MARKS[set].symbol, ...rows };
  });
}

/** A row for each prime implicant of a whole function. */
export function writePla(subject: FunctionToWrite): Writing {
  const { body } = subject.definition;
  const blocks =
    body.kind === 'partial'
      ? partialBlocks(body, subject)
      : [{ symbol: '1', ...termsOf(subject, 'implicants') }];
  const count = blocks.reduce((sum, block) => sum + block.count, 0n);
  const type = Object.values(MARKS).flatMap(({ letter, symbol }) =>
    blocks.some((block) => block.symbol === symbol) ? letter : [],
  );
  const names = [subject.name, ...subject.variables];
  const words = asWords(names);
  const [output, ...inputs] = words;
  function* lines(): Generator<string> {
    yield* [`.i ${inputs.length}`, '.o 1', ['.ilb', ...inputs].join(' '), `.ob ${output}`];
    if (blocks.length > 1) yield `.type ${type.join('')}`;
    yield `.p ${count || 1n}`;
    // Espresso finds no function in a file without a row.
    if (count === 0n) yield `${'-'.repeat(inputs.length)} ${blocks.length > 1 ? '~' : '0'}`;
    for (const { symbol, terms } of blocks)
      for (const term of terms) yield `${inputsOf(term, inputs.length)} ${symbol}`;
    yield '.e';
  }
  const changed = words.filter((word, at) => word !== names[at]);
  const notice =
    changed.length > 0 ? `A name in a PLA is one word, so some were changed: ${listed(changed)}.` : undefined;
  return { size: count, lines: lines(), notice };
}
