import type { PointSet } from '../core/formula';
import type { Quantity } from '../core/quantity';
import type { Problem, Span } from '../text/problem';
import type { Declared } from './declared';
import type { Token } from './lexer';
import type { GateName } from './operators';

export type Operator = 'and' | 'xor' | 'or' | 'implies' | 'equivalent';

/** `x1..x8`. */
export interface Run extends Span {
  readonly kind: 'run';
  readonly names: readonly string[];
}

/** Operands joined by one operator. Chains are flat, so only brackets make a tree deep. */
export interface Chain extends Span {
  readonly kind: 'chain';
  readonly operator: Operator;
  readonly operands: readonly Expression[];
  /** What stands before each operand but the first: undefined where they are side by side. */
  readonly signs: readonly (Token | undefined)[];
}

export interface Numeral extends Span {
  readonly text: string;
}

/** The forms that refer to variables by position. */
export type Positional = Span &
  (
    | { readonly kind: 'vote'; readonly quota: bigint; readonly weights: readonly bigint[] }
    | {
        readonly kind: 'minT' | 'maxF' | 'minterms' | 'maxterms' | 'dontcares';
        readonly items: readonly Numeral[];
      }
    | { readonly kind: 'lut'; readonly digits: Numeral }
  );

export type Argument = Expression | Run;

export type Expression =
  | Chain
  | Positional
  | (Span &
      (
        | { readonly kind: 'name'; readonly word: Token }
        | { readonly kind: 'constant'; readonly value: boolean }
        /** Of a word that is a product, the signs before it bind to its first factor, and primes to its last. */
        | {
            readonly kind: 'not';
            readonly operand: Expression;
            readonly signs: number;
            readonly primes: number;
          }
        | { readonly kind: 'group' | 'dual'; readonly operand: Expression }
        /** `g(a)`: a call if g is a definition, and else a product. */
        | { readonly kind: 'application'; readonly word: Token; readonly items: readonly Argument[] }
        | { readonly kind: 'gate'; readonly gate: GateName; readonly items: readonly Argument[] }
        | { readonly kind: 'atleast'; readonly count: bigint; readonly items: readonly Argument[] }
        | {
            readonly kind: 'partial';
            readonly sets: readonly PointSet[];
            readonly items: readonly Expression[];
          }
        | { readonly kind: 'comparison'; readonly isEquality: boolean; readonly sides: readonly Expression[] }
      ));

/** Bits that stand together in a vector's text, maybe with separators between them. */
export interface BitRun extends Span {
  readonly form: 'binary' | 'hex' | 'word';
  /** The serial number of its first bit. */
  readonly first: number;
}

export interface Vector extends Span {
  readonly kind: 'vector';
  /** Of `0`, `1` and `DONT_CARE`. */
  readonly bits: string;
  readonly runs: readonly BitRun[];
}

export interface VariableList extends Span, Declared {
  readonly items: readonly (Token | Run)[];
  readonly names: ReadonlySet<string>;
  /** Those with a *not* before them, if there are any. */
  readonly inhibitors?: ReadonlySet<string>;
}

/** A statement about the whole file. Its quantity is missing after a mistake, and where a `?` stands for it. */
export type Directive =
  | {
      readonly kind: 'probability';
      readonly subjects: readonly (Token | Run)[];
      readonly quantity?: Quantity;
    }
  | { readonly kind: 'mission-time'; readonly quantity?: Quantity }
  | { readonly kind: 'allow' };

/** A statement cut out of its file. All offsets in it are its own, from 0, so that it can outlive edits around it. */
export interface ScannedStatement {
  readonly text: string;
  /** The rest of its last line, if that may be meant as code, as the delay in `assign #1 y = a` is. */
  readonly trailer: string;
  /** All of them, with a vector as one token. */
  readonly tokens: readonly Token[];
  /** The index of the first token after `=`, `assert` or `allow`. */
  readonly bodyIndex: number;
  readonly name?: Token;
  readonly variables?: VariableList;
  readonly vector?: Vector;
  readonly problems: readonly Problem[];
}

/** The same, parsed, and with keywords marked among its tokens. */
export interface Statement extends Span, Omit<ScannedStatement, 'vector'> {
  readonly kind: 'definition' | 'assertion' | 'directive';
  /** Missing after a syntax error. */
  readonly directive?: Directive;
  /** The words, such as `maj`, that are keywords unless a definition has that name. */
  readonly gateWords: readonly string[];
  /** Missing after a syntax error. */
  readonly body?: Expression | Vector;
  /** The runs among the body's arguments. */
  readonly runs: readonly Run[];
  /** The body's other reading, if a `v` stands between two operands. Only the names in scope can decide. */
  readonly withVAsOr?: { readonly body: Expression; readonly signs: readonly Token[] };
}

export function spanning(first: Span, last: Span): Span {
  return { start: first.start, end: last.end };
}

export function withoutBrackets(expression: Expression): Expression {
  let inner = expression;
  while (inner.kind === 'group') inner = inner.operand;
  return inner;
}
