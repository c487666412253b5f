import { errorAt, replacement } from '../text/problem';
import { shortened } from '../text/wording';
import type { Declared } from './declared';
import { opensCall } from './expression-parser';
import { isName, type Token } from './lexer';
import { printName, quoteName } from './names';
import { FOREIGN_OPERATORS } from './operators';
import { boundNamed, isWrittenPartial } from './partial-bodies';
import type { BoundStatement, HelpableProblem } from './program';
import type { Run } from './syntax';
import { unknownName } from './unknown-name';
import { splitsOf, undeclaredFactors, wholeWord, type Factor } from './words';

export interface Scope {
  /** The only way to the other definitions, so that the statement knows which edits concern it. */
  readonly lookUp: (name: string) => BoundStatement | undefined;
  readonly declared?: Declared;
  /** Whether a name that is not in scope is a new variable, rather than a mistake. */
  readonly isOpen: boolean;
}

export function printFactors(factors: readonly Factor[]): string {
  return factors.map(({ name, isBarred }) => (isBarred ? '!' : '') + printName(name)).join(' ');
}

/** Finds what each name in a statement's body stands for. */
export class Resolver {
  constructor(
    private readonly statement: BoundStatement,
    private readonly scope: Scope,
    private readonly problems: HelpableProblem[],
  ) {}

  resolve(): void {
    const { tokens, bodyIndex, runs } = this.statement.syntax;
    const operators = new Set(this.chooseReading());
    for (let at = bodyIndex, nextRun = 0; at < tokens.length; at++) {
      const token = tokens[at];
      const run = runs.at(nextRun);
      if (run && token.start >= run.start) {
        if (token.end === run.end) this.resolveRun(runs[nextRun++]);
      } else if (isName(token) && !operators.has(token) && !this.isBoundAt(at)) {
        const factors = this.factorsOf(token);
        const mayBeCall = factors.length === 1 && opensCall(tokens.at(at + 1));
        for (const factor of factors) this.add(factor, token, mayBeCall);
      }
    }
  }

  /** Settles whether a `v` between operands is *or*, and gives those that are. */
  private chooseReading(): readonly Token[] {
    const { statement, scope } = this;
    const { body, withVAsOr } = statement.syntax;
    statement.body = body;
    if (!withVAsOr) return [];
    const { signs } = withVAsOr;
    if (body && signs.every(({ text }) => this.isKnown(text))) return [];
    statement.body = withVAsOr.body;
    const doubtful = signs.find(({ text }) => scope.isOpen || this.isKnown(text));
    if (doubtful) {
      this.problems.push(
        errorAt(
          doubtful,
          'ambiguous',
          `“${doubtful.text}” is “or”, or a variable. Write | for “or”, or declare the variables.`,
          [
            { title: 'Read as or', edits: signs.map((sign) => replacement(sign, '|')) },
            {
              title: 'Read as a variable',
              edits: signs.map((sign) => replacement(sign, quoteName(sign.text))),
            },
          ],
        ),
      );
    }
    return signs;
  }

  /** Whether the token is the keyword of `least(f)`. It is one only before a partial definition. */
  private isBoundAt(at: number): boolean {
    const { tokens } = this.statement.syntax;
    const [word, opener, name] = [tokens[at], tokens.at(at + 1), tokens.at(at + 2)];
    if (!opensCall(opener) || word.kind !== 'word' || !boundNamed(word.text) || !name || !isName(name))
      return false;
    const { declared, lookUp } = this.scope;
    const named = declared?.has(name.text) ? undefined : lookUp(name.text);
    return named !== undefined && isWrittenPartial(named.syntax) && !lookUp(word.text);
  }

  private isKnown(name: string): boolean {
    return this.scope.declared?.has(name) === true || this.scope.lookUp(name) !== undefined;
  }

  private add({ start, end, name, isBarred }: Factor, source: Token | Run, mayBeCall: boolean): void {
    const target = this.scope.declared?.has(name) ? undefined : this.scope.lookUp(name);
    const isCall = mayBeCall && target !== undefined;
    this.statement.references.push({ start, end, name, isBarred, source, target, isCall });
  }

  private resolveRun(run: Run): void {
    const unknown = this.scope.isOpen ? undefined : run.names.find((name) => !this.isKnown(name));
    if (unknown !== undefined)
      this.problems.push(
        errorAt(
          run,
          'unknown-name',
          `This run includes “${unknown}”, which is not declared. Shorten the run, or declare it.`,
        ),
      );
    for (const name of run.names)
      this.add({ start: run.start, end: run.end, name, isBarred: false }, run, false);
  }

  private factorsOf(word: Token): Factor[] {
    const { declared, isOpen } = this.scope;
    const { text } = this.statement.syntax;
    if (this.isKnown(word.text)) return [wholeWord(word)];
    if (word.kind === 'quoted') return isOpen ? [wholeWord(word)] : this.unknown(word);
    if (FOREIGN_OPERATORS.includes(word.text.toLowerCase())) {
      this.problems.push(
        errorAt(
          word,
          'syntax',
          `“${word.text}” is not an operator here. Write it with !, &, |, xor, -> and <->, or put it in double quotes if it is a name.`,
        ),
      );
      return [];
    }
    const splits = declared ? splitsOf(text, word, declared) : [];
    if (splits.length > 1) this.reportSplits(word, splits.map(printFactors));
    if (splits.length > 0) return splits[0];
    const factors = undeclaredFactors(text, word);
    const isBarredDefinition = factors.length === 1 && this.isKnown(factors[0].name);
    return isOpen || isBarredDefinition ? factors : this.unknown(word);
  }

  private reportSplits(word: Token, readings: readonly string[]): void {
    const both = readings.map((reading) => `“${shortened(reading)}”`).join(' or ');
    const fixes = readings.map((reading) => ({
      title: `Read as ${shortened(reading)}`,
      edits: [replacement(word, reading)],
    }));
    this.problems.push(
      errorAt(
        word,
        'ambiguous',
        `“${shortened(word.text)}” can be ${both}. Put spaces between its variables.`,
        fixes,
      ),
    );
  }

  private unknown(word: Token): [] {
    this.problems.push(unknownName(word, this.scope.declared, this.statement.syntax.name?.text));
    return [];
  }
}
