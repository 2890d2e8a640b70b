/** Runs a declaration in slices of time, between which the page can cancel it. */

import type { Discretisation } from '../../../../generator/discretise/discretisation.js';
import { statementOf } from '../../../../generator/explain/typeset/statement.js';
import type { Frame, Result } from '../../../../runtime/contract/result.js';
import { ErrorCheck } from '../../../../runtime/estimate/check.js';
import { startRun } from '../../../../runtime/solve/solve.js';
import { solverFor } from '../../../cache/solvers.js';
import { scientific } from '../../../display/numbers.js';
import { explained } from '../../../load/explain.js';
import type { Loaded } from '../../../load/load.js';
import { discretisationOf } from '../../../pipeline/generate.js';
import type { Progress, Solved, Still, Trace, Understood } from '../../../playground/protocol.js';
import type { Plot } from '../../../plots/plot.js';
import { section } from '../../../plots/section.js';
import { slicersOf } from '../../../plots/slices.js';
import { thinned } from '../../../plots/thin.js';
import { inSlices, SLICE_MILLISECONDS } from '../../../system/slices.js';
import { hasTolerance, isChecked, settled } from '../../../tolerance/control.js';
import { approximationOf } from '../../approximate/approximate.js';
import { SAMPLES } from '../../report/sections/approximation.js';
import { resultTables } from '../../report/sections/results.js';
import { solutionCsv } from '../../run/folder/solution-files.js';
import { runPlots } from '../../run/plots/plots.js';
import { frameOf, largestErrors, quantitiesOf, Recording, Sampler } from '../../run/plots/recording.js';
import { isStoreEmpty, solversMade } from './host/store.js';
import { previewOf } from './preview.js';

const STILLS = 100;
const TRACE_BINS = 400;
/** Along each axis of a plane. */
const TRACE_NODES = 130;
/** The nodes of all outputs together, beyond which they are not kept for downloading. */
const MOST_KEPT_NODES = 2e6;

export interface Context {
  tell(update: Progress): void;
  /** Lets messages in, and throws if one of them cancelled the job. */
  pause(): Promise<void>;
}

function understood(discretisation: Discretisation, name: string, chosen: Result['chosen'] = {}): Understood {
  const { basis, weight, problem } = discretisation;
  const defaults = {
    basis: 'b-spline',
    ...(basis.pieces.length > 0 && { 'basis.degree': String(basis.degree) }),
    weight: weight.kind === 'integral' ? 'galerkin' : 'collocation',
    time: problem.orders ? 'caputo' : 'crank-nicolson',
    linearisation: 'newton',
    ...Object.fromEntries(Object.entries(chosen).map(([key, value]) => [key.replace(/\.kind$/, ''), String(value)])),
  };
  return { name, facts: statementOf(discretisation), defaults, isSteady: problem.isSteady };
}

function stillOf(frame: Frame): Still {
  // Of a box, the plane through the middle of z is shown.
  const [cut] = frame.y ? slicersOf(frame, TRACE_NODES) : [];
  const trace = (values: number[]): Trace => {
    if (cut) return cut(values);
    const { x, y } = thinned(frame.x, values, TRACE_BINS);
    return { coordinates: [x], values: y };
  };
  return {
    t: frame.t,
    quantities: quantitiesOf(frame).map(({ label, values, exact, error }) => ({
      label,
      computed: trace(values),
      exact: exact && trace(exact),
      error: error && trace(error),
    })),
    errors: largestErrors(frame),
  };
}

export async function solve(declared: Loaded, { tell, pause }: Context): Promise<Solved> {
  const [began, made] = [performance.now(), solversMade()];

  tell({ declared: declared.declared });
  if (hasTolerance(declared)) tell({ doing: 'Choosing a scheme, a mesh and a step for the tolerance…' });
  const found = await settled(declared, { pause });
  const loaded = found?.loaded ?? declared;
  const discretisation = discretisationOf(loaded);
  tell({ understood: explained(loaded, () => understood(discretisation, loaded.name, found?.result.chosen)) });
  const preview = isStoreEmpty() && previewOf(discretisation);
  if (preview) tell({ preview });
  await pause();
  const { scheme } = await solverFor(loaded);
  const generate = (performance.now() - began) / 1000;
  await pause();

  const [recording, sampler] = [new Recording(), new Sampler()];
  const outputs: Frame[] = [];
  let [nodes, last] = [0, undefined as Frame | undefined];
  const onOutput = (frame: Frame): void => {
    recording.addOutput(frame);
    [nodes, last] = [nodes + frame.x.length, frame];
    if (nodes <= MOST_KEPT_NODES) outputs.push(frame);
  };
  const check = isChecked(loaded) && !found ? new ErrorCheck(scheme) : undefined;
  const run = explained(loaded, () => startRun(scheme, { onOutput: check?.recording(onOutput) ?? onOutput }));
  let [shown, hasEnded] = [-1, false];
  const slice = (milliseconds: number): void => {
    const stills: Still[] = [];
    const due = performance.now() + milliseconds;
    try {
      do {
        const sample = sampler.sample(run);
        if (sample) recording.samples.push(sample);
        const part = Math.floor(run.share * STILLS + 1e-9);
        if (part > shown && part < STILLS) stills.push(stillOf(frameOf(run, true)));
        shown = part;
        hasEnded = !run.advance();
      } while (!hasEnded && performance.now() < due);
      if (hasEnded && last) stills.push(stillOf(last));
    } finally {
      // What a failing run had reached shows how it failed.
      tell({ stills, share: run.share });
    }
  };
  for (let milliseconds = 0; !hasEnded; milliseconds = SLICE_MILLISECONDS) {
    explained(loaded, () => slice(milliseconds));
    await pause();
  }
  const ended = explained(loaded, () => run.result());
  const isUnknown = Object.keys(ended.fields).length > Object.keys(ended.errors).length;
  if (check && isUnknown) tell({ doing: 'Estimating the error…' });
  const solved = check ? await inSlices(check.conclude(run, ended), pause) : ended;
  const result = found?.withSearch(solved) ?? { ...solved, seconds: { ...solved.seconds, generate } };
  const plots = runPlots(recording);
  const isMap = ({ name }: Plot): boolean => /^(space-time|node-paths)/.test(name);
  return {
    result,
    spaceTime: section('', plots.filter(isMap)),
    sections: [
      section('Errors and invariants', resultTables(result)),
      section(
        'Plots',
        plots.filter((own) => !isMap(own)),
      ),
    ],
    wasGenerated: solversMade() > made,
    csv: nodes <= MOST_KEPT_NODES ? [...solutionCsv(outputs.map((frame) => () => frame))].join('') : undefined,
  };
}

/** For a declaration with no equation: one picture of its spline. */
export function approximate(loaded: Loaded, { tell }: Context): { summary: string } {
  tell({ declared: loaded.declared });
  const { error, samples, warnings } = approximationOf(loaded, SAMPLES);
  tell({ understood: { name: loaded.name, facts: [], defaults: { basis: 'cardinal' }, isSteady: true } });
  const exact = samples?.u && { u: samples.u };
  const stills = samples
    ? [stillOf({ t: 0, x: samples.x, fields: { u: samples.spline }, exact: exact ?? {}, errors: {}, invariants: {} })]
    : [];
  tell({ stills, share: 1 });
  const measured =
    error === null ? 'No error is measured.' : `The largest error of the spline is ${scientific(error)}.`;
  return { summary: [measured, ...warnings.map(({ message }) => `Warning: ${message}`)].join(' ') };
}
