import type { Definition } from '../core/formula';
import { Refusal } from '../core/refusal';
import { readProgram } from '../notation/bind';
import { targetsOf, type BoundStatement, type Program } from '../notation/program';
import type { FunctionSnapshot } from '../protocol';
import { isError } from '../text/problem';
import { shortened } from '../text/wording';

export function sourceOf({ text }: Program, { syntax }: BoundStatement): string {
  return text.slice(syntax.start, syntax.end);
}

export function labelOf(program: Program, statement: BoundStatement): string {
  return (
    statement.syntax.name?.text ??
    shortened(sourceOf(program, statement).slice(0, 200).replace(/\s+/g, ' '), 32)
  );
}

/** A full stop would join the line under it, and a bare `And(a)` or `=AND(a, b)` the line above. */
function standalone(program: Program, statement: BoundStatement): string {
  const { tokens } = statement.syntax;
  const source = sourceOf(program, statement);
  const last = tokens[tokens.length - 1];
  const isBareCall = tokens[0].kind === 'gate' || tokens[0].kind === 'define';
  const unended =
    last.kind === 'semicolon' && (isBareCall || last.text === '.') ? source.slice(0, -1) : source;
  return isBareCall ? `(${unended.replace(/^=/, '')})` : unended;
}

/** A statement under all the definitions that it needs. Blank lines keep each from running into the next. */
export function snapshotOf(program: Program, statement: BoundStatement): FunctionSnapshot {
  const needed = new Set([statement]);
  for (const user of needed) for (const target of targetsOf(user)) needed.add(target);
  const text = [...needed]
    .reverse()
    .map((one) => standalone(program, one))
    .join('\n\n');
  return { label: labelOf(program, statement), text };
}

export function loadSnapshot({ text }: Pick<FunctionSnapshot, 'text'>): Definition {
  const { statements, problems } = readProgram(text);
  const value = statements.at(-1)?.value;
  if (value) return value;
  throw new Refusal(problems.find(isError)?.message ?? 'Write a truth vector or a formula.');
}
