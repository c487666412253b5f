import { replacement, type Fix } from '../../text/problem';
import { printName } from '../names';
import { spanning, type Statement } from '../syntax';
import type { StatementText } from './source';

const SET = /[[({]([^[\](){}]*)[\])}]/g;

/** `{{1, 2}, {2, 3}}`: cut sets, edges or coalitions. A number is a declared variable by its place, or else xN. */
export function setsOfSets({ text, tokens }: StatementText, { variables, bodyIndex }: Statement): Fix[] {
  const body = tokens.slice(bodyIndex, tokens.findLastIndex(({ kind }) => kind === 'close') + 1);
  if (body.length === 0 || tokens.length > bodyIndex + body.length + 1) return [];
  const span = spanning(body[0], body[body.length - 1]);
  const written = text.slice(span.start, span.end);
  const skeleton = written.replace(SET, 'S').replace(/\s/g, '');
  if (!/^(?:[[({]S(?:,S)*,?[\])}]|S(?:,S)+)$/.test(skeleton)) return [];

  const members = Array.from(written.matchAll(SET), ([, list]) =>
    list
      .split(',')
      .map((one) => one.trim())
      .filter(Boolean),
  );
  const isMember = (one: string): boolean => /^(?:[\p{L}\p{N}_.\- ]+|"[^"]+"|'[^']+')$/u.test(one);
  if (!members.every((set) => set.length > 0 && set.every(isMember))) return [];
  const nameOf = (one: string): string =>
    /^\d+$/.test(one) ? (variables?.ordered[Number(one) - 1] ?? `x${one}`) : one.replace(/^["']|["']$/g, '');
  const sets = members.map((set) => set.map((one) => printName(nameOf(one))));
  const terms = sets.map((set) => set.join(' & ')).join(' | ');
  const clauses = sets.map((set) => `(${set.join(' | ')})`).join(' & ');
  return [
    { title: 'Read each set as a term', edits: [replacement(span, terms)] },
    { title: 'Read each set as a clause', edits: [replacement(span, clauses)] },
  ];
}
