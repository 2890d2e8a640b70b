/** The solution in time, beside the exact one and a pinned one. */

import { scientific, significant } from '../../display/numbers.js';
import { COLOURS, DASHED, extent } from '../../plots/plot.js';
import type { Opening, Still } from '../protocol.js';
import { chartIn, isCurve, type Range, type Series } from './chart.js';
import { byId, element } from './dom.js';

const STILL_MILLISECONDS = 50;
const SOLID = [1, 0];
const PINNED_DASH = [8, 2];

type Key = 'computed' | 'exact' | 'error';

const ranges = new WeakMap<object, Range>();

/** Over all quantities, or over the one with this label. */
function rangeOf(stills: readonly Still[], keys: readonly Key[], only?: string): Range {
  const traces = stills.flatMap(({ quantities }) =>
    quantities
      .filter(({ label }) => label === (only ?? label))
      .flatMap((quantity) => keys.flatMap((key) => quantity[key] ?? [])),
  );
  for (const trace of traces) if (!ranges.has(trace)) ranges.set(trace, extent(trace.values));
  return extent(traces.flatMap((trace) => ranges.get(trace) as Range));
}

/** Out to round numbers, so that a run that is still going seldom needs new axes. */
function widened([least, most]: Range): Range {
  const unit = 10 ** Math.floor(Math.log10((most - least) / 1.5 || 1)) / 2;
  return most > least ? [unit * Math.floor(least / unit + 0.02), unit * Math.ceil(most / unit - 0.02)] : [least, most];
}

export class Player {
  private readonly slider = byId<HTMLInputElement>('time');
  private readonly button = byId<HTMLButtonElement>('play');
  private readonly fields = byId<HTMLSelectElement>('field');
  private readonly charts = [chartIn(byId('profile'), 240), chartIn(byId('difference'), 130)];
  private stills: Still[] = [];
  private pinned: readonly Still[] = [];
  /** The still that was asked for; without one, the newest is shown. */
  private chosen?: number;
  private timer?: ReturnType<typeof setInterval>;
  private isDue = false;
  /** Whether playing starts again at the end, as it does for the opening run until the user steps in. */
  private isLooping = false;

  constructor() {
    this.slider.oninput = () => {
      this.pause();
      this.choose(Number(this.slider.value));
    };
    this.button.onclick = () => (this.timer ? this.pause() : this.play());
    this.fields.onchange = () => this.redraw();
    let width = 0;
    new ResizeObserver(([{ contentRect }]) => {
      if (contentRect.width !== width) this.redraw();
      width = contentRect.width;
    }).observe(byId('solution'));
  }

  /** `stills` may grow while they are shown. */
  show(stills: Still[]): void {
    this.stills = stills;
    this.redraw();
  }

  /** Plays a recorded run over and over. It stands in for the same run until that has ended. */
  loop({ label, x, stills }: Opening): void {
    const stillOf = ([t, values]: Opening['stills'][number]): Still => ({
      t,
      quantities: [{ label, computed: { coordinates: [x], values } }],
      errors: {},
    });
    this.show(stills.map(stillOf));
    if (matchMedia('(prefers-reduced-motion: reduce)').matches) return;
    this.play();
    this.isLooping = true;
  }

  /** The picture of the solution, as it is shown now. */
  svg(): Promise<string> | undefined {
    return this.charts[0].svg();
  }

  compareWith(stills: readonly Still[]): void {
    this.pinned = stills;
    this.redraw();
  }

  /** Goes back to showing the newest still. */
  follow(): void {
    this.pause();
    this.chosen = undefined;
  }

  private choose(index: number): void {
    this.chosen = index < this.stills.length - 1 ? index : undefined;
    this.redraw();
  }

  private play(): void {
    this.button.textContent = 'Pause';
    this.chosen ??= -1;
    this.timer = setInterval(() => {
      this.choose((this.chosen ?? this.stills.length) + 1);
      if (this.chosen !== undefined) return;
      if (this.isLooping) this.chosen = 0;
      else this.pause();
    }, STILL_MILLISECONDS);
  }

  private pause(): void {
    clearInterval(this.timer);
    [this.timer, this.isLooping] = [undefined, false];
    this.button.textContent = 'Play';
  }

  private redraw(): void {
    if (this.isDue) return;
    this.isDue = true;
    requestAnimationFrame(() => {
      this.isDue = false;
      this.draw();
    });
  }

  /** The pinned still that is nearest in time. Its series say when that is, unless it is the same time. */
  private pinnedAt(t: number): { still: Still; mark: string } | undefined {
    const [still] = this.pinned.toSorted((a, b) => Math.abs(a.t - t) - Math.abs(b.t - t));
    if (!still) return undefined;
    return {
      still,
      mark: significant(still.t) === significant(t) ? 'pinned' : `pinned, t = ${significant(still.t, 4)}`,
    };
  }

  /** A colour map shows one quantity, so several are offered as a choice. */
  private chosenField(labels: readonly string[]): string | undefined {
    const { fields } = this;
    if (labels.join() !== [...fields.options].map(({ value }) => value).join())
      fields.replaceChildren(...labels.map((label) => element('option', { value: label }, label)));
    fields.hidden = labels.length < 2;
    return fields.value || undefined;
  }

  private draw(): void {
    const { stills, slider } = this;
    const index = Math.max(0, Math.min(this.chosen ?? stills.length, stills.length - 1));
    const still = stills[index];
    byId('timeline').hidden = stills.length < 2;
    const errors = Object.entries(still?.errors ?? {}).map(
      ([name, error]) => `, error of ${name} ${scientific(error)}`,
    );
    const clock = still ? `t = ${significant(still.t)}${errors.join('')}` : '';
    Object.assign(slider, { max: stills.length - 1, value: index, ariaValueText: clock });
    byId('clock').textContent = clock;

    const isPlane = still?.quantities.some(({ computed }) => !isCurve(computed)) ?? false;
    const only = this.chosenField(isPlane ? still.quantities.map(({ label }) => label) : []);
    const quantities = still?.quantities.filter(({ label }) => label === (only ?? label)) ?? [];
    const other = still && !isPlane ? this.pinnedAt(still.t) : undefined;
    const pinned = other?.still.quantities.filter(({ computed }) => isCurve(computed)) ?? [];
    const prefix = (label: string): string => (quantities.length > 1 ? `${label}, ` : '');
    const colourOf = (k: number): string => COLOURS[k % (COLOURS.length - 1)];
    const shown = [
      ...quantities.map((quantity) => ({ ...quantity, dash: SOLID })),
      ...pinned.map(({ label, ...traces }) => ({ ...traces, label: prefix(label) + other?.mark, dash: PINNED_DASH })),
    ];
    const seriesOf = (key: Key): Series[] =>
      shown.flatMap(({ label, dash, [key]: trace }, k) =>
        trace ? { name: label, colour: colourOf(k), dash, trace } : [],
      );
    const exact = quantities.flatMap(({ label, exact: trace }) =>
      trace ? { name: `${prefix(label)}exact`, colour: '#000', dash: DASHED.map((length) => length - 1), trace } : [],
    );
    const all = other ? [...stills, ...this.pinned] : stills;
    const place = quantities[0]?.computed.place;
    const title = quantities.length === 1 ? quantities[0].label + (place ? ` at ${place}` : '') : 'solution';
    this.charts[0].show([...seriesOf('computed'), ...exact], title, widened(rangeOf(all, ['computed', 'exact'], only)));
    this.charts[1].show(seriesOf('error'), 'error', widened(rangeOf(all, ['error'], only)));
  }
}
