/** The error of a run from coarser companions, which together cost less than half as much as the run. */
import type { Refinement, Stepwise } from './companions.js';
import { isExplicitRule } from './cost.js';
import type { ByOutput, Study } from './study.js';

/** Runs that differ by more than this share of the solution are too far from their limit to extrapolate. */
const FARTHEST = 0.1;
/** A larger estimate could lead to a warning, which only a finer run may give. */
const LARGEST_TRUSTED = 0.03;
/** Gaps that shrink by less than this factor are taken to shrink by it. */
export const SLOWEST_CONTRACTION = 1.25;

/** The error of the finer of two runs, if each refinement divides the error by `contraction`. */
export function errorBeyond(gap: number, contraction: number): number {
  return gap / (Math.max(SLOWEST_CONTRACTION, contraction) - 1);
}

/** The ratio of two meshes. The work of a dense solve grows with the cube of the nodes, so its meshes are closer. */
export function meshRatio({ companions: { isDense, axes } }: Study): number {
  return isDense ? (axes.length > 1 ? 1.3 : 1.5) : 2;
}

/** Nothing if the coarser runs fail, or leave the matter in doubt. */
export function* fromCoarser(study: Study): Stepwise<ByOutput | undefined> {
  const { model, span, isDense, control } = study.companions;
  // Without steps to save, half the cells would cost too much.
  const ratio = span === 0 && !isDense ? 4 : meshRatio(study);
  const level = (space: number, time: number): Refinement => [ratio ** -space, 2 ** -time];
  const coarse = yield* study.solve(level(1, 1));
  const gap = study.gap(study.run, coarse);
  if (!gap || study.share(gap) > FARTHEST) return undefined;
  const coarsest = yield* study.solve(level(2, 2));
  const before = study.gap(coarse, coarsest);
  const contraction = before ? study.contraction(before, gap) : Number.POSITIVE_INFINITY;
  const inTime = span > 0 ? 2 ** (control ? control.order - 1 : (model.time?.order as number)) : undefined;
  const inSpace = ratio ** (isDense ? 6 : model.basis.degree + 1);

  // Gaps that grow are the run's own round-off, unless the next one would matter.
  if (contraction < 1) return study.share(gap) / contraction < LARGEST_TRUSTED ? gap : undefined;
  const trusted = (errors: ByOutput): ByOutput | undefined =>
    study.share(errors) <= LARGEST_TRUSTED ? errors : undefined;
  const rate = (k: number, most: number): number => Math.min(most, before ? before[k] / gap[k] || 1 : 4);
  const plain = (most: number): ByOutput => gap.map((value, k) => errorBeyond(value, Math.max(2, rate(k, most))));
  if (contraction < 2) return trusted(gap.map((value) => errorBeyond(value, contraction)));
  if (!inTime || contraction < 1.25 * inTime || !Number.isFinite(contraction)) return trusted(plain(inTime ?? inSpace));

  // The mesh, with its higher order, rules the coarse runs. The error of the step may still rule the run itself.
  const timeGap = isExplicitRule(model)
    ? study.gap(yield* study.solve(level(2, 1)), coarsest)
    : study.gap(coarse, yield* study.solve(level(1, 2)));
  if (!timeGap) return trusted(plain(inTime));
  return trusted(
    gap.map((value, k) => {
      const ofStep = Math.min(value, timeGap[k] / inTime);
      const ofMesh = errorBeyond(value - ofStep, Math.max(inTime, rate(k, inSpace)));
      return errorBeyond(ofStep, inTime) + ofMesh;
    }),
  );
}
