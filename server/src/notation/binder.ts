import type { Definition } from '../core/formula';
import { VariableSets } from '../core/variable-sets';
import { attempt, Mistake } from '../text/mistake';
import { isError } from '../text/problem';
import { borrowedFrom, overBorrowed } from './declared';
import { doubtAbout } from './doubts';
import { opensCall } from './expression-parser';
import { namesOf } from './header-parser';
import { inferVariables } from './inference';
import { isName } from './lexer';
import { lower } from './lower';
import { dependencyOrder } from './order';
import { headOf, type BoundStatement } from './program';
import { Resolver, type Scope } from './resolve';

/** A probability is about variables whatever is defined, so no edit elsewhere has it bound anew. */
function noteSubjects({ syntax: { directive }, references }: BoundStatement): void {
  for (const source of directive?.kind === 'probability' ? directive.subjects : []) {
    const { start, end } = source;
    for (const name of namesOf(source))
      references.push({ start, end, name, isBarred: false, source, isCall: false });
  }
}

/** Resolves the names of statements, and lowers each body to a formula. */
export class Binder {
  /** The statements that can have a value, with the names that they were resolved in. */
  private readonly sound = new Map<BoundStatement, Scope>();
  private readonly variableSets = new VariableSets();

  constructor(private readonly definitionNamed: (name: string) => BoundStatement | undefined) {}

  /** Takes them in file order, and gives them in dependency order. All others that they name are bound already. */
  bind(statements: readonly BoundStatement[]): BoundStatement[] {
    const definitions = statements.filter(({ syntax }) => syntax.kind === 'definition');
    for (const definition of definitions) {
      const declared = definition.syntax.variables;
      this.resolve(definition, { lookUp: this.lookUpFor(definition), declared, isOpen: !declared });
    }
    const ordered = dependencyOrder(definitions);
    for (const definition of ordered) this.evaluate(definition);
    for (const assertion of statements.filter(({ syntax }) => syntax.kind === 'assertion')) {
      this.resolveAssertion(assertion);
      this.evaluate(assertion);
      ordered.push(assertion);
    }
    for (const statement of statements.filter(({ syntax }) => syntax.kind === 'directive')) {
      noteSubjects(statement);
      ordered.push(statement);
    }
    return ordered;
  }

  private lookUpFor({ lookups }: BoundStatement): Scope['lookUp'] {
    return (name) => {
      if (lookups.at(-1) !== name) lookups.push(name);
      return this.definitionNamed(name);
    };
  }

  /** The variables of the definitions that an assertion names count as declared. */
  private resolveAssertion(statement: BoundStatement): void {
    const { tokens } = statement.syntax;
    const lookUp = this.lookUpFor(statement);
    const lenders = new Set<Definition>();
    let [namesAny, namesUnsound] = [false, false];
    tokens.forEach((token, at) => {
      const named = isName(token) ? lookUp(token.text) : undefined;
      if (named?.value) lenders.add(named.value);
      // Arguments by position may be new names.
      namesAny ||= named !== undefined && !opensCall(tokens.at(at + 1));
      namesUnsound ||= named !== undefined && !named.value;
    });
    const declared = borrowedFrom(lenders, this.variableSets);
    this.resolve(statement, { lookUp, declared, isOpen: !namesAny }, namesUnsound);
  }

  /** Names in a statement that is broken anyway are resolved for the editor's sake, but quietly. */
  private resolve(statement: BoundStatement, scope: Scope, isQuiet = false): void {
    const { syntax, problems, misplacement } = statement;
    const isBroken = isQuiet || syntax.problems.some(({ code }) => code !== 'ambiguous');
    new Resolver(statement, scope, isBroken ? [] : problems).resolve();
    if (!isQuiet && !misplacement && !syntax.problems.some(isError) && !problems.some(isError))
      this.sound.set(statement, scope);
  }

  private evaluate(statement: BoundStatement): void {
    const scope = this.sound.get(statement);
    const { body, references, syntax, problems } = statement;
    if (!scope || !body || references.some(({ target }) => target && !target.value)) return;
    const declared = scope.isOpen ? undefined : scope.declared;
    const name = syntax.name?.text ?? null;
    statement.value = attempt(problems, (): Definition => {
      const formula = lower(statement, body, declared);
      if (formula.kind === 'partial' && syntax.variables?.inhibitors)
        throw new Mistake(
          syntax.variables,
          'partial',
          "A function with don't-cares cannot declare inhibitors. Remove the signs.",
        );
      if (!declared) return inferVariables(name, formula, headOf(statement));
      return declared.lenders
        ? overBorrowed(declared.lenders, formula)
        : { name, variables: declared.ordered, body: formula, inhibitors: syntax.variables?.inhibitors };
    });
    const warning = statement.value && doubtAbout(statement, scope);
    if (warning) problems.push(warning);
  }
}
