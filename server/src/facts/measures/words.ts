// Measures as the lines of a hover.
import { printName } from '../../notation/names';
import { printTerm } from '../../notation/terms';
import type { Estimate, Importance, Voter } from '../../protocol';
import { percent, printBounds, significant } from '../../text/figures';
import { abridged, counted, grouped, shortened } from '../../text/wording';
import type { Wording } from '../fact';
import { HANGING, WIDTH } from '../text-layout';
import type { WeighedTerm } from './probability';

export interface FunctionGlance {
  readonly estimate: Estimate;
  /** Absent if they were not found in time. */
  readonly likeliest?: readonly WeighedTerm[];
  /** Only where a probability depends on it. */
  readonly missionTime?: number;
}

const MAX_SWING_DIGITS = 18;

/** The probability, and under it the likeliest cut sets, each with its share of that. */
export function glanceInWords(
  { estimate, likeliest = [], missionTime }: FunctionGlance,
  { variables, notation }: Omit<Wording, 'isBrief'>,
): string {
  const { probability, bounds } = estimate;
  const figure =
    probability === null
      ? `proved to lie from ${printBounds(bounds).join(' to ')}`
      : significant(probability, 6);
  const headline = `P     ${figure}${missionTime === undefined ? '' : ` at time ${missionTime}`}`;
  if (!probability || likeliest.length === 0 || likeliest[0].term.length === 0) return headline;
  const rows = likeliest.map((one) => [significant(one.probability), percent(one.probability / probability)]);
  const [first, second] = [0, 1].map((column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = likeliest.map(({ term }, at) => {
    const names = abridged(printTerm(term, 'implicants', variables, notation), WIDTH - first - second - 4);
    return `${rows[at][0].padEnd(first)}  ${rows[at][1].padStart(second)}  ${names}`;
  });
  return [`${headline} · the likeliest cut ${lines.length > 1 ? 'sets' : 'set'}:`, ...lines].join(HANGING);
}

const inWhich = (name: string | null): string => `In ${shortened(printName(name ?? 'f'), 30)}`;

/** `all` is by falling criticality, and undefined if it was not found in time. */
export function importanceInWords(
  variable: string,
  owner: string | null,
  all: readonly Importance[] | undefined,
): string {
  const own = all?.find((row) => row.variable === variable);
  if (!all || !own) return `${inWhich(owner)}: its importance is not known yet`;
  const { birnbaum, criticality, diagnosis, raw, rrw } = own;
  if (criticality === null || diagnosis === null || raw === null)
    return `${inWhich(owner)}, whose probability is 0: Birnbaum ${significant(birnbaum)}`;
  const rank = 1 + all.findIndex((row) => row.criticality === criticality);
  const others = [
    `Birnbaum ${significant(birnbaum)}`,
    `diagnosis ${percent(diagnosis)}`,
    `RAW ${significant(raw)}`,
    `RRW ${rrw === null ? '∞' : significant(rrw)}`,
  ];
  return `${inWhich(owner)}: criticality ${percent(criticality)}, rank ${rank} of ${grouped(all.length)}\n  ${others.join(' · ')}`;
}

export function powerInWords(
  variable: string,
  owner: string | null,
  voters: readonly Voter[] | undefined,
): string {
  const own = voters?.find((voter) => voter.variable === variable);
  if (!own) return `${inWhich(owner)}: its power is not known yet`;
  const { swings, banzhaf, shapleyShubik } = own;
  if (!banzhaf || !shapleyShubik) return `${inWhich(owner)}: no power, as its vote never decides`;
  const count =
    swings.length > MAX_SWING_DIGITS
      ? `about ${swings[0]}.${swings.slice(1, 3)}e${swings.length - 1} swings`
      : counted(swings, 'swing');
  return `${inWhich(owner)}: Banzhaf power ${percent(banzhaf, 4)} · Shapley–Shubik ${percent(shapleyShubik, 4)}\n  ${count}: coalitions that lose without it and win with it`;
}
