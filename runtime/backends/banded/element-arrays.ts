/** The exact element arrays at the h of a run, assembled into rows: for the row loops, and for the rows that they leave. */

import type { BandedForm, BandedModel } from '../../contract/banded.js';
import type { Nested, RowWork } from '../../contract/loops.js';
import type { LinearSystem } from '../../linear/system.js';
import type { Mesh } from '../../mesh/mesh.js';
import { evaluateClosedForms } from '../../numbers/closed-forms.js';
import { RowPolynomial } from './row-polynomial.js';

type Exact = NonNullable<BandedForm['exact']>;

/** The rows of one form, by the first and last local numbers that their test function has in a cell. */
interface FormRows {
  readonly polynomials: (RowPolynomial | undefined)[];
  readonly coefficients: Float64Array;
  /** The coefficients that the polynomials have. */
  readonly merged: Float64Array;
}

export class ElementArrays {
  private readonly model: BandedModel;
  private readonly cells: number;
  private readonly system: LinearSystem;
  private readonly values: Map<string, Float64Array>;

  private readonly forms = new Map<Exact, FormRows>();
  /** The numbers of test and trial functions that live on a cell. */
  private readonly tests: number;
  private readonly functions: number;

  constructor(model: BandedModel, mesh: Mesh, system: LinearSystem) {
    const arrays = Object.entries(model.integrals);
    [this.model, this.cells, this.system] = [model, mesh.cells, system];
    this.values = new Map(
      arrays.map(([name, { entries }]) => [
        name,
        Float64Array.from(evaluateClosedForms(entries, model.constants, mesh.h as number)),
      ]),
    );
    [this.tests, this.functions] = [0, 1].map((axis) =>
      Math.max(1, ...arrays.map(([, { shape }]) => shape[axis] ?? 1)),
    );
  }

  /** Sums the cells in which a test function is local number `lowest` to `highest`, over `span` places from the leftmost cell. */
  private summed(name: string, lowest: number, highest: number, span: number): Float64Array {
    const { shape } = this.model.integrals[name];
    const values = this.values.get(name) as Float64Array;
    const axes = shape.length - 1;
    const count = values.length / shape[0];
    const sums = new Float64Array(span ** axes);
    for (let i = lowest; i <= Math.min(highest, shape[0] - 1); i += this.model.basis.stride) {
      for (let flat = 0; flat < count; flat++) {
        let place = 0;
        for (
          let axis = 0, rest = flat, scale = 1;
          axis < axes;
          axis++, rest = Math.floor(rest / this.functions), scale *= span
        )
          place += ((rest % this.functions) + highest - i) * scale;
        sums[place] += values[i * count + flat];
      }
    }
    return sums;
  }

  /** The interior rows: [row of the cell][place in the window]... */
  rows(name: string): Nested[] {
    const axes = this.model.integrals[name].shape.length - 1;
    const { stride } = this.model.basis;
    const { offset, width } = this.model.band;
    return Array.from({ length: stride }, (_, row) => {
      const sums = this.summed(name, row, row - offset, width);
      const nest = (start: number, depth: number): Nested =>
        depth === axes
          ? sums[start]
          : Array.from({ length: width }, (__, place) => nest(start * width + place, depth + 1));
      return nest(0, 0);
    });
  }

  private rowsOf(exact: Exact, work: RowWork): FormRows {
    let rows = this.forms.get(exact);
    if (!rows) {
      const [coefficients, merged] = [0, 1].map(() => new Float64Array(exact.terms.length));
      rows = { polynomials: Array(this.tests ** 2).fill(undefined), coefficients, merged };
      this.forms.set(exact, rows);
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

  private polynomial(exact: Exact, lowest: number, highest: number, { merged }: FormRows): RowPolynomial {
    const span = this.functions + highest - lowest;
    const terms = exact.terms.map((term) => ({ term, values: this.summed(term.array, lowest, highest, span) }));
    const polynomial = new RowPolynomial(terms, span, this.model.fields.length);
    polynomial.merge(merged);
    return polynomial;
  }

  /** Adds the exact terms of a form to all rows but those of the cells from `skipFrom` up to `skipTo`. */
  add(exact: Exact, work: RowWork, withMatrix: boolean, skipFrom: number, skipTo: number): void {
    const { tests, cells } = this;
    const { isPeriodic, first, width } = this.system;
    const { stride } = this.model.basis;
    const fields = this.model.fields.length;
    const rows = this.rowsOf(exact, work);
    const count = isPeriodic ? cells * stride : (cells - 1) * stride + tests;
    for (let test = 0; test < count; test++) {
      if (test === skipFrom * stride) test = skipTo * stride;
      if (test === count) break;
      const lowest = isPeriodic ? test % stride : Math.max(test % stride, test - (cells - 1) * stride);
      const furthest = tests - 1 - ((tests - 1 - lowest) % stride);
      const highest = isPeriodic ? furthest : Math.min(furthest, test);
      const kind = lowest * tests + highest;
      rows.polynomials[kind] ??= this.polynomial(exact, lowest, highest, rows);
      const row = test * fields;
      const column = (test - highest) * fields;
      rows.polynomials[kind].add(work, row, column, row * width + column - first[row], withMatrix);
    }
  }
}
