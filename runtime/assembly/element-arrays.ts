/** The exact element arrays at the h of a run: applied cell by cell near the ends, and assembled into interior rows. */
import { evaluateClosedForms } from '../closed-forms.js';
import type { ExactTerm, Form, Model, Nested, Work } from '../contract.js';
import { type Cell, POINT_HEADER, writeScalars } from './cell.js';
import type { Patch } from './patches.js';

const MOST_TERMS = 4096;

export class ElementArrays {
  private readonly model: Model;
  private readonly cell: Cell;
  private readonly values: Map<string, Float64Array>;
  private readonly point = new Float64Array(POINT_HEADER);
  private readonly coefficients = new Float64Array(MOST_TERMS);
  private readonly scratch: Float64Array;

  constructor(model: Model, h: number, cell: Cell) {
    const arrays = Object.entries(model.integrals);
    this.model = model;
    this.cell = cell;
    this.values = new Map(
      arrays.map(([name, { entries }]) => [name, Float64Array.from(evaluateClosedForms(entries, model.constants, h))]),
    );
    this.scratch = new Float64Array(Math.max(0, ...arrays.map(([, { entries }]) => entries.length)));
  }

  /** Sums the cells that share a row: [row of the cell][place in the window]... */
  rows(name: string): Nested[] {
    const [weights, ...axes] = this.model.integrals[name].shape;
    const { stride } = this.model.basis;
    const { offset, width } = this.model.band;
    const values = this.values.get(name) as Float64Array;
    const entry = (row: number, places: number[]): number => {
      let total = 0;
      for (let i = row; i < weights; i += stride) {
        const columns = places.map((place) => place + offset + i - row);
        if (columns.every((j, axis) => j >= 0 && j < axes[axis]))
          total += values[columns.reduce((flat, j, axis) => flat * axes[axis] + j, i)];
      }
      return total;
    };
    const nest = (row: number, places: number[]): Nested =>
      places.length === axes.length
        ? entry(row, places)
        : Array.from({ length: width }, (_, place) => nest(row, [...places, place]));
    return Array.from({ length: stride }, (_, row) => nest(row, []));
  }

  /** Adds the exact terms of a form to all rows but those of the cells from `skipFrom` up to `skipTo`. */
  add(
    patch: Patch,
    exact: NonNullable<Form['exact']>,
    work: Work,
    withMatrix: boolean,
    skipFrom: number,
    skipTo: number,
  ): void {
    const { cell } = this;
    const { stride } = this.model.basis;
    const lastWhole = skipTo - Math.ceil(patch.rows / stride);
    writeScalars(this.point, work);
    exact.coefficients(this.point, this.coefficients);
    for (let index = 0; index < patch.count; index++) {
      if (index >= skipFrom && index <= lastWhole) {
        index = lastWhole;
        continue;
      }
      cell.load(patch, index, work);
      for (let i = 0; i < patch.rows; i++) {
        if (cell.rows[i] >= skipFrom * stride * cell.fields && cell.rows[i] < skipTo * stride * cell.fields) continue;
        for (let k = 0; k < exact.terms.length; k++)
          this.addTerm(exact.terms[k], k, i, patch.columns, work, withMatrix);
      }
    }
  }

  /** Contracts row i of an array with each known factor, last axis first. The axis of the increment, if any, remains. */
  private addTerm(term: ExactTerm, index: number, i: number, columns: number, work: Work, withMatrix: boolean): void {
    const { cell, scratch } = this;
    let source = this.values.get(term[1]) as Float64Array;
    let outer = 1;
    let incrementField = -1;
    for (let axis = 2; axis < term.length; axis++) {
      const factor = term[axis] as ExactTerm[2];
      outer *= columns;
      if (factor[0] === 'increment') incrementField = factor[1];
    }
    if (incrementField >= 0 && !withMatrix) return;
    let start = i * outer;
    let inner = 1;
    for (let axis = term.length - 1; axis >= 2; axis--) {
      const factor = term[axis] as ExactTerm[2];
      outer /= columns;
      if (factor[0] === 'increment') {
        inner = columns;
        continue;
      }
      const coefficients = cell.coefficients(factor[0], factor[1]);
      for (let a = 0; a < outer; a++) {
        for (let b = 0; b < inner; b++) {
          let total = 0;
          for (let j = 0; j < columns; j++) total += source[start + (a * columns + j) * inner + b] * coefficients[j];
          scratch[a * inner + b] = total;
        }
      }
      source = scratch;
      start = 0;
    }
    const coefficient = this.coefficients[index];
    if (incrementField < 0) work.residual[cell.rows[i] + term[0]] += coefficient * source[start];
    const target = cell.starts[i] + term[0] * work.width + incrementField;
    for (let j = 0; incrementField >= 0 && j < columns; j++)
      work.matrix[target + j * cell.fields] += coefficient * source[start + j];
  }
}
