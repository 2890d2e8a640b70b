/** The error of a run from coarser companions, which together cost less than half as much as the run. */

import { equationOrder } from '../contract/checks.js';
import type { Refinement, Stepwise } from './companions.js';
import { type ByOutput, LOST, NOISE_SHARE, type Study } from './study.js';

/** Runs that differ by more than this share of the solution are too far from their limit to extrapolate. */
const FARTHEST = 0.1;
/** A larger estimate could lead to a warning, which only a finer run may give. */
const LARGEST_TRUSTED = 0.03;
const MOST_CORNERS_IN_A_STEP = 1 / 8;
/** Gaps that shrink by less than this factor are taken to shrink by it. */
export const SLOWEST_CONTRACTION = 1.25;

/** Richardson's estimate of the error of the finer of two runs, if each refinement divides the error by `contraction`. */
export function errorBeyond(gap: number, contraction: number): number {
  return gap / (Math.max(SLOWEST_CONTRACTION, contraction) - 1);
}

/** The ratio of two meshes. The work of a dense solve grows with the cube of the nodes, so its meshes are closer. */
export function meshRatio({ companions: { traits, axes } }: Study): number {
  return traits.isDense ? (axes.length > 1 ? 1.3 : 1.5) : 2;
}

/** The error of the step in a run with `time` times the run's steps, from two runs that differ only in their steps. */
function* errorsOfStep(study: Study, [space, time]: Refinement, contraction: number): Stepwise<ByOutput | undefined> {
  const { model } = study.companions;
  // An explicit rule takes longer steps only on a coarser mesh: four times as long, if its stable step grows as h^2.
  const { isExplicit } = study.companions.rule;
  const isStiff =
    isExplicit && equationOrder(model.checks.symbol) > 1 && model.fields.every(({ timeOrder }) => timeOrder === 0);
  const [mesh, steps] = [isExplicit ? space / meshRatio(study) : space, isStiff ? time / 2 : time];
  const gap = study.gap(yield* study.solve([mesh, steps]), yield* study.solve([mesh, steps / 2]));
  return gap?.map((value) => errorBeyond(value, contraction) / (isStiff ? contraction : 1));
}

/**
 * Extrapolates from a run that is `depth` levels coarser, and from one a level coarser still, which shows the order.
 * A level divides the cells by `ratio` and the steps by 2.
 */
function* extrapolated(study: Study, ratio: number, depth: number): Stepwise<ByOutput | undefined> {
  const { model, span, rule } = study.companions;
  const level = (k: number): Refinement => [ratio ** -k, 2 ** -k];
  const coarse = yield* study.solve(level(depth));
  const gap = study.gap(study.run, coarse);
  if (!gap || study.share(gap) > FARTHEST) return undefined;
  const before = study.gap(coarse, yield* study.solve(level(depth + 1)));
  const growth = before ? study.contraction(before, gap) : Number.POSITIVE_INFINITY;
  // Gaps that grow with refinement are the run's own round-off. They serve as the estimate if the next would be small too.
  if (growth * depth < 1) return study.share(gap) / growth < LARGEST_TRUSTED ? gap : undefined;

  // If a level divides the error by c, the two gaps are in the ratio (c - 1)/(1 - c^-depth).
  const perLevel = (gaps: number): number => {
    let c = 1 + gaps;
    for (let pass = 0; pass < 20; pass++) c = 1 + gaps * (1 - c ** -depth);
    return c;
  };
  const contraction = perLevel(growth);
  const inTime = 2 ** (rule.control ? rule.control.order - 1 : (model.time?.order ?? 0));
  const inSpace = ratio ** study.companions.traits.order;
  // If the coarsest run resolves nothing, the order that it shows is too low.
  const isUnresolved = before !== undefined && study.overall(before) > LOST;
  const rate = (k: number, least: number, most: number): number =>
    Math.max(least, Math.min(most, isUnresolved ? most : before ? perLevel(before[k] / gap[k]) || 1 : 4)) ** depth;
  // The error of the mesh has the higher order. If it dominates the coarse runs, that of the step may still dominate the run.
  const meshDominates = span > 0 && contraction > 1.25 * inTime && study.overall(gap) > NOISE_SHARE;
  const ofStep = meshDominates ? yield* errorsOfStep(study, level(depth), inTime) : undefined;
  const errors = gap.map((value, k) => {
    if (contraction < 2) return errorBeyond(value, contraction ** depth);
    if (!ofStep) return errorBeyond(value, rate(k, 2, span > 0 ? inTime : inSpace));
    const part = Math.min(value, ofStep[k]);
    return errorBeyond(part, inTime ** depth) + errorBeyond(value - part, rate(k, inTime, inSpace));
  });
  return study.share(errors) <= LARGEST_TRUSTED ? errors : undefined;
}

/** Nothing if the coarser runs fail, or leave the matter in doubt. */
export function* fromCoarser(study: Study): Stepwise<ByOutput | undefined> {
  const { span, traits, corners, steps } = study.companions;
  // Longer steps would be cut at the same corners, and so show too little of the error.
  if (corners > steps * MOST_CORNERS_IN_A_STEP) return undefined;
  // Without steps to save, half the cells would cost too much.
  if (span === 0 || traits.isDense) return yield* extrapolated(study, traits.isDense ? meshRatio(study) : 4, 1);
  // A third of the cells and of the steps is tried first, since half of them can cost nearly half the time.
  return (yield* extrapolated(study, 2, Math.log2(3))) ?? (yield* extrapolated(study, 2, 1));
}
