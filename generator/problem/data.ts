/** Reads the exact solution and the initial data. */

import { differentiate, partial } from '../algebra/calculus.js';
import { add, call, divide, type Expr, I, jet, multiply, negate, number, X, ZERO } from '../algebra/expression.js';
import { hasJets, jetsOf, substitute } from '../algebra/traverse.js';
import { type Path, Refusal, refusing, suggestion } from '../declare/errors.js';
import type { Declaration, Formula } from '../declare/schema.js';
import type { Scope, Variable } from '../declare/scope.js';
import { plainName } from '../declare/tokens.js';
import type { Balance } from './parts.js';
import { withSumsWrittenOut } from './singular.js';
import { rateName, type Unknowns, weaklyOnSolution } from './unknowns.js';

/** Functions of x and t, by the name of a declared field or of a time derivative of one. */
export type Solution = ReadonlyMap<string, Expr>;

const refuseInitial = refusing('initial', ['initial']);

/** Where there is one field, `exact` names its solution inside other formulas. */
export function exactLocals(exact: Solution, scope: Scope): ReadonlyMap<string, Expr> {
  return new Map(scope.fields.length === 1 ? [...exact.values()].map((value) => ['exact', value]) : []);
}

function canonical(key: string, scope: Scope): string {
  const inT = plainName(key).replace(/(?<=_)[^_]+$/, (mark) => scope.subscripts.read(mark)?.match(/^t+$/)?.[0] ?? mark);
  const [, stem, subscript] = /^(.*?)(_t+)?$/s.exec(inT) as RegExpExecArray;
  return (scope.declared(stem) ?? stem) + (subscript ?? '');
}

function entriesOf(declared: Formula | Record<string, Formula>, key: string, scope: Scope): [string, Formula, Path][] {
  if (typeof declared === 'object')
    return Object.entries(declared).map(([name, formula]) => [canonical(name, scope), formula, [key, name]]);
  if (scope.spatialFields.length === 1) return [[scope.fields[0], declared, [key]]];
  const example = scope.fields.map((field) => `${field}: ...`).join(', ');
  return refusing(key, [key])(
    `${key} is one formula, and there are ${scope.fields.length} fields.`,
    `Write ${key}: { ${example} }.`,
  );
}

function variablesOf(field: string, { scalars }: Scope): Variable[] {
  return scalars.includes(field) ? ['t', 'i'] : ['x', 't', 'i'];
}

export function readExact({ exact = {} }: Declaration, scope: Scope): Solution {
  return new Map(
    entriesOf(exact, 'exact', scope).map(([name, formula, path]) => {
      if (!scope.fields.includes(name))
        throw new Refusal('exact', path, `${name} is not a field.`, suggestion(name, scope.fields));
      return [name, scope.read(formula, path, { variables: variablesOf(name, scope) })];
    }),
  );
}

/** A heading names a field in any letter case, unless two fields differ only in that. */
function columnName(heading: string, scope: Scope): string {
  const [, stem, rest = ''] = /^(.*?)((?:_t+)?(?:\.re|\.im)?)$/is.exec(plainName(heading)) as RegExpExecArray;
  const alike = scope.fields.filter((field) => field.toLowerCase() === stem.toLowerCase());
  return (alike.length === 1 ? alike[0] : (scope.declared(stem) ?? stem)) + rest.toLowerCase();
}

function readTable(table: Record<string, number[]>, scope: Scope): { values: Solution; columns: number[][] } {
  const refuse = (reason: string): never =>
    refuseInitial(reason, 'Give a column x and one for each field, with at least two rows and no x twice.');
  const { x = refuse('The initial data have no column x.'), ...others } = table;
  const order = [...x.keys()].sort((a, b) => x[a] - x[b]);
  if (x.length < 2 || Object.values(others).some((column) => column.length !== x.length))
    refuse('The columns of the initial data are short or of unequal length.');
  const repeated = order.find((row, k) => k > 0 && x[row] === x[order[k - 1]]);
  if (repeated !== undefined) refuse(`The initial data have x = ${x[repeated]} twice.`);
  const values = new Map<string, Expr>();
  for (const [k, heading] of Object.keys(others).entries()) {
    const [, key, part] = /^(.*?)(?:\.(re|im))?$/is.exec(heading) as RegExpExecArray;
    const column = call('table', number(k + 1), ZERO, X);
    // Plotting programs name the only other column y.
    const isSole = String(Object.keys(others)) === 'y' && scope.spatialFields.length === 1;
    const name = isSole ? scope.fields[0] : columnName(key, scope);
    if (Object.keys(others).some((other, j) => j < k && columnName(other, scope) === columnName(heading, scope)))
      refuse(`The initial data have the column ${heading} twice.`);
    values.set(name, add(values.get(name) ?? ZERO, part?.toLowerCase() === 'im' ? multiply(I, column) : column));
  }
  return { values, columns: [x, ...Object.values(others)].map((column) => order.map((row) => column[row])) };
}

export function readInitial(
  { initial = {} }: Declaration,
  scope: Scope,
  exact: Solution,
): { values: Solution; columns?: number[][] } {
  if (typeof initial === 'object' && typeof initial.table === 'object') return readTable(initial.table, scope);
  const entries = entriesOf(initial as Formula | Record<string, Formula>, 'initial', scope);
  const read = (name: string, formula: Formula, path: Path): Expr => {
    const [, field, letters] = /^(.*?)(?:_(t+))?$/s.exec(name) as RegExpExecArray;
    const own = exact.get(field);
    if (formula === 'exact' && own) return differentiate(own, 0, letters?.length ?? 0);
    const value = scope.read(formula, path, {
      variables: variablesOf(field, scope),
      locals: exactLocals(exact, scope),
      isWeak: true,
    });
    return withSumsWrittenOut(value, scope, path);
  };
  return { values: new Map(entries.map(([name, formula, path]) => [name, read(name, formula, path)])) };
}

/** A constraint such as m = u - u_xx gives the data of m from those of u. */
function fromConstraints(name: string, equations: readonly Balance[], known: Solution): Expr | undefined {
  for (const { constraint } of equations) {
    const slope = partial(constraint, jet(name));
    const rest = substitute(constraint, [[jet(name), ZERO]]);
    const isExplicit = slope !== ZERO && !hasJets(slope) && jetsOf(rest).every(({ field }) => known.has(field));
    if (isExplicit) return negate(divide(weaklyOnSolution(rest, known), slope));
  }
  return undefined;
}

/** The initial value of each unknown: as given, else from `exact`, else from a constraint. It may hold singular terms. */
export function initialValues(
  given: Solution,
  exact: Solution,
  unknowns: Unknowns,
  equations: readonly Balance[],
): (Expr | undefined)[] {
  const { fields } = unknowns;
  const keys = [
    ...new Set(fields.flatMap(({ declared, rate, definition }) => (definition ? [] : rateName(declared, rate)))),
  ];
  const stray = [...given.keys()].find((key) => !keys.includes(key));
  if (stray !== undefined)
    refusing('initial', ['initial', stray])(
      `The equation takes no initial value of ${stray}.`,
      suggestion(stray, keys),
    );
  const values = unknowns.valuesFrom((declared, rate) => {
    const solution = exact.get(declared);
    return given.get(rateName(declared, rate)) ?? (solution && differentiate(solution, 0, rate));
  });
  const known = new Map(fields.flatMap(({ name }, k) => (values[k] ? [[name, values[k]] as const] : [])));
  const evolving = new Set(jetsOf(...equations.map(({ density }) => density)).map(({ field }) => field));
  return fields.map(({ name, declared, rate, kind }, k) => {
    const value = values[k] ?? (kind ? undefined : fromConstraints(name, equations, known));
    if (value || !evolving.has(name) || kind === 'auxiliary') return value;
    const example = keys.length > 1 ? `{ ${keys.map((key) => `${key}: ...`).join(', ')} }` : 'a formula in x';
    return refuseInitial(
      `There is no initial value of ${rateName(declared, rate)}.`,
      `Give initial: ${example}, or exact.`,
    );
  });
}
