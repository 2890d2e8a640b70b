/** Checks of our derivatives of a kernel, and of our Caputo weights, by other routes. */

import { evaluator, exactly } from '../../../algebra/evaluate.js';
import { type Expr, number } from '../../../algebra/expression.js';
import { gaussRule } from '../../../algebra/gauss.js';
import { range } from '../../../algebra/lists.js';
import { type BigNumber, bigNumbers } from '../../../algebra/mathjs.js';
import { substitute } from '../../../algebra/traverse.js';
import { scaledKernel } from '../../../choices/bases/radial-derivatives.js';
import { SHAPE } from '../../../choices/bases/radial-kernel.js';
import { R } from '../../../choices/bases/radial-smoothness.js';
import { declaredShape } from '../../../choices/bases/radial-stencil.js';
import type { Discretisation } from '../../../discretise/discretisation.js';
import { intervalOf } from '../../../problem/axes.js';
import { cellWidth } from '../../../problem/settings.js';
import { declaredValues, kernelDerivativesOf } from '../../derive/tables.js';
import { compared, type Labelled, WORKING_DIGITS } from './compared.js';

const DIFFERENCE_DIGITS = 470;
/** A quotient of order k has the step 10^-(STEP_DIGITS/(k + 1)), which leaves it some 40 digits. */
const STEP_DIGITS = DIFFERENCE_DIGITS - 40;
/** The point away from the centre, in cells. */
const OFF_CENTRE = 0.7;

/** Central differences of the kernel as a function of position, with a step so small that their error does not show. */
export function kernelByDifferences(discretisation: Discretisation): Labelled[] {
  const { basis, mesh, problem } = discretisation;
  if (!basis.radial) return [];
  const Real = bigNumbers(DIFFERENCE_DIGITS);
  const shape = [SHAPE, declaredShape(basis.radial.kernel) ?? number(1)] as const;
  const [values, formula] = [new Map([...declaredValues(discretisation), shape]), scaledKernel(basis.radial.kernel)];
  const away = new Real(evaluator(20, values)(cellWidth(mesh, intervalOf(problem)))).times(OFF_CENTRE);
  const phi = (x: BigNumber): BigNumber =>
    evaluator(DIFFERENCE_DIGITS, new Map(values).set(R, exactly(x.abs())))(formula);
  return kernelDerivativesOf(discretisation).map(({ radial, atCentre }, order) => {
    const step = new Real(`1e-${Math.floor(STEP_DIGITS / (order + 1))}`);
    // The odd shift keeps the points off the centre itself, where the formula may be 0 times infinity.
    const difference = (x: BigNumber): BigNumber => {
      let row = Array.from({ length: order + 1 }, (_, k) => phi(x.plus(step.times(k - order / 2 + 0.25))));
      while (row.length > 1) row = row.slice(1).map((value, k) => value.minus(row[k]).div(step));
      return row[0];
    };
    const forms = [substitute(radial, [[R, exactly(away)], shape]), substitute(atCentre, [shape])];
    const [label, method] = [`derivative ${order} of the kernel`, 'difference quotients, off the centre and at it'];
    return compared(label, method, [2], forms, [away, new Real(0)].map(difference), discretisation);
  });
}

/** The weights are checked for the intervals that lie this many steps back. */
const AGES = [2, 30];

/** Gauss's rule on the defining integral, with the slopes of Lagrange's polynomials taken from their product form. */
export function caputoByQuadrature(discretisation: Discretisation): Labelled[] {
  const history = discretisation.time.rules?.main.history;
  if (!history) return [];
  const order = discretisation.problem.orders?.at(-1) as Expr;
  const alpha = evaluator(WORKING_DIGITS, declaredValues(discretisation))(order);
  const points = gaussRule();
  const byAge = AGES.map((age) => history.weights(order, number(age)));
  return byAge[0].map((_, k) => {
    const levels = range(k + 2);
    const slope = (level: number, s: BigNumber): BigNumber => {
      const others = levels.filter((other) => other !== level);
      const value = others.reduce((product, other) => product.times(s.plus(other)).div(other - level), s.pow(0));
      return others.reduce((total, other) => total.plus(value.div(s.plus(other))), s.times(0));
    };
    const integral = (age: number, level: number): BigNumber => {
      const terms = points.map(({ position, weight }) =>
        weight.times(position.plus(age).pow(alpha.neg())).times(slope(level, position.neg())),
      );
      return terms.reduce((total, term) => total.plus(term)).times(alpha.neg().plus(1));
    };
    const references = AGES.flatMap((age) => levels.map((level) => integral(age, level)));
    const forms = byAge.flatMap((weights) => weights[k]);
    const label = `Caputo weights of degree ${k + 1}`;
    return compared(label, 'quadrature of their definition', [AGES.length, k + 2], forms, references, discretisation);
  });
}
