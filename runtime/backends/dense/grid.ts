import type { DenseModel } from '../../contract/dense.js';
import { gaussRule, gaussRuleFor } from '../../numbers/gauss.js';
import { FACTORS_OF_A_MEASURE, type Grid, type Place } from '../../space/grid.js';
import type { Probe } from '../../space/space.js';
import type { DenseAssembler } from './assembler.js';
import { type Interpolant, placeIn } from './interpolation.js';

const GAUSS_POINTS_ALONG = 4;

/** The interpolants of the last vector are kept, since a report probes one solution at many points. */
export function denseGrid<N>({ kernel, degree, highestOrder }: DenseModel, assembler: DenseAssembler<N>): Grid {
  const { centres, real } = assembler;
  const { meshes, counts } = centres;
  const rows = Array.from({ length: highestOrder + 1 }, () => []);
  const seen = assembler.newRows().fill(Number.NaN);
  let fields: Interpolant<N>[] = [];

  function at(given: readonly Place[]): Required<Probe> {
    const places = given.map(
      ([cell, position], axis): Place =>
        position % 1 === 0 ? [(cell + position) % counts[axis], 0] : [cell, position],
    );
    const centre = places.every(([, position]) => position === 0) ? centres.at(places.map(([node]) => node)) : -1;
    return {
      first: 0,
      rows,
      derivative(orders, u, field) {
        if (seen.some((value, i) => value !== u[i])) fields = assembler.interpolants(assembler.load(u));
        seen.set(u);
        const derivative = placeIn(kernel.orders, orders);
        if (derivative === 0 && centre >= 0) return real.toNumber(fields[field].atCentres(0)[centre]);
        return derivative < 0 ? 0 : fields[field].at(places, derivative);
      },
    };
  }

  return {
    meshes,
    rule: () => (meshes.length > 1 ? gaussRule(GAUSS_POINTS_ALONG) : gaussRuleFor(degree, FACTORS_OF_A_MEASURE, 0)),
    at,
    atNode: (nodes) => at(nodes.map((node) => [node, 0])),
    valueAt: (places, u, field) => at(places).derivative(kernel.orders[0], u, field),
  };
}
