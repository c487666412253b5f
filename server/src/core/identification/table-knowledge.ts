import { countOnes } from '../bits';
import { maxFalse, minTrue } from '../monotone-table';
import { pointAt, serialOf, type Bit, type Point } from '../point';
import { joinRow, precedes } from '../precedence';
import type { Form, Term } from '../term';
import { constantTable, tabulate, trueSerials, valueAt, WORD_ARITY, type TruthTable } from '../truth-table';
import { VALUE_OF_FORM, variablesWith, type Knowledge } from './knowledge';

const wordsOf = (cell: (line: number, across: number) => boolean): Int32Array =>
  Int32Array.from({ length: 32 }, (_, line) => tabulate(WORD_ARITY, (across) => cell(line, across)).words[0]);

/** The rows and the columns of P_5: within one word, the points above a point and those below it. */
const ABOVE = wordsOf(precedes);
const BELOW = wordsOf((j, i) => precedes(i, j));

/** Knowledge as the paper's hypothesis function: a truth vector that is filled in, and read in constant time. */
export class TableKnowledge implements Knowledge {
  readonly knownTrue: TruthTable;
  readonly unknown: TruthTable;

  constructor(readonly arity: number) {
    this.knownTrue = constantTable(arity, 0);
    this.unknown = constantTable(arity, 1);
  }

  valueAt(point: Point): Bit | undefined {
    return this.valueAtSerial(serialOf(point));
  }

  valueAtSerial(serial: number): Bit | undefined {
    return valueAt(this.unknown, serial) ? undefined : valueAt(this.knownTrue, serial);
  }

  learn(point: Point, value: Bit): void {
    this.learnSerial(serialOf(point), value);
  }

  learnSerial(serial: number, value: Bit): void {
    const { words } = this.unknown;
    const block = serial >>> WORD_ARITY;
    if (value) {
      joinRow(this.knownTrue, serial);
      for (let at = block; at < words.length; at = (at + 1) | block) words[at] &= ~ABOVE[serial & 31];
    } else {
      for (let at = block; at >= 0; at = blockBefore(at, block)) words[at] &= ~BELOW[serial & 31];
    }
  }

  terms(form: Form): Term[] {
    const { arity, knownTrue, unknown } = this;
    const border =
      form === 'implicants'
        ? minTrue(knownTrue)
        : maxFalse({ arity, words: knownTrue.words.map((word, at) => word | unknown.words[at]) });
    return Array.from(trueSerials(border), (serial) =>
      variablesWith(VALUE_OF_FORM[form], pointAt(serial, arity)),
    );
  }

  /** How many unknown points the answer 1 at this one would settle. */
  unknownAbove(serial: number): number {
    const { words } = this.unknown;
    const block = serial >>> WORD_ARITY;
    let count = 0;
    for (let at = block; at < words.length; at = (at + 1) | block) {
      count += countOnes(words[at] & ABOVE[serial & 31]);
    }
    return count;
  }

  /** How many unknown points the answer 0 at this one would settle. */
  unknownBelow(serial: number): number {
    const { words } = this.unknown;
    const block = serial >>> WORD_ARITY;
    let count = 0;
    for (let at = block; at >= 0; at = blockBefore(at, block)) {
      count += countOnes(words[at] & BELOW[serial & 31]);
    }
    return count;
  }

  copyFrom({ knownTrue, unknown }: TableKnowledge): this {
    for (let at = 0; at < unknown.words.length; at++) {
      this.knownTrue.words[at] = knownTrue.words[at];
      this.unknown.words[at] = unknown.words[at];
    }
    return this;
  }
}

/** Walks down the words that precede `block`, and ends at -1. */
function blockBefore(at: number, block: number): number {
  return at === 0 ? -1 : (at - 1) & block;
}
