/** Functions of one point: of the fields there, or of x and t alone. */

import { partial, VARIABLES } from '../algebra/calculus.js';
import { COORDINATES, type Expr, type Jet, T, X, ZERO } from '../algebra/expression.js';
import { finiteSlope } from '../algebra/limits.js';
import { jetName } from '../algebra/print.js';
import { dependsOn, hasJets, jetsOf, subexpressions } from '../algebra/traverse.js';
import type { Linearised } from '../choices/linearise/forms.js';
import type { Tested } from '../discretise/weak-form.js';
import type { Field } from '../problem/problem.js';
import { type Coder, SCALAR_NAMES } from './code.js';
import { Code, indent, type Literal, wrapped } from './literal.js';
import { neutralFunction } from './neutral.js';

const HEADER: readonly (readonly [Expr, string])[] = [[X, 'x'], [T, 't'], ...SCALAR_NAMES];
const ROLE_PREFIX: Record<string, string> = { change: 'd', lumped: 'mean_' };

export interface Output {
  readonly equation: number;
  readonly weightOrder: number;
  /** The derivative of the increment that the value multiplies; none for a residual. */
  readonly unknown?: Jet;
  readonly value: Expr;
}

export function outputsOf(terms: readonly Tested<Linearised>[]): Output[] {
  return terms.flatMap(({ equation, weightOrder, value: { residual, matrix } }) => [
    ...(residual === ZERO ? [] : [{ equation, weightOrder, value: residual }]),
    ...jetsOf(matrix)
      .filter(({ role }) => role === 'increment')
      .map((unknown) => ({ equation, weightOrder, unknown, value: finiteSlope(partial(matrix, unknown)) })),
  ]);
}

export function fieldIndex(fields: readonly Field[], node: Jet): number {
  return fields.findIndex(({ name }) => name === node.field);
}

export function jetIdentifier(coder: Coder, node: Jet): string {
  return coder.names.of(`jet ${node.role}`, (ROLE_PREFIX[node.role] ?? '') + jetName(node));
}

/** The slope of |w| w is 0/0 where w vanishes, and any finite value does for Newton's method there. */
export function guarded({ unknown, value }: Output, text: string): string {
  const divides = (node: Expr): boolean =>
    node.kind === 'power' && hasJets(node.base) && node.exponent.kind === 'number' && node.exponent.value.sign < 0;
  return unknown && subexpressions(value).some(divides) ? `Number(${text}) || 0` : text;
}

/** (point, out) => ..., which writes each output. */
export function evaluator(coder: Coder, outputs: readonly Output[], inputs: readonly Jet[]): Code {
  const exprs = outputs.map(({ value }) => value);
  const names = new Map(inputs.map((node) => [node, jetIdentifier(coder, node)]));
  const reads = [...HEADER, ...names].flatMap(([leaf, name], k) =>
    exprs.some((expr) => dependsOn(expr, leaf)) ? [`const ${name} = point[${k}];`] : [],
  );
  const { lines, values } = coder.block(exprs, names);
  const writes = values.flatMap((text, k) => wrapped(`out[${k}] = ${guarded(outputs[k], text)};`));
  return new Code(
    [
      `(${reads.length ? '' : '_'}point, ${writes.length ? '' : '_'}out${exprs.some((expr) => dependsOn(expr, ...COORDINATES.slice(1))) ? ', y = 0' : ''}) => {`,
      ...indent([...reads, ...lines, ...writes]),
      '}',
    ].join('\n'),
  );
}

/** `isNeutral` adds the same function for any number type. */
export function pointwise(
  coder: Coder,
  fields: readonly Field[],
  outputs: readonly Output[],
  isNeutral = false,
): Literal {
  const values = outputs.map(({ value }) => value);
  const inputs = jetsOf(...values);
  const derivative = (node: Jet): number[] => [
    fieldIndex(fields, node),
    ...node.orders.slice(0, Math.max(0, node.orders.findLastIndex(Boolean)) + 1),
  ];
  return {
    inputs: inputs.map((node) => [node.role, ...derivative(node)]),
    outputs: outputs.map(({ equation, weightOrder, unknown }) => [
      equation,
      weightOrder,
      ...(unknown ? derivative(unknown) : []),
    ]),
    evaluate: evaluator(coder, outputs, inputs),
    neutral: isNeutral
      ? neutralFunction(coder, [...HEADER.map(([leaf]) => leaf), ...inputs, ...COORDINATES.slice(1)], values)
      : undefined,
  };
}

/** (x, t, y) => [values]. What has no formula is NaN. */
export function dataFunction(coder: Coder, exprs: readonly (Expr | undefined)[]): Code {
  const known = exprs.filter((expr) => expr !== undefined);
  const { lines, values } = coder.block(known);
  const uses = VARIABLES.map((variable) => known.some((expr) => dependsOn(expr, variable)));
  const list = exprs.map((expr) => (expr ? values[known.indexOf(expr)] : 'Number.NaN'));
  const signature = `(${['x', 't', 'y = 0']
    .slice(0, uses.lastIndexOf(true) + 1)
    .map((name, k) => (uses[k] ? name : `_${name}`))
    .join(', ')}) =>`;
  const array = `[${list.join(', ')}]`;
  if (lines.length === 0 && array.length < 60) return new Code(`${signature} ${array}`);
  const result =
    array.length < 90
      ? [`return ${array};`]
      : ['return [', ...indent(list.flatMap((text) => wrapped(`${text},`))), '];'];
  return new Code([`${signature} {`, ...indent([...lines, ...result]), '}'].join('\n'));
}
