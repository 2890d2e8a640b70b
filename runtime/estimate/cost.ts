/**
 * The time that a solve takes, in the seconds of a nominal machine. It is counted and not timed, so that the same
 * companions are chosen, and the same estimate is found, on every machine. It is good to a factor of about 3.
 */
import type { Model } from '../contract/model.js';
import type { Prepared } from '../run/prepare.js';
import { traitsOf } from '../time/rule-traits.js';

/** Of a solve with so many cells along x and so many steps. */
export type Cost = (cells: number, steps: number) => number;

/** `model` is the whole one: on a rectangle, that of `prepared` is of one line. */
export function costOf(model: Model, { stepping, spaces, observer }: Prepared): Cost {
  const { basis, fields, band, iteration, time, weight, yDomain, domain, mesh, run, checks } = model;
  const { implicit, flux } = stepping.assembler.forms;
  const { isExplicit, stages, coupledStages: coupled, hasHistory } = traitsOf(time?.main);
  const form = isExplicit ? flux : implicit;
  const isFactoredOnce = isExplicit || form?.hasConstantMatrix === true;
  const passes = isExplicit || form?.isLinear ? 1 : (iteration.passes ?? (isFactoredOnce || !time ? 8 : 3));
  const solves = Math.max(1, stages) / coupled;
  const digits = observer.layout().conditioning?.setUpDigits ?? 0;

  if (basis.kernel && basis.kernel.use !== 'local') {
    const aspect = yDomain && mesh.h ? (yDomain[1] - yDomain[0]) / (domain[1] - domain[0]) : 1;
    return (cells, steps) => {
      const centres = (cells + 1) * (yDomain ? cells * aspect + 1 : 1);
      const size = centres * fields.length * coupled;
      const solve = 8 * size ** 2 + (isFactoredOnce && basis.kernel?.use === 'global' ? 0 : size ** 3 / 2);
      const setUp = centres ** 2 * (centres + 40) * (digits > 16 ? 300 : 5);
      return 1e-9 * (setUp + steps * solves * passes * (5000 + solve * (run.digits ? 100 : 1)));
    };
  }
  const width = band.width * fields.length * coupled;
  const points = weight.kind === 'integral' || weight.kind === 'least-squares' ? basis.degree + 2 : 1;
  const sampled = form?.kernel && spaces.mesh.h ? 0 : coupled * points * (20 + (band.width * fields.length) ** 2 / 2);
  const row = 6 + 2 * width + (isFactoredOnce ? 0 : width ** 2 / 3);
  const formulas = (checks.data ?? []).filter(({ varies }) => varies.startsWith('xt')).length;
  const extras = 100 * points * formulas + (mesh.motion ? 500 : 0) + (hasHistory ? 400 : 0);
  const cell = fields.length * basis.stride * coupled * row + sampled + extras;
  const setUp = spaces.mesh.h ? 2000 : basis.kernel ? 5e5 : 2e4 * points;
  return (cells, steps) => 1e-9 * (cells * setUp + steps * solves * passes * (2000 + cells * cell));
}
