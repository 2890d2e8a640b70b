/**
 * The letters that a derivation and a plain program share. Each is ASCII, with Greek letters spelled out, and none is the stem of a
 * declared name: beside a parameter alpha, no knot value is called alpha1.
 */

import { oppositesOf } from '../algebra/closed-form.js';
import { add, type Expr, hasMinus, negate, symbol, ZERO } from '../algebra/expression.js';
import { GREEK } from '../algebra/greek.js';
import { cached, range } from '../algebra/lists.js';
import { vanishes } from '../algebra/polynomial.js';
import { toText } from '../algebra/print.js';
import { highestKnotOrder } from '../choices/bases/basis.js';
import type { Field } from '../problem/problem.js';
import { arrayOrdersOf } from './array-orders.js';
import type { Discretisation } from './discretisation.js';

const LATIN = [...'abcdgklpqrsvwzfjmnu'];
const CAPITALS = [...'ACDEGHJKLPQRSVYZ'];
const GREEKS = 'delta sigma rho phi psi omega chi zeta eta kappa lambda mu nu tau theta'.split(' ');
/** A letter for each derivative. The first family whose first three letters are free is taken. */
const VALUE_FAMILIES = ['alpha beta gamma eta kappa lambda mu zeta', 'a b c d q r s w', 'q r s w z'].map((family) =>
  family.split(' '),
);
const NEW_FIELDS = [...'VRSPQYZ'];

/** The letters before any digit or subscript, in one spelling for each Greek letter. */
function stemOf(name: string): string {
  const [stem] = /^\p{L}*/u.exec(name) as RegExpExecArray;
  const lower = stem.toLowerCase();
  const spelled = [...GREEK].find(([, letter]) => letter === lower)?.[0];
  if (spelled) return stem === lower ? spelled : capitalised(spelled);
  return stem === 'eps' ? 'epsilon' : stem.replace(/^var(?=phi$|epsilon$)/, '');
}

const capitalised = (name: string): string => name[0].toUpperCase() + name.slice(1);

/** The Greek capitals that differ from Latin ones. */
const GREEK_CAPITALS = ['Gamma', 'Theta', 'Lambda', 'Sigma', 'Phi', 'Psi', 'Omega'];

export interface FieldNames {
  /** U, in U = sum delta_j B_j. */
  readonly approximation: string;
  /** delta. Where the unknowns are the values at the nodes, it is the name of the approximation. */
  readonly coefficients: string;
}

/** A new instance for the same scheme hands out the same names, if it is asked in the same order. */
export class SchemeNames {
  /** By the name of each real field of the problem. */
  readonly fields: ReadonlyMap<string, FieldNames>;
  /** B and W, the trial and the test functions. */
  readonly basis: string;
  readonly weight: string;
  /** N, the number of cells. */
  readonly cells: string;
  /** The indices m of a row, n of a time level, and j of a coefficient. */
  readonly row: string;
  readonly level: string;
  readonly column: string;
  /** nu, the stem of the coefficients of the recurrence. */
  readonly multiplier: string;
  /** f, the source, and g, all the known terms of a row. */
  readonly source: string;
  readonly known: string;
  /** alpha1, alpha2, beta1, ..., each as a symbol with its closed form, in the order in which they were handed out. */
  readonly definitions = new Map<Expr, Expr>();

  private readonly taken: Set<string>;
  private readonly valueFamily: readonly string[];
  /** By the order of the derivative: its letter, and the names of its values. */
  private readonly valuesByOrder = new Map<number, { letter: string; names: Map<Expr, Expr> }>();
  private readonly arrays = new Map<string, string>();

  constructor(discretisation: Discretisation) {
    const { scope, problem, basis } = discretisation;
    const declared = [
      ...problem.fields.map((field) => field.declared),
      ...scope.coordinates.keys(),
      ...scope.definitions.keys(),
    ];
    const parameters = [...scope.parameters.keys()].map((parameter) => toText(parameter));
    // Dirac's delta keeps its letter in a problem that has one.
    const hasDirac = problem.singular?.places.length || problem.impulses.flat().length;
    this.taken = new Set([...declared, ...parameters, ...(hasDirac ? ['delta'] : [])].map(stemOf));

    const approximations = this.approximationsOf(problem.fields);
    this.basis = this.fresh('B', 'Q', 'T');
    this.weight = this.fresh('W', 'V', 'Psi');
    this.cells = this.fresh('N', 'J', 'K');
    this.row = this.fresh('m', 'r', 'q');
    this.level = this.fresh('n', 's', 'q');
    this.column = this.fresh('j', 'l', 'r');
    this.source = this.fresh('f', 's', 'q');
    this.known = this.fresh('g', 'r', 'z');
    this.multiplier = this.fresh('nu', 'mu', 'omega', 'kappa');
    this.fields = new Map(
      problem.fields.map(({ name }, k) => {
        const coefficients = basis.pieces.length > 0 ? this.fresh(...GREEKS) : approximations[k];
        return [name, { approximation: approximations[k], coefficients }];
      }),
    );
    const isFree = (family: string[]): boolean => family.slice(0, 3).every((letter) => !this.taken.has(letter));
    this.valueFamily = VALUE_FAMILIES.find(isFree) ?? VALUE_FAMILIES[0];
    for (const order of range(basis.pieces.length > 0 ? highestKnotOrder(basis) + 1 : 0)) this.valuesOf(order);
    for (const derivatives of arrayOrdersOf(discretisation).orders) this.array(derivatives);
  }

  /** U for u, and U1 for u1. The parts of a complex field, and a time derivative that is an unknown, get letters of their own. */
  private approximationsOf(fields: readonly Field[]): string[] {
    const capitals = fields.map(({ name, declared, kind }) => {
      // A scalar is not approximated in space, and keeps its name.
      if (kind && name === declared) return name;
      const [stem, index] = [capitalised(stemOf(name)), name.replace(/^\p{L}*/u, '')];
      const isLetter = /^[A-Z]$/.test(stem) || GREEK_CAPITALS.includes(stem);
      return name === declared && isLetter && /^\d*$/.test(index) && !this.taken.has(stem) ? stem + index : undefined;
    });
    for (const capital of capitals) if (capital) this.taken.add(stemOf(capital));
    return capitals.map((capital, k) =>
      capital && capitals.indexOf(capital) === k
        ? capital
        : this.fresh(...(fields[k].part ? 'RS' : 'U'), ...NEW_FIELDS),
    );
  }

  /** The first of these letters that is free, or else another of their kind. It is then taken. */
  fresh(...wanted: string[]): string {
    const others = /^[A-Z]/.test(wanted[0]) ? CAPITALS : wanted[0].length > 1 ? [...GREEKS, ...LATIN] : LATIN;
    let name = [...wanted, ...others].find((letter) => !this.taken.has(letter)) ?? wanted[0];
    while (this.taken.has(name)) name += name.at(-1);
    this.taken.add(name);
    return name;
  }

  private valuesOf(order: number): { letter: string; names: Map<Expr, Expr> } {
    return cached(this.valuesByOrder, order, () => ({
      letter: this.fresh(...this.valueFamily.slice(order, order + 1), ...this.valueFamily),
      names: new Map(),
    }));
  }

  /**
   * The values of one derivative of the basis at a point, each as 0, a name or its negative. Equal and opposite values share a
   * name, so that the slopes of a cubic spline at a knot are -beta1, 0 and beta1.
   */
  values(order: number, entries: readonly Expr[]): Expr[] {
    const { letter, names } = this.valuesOf(order);
    const opposite = (value: Expr, among: Iterable<Expr>): Expr | undefined =>
      [...among].find((other) => oppositesOf(value).includes(other));
    const nameOf = (value: Expr, place: number): Expr => {
      if (value === ZERO || names.has(value)) return names.get(value) ?? ZERO;
      const later = entries.slice(place + 1).filter((other) => !hasMinus(other));
      // The sum of two bases may write opposite values in unlike forms.
      const image = later.find((other) => other === entries[entries.length - 1 - place] && vanishes(add(value, other)));
      const mirrored = opposite(value, names.keys()) ?? opposite(value, later) ?? image;
      if (mirrored) return negate(nameOf(mirrored, entries.length));
      const name = symbol(`${letter}${names.size + 1}`);
      names.set(value, name);
      this.definitions.set(name, value);
      return name;
    };
    return entries.map(nameOf);
  }

  /** A, C, D, ...: the element array with these derivatives, that of the weight first. */
  array(derivatives: readonly number[]): string {
    return cached(this.arrays, String(derivatives), () => this.fresh('A'));
  }
}
