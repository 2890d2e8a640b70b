/**
 * An invariant in two or three dimensions. Let R be the rate of its density. Integration by parts writes the change of R under a
 * small change v of the fields as E v + div B. The integral of R vanishes for all fields if E = 0, if no B passes the faces, and if
 * R vanishes where the fields do.
 */

import { differentiateAlong, partial } from '../../../algebra/calculus.js';
import { collect } from '../../../algebra/collect.js';
import {
  add,
  COORDINATES,
  type Expr,
  type Jet,
  jet,
  multiply,
  negate,
  orNothing,
  subtract,
  ZERO,
} from '../../../algebra/expression.js';
import { switchesOf } from '../../../algebra/switches.js';
import { dependsOn, jetsOf, mapJets, substitute, unfrozen } from '../../../algebra/traverse.js';
import { givesRates, timeDerivativeAlong } from '../../../choices/time/second-derivative.js';
import { type Face, facesOf, placeOf } from '../../../problem/axes.js';
import { partsOf } from '../../../problem/parts.js';
import type { ClaimReader } from '../claims/claim.js';
import { combined, examine, isZeroOn } from '../verdicts/identity.js';
import { type Judgement, judgeResiduals, right, undecided } from '../verdicts/verdict.js';
import { mapSystem, withoutConstraints } from './system.js';

const [BY_FORM, BY_FLUX] = ['the form of the equation', 'the flux through the faces'];

/** E for each field, and B along each axis. The jets of v have the role `increment`. */
function byParts(rate: Expr, fields: readonly string[]): { inside: Expr[]; fluxes: Expr[] } {
  const [inside, fluxes] = [fields.map(() => ZERO), COORDINATES.map(() => ZERO)];
  for (const node of jetsOf(rate)) {
    const orders = [...node.orders];
    let multiplier = partial(rate, node);
    for (const [axis, variable] of COORDINATES.entries())
      while (orders[axis]-- > 0) {
        const lower = orders.map((order) => Math.max(0, order));
        fluxes[axis] = add(fluxes[axis], multiply(multiplier, jet(node.field, lower, 0, 'increment')));
        multiplier = negate(differentiateAlong(multiplier, variable));
      }
    const field = fields.indexOf(node.field);
    inside[field] = add(inside[field], multiplier);
  }
  return { inside, fluxes };
}

/** On a face, with the conditions put in that set one derivative to 0. Its derivatives along the face vanish with it. */
function onFace(flux: Expr, face: Face, reader: ClaimReader, reduced: (expr: Expr) => Expr): Expr {
  const { problem } = reader.discretisation;
  const residuals = (problem.conditions ?? []).flatMap((condition) =>
    condition.face === face ? [reader.atDeclared(reduced(unfrozen(condition.residual)))] : [],
  );
  const vanishing = residuals.flatMap((residual) => {
    const [{ coefficient, part }, ...others] = collect(residual);
    return others.length === 0 && part.kind === 'jet' && part.dt === 0 && coefficient.kind === 'number' ? [part] : [];
  });
  const follows = (node: Jet, zero: Jet): boolean =>
    node.field === zero.field &&
    node.orders.every((order, axis) => (axis === face.axis ? order === zero.orders[axis] : order >= zero.orders[axis]));
  const [variable, place] = placeOf(problem, face);
  const left = mapJets(flux, (node) => (vanishing.some((zero) => follows(node, zero)) ? ZERO : undefined));
  return substitute(left, [[variable, reader.atDeclared(place)]]);
}

/** The integrand is real. */
export function judgeDivergence(reader: ClaimReader, integrand: Expr): Judgement {
  const { problem } = reader.discretisation;
  const [system, reduced] = withoutConstraints(mapSystem(problem, unfrozen));
  const density = reduced(integrand);
  if (!givesRates(system))
    return undecided('With several axes, the test needs equations that give each u_t outright.', BY_FORM);
  if (switchesOf(density, ...system.equations.flatMap(partsOf)).length > 0)
    return undecided('With several axes, what happens where a formula switches is not derived.', BY_FORM);

  const names = system.fields.map(({ name }) => name);
  const rate = timeDerivativeAlong(system)(density);
  const general = byParts(rate, names);
  const residuals = general.inside.map((residual) => reader.atDeclared(residual));
  const findings = residuals.map((residual) => examine(residual, reader.ranges));
  const overall = combined(findings);
  const hint = 'The equation does not conserve this integral: its rate is not a divergence.';
  if (overall.kind !== 'zero') return judgeResiduals(residuals, findings, () => hint);

  const fluxes = general.fluxes.map((flux) => reader.atDeclared(flux));
  const isZero = (expr: () => Expr): boolean => {
    const value = orNothing(expr);
    return value !== undefined && isZeroOn(value, reader.ranges);
  };
  const wraps = problem.axes.every(({ variable, interval, isPeriodic }, axis) => {
    const atEnd = (end: Expr): Expr => substitute(fluxes[axis], [[variable, reader.atDeclared(end)]]);
    return (
      !isPeriodic ||
      !dependsOn(fluxes[axis], variable) ||
      isZero(() => subtract(atEnd(interval[0]), atEnd(interval[1])))
    );
  });
  const open = facesOf(problem).filter((face) => !isZero(() => onFace(fluxes[face.axis], face, reader, reduced)));
  const doubt = [
    !wraps && 'its flux is not known to be periodic',
    open.length > 0 && `the conditions are not known to stop its flux at ${open.map(({ name }) => name).join(', ')}`,
    !isZero(() => reader.atDeclared(mapJets(rate, () => ZERO))) && 'a source may change it',
  ].find(Boolean);
  if (doubt) return undecided(`Its rate is a divergence, but ${doubt}.`, BY_FLUX);
  const isSpecial = reader.needsDeclaredValues(general.inside);
  return right(
    problem.conditions ? `${overall.method}, and ${BY_FLUX}` : overall.method,
    isSpecial && 'It is conserved at the declared values of the parameters, but not for all.',
  );
}
