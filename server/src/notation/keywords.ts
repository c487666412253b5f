// Words and signs that are keywords only in some places. The lexer knows no places, so they are marked afterwards.
import { endsOperand, isDot, type Token } from './lexer';
import { BUILTINS, GATES, MINTERM_SIGNS, SERIAL_SIGNS, type Builtin } from './operators';
import type { Scanner } from './scanner';
import { startsVote } from './vote-parser';

const BUILTIN_OF = new Map<string, Builtin>([
  ...BUILTINS.map((builtin) => [builtin.toLowerCase(), builtin] as const),
  ...MINTERM_SIGNS.map((sign) => [sign.toLowerCase(), 'minterms'] as const),
]);
const GATE_OF = new Map(
  Object.entries(GATES).flatMap(([gate, names]) => names.map((name) => [name as string, gate] as const)),
);

export interface NamesInScope {
  readonly declared?: ReadonlySet<string>;
  /** Asked only about words that would otherwise be keywords. */
  readonly isDefined: (name: string) => boolean;
}

const isOperatorWord = ({ kind, text }: Token): boolean =>
  (kind === 'and' || kind === 'or' || kind === 'xor') && text.toLowerCase() === kind;

/** Whether `word` starts `And(a, b)`, and so does not go on from the line above. */
export function startsGateCall(scanner: Scanner, word: Token): boolean {
  let token = isOperatorWord(word) && scanner.tokenAfter(word.end);
  if (!token || token.kind !== 'open' || token.gap !== 'none') return false;
  const mayBeVote = scanner.tokenAfter(token.end).kind === 'number';
  for (let depth = 1; depth > 0 && token.kind !== 'end' && token.kind !== 'define';) {
    token = scanner.tokenAfter(token.end);
    if (token.kind === 'semicolon' && depth === 1) return !mayBeVote;
    if (token.kind === 'comma' && depth === 1) return true;
    depth += Number(token.kind === 'open') - Number(token.kind === 'close');
  }
  return false;
}

class KeywordMarker {
  readonly marked: Token[] = [];

  constructor(private readonly scope: NamesInScope) {}

  mark(tokens: readonly Token[]): void {
    const { marked } = this;
    /** The place in `marked` of each open bracket that may hold a gate's arguments, and -1 for any other. */
    const open: number[] = [];
    tokens.forEach((token, at) => {
      if (token.kind === 'open') {
        this.markCallee(token, tokens.at(at + 1), tokens.at(at + 2));
        open.push(token.text === '{' || startsVote((ahead) => tokens.at(at + ahead)) ? -1 : marked.length);
      } else if (token.kind === 'close') {
        open.pop();
      } else if (token.kind === 'colon') {
        this.markLabel((open.at(-1) ?? -1) - 1);
      } else if (token.kind === 'comma' || token.kind === 'semicolon' || token.kind === 'dots') {
        this.markGate((open.at(-1) ?? -1) - 1);
      }
      marked.push(token);
    });
  }

  private markCallee(opener: Token, inner: Token | undefined, next: Token | undefined): void {
    const { marked } = this;
    const word = marked.at(-1);
    if (!word) return;
    if (isOperatorWord(word) && opener.gap === 'none') this.markGate(marked.length - 1);
    const isOneBit = /^[01]$/.test(inner?.text ?? '') && next?.kind !== 'comma';
    // Without declared variables, `Σ(1)` is the product of a variable and a constant.
    const isProduct = !this.scope.declared && word.kind === 'word' && isOneBit && next?.kind === 'close';
    const isNumbered =
      opener.text === '(' && !isProduct && (inner?.kind === 'number' || inner?.kind === 'close');
    if (!isNumbered || !(this.markSerials(2, isOneBit) || this.markSerials(1, isOneBit)))
      this.markBuiltin(word, opener);
  }

  /** A declared variable may stand beside a bracket, after a space. */
  private markBuiltin(word: Token, opener: Token): void {
    const builtin = word.kind === 'word' ? BUILTIN_OF.get(word.text.toLowerCase()) : undefined;
    if (!builtin || (opener.gap !== 'none' && this.scope.declared?.has(word.text))) return;
    const takesBraces = builtin === 'minT' || builtin === 'maxF';
    if (opener.text === '(' || (takesBraces && opener.text === '{'))
      this.marked[this.marked.length - 1] = { ...word, kind: 'builtin', text: builtin };
  }

  /** `Σ` or `\sum m`, in the last `count` tokens. */
  private markSerials(count: number, isOneBit: boolean): boolean {
    const parts = this.marked.slice(-count);
    if (parts.length < count || parts.some(({ kind }) => kind !== 'word' && kind !== 'stray')) return false;
    const written = parts.map(({ text }) => text).join('');
    const [builtin] = Object.entries(SERIAL_SIGNS).find(([, pattern]) => pattern.test(written)) ?? [];
    const isTaken =
      builtin === 'dontcares'
        ? this.isTakenFromDontCares(parts, isOneBit)
        : builtin && this.isTaken(parts[0]);
    if (!builtin || isTaken) return false;
    this.marked.splice(-count, count, {
      ...parts[0],
      kind: 'builtin',
      end: parts[count - 1].end,
      text: builtin,
    });
    return true;
  }

  /** Textbooks write d(…) also where d is a variable. Only a bracket that may hold a formula makes that a product. */
  private isTakenFromDontCares(parts: readonly Token[], mayHoldFormula: boolean): boolean {
    const { declared, isDefined } = this.scope;
    const isVariable = (name: string): boolean => declared?.has(name) ?? true;
    const isProduct = ({ text }: Token): boolean => isVariable(text) || Array.from(text).every(isVariable);
    const isCalled = ({ text }: Token): boolean => !declared?.has(text) && isDefined(text);
    return parts.some(isCalled) || (mayHoldFormula && parts.every(isProduct));
  }

  /** `partial(true: …, open: …)`, with the place of the word before the bracket. */
  private markLabel(at: number): void {
    const { marked } = this;
    const [callee, label] = [at < 0 ? undefined : marked[at], marked[marked.length - 1]];
    if (callee?.kind === 'quoted' || callee?.text.toLowerCase() !== 'partial' || at === marked.length - 2)
      return;
    marked[at] = { ...callee, kind: 'builtin', text: 'partial' };
    marked[marked.length - 1] = { ...label, kind: 'label' };
  }

  private markGate(at: number): void {
    if (at < 0) return;
    const word = this.marked[at];
    const gate =
      word.kind === 'word' || isOperatorWord(word) ? GATE_OF.get(word.text.toLowerCase()) : undefined;
    if (!gate) return;
    const isFree = word.kind === 'word' ? !this.isTaken(word) : at === 0 || !endsOperand(this.marked[at - 1]);
    if (isFree) this.marked[at] = { ...word, kind: 'gate', text: gate };
  }

  private isTaken({ text }: Token): boolean {
    return this.scope.declared?.has(text) === true || this.scope.isDefined(text);
  }
}

/** The tokens of a formula with its builtins and gates marked. A full stop at its end is as a `;`. */
export function withKeywords(tokens: readonly Token[], scope: NamesInScope): Token[] {
  const marker = new KeywordMarker(scope);
  marker.mark(tokens);
  const last = marker.marked.at(-1);
  if (last && isDot(last)) marker.marked[marker.marked.length - 1] = { ...last, kind: 'semicolon' };
  return marker.marked;
}
