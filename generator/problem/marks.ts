/** The places in the formulas of a problem where something happens in time, each as an expression that changes sign there. */

import { partial } from '../algebra/calculus.js';
import { collect } from '../algebra/collect.js';
import { add, call, type Expr, integerOf, number, ONE, orNothing, sum, T } from '../algebra/expression.js';
import { hasTrait, poleFactorOf } from '../algebra/functions.js';
import { range } from '../algebra/lists.js';
import { isKnown, isReadingOfPast } from '../algebra/past.js';
import { isCall, switchOf } from '../algebra/switches.js';
import { childrenOf, dependsOn, rewrite, subexpressions, substitute, sumIndices } from '../algebra/traverse.js';
import { placeOf } from './axes.js';
import { QUADRATURE_INDEX } from './integrands.js';
import { partsOf } from './parts.js';
import type { Problem } from './problem.js';

/** A longer sum is a series, and not a list of pulses. */
const LONGEST_TRAIN = 400;
/** A power of a wave is a train of pulses only from this exponent on. */
const SHARP_POWER = 5;

export interface Mark {
  /** A formula takes another branch; a smooth pulse or front has its centre or its flank; or a divisor vanishes. */
  readonly kind: 'switch' | 'pulse' | 'divisor';
  readonly value: Expr;
  /** Whether it stands in a boundary condition or a constraint, which must hold again just after a switch. */
  readonly isHeld: boolean;
  /** Whether it stands under a time derivative, whose operand must then keep its value across the switch. */
  readonly isConserved: boolean;
}

/** The expression that vanishes at the poles of a node, if it can have any. */
export function poleFactorIn(node: Expr): Expr | undefined {
  if (node.kind === 'call') {
    const factor = poleFactorOf(node.name);
    return factor === 'sin' || factor === 'cos' ? call(factor, node.args[0]) : undefined;
  }
  if (node.kind !== 'power' || node.exponent.kind !== 'number' || node.exponent.value.sign >= 0) return undefined;
  return node.base.kind === 'call' && node.base.name === 'abs' ? node.base.args[0] : node.base;
}

const turningPoints = (z: Expr): Expr[] => orNothing(() => [partial(z, T)]) ?? [];

function pulsesOf(node: Expr): Expr[] {
  if (node.kind === 'power') {
    const { base, exponent } = node;
    if (dependsOn(exponent, T)) return pulsesOf(call('exp', exponent));
    const count = integerOf(exponent) ?? SHARP_POWER;
    return count > 0 && count < SHARP_POWER ? [] : turningPoints(base);
  }
  if (node.kind !== 'call') return [];
  const [z] = node.args;
  if (node.name === 'exp') return [add(z, ONE), ...turningPoints(z)];
  return hasTrait(node.name, 'centred') ? [z, ...turningPoints(z)] : [];
}

/** Each term of a short sum in t has times of its own. */
function writtenOut(expr: Expr): Expr {
  return rewrite(expr, (node, recurse) => {
    if (!dependsOn(node, T)) return node;
    if (!isCall(node, 'sum')) return undefined;
    const [term, index] = node.args;
    if (index === QUADRATURE_INDEX) return node;
    const [from, to] = node.args.slice(2).map(integerOf);
    const hasMarks = subexpressions(term).some((part) => dependsOn(part, T) && dependsOn(part, index));
    if (from === undefined || to === undefined || to - from >= LONGEST_TRAIN || !hasMarks) return node;
    return sum(range(to - from + 1).map((k) => recurse(substitute(term, [[index, number(from + k)]]))));
  });
}

/** The boundary conditions, each at its own end. */
function conditionsAtEnds(problem: Problem): Expr[] {
  return (problem.conditions ?? []).map(({ residual, face }) => substitute(residual, [placeOf(problem, face)]));
}

/** A mark comes after those that stand inside it. */
export function marksOf(problem: Problem): Mark[] {
  // The sums in a manufactured Caputo source are quadratures.
  const opened = problem.orders && problem.isManufactured ? (expr: Expr): Expr => expr : writtenOut;
  const held = [
    ...conditionsAtEnds(problem),
    ...problem.equations.map(({ constraint }) => constraint),
    ...problem.fields.flatMap(({ definition }) => definition ?? []),
  ].map(opened);
  const heldNodes = new Set(subexpressions(...held));
  const rates = subexpressions(...problem.declared).filter((node) => isCall(node, 'rate'));
  const conserved = new Set(subexpressions(...rates.map(opened)).map(switchOf));
  const sources = problem.past?.signals.flatMap(({ memory }) => memory?.source ?? []) ?? [];
  const nodes = subexpressions(...held, ...[...problem.equations.flatMap(partsOf), ...sources].map(opened));
  const indices = [...sumIndices(nodes), ...nodes.flatMap((node) => (isCall(node, 'integral') ? [node.args[1]] : []))];
  const marks = new Map<string, Mark>();
  const note = (kind: Mark['kind'], value: Expr | undefined, node: Expr): void => {
    if (!value || !isKnown(value) || !dependsOn(value, T) || dependsOn(value, ...indices)) return;
    const key = `${kind} ${value.id}`;
    const isHeld = heldNodes.has(node) || marks.get(key)?.isHeld === true;
    marks.set(key, { kind, value, isHeld, isConserved: conserved.has(value) });
  };
  for (const node of nodes.filter((own) => dependsOn(own, T))) {
    note('switch', switchOf(node), node);
    if (!isKnown(node)) continue;
    note('divisor', poleFactorIn(node), node);
    for (const value of pulsesOf(node)) note('pulse', value, node);
  }
  const rank = ({ kind, value }: Mark): number =>
    kind === 'switch' ? subexpressions(value).filter(switchOf).length : nodes.length;
  return [...marks.values()].sort((a, b) => rank(a) - rank(b));
}

/** The sources, coefficients and boundary data that depend on t. */
export function forcingOf(problem: Problem): Expr[] {
  const terms = [...conditionsAtEnds(problem), ...problem.equations.flatMap(partsOf)].flatMap((expr) =>
    dependsOn(expr, T) ? collect(expr, (node) => !isKnown(node)) : [],
  );
  // The largest parts of a nonlinear term that hold no field.
  const inside = (node: Expr): Expr[] => {
    if ((isCall(node, 'sum') && !isKnown(node)) || isReadingOfPast(node)) return [];
    const isTest = isCall(node, 'less', 'atMost', 'and', 'or');
    return !isKnown(node) || isTest ? childrenOf(node).flatMap(inside) : [node];
  };
  const all = terms.flatMap(({ coefficient, part }) => [coefficient, ...inside(part)]);
  return [...new Set(all)].filter((expr) => dependsOn(expr, T));
}
