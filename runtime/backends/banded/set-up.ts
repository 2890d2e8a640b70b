/** What a basis gives a run on its mesh, and how a banded one does so. */

import { checkConditionCount } from '../../checks/condition-count.js';
import type { Model } from '../../contract/model.js';
import type { Integration, RunOptions, Warning } from '../../contract/result.js';
import type { Mesh } from '../../mesh/mesh.js';
import { Observer } from '../../observe/observer.js';
import { fixedBreaks } from '../../space/breaks.js';
import { buildSpace } from '../../space/build.js';
import { withRepeatedKnots } from '../../space/repeated-knots.js';
import type { Space } from '../../space/space.js';
import type { Backend } from '../../time/backend.js';
import type { StepHook } from '../../time/steppers.js';
import type { GlobalBasis } from '../dense/global.js';
import { localSpace } from '../radial/local-space.js';
import { Assembler } from './assembler.js';
import { bandedBackend } from './backend.js';
import { Fit } from './fit.js';
import type { Spaces } from './patches.js';

export interface SetUp {
  /** On a rectangle, the model and the spaces are those along one line in x, where the checks of a run look. */
  readonly model: Model;
  readonly spaces: Spaces;
  /** On a rectangle: the whole basis. */
  readonly plane?: GlobalBasis;
  readonly backend: Backend;
  readonly observer: Observer;
  /** The fitted initial data, or the first guess of a steady problem. */
  readonly u: Float64Array;
  readonly hooks?: readonly StepHook[];
}

export interface Settings {
  readonly start: number;
  readonly integration: Integration;
  readonly kernel: RunOptions['kernel'];
  readonly warnings: Warning[];
}

/** The spaces that the equations are assembled on, and those that a run reports on. They differ if knots are repeated. */
function spacesOf(model: Model, mesh: Mesh, local?: Space): { assembled: Spaces; reported: Spaces } {
  const { basis, weight, constants, breaks } = model;
  const cuts = fixedBreaks(model, mesh).flatMap(({ x, kind }) => (kind === 'turn' ? [] : [x]));
  if (breaks?.continuity !== undefined) return withRepeatedKnots(model, mesh, cuts, breaks.continuity);
  const trial = local ?? buildSpace(basis, mesh, constants);
  const test = weight.kind === 'integral' && weight.test ? buildSpace(weight.test, mesh, constants) : trial;
  const spaces = { mesh, trial, test: weight.kind === 'knots' || weight.kind === 'points' ? undefined : test, cuts };
  return { assembled: spaces, reported: spaces };
}

export function bandedSetUp(model: Model, mesh: Mesh, { start, integration, kernel, warnings }: Settings): SetUp {
  const local = model.basis.kernel && localSpace(model, mesh, start);
  const { assembled, reported: spaces } = spacesOf(model, mesh, local);
  const fit = new Fit(model, spaces, warnings);
  const u = fit.initial(start);
  warnings.push(...checkConditionCount(model, spaces, u, start));
  return {
    model,
    spaces,
    backend: bandedBackend(new Assembler(model, assembled, kernel), warnings),
    observer: new Observer(model, spaces, integration, local?.conditioning),
    u,
    hooks: model.fit.kind === 'interpolate' && model.fit.refit ? [{ afterStep: ({ u, t }) => fit.refit(u, t) }] : [],
  };
}
