/** The interior row that one term of a weak form gives: exact multipliers of the coefficients in the window. */

import { closedForm } from '../../algebra/closed-form.js';
import { monomialFactors } from '../../algebra/collect.js';
import { add, type Expr, H, type Jet, multiply, ONE, power, X, xOrder, ZERO } from '../../algebra/expression.js';
import { cached } from '../../algebra/lists.js';
import { type Polynomial, toPolynomial } from '../../algebra/polynomial.js';
import { dependsOn, jetsOf, mapJets, substitute } from '../../algebra/traverse.js';
import { type Basis, RATIO } from '../../choices/bases/basis.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import { entryForm, type Integrals } from '../../discretise/elements/integrals.js';
import {
  assembledRows,
  cellsBehind,
  contributions,
  pointRows,
  type StencilEntry,
  type Window,
  windowOf,
} from '../../discretise/elements/stencils.js';
import { derivativeOrders } from '../../discretise/weak-form.js';
import { hasClosedForms } from './tables.js';

/** How a row names what is not a number. Offsets count from the row's own coefficient. */
export interface RowNotation {
  /** A coefficient of a known state. */
  known(node: Jet, offset: number): Expr;
  /** The lumped value on a cell; the cells of a row are numbered from 1, from the left. */
  lumped(node: Jet, cell: number): Expr;
  /** A name for an assembled entry, in place of its closed form. */
  entry?(derivatives: readonly number[], row: number, offsets: readonly number[], value: Expr): Expr;
}

export const offsetName = (offset: number): string => `${offset < 0 ? 'm' : 'p'}${Math.abs(offset)}`;

/** Products of more known factors than this have too many terms to print. */
const MOST_KNOWN_FACTORS = 1;

export class Rows {
  readonly window: Window;

  private readonly discretisation: Discretisation;
  private readonly notation: RowNotation;
  private readonly assembled = new Map<string, StencilEntry[][]>();

  /** Whether the rows have closed forms at all. */
  static exist(discretisation: Discretisation): boolean {
    const { weight, integrals, problem, tensor } = discretisation;
    if (tensor || (problem.orders?.length ?? 0) > 1) return false;
    return weight.kind === 'integral' || weight.kind === 'least-squares'
      ? integrals !== undefined
      : hasClosedForms(discretisation);
  }

  constructor(discretisation: Discretisation, notation: RowNotation) {
    const { basis, weight, weak } = discretisation;
    [this.discretisation, this.notation] = [discretisation, notation];
    this.window = windowOf(basis, weight, derivativeOrders(weak));
  }

  /** The offset of a place in the window from the coefficient on the diagonal. */
  offsetOf(place: number): number {
    return place + this.window.offset - this.discretisation.weak.shift;
  }

  /** The row of multiplier * (derivative `order` of the unknown), against derivative `weightOrder` of weight `row` of a cell. */
  of(multiplier: Expr, part: Expr, order: number, weightOrder: number, row: number): Expr[] | undefined {
    const { basis, weight, integrals } = this.discretisation;
    if (weight.kind !== 'integral')
      return pointRows(basis, weight, this.window, order)[row].map((entry) => multiply(multiplier, part, entry));
    if (!integrals || dependsOn(multiply(multiplier, part), X)) return undefined;
    const entries = Array<Expr>(this.window.width).fill(ZERO);
    const include = (place: number, ...factors: Expr[]): void => {
      entries[place] = add(entries[place], multiply(multiplier, ...factors));
    };
    if (part !== ONE && jetsOf(part).every(({ role }) => role === 'lumped')) {
      for (const share of contributions(integrals.array([weightOrder, order]), weight.test)) {
        if (share.row !== row) continue;
        const lumped = mapJets(part, (node) => this.notation.lumped(node, cellsBehind(weight.test) + 1 - share.behind));
        include(share.places[0], lumped, entryForm(this.inCell(share.value, share.behind)));
      }
      return entries;
    }
    const known = monomialFactors(part);
    if (!known || known.length > MOST_KNOWN_FACTORS || !integrals.isAffordable(known.length + 1)) return undefined;
    // The unknown takes its place among the axes of the array, which are sorted by their orders.
    const orderOf = (node?: Jet): number => (node ? xOrder(node) : order);
    const axes = [...known, undefined].map((node) => ({ node })).sort((a, b) => orderOf(a.node) - orderOf(b.node));
    const derivatives = [weightOrder, ...axes.map(({ node }) => orderOf(node))];
    for (const { places, value } of this.stencil(integrals, weight.test, derivatives)[row]) {
      const factors = axes.map(({ node }, k) => (node ? this.notation.known(node, this.offsetOf(places[k])) : ONE));
      const offsets = places.map((own) => this.offsetOf(own));
      const entry = this.notation.entry?.(derivatives, row, offsets, entryForm(value)) ?? entryForm(value);
      include(places[axes.findIndex(({ node }) => !node)], entry, ...factors);
    }
    return entries;
  }

  /** On a geometric mesh h is the width of cell m, and the cells behind it are narrower by powers of the ratio. */
  private inCell(value: Polynomial, behind: number): Polynomial {
    if (this.discretisation.mesh.kind !== 'geometric' || behind === 0) return value;
    return toPolynomial(substitute(closedForm(value), [[H, multiply(H, power(RATIO, -behind))]]));
  }

  private stencil(integrals: Integrals, test: Basis, derivatives: readonly number[]): StencilEntry[][] {
    return cached(this.assembled, String(derivatives), () =>
      assembledRows(integrals.array(derivatives), test, (value, behind) => this.inCell(value, behind)),
    );
  }
}
