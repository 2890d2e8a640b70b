/** What a solver depends on, as opposed to what it takes as inputs. */

import { toDouble } from '../../generator/algebra/evaluate.js';
import { type Expr, symbol } from '../../generator/algebra/expression.js';
import { Piece } from '../../generator/algebra/piece.js';
import { toText } from '../../generator/algebra/print.js';
import { Rational } from '../../generator/algebra/rational.js';
import { dependsOn, memoised } from '../../generator/algebra/traverse.js';
import { Refusal, unlessThrown } from '../../generator/declare/errors.js';
import { plainName } from '../../generator/declare/tokens.js';
import type { Discretisation } from '../../generator/discretise/discretisation.js';
import { DESCRIPTIVE, without } from '../load/key-roles.js';
import { type Inputs, plainDecimal, type Reader, split } from './inputs.js';

export interface Identity {
  /** Equal for declarations that one solver serves. */
  readonly solver: string;
  readonly inputs: Inputs;
  /** The parameters that the generator looked at. With other values it must look again. */
  readonly pinned: readonly string[];
}

/**
 * The scheme as text, without its inputs. The later stages read no value of a parameter, so whatever such a value has decided,
 * such as the end rows of a system or the order of a theta rule, shows here. The pieces of a basis are left out:
 * they follow from the declaration, the fixed parameters and the signs.
 */
function fingerprint(discretisation: Discretisation): string {
  const omitted = ['declaration', 'scope', 'shaping', 'mesh', 'meshes', 'run', 'integrals'];
  const scheme = {
    ...without({ ...discretisation }, omitted),
    problem: { ...discretisation.problem, parameters: undefined },
  };
  const numbers = new Map<unknown, number>();
  return JSON.stringify(scheme, (_, value) => {
    if (value instanceof Piece) return undefined;
    if (value instanceof Map) return [...value];
    if (value instanceof Rational) return String(value);
    if (typeof value?.id !== 'number') return value;
    // An expression is written out once, and then goes by the order of its appearance.
    if (numbers.has(value)) return numbers.get(value);
    numbers.set(value, numbers.size);
    return Object.values({ ...value, id: undefined });
  });
}

export function identityOf(discretisation: Discretisation): Identity {
  const { declaration, problem, scope, shaping } = discretisation;
  const symbols = [...problem.parameters.keys()];
  const usedBy = memoised<Expr[]>((expr, recurse) => {
    const direct = symbols.filter((other) => dependsOn(expr, other));
    return [...new Set(direct.flatMap((other) => [other, ...recurse(problem.parameters.get(other) as Expr)]))];
  });
  // A formula in the parameters stays code, and so follows them.
  const constant: Reader = (formula, path) => {
    // A steady problem has not read its run.
    const value = unlessThrown(Refusal, () => scope.read(formula, path, { variables: [] }));
    return value && usedBy(value).length === 0 ? toDouble(value) : undefined;
  };
  const { shape, inputs } = split(
    without(declaration, DESCRIPTIVE),
    (formula, path) => plainDecimal(formula) ?? constant(formula, path),
  );
  const fixed = [...shaping.fixed].map((pair) => pair.map((expr) => toText(expr)));
  const pinned = new Set([...shaping.fixed.keys(), ...shaping.consulted].flatMap(usedBy));
  return {
    solver: JSON.stringify([shape, fixed, shaping.signs]) + fingerprint(discretisation),
    inputs,
    pinned: Object.keys(inputs.parameters).filter((name) => pinned.has(symbol(plainName(name)))),
  };
}
