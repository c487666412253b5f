import './bar-chart.css';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Drawing } from './plotting';
import { useWidth } from './use-width';

/** A chart to look at. Its figures are to be at hand otherwise, as `label` is all that a screen reader gets. */
export function Figure({ label, draw }: { label: string; draw: Drawing }): VNode {
  const holder = useRef<HTMLDivElement | null>(null);
  const width = useWidth(holder);
  useLayoutEffect(() => {
    if (width === 0) return;
    const svg = draw(width, 'theme');
    for (const part of svg.querySelectorAll('[aria-label]')) part.removeAttribute('aria-label');
    svg.setAttribute('aria-hidden', 'true');
    holder.current?.replaceChildren(svg);
  }, [draw, width]);
  return <div ref={holder} class="bar-chart" role="img" aria-label={label} />;
}
