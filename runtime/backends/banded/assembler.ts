/** Evaluates the forms of a model on a mesh: the interior by their row loops, all else by the general paths. */

import type { BandedForm, BandedModel } from '../../contract/banded.js';
import type { Pointwise } from '../../contract/functions.js';
import type { RowTables, RowWork } from '../../contract/loops.js';
import type { Forms } from '../../contract/model.js';
import type { NodePaths, RunOptions } from '../../contract/result.js';
import type { Engine, EngineStarter } from '../../engines/engine.js';
import { type BandSolves, bandSolves } from '../../linear/band-solves.js';
import { type LinearSystem, newWork } from '../../linear/system.js';
import { bandwidthsOf, type Sweep } from '../../linear/unit-rows.js';
import type { Spaces } from '../../space/space.js';
import type { StepHook } from '../../time/steppers.js';
import type { CutCells } from './cut-cells.js';
import { type ElementArrays, elementArrays } from './element-arrays.js';
import { type Layout, layoutOf } from './layout.js';
import { type Patch, patchesOf, quadratureOf, type Sites, sitesOf } from './patches.js';
import { engineFor, withMergedTerms } from './row-loops.js';
import { Sampler } from './sampler.js';

/** A mesh whose nodes move. */
export interface Motion extends StepHook {
  /** `sample` gives the initial data on the nodes as they stand. Returns them on the first mesh. */
  begin(sample: () => Float64Array): Float64Array;
  /** The recorded paths, which end at the present mesh. */
  paths(): NodePaths;
  velocity(x: number): number;
  /** Gives a function that rewrites these patches for the mesh of a time. */
  follower(patches: readonly Patch[]): (t: number) => void;
}

/** The parts that only some forms need. */
export interface AssemblerParts {
  readonly engine?: EngineStarter;
  readonly cutCells?: (model: BandedModel, spaces: Spaces, whole: readonly Patch[]) => CutCells;
  readonly leastSquares?: new (
    ...args: [...ConstructorParameters<typeof Sampler>, weights: readonly number[]]
  ) => Sampler & { isStep: boolean };
}

export class Assembler {
  readonly forms: Forms<BandedForm>;
  readonly system: LinearSystem;
  readonly work: RowWork;
  /** The length of a vector of rows. */
  readonly rowCount: number;
  /** Absent if the rows have no band that elimination without pivoting could follow. */
  readonly band?: BandSolves;
  readonly engine?: Engine;

  private readonly sites: Sites;
  private readonly placeAt?: (t: number) => void;
  private readonly layout: Layout;
  private readonly collocates: boolean;
  private readonly firstEndRow: number;
  private readonly sampler: Sampler;
  /** Present if an integral weight meets break points. */
  private readonly cut?: CutCells;
  private readonly leastSquares?: Sampler & { isStep: boolean };
  private readonly arrays: ElementArrays;
  private readonly residual: Float64Array;
  private readonly zeros: Float64Array;

  constructor(
    model: BandedModel,
    spaces: Spaces,
    choice: RunOptions['kernel'],
    parts: AssemblerParts,
    moving?: Motion,
  ) {
    const { mesh, trial } = spaces;
    const fields = model.fields.length;
    // Gauss's rule takes the closed forms of the basis at many points, which is worth it only if a form needs them.
    const isLazy = mesh.h !== undefined && model.weight.kind === 'integral' && !model.breaks;
    this.sites = sitesOf(model, spaces, !isLazy);
    if (model.breaks && spaces.test) this.cut = parts.cutCells?.(model, spaces, this.sites.cells);
    this.layout = layoutOf(model, spaces, this.sites);
    this.collocates = !spaces.test;
    this.firstEndRow = this.sites.testCount * fields;
    const { shape, interior } = this.layout;
    const { size, first, width } = shape;
    const { weights = [] } =
      model.weight.kind === 'least-squares' ? quadratureOf(model, mesh, model.productDegree) : {};
    const keptPoints = weights.length > 0 ? mesh.cells * weights.length + (this.cut?.cutPoints ?? 0) : 0;
    this.rowCount = first.length + keptPoints * fields;
    this.engine = engineFor(model, mesh, choice, parts.engine, this.rowCount, width);
    this.system = { ...shape, values: this.newVector(first.length * width) };

    const patches = patchesOf(this.sites);
    this.placeAt = moving?.follower(patches);
    this.sampler = new Sampler(this.system, fields, trial.stride, patches);
    if (weights.length > 0 && parts.leastSquares)
      this.leastSquares = new parts.leastSquares(this.system, fields, trial.stride, patches, weights);
    this.arrays = elementArrays(model, mesh, this.system);
    this.forms = model.forms({ ...this.tables(model, spaces), velocity: moving?.velocity });
    if (isLazy && Object.values(this.forms).some((form) => form?.sampled)) this.sites = sitesOf(model, spaces);
    this.residual = this.newRows();
    this.zeros = this.newRows();
    const band = { system: this.system, widths: bandwidthsOf(model), interior, zeros: this.zeros };
    this.band =
      model.substitute && bandSolves(band, this.engine?.substitutions(model, 'forward', 'substitute') ?? model);
    // Back substitution reads a band's worth of zeros beyond the last unknown.
    this.work = newWork(this.system, this.residual, this.newVector(size + (this.band?.widths.upper ?? 0)));
  }

  private tables({ band, weight }: BandedModel, { mesh, trial }: Spaces): RowTables {
    const { from } = this.layout.interior;
    const points = (): number[][][] => {
      const probes =
        weight.kind === 'points' ? weight.positions.map((position) => trial.at(from, position)) : [trial.atKnot(from)];
      const start = from * trial.stride + band.offset;
      return probes.map(({ first, rows }) =>
        rows.map((row) => Array.from({ length: band.width }, (_, j) => row[start + j - first] ?? 0)),
      );
    };
    return {
      left: mesh.nodes[0],
      h: mesh.h as number,
      rows: (name) => this.arrays.rows(name),
      points,
      rowLoop: (stencil) => withMergedTerms(this.engine?.vectorised(stencil) ?? stencil),
    };
  }

  /** Zeros that last as long as the run, where the fastest loops can reach them. */
  newVector(length = this.system.size): Float64Array {
    return this.engine?.allocate(length) ?? new Float64Array(length);
  }

  newRows(): Float64Array {
    return this.newVector(this.rowCount);
  }

  /** The rows of a form at u, before the closure. `change` is the step that led to u. */
  apply(form: BandedForm, u: Float64Array, change: Float64Array, t: number, out: Float64Array): void {
    this.pointAt(u, change, t, this.zeros, out);
    if (this.leastSquares) this.leastSquares.isStep = false;
    this.assemble(form, false, undefined);
  }

  /** Adds only the rows of the closure; all others of `out` stay as they are. */
  addEndRows(form: BandedForm, u: Float64Array, t: number, factor: number, out: Float64Array): void {
    const from = this.firstEndRow;
    this.residual.fill(0, from, this.system.first.length);
    this.pointAt(u, u, t, this.zeros, this.residual);
    this.addEnds(form, false);
    for (let row = from; row < this.system.first.length; row++) out[row] += factor * this.residual[row];
  }

  /**
   * The closed system of a stage, in `work.residual` and, if asked, in `system`. The scalars of the stage are in `work`.
   * The rows that a sweep will eliminate are left to it.
   */
  linearise(
    form: BandedForm,
    u: Float64Array,
    change: Float64Array,
    known: Float64Array | undefined,
    withMatrix: boolean,
    sweep?: Sweep,
  ): void {
    this.pointAt(u, change, this.work.t, known ?? this.zeros, this.residual);
    if (this.leastSquares) this.leastSquares.isStep = true;
    this.assemble(form, withMatrix, sweep);
    const { first, last, width, values } = this.system;
    const { combinations } = this.layout;
    for (let c = 0; c < combinations.length; c++) {
      const { row, sources, weights } = combinations[c];
      this.residual[row] = 0;
      for (let k = 0; k < sources.length; k++) {
        const source = sources[k];
        this.residual[row] += weights[k] * this.residual[source];
        for (let column = first[source]; withMatrix && column <= last[source]; column++) {
          values[row * width + column - first[row]] += weights[k] * values[source * width + column - first[source]];
        }
      }
    }
  }

  private pointAt(u: Float64Array, change: Float64Array, t: number, known: Float64Array, residual: Float64Array): void {
    const { work } = this;
    this.placeAt?.(t);
    work.u = u;
    work.change = change;
    work.t = t;
    work.known = known;
    work.residual = residual;
  }

  private assemble(form: BandedForm, withMatrix: boolean, sweep: Sweep | undefined): void {
    const { work, sites } = this;
    const { known, residual, matrix, width } = work;
    const { rowLoop, cellLoop, sampled, sources, exact } = form;
    const { rowsPerCell } = this.layout.interior;
    const from = rowLoop ? this.layout.interior.from : 0;
    const to = rowLoop ? this.layout.interior.to : 0;
    // Gauss's rule adds to every row, and the row loop then goes on from those sums. Otherwise it overwrites its rows.
    const hasQuadrature = (sampled ?? sources) !== undefined && !this.collocates;
    const clearedFrom = hasQuadrature ? from : to;
    for (let row = 0; row < from * rowsPerCell; row++) residual[row] = known[row];
    for (let row = clearedFrom * rowsPerCell; row < residual.length; row++) residual[row] = known[row];
    if (withMatrix) matrix.fill(0, 0, from * rowsPerCell * width).fill(0, clearedFrom * rowsPerCell * width);

    const cells = (sampled && this.cut?.cells(work)) ?? sites.cells;
    for (let k = 0; sampled && k < cells.length; k++) {
      if (cellLoop) this.sampler.addByLoop(cellLoop, cells[k], sampled, work, withMatrix);
      else (this.leastSquares ?? this.sampler).add(cells[k], sampled, work, withMatrix, from, clearedFrom);
    }
    for (let k = 0; sources && k < sources.length; k++) {
      for (const patch of this.cut?.source(k, work.t) ?? []) this.addAt(patch, sources[k], withMatrix);
    }
    if (exact) this.arrays.add(exact, work, withMatrix, from, to);
    if (hasQuadrature) work.known = residual;
    const mode = withMatrix ? 'store' : 'residual';
    rowLoop?.(work, from, sweep ? sweep.from : to, mode);
    if (sweep) rowLoop?.(work, sweep.to, to, mode);
    this.addEnds(form, withMatrix);
  }

  private addEnds({ boundary, endRows }: BandedForm, withMatrix: boolean): void {
    const { sites } = this;
    this.addAt(sites.boundary?.left, boundary?.left, withMatrix);
    this.addAt(sites.boundary?.right, boundary?.right, withMatrix);
    for (let k = 0; k < sites.rows.left.length; k++) this.addAt(sites.rows.left[k], endRows?.left[k], withMatrix);
    for (let k = 0; k < sites.rows.right.length; k++) this.addAt(sites.rows.right[k], endRows?.right[k], withMatrix);
  }

  private addAt(patch: Patch | undefined, pointwise: Pointwise | undefined, withMatrix: boolean): void {
    if (patch && pointwise) this.sampler.add(patch, pointwise, this.work, withMatrix);
  }
}
