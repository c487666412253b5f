import type { VNode } from 'preact';
import { percent, significant, type Importance } from '../../../server/src/protocol';
import { Ranking, type Measure } from './ranking';

function measure(
  key: Exclude<keyof Importance, 'variable'>,
  heading: string,
  meaning: string,
  print: (value: number) => string = significant,
): Measure<Importance> {
  // Where the function can be true, the only ratio over zero is an RRW, and that is then infinite.
  const valueOf = (row: Importance): number => row[key] ?? (row.raw === null ? 0 : Infinity);
  const textOf = (row: Importance): string =>
    row[key] !== null ? print(row[key]) : row.raw === null ? '–' : '∞';
  return { key, heading, meaning, valueOf, textOf };
}

const MEASURES = [
  measure(
    'criticality',
    'Criticality',
    'the share of the probability that would go if the event could not occur.',
    percent,
  ),
  measure('probability', 'Probability', 'that of the event itself.'),
  measure('birnbaum', 'Birnbaum', 'the probability with the event, less that without it.'),
  measure('diagnosis', 'Diagnosis', 'how likely the event is once the function is true.', percent),
  measure(
    'raw',
    'RAW',
    'risk achievement worth: how many times likelier the function is if the event is certain.',
  ),
  measure('rrw', 'RRW', 'risk reduction worth: how many times less likely it is if the event cannot occur.'),
];

export function ImportanceRanking(props: {
  label: string;
  rows: readonly Importance[];
  isStale: boolean;
}): VNode {
  return <Ranking title="Importance" measures={MEASURES} {...props} />;
}
