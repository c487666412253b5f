import './bar-chart.css';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { placedBars, plotBars, type Chart, type PlacedBar } from './bar-plot';
import { Empty } from './layout';
import { useWidth } from './use-width';

interface BarChartProps {
  readonly chart: Chart;
  /** On a click, or Enter or Space. */
  readonly onSelect?: (bar: PlacedBar) => void;
  readonly selected?: { readonly x: number; readonly series?: string };
}

interface Tip {
  readonly text: string;
  /** From 0 at the chart's left edge to 1 at its right. */
  readonly across: number;
}

/** One tab stop: the arrow keys, Home and End move among the bars. */
export function BarChart({ chart, onSelect, selected }: BarChartProps): VNode {
  const holder = useRef<HTMLDivElement | null>(null);
  const width = useWidth(holder);
  const [tip, setTip] = useState<Tip>();
  const [tabStop, setTabStop] = useState(0);
  const bars = placedBars(chart);
  const targets = (): SVGElement[] => [
    ...(holder.current?.querySelectorAll<SVGElement>('.targets > *') ?? []),
  ];
  const indexOf = (event: Event): number => targets().indexOf(event.target as SVGElement);

  useLayoutEffect(() => {
    const focused = targets().indexOf(document.activeElement as SVGElement);
    if (width === 0 || bars.length === 0) {
      holder.current?.replaceChildren();
      return;
    }
    const svg = plotBars(chart, width, 'theme');
    // The bars' labels say all that the axes and the legend do.
    for (const part of svg.children) {
      part.removeAttribute('aria-label');
      if (!part.matches('.targets')) part.setAttribute('aria-hidden', 'true');
    }
    holder.current?.replaceChildren(svg);
    targets().forEach((target) => target.setAttribute('tabindex', '-1'));
    if (focused >= 0) targets().at(focused)?.focus();
  }, [JSON.stringify(chart), width]);

  useLayoutEffect(() => {
    targets().forEach((target, index) => {
      const { x, series, label } = bars[index];
      const isSelected = x === selected?.x && series === (selected.series ?? series);
      target.setAttribute('role', onSelect ? 'button' : 'img');
      target.setAttribute('aria-label', label);
      target.setAttribute('aria-current', String(isSelected));
      target.setAttribute('tabindex', index === Math.min(tabStop, bars.length - 1) ? '0' : '-1');
    });
  });

  const showTip = (event: Event): void => {
    const index = indexOf(event);
    const left = holder.current?.getBoundingClientRect().left ?? 0;
    const box = (event.target as Element).getBoundingClientRect();
    setTip(
      index < 0 ? undefined : { text: bars[index].label, across: (box.left + box.width / 2 - left) / width },
    );
  };
  const select = (event: Event): void => {
    if (indexOf(event) >= 0) onSelect?.(bars[indexOf(event)]);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const index = indexOf(event);
    const moves: Partial<Record<string, number>> = {
      ArrowLeft: index - 1,
      ArrowRight: index + 1,
      Home: 0,
      End: -1,
    };
    const next = moves[event.key];
    if (next !== undefined)
      targets()
        .at(next % bars.length)
        ?.focus();
    else if (event.key === 'Enter' || event.key === ' ') select(event);
    else return;
    event.preventDefault();
  };

  return (
    <figure class="bar-chart" aria-label={chart.title}>
      <div
        ref={holder}
        onClick={select}
        onKeyDown={onKeyDown}
        onPointerOver={showTip}
        onPointerLeave={() => setTip(undefined)}
        onFocusIn={(event) => {
          setTabStop(Math.max(0, indexOf(event)));
          showTip(event);
        }}
        onFocusOut={() => setTip(undefined)}
      />
      {bars.length === 0 && <Empty icon="graph">Nothing to chart.</Empty>}
      {tip && (
        <div
          class="tip"
          role="tooltip"
          style={{ left: `${100 * tip.across}%`, translate: `${-100 * tip.across}%` }}
        >
          {tip.text}
        </div>
      )}
    </figure>
  );
}
