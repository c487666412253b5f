// Boolean networks in the format of BoolNet's loadNetwork: `target, expression [, probability]`.
import { lazyPattern } from '../../text/lazy-pattern';
import { fail } from '../../text/mistake';
import type { ProblemLog } from '../problem-log';
import type { Contents } from '../reader';
import type { Piece } from '../scanning';
import { readNetwork, type Rule } from './network';
import { RuleParser, type Dialect } from './rule';

const BOOLNET: Dialect = {
  // R's write.csv puts each column in quotes.
  token: lazyPattern(() => /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.]*|&&|\|\||[^\s\u200b"]/gu),
  and: ['&', '&&'],
  or: ['|', '||'],
  not: ['!'],
};

const HEADER = /^targets\s*,\s*(?:factors|functions)\s*(?:,\s*probabilities\s*)?$/i;
/** What other tools write. Further down, such a line is a rule. */
export const FIRST_LINE_HEADER =
  /^"?(?:target|node|gene|protein|component|variable|name|specie)s?[\s",;]+(?:boolean |update |logical )?(?:factor|function|rule|regulator|formula|expression|equation|logic|update)s?(?:[\s",;]+probabilit(?:y|ies))?[\s",;]*$/i;

function readRule(line: Piece, isFirst: boolean): Rule | undefined {
  if ((isFirst ? FIRST_LINE_HEADER : HEADER).test(line.text)) return undefined;
  const parser = new RuleParser(line, BOOLNET);
  const target = parser.target();
  parser.expect(',', 'a comma after the target');
  const body = parser.expression();
  if (parser.take(',') && parser.next.text !== '' && parser.next.text !== ',') {
    if (!(Number(parser.next.text) >= 0)) parser.failExpecting('a probability');
    if (Number(parser.next.text) !== 1)
      fail(parser.next, 'unsupported', 'Probabilistic networks are not supported.');
    parser.advance();
  }
  // A spreadsheet fills short rows with commas.
  while (parser.next.text === ',') parser.advance();
  parser.expectEnd();
  return { target, body, factors: [...parser.factors.keys()] };
}

export function readBnet(text: string, log: ProblemLog): Contents {
  return readNetwork(text, log, readRule);
}
