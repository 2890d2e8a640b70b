/** Interior rows from element arrays: polynomials in the coefficients of the window, with like monomials merged. */
import { type Expr, type Jet, multiply, number, ownSymbol, subtract, sum } from '../algebra/expression.js';
import { vanishes } from '../algebra/polynomial.js';
import { withRole } from '../algebra/traverse.js';
import type { Basis } from '../choices/bases/basis.js';
import { arrayName, type Integrals } from '../discretise/elements/integrals.js';
import { assembledRows, type StencilEntry } from '../discretise/elements/stencils.js';
import type { ExactTerm } from '../discretise/form.js';
import { wrapped } from './literal.js';
import type { RowCode, RowProgram } from './row-program.js';

/** A product of coefficients, and the stencil entries that multiply it, by the factor in front of them. */
interface Monomial {
  readonly variables: readonly string[];
  readonly entries: Map<Expr, string[]>;
}

type WindowPolynomial = Map<string, Monomial>;

const byName = new Intl.Collator('en', { numeric: true }).compare;
const isUnknown = ({ role }: Jet): boolean => role === 'increment';

function include(polynomial: WindowPolynomial, variables: string[], factor: Expr, entry: string): void {
  const sorted = variables.toSorted(byName);
  const monomial = polynomial.get(String(sorted)) ?? { variables: sorted, entries: new Map<Expr, string[]>() };
  monomial.entries.set(factor, [...(monomial.entries.get(factor) ?? []), entry]);
  polynomial.set(String(sorted), monomial);
}

function bracketed(summands: readonly string[]): string {
  return summands.length > 1 ? `(${summands.join(' + ')})` : summands[0];
}

/** The summands of Horner's form, in the variables from `depth` on. */
function horner(program: RowProgram, monomials: readonly Monomial[], depth = 0): string[] {
  const leading = [...new Set(monomials.map(({ variables }) => variables[depth]))].sort(byName);
  return leading.map((variable) => {
    const own = monomials.filter(({ variables }) => variables[depth] === variable);
    if (variable !== undefined) return `${bracketed(horner(program, own, depth + 1))} * ${variable}`;
    return program.constant(
      [...own[0].entries].map(([factor, entries]) => `${program.factor(factor)} * ${bracketed(entries)}`).join(' + '),
    );
  });
}

/**
 * The terms of one degree in the residual are those of the matrix applied to u, over that degree for Newton (Euler's
 * identity) and over 1 for Picard. Returns that divisor, if there is one: the residual then costs one product an entry.
 */
function eulerDivisor(terms: readonly ExactTerm[], degree: number): number | undefined {
  const applied = (own: readonly ExactTerm[]): Expr =>
    sum(
      own.map(({ coefficient, derivatives, factors }) =>
        multiply(
          coefficient,
          ownSymbol(`weight${derivatives[0]}`),
          ...factors.map((node) => (isUnknown(node) ? withRole(node, 'value') : node)),
        ),
      ),
    );
  const [matrix, residual] = [true, false].map((inMatrix) =>
    applied(terms.filter(({ factors }) => factors.some(isUnknown) === inMatrix)),
  );
  return degree < 2
    ? undefined
    : [degree, 1].find((divisor) => vanishes(subtract(multiply(number(divisor), residual), matrix)));
}

function rowCode(
  program: RowProgram,
  terms: readonly ExactTerm[],
  stencilOf: (term: ExactTerm) => [string, StencilEntry[]],
): RowCode {
  const lines: string[] = [];
  const entries = Array.from({ length: program.width }, (): string[] => []);
  const residual: string[] = [];
  const unshared: WindowPolynomial = new Map();
  for (const degree of new Set(terms.map(({ factors }) => factors.length))) {
    const own = terms.filter(({ factors }) => factors.length === degree);
    const divisor = eulerDivisor(own, degree);
    const columns = new Map<number, { unknown: Jet; place: number; polynomial: WindowPolynomial }>();
    for (const term of own.filter(({ factors }) => !divisor || factors.some(isUnknown))) {
      const [array, stencil] = stencilOf(term);
      const axis = term.factors.findIndex(isUnknown);
      for (const { places } of stencil) {
        const variables = term.factors.flatMap((node, k) => (k === axis ? [] : [program.coefficient(node, places[k])]));
        const column = axis < 0 ? -1 : program.column(term.factors[axis], places[axis]);
        if (axis >= 0 && !columns.has(column))
          columns.set(column, { unknown: term.factors[axis], place: places[axis], polynomial: new Map() });
        include(
          columns.get(column)?.polynomial ?? unshared,
          variables,
          term.coefficient,
          array + places.map((place) => `[${place}]`).join(''),
        );
      }
    }
    const products: string[] = [];
    for (const [column, { unknown, place, polynomial }] of [...columns].sort(([a], [b]) => a - b)) {
      const summands = horner(program, [...polynomial.values()]);
      const name = program.coder.names.of('jacobian', `J${degree}_${column}`);
      entries[column].push(...(divisor ? [name] : summands));
      if (!divisor) continue;
      lines.push(...wrapped(`const ${name} = ${summands.join(' + ')};`));
      products.push(`${name} * ${program.coefficient(withRole(unknown, 'value'), place)}`);
    }
    if (products.length > 0)
      residual.push(divisor === 1 ? bracketed(products) : `${1 / (divisor as number)} * ${bracketed(products)}`);
  }
  return { lines, entries, residual: [...horner(program, [...unshared.values()]), ...residual] };
}

export function addIntegralRows(
  program: RowProgram,
  terms: readonly ExactTerm[],
  integrals: Integrals,
  test: Basis,
): void {
  const assembled = new Map<string, StencilEntry[][]>();
  for (let row = 0; row < test.stride; row++) {
    const stencilOf = ({ derivatives }: ExactTerm): [string, StencilEntry[]] => {
      const array = arrayName(derivatives);
      const name = program.coder.names.of(`row ${row}`, test.stride > 1 ? `${array}_${row}` : array);
      if (!assembled.has(array)) assembled.set(array, assembledRows(integrals.array(derivatives), test));
      const stencil = assembled.get(array)?.[row] as StencilEntry[];
      if (stencil.length > 0)
        program.tables.add(
          `const ${name} = tables.rows("${array}")[${row}] as number${'[]'.repeat(derivatives.length - 1)};`,
        );
      return [name, stencil];
    };
    const rows = program.fields.map((_, equation) =>
      rowCode(
        program,
        terms.filter((term) => term.equation === equation),
        stencilOf,
      ),
    );
    program.groups.push({ lines: [], rows });
  }
}
