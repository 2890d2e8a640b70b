/**
 * A moving mesh. Each step first moves the nodes, by the monitor of the old level. Their paths are then the polynomials
 * through the levels that the time rule uses, so that any rule sees a mesh that is known at each of its times.
 */

import type { BandedModel } from '../../contract/banded.js';
import type { MotionData } from '../../contract/domain.js';
import { badInput, brief, SolverError } from '../../contract/errors.js';
import type { NodePaths } from '../../contract/result.js';
import { restoreVector } from '../../contract/state.js';
import type { RuleData } from '../../contract/time.js';
import { intervalOf, type Mesh, nodeAt } from '../../mesh/mesh.js';
import { lagrangeRows } from '../../space/lagrange.js';
import type { Level } from '../../time/levels.js';
import { traitsOf } from '../../time/rule-traits.js';
import type { Settings } from '../backend.js';
import type { Motion } from '../banded/assembler.js';
import type { Patch } from '../banded/patches.js';
import { adapt } from './adapt.js';
import { MESH_EQUATIONS } from './mesh-equations.js';
import { monitorOf } from './monitor.js';
import { stencilWriter } from './stencils.js';

/** A result has the paths of about so many nodes, at about so many times. */
const [RECORDED_TIMES, RECORDED_CELLS] = [100, 400];
/** A cell below this share of the domain and of its own place has too few digits to take differences on. */
const SMALLEST_CELL = 1e-12;
/** The run warns after this many steps in which a node turns back by more than its cell. */
const MOST_SWINGS = 10;

type Trail = { t: number[]; x: number[][] };
type SavedMotion = Trail & { nodes: Float64Array; time: number; swings: number };

export function meshMotion(model: BandedModel, mesh: Mesh, { start, end, warnings }: Settings): Motion {
  const [axis] = model.axes;
  const data = axis.mesh.motion as MotionData;
  if (!(data.tau > 0 && (data.rho ?? 0) >= 0))
    throw badInput(
      'mesh.moving',
      'tau must be positive, and rho not negative.',
      'Check the parameters that they depend on.',
    );
  const { nodes, cells } = mesh;
  const equation = MESH_EQUATIONS[data.kind](data, cells, axis.range);
  const writeStencil = stencilWriter(mesh, model.basis.degree + 1, data);
  const monitor = monitorOf(data, model, mesh, writeStencil);
  const velocities = new Float64Array(cells + 1);
  const interval = (end - start) / RECORDED_TIMES;
  const recordedCells = Math.min(cells, RECORDED_CELLS);
  const recorded = Array.from({ length: recordedCells + 1 }, (_, k) => Math.round((k * cells) / recordedCells));
  // The levels of the step under way, the new one first, and the nodes of each.
  const [times, levelNodes]: [number[], Float64Array[]] = [[], []];
  // The version changes whenever the nodes do.
  let [version, time, isPlaced, swings] = [0, start, true, 0];
  let first = equation.stateOf(nodes);
  let trail: Trail = { t: [], x: [] };
  // The initial data before the constraints are imposed, which would jolt the first mesh. Absent if a field has none.
  let given: Float64Array | undefined;

  function begin(sample: () => Float64Array): Float64Array {
    if (data.start === 'adapted') adapt(nodes, () => monitor(sample(), time));
    first = equation.stateOf(nodes);
    equation.writeNodes(first, nodes);
    requireUntangled(nodes, time);
    const u = sample();
    if (model.fields.every(({ initial }) => initial)) given = u;
    return u;
  }

  function beforeStep(next: Level, rule: RuleData): void {
    const now = next.before as Level;
    now.mesh ??= first.slice();
    next.mesh ??= first.slice();
    equation.writeNodes(now.mesh, mesh.nodes);
    isPlaced = false;
    if (!(now.t < (trail.t.at(-1) as number) + 0.999 * interval)) record(trail, now.t);
    equation.step(now.mesh, monitor((!now.before && given) || now.u, now.t), next.t - now.t, next.mesh);
    times.length = 0;
    const count = traitsOf(rule).levels + 1;
    for (let k = 0, level = next; k < count; k++, level = level.before as Level) {
      levelNodes[k] ??= mesh.nodes.slice();
      equation.writeNodes(level.mesh as Float64Array, levelNodes[k]);
      times.push(level.t);
      // The velocity at an old level is that of this step's paths, so its terms are taken afresh.
      level.reset(level.t, level.before);
    }
    requireUntangled(levelNodes[0], next.t);
    if (now.before?.mesh) watchSwings(now.before.mesh, now.mesh, next.mesh, next.t);
  }

  /** Each patch has one point, which keeps its fraction of its cell. */
  function follower(patches: readonly Patch[]): (t: number) => void {
    const fractions = patches.map(({ x, cell, h }) => (x[0] - mesh.nodes[cell]) / h);
    let followed = -1;
    return (t) => {
      place(t);
      if (followed === version) return;
      followed = version;
      for (let k = 0; k < patches.length; k++) {
        const { cell, x, firstColumn, trial } = patches[k];
        const fraction = fractions[k];
        (x as number[])[0] = (1 - fraction) * mesh.nodes[cell] + (fraction && fraction * nodeAt(mesh, cell + 1));
        writeStencil(firstColumn, x[0], trial);
      }
    };
  }

  /** Puts the nodes where they are at a time within the step. Before the first step they stand still. */
  function place(t: number): void {
    if (times.length === 0 || (isPlaced && t === time)) return;
    const offsets = times.map((level) => level - t);
    const [weights] = lagrangeRows(offsets, 0);
    const [, rates] = lagrangeRows(data.velocity === 'rule' ? offsets : offsets.slice(0, 2), 1);
    for (let m = 1; m < cells; m++) {
      let [x, velocity] = [0, 0];
      for (let k = 0; k < weights.length; k++) x += weights[k] * levelNodes[k][m];
      for (let k = 1; k < rates.length; k++) velocity += rates[k] * (levelNodes[k][m] - levelNodes[0][m]);
      nodes[m] = x;
      velocities[m] = velocity;
    }
    [time, isPlaced] = [t, true];
    version++;
  }

  function velocity(x: number): number {
    const m = intervalOf(nodes, x);
    return velocities[m] + ((velocities[m + 1] - velocities[m]) * (x - nodes[m])) / (nodes[m + 1] - nodes[m]);
  }

  function paths(): NodePaths {
    const whole = { t: [...trail.t], x: [...trail.x] };
    if (whole.t.at(-1) !== time) record(whole, time);
    return { t: whole.t, nodes: recorded, x: whole.x };
  }

  function restore(saved: SavedMotion): void {
    restoreVector(nodes, saved.nodes);
    [time, swings, trail] = [saved.time, saved.swings, { t: [...saved.t], x: [...saved.x] }];
    version++;
  }

  function record({ t, x }: Trail, at: number): void {
    t.push(at);
    x.push(recorded.map((m) => nodes[m]));
  }

  /** A mesh that answers too fast to the old monitor overshoots in each step, and smears the solution. */
  function watchSwings(before: Float64Array, now: Float64Array, next: Float64Array, t: number): void {
    const turnsBack = (x: number, m: number): boolean => {
      const [last, coming] = [x - before[m], next[m] - x];
      return last * coming < 0 && Math.min(Math.abs(last), Math.abs(coming)) > (now[m + 1] - now[m - 1]) / 2;
    };
    if (swings >= MOST_SWINGS || !now.some(turnsBack) || ++swings < MOST_SWINGS) return;
    warnings.push({
      code: 'mesh-swings',
      message: `By t = ${brief(t)} the nodes swing back and forth from step to step, which spoils the solution. Raise mesh.moving.tau or smoothing, or use a smaller dt.`,
    });
  }

  function requireUntangled(nodes: Float64Array, t: number): void {
    const length = nodes[nodes.length - 1] - nodes[0];
    const m = nodes.findIndex((x, k) => k > 0 && !(x - nodes[k - 1] > SMALLEST_CELL * Math.max(length, Math.abs(x))));
    if (m < 0) return;
    throw new SolverError(
      'tangled',
      `The mesh would tangle at t = ${brief(t)}: node ${m} meets the one before it, near x = ${brief(nodes[m], 4)}.`,
      'Under mesh.moving, raise tau or smoothing, or use a milder monitor; or use a smaller dt.',
    );
  }
  const save = (): SavedMotion => ({ nodes, time, swings, ...trail });
  return { begin, beforeStep, follower, velocity, paths, addTo: (state) => state.add('motion', { save, restore }) };
}
