/** The terms that a solver evaluates for each point value and integral over space, and the choices that cannot take them. */

import { partial } from '../algebra/calculus.js';
import { isAffine } from '../algebra/collect.js';
import {
  add,
  type Call,
  COORDINATES,
  call,
  divide,
  type Expr,
  type Jet,
  jet,
  multiply,
  negate,
  orNothing,
  subtract,
  sum,
  T,
  termsOf,
  totalOrder,
  X,
  ZERO,
} from '../algebra/expression.js';
import { isZero } from '../algebra/laurent.js';
import { separated } from '../algebra/lists.js';
import { toText } from '../algebra/print.js';
import { isCall, linearRoot } from '../algebra/switches.js';
import {
  dependsOn,
  hasJets,
  jetsOf,
  mapJets,
  rewrite,
  spaceOrder,
  subexpressions,
  substitute,
} from '../algebra/traverse.js';
import { isDense } from '../choices/bases/basis.js';
import { type Linearised, matrixOf } from '../choices/linearise/forms.js';
import { rulesIn } from '../choices/time/index.js';
import type { Rule } from '../choices/time/rule.js';
import { keepsCellIntegrals } from '../choices/weights/weight.js';
import { type Path, refuseCombination } from '../declare/errors.js';
import { intervalOf, lengthOf } from '../problem/axes.js';
import { hasBorder, hasIntegralCondition, multipliersOf } from '../problem/border.js';
import { type Integral, integralIn, singularPlaces, smoothPieces } from '../problem/integrands.js';
import { separatedKernel } from '../problem/kernels.js';
import type { Problem } from '../problem/problem.js';
import { cancels } from './cancellation.js';
import type { Choices } from './discretisation.js';
import { mapWeakForm, type WeakForm } from './weak-form.js';

/** In the terms of a definition: the variable of integration, and its distance from x. */
const [S, DISTANCE] = COORDINATES.slice(1);

/** The name of a field at place number k. Place 0 is x, place 1 is s, and the others are listed by each term. */
export const nameAtPlace = (name: string, place: number): string => (place === 0 ? name : `${name}.at${place}`);

/** The runtime's `DefinitionTerm`, in formulas. */
export interface BorderTerm {
  readonly integrand: Linearised;
  readonly places: readonly Expr[];
  readonly limits?: readonly [Expr, Expr];
  readonly singular: readonly Expr[];
  readonly separated?: { readonly factor: Linearised; readonly outer: Expr; readonly inner: Expr };
  readonly isLinear: boolean;
  readonly isConstant: boolean;
}

export interface BorderDefinition {
  readonly field: number;
  readonly terms: readonly BorderTerm[];
}

const pointsIn = (expr: Expr): Call[] => subexpressions(expr).filter((node) => isCall(node, 'at'));

/** An expression in the fields at their places, with its linearisation. A place that holds a scalar moves with it. */
function placed(expr: Expr, variable: Expr = S): Pick<BorderTerm, 'integrand' | 'places'> {
  const points = pointsIn(expr);
  const places = [...new Set([variable, ...points.map(({ args }) => args[1])])];
  const jetAt = ({ args }: Call, further = 0): Jet => {
    const { field, orders } = args[0] as Jet;
    return jet(nameAtPlace(field, 1 + places.indexOf(args[1])), orders[0] + further);
  };
  const inS = (value: Expr): Expr => substitute(value, [[variable, S]]);
  const residual = inS(
    substitute(
      expr,
      points.map((point) => [point, jetAt(point)]),
    ),
  );
  const moving = points.filter(({ args }) => hasJets(args[1]));
  const shifts = moving.map((point) =>
    multiply(partial(residual, jetAt(point)), jetAt(point, 1), matrixOf(inS(point.args[1]))),
  );
  return { integrand: { residual, matrix: add(matrixOf(residual), ...shifts) }, places: places.slice(1).map(inS) };
}

/** `whole` is the term as one expression in the placed fields, and `others` are the formulas beside it. */
function traitsOf(whole: Expr, others: readonly Expr[]): Pick<BorderTerm, 'isLinear' | 'isConstant'> {
  const isLinear = isAffine(whole) && !others.some(hasJets);
  return { isLinear, isConstant: isLinear && ![whole, ...others].some((expr) => dependsOn(expr, T)) };
}

function pointTerm(expr: Expr): BorderTerm {
  const own = placed(expr);
  return { ...own, singular: [], ...traitsOf(own.integrand.residual, own.places) };
}

/** By Leibniz's rule, a limit that holds a scalar adds the integrand there to the linearisation. */
function limitTerms({ body, variable, from, to }: Integral): BorderTerm[] {
  return [from, to].flatMap((limit, k) => {
    const value = hasJets(limit)
      ? orNothing(() => substitute(k === 0 ? negate(body) : body, [[variable, limit]]))
      : undefined;
    if (!value) return [];
    const { integrand, places } = placed(value);
    const matrix = multiply(integrand.residual, matrixOf(limit));
    return { integrand: { residual: ZERO, matrix }, places, singular: [], isLinear: false, isConstant: false };
  });
}

/** If the fields are read at one place that is linear in the variable, as u(x - s) is, that place becomes the variable. */
function alongMesh(integral: Integral): Integral {
  const { body, variable, from, to } = integral;
  const [place, ...others] = new Set(pointsIn(body).map(({ args }) => args[1]));
  if (!place || place === variable || others.length > 0 || hasJets(place)) return integral;
  const root = linearRoot(subtract(place, S), variable);
  if (!root || dependsOn(partial(place, variable), X, T)) return integral;
  const moved = rewrite(body, (node) =>
    isCall(node, 'at') ? call('at', node.args[0], S, T) : node === variable ? root : undefined,
  );
  const [lower, upper] = [from, to].map((limit) => substitute(place, [[variable, limit]]));
  return { body: divide(moved, partial(place, variable)), variable: S, from: lower, to: upper };
}

/** Each difference that vanishes at s = x is written in the distance, which keeps its digits there. */
function inDistance(expr: Expr): Expr {
  return rewrite(expr, (node) => {
    if (node.kind !== 'sum' || hasJets(node) || !dependsOn(node, S) || !linearRoot(node, S)) return undefined;
    return isZero(substitute(node, [[S, X]])) ? multiply(partial(node, S), DISTANCE) : undefined;
  });
}

function integralTerms(written: Integral, isUniform: boolean, { problem, scope }: Choices): BorderTerm[] {
  const integral = alongMesh(written);
  const { variable, from, to } = integral;
  const setting = { scope, interval: intervalOf(problem) };
  const { pieces, cuts } = smoothPieces(integral, setting);
  const period = problem.conditions ? [] : [lengthOf(problem.axes[0])];
  const candidates = [X, from, to, ...cuts, ...period.flatMap((length) => [add(X, length), subtract(X, length)])];
  const isScalar = ({ field }: Jet): boolean => problem.fields.some((own) => own.name === field && own.isUniform);
  const terms = pieces.flatMap((piece): BorderTerm[] => {
    const limits = [piece.from, piece.to] as const;
    const singular = singularPlaces(piece, candidates, scope);
    const products = isUniform ? undefined : separatedKernel(piece, isScalar);
    if (!products || cancels(piece, products, setting)) {
      const { integrand, places } = placed(piece.body, variable);
      const [residual, matrix] = [integrand.residual, integrand.matrix].map((expr) =>
        singular.includes(X) ? inDistance(expr) : expr,
      );
      return [
        { integrand: { residual, matrix }, places, limits, singular, ...traitsOf(residual, [...limits, ...places]) },
      ];
    }
    return products.map(({ factor, outer, integrand, inner }) => {
      const own = placed(integrand, variable);
      const exponents = { outer, inner: substitute(inner, [[variable, X]]) };
      return {
        ...own,
        limits,
        singular: singular.filter((place) => !dependsOn(place, X)),
        separated: { factor: placed(factor).integrand, ...exponents },
        ...traitsOf(multiply(factor, own.integrand.residual), [...limits, ...own.places, outer, inner]),
      };
    });
  });
  return [...terms, ...limitTerms(integral)];
}

/** Nothing if the problem has no scalars, point values or integrals. */
export function borderOf(choices: Choices): BorderDefinition[] | undefined {
  const { fields } = choices.problem;
  if (!hasBorder(choices.problem)) return undefined;
  return fields.flatMap(({ definition, isUniform = false }, field) => {
    if (!definition) return [];
    const [integrals, others] = separated(termsOf(definition), (term) => isCall(term, 'integral'));
    const terms = integrals.flatMap((node) => integralTerms(integralIn(node as Call), isUniform, choices));
    return { field, terms: others.length > 0 ? [...terms, pointTerm(sum(others))] : terms };
  });
}

/** The highest derivative of the basis that the definitions take. */
export function borderOrder(border: readonly BorderDefinition[] = []): number {
  const parts = border.flatMap(({ terms }) =>
    terms.flatMap(({ integrand, separated: own }) => (own ? [integrand, own.factor] : integrand)),
  );
  return spaceOrder(...parts.flatMap(({ residual, matrix }) => [residual, matrix]));
}

/** Integration by parts takes a scalar for any other field, and leaves derivatives of it, which are zero. */
export function withoutScalarSlopes(weak: WeakForm, problem: Problem): WeakForm {
  const scalars = problem.fields.filter(({ isUniform }) => isUniform).map(({ name }) => name);
  const isSlope = (node: Jet): boolean => scalars.includes(node.field) && totalOrder(node) > 0;
  return scalars.length > 0
    ? mapWeakForm(weak, (part) => mapJets(part, (node) => (isSlope(node) ? ZERO : node)))
    : weak;
}

/** Whether each stage takes the flux at its own level, none takes it at an old one, and the last stage is the new level. */
function isStifflyAccurate({ data }: Rule): boolean {
  const isZeroWeight = (weight: Expr | number): boolean => weight === ZERO || weight === 0;
  if (data.kind === 'multistep') return !isZeroWeight(data.beta[0]) && data.beta.slice(1).every(isZeroWeight);
  if (data.kind !== 'runge-kutta') return data.kind === 'caputo';
  return (
    data.a.every((row, i) => !isZeroWeight(row[i])) &&
    data.b.every((weight, j) => weight === data.a[data.b.length - 1][j])
  );
}

export function refuseBadBorder({ problem, basis, weight, mesh, fit, time }: Choices): void {
  if (!hasBorder(problem)) return;
  const refuse = (path: Path, what: string, remedy: string): never =>
    refuseCombination(path, `Scalars, point values and integrals over space ${what}.`, remedy);
  if (isDense(basis))
    refuse(
      ['basis'],
      'border a banded matrix, which a global basis does not have',
      'Use splines, finite differences or rbf-fd.',
    );
  if (mesh.kind === 'moving') refuse(['mesh', 'moving'], 'are taken on a fixed mesh only', 'Use a graded mesh.');
  if (weight.kind === 'least-squares')
    refuse(
      ['weight'],
      'need an equation for each field, and least squares mixes the equations',
      'Use galerkin or collocation.',
    );
  if (fit.kind === 'interpolate' && fit.refit)
    refuse(['fit'], 'would miss their equations after a refit', 'Remove refit.');
  if (keepsCellIntegrals(weight) && hasIntegralCondition(problem) && problem.fields.some(({ rate }) => rate > 0))
    refuseCombination(
      ['weight'],
      'The rows of this weight already say how the integral of u changes, so a condition on an integral would repeat them.',
      'Use galerkin, or collocation at the knots.',
    );
  if (time.conserved.length > 0)
    refuse(
      ['time', 'conserve'],
      'would miss their equations after the projection onto an invariant',
      'Remove conserve.',
    );
  const rules = rulesIn(time);
  if (rules.some(({ differentiates }) => differentiates))
    refuse(
      ['time'],
      'have no rate that a two-derivative rule could take from the equation',
      'Use gauss-legendre or radau.',
    );
  const [multipliers, unfit] = [multipliersOf(problem), rules.find((rule) => !isStifflyAccurate(rule))];
  if (multipliers.length > 0 && unfit)
    refuseCombination(
      ['time'],
      `No equation gives ${multipliers.join(' or ')} at an instant: it is a Lagrange multiplier, which only an implicit step determines. The rule (${unfit.description}) needs its value outside such a step.`,
      'Use radau, bdf or backward-euler.',
    );
  const highest = Math.min(basis.degree, basis.continuity + 1);
  for (const { definition = ZERO } of problem.fields) {
    const node = jetsOf(definition).find(({ field }) => !problem.fields.some(({ name }) => name === field));
    if (node)
      refuse(
        ['equation'],
        `need real places and limits, and ${node.field} is complex`,
        'Write the problem in real fields.',
      );
    if (spaceOrder(definition) > highest)
      refuseCombination(
        ['basis'],
        `${toText(definition)} holds a derivative of order ${spaceOrder(definition)}, which the basis does not have.`,
        'Raise the degree.',
      );
  }
}
