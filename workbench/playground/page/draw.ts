/** Plots and blocks, in the page. */

import { parse, View } from 'vega';
import { compile, type TopLevelSpec } from 'vega-lite';
import { blockHtml } from '../../display/html.js';
import { descriptionOf } from '../../plots/description.js';
import type { Pane } from '../protocol.js';
import { download, element } from './dom.js';

/** What the axes take beside a plot, and what a legend takes. */
const [AXES, LEGEND] = [96, 130];
const BUSY_MILLISECONDS = 25;

const emptyPicture = (): string => '<div class="picture" role="img"></div>';

/** A plot that is too wide for its place is made narrower, with its legend below it. */
export function drawn(spec: TopLevelSpec, container: HTMLElement, room: number): View {
  const { width, height, config = {} } = spec as TopLevelSpec & { width: number; height: number };
  const narrowed = Math.max(160, Math.min(width, room - AXES));
  const legend = { ...config.legend, orient: 'bottom', columns: room < 480 ? 3 : 0 };
  const fitted = {
    ...spec,
    width: narrowed,
    height: Math.max(Math.min(height, 200), (height * narrowed) / width),
    config: { ...config, legend },
  };
  // A plot of several panels has no width of its own, and the page scales it.
  const chosen = width === undefined || width + AXES + LEGEND <= room ? spec : (fitted as TopLevelSpec);
  return new View(parse(compile(chosen).spec), { renderer: 'svg', container });
}

export const warningLines = (warnings: Pane['warnings'] = []): HTMLElement[] =>
  warnings.map(({ message }) => element('p', { className: 'warning' }, `Warning: ${message}`));

/** Fills an element with sections, a few blocks at a time, so that the page stays responsive. */
export class Sheet {
  readonly root: HTMLElement;

  private views: View[] = [];
  private turn = 0;

  constructor(root: HTMLElement) {
    this.root = root;
  }

  /** Shows a message, or nothing. */
  say(message = '', className = 'note'): void {
    this.turn++;
    for (const view of this.views.splice(0)) view.finalize();
    this.root.replaceChildren(...(message ? [element('p', { className }, message)] : []));
  }

  async show({ sections, warnings }: Pane): Promise<void> {
    const parts = sections.filter(({ blocks }) => blocks.length > 0);
    this.say(parts.length > 0 ? '' : 'Nothing here applies to this scheme.');
    const { root, turn } = this;
    root.append(...warningLines(warnings));
    let due = performance.now() + BUSY_MILLISECONDS;
    for (const { title, blocks, plots = [] } of parts) {
      if (title) root.append(element('h2', {}, title));
      const queue = [...plots];
      for (const block of blocks) {
        root.insertAdjacentHTML('beforeend', blockHtml(block, emptyPicture));
        const plot = block.kind === 'figure' && queue.shift();
        if (plot) {
          const picture = root.lastElementChild?.firstElementChild as HTMLElement;
          const view = drawn(plot.spec, picture, root.clientWidth).run();
          // Vega has just put a label of its own there.
          picture.ariaLabel = descriptionOf(plot);
          const onclick = async (): Promise<void> => download(`${plot.name}.svg`, await view.toSVG());
          const ariaLabel = `Save the plot ${plot.name} as SVG`;
          picture.parentElement?.append(
            element('button', { type: 'button', className: 'save', ariaLabel, onclick }, 'Save as SVG'),
          );
          this.views.push(view);
        }
        if (performance.now() < due) continue;
        await new Promise((resume) => setTimeout(resume));
        if (turn !== this.turn) return;
        due = performance.now() + BUSY_MILLISECONDS;
      }
    }
  }
}
