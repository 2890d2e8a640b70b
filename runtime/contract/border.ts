/**
 * Scalar unknowns, point values and integrals over space. Each is one more field, after those of space, so the time rules
 * treat it as any other. A scalar is a field that is the same at every x. An auxiliary field z stands for a point value or
 * an integral, and has the equation z = definition.
 */
import type { SymbolData } from './checks.js';
import type { DataFunction, PointFunction, Pointwise } from './functions.js';

/**
 * One term of a definition at the point x. Its functions take the position [x, s, s - x], where s is the variable of
 * integration. Field f has the number f at x, fields + f at s, and (2 + k) fields + f at place number k.
 */
export interface DefinitionTerm {
  readonly integrand: Pointwise;
  /** Each writes a further place at which the integrand reads the fields. */
  readonly places: readonly PointFunction[];
  /** Writes the lower and the upper limit. Without limits, the term is the integrand itself. */
  readonly limits?: PointFunction;
  /** The values of s at which the integrand is singular, for a given x. */
  readonly singular?: DataFunction;
  /**
   * Present if the kernel separates. The term is then factor(x) exp(outer(x)) times the integral of integrand(s)
   * exp(inner(s)). The exponents are kept apart, since either exponential alone may overflow.
   */
  readonly separated?: { readonly factor: Pointwise; readonly outer: DataFunction; readonly inner: DataFunction };
  /** Whether it is linear in the fields, and whether it is so with coefficients that do not depend on t. */
  readonly isLinear: boolean;
  readonly isConstant: boolean;
}

export interface Definition {
  readonly field: number;
  /** The term as it was declared, for messages. */
  readonly text: string;
  readonly terms: readonly DefinitionTerm[];
}

export interface BorderData {
  /** Each comes after those that it reads. */
  readonly definitions: readonly Definition[];
  /** The equations with a local stand-in for each definition. They say what size the fields can induce in each other. */
  readonly coupling: SymbolData;
}
