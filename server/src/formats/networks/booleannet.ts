// The rules of BooleanNet, which pystablemotifs and CANA read too: `[rank:] target* = expression`.
import { lazyPattern } from '../../text/lazy-pattern';
import type { ProblemLog } from '../problem-log';
import type { Contents } from '../reader';
import type { Piece } from '../scanning';
import { readNetwork, type Rule } from './network';
import { RuleParser, type Dialect } from './rule';

const BOOLEANNET: Dialect = {
  // Names such as Ca2+c and C-Myc are usual.
  token: lazyPattern(() => /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.+-]*|&&|\|\||[^\s\u200b]/gu),
  and: ['and', 'AND', '&', '&&'],
  or: ['or', 'OR', '|', '||'],
  not: ['not', 'NOT', '!', '~'],
  hasRandom: true,
};

/** `A = B = True`. A state to start from has no bearing on a rule. */
const INITIAL_STATE = /^(?:[^\s=*:]+\s*=\s*)+(?:True|False|Random|[01]|\([\d\s.,eE+-]+\))\s*$/i;
const RANK = /^\d+\s*:/;

function readRule(line: Piece): Rule | undefined {
  if (INITIAL_STATE.test(line.text)) return undefined;
  const rank = RANK.exec(line.text)?.[0].length ?? 0;
  const parser = new RuleParser(
    { ...line, start: line.start + rank, text: line.text.slice(rank) },
    BOOLEANNET,
  );
  const target = parser.target();
  if (!parser.take('*') && rank === 0) parser.failExpecting('“*=” after the target');
  parser.expect('=', '“=” after the target');
  const body = parser.expression();
  parser.expectEnd();
  return { target, body, factors: [...parser.factors.keys()] };
}

export function readBooleanNet(text: string, log: ProblemLog): Contents {
  return readNetwork(text, log, readRule);
}
