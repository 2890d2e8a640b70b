/** The basis at any point of an interval, and the rules that integrate over a part of it. */

import type { BandedModel } from '../../contract/banded.js';
import { intervalOf, type Mesh, nodeAt, widthOf, wrap } from '../../mesh/mesh.js';
import type { Quadrature } from '../../numbers/gauss.js';
import { FACTORS_OF_A_MEASURE } from '../../space/grid.js';
import { lagrangeRows } from '../../space/lagrange.js';
import type { Probe, Space, Spaces } from '../../space/space.js';
import { quadratureOf } from '../banded/patches.js';

/** A point that is nearer to a knot than this share of the largest coordinate is on it. */
const KNOT_SLACK = 8 * Number.EPSILON;
/** A point may lie outside the domain by this share of its length. */
const BEYOND_END_SLACK = 1e-10;
/** A function that is no polynomial is interpolated through so many more points than its degree. */
const EXTRA_SAMPLES = 8;
/** The tanh-sinh rule has this step, and so many points to each side. The last is within 1e-270 of an end. */
const [GRADED_STEP, GRADED_POINTS] = [1 / 6, 36];
/** It is used on the pieces that are nearer to a singular point than this many times their width. */
const GRADED_REACH = 1.5;

/** Takes one point of a rule. `end` + `distance` is s, in parts that keep their digits next to a singular point. */
export type PointVisitor = (weight: number, end: number, distance: number, probe: Probe) => void;

export class SampledLine {
  readonly mesh: Mesh;
  readonly trial: Space;

  private readonly rule: Quadrature;
  /** The fractions of half a cell that the basis is interpolated from. Absent if it is cheap to evaluate anywhere. */
  private readonly samples?: readonly number[];
  private readonly wholeCells: (readonly Probe[] | undefined)[];
  private readonly slack: number;

  constructor(model: BandedModel, { mesh, trial }: Spaces) {
    const { family, kernel, degree } = model.basis;
    [this.mesh, this.trial] = [mesh, trial];
    this.rule = quadratureOf(model, mesh, FACTORS_OF_A_MEASURE);
    this.wholeCells = Array(mesh.cells);
    this.slack = KNOT_SLACK * Math.max(Math.abs(mesh.nodes[0]), Math.abs(mesh.nodes[mesh.cells]));
    const count = degree + (family === 'polynomial' ? 1 : EXTRA_SAMPLES);
    if (kernel || (mesh.h !== undefined && family !== 'nodal'))
      this.samples = Array.from({ length: count }, (_, k) => (1 - Math.cos((Math.PI * (k + 0.5)) / count)) / 4);
  }

  /** The cell of a point. Beyond the ends of a periodic mesh the cells are numbered on. */
  cellOf(x: number): number {
    const { nodes, cells, isPeriodic } = this.mesh;
    const length = nodes[cells] - nodes[0];
    const turns = isPeriodic ? Math.floor((x - nodes[0]) / length) : 0;
    return turns * cells + intervalOf(nodes, x - turns * length);
  }

  /** The point, or the knot that it misses only by round-off. It is NaN outside the domain. */
  snapped(x: number): number {
    const { nodes, cells, isPeriodic } = this.mesh;
    if (!Number.isFinite(x)) return Number.NaN;
    if (!isPeriodic && !(x > nodes[0] && x < nodes[cells])) {
      const end = nodes[x > nodes[0] ? cells : 0];
      return Math.abs(x - end) <= BEYOND_END_SLACK * (nodes[cells] - nodes[0]) + this.slack ? end : Number.NaN;
    }
    const cell = this.cellOf(x);
    const [left, right] = [nodeAt(this.mesh, cell), nodeAt(this.mesh, cell + 1)];
    return x - left <= this.slack ? left : right - x <= this.slack ? right : x;
  }

  private probeIn(cell: number, position: number): Probe {
    const { samples, trial } = this;
    const own = wrap(cell, this.mesh.cells);
    if (!samples) return trial.at(own, position);
    // A stencil of nodes changes in the middle of a cell, so each half is interpolated alone.
    const start = position < 0.5 ? 0 : 0.5;
    const probes = samples.map((sample) => trial.at(own, start + sample));
    const [weights] = lagrangeRows(
      samples.map((sample) => start + sample - position),
      0,
    );
    const rows = probes[0].rows.map((row, order) =>
      row.map((_, j) => probes.reduce((total, probe, k) => total + weights[k] * probe.rows[order][j], 0)),
    );
    return { first: probes[0].first, rows };
  }

  /** At a point that has been snapped. On a knot it is the row that the scheme itself has there. */
  probeAt(x: number): Probe {
    const { mesh, trial } = this;
    const cell = this.cellOf(x);
    const [left, own] = [nodeAt(mesh, cell), wrap(cell, mesh.cells)];
    if (x === left) return trial.atKnot(own);
    if (x === nodeAt(mesh, cell + 1)) return trial.atKnot(mesh.isPeriodic ? wrap(own + 1, mesh.cells) : own + 1);
    return this.probeIn(cell, (x - left) / widthOf(mesh, own));
  }

  /** Visits the points of a rule from one point up to another, cell by cell. It is graded towards the singular points. */
  integrate(from: number, to: number, singular: readonly number[], visit: PointVisitor): void {
    const { mesh } = this;
    for (let cell = this.cellOf(from), start = from; start < to; cell++) {
      const end = Math.min(to, nodeAt(mesh, cell + 1));
      if (!(end > start)) continue;
      const width = end - start;
      const near = singular.filter((s) => s > start - GRADED_REACH * width && s < end + GRADED_REACH * width);
      if (near.length === 0) this.byGauss(cell, start, end, visit);
      else {
        const cuts = [start, ...near.filter((s) => s > start && s < end).sort((a, b) => a - b), end];
        for (let k = 1; k < cuts.length; k++) this.byTanhSinh(cell, cuts[k - 1], cuts[k], visit);
      }
      start = end;
    }
  }

  private byGauss(cell: number, start: number, end: number, visit: PointVisitor): void {
    const { mesh, trial } = this;
    const { positions, weights } = this.rule;
    const [own, left, width] = [wrap(cell, mesh.cells), nodeAt(mesh, cell), end - start];
    const isWhole = start === left && end === nodeAt(mesh, cell + 1);
    if (isWhole) this.wholeCells[own] ??= positions.map((position) => trial.at(own, position));
    const probes = isWhole
      ? (this.wholeCells[own] as Probe[])
      : positions.map((position) => this.probeIn(cell, (start - left + position * width) / widthOf(mesh, own)));
    for (let q = 0; q < positions.length; q++) visit(weights[q] * width, start, positions[q] * width, probes[q]);
  }

  /** A point lies at the share 1/(1 + exp(pi sinh(k step))) of the width from its nearer end. */
  private byTanhSinh(cell: number, start: number, end: number, visit: PointVisitor): void {
    const [left, h, width] = [nodeAt(this.mesh, cell), widthOf(this.mesh, wrap(cell, this.mesh.cells)), end - start];
    for (let k = -GRADED_POINTS; k <= GRADED_POINTS && width > 0; k++) {
      const share = 1 / (1 + Math.exp(Math.PI * Math.sinh(Math.abs(k) * GRADED_STEP)));
      const weight = width * GRADED_STEP * Math.PI * Math.cosh(k * GRADED_STEP) * share * (1 - share);
      const [nearer, distance] = k < 0 ? [start, share * width] : [end, -share * width];
      visit(weight, nearer, distance, this.probeIn(cell, (nearer - left + distance) / h));
    }
  }
}
