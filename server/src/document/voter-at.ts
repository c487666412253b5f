import type { BoundStatement } from '../notation/program';
import { startsVote } from '../notation/vote-parser';
import type { Span } from '../text/problem';

/** The variable whose weight is written at an own offset. With `x1..x51`, its name is written nowhere. */
export function voterAt(
  { syntax: { tokens, bodyIndex }, value }: BoundStatement,
  offset: number,
): { name: string; span: Span } | undefined {
  const at = tokens.findIndex(({ start, end }) => start <= offset && offset < end);
  if (at < bodyIndex || tokens[at].kind !== 'number') return undefined;
  const opener = tokens.findLastIndex(
    ({ kind }, index) => index < at && (kind === 'open' || kind === 'close'),
  );
  const before = tokens.slice(opener, at);
  const isWeight =
    tokens.at(opener)?.kind === 'open' &&
    startsVote((ahead) => tokens.at(opener + ahead)) &&
    before.some(({ kind }) => kind === 'semicolon' || kind === 'colon');
  const name = isWeight
    ? value?.variables.at(before.filter(({ kind }) => kind === 'comma').length)
    : undefined;
  return name === undefined ? undefined : { name, span: tokens[at] };
}
