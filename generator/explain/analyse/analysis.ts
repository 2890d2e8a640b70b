/** Discretisation -> what its Fourier symbol says. */

import { VARIABLES } from '../../algebra/calculus.js';
import { toDouble, type Values } from '../../algebra/evaluate.js';
import { type Expr, jet, subtract, ZERO } from '../../algebra/expression.js';
import { range } from '../../algebra/lists.js';
import { dependsOn } from '../../algebra/traverse.js';
import { Refusal, suggestion } from '../../declare/errors.js';
import type { Formula } from '../../declare/schema.js';
import { cellTermsOf } from '../../discretise/axis-scheme.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import { orderOfSteps, timeOrder } from '../../discretise/time-order.js';
import { partsOf } from '../../problem/parts.js';
import { hasMemory } from '../../problem/past.js';
import { cellWidth } from '../../problem/settings.js';
import { declaredValues } from '../derive/tables.js';
import { BoxGrid } from './box-grid.js';
import { type FactorTexts, factorTexts, printerFor, type TruncationTexts, truncationTexts } from './closed-forms.js';
import { Factors } from './factors.js';
import { FourierRows, obstacleToSymbol, PHASES, type State, symbolicState, tangent } from './linear.js';
import { LINE_GRID } from './phase-grid.js';
import { type Mode, Stability, type Verdict } from './stability.js';
import { heldTerms, type LinearStep, linearStep, MOST_PASSES } from './step.js';

export interface VonNeumann extends FactorTexts, Omit<Verdict, 'excess'> {
  /** The name of the phase over a cell in `factor`. */
  readonly phase: string;
  /** With several axes: the name of the phase along each. `modes` and `curve` then have the same phase along all. */
  readonly phases?: string[];
  /** With several axes: the largest modulus at each pair of the first two phases, with the first running fastest. */
  readonly map?: { readonly theta: number[]; readonly phi: number[]; readonly moduli: number[] };
  /** Whether the scheme adds no growth to the equation's. */
  readonly stable: boolean;
  /** The share by which the worst mode grows over the declared run, beyond what the equation allows. 0 if the scheme is stable. */
  readonly growthOverRun: number;
  /** Whether the scheme is unstable, but so slowly that the declared run hardly shows it. */
  readonly weak: boolean;
  readonly modes: Mode[];
  /** Evenly spaced modes, for plots, each with the largest of all the factors at its phase. */
  readonly curve: (Mode & { readonly maxModulus: number })[];
}

export interface FourierAnalysis extends Omit<TruncationTexts, 'space'> {
  readonly vonNeumann: VonNeumann | null;
  readonly order: { readonly space: number | null; readonly time: number | null };
  readonly notes: string[];
  /** Whether the factors are those of a step that is solved to convergence, as the spectrum is. */
  readonly isConverged: boolean;
}

/** An instability is weak if the worst mode gains less than these shares in a step, and in the run. */
const [WEAK_IN_A_STEP, WEAK_IN_A_RUN] = [1e-3, 0.1];
const SHOWN_PHASES = [32, 16, 8, 4, 2].map((divisor) => Math.PI / divisor);
/** A map has this many intervals from 0 to pi. In a box, it shows the largest modulus over so many phases along z. */
const [MAP_INTERVALS, PHASES_ALONG_Z] = [24, 9];
const CURVE_PHASES = range(97).map((k) => (Math.PI * k) / 96);

export function readState(discretisation: Discretisation, given: Readonly<Record<string, Formula>>): State {
  const { problem, scope, unknowns } = discretisation;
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

/** A step shows a frequency only up to multiples of 2 pi/dt, so each is put on the branch of the one before it. */
function curveOf(stability: Stability, dt: number, dimension: number): VonNeumann['curve'] {
  const turn = (2 * Math.PI) / dt;
  let frequency: number | undefined;
  return CURVE_PHASES.map((phase) => {
    const mode = stability.mode(phase, dt);
    frequency = mode.frequency + turn * (Math.round(((frequency ?? mode.exactFrequency) - mode.frequency) / turn) || 0);
    return { ...mode, frequency, maxModulus: stability.largest(Array(dimension).fill(phase), dt) };
  });
}

function mapOf(stability: Stability, dt: number, dimension: number): VonNeumann['map'] {
  const spread = (count: number): number[] => range(count).map((k) => Math.PI * ((2 * k) / (count - 1) - 1));
  const phi = spread(2 * MAP_INTERVALS + 1);
  const theta = phi.slice(MAP_INTERVALS);
  const others = dimension > 2 ? spread(PHASES_ALONG_Z).map((psi) => [psi]) : [[]];
  const largest = (...first: number[]): number =>
    Math.max(...others.map((rest) => stability.largest([...first, ...rest], dt)));
  return { theta, phi, moduli: phi.flatMap((second) => theta.map((first) => largest(first, second))) };
}

function stabilityOf(rows: FourierRows, step: LinearStep, values: Values): Stability {
  const factors = new Factors(rows, step, values);
  const dimension = rows.widths.length;
  if (factors.areDefined) return new Stability(factors, dimension > 1 ? new BoxGrid(dimension) : LINE_GRID);
  const reason = 'The equation has no finite linearisation about this state.';
  throw new Refusal('state', ['equation'], reason, 'Give another, as in --state u=1.');
}

function numbersOf(
  stability: Stability,
  { run, scope, problem: { axes } }: Discretisation,
): Omit<VonNeumann, keyof FactorTexts | 'phase'> {
  const dt = scope.numeric(run.dt as Expr);
  const { excess, ...verdict } = stability.verdict(dt);
  const steps = run.end ? Math.abs(scope.numeric(subtract(run.end, run.start))) / dt : 1;
  const growthOverRun = Math.min(Math.expm1(steps * excess) || 0, Number.MAX_VALUE);
  return {
    ...verdict,
    stable: verdict.growth !== 'scheme',
    growthOverRun,
    weak: verdict.growth === 'scheme' && excess < WEAK_IN_A_STEP && growthOverRun < WEAK_IN_A_RUN,
    modes: SHOWN_PHASES.map((phase) => stability.mode(phase, dt)),
    curve: curveOf(stability, dt, axes.length),
    ...(axes.length > 1 && { map: mapOf(stability, dt, axes.length) }),
  };
}

/** An integral over past time keeps the order of a rule up to this one. Beyond it, that depends on the kernel. */
const SURE_ORDER_WITH_MEMORY = 3;

function orderWithMemory(discretisation: Discretisation): number | null {
  const order = timeOrder(discretisation);
  return !order || (hasMemory(discretisation.problem) && order > SURE_ORDER_WITH_MEMORY) ? null : order;
}

export function fourierAnalysis(discretisation: Discretisation, state: State): FourierAnalysis {
  const { basis, linearisation, time, run, problem, meshes } = discretisation;
  const order = { space: null, time: orderWithMemory(discretisation) };
  const obstacle = obstacleToSymbol(discretisation);
  if (obstacle)
    return { vonNeumann: null, order, truncation: null, modifiedEquation: null, notes: [obstacle], isConverged: true };

  const print = printerFor(discretisation);
  const symbolic = symbolicState(discretisation);
  const rows = new FourierRows(discretisation, symbolic);
  const values = new Map(declaredValues(discretisation));
  for (const [axis, width] of rows.widths.entries())
    values.set(width, cellWidth(meshes[axis], problem.axes[axis].interval));
  for (const [name, value] of state) values.set(jet(name, 0, 0, 'frozen'), value);
  // Where nothing is held about this state, the first solve is exact, and the formula of a converged step is the shorter one.
  const holds = heldTerms(rows).some(({ coefficient }) => toDouble(coefficient, values) !== 0);
  const mostPasses = holds ? MOST_PASSES : 1;
  const step = linearStep(rows, mostPasses, values);
  const stability = step && run.dt && stabilityOf(rows, step, values);
  const numbers = stability && numbersOf(stability, discretisation);
  const phases = problem.axes.map((_, axis) => print(PHASES[axis]));
  const names = { phase: phases[0], ...(phases.length > 1 && { phases }) };
  const vonNeumann = numbers ? { ...factorTexts(rows, mostPasses, print), ...names, ...numbers } : null;
  const { space, ...texts } = truncationTexts(rows, print);
  const linear = cellTermsOf(discretisation)
    .flatMap(({ value }) => partsOf(value))
    .map((member) => tangent(member, symbolic));
  const states = [...symbolic].filter(([, symbol]) => linear.some((expr) => dependsOn(expr, symbol)));
  const notes = [
    discretisation.problem.isBackward && 'Time runs backwards, so t here is the time that has passed since the start.',
    states.length > 0 &&
      `Nonlinear terms are linearised about ${states.map(([name, symbol]) => `${print(symbol)} = ${print(state.get(name) as Expr)}`).join(', ')}.`,
    linear.some((expr) => dependsOn(expr, ...VARIABLES)) &&
      'Coefficients are frozen at the middle of the domain and the start of the run.',
    time.rules && !run.dt && 'Give run.dt for an amplification factor.',
    time.rules &&
      run.dt &&
      !step &&
      (time.rules.main.exponential
        ? 'The factor of an exponential rule is derived for one equation, or about a state at which the explicit terms drop out.'
        : 'The factor of explicit(...) terms under a Runge-Kutta rule is not derived.'),
    texts.truncation !== null &&
      time.rules &&
      !time.rules.main.leadingError &&
      'The truncation terms are those in space alone.',
    time.richardson &&
      'The verdict holds for both runs that are extrapolated. The formulas and the modes are those of the one with the step dt.',
    time.conserved.length > 0 && 'The projection that keeps the invariants is not linear, and is left out.',
    vonNeumann?.short === null &&
      'The closed form of the factor is too large to derive. Its numbers do not depend on it.',
    stability?.pole !== undefined &&
      `The equation is ill-posed: its rate of growth has no bound near ${stability.pole.map((phase, axis) => `${phases[axis]} = ${phase.toPrecision(4)}`).join(', ')}. A run shows that only if its mesh has such a wave.`,
    holds && step?.passes === 'ignored' && 'The factor is that of a step that is iterated to convergence.',
    texts.truncation === null &&
      (discretisation.scope.names.width
        ? 'The equation itself holds h, so it is not known which equation the scheme stands for, nor with what order.'
        : 'The symbol of this scheme has no power series in h that could be derived.'),
    basis.radial &&
      basis.radial.kernel.polynomial === undefined &&
      'Without a polynomial part the weights miss a constant, which lets long waves grow or decay a little; polynomial: 0 mends that.',
    linearisation.lumping && 'Lumping is exact about a constant state; elsewhere it limits the order in space to 2.',
    time.rules &&
      orderOfSteps(discretisation) !== time.rules.main.order &&
      `The rule has order ${time.rules.main.order}; its start, the linearisation or explicit terms lower that.`,
  ];
  return {
    vonNeumann,
    order: { ...order, space },
    ...texts,
    notes: notes.filter((note): note is string => typeof note === 'string'),
    isConverged: !holds || step?.passes !== 'followed',
  };
}
