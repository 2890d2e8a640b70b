/** A claimed exact solution. The verdict is on the equation and its jump conditions, at the declared parameters. */

import { differentiate, expandRates } from '../../../algebra/calculus.js';
import { splitComplex } from '../../../algebra/complex.js';
import { toDouble } from '../../../algebra/evaluate.js';
import { add, type Expr, multiply, number, ONE, subtract, T, termsOf, ZERO } from '../../../algebra/expression.js';
import { range } from '../../../algebra/lists.js';
import { switchesOf } from '../../../algebra/switches.js';
import { hasJets, substitute } from '../../../algebra/traverse.js';
import { OLD_TIME } from '../../../declare/functions.js';
import type { Formula } from '../../../declare/schema.js';
import { indicesOf } from '../../../discretise/elements/integrals.js';
import { type Face, placeOf } from '../../../problem/axes.js';
import { Fractional, holdsQuadrature } from '../../../problem/caputo.js';
import { onSolution } from '../../../problem/unknowns.js';
import type { ClaimReader, Subject } from '../claims/claim.js';
import { withRootsInBranches, withVacuumTerms } from '../claims/vacuum.js';
import { bordersOf } from '../sampling/branches.js';
import { partWay, type Ranges } from '../sampling/space.js';
import { combined, examine, isZeroOn, samplePoint, seemsZero } from '../verdicts/identity.js';
import { BY_BRANCHES, judgeResiduals, plainText, right, undecided } from '../verdicts/verdict.js';
import { judgeFronts } from './fronts.js';
import type { Fields } from './jump-conditions.js';

/** The factors that a slip may have lost. */
const FACTORS = [-1, 2, 3, 4, 6].flatMap((n) => (n < 0 ? [number(n)] : [number(n), number(1, n)]));
const SAMPLES = 8;
/** The data are tested at the ends of so many parts of each axis, in one, two and three dimensions. */
const PARTS_OF_AN_AXIS = [64, 7, 3];
/** A miss below this share of the solution is the tail of a wave. */
const NEGLIGIBLE = 1e-6;
/** The quadrature of a Caputo derivative is right to this share of the terms. */
const QUADRATURE_ERROR = 1e-12;

function residualsOf(reader: ClaimReader, solution: Fields): Expr[] {
  const { problem, exact, scope, declaration } = reader.discretisation;
  const fractional = new Fractional(scope, declaration.run);
  const on = (equation: Expr, fields: Fields): Expr => {
    const hasSwitch = switchesOf(...fields.values()).length > 0;
    const plain = hasSwitch ? withVacuumTerms(expandRates(equation)) : equation;
    const branched = [...fields].map(
      ([name, value]) => [name, hasSwitch ? withRootsInBranches(reader.atDeclared(value)) : value] as const,
    );
    return fractional.evaluated(
      substitute(onSolution(hasSwitch ? reader.atDeclared(plain) : plain, new Map(branched)), [[OLD_TIME, T]]),
    );
  };
  return problem.declared.map((equation) =>
    subtract(on(equation, solution), problem.isManufactured ? on(equation, exact) : ZERO),
  );
}

function isWithinQuadrature(residual: Expr, ranges: Ranges): boolean {
  return [0, 1, 2].every((k) => {
    const size = (expr: Expr): number =>
      Math.hypot(...splitComplex(expr).map((part) => toDouble(part, samplePoint([residual], k, ranges))));
    return size(residual) <= QUADRATURE_ERROR * Math.max(...termsOf(residual).map(size));
  });
}

function slipOf(reader: ClaimReader, solution: Fields, ranges: Ranges): string {
  const solves = (change: (value: Expr) => Expr): boolean =>
    residualsOf(reader, new Map([...solution].map(([name, value]) => [name, change(value)]))).every((residual) => {
      const declared = reader.atDeclared(residual);
      return seemsZero(declared, ranges) && isZeroOn(declared, ranges);
    });
  const changes: [string, (value: Expr, factor: Expr) => Expr][] = [
    ['its amplitude', (value, factor) => multiply(factor, value)],
    ['t', (value, factor) => substitute(value, [[T, multiply(factor, T)]])],
  ];
  for (const [what, change] of changes) {
    const factor = FACTORS.find((candidate) => solves((value) => change(value, candidate)));
    if (factor)
      return factor.value.sign < 0
        ? `It is a solution once the sign of ${what} is changed.`
        : `It is a solution once ${what} is multiplied by ${plainText(factor)}.`;
  }
  return 'It leaves a residual in the equation.';
}

function mismatchesOf(reader: ClaimReader, solution: Fields, [start, end]: readonly [Expr, Expr]): string[] {
  const { problem, unknowns, declaration } = reader.discretisation;
  const values = unknowns.valuesFrom((name, rate) => differentiate(solution.get(name) as Expr, 0, rate)) as Expr[];
  const real = new Map(problem.fields.map(({ name }, k) => [name, values[k]]));
  const between = ([a, b]: readonly [Expr, Expr], parts: number): Expr[] =>
    range(parts + 1).map((k) => partWay(a, b, number(k, parts)));
  const samples = problem.axes.map(({ interval }) => between(interval, PARTS_OF_AN_AXIS[problem.axes.length - 1]));
  /** The largest size at these times, over the domain or over one face of it. */
  const largest = (expr: Expr, times: readonly Expr[] = [start], face?: Omit<Face, 'name'>): number => {
    const places = face ? samples.with(face.axis, [placeOf(problem, face)[1]]) : samples;
    const points = indicesOf(places.map(({ length }) => length)).map((index) =>
      index.map((k, axis) => [problem.axes[axis].variable, places[axis][k]] as const),
    );
    const size = (point: (typeof points)[number], t: Expr): number =>
      Math.abs(toDouble(splitComplex(expr)[0], new Map([...problem.parameters, ...point, [T, t]]))) || 0;
    return Math.max(...times.flatMap((t) => points.map((point) => size(point, t))));
  };
  const times = between([start, end], problem.axes.length > 1 ? 2 : SAMPLES);
  const misses = new Map<string, number>();
  const scale = Math.max(...values.map((value) => largest(value)));
  const note = (what: string, ...sizes: number[]): void => {
    if (Math.max(...sizes) > NEGLIGIBLE * scale) misses.set(what, Math.max(...sizes));
  };
  for (const { text, residual, isImplied, face } of problem.conditions ?? [])
    if (!isImplied)
      note(
        `the boundary condition ${text} at the ${face.name} ${problem.axes.length > 1 ? 'face' : 'end'}`,
        largest(onSolution(residual, real), times, face),
      );
  for (const [axis, { variable, name, interval, isPeriodic }] of problem.axes.entries()) {
    const jump = (value: Expr): number =>
      largest(subtract(value, substitute(value, [[variable, interval[1]]])), times, { axis, side: 'left' });
    if (isPeriodic) note(problem.axes.length > 1 ? `periodicity in ${name}` : 'periodicity', ...values.map(jump));
  }
  if (!problem.isSteady && (declaration.initial ?? declaration.exact))
    note('the initial data', ...values.map((value, k) => largest(subtract(value, problem.initial[k] ?? value))));
  return [...misses].map(([what, miss]) => `It misses ${what} by ${miss.toPrecision(2)}.`);
}

export const solution: Subject = (reader) => {
  const { claim, discretisation } = reader;
  const { scope, problem, run } = discretisation;
  const read = reader.formulas(scope.isComplex ? ['x', 't', 'i'] : ['x', 't']);
  const given = claim.solution as Formula | Record<string, Formula>;
  const fields: Fields = new Map(
    typeof given === 'object'
      ? Object.entries(given).map(([name, text]) => [name, read(text, 'solution', name)])
      : [[scope.fields[0], read(given, 'solution')]],
  );
  const general = residualsOf(reader, fields).map((residual) => reader.withFixed(residual));
  const remedy = `Write solution: { ${scope.fields.map((name) => `${name}: ...`).join(', ')} }.`;
  if (general.some(hasJets) || fields.size !== scope.fields.length)
    reader.refuse('solution', 'A solution gives each field, and no other.', remedy);

  const { ranges } = reader;
  const switches = bordersOf([...fields.values()], [T]).filter(({ kind }) => kind === 'switch');
  if (problem.orders && switches.length > 0)
    return undecided('The Caputo derivative of a formula that switches in time is not derived.', BY_BRANCHES);
  const residuals = general.map((residual) => reader.atDeclared(residual));
  const findings = residuals.map((residual) => examine(residual, ranges));
  const overall = combined(findings);
  const isInexact = overall.kind === 'nonzero' && residuals.some(holdsQuadrature);
  if (isInexact && residuals.every((residual) => isWithinQuadrature(residual, ranges)))
    return undecided('Its Caputo derivative has no closed form; it satisfies the equation to 12 digits.', 'quadrature');
  if (overall.kind !== 'zero') return judgeResiduals(residuals, findings, () => slipOf(reader, fields, ranges));

  const fronts = judgeFronts(reader, fields);
  if (fronts.verdict !== 'right') return fronts;
  const hints = [
    fronts.hint,
    reader.needsDeclaredValues(general) && 'It holds at the declared values of the parameters, but not for all.',
    ...mismatchesOf(reader, fields, [run.start, run.end ?? add(run.start, ONE)]),
  ];
  const method = [overall.method, fronts.method].filter(Boolean).join(', and ');
  return right(method, ...hints);
};
