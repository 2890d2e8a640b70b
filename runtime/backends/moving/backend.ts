/** Finite differences on nodes that move. The mesh of the spaces is rewritten in place, and all that reads it follows. */

import type { BandedModel } from '../../contract/banded.js';
import type { SpaceBackend } from '../backend.js';
import { type BandedParts, bandedBackend } from '../banded/backend.js';
import { meshMotion } from './motion.js';

/** No matrix is constant on a moving mesh, and a combination of stages on different meshes does not keep the conditions. */
function onMovingMesh(model: BandedModel): BandedModel {
  const forms: BandedModel['forms'] = (tables) =>
    Object.fromEntries(
      Object.entries(model.forms(tables)).map(([name, form]) => [name, { ...form, hasConstantMatrix: false }]),
    );
  return { ...model, forms, time: model.time && { ...model.time, combinesLevels: false } };
}

export function movingBackend({ engine }: Pick<BandedParts, 'engine'> = {}): SpaceBackend<BandedModel> {
  const { traits, setUp } = bandedBackend({ engine, motion: meshMotion });
  return { traits, setUp: (model, meshes, settings) => setUp(onMovingMesh(model), meshes, settings) };
}
