// The fault trees of the Open-PSA Model Exchange Format, with their probabilities.
import { filesOf } from '../../text/joined-files';
import { attempt, fail } from '../../text/mistake';
import { warningAt } from '../../text/problem';
import { ValueTable } from '../fault-trees/value-table';
import type { ProblemLog } from '../problem-log';
import type { Contents, ReaderOptions } from '../reader';
import type { PlacedDefinition } from '../reading';
import { quoted } from '../scanning';
import { commonCausesOf, quantityOfCause, totalOf } from './common-causes';
import { contentOf } from './element';
import { Expressions } from './expressions';
import { Gates } from './gates';
import { labelOf, Model } from './model';
import type { ModelEvent } from './namespace';
import { parseXml } from './xml';

const NOT_EXPANDED =
  'Common-cause groups are not expanded: the members are read as independent events, each with its total probability. Expand them with --ccf, or on import.';

/** The probability of each basic event, and for each member of an expanded group, the events that fail it. */
function readValues(
  model: Model,
  expandsGroups: boolean,
  log: ProblemLog,
): { values: ValueTable; causes: Map<ModelEvent, string[]> } {
  const expressions = new Expressions(model.parameters, log);
  const values = new ValueTable();
  const causes = new Map<ModelEvent, string[]>();
  const grouped = new Set<ModelEvent>();
  for (const group of model.groups) {
    const { element, members } = group;
    const repeated = members.find((member) => grouped.has(member));
    const requireOneGroup = (): void => {
      if (repeated) fail(element, 'duplicate-name', `${quoted(repeated.name)} is already in another group.`);
    };
    for (const member of members) grouped.add(member);
    if (!expandsGroups) {
      log.push(warningAt(element, 'unsupported', NOT_EXPANDED));
      for (const { name } of members)
        values.set(name, element, () => {
          requireOneGroup();
          return totalOf(group, expressions);
        });
      continue;
    }
    attempt(log, () => {
      requireOneGroup();
      for (const cause of commonCausesOf(group, expressions)) {
        values.set(cause.name, element, () => quantityOfCause(cause, totalOf(group, expressions)));
        for (const member of cause.members)
          if (!causes.get(member)?.push(cause.name)) causes.set(member, [cause.name]);
      }
    });
  }
  for (const event of model.events.all) {
    const expression = event.type === 'basic-event' && !grouped.has(event) && contentOf(event.element).at(0);
    if (expression) values.set(event.name, expression, () => expressions.within(event.element, event.scope));
  }
  return { values, causes };
}

/** Each gate is a definition, each basic event a variable, and each house event a named constant. */
export function readOpenPsa(
  text: string,
  log: ProblemLog,
  { fileStarts, ccf = false }: ReaderOptions,
): Contents {
  const roots = filesOf({ text, fileStarts }).map((file) => parseXml(file, log));
  const model = new Model(roots, log);
  const { values, causes } = readValues(model, ccf, log);
  const gates = new Gates(model, causes, log);
  const definitions: PlacedDefinition[] = [];
  const labels = new Map<string, string>();
  const events = model.events.all;
  for (const event of events) {
    const note = labelOf(event.element);
    const definition = event.type === 'gate' ? gates.definitionOf(event) : undefined;
    if (definition) definitions.push({ definition, span: event.span, note });
    else if (note !== undefined) labels.set(event.name, note);
  }
  if (!events.some(({ type }) => type === 'gate')) {
    log.push(warningAt(roots[0], 'syntax', 'The model defines no gate, so it holds no function.'));
  }
  return { definitions, labels, ...values.contents, hasCommonCauses: model.groups.length > 0 };
}
