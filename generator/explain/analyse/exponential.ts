/** The factor of an exponential rule on one equation, in symbols and in numbers. */

import { toDouble } from '../../algebra/evaluate.js';
import { add, call, divide, type Expr, multiply, number, ONE, subtract } from '../../algebra/expression.js';
import { range } from '../../algebra/lists.js';
import { type ComplexNumber, complex, modulus } from '../../algebra/mathjs.js';
import { factorial } from '../../algebra/rational.js';
import { horner } from '../../algebra/roots.js';
import type { ExponentialWeights } from '../../choices/time/rule.js';

/** The recurrence of the phi functions cancels where |z| is below 1. There so many terms of their series give all digits. */
const SERIES_TERMS = 18;

interface Arithmetic<Value> {
  constant(value: Expr): Value;
  plus(a: Value, b: Value): Value;
  times(a: Value, b: Value): Value;
  /** phi_0(z) = exp(z), and phi_k(z) = (phi_(k-1)(z) - 1/(k-1)!)/z. */
  phi(k: number, z: Value): Value;
}

export const IN_SYMBOLS: Arithmetic<Expr> = {
  constant: (value) => value,
  plus: add,
  times: multiply,
  phi: (k, z) =>
    k === 0 ? call('exp', z) : divide(subtract(IN_SYMBOLS.phi(k - 1, z), number(1n, factorial(k - 1))), z),
};

export const IN_NUMBERS: Arithmetic<ComplexNumber> = {
  constant: (value) => complex(value.kind === 'number' ? value.value.toNumber() : toDouble(value, new Map())),
  plus: (a, b) => a.add(b),
  times: (a, b) => a.mul(b),
  phi(k, z) {
    const term = (n: number): ComplexNumber => complex(1 / Number(factorial(n)));
    if (k === 0) return complex(Math.cos(z.im), Math.sin(z.im)).mul(Math.exp(z.re));
    if (modulus(z) < 1)
      return horner(
        range(SERIES_TERMS).map((j) => term(j + k)),
        z,
      );
    return IN_NUMBERS.phi(k - 1, z)
      .sub(term(k - 1))
      .div(z);
  },
};

/** On u_t = k u + l u, of which the first term is the stiff one, with z = k dt and w = l dt. */
export function exponentialFactor<Value>(
  stages: readonly ExponentialWeights[],
  z: Value,
  w: Value,
  { constant, plus, times, phi }: Arithmetic<Value>,
): Value {
  const values = [constant(ONE)];
  const total = (terms: Value[]): Value => terms.reduce((a, b) => plus(a, b));
  for (const { from, share, forcing, difference = [] } of stages) {
    const [ownZ, ownW] = [z, w].map((rate) => times(constant(share), rate));
    const forced = forcing.map((weights, k) =>
      times(times(ownW, phi(k + 1, ownZ)), total(weights.map((weight, j) => times(constant(weight), values[j])))),
    );
    const added = difference.map((other, j) => times(constant(number((-1) ** j)), values[other]));
    values.push(total([times(phi(0, ownZ), values[from]), ...forced, ...added]));
  }
  return values[stages.length];
}
