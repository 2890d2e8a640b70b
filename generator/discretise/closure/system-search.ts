/** Searches for end rows under which the model of a system is stable, by changing those of one field at a time. */

import type { Eigenvalue } from '../../algebra/eigenvalues.js';
import { cached } from '../../algebra/lists.js';
import { type Ends, SIDES } from '../../problem/axes.js';
import { type EndPlan, type ModelMesh, type ModelResponse, meshesOf } from './model-problem.js';
import type { SystemModel } from './system-model.js';

export interface FieldPlan {
  /** The left end's share of the spare functions. */
  readonly share: number;
  readonly plans: Ends<EndPlan>;
}

/** Rates below this, with h = 1, are the round-off of a neutral spectrum, which repeated rates magnify. */
const NEUTRAL = 1e-5;
/** Rows that miss a long wave by more than this share are singular, or nearly so. They score worse than any growth. */
const LARGEST_ERROR = 0.1;
const SINGULAR = 1e6;
/** The search ends when the cubes of the sizes of its matrices add up to this, which takes some seconds. */
const MOST_WORK = 4e8;
const MOST_ROUNDS = 3;
/** Among many candidates some are stable on one or two meshes by chance. The error must fall this much from the first to the last. */
const MESHES = [14, 17, 23, 52];
const LEAST_GAIN = 4;
/** The simplest rows cannot be a chance find, so they are kept if they converge at all. */
const USUAL_GAIN = 1.5;
const ROUND_OFF = 1e-8;
/** A plan replaces a simpler one only if it cuts the growth to less than this share. */
export const CLEAR_GAIN = 0.999;
/** Two meshes agree on a rate if they differ by less than this share of its growth. */
const AGREEMENT = 0.02;

/** The growth that belongs to the equations, as where an end reflects more than it receives: both meshes agree on it. */
function trueGrowth(coarse: readonly Eigenvalue[], fine: readonly Eigenvalue[], ratio: number): number {
  const resolved = coarse.filter(({ re, im }) =>
    fine.some((other) => Math.hypot(re - ratio * other.re, im - ratio * other.im) < AGREEMENT * -re),
  );
  return Math.max(0, ...resolved.map(({ re }) => -re));
}

/** The best plans that were found, and the growth that they leave. Nothing if all were singular, since then the model is at fault. */
export function searchSystem(
  { problems, timeWeight, fieldWeights }: SystemModel,
  usual: readonly FieldPlan[],
  choicesOf: (field: number, share: number) => Ends<EndPlan[]>,
): { plans: readonly FieldPlan[]; growth: number } | undefined {
  const families = problems.map((problem) => meshesOf(problem, MESHES));
  const faults = new Map<string, number>();
  let work = 0;

  /**
   * The growth of the worst mode, or any number from `enough` up if it is that large. Stable rows that do not determine u_t have
   * the fault NEUTRAL, so that the search goes on.
   */
  function faultOn(meshes: readonly ModelMesh[], plans: readonly Ends<EndPlan>[], enough: number): number {
    const respond = (mesh: ModelMesh): ModelResponse => mesh.response(plans, timeWeight, fieldWeights);
    const first = respond(meshes[0]);
    if (first.error > LARGEST_ERROR) return SINGULAR + 1 + Math.min(100, Math.log(first.error / LARGEST_ERROR));
    let [growth, coarsest, last] = [0, [] as readonly Eigenvalue[], first];
    for (const mesh of meshes) {
      last = mesh === meshes[0] ? first : respond(mesh);
      work += mesh.size ** 3;
      const rates = timeWeight > 0 && last.error < LARGEST_ERROR ? last.rates() : [];
      if (!rates) return SINGULAR;
      if (mesh === meshes[0]) {
        coarsest = rates;
        continue;
      }
      const own = Math.max(...[...coarsest, ...rates].map(({ re }) => -re));
      if (own > Math.max(NEUTRAL, 2 * trueGrowth(coarsest, rates, (last.cells / first.cells) ** timeWeight)))
        growth = Math.max(growth, own);
      if (growth >= enough) return growth;
    }
    // Rows that extrapolate where a wave comes in let no mode grow, but their error does not fall.
    const gain = plans.every((plan, field) => plan === usual[field].plans) ? USUAL_GAIN : LEAST_GAIN;
    if (last.error > Math.max(first.error / gain, ROUND_OFF)) return SINGULAR;
    return last.givesRates() ? growth : last.takesShortSteps() ? Math.max(growth, NEUTRAL) : SINGULAR;
  }

  function faultOf(fields: readonly FieldPlan[], enough = Number.POSITIVE_INFINITY): number {
    const plans = fields.map((field) => field.plans);
    return cached(faults, JSON.stringify(plans), () =>
      Math.max(...families.map((meshes) => faultOn(meshes, plans, enough))),
    );
  }

  let best = { plans: usual, growth: faultOf(usual) };
  const attempt = (plans: readonly (FieldPlan | undefined)[]): void => {
    if (best.growth === 0 || work > MOST_WORK || !plans.every((plan) => plan !== undefined)) return;
    const growth = faultOf(plans, best.growth);
    if (growth < (best.growth < SINGULAR ? CLEAR_GAIN * best.growth : best.growth - 0.1)) best = { plans, growth };
  };
  /** Candidate number k at both ends. */
  const mirrored = (field: number, share: number, k: number): FieldPlan | undefined => {
    const { left, right } = choicesOf(field, share);
    return left[k] && right[k] && { share, plans: { left: left[k], right: right[k] } };
  };

  for (let round = 0; round < MOST_ROUNDS; round++) {
    // The spare functions must lie at the ends where the spurious modes of the interior rows need them.
    for (const [field, { share }] of usual.entries()) {
      const from = best.plans;
      for (const change of [-1, 1, -2, 2]) attempt(from.with(field, mirrored(field, share + change, 0) as FieldPlan));
    }
    // Both ends are changed together first: a change at one end alone may be hidden by the growth at the other.
    const counts = best.plans.map(({ share }, field) => choicesOf(field, share).left.length);
    for (let k = 0; k < Math.max(...counts); k++) {
      attempt(best.plans.map(({ share }, field) => mirrored(field, share, k)));
      for (const field of usual.keys())
        attempt(best.plans.with(field, mirrored(field, best.plans[field].share, k) as FieldPlan));
    }
    for (const side of SIDES) {
      for (const field of usual.keys()) {
        const { share } = best.plans[field];
        for (const plan of choicesOf(field, share)[side])
          attempt(best.plans.with(field, { share, plans: { ...best.plans[field].plans, [side]: plan } }));
      }
    }
  }
  return best.growth < SINGULAR ? { plans: best.plans, growth: best.growth > NEUTRAL ? best.growth : 0 } : undefined;
}
