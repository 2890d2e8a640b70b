/** What the sections of a report and the panes of the playground are made of. */

import { latexNumber } from '../../generator/algebra/latex.js';
import { type Block, type Inline, math, type Part } from '../../generator/explain/typeset/blocks.js';
import { scientific } from '../display/numbers.js';
import type { Plot } from './plot.js';

/** A section, with the plots that its figures name. One with no blocks does not apply, and is left out. */
export interface Section extends Part {
  readonly plots: readonly Plot[];
}

/** A plot becomes a figure where it stands among the blocks. */
export function section(title: string, contents: readonly (Block | Plot)[]): Section {
  const figure = ({ name, caption }: Plot): Block => ({ kind: 'figure', name, caption: [caption] });
  const blocks = contents.map((item) => ('spec' in item ? figure(item) : item));
  return { title, blocks, plots: contents.filter((item) => 'spec' in item) };
}

/** To `digits` significant digits, without trailing zeros. */
export function rounded(value: number, digits = 6): Inline {
  const short = Number(value.toPrecision(digits));
  if (!Number.isFinite(short)) return Number.isNaN(short) ? 'undefined' : math(short > 0 ? '\\infty' : '-\\infty');
  return math(latexNumber(short !== 0 && Math.abs(short) < 1e-4 ? short.toExponential() : String(short)));
}

/** name = value */
export function valued(name: string, value: number, digits?: number): Inline[] {
  return [math(`${name} = {}`), rounded(value, digits)];
}

export function withPowerOfTen(value: number, digits = 4): Inline {
  return Number.isFinite(value) ? math(latexNumber(scientific(value, digits))) : rounded(value);
}
