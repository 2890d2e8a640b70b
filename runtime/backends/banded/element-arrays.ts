/** The exact element arrays at the h of a run, assembled into rows: for the row loops, and for the rows that they leave. */

import type { BandedForm, BandedModel } from '../../contract/banded.js';
import type { Nested, RowWork } from '../../contract/loops.js';
import type { LinearSystem } from '../../linear/system.js';
import type { Mesh } from '../../mesh/mesh.js';
import { evaluateClosedForms } from '../../numbers/closed-forms.js';
import { type RowPolynomial, rowPolynomial } from './row-polynomial.js';

type Exact = NonNullable<BandedForm['exact']>;

/** The rows of one form, by the first and last local numbers that their test function has in a cell. */
interface FormRows {
  readonly polynomials: (RowPolynomial | undefined)[];
  readonly coefficients: Float64Array;
  /** The coefficients that the polynomials have. */
  readonly merged: Float64Array;
}

export interface ElementArrays {
  rows(name: string): Nested[];
  add(exact: Exact, work: RowWork, withMatrix: boolean, skipFrom: number, skipTo: number): void;
}

export function elementArrays(model: BandedModel, { cells, h }: Mesh, system: LinearSystem): ElementArrays {
  const { integrals, constants, basis, band } = model;
  const [fields, stride] = [model.fields.length, basis.stride];
  const arrays = Object.entries(integrals);
  const evaluated = new Map(
    arrays.map(([name, { entries }]) => [name, evaluateClosedForms(entries, constants, h as number)]),
  );
  const forms = new Map<Exact, FormRows>();
  // The numbers of test and trial functions that live on a cell.
  const [tests, functions] = [0, 1].map((axis) => Math.max(1, ...arrays.map(([, { shape }]) => shape[axis] ?? 1)));

  /** Sums the cells in which a test function is local number `lowest` to `highest`, over `span` places from the leftmost cell. */
  function summed(name: string, lowest: number, highest: number, span: number): Float64Array {
    const { shape } = integrals[name];
    const values = evaluated.get(name) as number[];
    const axes = shape.length - 1;
    const count = values.length / shape[0];
    const sums = new Float64Array(span ** axes);
    for (let i = lowest; i <= Math.min(highest, shape[0] - 1); i += stride) {
      for (let flat = 0; flat < count; flat++) {
        let [place, rest] = [0, flat];
        for (let axis = 0; axis < axes; axis++, rest = Math.floor(rest / functions))
          place += ((rest % functions) + highest - i) * span ** axis;
        sums[place] += values[i * count + flat];
      }
    }
    return sums;
  }

  /** The interior rows: [row of the cell][place in the window]... */
  function interiorRows(name: string): Nested[] {
    const axes = integrals[name].shape.length - 1;
    const { offset, width } = band;
    return Array.from({ length: stride }, (_, row) => {
      const sums = summed(name, row, row - offset, width);
      const nest = (start: number, depth: number): Nested =>
        depth === axes
          ? sums[start]
          : Array.from({ length: width }, (__, place) => nest(start * width + place, depth + 1));
      return nest(0, 0);
    });
  }

  function rowsOf(exact: Exact, work: RowWork): FormRows {
    let rows = forms.get(exact);
    if (!rows) {
      const [coefficients, merged] = [0, 1].map(() => new Float64Array(exact.terms.length));
      rows = { polynomials: Array(tests ** 2).fill(undefined), coefficients, merged };
      forms.set(exact, rows);
    }
    const { polynomials, coefficients, merged } = rows;
    exact.coefficients(work, coefficients);
    let same = 0;
    while (same < merged.length && merged[same] === coefficients[same]) same++;
    if (same === merged.length) return rows;
    merged.set(coefficients);
    for (let k = 0; k < polynomials.length; k++) polynomials[k]?.merge(merged);
    return rows;
  }

  function polynomial(exact: Exact, lowest: number, highest: number, { merged }: FormRows): RowPolynomial {
    const span = functions + highest - lowest;
    const terms = exact.terms.map((term) => ({ term, values: summed(term.array, lowest, highest, span) }));
    const polynomial = rowPolynomial(terms, span, fields);
    polynomial.merge(merged);
    return polynomial;
  }

  /** Adds the exact terms of a form to all rows but those of the cells from `skipFrom` up to `skipTo`. */
  function add(exact: Exact, work: RowWork, withMatrix: boolean, skipFrom: number, skipTo: number): void {
    const { isPeriodic, first, width } = system;
    const rows = rowsOf(exact, work);
    const count = isPeriodic ? cells * stride : (cells - 1) * stride + tests;
    for (let test = 0; test < count; test++) {
      if (test === skipFrom * stride) test = skipTo * stride;
      if (test === count) break;
      const lowest = isPeriodic ? test % stride : Math.max(test % stride, test - (cells - 1) * stride);
      const furthest = tests - 1 - ((tests - 1 - lowest) % stride);
      const highest = isPeriodic ? furthest : Math.min(furthest, test);
      const kind = lowest * tests + highest;
      rows.polynomials[kind] ??= polynomial(exact, lowest, highest, rows);
      const row = test * fields;
      const column = (test - highest) * fields;
      rows.polynomials[kind].add(work, row, column, row * width + column - first[row], withMatrix);
    }
  }
  return { rows: interiorRows, add };
}
