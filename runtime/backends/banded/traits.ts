import type { BandedForm, BandedModel } from '../../contract/banded.js';
import { traitsOf } from '../../time/rule-traits.js';
import type { CostFactors, SpaceTraits } from '../backend.js';
import { collocates } from './patches.js';

/** The nanoseconds for each cell: of a formula at a point, of moving its node, and of a history in time. */
const [FORMULA_COST, MOTION_COST, HISTORY_COST] = [100, 500, 400];
/** The nanoseconds that a point, a row and a whole solve cost before any arithmetic. */
const [POINT_OVERHEAD, ROW_OVERHEAD, SOLVE_OVERHEAD] = [20, 6, 2000];
/** The nanoseconds to set up a uniform cell, the radial weights of an uneven one, and a point of an uneven spline. */
const [UNIFORM_SET_UP, RADIAL_SET_UP, POINT_SET_UP] = [2000, 5e5, 2e4];

/** For each cell: the solves of one lane of a bordered system, an integrand, a stored row of one, and a point of interpolation. */
const [LANE_COST, INTEGRAND_COST, STORED_ROW_COST, TARGET_COST] = [200, 1500, 20, 3000];

/** What each cell pays for the solves of a bordered system. A kernel that does not separate couples it to all the others. */
function borderCost({ border, fields }: BandedModel, coupled: number, cells: number): number {
  if (!border) return 0;
  const terms = border.definitions.flatMap(({ field, terms }) =>
    terms.map(({ limits, separated, isConstant }) => {
      const [isUniform, values] = [fields[field].isUniform === true, isConstant ? STORED_ROW_COST : INTEGRAND_COST];
      if (!limits) return isUniform ? 0 : TARGET_COST;
      return isUniform ? values : TARGET_COST + values * (separated ? 1 : cells);
    }),
  );
  return coupled * terms.reduce((a, b) => a + b, LANE_COST * fields.length * coupled);
}

/** Each cell pays for the elimination of its rows, for any terms at points, and for the formulas and hooks of the problem. */
function bandedCost(model: BandedModel, load: CostFactors, cells: number): ReturnType<SpaceTraits['cost']> {
  const { basis, fields, band, time, axes, checks } = model;
  const { coupled, isUniform } = load;
  const columns = band.width * fields.length;
  const width = columns * coupled;
  const points = collocates(model) ? 1 : basis.degree + 2;
  const hasRowLoop = (load.form as BandedForm | undefined)?.rowLoop && isUniform;
  const sampled = hasRowLoop ? 0 : coupled * points * (POINT_OVERHEAD + columns ** 2 / 2);
  const row = ROW_OVERHEAD + 2 * width + (load.isFactoredOnce ? 0 : width ** 2 / 3);
  const formulas = (checks.data ?? []).filter(({ varies }) => varies.length > 1).length;
  const hooks = (axes[0].mesh.motion ? MOTION_COST : 0) + (traitsOf(time?.main).hasHistory ? HISTORY_COST : 0);
  const cell = fields.length * basis.stride * coupled * row + sampled + (FORMULA_COST * points * formulas + hooks);
  const setUp = isUniform ? UNIFORM_SET_UP : basis.kernel ? RADIAL_SET_UP : POINT_SET_UP * points;
  return { setUp: cells * setUp, solve: SOLVE_OVERHEAD + cells * (cell + borderCost(model, coupled, cells)) };
}

export function nodalOrder({ basis, weight, checks }: Pick<BandedModel, 'basis' | 'weight' | 'checks'>): number {
  // Collocation loses one order for each derivative, and symmetry makes the order even.
  const lost =
    weight.kind === 'integral' || basis.stride > 1
      ? 0
      : Math.max(0, ...checks.symbol.terms.flatMap(({ orders }) => orders));
  return basis.accuracy ?? Math.max(2, 2 * Math.ceil((basis.degree + 1 - lost) / 2));
}

export function bandedTraits(model: BandedModel): SpaceTraits {
  const { basis, weight } = model;
  return {
    degree: basis.degree,
    order: nodalOrder(model),
    isDense: false,
    isLeastSquares: weight.kind === 'least-squares',
    cost: (load, cells) => bandedCost(model, load, cells),
  };
}
