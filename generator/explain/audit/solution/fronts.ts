/** What a solution does where it is not smooth, or has no value. Its residual vanishes everywhere else. */
import { partial, VARIABLES } from '../../../algebra/calculus.js';
import { splitComplex } from '../../../algebra/complex.js';
import { exactly, toDouble, type Values } from '../../../algebra/evaluate.js';
import { type Expr, T, ZERO } from '../../../algebra/expression.js';
import { dependsOn, jetsOf, mapJets, substitute, withRole } from '../../../algebra/traverse.js';
import { OLD_TIME } from '../../../declare/functions.js';
import { onSolution } from '../../../problem/unknowns.js';
import type { ClaimReader } from '../claims/claim.js';
import { StepFunctions } from '../claims/step-functions.js';
import { withRootsInBranches } from '../claims/vacuum.js';
import { type Border, bordersOf } from '../sampling/branches.js';
import { located, NEAR } from '../sampling/fronts.js';
import { settledValue } from '../sampling/precise.js';
import { type Crossing, survey } from '../sampling/regions.js';
import { variablesOf } from '../sampling/space.js';
import { samplePoint } from '../verdicts/identity.js';
import {
  BY_BRANCHES,
  BY_JUMPS,
  coordinatesOf,
  type Judgement,
  placeText,
  refuted,
  right,
  undecided,
  wrongEntry,
} from '../verdicts/verdict.js';
import { examineFront, type Fields, type JumpFinding } from './jump-conditions.js';

const PIECEWISE = 'It satisfies the equation piece by piece';
const MOST_FRONTS = 200;

/** The real equations and fields at the declared parameters, with each jump of a coefficient as one more field. */
function realSystem(reader: ClaimReader, solution: Fields): [equations: Expr[], fields: Fields] {
  const { problem, unknowns } = reader.discretisation;
  const steps = new StepFunctions();
  const equations = (problem.singular ?? problem).declared
    .map((equation) => mapJets(equation, (node) => withRole(node, 'value')))
    .map((equation) => substitute(equation, [[OLD_TIME, T]]))
    .flatMap((equation) => unknowns.parts(reader.atDeclared(equation)))
    .map((equation) => steps.named(equation));
  const fields = new Map<string, Expr>();
  for (const [name, value] of solution) {
    const [re, im] = splitComplex(reader.atDeclared(value)).map(withRootsInBranches);
    if (unknowns.isComplex) fields.set(`${name}.re`, re).set(`${name}.im`, im);
    else fields.set(name, re);
  }
  const stepFields = [...steps.values].map(([name, step]) => [name, onSolution(step, fields)] as const);
  return [equations, new Map([...fields, ...stepFields])];
}

/** Whether a field has no value because a root, a logarithm or an inverse function is out of its range. */
function isUnreal(values: readonly Expr[], point: Values): boolean {
  const isNegative = (expr: Expr): boolean => {
    const value = settledValue(expr, point);
    return typeof value === 'object' && value.isNegative();
  };
  return values.some(
    (value) =>
      Number.isNaN(toDouble(value, point)) &&
      bordersOf([value]).some(({ kind, zeroOf }) => kind === 'edge' && isNegative(zeroOf)),
  );
}

/** Each front is crossed along the first axis that cuts it. */
function isAcross({ border: { kind, zeroOf }, axis, point }: Crossing): boolean {
  const earlier = VARIABLES.slice(0, VARIABLES.indexOf(axis));
  const isCut = (other: Expr): boolean => dependsOn(zeroOf, other) && toDouble(partial(zeroOf, other), point) !== 0;
  return kind !== 'layer' && VARIABLES.includes(axis) && !earlier.some(isCut);
}

function roughnessText(order: number): string {
  if (!Number.isFinite(order)) return 'It passes a break of the equation';
  return ['It jumps', 'It has a kink'][order] ?? `Its derivative of order ${order} is not continuous`;
}

/** A verdict of `right` comes with what must be added to the method and the hint, which may be nothing. */
export function judgeFronts(reader: ClaimReader, solution: Fields): Judgement {
  const { ranges, discretisation } = reader;
  const [equations, fields] = realSystem(reader, solution);
  const values = [...fields.values()];
  const coordinates = variablesOf(equations).filter((leaf) => !jetsOf(leaf).length);
  const { regions, crossings, isComplete } = survey(values, ranges, coordinates, true);

  const points = [
    ...[0, 1, 2, 3].map((k) => samplePoint(values, k, ranges)),
    ...regions.flatMap((region) => region.points),
  ];
  const unreal = points.filter((point) => isUnreal(values, point));
  // A free constant may be meant to take only the values that make the formula real.
  const hasConstants = variablesOf(values).some((leaf) => !VARIABLES.includes(leaf));
  if (unreal.length > (hasConstants ? points.length - 1 : 0))
    return undecided(`The formula satisfies the equation, but has no real value${placeText(unreal[0])}.`, 'its values');

  const found = new Map<JumpFinding['kind'], string>();
  const poles = new Set<Border>();
  const across = crossings.filter(isAcross);
  for (const crossing of across.slice(0, MOST_FRONTS)) {
    const { border, axis, point } = crossing;
    const front = poles.has(border) ? undefined : located(crossing);
    if (!front || [-1, 1].some((side) => isUnreal(values, front(side, NEAR)))) continue;
    const finding = examineFront(equations, fields, border.zeroOf, axis, front);
    if (finding.kind === 'smooth') continue;
    if (finding.kind === 'infinite') poles.add(border);
    const what = `${'order' in finding ? roughnessText(finding.order) : 'It is infinite'}${placeText(point)}`;
    if (finding.kind === 'infinite' && border.kind === 'switch') found.set('no weak form', what);
    else if (finding.kind !== 'infinite' && discretisation.problem.orders)
      return undecided(`${what}, and jump conditions are not derived for a Caputo derivative.`, BY_BRANCHES);
    else if (!found.has(finding.kind)) found.set(finding.kind, what);
    if (finding.kind !== 'source') continue;
    const strength = exactly(finding.strength.toSignificantDigits(12));
    const entry = wrongEntry([finding.equation], strength, ZERO, point);
    const printed = `a point source of strength ${entry.values.printed}`;
    const hint = `${PIECEWISE}. ${what}, and there it breaks the jump conditions (Rankine-Hugoniot).`;
    return refuted(BY_JUMPS, hint, [{ ...entry, printed, at: coordinatesOf(point) }]);
  }
  const formless = found.get('no weak form');
  if (formless) return undecided(`${PIECEWISE}. ${formless}, and the equation has no weak form there.`, BY_BRANCHES);
  if (!isComplete || across.length > MOST_FRONTS)
    return undecided(`${PIECEWISE}, but has too many breaks to test them all.`, BY_BRANCHES);
  const hints = [
    found.has('weak') &&
      `${found.get('weak')}, and meets the jump conditions, so it is a weak solution. No entropy condition is tested.`,
    found.has('infinite') && `${found.get('infinite')}, and is a solution only away from its poles.`,
  ];
  return right(found.has('weak') ? BY_JUMPS : '', ...hints);
}
