/** The part of the banded backend that solves for scalars, point values and integrals over space. */

import type { BandedModel } from '../../contract/banded.js';
import type { BorderData } from '../../contract/border.js';
import type { Warning } from '../../contract/result.js';
import type { Spaces } from '../../space/space.js';
import type { BorderedSolves } from '../banded/system-solver.js';
import { BorderedSolver } from './bordered-solver.js';
import { DefinedField } from './definitions.js';
import { interpolationOn } from './interpolation.js';
import { SampledLine } from './line.js';

/** Completes the fitted data u with the scalars and the auxiliary fields, and gives the solves of each system. */
export function borderedSolves(
  model: BandedModel,
  spaces: Spaces,
  u: Float64Array,
  start: number,
  warnings: Warning[],
): BorderedSolves {
  const { fields, basis } = model;
  const border = model.border as BorderData;
  const line = new SampledLine(model, spaces);
  const interpolation = interpolationOn(line, basis.family === 'nodal' || basis.kernel !== undefined);
  const setting = { fields, line, interpolation, places: new Int32Array(u.length) };
  for (const [field, { kind, initial }] of fields.entries()) {
    if (kind !== 'scalar' || !initial) continue;
    const [value] = initial.along[0]([spaces.mesh.nodes[0]], start);
    for (const [j, unit] of interpolation.unit.entries()) u[j * fields.length + field] = value * unit;
  }
  for (const definition of border.definitions) new DefinedField(definition, setting).settle(u, start);
  return (parts) => new BorderedSolver(border, setting, parts, warnings);
}
