// What all charts share. Each is drawn for the page's theme, and again for paper when it is saved.
import * as Plot from '@observablehq/plot';

export type Medium = 'theme' | 'paper';
export type Drawing = (width: number, medium: Medium) => SVGSVGElement;

export const COLOURS: Readonly<Record<Medium, readonly string[]>> = {
  theme: ['blue', 'yellow', 'green', 'purple', 'red', 'foreground'].map(
    (name) => `var(--vscode-charts-${name})`,
  ),
  paper: ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#d55e00', '#333333'],
};

const PAPER_WIDTH = 720;

/** On paper a chart has its title, and so needs this much more room above. */
export const titleRoom = (medium: Medium): number => (medium === 'paper' ? 26 : 0);

export function plot(title: string, medium: Medium, options: Plot.PlotOptions): SVGSVGElement {
  const { marks = [], marginTop = 0 } = options;
  const heading = Plot.text([title], {
    frameAnchor: 'top',
    dy: 8 - marginTop,
    fontSize: 14,
    fontWeight: 600,
  });
  const svg = Plot.plot({
    ...options,
    marks: [...marks, medium === 'paper' ? heading : null],
  }) as SVGSVGElement;
  // Plot's inline style sheet is against the page's policy, and sets nothing that is needed.
  svg.querySelector('style')?.remove();
  svg.setAttribute('font-size', '11');
  return svg;
}

export function svgFileOf(draw: Drawing): string {
  const svg = draw(PAPER_WIDTH, 'paper');
  const background = document.createElementNS(svg.namespaceURI, 'rect');
  for (const [name, value] of Object.entries({ width: '100%', height: '100%', fill: 'white' })) {
    background.setAttribute(name, value);
  }
  svg.prepend(background);
  svg.setAttribute('color', 'black');
  // A quoted name may hold characters that XML does not.
  return `${new XMLSerializer().serializeToString(svg).replace(/(?![\t\n\r])\p{Cc}/gu, '\ufffd')}\n`;
}
