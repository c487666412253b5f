import type { Definition } from '../core/formula';
import { FILE_TOO_LARGE, MAX_FILE_BYTES } from '../core/limits';
import { VariableSets } from '../core/variable-sets';
import { lineEndOf } from '../text/lines';
import { attempt } from '../text/mistake';
import { errorAt, isError, type Problem } from '../text/problem';
import { shortened } from '../text/wording';
import { borrowedFrom } from './declared';
import { doubtAbout } from './doubts';
import { opensCall } from './expression-parser';
import { Inference } from './inference';
import { isName } from './lexer';
import { lower } from './lower';
import { dependencyOrder } from './order';
import { parse } from './parser';
import { headOf, type BoundStatement, type Program } from './program';
import { withRepairs } from './repairs';
import { Resolver, type Scope } from './resolve';
import type { Statement } from './syntax';

/** A file with more mistakes is most likely in another language. */
const MAX_REPAIRS = 100;

const hasFormula = ({ body }: Statement): boolean => body !== undefined && body.kind !== 'vector';

/** A bare formula directly under a named one may have lost the operator that joined them. */
function lostOperator(text: string, above: Statement | undefined, bare: Statement): Problem | undefined {
  const isDirectlyUnder = bare.bodyIndex === 0 && bare.tokens[0].gap === 'line';
  if (!isDirectlyUnder || !above?.bodyIndex || !hasFormula(above) || !hasFormula(bare)) return undefined;
  if (above.tokens.at(-1)?.kind === 'semicolon') return undefined;
  const before = (insert: string): { start: number; end: number; text: string }[] => [
    { start: bare.start, end: bare.start, text: insert },
  ];
  return errorAt(
    bare,
    'ambiguous',
    'This is a new function, or it goes on from the line above and has lost an operator. Put a blank line or an operator before it.',
    [
      { title: 'Read as a new function', edits: before(lineEndOf(text)) },
      { title: 'Join to the line above with or', edits: before('| ') },
      { title: 'Join to the line above with and', edits: before('& ') },
    ],
  );
}

class Binder {
  readonly problems: Problem[] = [];
  readonly byName = new Map<string, BoundStatement>();
  /** The statements that can have a value, with the names that they were resolved in. */
  private readonly sound = new Map<BoundStatement, Scope>();
  private readonly inference = new Inference();
  private readonly variableSets = new VariableSets();
  private repairsLeft = MAX_REPAIRS;

  constructor(
    private readonly text: string,
    private readonly statements: readonly BoundStatement[],
  ) {
    for (const statement of statements) {
      const name = statement.syntax.name?.text;
      if (name !== undefined && !this.byName.has(name)) this.byName.set(name, statement);
    }
  }

  resolveDefinition(statement: BoundStatement): void {
    const declared = statement.syntax.variables;
    this.resolve(statement, { text: this.text, definitions: this.byName, declared, isOpen: !declared });
  }

  /** The variables of the definitions that an assertion names count as declared. */
  resolveAssertion(statement: BoundStatement): void {
    const { tokens } = statement.syntax;
    const lenders = new Set<Definition>();
    let [namesAny, namesUnsound] = [false, false];
    tokens.forEach((token, at) => {
      const named = isName(token) ? this.byName.get(token.text) : undefined;
      if (named?.value) lenders.add(named.value);
      // Arguments by position may be new names.
      namesAny ||= named !== undefined && !opensCall(tokens.at(at + 1));
      namesUnsound ||= named !== undefined && !named.value;
    });
    const declared = borrowedFrom(lenders, this.variableSets);
    const scope = { text: this.text, definitions: this.byName, declared, isOpen: !namesAny };
    this.resolve(statement, scope, namesUnsound);
  }

  evaluate(statement: BoundStatement): void {
    const scope = this.sound.get(statement);
    const { body, references, syntax } = statement;
    if (!scope || !body || references.some(({ target }) => target && !target.value)) return;
    const declared = scope.isOpen ? undefined : scope.declared;
    const name = syntax.name?.text ?? null;
    statement.value = attempt(this.problems, (): Definition => {
      const formula = lower(statement, body, declared);
      if (!declared) return this.inference.define(name, formula, headOf(statement));
      if (!declared.lenders) return { name, variables: declared.ordered, body: formula };
      return {
        name,
        body: formula,
        get variables() {
          return declared.ordered;
        },
      };
    });
    const warning = statement.value && doubtAbout(statement, scope);
    if (warning) this.problems.push(warning);
  }

  /** Names in a statement that is broken anyway are resolved for the editor's sake, but quietly. */
  private resolve(statement: BoundStatement, scope: Scope, isQuiet = false): void {
    const { problems } = this;
    const { syntax, index } = statement;
    const count = problems.length;
    const above = index > 0 ? this.statements[index - 1].syntax : undefined;
    for (const problem of [
      ...syntax.problems.map((problem) => this.repaired(syntax, problem)),
      this.duplicate(statement),
      lostOperator(this.text, above, syntax),
    ]) {
      if (problem) problems.push(problem);
    }
    const ownCount = problems.length;
    new Resolver(statement, scope, problems).resolve();
    if (isQuiet || syntax.problems.some(({ code }) => code !== 'ambiguous')) problems.length = ownCount;
    if (!problems.slice(count).some(isError) && !isQuiet) this.sound.set(statement, scope);
  }

  private repaired(syntax: Statement, problem: Problem): Problem {
    const mayHelp = (problem.code === 'syntax' || problem.code === 'unsupported') && this.repairsLeft-- > 0;
    return mayHelp ? withRepairs(this.text, syntax, problem) : problem;
  }

  private duplicate(statement: BoundStatement): Problem | undefined {
    const { name } = statement.syntax;
    const first = name && this.byName.get(name.text);
    if (!name || !first || first === statement) return undefined;
    const problem = errorAt(
      name,
      'duplicate-name',
      `“${shortened(name.text)}” is already defined. Rename one of the two.`,
    );
    return { ...problem, related: [{ ...headOf(first), message: 'The first definition.' }] };
  }
}

/** Reads a text in the notation, up to the formula of each statement. It asks nothing of their values. */
export function readProgram(text: string): Program {
  const isTooLarge = text.length > MAX_FILE_BYTES;
  const statements = (isTooLarge ? [] : parse(text)).map((syntax, index): BoundStatement => ({
    syntax,
    index,
    references: [],
    junctions: [],
  }));
  const binder = new Binder(text, statements);
  if (isTooLarge) binder.problems.push(errorAt({ start: 0, end: 1 }, 'limit', FILE_TOO_LARGE));

  const definitions = statements.filter(({ syntax }) => syntax.kind === 'definition');
  for (const definition of definitions) binder.resolveDefinition(definition);
  const inDependencyOrder = dependencyOrder(definitions, binder.problems);
  for (const definition of inDependencyOrder) binder.evaluate(definition);
  for (const assertion of statements.filter(({ syntax }) => syntax.kind === 'assertion')) {
    binder.resolveAssertion(assertion);
    binder.evaluate(assertion);
    inDependencyOrder.push(assertion);
  }
  return { text, statements, inDependencyOrder, byName: binder.byName, problems: binder.problems };
}
