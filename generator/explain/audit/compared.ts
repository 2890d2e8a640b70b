/** Setting closed forms beside numbers that were found another way, in many digits. */
import { accurateEvaluator, exactly } from '../../algebra/evaluate.js';
import type { Expr } from '../../algebra/expression.js';
import { type BigNumber, bigNumbers } from '../../algebra/mathjs.js';
import { legendre } from '../../algebra/special.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import { indicesOf } from '../../discretise/elements/integrals.js';
import { declaredValues } from '../derive/tables.js';
import { type Judgement, wrongEntry } from './verdict.js';

export type Labelled = Judgement & { readonly label: string };

export const [WORKING_DIGITS, AGREED_DIGITS] = [70, 30];
const NODES = 32;

/** Gauss-Legendre on [0, 1], by Newton's method. */
export function gaussRule(): { position: BigNumber; weight: BigNumber }[] {
  const Real = bigNumbers(WORKING_DIGITS);
  return Array.from({ length: NODES }, (_, k) => {
    let [z, slope] = [new Real(Math.cos((Math.PI * (k + 0.75)) / (NODES + 0.5))), new Real(1)];
    for (let round = 0; round < 7; round++) {
      const [before, value] = legendre(NODES, z);
      slope = before.minus(z.times(value)).times(NODES).div(z.pow(2).neg().plus(1));
      z = z.minus(value.div(slope));
    }
    return { position: z.plus(1).div(2), weight: z.pow(2).neg().plus(1).times(slope.pow(2)).pow(-1) };
  });
}

/** Compares closed forms with numbers, relative to the largest of them. */
export function compared(
  label: string,
  method: string,
  shape: readonly number[],
  forms: readonly Expr[],
  references: readonly BigNumber[],
  discretisation: Discretisation,
): Labelled {
  const values = declaredValues(discretisation);
  const accurate = accurateEvaluator(AGREED_DIGITS + 3, values);
  const slack = bigNumbers(WORKING_DIGITS)
    .max(...references.map((value) => value.abs()))
    .times(`1e-${AGREED_DIGITS}`);
  const wrong = indicesOf(shape).flatMap((index, k) =>
    references[k].minus(accurate(forms[k])).abs().lte(slack)
      ? []
      : [wrongEntry(index, forms[k], exactly(references[k]), values)],
  );
  return {
    label,
    verdict: wrong.length > 0 ? 'wrong' : 'right',
    wrong,
    hint: wrong.length > 0 ? 'Our closed form and the second route disagree. Please report this.' : '',
    method,
  };
}
