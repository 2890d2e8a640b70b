/** The backend of splines, finite differences and local radial functions. */

import { checkConditionCount } from '../../checks/condition-count.js';
import type { BandedModel } from '../../contract/banded.js';
import type { Conditioning, Warning } from '../../contract/result.js';
import type { Mesh } from '../../mesh/mesh.js';
import { type Extras, Observer } from '../../observe/observer.js';
import { fixedBreaks, requireWidePieces } from '../../space/breaks.js';
import { buildSpace } from '../../space/build.js';
import { FACTORS_OF_A_MEASURE, type Grid } from '../../space/grid.js';
import { lagrangeRows } from '../../space/lagrange.js';
import { withRepeatedKnots } from '../../space/repeated-knots.js';
import { derivativeAt, type Space, type Spaces } from '../../space/space.js';
import type { Settings, SpaceBackend } from '../backend.js';
import { Assembler, type AssemblerParts, type Motion } from './assembler.js';
import { cutCells } from './cut-cells.js';
import { fitOf } from './fit.js';
import { LeastSquaresSampler } from './least-squares.js';
import { collocates, quadratureOf, samplesOf } from './patches.js';
import { bandedSolvers, type CoupledKind, CoupledStages } from './stages.js';
import type { BorderedSolves } from './system-solver.js';
import { bandedTraits } from './traits.js';

/** The parts that only some banded solvers need. */
export interface BandedParts extends AssemblerParts {
  readonly coupledStages?: CoupledKind;
  /** Completes the fitted data, and gives the solves of a system with scalars or integrals. */
  readonly border?: (
    model: BandedModel,
    spaces: Spaces,
    u: Float64Array,
    start: number,
    warnings: Warning[],
  ) => BorderedSolves;
  readonly repeatedKnots?: (model: BandedModel, mesh: Mesh, cuts: readonly number[], continuity: number) => BothSpaces;
  /** Builds the trial space, if the basis does not give its functions by itself. */
  readonly space?: (model: BandedModel, mesh: Mesh, start: number) => Space & { readonly conditioning?: Conditioning };
  readonly motion?: (model: BandedModel, mesh: Mesh, settings: Settings) => Motion;
}

/** The spaces that the equations are assembled on, and those that a run reports on. They differ if knots are repeated. */
type BothSpaces = Record<'assembled' | 'reported', Spaces>;

function spacesOf(model: BandedModel, mesh: Mesh, { repeatedKnots }: BandedParts, given?: Space): BothSpaces {
  const { basis, weight, constants, breaks } = model;
  const fixed = model.axes[0].mesh.motion ? [] : fixedBreaks(model, mesh);
  const cuts = fixed.flatMap(({ x, kind }) => (kind === 'turn' ? [] : [x]));
  if (breaks?.continuity !== undefined && repeatedKnots) return repeatedKnots(model, mesh, cuts, breaks.continuity);
  const trial = given ?? buildSpace(basis, mesh, constants);
  const test = weight.kind === 'integral' && weight.test ? buildSpace(weight.test, mesh, constants) : trial;
  const spaces = { mesh, trial, test: collocates(model) ? undefined : test, cuts };
  return { assembled: spaces, reported: spaces };
}

function bandedGrid(model: BandedModel, { mesh, trial, cuts }: Spaces): Grid {
  const { family, degree } = model.basis;
  const fields = model.fields.length;
  const chebyshev = Array.from({ length: degree + 1 }, (_, k) => (1 - Math.cos((Math.PI * k) / degree)) / 2);
  return {
    meshes: [mesh],
    cuts,
    rule: () => quadratureOf(model, mesh, FACTORS_OF_A_MEASURE),
    at: (places) => trial.at(places[0][0], places[0][1]),
    atNode: (nodes) => trial.atKnot(nodes[0]),
    valueAt([[cell, position]], u, field) {
      if (position % 1 === 0) return derivativeAt(trial.atKnot(cell + position), 0, u, field, fields);
      const inCell = (fraction: number): number => derivativeAt(trial.at(cell, fraction), 0, u, field, fields);
      if (family !== 'polynomial') return inCell(position);
      // Each new fraction costs an evaluation of closed forms, so a polynomial is taken from its Chebyshev points.
      const offsets = chebyshev.map((point) => point - position);
      return lagrangeRows(offsets, 0)[0].reduce((total, weight, k) => total + weight * inCell(chebyshev[k]), 0);
    },
  };
}

/** A backend with these parts and no others, so that a standalone solver holds no more than it runs. */
export function bandedBackendOf(parts: BandedParts = {}): SpaceBackend<BandedModel> {
  const { space, motion, coupledStages } = parts;
  return {
    traits: bandedTraits,
    setUp(model, [mesh], settings) {
      const { run, start, warnings } = settings;
      if (collocates(model)) requireWidePieces(model, mesh, start);
      const given = space?.(model, mesh, start);
      const { assembled, reported } = spacesOf(model, mesh, parts, given);
      const spaces = { ...reported, samples: samplesOf(model, mesh) };
      const fit = fitOf(model, spaces, warnings);
      const moving = motion?.(model, mesh, settings);
      const u = moving ? moving.begin(() => fit.initial(start)) : fit.initial(start);
      const bordered = parts.border?.(model, assembled, u, start, warnings);
      warnings.push(...checkConditionCount(model, spaces, u, start));
      const solvers = bandedSolvers(
        new Assembler(model, assembled, run.kernel, parts, moving),
        warnings,
        coupledStages,
        bordered,
      );
      const extras = (): Extras | undefined =>
        moving ? { paths: moving.paths() } : given?.conditioning && { conditioning: given.conditioning };
      const observer = new Observer(model, bandedGrid(model, spaces), run.integration, extras);
      const hooks = model.fit.kind === 'interpolate' && model.fit.refit ? [{ afterStep: fit.refit }] : [];
      return { model, spaces, solvers, observer, u, hooks: moving ? [moving] : hooks };
    },
  };
}

/** A backend that can take any model, whichever of these parts it needs. */
export function bandedBackend(parts: BandedParts = {}): SpaceBackend<BandedModel> {
  const always = { cutCells, leastSquares: LeastSquaresSampler, repeatedKnots: withRepeatedKnots };
  return bandedBackendOf({ ...always, coupledStages: CoupledStages, ...parts });
}
