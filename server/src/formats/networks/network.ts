import type { Formula } from '../../core/formula';
import { inNaturalOrder } from '../../core/variables';
import { attempt, fail } from '../../text/mistake';
import { warningAt } from '../../text/problem';
import { checkVariableCount, type ProblemLog } from '../problem-log';
import type { Contents } from '../reader';
import type { PlacedDefinition } from '../reading';
import { linesOf, quoted, tidy, type Piece } from '../scanning';

export interface Rule {
  readonly target: Piece;
  readonly body: Formula;
  /** The names on its right side. */
  readonly factors: readonly string[];
}

/** Reads a line without its comment. Undefined for one that holds no rule, such as a header. */
export type RuleReader = (line: Piece, isFirst: boolean) => Rule | undefined;

/** Each rule is a function of the names on its right side. They stand for states, not for other rules. */
export function readNetwork(text: string, log: ProblemLog, readRule: RuleReader): Contents {
  const definitions = new Map<string, PlacedDefinition>();
  const define = ({ target, body, factors }: Rule, note: string | undefined): void => {
    const { text: name, start, end } = target;
    if (definitions.has(name))
      fail(
        target,
        'duplicate-name',
        `${quoted(name)} already has a rule. Networks with several for one target, such as probabilistic ones, are not supported.`,
      );
    checkVariableCount(factors.length, target);
    const definition = { name, variables: inNaturalOrder(factors), body };
    definitions.set(name, { definition, span: { start, end }, note });
  };
  let count = 0;
  for (const line of linesOf(text)) {
    const [code] = line.text.split('#', 1);
    if (tidy(code) === '') continue;
    attempt(log, () => {
      const rule = readRule({ ...line, text: code }, count++ === 0);
      if (rule) define(rule, tidy(line.text.slice(code.length + 1)) || undefined);
    });
  }
  if (definitions.size + log.problems.length === 0) {
    log.push(warningAt({ start: 0, end: 0 }, 'syntax', 'The network has no rule, so it holds no function.'));
  }
  return { definitions: [...definitions.values()] };
}
