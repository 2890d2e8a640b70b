/** One axis of a tensor space: where the terms are taken along it, and the values of the basis and the weights there. */

import type { FaceRow } from '../../contract/dense.js';
import { SIDES, type Side } from '../../contract/domain.js';
import { badInput } from '../../contract/errors.js';
import type { Station, TensorAxisData, TensorModel } from '../../contract/tensor.js';
import { type AxisMatrix, axisMatrix, gramMatrix, summedMatrix } from '../../linear/axis-matrix.js';
import { type Mesh, widthOf } from '../../mesh/mesh.js';
import { gaussRule, type Quadrature } from '../../numbers/gauss.js';
import { findBreaks, splitRules } from '../../space/breaks.js';
import type { Place } from '../../space/grid.js';
import type { Probe } from '../../space/space.js';
import { closeTests } from '../banded/layout.js';
import { collocates, highestDegree, phaseOf } from '../banded/patches.js';
import { type AxisSpace, coordinateOf, placeAfter } from './space.js';

/** The projection of initial data is integrated as if it held a product of this many functions. */
const FACTORS_OF_A_PROJECTION = 3;

/** The points of one station. Each matrix has a row for each point. */
export interface AxisSites {
  /** Tells the sites of one axis apart. */
  readonly name: string;
  readonly x: Float64Array;
  /** A derivative of the basis; if it is lumped, the one value of it that stands for the cell. */
  trial(order: number, isLumped?: boolean): AxisMatrix;
  /** What a value at each point adds to the rows of an equation, if it is tested with this derivative of the weights. */
  test(equation: number, order: number): AxisMatrix;
  /** The product of the two: the matrix of a term with the coefficient 1. */
  matrix(equation: number, testOrder: number, order: number): AxisMatrix;
}

/** A boundary condition, by its place in the model's `faceRows`, with the row that it takes along the axis across its face. */
export interface AxisCondition extends FaceRow {
  readonly index: number;
  readonly row: number;
}

export interface TensorAxis extends AxisSpace {
  readonly data: TensorAxisData;
  readonly collocates: boolean;
  /** The conditions on the two faces across this axis. */
  readonly conditions: readonly AxisCondition[];
  /** With a condition, the sites of its rows. Along its face it leaves out the places that earlier conditions take. */
  sites(station: Station, condition?: number): AxisSites;
  /** The points of Gauss's rule, tested with the basis itself. */
  projection(t: number): AxisSites;
}

/** A value, computed when its key is first asked for. */
function keptByKey<Value>(): (key: string, compute: () => Value) => Value {
  const known = new Map<string, Value>();
  return (key, compute) => {
    if (!known.has(key)) known.set(key, compute());
    return known.get(key) as Value;
  };
}

/** Gauss's rule along each axis of a cell, for products of so many functions. */
export function tensorRule(model: TensorModel, meshes: readonly Mesh[], factors: number): Quadrature {
  const degree = highestDegree(model);
  const phase = Math.max(...meshes.map((mesh) => phaseOf(model, mesh)));
  const forWaves = phase > 0 ? 2 + Math.ceil((factors * phase) / 2) : 0;
  return gaussRule(Math.max(degree + 1, Math.ceil((factors * degree + 1) / 2)) + forWaves);
}

/** A place, and what a value there adds to each row: `rows` lists them for an equation and a derivative of its weights. */
interface AxisSite {
  readonly place: Place;
  rows(equation: number, order: number, add: (row: number, weight: number) => void): void;
}

export function tensorAxis(model: TensorModel, axis: number, space: AxisSpace): TensorAxis {
  const { basis, weight, fields, iteration } = model;
  const { knots: mesh, size, test, traces, probe, testProbe } = space;
  const [data, { cells, isPeriodic }, { stride }] = [model.closures[axis], mesh, basis];
  const { ends, shift } = data;
  const placeAt = (position: number): Place => placeAfter(mesh, position);
  const fromEnd = (side: Side, inset: number): Place => placeAt(side === 'left' ? inset : cells - inset);
  const outer = (side: Side, depth: number): number => (side === 'left' ? depth : size - 1 - depth);

  // From each end inwards, the rows of a field are those of its conditions, its further points, and its test functions.
  const across = model.faceRows.map((row, index) => ({ ...row, index })).filter(({ face }) => face.axis === axis);
  const heldAt = (side: Side, field: number, before = Number.POSITIVE_INFINITY): number =>
    across.filter((other) => other.face.side === side && other.field === field && other.index < before).length;
  const conditions = across.map((own) => ({
    ...own,
    row: outer(own.face.side, heldAt(own.face.side, own.field, own.index)),
  }));
  const pointsAt = (side: Side, field: number): number[] =>
    (ends?.[side].rows ?? []).filter((row) => row.field === field).map(({ inset }) => inset);
  const testCount = collocates(model) ? cells * stride + Number(weight.kind === 'knots' && !isPeriodic) : test.size;

  /** For each field and test function: the rows that it is a part of, with its share in each. */
  const rowsOfTests = fields.map((_, field) => {
    if (!ends) return undefined;
    const { removed, combined } = closeTests(ends, field, { mesh, trial: test, test }, testCount);
    const shares = Array.from({ length: testCount }, (): [row: number, share: number][] => []);
    let row = heldAt('left', field) + pointsAt('left', field).length;
    for (let own = 0; own < testCount; own++) {
      if (removed.has(own)) continue;
      for (const [source, share] of combined.get(own) ?? [[own, 1]]) shares[source].push([row, share]);
      row++;
    }
    return shares;
  });
  const addTest = (own: number, equation: number, value: number, add: (row: number, weight: number) => void): void => {
    const shares = rowsOfTests[equation]?.[own];
    if (!shares) add(own + shift, value);
    else for (const [row, share] of shares) add(row, share * value);
  };
  const weighted = (place: Place, factor: number): AxisSite => ({
    place,
    rows(equation, order, add) {
      const { first, rows } = testProbe(place);
      for (let i = 0; i < rows[order].length; i++) addTest(first + i, equation, factor * rows[order][i], add);
    },
  });

  function gaussSites(
    factors: number,
    cuts: readonly number[],
    siteAt: (place: Place, factor: number) => AxisSite,
  ): AxisSite[] {
    const rule = tensorRule(model, [mesh], factors);
    const split = splitRules(mesh, rule, cuts);
    return Array.from({ length: cells }, (_, cell) => {
      const [{ positions, weights }, width] = [split.get(cell) ?? rule, widthOf(mesh, cell)];
      return width > 0 ? positions.map((position, q) => siteAt([cell, position], weights[q] * width)) : [];
    }).flat();
  }

  function cellSites(): AxisSite[] {
    if (!collocates(model)) return gaussSites(model.productDegree, space.cuts, weighted);
    const isTested = (own: number): boolean => rowsOfTests.some((shares) => !shares || shares[own].length > 0);
    return Array.from({ length: testCount }, (_, own) => own)
      .filter(isTested)
      .map((own) => ({
        place: weight.kind === 'points' ? [Math.floor(own / stride), weight.positions[own % stride]] : placeAt(own),
        rows: (equation, _, add) => addTest(own, equation, 1, add),
      }));
  }

  function pointSites(side: Side): AxisSite[] {
    return [...new Set(ends?.[side].rows.map(({ inset }) => inset))].map((inset) => {
      if (Math.floor(inset) >= cells / 2)
        throw badInput('mesh', `A mesh of ${cells} cells is too short for the rows at its ends.`, 'Use more cells.');
      return {
        place: fromEnd(side, inset),
        rows(equation, _, add) {
          const depth = pointsAt(side, equation).indexOf(inset);
          if (depth >= 0) add(outer(side, heldAt(side, equation) + depth), 1);
        },
      };
    });
  }

  const inRow = (row: number, place: Place): AxisSite => ({ place, rows: (_, __, add) => add(row, 1) });

  function listSites(station: Station, condition?: number): AxisSite[] {
    const own = condition === undefined ? undefined : model.faceRows[condition];
    if (station === 'trace') {
      const [left, right] = SIDES.map((side) => (own ? heldAt(side, own.field, condition) : 0));
      return traces.map((place, row) => inRow(row, place)).slice(left, size - right);
    }
    if (station === 'cells') return cellSites();
    if (station === 'all') return [...pointSites('left'), ...cellSites(), ...pointSites('right')];
    if (station === 'points') return SIDES.flatMap(pointSites);
    const held = conditions.find(({ index }) => index === condition);
    return [held ? inRow(held.row, fromEnd(station, 0)) : weighted(fromEnd(station, 0), 1)];
  }

  function lumpedProbe([cell]: Place): Probe {
    if (iteration.lumping === 'midpoint') return probe([cell, 0.5]);
    const [start, end] = [probe([cell, 0]), probe([cell, 1])];
    return { ...start, rows: start.rows.map((row, order) => row.map((value, j) => (value + end.rows[order][j]) / 2)) };
  }

  function sitesFrom(name: string, list: readonly AxisSite[]): AxisSites {
    const kept = keptByKey<AxisMatrix>();
    const table = (order: number, at: (place: Place) => Probe): AxisMatrix => {
      const runs = list.map(({ place }) => at(place)).map(({ first, rows }) => ({ first, values: rows[order] }));
      return axisMatrix(runs, size);
    };
    const sites: AxisSites = {
      name,
      x: Float64Array.from(list, ({ place }) => coordinateOf(mesh, place)),
      trial: (order, isLumped = false) =>
        kept(`${order} ${isLumped}`, () => table(order, isLumped ? lumpedProbe : probe)),
      test: (equation, order) =>
        kept(`test ${equation} ${order}`, () =>
          summedMatrix(list.length, size, (add) => {
            for (const [point, site] of list.entries())
              site.rows(equation, order, (row, value) => add(point, row, value));
          }),
        ),
      matrix: (equation, testOrder, order) =>
        kept(`${equation} ${testOrder} ${order}`, () =>
          gramMatrix(sites.test(equation, testOrder), sites.trial(order)),
        ),
    };
    return sites;
  }

  const keptSites = keptByKey<AxisSites>();
  const projected = (place: Place, factor: number): AxisSite => ({
    place,
    rows(_, __, add) {
      const { first, rows } = probe(place);
      for (const [i, value] of rows[0].entries()) add(first + i, factor * value);
    },
  });
  return {
    ...space,
    data,
    collocates: collocates(model),
    conditions,
    sites(station, condition) {
      const name = condition === undefined ? station : `${station} ${condition}`;
      return keptSites(name, () => sitesFrom(name, listSites(station, condition)));
    },
    projection(t) {
      const cuts = [...space.cuts, ...findBreaks(data.initialSwitches, mesh, t).map(({ x }) => x)];
      return sitesFrom('projection', gaussSites(FACTORS_OF_A_PROJECTION, cuts, projected));
    },
  };
}
