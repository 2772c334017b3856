// A live panel of a figure: title, plot and download button, drawn from a plain description.
import { fill, h } from '../dom.js';
import { download, fileStem } from '../download.js';
import { iconButton } from '../icons.js';
import { attempt } from '../messages.js';
import { createStore } from '../store.js';
import { createFrame } from './frame.js';
import { attachHeatMap } from './heat-map.js';
import { attachLinePlot } from './line-plot.js';

/** @import { Figure, Plot } from 'bornscope' */
/** @import { LiveHeatMap } from './heat-map.js' */
/** @import { PlotOptions } from './line-plot.js' */

/** Bare figures are for papers, which have captions of their own. */
export const figureLook = createStore({ bare: false });

/**
 * @param {Figure} figure
 * @param {string} name
 * @param {'png' | 'svg'} [format] By default SVG for curves and PNG for pictures.
 */
export async function downloadFigure(figure, name, format) {
  format ??= figure.panels.every(({ type }) => type === 'plot') ? 'svg' : 'png';
  const { figureFile } = await import('./figure-file.js');
  const printed = figureLook.get().bare
    ? { columns: figure.columns, panels: figure.panels }
    : figure;
  download(`${fileStem(name)}.${format}`, await figureFile(printed, format));
}

/**
 * A panel shows either heat maps or plots, whichever it is given first.
 * @param {{ heading?: HTMLElement } & PlotOptions} [options] `heading`
 *   replaces the description's title.
 */
export function createPanel({ heading, ...plotOptions } = {}) {
  const frame = createFrame(() => shown && draw?.(shown));
  const title = heading ?? h('h3');
  const caption = h('p', { class: 'caption' });
  const foot = h('div', { class: 'panel-foot wrap' }, caption);

  /** @type {LiveHeatMap | Plot | undefined} */
  let shown;
  /** @type {((description: any) => void) | undefined} */
  let draw;

  const save = iconButton('download', 'Save this panel as a figure', () => {
    if (shown) attempt(downloadFigure({ panels: [shown] }, shown.title ?? 'figure'));
  });
  const head = h('div', { class: 'panel-head' }, title, save);
  return {
    element: h('figure', { class: 'panel' }, head, frame.element, foot),
    frame,
    foot,
    caption,
    description: () => shown,

    /** @param {LiveHeatMap | Plot} description */
    show(description) {
      shown = description;
      if (!heading && title.textContent !== description.title) fill(title, description.title);
      title.hidden = !title.textContent;
      draw ??=
        description.type === 'heatmap' ? attachHeatMap(frame) : attachLinePlot(frame, plotOptions);
      draw(description);
    },
  };
}
