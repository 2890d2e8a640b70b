/** The closed forms of an emitted module: the basis, the weights and the element arrays. */

import { closedForm } from '../algebra/closed-form.js';
import { splitComplex } from '../algebra/complex.js';
import { add, type Expr, H, HALF, multiply, power, splitCoefficient, ZERO } from '../algebra/expression.js';
import { XI } from '../algebra/piece.js';
import { Binding, type Printer, printer, TEXT, withNames } from '../algebra/print.js';
import { type Basis, highestKnotOrder, type KnotStencil, type StencilRow } from '../choices/bases/basis.js';
import { singularFactors } from '../choices/bases/singular.js';
import { arrayName, type ElementArray, entryForm } from '../discretise/elements/integrals.js';
import type { Coder } from './code.js';
import type { Literal } from './literal.js';

function phasesOf({ pieces }: Basis): Expr[] {
  const rates = new Set(pieces.flatMap(({ terms }) => terms.map(({ rate }) => rate)).filter((rate) => rate !== ZERO));
  const phases = [...rates].map((rate) =>
    multiply(H, power(add(...splitComplex(rate).map((part) => power(part, 2))), HALF)),
  );
  const isBeaten = (phase: Expr): boolean =>
    phases.some(
      (other) =>
        splitCoefficient(other)[1] === splitCoefficient(phase)[1] &&
        splitCoefficient(other)[0].compare(splitCoefficient(phase)[0]) > 0,
    );
  return [...new Set(phases)].filter((phase) => !isBeaten(phase));
}

/** A table repeats a few sines and cosines thousands of times, so each call is printed once. */
function closedFormPrinter({ parameters }: Coder): Printer {
  const plain = printer(withNames(TEXT, parameters));
  const texts = new Map(parameters);
  const named = (expr: Expr): string | undefined => {
    if (expr.kind === 'call' && !texts.has(expr)) texts.set(expr, plain(expr, Binding.atom));
    return texts.get(expr);
  };
  return printer({ ...TEXT, named });
}

export interface BasisUse {
  /** The highest derivative that the solver takes. */
  readonly highest: number;
  readonly isUniform: boolean;
  readonly collocatesAtKnots: boolean;
}

export function basisTable(coder: Coder, basis: Basis, { highest, isUniform, collocatesAtKnots }: BasisUse): Literal {
  const print = closedFormPrinter(coder);
  const texts = (exprs: readonly Expr[]): string[] | undefined =>
    exprs.length > 0 ? exprs.map((expr) => print(expr)) : undefined;
  const orders = Array.from({ length: highest + 1 }, (_, order) => order);
  const row = ({ offset, entries }: StencilRow): Literal => ({ offset, entries: texts(entries) });
  const knot = (order: number): Literal => {
    const { interior, left, right } = basis.knot(order) as KnotStencil;
    return {
      interior: row(interior),
      left: left.length ? left.map(row) : undefined,
      right: right.length ? right.map(row) : undefined,
    };
  };
  const { degree, stride, family, pieces } = basis;
  return {
    degree,
    stride,
    highest,
    family,
    pieces:
      isUniform && pieces.length > 0
        ? orders.map((order) => texts(pieces.map((piece) => closedForm(piece.derivative(order).at(XI)))))
        : undefined,
    knots:
      isUniform && collocatesAtKnots ? orders.filter((order) => order <= highestKnotOrder(basis)).map(knot) : undefined,
    singular: isUniform ? texts(singularFactors(basis)) : undefined,
    phases: texts(phasesOf(basis)),
  };
}

export function integralsTable(coder: Coder, arrays: readonly ElementArray[]): Literal {
  const print = closedFormPrinter(coder);
  return Object.fromEntries(
    arrays.map(({ derivatives, shape, entries }) => [
      arrayName(derivatives),
      { shape, entries: entries.map((entry) => print(entryForm(entry))) },
    ]),
  );
}
