import * as Plot from '@observablehq/plot';
import { shortened, significant, type Risk } from '../../../server/src/protocol';
import { COLOURS, plot, titleRoom, type Drawing } from '../kit/plotting';

export interface RankedBar {
  readonly name: string;
  readonly value: number;
  readonly text: string;
}

const ROW = 20;
const CHARACTER = 6.4;
/** Of the width, for the names. */
const MOST_FOR_NAMES = 0.45;

/** A bar for each name, with its figure at its end, so that it needs no axis. */
export function rankedBars(title: string, bars: readonly RankedBar[]): Drawing {
  return (width, medium) => {
    const fitting = Math.floor((width * MOST_FOR_NAMES) / CHARACTER);
    const names = bars.map(({ name }) => shortened(name, fitting));
    const roomFor = (texts: readonly string[]): number =>
      12 + CHARACTER * Math.max(...texts.map(({ length }) => length));
    const values = bars.map(({ value }) => value);
    const [least, most] = [Math.min(0, ...values), Math.max(0, ...values)];
    const y = (_: RankedBar, at: number): number => at;
    const marginTop = 4 + titleRoom(medium) + (medium === 'paper' ? 8 : 0);
    return plot(title, medium, {
      width,
      height: marginTop + ROW * bars.length + 4,
      marginTop,
      marginBottom: 4,
      marginLeft: roomFor(names),
      marginRight: roomFor(bars.map(({ text }) => text)),
      x: { axis: null, domain: [least, most > least ? most : 1] },
      y: { type: 'band', label: null, tickSize: 0, padding: 0.25 },
      marks: [
        Plot.axisY({
          tickSize: 0,
          tickFormat: (at: number) => names[at],
          fontFamily: 'monospace',
          fontSize: 10.5,
        }),
        Plot.barX(bars, { x: 'value', y, fill: COLOURS[medium][0], title: 'name' }),
        Plot.ruleX([0], { strokeOpacity: 0.5 }),
        Plot.text(bars, {
          x: ({ value }: RankedBar) => Math.max(0, value),
          y,
          text: 'text',
          dx: 5,
          textAnchor: 'start',
        }),
      ],
    });
  };
}

export function curveOverTime(title: string, curve: NonNullable<Risk['curve']>): Drawing {
  return (width, medium) => {
    const [colour] = COLOURS[medium];
    const isSmall = curve.every(({ probability }) => probability < 0.01);
    const tickFormat = (value: number): string =>
      isSmall && value > 0
        ? Number(value.toPrecision(4)).toExponential()
        : String(Number(value.toPrecision(4)));
    const place = { x: 'time', y: 'probability' };
    const marginTop = 24 + titleRoom(medium);
    return plot(title, medium, {
      width,
      height: marginTop + (medium === 'paper' ? 300 : 150),
      marginTop,
      marginLeft: 52,
      marginBottom: 36,
      x: { label: 'Mission time', labelAnchor: 'center', labelArrow: 'none', ticks: width / 90 },
      y: {
        label: 'Probability',
        labelArrow: 'none',
        zero: true,
        nice: true,
        grid: true,
        ticks: 4,
        tickFormat,
      },
      marks: [
        Plot.areaY(curve, { ...place, fill: colour, fillOpacity: 0.12 }),
        Plot.ruleY([0]),
        Plot.line(curve, { ...place, stroke: colour, strokeWidth: 2 }),
        Plot.dot(curve.slice(-1), { ...place, fill: colour, r: 3.5 }),
        // Each point tells its figure to the pointer.
        Plot.ruleX(curve, {
          x: 'time',
          strokeOpacity: 0,
          strokeWidth: width / curve.length,
          title: ({ time, probability }: (typeof curve)[number]) =>
            `${significant(probability)} at ${significant(time)}`,
        }),
      ],
    });
  };
}
