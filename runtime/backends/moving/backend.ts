/** Finite differences on nodes that move. The mesh of the spaces is rewritten in place, and all that reads it follows. */

import { checkConditionCount } from '../../checks/condition-count.js';
import type { BandedModel } from '../../contract/banded.js';
import { Observer } from '../../observe/observer.js';
import { requireWidePieces } from '../../space/breaks.js';
import { buildSpace } from '../../space/build.js';
import type { SpaceBackend } from '../backend.js';
import { Assembler } from '../banded/assembler.js';
import type { BandedParts } from '../banded/backend.js';
import { fitOf } from '../banded/fit.js';
import { bandedGrid } from '../banded/grid.js';
import { bandedSolvers } from '../banded/solvers.js';
import { bandedTraits } from '../banded/traits.js';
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
  return {
    traits: bandedTraits,
    setUp(declared, [mesh], settings) {
      const { run, start, warnings } = settings;
      const model = onMovingMesh(declared);
      requireWidePieces(model, mesh, start);
      const spaces = { mesh, trial: buildSpace(model.basis, mesh, model.constants) };
      const fit = fitOf(model, spaces, warnings);
      const motion = meshMotion(model, mesh, settings);
      const u = motion.begin(() => fit.initial(start));
      warnings.push(...checkConditionCount(model, spaces, u, start));
      const solvers = bandedSolvers(new Assembler(model, spaces, run.kernel, engine, motion), warnings);
      const grid = bandedGrid(model, spaces);
      const observer = new Observer(model, grid, run.integration, () => ({ paths: motion.paths() }));
      return { model, spaces, solvers, observer, u, hooks: [motion] };
    },
  };
}
