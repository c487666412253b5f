// Boolean networks in the format of BoolNet's loadNetwork.
import { inNaturalOrder } from '../../core/variables';
import { warningAt } from '../../text/problem';
import { checkVariableCount, fail, type Findings } from '../damage';
import type { Contents } from '../reader';
import type { PlacedDefinition } from '../reading';
import { linesOf, quoted, tidy, type Piece } from '../scanning';
import { RuleParser } from './rule';

const HEADER = /^targets\s*,\s*(?:factors|functions)\s*(?:,\s*probabilities\s*)?$/i;

function readRule(rule: Piece, note: string | undefined, targets: Set<string>): PlacedDefinition {
  const parser = new RuleParser(rule);
  const { text: name, start, end } = parser.target();
  const body = parser.factorsToEnd();
  const span = { start, end };
  if (targets.has(name))
    fail(
      span,
      'duplicate-name',
      `${quoted(name)} already has a rule. Probabilistic networks, with several, are not supported.`,
    );
  targets.add(name);
  checkVariableCount(parser.factors.size, span);
  return { definition: { name, variables: inNaturalOrder(parser.factors.keys()), body }, span, note };
}

/** Each rule is a function of the names on its right side. They stand for states, not for other rules. */
export function readNetwork(text: string, findings: Findings): Contents {
  const definitions: PlacedDefinition[] = [];
  const targets = new Set<string>();
  for (const line of linesOf(text)) {
    const [code] = line.text.split('#', 1);
    if (tidy(code) === '' || HEADER.test(code)) continue;
    const note = tidy(line.text.slice(code.length + 1)) || undefined;
    const rule = findings.attempt(() => readRule({ ...line, text: code }, note, targets));
    if (rule) definitions.push(rule);
  }
  if (definitions.length + findings.problems.length === 0) {
    findings.add(
      warningAt({ start: 0, end: 0 }, 'syntax', 'The network has no rule, so it holds no function.'),
    );
  }
  return { definitions };
}
