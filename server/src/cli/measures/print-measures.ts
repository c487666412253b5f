import type { FoundPower, FoundProbability } from '../../document/measures';
import { printName } from '../../notation/names';
import { printBounds, significant } from '../../text/figures';
import { counted, grouped } from '../../text/wording';
import { alignColumns } from '../columns';

const cell = (value: number | null): string => (value === null ? '-' : significant(value, 6));

/** The mission time is told only where it has a bearing. */
export function probabilityLines(found: FoundProbability, isTimed: boolean): string[] {
  const { name, missionTime, probability, bounds, importance } = found;
  const subject = `P(${printName(name ?? 'f')})`;
  const [lower, upper] = printBounds(bounds, 6);
  const figure =
    probability === null ? `${lower} ≤ ${subject} ≤ ${upper}` : `${subject} = ${significant(probability, 9)}`;
  const headline = isTimed ? `${figure} at time ${missionTime}` : figure;
  if (!importance) return [headline];
  const rows = importance.map(({ variable, probability, birnbaum, criticality, diagnosis, raw, rrw }) => [
    printName(variable),
    ...[probability, birnbaum, criticality, diagnosis, raw, rrw].map(cell),
  ]);
  const header = ['variable', 'probability', 'Birnbaum', 'criticality', 'diagnosis', 'RAW', 'RRW'];
  return [headline, '', ...alignColumns([header, ...rows], 1)];
}

export function powerLines({ name, winning, voters }: FoundPower): string[] {
  const rows = voters.map(({ variable, swings, banzhaf, shapleyShubik }) => [
    printName(variable),
    grouped(swings),
    cell(banzhaf),
    cell(shapleyShubik),
  ]);
  return [
    `${printName(name ?? 'f')} · ${counted(winning, 'winning coalition')}`,
    '',
    ...alignColumns([['voter', 'swings', 'Banzhaf', 'Shapley–Shubik'], ...rows], 1),
  ];
}
