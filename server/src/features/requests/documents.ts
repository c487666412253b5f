import { VariableSets } from '../../core/variable-sets';
import type { Revision } from '../../document/revision';
import { labelOf, snapshotWithValues } from '../../document/snapshot';
import { statementBefore, thingAt } from '../../document/symbols';
import { canonicalWord } from '../../notation/names';
import { endOf } from '../../notation/placements';
import { definitionNamed, type BoundStatement } from '../../notation/program';
import type { DocumentRequests, DocumentPosition } from '../../protocol';
import type { Handlers } from './handler';

const MAX_LISTED = 10_000;

/** In a definition, that one. In an assertion, the one whose name is there. */
function definitionAt({ program, lines }: Revision, position: DocumentPosition): BoundStatement | undefined {
  const found = statementBefore(program, lines.offsetAt({ line: position.line, character: Infinity }));
  if (!found || lines.positionAt(endOf(program.placements[found.index])).line < position.line)
    return undefined;
  if (found.statement.syntax.kind === 'definition') return found.statement;
  const thing = thingAt(program, lines.offsetAt(position));
  return thing?.kind === 'definition' ? thing.statement : undefined;
}

export function documentHandlers(
  revisionOf: (uri: string) => Revision | undefined,
): Handlers<DocumentRequests> {
  return {
    'mbf/functions': ({ uri }) => {
      const revision = revisionOf(uri);
      if (!revision) return [];
      const { program, lines } = revision;
      const sets = new VariableSets();
      return program.statements.slice(0, MAX_LISTED).flatMap((statement, index) => {
        const { value, syntax } = statement;
        if (!value || syntax.kind !== 'definition') return [];
        return {
          label: labelOf(statement),
          variableCount: sets.count(value),
          position: lines.positionAt(program.placements[index].start),
        };
      });
    },
    'mbf/snapshot': (params) => {
      const revision = revisionOf(params.uri);
      if (!revision) return null;
      const named = (name: string): BoundStatement | undefined => definitionNamed(revision.program, name);
      const statement =
        'name' in params
          ? (named(params.name) ?? named(canonicalWord(params.name)))
          : definitionAt(revision, params.position);
      return statement?.value ? snapshotWithValues(revision.program, statement) : null;
    },
  };
}
