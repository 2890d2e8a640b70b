/** Finite differences on nodes that move. The mesh of the spaces is rewritten in place, and all that reads it follows. */

import { checkConditionCount } from '../../checks/condition-count.js';
import type { Model, MotionData } from '../../contract/model.js';
import type { Integration, Result } from '../../contract/result.js';
import type { Mesh } from '../../mesh/mesh.js';
import { Observer } from '../../observe/observer.js';
import { buildSpace } from '../../space/build.js';
import { bandedBackend } from '../banded/backend.js';
import { Fit } from '../banded/fit.js';
import type { Spaces } from '../banded/patches.js';
import type { Settings, SetUp } from '../banded/set-up.js';
import { MovingAssembler } from './assembler.js';
import { Motion } from './motion.js';

class MovingObserver extends Observer {
  private readonly motion: Motion;

  constructor(model: Model, spaces: Spaces, integration: Integration, motion: Motion) {
    super(model, spaces, integration);
    this.motion = motion;
  }

  override layout(): Pick<Result, 'x' | 'paths'> {
    return { ...super.layout(), paths: this.motion.paths() };
  }
}

export function movingSetUp(
  declared: Model,
  mesh: Mesh,
  { start, integration, kernel, warnings }: Settings,
  end: number,
): SetUp {
  // A combination of stages on different meshes does not keep the conditions.
  const model = { ...declared, time: declared.time && { ...declared.time, combinesLevels: false } };
  const spaces = { mesh, trial: buildSpace(model.basis, mesh, model.constants) };
  const fit = new Fit(model, spaces, warnings);
  const motion = new Motion(model.mesh.motion as MotionData, model, mesh, start, end, warnings);
  const u = motion.begin(() => fit.initial(start));
  warnings.push(...checkConditionCount(model, spaces, u, start));
  const backend = bandedBackend(new MovingAssembler(model, spaces, motion, kernel), warnings);
  return {
    model,
    spaces,
    backend,
    observer: new MovingObserver(model, spaces, integration, motion),
    u,
    hooks: [motion],
  };
}
