/** The verdict on stability in words, for the terminal and for the report. */

import type { VonNeumann } from '../../../generator/explain/analyse/analysis.js';
import type { Steps } from '../../../generator/explain/analyse/stability.js';
import type { Spectrum } from './spectrum.js';

/** A longer formula helps no reader. */
export const LONGEST_SHOWN_FORMULA = 20_000;

const MESHES = {
  declared: 'the declared mesh',
  shortened: 'a shortened domain with the declared h',
  coarsened: 'a coarser mesh of the domain',
};

/** A weak growth may show only in the last digits of the largest modulus. */
export function modulusDigits({ weak, maxModulus }: VonNeumann): number {
  return weak && maxModulus < 1 + 1e-8 ? 15 : 10;
}

/** The Fourier mode, with m, n and l as the numbers of a node along the axes. */
export function modeText({ phase, phases }: VonNeumann): string {
  return phases ? `exp(i*(${phases.map((name, axis) => `${name}*${'mnl'[axis]}`).join(' + ')}))` : `exp(i*${phase}*m)`;
}

/** The name and the value of each phase of the mode with the largest factor. */
export function worstPhases({ phase, phases = [phase], theta, thetas = [theta] }: VonNeumann): [string, number][] {
  return phases.map((name, axis) => [name, thetas[axis]]);
}

export function cellsText({ cells, counts = [cells] }: Spectrum): string {
  return `${counts.join(' x ')} cells`;
}

export function meshText(spectrum: Spectrum): string {
  return `With the boundary rows, on ${cellsText(spectrum)} (${MESHES[spectrum.mesh]})`;
}

/** The largest modulus and the largest real part. */
export function reachOf(eigenvalues: Spectrum['eigenvalues']): [modulus: number, realPart: number] {
  const moduli = eigenvalues.map(({ re, im }) => Math.hypot(re, im));
  return [Math.max(...moduli), Math.max(...eigenvalues.map(({ re }) => re))];
}

function amountOf(share: number): string {
  if (share > 1e100) return 'by a factor of more than 1e100';
  if (share >= 9)
    return `by a factor of ${share < 1e4 ? Number((1 + share).toPrecision(3)) : (1 + share).toExponential(1).replace('+', '')}`;
  return `by ${Number((100 * share).toPrecision(share < 1e-3 ? 1 : 2))} %`;
}

/** Whether the scheme is stable, and why. */
export function growthText({ growth, weak, growthOverRun, maxModulus }: VonNeumann): [state: string, reason: string] {
  if (growth === 'none') return ['stable', 'no mode grows.'];
  if (growth === 'equation') return ['stable', 'some modes grow, but so they do in the equation itself.'];
  const amount = `worst mode grows ${amountOf(growthOverRun)} over the declared run.`;
  if (!weak) return ['unstable', `it makes modes grow that the equation does not, or much faster. The ${amount}`];
  const isHidden = maxModulus < 1 + 1e-14;
  return ['weakly unstable', isHidden ? 'some modes grow, but at this step by less than round-off.' : `the ${amount}`];
}

function rangeText([from, to]: Steps): string {
  return to === null ? `from ${from} upwards` : from === 0 ? `up to ${to}` : `from ${from} to ${to}`;
}

export function stepsText({ stableSteps, weak }: VonNeumann): string {
  if (stableSteps.length === 0) return weak ? 'No step is free of such growth.' : 'No step is stable.';
  const [[from, to]] = stableSteps;
  if (stableSteps.length > 1 || from > 0)
    return `The stable steps are those ${stableSteps.map(rangeText).join(' and ')}.`;
  return to === null ? 'Every step is stable.' : `The largest stable step is ${to}.`;
}
