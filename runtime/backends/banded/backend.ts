/** The backend of splines, finite differences and local radial functions on a fixed mesh. */

import { checkConditionCount } from '../../checks/condition-count.js';
import type { BandedModel } from '../../contract/banded.js';
import type { Conditioning } from '../../contract/result.js';
import type { EngineStarter } from '../../engines/engine.js';
import type { Mesh } from '../../mesh/mesh.js';
import { Observer } from '../../observe/observer.js';
import { fixedBreaks, requireWidePieces } from '../../space/breaks.js';
import { buildSpace } from '../../space/build.js';
import { withRepeatedKnots } from '../../space/repeated-knots.js';
import type { Space, Spaces } from '../../space/space.js';
import type { SpaceBackend } from '../backend.js';
import { Assembler } from './assembler.js';
import { fitOf } from './fit.js';
import { bandedGrid } from './grid.js';
import { collocates, samplesOf } from './patches.js';
import { bandedSolvers } from './solvers.js';
import { bandedTraits } from './traits.js';

/** The parts that only some banded solvers need. */
export interface BandedParts {
  readonly engine?: EngineStarter;
  /** Builds the trial space, if the basis does not give its functions by itself. */
  readonly space?: (model: BandedModel, mesh: Mesh, start: number) => Space & { readonly conditioning?: Conditioning };
}

/** The spaces that the equations are assembled on, and those that a run reports on. They differ if knots are repeated. */
function spacesOf(model: BandedModel, mesh: Mesh, given?: Space): { assembled: Spaces; reported: Spaces } {
  const { basis, weight, constants, breaks } = model;
  const cuts = fixedBreaks(model, mesh).flatMap(({ x, kind }) => (kind === 'turn' ? [] : [x]));
  if (breaks?.continuity !== undefined) return withRepeatedKnots(model, mesh, cuts, breaks.continuity);
  const trial = given ?? buildSpace(basis, mesh, constants);
  const test = weight.kind === 'integral' && weight.test ? buildSpace(weight.test, mesh, constants) : trial;
  const spaces = { mesh, trial, test: collocates(model) ? undefined : test, cuts };
  return { assembled: spaces, reported: spaces };
}

export function bandedBackend({ engine, space }: BandedParts = {}): SpaceBackend<BandedModel> {
  return {
    traits: bandedTraits,
    setUp(model, [mesh], { run, start, warnings }) {
      if (collocates(model)) requireWidePieces(model, mesh, start);
      const given = space?.(model, mesh, start);
      const { assembled, reported } = spacesOf(model, mesh, given);
      const spaces = { ...reported, samples: samplesOf(model, mesh) };
      const fit = fitOf(model, spaces, warnings);
      const u = fit.initial(start);
      warnings.push(...checkConditionCount(model, spaces, u, start));
      const solvers = bandedSolvers(new Assembler(model, assembled, run.kernel, engine), warnings);
      const extras = given?.conditioning && { conditioning: given.conditioning };
      const observer = new Observer(model, bandedGrid(model, spaces), run.integration, () => extras);
      const hooks = model.fit.kind === 'interpolate' && model.fit.refit ? [{ afterStep: fit.refit }] : [];
      return { model, spaces, solvers, observer, u, hooks };
    },
  };
}
