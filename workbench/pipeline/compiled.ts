/** Expressions as functions of doubles, through the printer of the emitted solvers. */
import type { Expr } from '../../generator/algebra/expression.js';
import { Coder } from '../../generator/emit/code.js';
import * as runtime from '../../runtime/index.js';

export type Compiled = (point: ArrayLike<number>) => number;

/** Entry k of a point is the value of input k. The expression holds no other symbol. */
export function compiled(expr: Expr, inputs: readonly Expr[]): Compiled {
  const coder = new Coder({ parameters: new Map(), definitions: new Map() });
  const { lines, values } = coder.block([expr], new Map(inputs.map((input, k) => [input, `point[${k}]`])));
  const body = `return (point) => {\n${lines.join('\n')}\nreturn ${values[0]};\n};`;
  return new Function(...Object.keys(runtime), body)(...Object.values(runtime));
}
