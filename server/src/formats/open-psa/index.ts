// The fault tree layer of the Open-PSA Model Exchange Format.
import { warningAt } from '../../text/problem';
import type { ProblemLog } from '../problem-log';
import type { Contents } from '../reader';
import type { PlacedDefinition } from '../reading';
import { Gates } from './gates';
import { labelOf, Model } from './model';
import { parseXml } from './xml';

/** Each gate is a definition, each basic event a variable, and each house event a named constant. */
export function readOpenPsa(text: string, log: ProblemLog): Contents {
  const root = parseXml(text, log);
  const model = new Model(root, log);
  const gates = new Gates(model, log);
  const definitions: PlacedDefinition[] = [];
  const labels = new Map<string, string>();
  for (const event of model.events) {
    const note = labelOf(event.element);
    const definition = event.type === 'gate' ? gates.definitionOf(event) : undefined;
    const { start, end } = event.element;
    if (definition) definitions.push({ definition, span: { start, end }, note });
    else if (note !== undefined) labels.set(event.name, note);
  }
  if (!model.events.some(({ type }) => type === 'gate')) {
    log.push(warningAt(root, 'syntax', 'The model defines no gate, so it holds no function.'));
  }
  return { definitions, labels };
}
