/** A paper keeps the tension of a spline as a letter, and gives its value once. So does a derivation. */

import { ifAffordable } from '../../algebra/effort.js';
import { ONE, ZERO } from '../../algebra/expression.js';
import { dependsOn } from '../../algebra/traverse.js';
import type { Declaration, Formula } from '../../declare/schema.js';
import { type Discretisation, discretise } from '../../discretise/discretisation.js';
import { SchemeNames } from '../../discretise/names.js';
import { stateProblem } from '../../problem/read.js';
import { ifReadable } from '../typeset/printed.js';

/** The options that stay symbols, each with the letters that it may get. */
const LETTERS: Readonly<Record<string, readonly string[]>> = {
  tension: ['p', 'q', 'rho'],
  share: ['lambda', 'kappa'],
  lambda: ['lambda', 'kappa'],
  shape: ['c', 'epsilon', 'kappa'],
  theta: ['theta', 'omega'],
};
/** At 0 and 1 these make another scheme, such as an explicit rule, and not a case of the general one. */
const SHARES = ['share', 'theta'];
/** The share of the remaining effort that the second discretisation may take. */
const EFFORT_SHARE = 0.3;

export interface NamedOption {
  readonly key: string;
  readonly name: string;
  readonly value: Formula;
}

/** The same scheme, with a new parameter in place of each such option that was given as a number. */
export function withNamedOptions(discretisation: Discretisation): [Discretisation, NamedOption[]] {
  const { declaration, scope } = discretisation;
  const names = new SchemeNames(discretisation);
  const options: NamedOption[] = [];
  const isNumber = (key: string, value: unknown): value is Formula => {
    const isFormula = typeof value === 'number' || typeof value === 'string';
    const constant = isFormula ? ifReadable(() => scope.constant(value, [])) : undefined;
    if (!constant || dependsOn(constant, ...scope.parameters.keys())) return false;
    return !SHARES.includes(key) || (constant !== ZERO && constant !== ONE);
  };
  const nameOf = (key: string, value: Formula): string => {
    const earlier = options.find((option) => option.key === key && option.value === value);
    if (!earlier) options.push({ key, value, name: names.fresh(...LETTERS[key]) });
    return (earlier ?? options[options.length - 1]).name;
  };
  const named = (choice: unknown, key = ''): unknown => {
    if (Array.isArray(choice)) return choice.map((item) => named(item));
    if (typeof choice === 'object' && choice !== null)
      return Object.fromEntries(Object.entries(choice).map(([own, value]) => [own, named(value, own)]));
    return Object.hasOwn(LETTERS, key) && isNumber(key, choice) ? nameOf(key, choice) : choice;
  };
  const { basis, weight, time } = declaration;
  const choices = named({ basis, weight, time }) as Partial<Declaration>;
  const parameters = {
    ...declaration.parameters,
    ...Object.fromEntries(options.map(({ name, value }) => [name, value])),
  };
  const again = (): Discretisation | undefined =>
    ifReadable(() => discretise(stateProblem({ ...declaration, ...choices, parameters }, scope.isComplex)));
  const symbolic = options.length > 0 && ifAffordable(EFFORT_SHARE, again);
  return symbolic ? [symbolic, options] : [discretisation, []];
}
