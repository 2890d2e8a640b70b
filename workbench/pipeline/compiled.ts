/** Expressions as functions of doubles that round as a solver does. They are made of closures, so no compiler is loaded. */
import type { Expr } from '../../generator/algebra/expression.js';
import { ELEMENTARY } from '../../generator/algebra/functions.js';
import { cached } from '../../generator/algebra/lists.js';
import { withSharing } from '../../generator/code/functions/formulas.js';
import { variableOf } from '../../generator/code/functions/variables.js';
import type { Declaration, Lambda, Operator, Value } from '../../generator/code/tree/nodes.js';
import * as runtime from '../../runtime/index.js';

export type Compiled = (point: ArrayLike<number>) => number;
type Thunk = () => number;

const EXPORTS: Record<string, unknown> = runtime;
const OPERATIONS: Partial<Record<Operator, (a: Thunk, b: Thunk) => Thunk>> = {
  '+': (a, b) => () => a() + b(),
  '*': (a, b) => () => a() * b(),
  '/': (a, b) => () => a() / b(),
  power: (a, b) => () => a() ** b(),
  less: (a, b) => () => Number(a() < b()),
  atMost: (a, b) => () => Number(a() <= b()),
  and: (a, b) => () => a() && b(),
  or: (a, b) => () => a() || b(),
};

/** Entry k of a point is the value of input k. The expression holds no other symbol. */
export function compiled(expr: Expr, inputs: readonly Expr[]): Compiled {
  const slots = new Map<Value, { value: number }>();
  const slotOf = (variable: Value): { value: number } => cached(slots, variable, () => ({ value: Number.NaN }));

  function thunkOf(node: Value): Thunk {
    if (node.node === 'literal') return () => node.value as number;
    if (node.node === 'elementary') {
      const { inRuntime, spelling, inDoubles } = ELEMENTARY.get(node.name) ?? {};
      const evaluate = (inRuntime ? EXPORTS[spelling?.typescript as string] : inDoubles) as typeof runtime.besselI;
      const [a, b = () => 0] = node.args.map(thunkOf);
      return () => evaluate(a(), b());
    }
    // The only call in such an expression is that of `sumOver`.
    if (node.node === 'call') {
      const { parameters, body } = node.args[2] as Lambda;
      const [from, to, term] = [node.args[0], node.args[1], (body[0] as Declaration).value].map(thunkOf);
      const index = slotOf(parameters[0]);
      return () =>
        runtime.sumOver(from(), to(), (value) => {
          index.value = value;
          return term();
        });
    }
    if (node.node !== 'operation') {
      const slot = slotOf(node);
      return () => slot.value;
    }
    const operands = node.operands.map(thunkOf);
    const [[a, b, c], infix] = [operands, OPERATIONS[node.operator]];
    if (infix) return operands.reduce(infix);
    if (node.operator === 'if') return () => (a() ? b() : c());
    return node.operator === 'sqrt' ? () => Math.sqrt(a()) : () => -a();
  }

  const { statements, values } = withSharing([expr]);
  const steps = statements.map(({ variable, value }) => ({ slot: slotOf(variable), compute: thunkOf(value) }));
  const [given, result] = [inputs.map((input) => slotOf(variableOf(input))), thunkOf(values[0])];
  return (point) => {
    for (let k = 0; k < given.length; k++) given[k].value = point[k];
    for (const { slot, compute } of steps) slot.value = compute();
    return result();
  };
}
