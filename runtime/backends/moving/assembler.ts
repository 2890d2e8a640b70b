import type { BandedForm, BandedModel } from '../../contract/banded.js';
import type { RowTables } from '../../contract/loops.js';
import type { Forms } from '../../contract/model.js';
import type { RunOptions } from '../../contract/result.js';
import type { EngineStarter } from '../../engines/engine.js';
import { type Mesh, nodeAt } from '../../mesh/mesh.js';
import type { Spaces } from '../../space/space.js';
import { Assembler } from '../banded/assembler.js';
import type { Patch } from '../banded/patches.js';
import type { Motion } from './motion.js';
import { Stencils } from './stencils.js';

/** The forms of a model with the velocity of its nodes. No matrix of theirs is constant. */
function movingForms(model: BandedModel, motion: Motion, tables: RowTables): Forms<BandedForm> {
  const forms = model.forms({ ...tables, velocity: (x) => motion.velocity(x) });
  return Object.fromEntries(Object.entries(forms).map(([name, form]) => [name, { ...form, hasConstantMatrix: false }]));
}

/** Evaluates each form on the mesh of its own time. */
export class MovingAssembler extends Assembler {
  private readonly motion: Motion;
  private readonly mesh: Mesh;
  /** Each point keeps its fraction of its cell. */
  private readonly points: { readonly patch: Patch; readonly fraction: number }[];
  private readonly stencils: Stencils;
  private version: number;

  constructor(
    model: BandedModel,
    spaces: Spaces,
    motion: Motion,
    kernel: RunOptions['kernel'],
    engine?: EngineStarter,
  ) {
    super({ ...model, forms: (tables) => movingForms(model, motion, tables) }, spaces, kernel, engine);
    const { cells, rows } = this.sites;
    [this.motion, this.mesh, this.version] = [motion, spaces.mesh, -1];
    this.points = [...cells, ...rows.left, ...rows.right].map((patch) => ({
      patch,
      fraction: (patch.x[0] - spaces.mesh.nodes[patch.cell]) / patch.h,
    }));
    this.stencils = new Stencils(spaces.mesh, model.basis.degree + 1, motion.data);
  }

  override apply(form: BandedForm, u: Float64Array, change: Float64Array, t: number, out: Float64Array): void {
    this.place(t);
    super.apply(form, u, change, t, out);
  }

  override addEndRows(form: BandedForm, u: Float64Array, t: number, factor: number, out: Float64Array): void {
    this.place(t);
    super.addEndRows(form, u, t, factor, out);
  }

  override linearise(...stage: Parameters<Assembler['linearise']>): void {
    this.place(this.work.t);
    super.linearise(...stage);
  }

  private place(t: number): void {
    const { motion, mesh } = this;
    motion.place(t);
    if (this.version === motion.version) return;
    this.version = motion.version;
    for (const { patch, fraction } of this.points) {
      const x = (1 - fraction) * mesh.nodes[patch.cell] + (fraction && fraction * nodeAt(mesh, patch.cell + 1));
      (patch.x as number[])[0] = x;
      this.stencils.write(patch.firstColumn, x, patch.trial);
    }
  }
}
