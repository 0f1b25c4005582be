import * as Plot from '@observablehq/plot';
import { download, element } from './dom.js';

/** A line of the legend. With `fill`, a swatch. */
export interface Key {
  readonly label: string;
  readonly colour: string;
  readonly dash?: string;
  readonly fill?: boolean;
}

const FONT_SIZE = 12;
const LINE_HEIGHT = 17;
const LEFT = 58;

function svgElement(tag: string, attributes: Readonly<Record<string, string | number>>, text = ''): SVGElement {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.textContent = text;
  return made;
}

/** The legend is drawn inside the SVG, so that an exported plot keeps it. */
function legendOf(keys: readonly Key[], width: number): { group: SVGElement; height: number } {
  const group = svgElement('g', { 'aria-label': 'legend', 'text-anchor': 'start' });
  let [x, y] = [4, 10];
  for (const { label, colour, dash = 'none', fill } of keys) {
    const mark = fill ? 13 : 26;
    const length = mark + 14 + 0.58 * FONT_SIZE * label.length;
    if (x + length > width) [x, y] = [4, y + LINE_HEIGHT];
    group.append(
      svgElement('line', {
        x1: x,
        x2: x + mark,
        y1: y,
        y2: y,
        stroke: colour,
        'stroke-width': fill ? 12 : 2.5,
        'stroke-dasharray': dash,
      }),
    );
    group.append(svgElement('text', { x: x + mark + 4, y: y + 4 }, label));
    x += length;
  }
  return { group, height: y + LINE_HEIGHT };
}

function sectionOf(name: string): HTMLElement {
  return document.querySelector(`[data-plot="${name}"]`) as HTMLElement;
}

/** Draws a plot, or only a caption, in its section, with a button that saves it. */
export function showFigure(
  name: string,
  caption: string,
  plot?: { options: Plot.PlotOptions; keys: readonly Key[] },
): void {
  const section = sectionOf(name);
  const title = section.querySelector('h2')?.textContent ?? '';
  const figure = element('figure', {}, element('figcaption', {}, caption));
  let button = section.querySelector<HTMLButtonElement>('.save-svg');
  if (!button) {
    button = element('button', { type: 'button', className: 'save-svg', ariaLabel: `Save "${title}" as SVG` }, 'SVG');
    section.querySelector('.heading')?.append(button);
  }
  button.disabled = !plot;
  if (plot) {
    const width = Math.max(240, section.clientWidth - 28);
    const legend = legendOf(plot.keys, width);
    const frame = {
      width,
      height: legend.height + Math.min(340, 0.8 * width),
      marginTop: legend.height + 4,
      marginLeft: LEFT,
      marginRight: 16,
      marginBottom: 42,
    };
    const svg = Plot.plot({
      ...frame,
      style: { fontSize: `${FONT_SIZE}px`, background: 'white', color: '#1c2530' },
      ariaLabel: title,
      ariaDescription: caption,
      ...plot.options,
    });
    svg.setAttribute('role', 'img');
    svg.append(legend.group);
    svg.style.overflow = 'visible';
    figure.prepend(svg);
    button.onclick = () => download(`${name}.svg`, 'image/svg+xml', new XMLSerializer().serializeToString(svg));
  }
  section.querySelector('figure')?.remove();
  section.append(figure);
  section.dataset.stale = 'false';
}
