import type { BandedForm, BandedModel } from '../../contract/banded.js';
import { equationOrder } from '../../contract/checks.js';
import { traitsOf } from '../../time/rule-traits.js';
import type { CostFactors, SpaceTraits } from '../backend.js';
import { collocates } from './patches.js';

/** Each cell pays for the elimination of its rows, for any terms at points, and for the formulas and hooks of the problem. */
function bandedCost(model: BandedModel, load: CostFactors, cells: number): ReturnType<SpaceTraits['cost']> {
  const { basis, fields, band, time, axes, checks } = model;
  const { coupled, isUniform } = load;
  const columns = band.width * fields.length;
  const width = columns * coupled;
  const points = collocates(model) ? 1 : basis.degree + 2;
  const hasRowLoop = (load.form as BandedForm | undefined)?.rowLoop && isUniform;
  const sampled = hasRowLoop ? 0 : coupled * points * (20 + columns ** 2 / 2);
  const row = 6 + 2 * width + (load.isFactoredOnce ? 0 : width ** 2 / 3);
  const formulas = (checks.data ?? []).filter(({ varies }) => varies.length > 1).length;
  const extras =
    100 * points * formulas + (axes[0].mesh.motion ? 500 : 0) + (traitsOf(time?.main).hasHistory ? 400 : 0);
  const cell = fields.length * basis.stride * coupled * row + sampled + extras;
  return { setUp: cells * (isUniform ? 2000 : basis.kernel ? 5e5 : 2e4 * points), solve: 2000 + cells * cell };
}

export function bandedTraits(model: BandedModel): SpaceTraits {
  const { basis, weight, checks } = model;
  // Collocation loses one order for each derivative, and symmetry makes the order even.
  const lost = weight.kind === 'integral' || basis.stride > 1 ? 0 : equationOrder(checks.symbol);
  return {
    degree: basis.degree,
    order: Math.max(2, 2 * Math.ceil((basis.degree + 1 - lost) / 2)),
    isDense: false,
    isLeastSquares: weight.kind === 'least-squares',
    cost: (load, cells) => bandedCost(model, load, cells),
  };
}
