/** Discretisation -> what its Fourier symbol says. */
import type { Values } from '../algebra/evaluate.js';
import { add, DT, divide, type Expr, jet, negate, T, X, ZERO } from '../algebra/expression.js';
import { withinBudget } from '../algebra/polynomial.js';
import { printer, TEXT, withNames } from '../algebra/print.js';
import { dependsOn } from '../algebra/traverse.js';
import { Refusal, suggestion } from '../declare/errors.js';
import type { Formula } from '../declare/schema.js';
import { declaredValues } from '../derive/tables.js';
import type { Discretisation } from '../discretise/discretisation.js';
import { membersOf } from '../problem/balances.js';
import {
  type Amplification,
  amplificationOf,
  dispersionRelation,
  GROWTH,
  polynomialAt,
  STEP_RATE,
} from './amplification.js';
import { FourierRows, PHASE, type State, symbolicState, tangent } from './linear.js';
import { type Mode, Stability } from './stability.js';
import { inSpaceAlone, linearEquations, spaceTruncation, timeOrder, timeTruncation } from './truncation.js';

export interface VonNeumann {
  /** The factor g, or a polynomial that vanishes at each factor; with `rule`, it vanishes at each z, and g is rule(z). */
  readonly factor: string;
  readonly form: 'factor' | 'polynomial';
  /** The same with names for the symbols of its rows. */
  readonly short: { readonly factor: string; readonly where: Record<string, string> };
  readonly rule?: string;
  /** The name of the phase over a cell in `factor`. */
  readonly phase: string;
  readonly maxModulus: number;
  readonly theta: number;
  /** Whether the scheme adds no growth to the equation's. */
  readonly stable: boolean;
  readonly growth: 'none' | 'equation' | 'scheme';
  /** Null if every step is stable, and 0 if none is. */
  readonly largestStableStep: number | null;
  readonly modes: Mode[];
  /** Evenly spaced modes, for plots, each with the largest of all the factors at its phase. */
  readonly curve: (Mode & { readonly maxModulus: number })[];
}

export interface FourierAnalysis {
  readonly vonNeumann: VonNeumann | null;
  readonly order: { readonly space: number | null; readonly time: number | null };
  /** For a system, the expressions of its equations are separated by semicolons. */
  readonly truncation: string | null;
  readonly modifiedEquation: string | null;
  readonly notes: string[];
}

const SHOWN_PHASES = [32, 16, 8, 4, 2].map((divisor) => Math.PI / divisor);
const CURVE_PHASES = Array.from({ length: 97 }, (_, k) => (Math.PI * k) / 96);

export function readState(
  { problem, scope, unknowns }: Discretisation,
  given: Readonly<Record<string, Formula>>,
): State {
  const stray = Object.keys(given).find((name) => !scope.fields.includes(name));
  if (stray !== undefined)
    throw new Refusal('state', [], `The state names ${stray}, which is not a field.`, suggestion(stray, scope.fields));
  const values = unknowns.valuesFrom((name, rate) =>
    rate === 0 && Object.hasOwn(given, name)
      ? scope.read(given[name], [], { variables: scope.isComplex ? ['i'] : [] })
      : ZERO,
  );
  return new Map(problem.fields.map(({ name }, k) => [name, values[k] as Expr]));
}

/** Our symbols take another name where the declaration has taken theirs. The state of u is u0. */
function printerFor({ scope, problem }: Discretisation): (expr: Expr) => string {
  const free = (name: string): string => (scope.isTaken(name) ? free(`${name}1`) : name);
  const names = new Map<Expr, string>([
    [PHASE, free('theta')],
    [GROWTH, free('g')],
    [STEP_RATE, free('z')],
  ]);
  for (const { name } of problem.fields) names.set(jet(name, 0, 0, 'frozen'), free(`${name.replace('.', '_')}0`));
  return printer(withNames(TEXT, names));
}

/** A step shows a frequency only up to multiples of 2 pi/dt, so each is put on the branch of the one before it. */
function curveOf(stability: Stability, dt: number): VonNeumann['curve'] {
  const turn = (2 * Math.PI) / dt;
  let frequency: number | undefined;
  return CURVE_PHASES.map((phase) => {
    const mode = stability.mode(phase, dt);
    frequency = mode.frequency + turn * (Math.round(((frequency ?? mode.exactFrequency) - mode.frequency) / turn) || 0);
    return { ...mode, frequency, maxModulus: stability.largest(phase, dt) };
  });
}

function vonNeumannOf(rows: FourierRows, values: Values, print: (expr: Expr) => string): VonNeumann | null {
  const amplification = amplificationOf(rows);
  const step = values.get(DT);
  if (!amplification || !step) return null;
  const dt = rows.discretisation.scope.numeric(step);
  const stability = new Stability(amplification, dispersionRelation(rows), values);
  if (!stability.isDefined)
    throw new Refusal(
      'state',
      ['equation'],
      'The equation has no finite linearisation about this state.',
      'Give another, as in --state u=1.',
    );
  const { factor, rule } = amplification;
  const abbreviations = new Map<Expr, Expr>();
  const short = amplificationOf(new FourierRows(rows.discretisation, rows.state, abbreviations)) as Amplification;
  const textOf = (own: Amplification): string =>
    print(own.factor ?? polynomialAt(own.polynomial, own.rule ? STEP_RATE : GROWTH));
  const { modulus, theta } = stability.maximum(dt);
  const growth = stability.growth(dt);
  return {
    factor: textOf(amplification),
    short: {
      factor: textOf(short),
      where: Object.fromEntries([...abbreviations].map(([name, value]) => [print(name), print(value)]).sort()),
    },
    form: factor ? 'factor' : 'polynomial',
    rule:
      rule && !factor
        ? print(divide(polynomialAt(rule.top, STEP_RATE), polynomialAt(rule.bottom, STEP_RATE)))
        : undefined,
    phase: print(PHASE),
    maxModulus: modulus,
    theta,
    stable: growth !== 'scheme',
    growth,
    largestStableStep: stability.largestStableStep(dt),
    modes: SHOWN_PHASES.map((phase) => stability.mode(phase, dt)),
    curve: curveOf(stability, dt),
  };
}

function truncationOf(
  rows: FourierRows,
  print: (expr: Expr) => string,
): { space: number | null; truncation: string; modifiedEquation: string } {
  const [space, time] = [spaceTruncation(rows), timeTruncation(rows)];
  const equations = linearEquations(rows);
  const terms = equations.map((_, k) => add(space?.terms[k] ?? ZERO, time?.terms[k] ?? ZERO));
  const modified = equations.map(
    (equation, k) =>
      `${print(equation)} = ${print(negate(equations.length === 1 ? inSpaceAlone(terms[k], equation) : terms[k]))}`,
  );
  return {
    space: space?.order ?? null,
    truncation: terms.map((term) => print(term)).join('; '),
    modifiedEquation: modified.join('; '),
  };
}

export function fourierAnalysis(discretisation: Discretisation, state: State): FourierAnalysis {
  const { basis, linearisation, time, run, weak } = discretisation;
  const order = { space: null, time: timeOrder(discretisation) ?? null };
  const obstacle = FourierRows.obstacle(discretisation);
  if (obstacle) return { vonNeumann: null, order, truncation: null, modifiedEquation: null, notes: [obstacle] };

  const print = printerFor(discretisation);
  const symbolic = symbolicState(discretisation);
  const rows = new FourierRows(discretisation, symbolic);
  const values = new Map([
    ...declaredValues(discretisation),
    ...[...state].map(([name, value]) => [jet(name, 0, 0, 'frozen'), value] as const),
  ]);
  const vonNeumann = vonNeumannOf(rows, values, print);
  const hasSeries = basis.stride === 1 && basis.overriddenOrders.length === 0 && !basis.radial;
  const {
    space = null,
    truncation = null,
    modifiedEquation = null,
  } = (hasSeries && withinBudget(3e6, () => truncationOf(rows, print))) || {};
  const linear = weak.cell.flatMap(({ value }) => membersOf(value)).map((member) => tangent(member, symbolic));
  const states = [...symbolic].filter(([, symbol]) => linear.some((expr) => dependsOn(expr, symbol)));
  const notes = [
    states.length > 0 &&
      `Nonlinear terms are linearised about ${states.map(([name, symbol]) => `${print(symbol)} = ${print(state.get(name) as Expr)}`).join(', ')}.`,
    linear.some((expr) => dependsOn(expr, X, T)) &&
      'Coefficients are frozen at the middle of the domain and the start of the run.',
    time.rules &&
      !vonNeumann &&
      (run.dt
        ? 'The factor of explicit(...) terms under a Runge-Kutta rule is not derived.'
        : 'Give run.dt for an amplification factor.'),
    truncation === null && 'The symbol of this basis has no power series in h that could be derived.',
    basis.radial &&
      basis.radial.kernel.polynomial === undefined &&
      'Without a polynomial part the weights miss a constant, which lets long waves grow or decay a little; polynomial: 0 mends that.',
    linearisation.lumping && 'Lumping is exact about a constant state; elsewhere it limits the order in space to 2.',
    time.rules &&
      order.time !== time.rules.main.order &&
      `The rule has order ${time.rules.main.order}; its start, the linearisation or explicit terms lower that.`,
  ];
  return {
    vonNeumann,
    order: { ...order, space },
    truncation,
    modifiedEquation,
    notes: notes.filter((note): note is string => typeof note === 'string'),
  };
}
