/** Interior rows from element arrays. They are polynomials in the coefficients of the window, with like monomials merged. */

import { type Expr, type Jet, multiply, number, ownSymbol, subtract, sum } from '../../algebra/expression.js';
import { cached, range, separated } from '../../algebra/lists.js';
import { vanishes } from '../../algebra/polynomial.js';
import { withRole } from '../../algebra/traverse.js';
import type { Basis } from '../../choices/bases/basis.js';
import { arrayName, type Integrals } from '../../discretise/elements/integrals.js';
import { assembledRows, type StencilEntry, type Window } from '../../discretise/elements/stencils.js';
import type { ExactTerm } from '../../discretise/form.js';
import type { Coder } from '../functions/coder.js';
import { TABLES } from '../functions/variables.js';
import type { Statement, Type, Value, Variable } from '../tree/nodes.js';
import { declare, Pool } from '../tree/statements.js';
import { call, element, literal, member, plus, times, variable } from '../tree/values.js';
import type { Row, RowProgram } from './row-loop.js';
import { CellCoefficients, groupsOf } from './work.js';

/** An entry of an assembled element array. */
interface ArrayEntry {
  readonly array: Variable;
  readonly places: readonly number[];
}

/** The coefficients of the window, multiplied together and by factor * entry. */
interface Monomial extends ArrayEntry {
  readonly coefficients: readonly Variable[];
  readonly factor: Variable;
}

const collator = new Intl.Collator('en', { numeric: true });
const byName = (a: Variable, b: Variable): number => collator.compare(a.name, b.name);
const isUnknown = ({ role }: Jet): boolean => role === 'increment';
const isInMatrix = ({ factors }: ExactTerm): boolean => factors.some(isUnknown);

/** The one constant that stands in front of like monomials. Equal constants share a variable. */
function merged(monomials: readonly Monomial[], constants: Pool<string>): Variable {
  const byFactor = groupsOf(monomials, ({ factor }) => factor);
  const key = byFactor.flat().map(({ factor, array, places }) => `${factor.name} ${array.name} ${places}`);
  const entryOf = ({ array, places }: ArrayEntry): Value => places.reduce<Value>(element, array);
  const value = plus(byFactor.map((alike) => times(alike[0].factor, plus(alike.map(entryOf)))));
  return constants.get(key.join(';'), `c${constants.size}`, value);
}

/** The summands of Horner's form, in the coefficients from `depth` on. */
function horner(monomials: readonly Monomial[], constants: Pool<string>, depth = 0): Value[] {
  const nested = groupsOf(
    monomials.filter(({ coefficients }) => coefficients[depth]),
    ({ coefficients }) => coefficients[depth],
  )
    .sort(([a], [b]) => byName(a.coefficients[depth], b.coefficients[depth]))
    .map((alike) => times(plus(horner(alike, constants, depth + 1)), alike[0].coefficients[depth]));
  const complete = monomials.filter(({ coefficients }) => coefficients.length === depth);
  return complete.length > 0 ? [...nested, merged(complete, constants)] : nested;
}

/**
 * By Euler's identity for a homogeneous function, the terms of one degree in the residual are those of Newton's matrix
 * applied to u, divided by that degree. For Picard's matrix the divisor is 1. Where there is such a divisor, the residual
 * costs only one product for each entry of the matrix.
 */
function eulerDivisor(terms: readonly ExactTerm[], degree: number): number | undefined {
  const applied = (chosen: readonly ExactTerm[]): Expr =>
    sum(
      chosen.map(({ coefficient, derivatives, factors }) =>
        multiply(
          coefficient,
          ownSymbol(`weight${derivatives[0]}`),
          ...factors.map((node) => (isUnknown(node) ? withRole(node, 'value') : node)),
        ),
      ),
    );
  if (degree < 2) return undefined;
  const [matrix, residual] = separated(terms, isInMatrix).map(applied);
  return [degree, 1].find((divisor) => vanishes(subtract(multiply(number(divisor), residual), matrix)));
}

export function integralRows(
  coder: Coder,
  terms: readonly ExactTerm[],
  integrals: Integrals,
  test: Basis,
  window: Window,
): RowProgram {
  const { fields } = coder.problem;
  const [cell, arrays, constants] = [new CellCoefficients(coder), new Pool<string>(), new Pool<string>()];
  const factors = new Map<Expr, Variable>();
  const assembled = new Map<string, StencilEntry[][]>();

  /** The monomials of a term in one row of the cell. Those of the matrix come with their unknown and its place. */
  function monomialsOf(term: ExactTerm, row: number): (Monomial & { unknown?: Jet; place: number })[] {
    const name = arrayName(term.derivatives);
    const rows = cached(assembled, name, () => assembledRows(integrals.array(term.derivatives), test));
    const type = term.factors.reduce<Type>((listOf) => ({ listOf }), 'real');
    const value: Value = { node: 'cast', of: element(call(member(TABLES, 'rows'), literal(name)), row), type };
    const label = test.stride > 1 ? `${name}_${row}` : name;
    const [array, axis] = [arrays.get(label, label, value, type), term.factors.findIndex(isUnknown)];
    return rows[row].map(({ places }) => ({
      array,
      places,
      coefficients: term.factors.flatMap((node, k) => (k === axis ? [] : [cell.at(node, places[k])])).sort(byName),
      factor: cached(factors, term.coefficient, () => variable(`k${factors.size}`)),
      unknown: term.factors[axis],
      place: places[axis],
    }));
  }

  function rowOf(equationTerms: readonly ExactTerm[], row: number): Row {
    const statements: Statement[] = [];
    const entries = range(window.width * fields.length).map((): Value[] => []);
    const [ofResidual, fromMatrix]: [Monomial[], Value[]] = [[], []];
    for (const alike of groupsOf(equationTerms, (term) => term.factors.length)) {
      const degree = alike[0].factors.length;
      const divisor = eulerDivisor(alike, degree);
      const needed = divisor ? alike.filter(isInMatrix) : alike;
      const columns = entries.map((): ReturnType<typeof monomialsOf> => []);
      for (const monomial of needed.flatMap((term) => monomialsOf(term, row)))
        (monomial.unknown ? columns[cell.column(monomial.unknown, monomial.place)] : ofResidual).push(monomial);
      const products: Value[] = [];
      for (const [column, monomials] of columns.entries()) {
        const summands = horner(monomials, constants);
        if (!divisor || summands.length === 0) entries[column].push(...summands);
        else {
          const [{ unknown, place }, slope] = [monomials[0], variable(`J${degree}_${column}`)];
          statements.push(declare(slope, plus(summands)));
          entries[column].push(slope);
          products.push(times(slope, cell.at(unknown as Jet, place)));
        }
      }
      if (divisor && products.length > 0)
        fromMatrix.push(divisor === 1 ? plus(products) : times(literal(1 / divisor), plus(products)));
    }
    return { statements, entries, residual: [...horner(ofResidual, constants), ...fromMatrix] };
  }

  const byEquation = fields.map((_, equation) => terms.filter((term) => term.equation === equation));
  const groups = range(test.stride).map((row) => ({ statements: [], rows: byEquation.map((its) => rowOf(its, row)) }));
  const { statements, values } = coder.compute([...factors.keys()].map((value) => ({ value })));
  return {
    setUp: arrays.declarations,
    factors: [...statements, ...[...factors.values()].map((factor, k) => declare(factor, values[k]))],
    constants: constants.declarations,
    loads: cell.loads,
    groups,
  };
}
