import * as Plot from '@observablehq/plot';
import { COLOURS, plot, titleRoom, type Medium } from './plotting';

export interface Bar {
  readonly x: number;
  readonly y: number;
  /** Its tooltip, and its name for a screen reader. By default, its coordinates. */
  readonly label?: string;
}

export interface Series {
  readonly name: string;
  readonly bars: readonly Bar[];
}

export interface Chart {
  readonly title: string;
  readonly xLabel: string;
  readonly yLabel: string;
  /** Several are overlaid, each with its own colour and symbol. */
  readonly series: readonly Series[];
  /** The distance between neighbouring bars: 1 by default. */
  readonly step?: number;
  readonly logarithmic?: boolean;
}

export interface PlacedBar extends Bar {
  readonly series: string;
  readonly label: string;
}

const SYMBOLS = ['circle', 'square', 'triangle', 'diamond', 'cross', 'star', 'wye'] as const;
const MARGIN_LEFT = 52;
const WIDEST_SLOT = 72;
const LEGEND_COLUMN = 104;
const LINE = 18;
/** Where a bar starts on a logarithmic axis, so that a count of 1 shows. */
const LOG_FLOOR = 0.5;

/** In the order in which the arrow keys visit them. */
export function placedBars({ series, xLabel, yLabel }: Chart): PlacedBar[] {
  const place = (name: string, bar: Bar): PlacedBar => {
    const label = bar.label ?? `${xLabel}: ${bar.x}, ${yLabel}: ${bar.y.toLocaleString('en-US')}`;
    return { ...bar, series: name, label: series.length > 1 ? `${name} · ${label}` : label };
  };
  return series.flatMap(({ name, bars }) =>
    bars
      .filter(({ y }) => y > 0)
      .sort((a, b) => a.x - b.x)
      .map((bar) => place(name, bar)),
  );
}

/** The children of `.targets` are the things to point at, one for each of `placedBars`. */
export function plotBars(chart: Chart, room: number, medium: Medium): SVGSVGElement {
  const { step = 1, logarithmic } = chart;
  const bars = placedBars(chart);
  const names = chart.series.map(({ name }) => name);
  const isOverlaid = names.length > 1;
  const xs = bars.map(({ x }) => x);
  const domain = [Math.min(...xs) - step, Math.max(...xs) + step];
  const slots = (domain[1] - domain[0]) / step;
  const tallest = Math.max(...bars.map(({ y }) => y));
  const width = medium === 'paper' ? room : Math.min(room, MARGIN_LEFT + WIDEST_SLOT * slots);
  const legendColumns = Math.max(1, Math.floor((width - MARGIN_LEFT) / LEGEND_COLUMN));
  const legendHeight = isOverlaid ? LINE * Math.ceil(names.length / legendColumns) + 4 : 0;
  const marginTop = 26 + titleRoom(medium);

  const span = (share: number): Plot.RectOptions => ({
    x1: ({ x }: Bar) => x - (share * step) / 2,
    x2: ({ x }: Bar) => x + (share * step) / 2,
  });
  const target = { className: 'targets', title: medium === 'paper' ? 'label' : undefined };
  const legend = names.flatMap((name, index) => {
    const dx = LEGEND_COLUMN * (index % legendColumns);
    const place = { frameAnchor: 'bottom-left', dy: 50 + LINE * Math.floor(index / legendColumns) } as const;
    return [
      Plot.dot([name], { ...place, dx, r: 4, fill: Plot.identity, symbol: Plot.identity }),
      Plot.text([name], { ...place, dx: dx + 10, lineAnchor: 'middle' }),
    ];
  });

  return plot(chart.title, medium, {
    width,
    height: marginTop + Math.min(230, 90 + 20 * tallest) + legendHeight,
    marginTop,
    marginLeft: MARGIN_LEFT,
    marginBottom: 40 + legendHeight,
    x: {
      label: chart.xLabel,
      labelAnchor: 'center',
      labelArrow: 'none',
      labelOffset: 34,
      domain,
      ticks: Math.min(slots, width / 60),
      tickFormat: '~f',
    },
    y: {
      label: chart.yLabel,
      labelArrow: 'none',
      type: logarithmic ? 'log' : 'linear',
      ticks: Math.min(5, tallest),
      grid: true,
      tickFormat: countTick(logarithmic),
    },
    color: { domain: names, range: COLOURS[medium], type: 'categorical' },
    symbol: { domain: names, range: SYMBOLS },
    marks: [
      Plot.rect(bars, {
        ...span(0.86),
        y1: logarithmic ? LOG_FLOOR : 0,
        y2: 'y',
        fill: 'series',
        fillOpacity: isOverlaid ? 0.14 : 1,
      }),
      Plot.ruleY([logarithmic ? LOG_FLOOR : 0]),
      // A lone series is pointed at by whole columns, as its bars may be less than a pixel high.
      isOverlaid
        ? Plot.dot(bars, { ...target, x: 'x', y: 'y', r: 4, fill: 'series', symbol: 'series' })
        : Plot.rect(bars, { ...target, ...span(1), fill: 'currentColor', fillOpacity: 0 }),
      isOverlaid ? legend : null,
    ],
  });
}

/** Labels whole counts alone, and on a logarithmic axis the powers of ten. */
function countTick(logarithmic = false): (count: number) => string {
  return (count) => {
    if (!Number.isInteger(logarithmic ? Math.log10(count) : count)) return '';
    return count.toLocaleString('en-US', {
      notation: count < 1e15 ? 'compact' : 'scientific',
      maximumSignificantDigits: 3,
    });
  };
}
