import { SemanticTokensBuilder, type SemanticTokens, type SemanticTokensLegend } from 'vscode-languageserver';
import { maxFalse, minTrue } from '../core/monotone-table';
import { valueAt } from '../core/truth-table';
import { isKnownMonotone } from '../facts/known-monotone';
import type { BoundStatement } from '../notation/program';
import { singleBits } from '../notation/vector-bits';
import type { Span } from '../text/problem';
import type { Context } from './context';

const TYPES = ['function', 'parameter', 'variable', 'operator', 'minimalTrue', 'maximalFalse'] as const;
export const LEGEND: SemanticTokensLegend = { tokenTypes: [...TYPES], tokenModifiers: ['declaration'] };

const MAX_TOKENS = 200_000;
const MAX_MARKED_VECTOR_VARIABLES = 12;

type Mark = [span: Span, type: (typeof TYPES)[number], isDeclaration?: boolean];

function* borderBits({ syntax, body, value }: BoundStatement): Generator<Mark> {
  if (body?.kind !== 'vector' || value?.body.kind !== 'table') return;
  const { table } = value.body;
  if (table.arity > MAX_MARKED_VECTOR_VARIABLES || !isKnownMonotone(value)) return;
  const [minimal, maximal] = [minTrue(table), maxFalse(table)];
  for (const bit of singleBits(syntax.text, body)) {
    if (valueAt(minimal, bit.first)) yield [bit, 'minimalTrue'];
    else if (valueAt(maximal, bit.first)) yield [bit, 'maximalFalse'];
  }
}

function* marksOf(statement: BoundStatement): Generator<Mark> {
  const { name, variables, withVAsOr } = statement.syntax;
  if (name) yield [name, 'function', true];
  for (const item of variables?.items ?? []) if (item.kind !== 'run') yield [item, 'parameter', true];
  for (const reference of statement.references) {
    if (reference.source.kind !== 'run')
      yield [reference, reference.target ? 'function' : variables ? 'parameter' : 'variable'];
  }
  if (withVAsOr && withVAsOr.body === statement.body)
    for (const sign of withVAsOr.signs) yield [sign, 'operator'];
  yield* borderBits(statement);
}

export function semanticTokens({ revision }: Context): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  let room = MAX_TOKENS;
  const { statements, placements } = revision.program;
  for (const [index, statement] of statements.entries()) {
    const marks = [...marksOf(statement)].sort(([a], [b]) => a.start - b.start);
    if ((room -= marks.length) < 0) break;
    for (const [{ start, end }, type, isDeclaration = false] of marks) {
      const { line, character } = revision.lines.positionAt(placements[index].start + start);
      builder.push(line, character, end - start, TYPES.indexOf(type), Number(isDeclaration));
    }
  }
  return builder.build();
}
