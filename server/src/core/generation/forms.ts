import { countOnes, highestOne } from '../bits';
import { minTrue } from '../monotone-table';
import type { Form, Term } from '../term';
import { dualTable, trueSerials, type TruthTable } from '../truth-table';

/** The terms of a monotone function's IDNF or ICNF, and the extreme point that goes with it. */
export interface TableForm {
  readonly count: number;
  /** The first ones, shortest first and then in variable order. */
  readonly terms: Term[];
  /** The serial number of LFMT for the IDNF, and of LLMF for the ICNF. One of the constants has none. */
  readonly extreme: number | undefined;
}

function termOf(serial: number, arity: number): Term {
  const term: number[] = [];
  for (let bits = serial; bits !== 0; bits ^= 1 << highestOne(bits)) term.push(arity - 1 - highestOne(bits));
  return term;
}

export function formOf(table: TruthTable, form: Form, limit = Infinity): TableForm {
  const { arity } = table;
  const top = (1 << arity) - 1;
  const serials = [...trueSerials(minTrue(form === 'implicants' ? table : dualTable(table)))];
  const first = serials.at(0);
  serials.sort((a, b) => countOnes(a) - countOnes(b) || b - a);
  return {
    count: serials.length,
    terms: serials.slice(0, limit).map((serial) => termOf(serial, arity)),
    extreme: form === 'implicants' || first === undefined ? first : top - first,
  };
}
