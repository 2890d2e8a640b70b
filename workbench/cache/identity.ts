/** What a solver depends on, as opposed to what it takes as inputs. */

import { toDouble } from '../../generator/algebra/evaluate.js';
import { type Expr, symbol } from '../../generator/algebra/expression.js';
import { toText } from '../../generator/algebra/print.js';
import { dependsOn, memoised } from '../../generator/algebra/traverse.js';
import { Refusal } from '../../generator/declare/errors.js';
import { plainName } from '../../generator/declare/tokens.js';
import type { End } from '../../generator/discretise/closure/closure.js';
import type { Discretisation } from '../../generator/discretise/discretisation.js';
import { SIDES } from '../../generator/problem/axes.js';
import { DESCRIPTIVE, without } from '../load/key-roles.js';
import { type Inputs, plainDecimal, type Reader, split } from './inputs.js';

function shapeOf({ rows, removed, testConditions, coupling }: End): unknown {
  return [
    rows.map(({ field, inset }) => [field, toText(inset)]),
    removed,
    testConditions.map(({ length }) => length),
    coupling,
  ];
}

export function identityOf({ declaration, problem: { parameters }, scope, warnings, weak }: Discretisation): {
  solver: string;
  inputs: Inputs;
  pinned: string[];
} {
  const symbols = [...parameters.keys()];
  const usedBy = memoised<Expr[]>((expr, recurse) => {
    const direct = symbols.filter((other) => dependsOn(expr, other));
    return [...new Set(direct.flatMap((other) => [other, ...recurse(parameters.get(other) as Expr)]))];
  });
  // A formula in the parameters stays code, and so follows them.
  const constant: Reader = (formula, path) => {
    try {
      const value = scope.read(formula, path, { variables: [] });
      return usedBy(value).length > 0 ? undefined : toDouble(value);
    } catch (error) {
      // A steady problem has not read its run.
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  };
  const scheme = without(declaration, DESCRIPTIVE);
  const { shape, inputs } = split(scheme, (formula, path) => plainDecimal(formula) ?? constant(formula, path));

  const fixed = [...scope.fixed].map((name) => symbol(name));
  const signs = [...scope.consulted].filter(([expr]) => usedBy(expr).length > 0);
  const pinned = new Set([...fixed, ...signs.map(([expr]) => expr)].flatMap(usedBy));
  return {
    solver: JSON.stringify([
      shape,
      fixed.map((parameter) => [toText(parameter), toText(parameters.get(parameter) as Expr)]),
      signs.map(([, value]) => Math.sign(value)),
      warnings,
      // The end rows of a system are chosen by the values of its coefficients.
      SIDES.map((side) => weak.ends && shapeOf(weak.ends[side])),
      weak.growth,
    ]),
    inputs,
    pinned: Object.keys(inputs.parameters).filter((name) => pinned.has(symbol(plainName(name)))),
  };
}
