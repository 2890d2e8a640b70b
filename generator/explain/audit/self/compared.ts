/** Setting closed forms beside numbers that were found another way, in many digits. */
import { accurateEvaluator, exactly } from '../../../algebra/evaluate.js';
import type { Expr } from '../../../algebra/expression.js';
import { type BigNumber, bigNumbers } from '../../../algebra/mathjs.js';
import type { Discretisation } from '../../../discretise/discretisation.js';
import { indicesOf } from '../../../discretise/elements/integrals.js';
import { declaredValues } from '../../derive/tables.js';
import { type Judgement, refuted, right, wrongEntry } from '../verdicts/verdict.js';

export type Labelled = Judgement & { readonly label: string };

export const [WORKING_DIGITS, AGREED_DIGITS] = [70, 30];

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
  const hint = 'Our closed form and the second route disagree. Please report this.';
  return { label, ...(wrong.length > 0 ? refuted(method, hint, wrong) : right(method)) };
}
