/** The evaluation of a Fourier symbol at many phases, in doubles. */
import { type ComplexNumber, over, plus, times } from '../algebra/complex-doubles.js';
import { accurateEvaluator, type Values } from '../algebra/evaluate.js';
import { DT, type Expr, I, integerOf } from '../algebra/expression.js';
import { childrenOf, dependsOn, memoised } from '../algebra/traverse.js';
import { PHASE } from './linear.js';

/** Expressions in the phase and the step, as functions of the two. All that is constant is evaluated once, accurately. */
export function compiled(exprs: readonly Expr[], values: Values): (phase: number, dt: number) => ComplexNumber[] {
  const constant = accurateEvaluator(17, values);
  const program: ((results: ComplexNumber[]) => ComplexNumber)[] = [];
  const slotOf = memoised<number>((expr, slot) => {
    if (expr === PHASE || expr === DT) return expr === PHASE ? 0 : 1;
    const next = (step: (results: ComplexNumber[]) => ComplexNumber): number => program.push(step) + 1;
    if (expr === I || !dependsOn(expr, PHASE, DT, I)) {
      const value: ComplexNumber = expr === I ? [0, 1] : [constant(expr).toNumber(), 0];
      return next(() => value);
    }
    const slots = childrenOf(expr).map(slot);
    if (expr.kind === 'sum') return next((results) => slots.map((k) => results[k]).reduce(plus));
    if (expr.kind === 'product') {
      const coefficient = expr.coefficient.toNumber();
      return next((results) => slots.map((k) => results[k]).reduce(times, [coefficient, 0]));
    }
    if (expr.kind === 'call')
      return next((results) => [(expr.name === 'cos' ? Math.cos : Math.sin)(results[slots[0]][0]), 0]);
    const count = integerOf(childrenOf(expr)[1]) as number;
    return next((results) =>
      Array<ComplexNumber>(Math.abs(count))
        .fill(results[slots[0]])
        .reduce(count < 0 ? over : times, [1, 0]),
    );
  });
  const outputs = exprs.map(slotOf);
  return (phase, dt) => {
    const results: ComplexNumber[] = [
      [phase, 0],
      [dt, 0],
    ];
    for (const step of program) results.push(step(results));
    return outputs.map((k) => results[k]);
  };
}
