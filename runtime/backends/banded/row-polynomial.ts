import type { ExactTerm } from '../../contract/banded.js';
import type { RowWork } from '../../contract/loops.js';
import { wrap } from '../../mesh/mesh.js';

/** A term of a form, summed over the cells of one test function: an array with `span` places to each axis. */
export interface SummedTerm {
  readonly term: ExactTerm;
  readonly values: Float64Array;
}

/**
 * The rows of one test function as polynomials in the coefficients that they touch, with like monomials merged. This is to the
 * rows near the ends what an emitted row loop is to the interior.
 */
export interface RowPolynomial {
  /** Takes the coefficient of each term. */
  merge(coefficients: Float64Array): void;
  /** Adds to the rows from `row` on. `column` is the first that they touch, and `start` its place in the matrix. */
  add(work: RowWork, row: number, column: number, start: number, withMatrix: boolean): void;
}

export function rowPolynomial(terms: readonly SummedTerm[], span: number, fields: number): RowPolynomial {
  const columns = span * fields;
  const variables = 1 + 2 * columns;
  const factors: number[] = [];
  const known = new Map<number, number>();
  const times = (product: number, variable: number): number => {
    if (product === 0) return variable;
    const key = product * variables + variable;
    if (!known.has(key)) known.set(key, variables - 1 + factors.push(product, variable) / 2);
    return known.get(key) as number;
  };
  const targets = Array.from({ length: fields * (columns + 1) }, () => new Map<number, [number, number][]>());
  for (const [k, { term, values }] of terms.entries()) {
    for (let flat = 0; flat < values.length; flat++) {
      if (values[flat] === 0) continue;
      let target = term.equation * (columns + 1);
      const held: number[] = [];
      for (let axis = term.factors.length - 1, rest = flat; axis >= 0; axis--, rest = Math.floor(rest / span)) {
        const { role, field } = term.factors[axis];
        const column = (rest % span) * fields + field;
        if (role === 'increment') target += 1 + column;
        else held.push(1 + column + (role === 'change' ? columns : 0));
      }
      const product = held.sort((a, b) => a - b).reduce(times, 0);
      if (targets[target].get(product)?.push([k, values[flat]]) === undefined)
        targets[target].set(product, [[k, values[flat]]]);
    }
  }
  const monomials: number[] = [];
  // For each equation its residual and then its entries, each as a run of monomials.
  const starts = new Int32Array(targets.length + 1);
  // What each term adds to the multipliers of the monomials.
  const shares: { readonly term: number; readonly monomial: number; readonly value: number }[] = [];
  targets.forEach((byProduct, target) => {
    byProduct.forEach((parts, product) => {
      for (const part of parts) shares.push({ term: part[0], monomial: monomials.length, value: part[1] });
      monomials.push(product);
    });
    starts[target + 1] = monomials.length;
  });
  const multipliers = new Float64Array(monomials.length);
  // The number 1, the values, the changes, and then each product of an earlier entry with a value or a change.
  const products = new Float64Array(variables + factors.length / 2).fill(1);

  // The loops copy these to locals, which is markedly faster than reading the variables of a closure.
  const tables = {
    columns,
    fields,
    products,
    factors: Int32Array.from(factors),
    starts,
    monomials: Int32Array.from(monomials),
    multipliers,
  };

  function merge(coefficients: Float64Array): void {
    multipliers.fill(0);
    for (let k = 0; k < shares.length; k++)
      multipliers[shares[k].monomial] += coefficients[shares[k].term] * shares[k].value;
  }

  function add(work: RowWork, row: number, column: number, start: number, withMatrix: boolean): void {
    const { columns, fields, products, factors, starts, monomials, multipliers } = tables;
    const { u, change, residual, matrix, width } = work;
    for (let j = 0; j < columns; j++) {
      const from = wrap(column + j, u.length);
      products[1 + j] = u[from];
      products[1 + columns + j] = change[from];
    }
    for (let k = 0; k < factors.length; k += 2)
      products[1 + 2 * columns + (k >> 1)] = products[factors[k]] * products[factors[k + 1]];
    for (let equation = 0; equation < fields; equation++) {
      for (let j = 0; j <= (withMatrix ? columns : 0); j++) {
        const target = equation * (columns + 1) + j;
        let total = 0;
        for (let m = starts[target], end = starts[target + 1]; m < end; m++)
          total += multipliers[m] * products[monomials[m]];
        if (j === 0) residual[row + equation] += total;
        else matrix[start + equation * width + j - 1] += total;
      }
    }
  }
  return { merge, add };
}
