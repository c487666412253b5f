import { VariableSets } from '../../core/variable-sets';
import type { Revision } from '../../document/revision';
import { labelOf, snapshotOf } from '../../document/snapshot';
import { statementBefore, thingAt } from '../../document/symbols';
import { canonicalWord } from '../../notation/names';
import type { BoundStatement } from '../../notation/program';
import type { DocumentRequests, Position } from '../../protocol';
import type { Handlers } from './handler';

const MAX_LISTED = 10_000;

/** In a definition, that one. In an assertion, the one whose name is there. */
function definitionAt({ program, lines }: Revision, position: Position): BoundStatement | undefined {
  const statement = statementBefore(program, lines.offsetAt({ line: position.line, character: Infinity }));
  if (!statement || lines.positionAt(statement.syntax.end).line < position.line) return undefined;
  if (statement.syntax.kind === 'definition') return statement;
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
      return program.statements.slice(0, MAX_LISTED).flatMap((statement) => {
        const { value, syntax } = statement;
        if (!value || syntax.kind !== 'definition') return [];
        return {
          label: labelOf(program, statement),
          variableCount: sets.count(value),
          position: lines.positionAt(syntax.start),
        };
      });
    },
    'mbf/snapshot': (params) => {
      const revision = revisionOf(params.uri);
      if (!revision) return null;
      const { byName } = revision.program;
      const statement =
        'name' in params
          ? (byName.get(params.name) ?? byName.get(canonicalWord(params.name)))
          : definitionAt(revision, params.position);
      return statement?.value ? snapshotOf(revision.program, statement) : null;
    },
  };
}
