/**
 * A moving mesh. Each step first moves the nodes, by the monitor of the old level. Their paths are then the polynomials
 * through the levels that the time rule uses, so that any rule sees a mesh that is known at each of its times.
 */

import type { BandedModel } from '../../contract/banded.js';
import type { MotionData } from '../../contract/domain.js';
import { badInput, brief, SolverError } from '../../contract/errors.js';
import type { NodePaths, Warning } from '../../contract/result.js';
import { type RunState, restoreVector } from '../../contract/state.js';
import type { RuleData } from '../../contract/time.js';
import { intervalOf, type Mesh, nodeAt } from '../../mesh/mesh.js';
import { lagrangeRows } from '../../space/lagrange.js';
import type { Level } from '../../time/levels.js';
import { traitsOf } from '../../time/rule-traits.js';
import type { StepHook } from '../../time/steppers.js';
import type { Settings } from '../backend.js';
import type { MovingNodes } from '../banded/assembler.js';
import type { Patch } from '../banded/patches.js';
import { adapt } from './adapt.js';
import { MESH_EQUATIONS, type MeshEquation } from './mesh-equations.js';
import { type Monitor, monitorOf } from './monitor.js';
import { type StencilWriter, stencilWriter } from './stencils.js';

/** A result has the paths of about so many nodes, at about so many times. */
const [RECORDED_TIMES, RECORDED_CELLS] = [100, 400];
/** A cell below this share of the domain and of its own place has too few digits to take differences on. */
const SMALLEST_CELL = 1e-12;
/** The run warns after this many steps in which a node turns back by more than its cell. */
const MOST_SWINGS = 10;

type Trail = { t: number[]; x: number[][] };
type SavedMotion = Trail & { nodes: Float64Array; time: number; swings: number };

export class Motion implements StepHook, MovingNodes {
  /** Changes whenever the nodes do. */
  private version = 0;
  private readonly data: MotionData;
  private readonly mesh: Mesh;
  private readonly equation: MeshEquation;
  private readonly writeStencil: StencilWriter;
  private readonly monitor: Monitor;
  private readonly velocities: Float64Array;
  private readonly recorded: number[];
  private first: Float64Array;
  /** The levels of the step under way, the new one first, and the nodes of each. */
  private times: number[] = [];
  private readonly levelNodes: Float64Array[] = [];
  private time: number;
  private isPlaced = true;
  private trail: Trail = { t: [], x: [] };
  private readonly interval: number;
  private readonly warnings: Warning[];
  /** The initial data before the constraints are imposed, which would jolt the first mesh. Absent if a field has none. */
  private given?: Float64Array;
  private readonly hasData: boolean;
  private swings = 0;

  constructor(model: BandedModel, mesh: Mesh, { start, end, warnings }: Settings) {
    const [axis] = model.axes;
    const data = axis.mesh.motion as MotionData;
    if (!(data.tau > 0 && (data.rho ?? 0) >= 0))
      throw badInput(
        'mesh.moving',
        'tau must be positive, and rho not negative.',
        'Check the parameters that they depend on.',
      );
    [this.data, this.mesh, this.time, this.warnings] = [data, mesh, start, warnings];
    this.hasData = model.fields.every(({ initial }) => initial);
    this.equation = MESH_EQUATIONS[data.kind](data, mesh.cells, axis.range);
    this.writeStencil = stencilWriter(mesh, model.basis.degree + 1, data);
    this.monitor = monitorOf(data, model, mesh, this.writeStencil);
    this.velocities = new Float64Array(mesh.cells + 1);
    this.first = this.equation.stateOf(mesh.nodes);
    this.interval = (end - start) / RECORDED_TIMES;
    const count = Math.min(mesh.cells, RECORDED_CELLS);
    this.recorded = Array.from({ length: count + 1 }, (_, k) => Math.round((k * mesh.cells) / count));
  }

  /** `sample` gives the initial data on the nodes as they stand. Returns them on the first mesh. */
  begin(sample: () => Float64Array): Float64Array {
    const { nodes } = this.mesh;
    if (this.data.start === 'adapted') adapt(nodes, () => this.monitor(sample(), this.time));
    this.first = this.equation.stateOf(nodes);
    this.equation.writeNodes(this.first, nodes);
    this.requireUntangled(nodes, this.time);
    const u = sample();
    if (this.hasData) this.given = u;
    return u;
  }

  addTo(state: RunState): void {
    state.add('motion', this);
  }

  beforeStep(next: Level, rule: RuleData): void {
    const { equation, levelNodes, mesh } = this;
    const now = next.before as Level;
    now.mesh ??= this.first.slice();
    next.mesh ??= this.first.slice();
    equation.writeNodes(now.mesh, mesh.nodes);
    this.isPlaced = false;
    if (!(now.t < (this.trail.t.at(-1) as number) + 0.999 * this.interval)) this.record(this.trail, now.t);
    equation.step(now.mesh, this.monitor((!now.before && this.given) || now.u, now.t), next.t - now.t, next.mesh);
    this.times = [];
    const count = traitsOf(rule).levels + 1;
    for (let k = 0, level = next; k < count; k++, level = level.before as Level) {
      levelNodes[k] ??= mesh.nodes.slice();
      equation.writeNodes(level.mesh as Float64Array, levelNodes[k]);
      this.times.push(level.t);
      // The velocity at an old level is that of this step's paths, so its terms are taken afresh.
      level.reset(level.t, level.before);
    }
    this.requireUntangled(levelNodes[0], next.t);
    if (now.before?.mesh) this.watchSwings(now.before.mesh, now.mesh, next.mesh, next.t);
  }

  /** Each patch has one point, which keeps its fraction of its cell. */
  follower(patches: readonly Patch[]): (t: number) => void {
    const { mesh } = this;
    const fractions = patches.map(({ x, cell, h }) => (x[0] - mesh.nodes[cell]) / h);
    let version = -1;
    return (t) => {
      this.place(t);
      if (version === this.version) return;
      version = this.version;
      for (let k = 0; k < patches.length; k++) {
        const { cell, x, firstColumn, trial } = patches[k];
        const fraction = fractions[k];
        (x as number[])[0] = (1 - fraction) * mesh.nodes[cell] + (fraction && fraction * nodeAt(mesh, cell + 1));
        this.writeStencil(firstColumn, x[0], trial);
      }
    };
  }

  /** Puts the nodes where they are at a time within the step. Before the first step they stand still. */
  private place(t: number): void {
    const { times, levelNodes, velocities } = this;
    if (times.length === 0 || (this.isPlaced && t === this.time)) return;
    const { nodes, cells } = this.mesh;
    const offsets = times.map((time) => time - t);
    const [weights] = lagrangeRows(offsets, 0);
    const [, rates] = lagrangeRows(this.data.velocity === 'rule' ? offsets : offsets.slice(0, 2), 1);
    for (let m = 1; m < cells; m++) {
      let [x, velocity] = [0, 0];
      for (let k = 0; k < weights.length; k++) x += weights[k] * levelNodes[k][m];
      for (let k = 1; k < rates.length; k++) velocity += rates[k] * (levelNodes[k][m] - levelNodes[0][m]);
      nodes[m] = x;
      velocities[m] = velocity;
    }
    [this.time, this.isPlaced] = [t, true];
    this.version++;
  }

  velocity(x: number): number {
    const { velocities } = this;
    const { nodes } = this.mesh;
    const m = intervalOf(nodes, x);
    return velocities[m] + ((velocities[m + 1] - velocities[m]) * (x - nodes[m])) / (nodes[m + 1] - nodes[m]);
  }

  /** The recorded paths, which end at the present mesh. */
  paths(): NodePaths {
    const trail = { t: [...this.trail.t], x: [...this.trail.x] };
    if (trail.t.at(-1) !== this.time) this.record(trail, this.time);
    return { t: trail.t, nodes: this.recorded, x: trail.x };
  }

  save(): SavedMotion {
    return { nodes: this.mesh.nodes, time: this.time, swings: this.swings, ...this.trail };
  }

  restore({ nodes, time, swings, t, x }: SavedMotion): void {
    restoreVector(this.mesh.nodes, nodes);
    [this.time, this.swings, this.trail] = [time, swings, { t: [...t], x: [...x] }];
    this.version++;
  }

  private record({ t, x }: Trail, time: number): void {
    t.push(time);
    x.push(this.recorded.map((m) => this.mesh.nodes[m]));
  }

  /** A mesh that answers too fast to the old monitor overshoots in each step, and smears the solution. */
  private watchSwings(before: Float64Array, now: Float64Array, next: Float64Array, t: number): void {
    const swings = (x: number, m: number): boolean => {
      const [last, coming] = [x - before[m], next[m] - x];
      return last * coming < 0 && Math.min(Math.abs(last), Math.abs(coming)) > (now[m + 1] - now[m - 1]) / 2;
    };
    if (this.swings >= MOST_SWINGS || !now.some(swings) || ++this.swings < MOST_SWINGS) return;
    this.warnings.push({
      code: 'mesh-swings',
      message: `By t = ${brief(t)} the nodes swing back and forth from step to step, which spoils the solution. Raise mesh.moving.tau or smoothing, or use a smaller dt.`,
    });
  }

  private requireUntangled(nodes: Float64Array, t: number): void {
    const length = nodes[nodes.length - 1] - nodes[0];
    const m = nodes.findIndex((x, k) => k > 0 && !(x - nodes[k - 1] > SMALLEST_CELL * Math.max(length, Math.abs(x))));
    if (m < 0) return;
    throw new SolverError(
      'tangled',
      `The mesh would tangle at t = ${brief(t)}: node ${m} meets the one before it, near x = ${brief(nodes[m], 4)}.`,
      'Under mesh.moving, raise tau or smoothing, or use a milder monitor; or use a smaller dt.',
    );
  }
}
