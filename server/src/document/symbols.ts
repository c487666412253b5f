import { coverageBy } from '../core/variable-sets';
import { namesOf } from '../notation/header-parser';
import type { Token } from '../notation/lexer';
import type { BoundStatement, Program } from '../notation/program';
import type { Run } from '../notation/syntax';
import type { Factor } from '../notation/words';
import { moved, type Span } from '../text/problem';
import { lastAtMost } from '../text/search';

/** What a name stands for: `statement` itself, or a variable as that statement sees it. */
export interface NamedThing {
  readonly kind: 'definition' | 'variable';
  readonly name: string;
  readonly statement: BoundStatement;
}

/** In the own offsets of its statement. */
export interface Occurrence extends Factor {
  readonly statement: BoundStatement;
  readonly source: Token | Run;
  readonly isDeclaration: boolean;
}

/** An offset of the file, as a statement sees it. */
export interface StatementOffset {
  readonly statement: BoundStatement;
  readonly index: number;
  /** From the statement's start. */
  readonly own: number;
}

export const touches = ({ start, end }: Span, offset: number): boolean => start <= offset && offset <= end;

/** The last statement that starts at or before the offset, which a half-typed one may be continued from. */
export function statementBefore(
  { statements, placements }: Program,
  offset: number,
): StatementOffset | undefined {
  const index = lastAtMost(placements, offset, ({ start }) => start);
  return index < 0
    ? undefined
    : { statement: statements[index], index, own: offset - placements[index].start };
}

export function statementAt(program: Program, offset: number): StatementOffset | undefined {
  const found = statementBefore(program, offset);
  return found && touches(found.statement.syntax, found.own) ? found : undefined;
}

function thingIn({ statement, own }: StatementOffset): (NamedThing & { span: Span }) | undefined {
  const { name, variables } = statement.syntax;
  if (name && touches(name, own)) return { kind: 'definition', name: name.text, statement, span: name };
  const declared = variables?.items.find((item) => touches(item, own));
  if (declared)
    return declared.kind === 'run'
      ? undefined
      : { kind: 'variable', name: declared.text, statement, span: declared };
  const reference = statement.references.findLast((one) => touches(one, own) && one.source.kind !== 'run');
  if (!reference) return undefined;
  const { target } = reference;
  return {
    kind: target ? 'definition' : 'variable',
    name: reference.name,
    statement: target ?? statement,
    span: reference,
  };
}

/** With the span of the name in the file. */
export function thingAt(program: Program, offset: number): (NamedThing & { span: Span }) | undefined {
  const found = statementAt(program, offset);
  const thing = found && thingIn(found);
  return thing && { ...thing, span: moved(thing.span, offset - found.own) };
}

function mentions({ syntax, references }: BoundStatement, variable: string): boolean {
  return (
    syntax.variables?.names.has(variable) ??
    references.some(({ target, name }) => !target && name === variable)
  );
}

/**
 * The statements in which a name is one and the same variable, since they use one another by name.
 * A probability holds for the whole file, and so makes it one in all of them.
 */
export function statementsSharing(program: Program, { name, statement }: NamedThing): Set<BoundStatement> {
  const neighbours = new Map<BoundStatement, BoundStatement[]>();
  for (const user of program.inDependencyOrder) {
    const used = user.references.flatMap(({ target, isCall }) =>
      target && !isCall && neighbours.has(target) ? [target] : [],
    );
    if (!mentions(user, name) && used.length === 0) continue;
    neighbours.set(user, used);
    for (const target of used) neighbours.get(target)?.push(user);
  }
  const having = [...neighbours.keys()];
  const sharing = new Set(having.some(({ syntax }) => syntax.kind === 'directive') ? having : [statement]);
  for (const member of sharing) for (const neighbour of neighbours.get(member) ?? []) sharing.add(neighbour);
  return sharing;
}

/** In file order. */
export function occurrencesOf(program: Program, thing: NamedThing): Occurrence[] {
  const { kind, name } = thing;
  const sharing = kind === 'variable' ? statementsSharing(program, thing) : undefined;
  const target = kind === 'definition' ? thing.statement : undefined;
  return program.statements
    .filter((statement) => sharing?.has(statement) ?? true)
    .flatMap((statement): Occurrence[] => {
      const { syntax, references } = statement;
      const ownName = statement === target ? syntax.name : undefined;
      const source = target ? ownName : syntax.variables?.items.find((item) => namesOf(item).includes(name));
      const uses = references
        .filter((reference) => reference.name === name && reference.target === target)
        .map((reference) => ({ ...reference, statement, isDeclaration: false }));
      if (!source) return uses;
      return [
        {
          start: source.start,
          end: source.end,
          name,
          isBarred: false,
          source,
          statement,
          isDeclaration: true,
        },
        ...uses,
      ];
    });
}

/** The definitions that have this variable from its statement, and that no other uses. In file order. */
export function topsAbove(program: Program, { name, statement }: Omit<NamedThing, 'kind'>): BoundStatement[] {
  const coverageOf = coverageBy((other) => other === name);
  const [above, used] = [new Set<BoundStatement>(), new Set<BoundStatement>()];
  for (const user of program.inDependencyOrder) {
    if (!user.value || user.syntax.kind !== 'definition') continue;
    const parts = user.references.flatMap(({ target, isCall }) =>
      target && !isCall && above.has(target) ? target : [],
    );
    const isSource =
      statement.syntax.kind === 'directive' ? coverageOf(user.value) !== 'none' : user === statement;
    if (isSource || parts.length > 0) above.add(user);
    for (const part of parts) used.add(part);
  }
  return program.statements.filter((one) => above.has(one) && !used.has(one));
}
