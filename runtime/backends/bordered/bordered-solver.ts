/**
 * The linear solves of a banded system with a border:
 *
 *   A u + B s + C z = f      the equations of space
 *   D(u, s, z) = g           one equation for each scalar s
 *   z - N(u, s, z) = h       the definitions of the integrals z that vary with x
 *
 * The scalars are eliminated through their Schur complement, at one banded solve each. GMRES then finds z, at one banded
 * solve and one product with N for each iteration. N smooths, so the number of iterations does not grow with the mesh.
 */

import type { BorderData } from '../../contract/border.js';
import { brief, warnOnce } from '../../contract/errors.js';
import type { Warning } from '../../contract/result.js';
import { type DenseFactors, denseFactors } from '../../linear/dense.js';
import { euclideanNorm, gmres, type KrylovSolver } from '../../linear/gmres.js';
import { wrap } from '../../mesh/mesh.js';
import { noConvergence, notFinite, singularMatrix } from '../../nonlinear/failures.js';
import { DOUBLES } from '../../numbers/doubles.js';
import { largestMagnitude } from '../../numbers/vectors.js';
import type { BorderedSolve, SystemParts } from '../banded/system-solver.js';
import { DefinedField } from './definitions.js';
import { JITTER, SpatialBlock } from './spatial-block.js';
import type { TermSetting } from './terms.js';

const [GMRES_TOLERANCE, MOST_GMRES_STEPS] = [1e-14, 500];
/** If round-off in the matrix changes a solution by the first share, the matrix is singular. The second draws a warning. */
const [SINGULAR_CHANGE, DOUBTFUL_CHANGE] = [0.02, 1e-5];

/** One field at one stage. Entry j of its lane is entry j*lanes + lane of a vector. */
interface Lane {
  readonly lane: number;
  readonly stage: number;
  readonly defined?: DefinedField;
}

/** The right side, in the three parts f, g and h. The last has one run for each distributed lane, and one for each spike. */
interface Sides {
  readonly spatial: Float64Array;
  readonly scalars: Float64Array;
  readonly outer: readonly Float64Array[];
}

export class BorderedSolver implements BorderedSolve {
  readonly isLinear: boolean;
  readonly isConstant: boolean;

  private readonly parts: SystemParts;
  private readonly setting: TermSetting;
  private readonly warnings: Warning[];
  private readonly block: SpatialBlock;
  private readonly lanes: number;
  private readonly scalars: readonly Lane[];
  private readonly distributed: readonly Lane[];
  /** Other solvers write to the same matrix, so the rows of the scalars' own equations are kept: a number for each scalar. */
  private scalarRows: Float64Array[] = [];
  /** For each scalar: what the fields of space do when it is 1, as a vector of all the unknowns. */
  private responses: Float64Array[] = [];
  private schur?: DenseFactors<number>;
  /** By the number of unknowns, which depends on that of the spikes. */
  private readonly krylov = new Map<number, KrylovSolver>();
  /** The factor of the columns of the border. It differs from 1, by round-off, only while the matrix is checked. */
  private borderScale = 1;

  constructor(border: BorderData, setting: TermSetting, parts: SystemParts, warnings: Warning[]) {
    const { fields } = setting;
    const { stages, system } = parts;
    [this.parts, this.setting, this.warnings, this.lanes] = [parts, setting, warnings, fields.length * stages];
    const terms = border.definitions.flatMap((definition) => definition.terms);
    this.isLinear = terms.every(({ isLinear }) => isLinear);
    const spatial = fields.filter(({ kind }) => !kind).length;
    this.block = new SpatialBlock(system, this.lanes, spatial * stages, stages);
    const others = Array.from({ length: this.lanes - spatial * stages }, (_, k): Lane => {
      const definition = border.definitions.find(({ field }) => field === spatial + Math.floor(k / stages));
      return {
        lane: spatial * stages + k,
        stage: k % stages,
        defined: definition && new DefinedField(definition, setting),
      };
    });
    this.scalars = others.filter(({ defined }) => !defined || defined.isUniform);
    this.distributed = others.filter((lane) => !this.scalars.includes(lane));
    // The columns of a distributed field are read from the shared matrix in every solve.
    this.isConstant = this.distributed.length === 0 && terms.every(({ isConstant }) => isConstant);
  }

  correct(
    u: Float64Array,
    times: readonly number[],
    isStale: boolean,
    isChecked: boolean,
    t: number | undefined,
  ): void {
    const { block, scalars, distributed } = this;
    const { residual, correction } = this.parts.work;
    const stages = this.byStage(u);
    for (const { defined, stage } of [...scalars, ...distributed]) defined?.linearise(stages[stage], times[stage]);
    if (!isChecked) this.check(t);
    if (isStale) this.factor(t);
    const right = {
      spatial: new Float64Array(block.size).map((_, i) => residual[block.storedRow(i)]),
      scalars: Float64Array.from(scalars, ({ lane, defined }) => defined?.residual[0] ?? residual[this.rowOf(lane)]),
      outer: distributed.map(({ defined }) => (defined as DefinedField).residual),
    };
    if (![right.spatial, right.scalars, ...right.outer].every((side) => side.every(Number.isFinite)))
      throw notFinite(t);
    correction.set(this.solve(right, t));
  }

  /** Every test function gives a multiple of a scalar's equation. This is the stored row of one in the middle. */
  private rowOf(lane: number): number {
    return this.setting.interpolation.pivot * this.lanes + lane;
  }

  private byStage(vector: Float64Array): Float64Array[] {
    const { stages } = this.parts;
    if (stages === 1) return [vector];
    const length = vector.length / stages;
    return Array.from({ length: stages }, (_, k) => new Float64Array(length).map((__, i) => vector[i * stages + k]));
  }

  /** D, applied to a vector of all the unknowns. */
  private scalarEquations(vector: Float64Array): Float64Array {
    const { unit, pivot } = this.setting.interpolation;
    const stages = this.byStage(vector);
    const values = Float64Array.from(this.scalars, ({ lane }) => vector[pivot * this.lanes + lane] / unit[pivot]);
    return Float64Array.from(this.scalars, ({ defined, stage }, k) =>
      defined ? defined.changeBy(stages[stage])[0] : DOUBLES.dot(this.scalarRows[k], values, 0, values.length),
    );
  }

  /** Puts A^-1 right into the lanes of space of a vector. */
  private withSpatial(right: Float64Array, vector: Float64Array): Float64Array {
    const solution = this.block.solve(right);
    for (let i = 0; i < solution.length; i++) vector[this.block.placeOf(i)] = solution[i];
    return vector;
  }

  private factor(t: number | undefined, jitter = 0): void {
    const { block, scalars, lanes } = this;
    const { size, first, last, width, values } = this.parts.system;
    const { unit } = this.setting.interpolation;
    const failure = (): Error => (values.every(Number.isFinite) ? singularMatrix(t) : notFinite(t));
    this.borderScale = 1 + jitter;
    if (!block.factor(jitter)) throw failure();
    this.scalarRows = scalars.map(({ lane: own }) => {
      const row = this.rowOf(own);
      return Float64Array.from(scalars, ({ lane }) => {
        let total = 0;
        for (let column = first[row]; column <= last[row]; column += lanes)
          total += values[row * width + column - first[row] + lane] * unit[wrap(column, size) / lanes];
        return total;
      });
    });
    this.responses = scalars.map(({ lane }) => {
      const vector = new Float64Array(size);
      for (let j = 0; j < unit.length; j++) vector[j * lanes + lane] = unit[j];
      return this.withSpatial(
        block.coupling(vector, lane, lane + 1).map((value) => -this.borderScale * value),
        vector,
      );
    });
    const columns = this.responses.map((response) => this.scalarEquations(response));
    const schur = denseFactors(
      DOUBLES,
      scalars.map((_, i) => Float64Array.from(columns, (column) => column[i])),
    );
    if (scalars.length > 0 && (schur.isSingular || !schur.isFinite)) throw schur.isFinite ? failure() : notFinite(t);
    this.schur = schur;
  }

  /** Solves for the fields of space and the scalars, with the distributed fields of `vector` held. */
  private solveInner(spatial: Float64Array, scalars: Float64Array, vector: Float64Array): Float64Array {
    this.withSpatial(spatial, vector);
    const found = this.scalarEquations(vector);
    const shares = (this.schur as DenseFactors<number>).solve(scalars.map((value, k) => value - found[k]));
    for (const [k, response] of this.responses.entries())
      for (let i = 0; i < vector.length; i++) vector[i] += shares[k] * response[i];
    return vector;
  }

  /** All the unknowns, for given values of the outer ones: the distributed fields, and the unknown under each spike. */
  private completed(outer: readonly Float64Array[], { spatial, scalars }: Omit<Sides, 'outer'>): Float64Array {
    const { block, distributed, lanes } = this;
    const vector = new Float64Array(this.parts.system.size);
    for (const [k, { lane }] of distributed.entries())
      for (let j = 0; j < outer[k].length; j++) vector[j * lanes + lane] = outer[k][j];
    const right = spatial.slice();
    if (distributed.length > 0) {
      // The lanes of the scalars are still zero.
      const held = block.coupling(vector, distributed[0].lane, lanes);
      for (let i = 0; i < right.length; i++) right[i] -= this.borderScale * held[i];
    }
    for (const [k, { row, size }] of block.spikes.entries()) right[row] += size * outer[distributed.length + k][0];
    return this.solveInner(right, scalars, vector);
  }

  /** The equations of the outer unknowns. That of a spike says that its unknown is the one that the solve gives. */
  private outerEquations(outer: readonly Float64Array[], vector: Float64Array): Float64Array[] {
    const { block, distributed } = this;
    const stages = this.byStage(vector);
    return [
      ...distributed.map(({ defined, stage }) => (defined as DefinedField).changeBy(stages[stage])),
      ...block.spikes.map(({ column }, k) =>
        outer[distributed.length + k].map((own) => own - vector[block.placeOf(column)]),
      ),
    ];
  }

  private solve(right: Sides, t: number | undefined): Float64Array {
    const wanted = [...right.outer, ...this.block.spikes.map(() => new Float64Array(1))];
    const zeros = wanted.map(({ length }) => new Float64Array(length));
    const first = this.completed(zeros, right);
    if (wanted.length === 0) return first;
    const misses = this.outerEquations(zeros, first).map((run, k) => run.map((value, j) => wanted[k][j] - value));
    const nothing = {
      spatial: new Float64Array(right.spatial.length),
      scalars: new Float64Array(right.scalars.length),
    };
    const applied = (outer: Float64Array[]): Float64Array[] =>
      this.outerEquations(outer, this.completed(outer, nothing));
    // Each run is measured by its own size, or else by the size that the others give it.
    let sizes = misses.map(largestMagnitude);
    let induced: Float64Array[] = misses;
    for (let round = 1; round < misses.length && (round === 1 || sizes.includes(0)); round++) {
      induced = applied(induced);
      sizes = sizes.map((size, k) => Math.max(size, largestMagnitude(induced[k])));
    }
    const units = sizes.map((size) => size || 1);
    const starts = wanted.map((_, k) => wanted.slice(0, k).reduce((total, { length }) => total + length, 0));
    const joined = (runs: readonly Float64Array[]): Float64Array => {
      const all = new Float64Array(runs.reduce((total, { length }) => total + length, 0));
      for (const [k, run] of runs.entries())
        all.set(
          run.map((value) => value / units[k]),
          starts[k],
        );
      return all;
    };
    const split = (all: Float64Array): Float64Array[] =>
      wanted.map(({ length }, k) => all.subarray(starts[k], starts[k] + length).map((value) => value * units[k]));
    const wholeMiss = joined(misses);
    const solution = new Float64Array(wholeMiss.length);
    const apply = (all: Float64Array, product: Float64Array): void => product.set(joined(applied(split(all))));
    const goal = { share: 0, floor: GMRES_TOLERANCE * euclideanNorm(wholeMiss), mostIterations: MOST_GMRES_STEPS };
    const krylov = this.krylov.get(solution.length) ?? gmres(solution.length, MOST_GMRES_STEPS);
    this.krylov.set(solution.length, krylov);
    if (krylov(apply, wholeMiss, solution, goal) !== undefined) return this.completed(split(solution), right);
    throw this.block.spikes.length > 0 ? singularMatrix(t) : noConvergence(t);
  }

  /** Solves for an irregular right side twice, the second time with the matrix changed by round-off. */
  private check(t: number | undefined): void {
    const { block, lanes } = this;
    let spatial: Float64Array | undefined;
    const [plain, changed] = [0, 2 * JITTER].map((jitter) => {
      this.factor(t, jitter);
      const outer = this.distributed.map(({ defined }) => new Float64Array((defined as DefinedField).residual.length));
      spatial ??= block.irregularSide();
      return this.solve({ spatial, scalars: new Float64Array(this.scalars.length), outer }, t);
    });
    // Only the fields of space are compared, since a constraint may hold a scalar at zero.
    const [sizes, changes] = [0, 1].map(() => new Float64Array(lanes));
    for (let i = 0; i < block.size; i++) {
      const place = block.placeOf(i);
      sizes[place % lanes] = Math.max(sizes[place % lanes], Math.abs(plain[place]));
      changes[place % lanes] = Math.max(changes[place % lanes], Math.abs(plain[place] - changed[place]));
    }
    const change = Math.max(...changes.map((own, lane) => own && own / sizes[lane]));
    if (!(change < SINGULAR_CHANGE)) throw singularMatrix(t);
    const message = `The matrix is ill-conditioned, so round-off may reach ${brief(change, 1)} of the solution. A coarser mesh may be more accurate.`;
    if (change > DOUBTFUL_CHANGE) warnOnce(this.warnings, 'round-off', message);
  }
}
