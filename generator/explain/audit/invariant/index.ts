/** A claimed invariant: its rate must be an x-derivative, with no leak where a formula switches, and no flow through the ends. */

import { differentiate, variation } from '../../../algebra/calculus.js';
import { type Expr, exactDouble, jet, negate, sum, T, ZERO } from '../../../algebra/expression.js';
import { mayJump } from '../../../algebra/switches.js';
import { dependsOn, hasJets, jetsOf, unfrozen } from '../../../algebra/traverse.js';
import { givesRates, timeDerivativeAlong } from '../../../choices/time/second-derivative.js';
import type { Formula } from '../../../declare/schema.js';
import { balanceFrom, NO_BALANCE, type PartName } from '../../../problem/parts.js';
import type { ClaimReader, Subject } from '../claims/claim.js';
import { StepFunctions } from '../claims/step-functions.js';
import { withRootsInBranches } from '../claims/vacuum.js';
import { combined, examine, isZeroOn } from '../verdicts/identity.js';
import {
  BY_BRANCHES,
  BY_JUMPS,
  coordinatesOf,
  type Judgement,
  judgeResiduals,
  plainText,
  refuted,
  right,
  undecided,
  wrongEntry,
} from '../verdicts/verdict.js';
import { judgeDivergence } from './divergence.js';
import { CAUSES, type EndFinding, examineEnds } from './ends.js';
import { type BreakFinding, examineBreaks } from './flux.js';
import { examineMixedEnds } from './mixed-ends.js';
import { rateSymbols } from './modes.js';
import { startOf } from './start.js';
import { mapSystem, type System, withoutConstraints } from './system.js';
import { judgeIntegralValue } from './value.js';

const BY_FORM = 'the form of the equation';
const AWAY = 'only while the solution stays away from the ends';

/** Expressions that all vanish if, and only if, the rate of the density is an x-derivative. */
function obstructions(system: System, density: Expr): Expr[] | undefined {
  if (!givesRates(system)) return rateSymbols(system, density);
  const rate = timeDerivativeAlong(system)(density);
  return system.fields.map(({ name }) => variation(rate, name));
}

/** Where the equation differentiates a jump, the rate must be an x-derivative with each jump taken as a field of its own. */
function isKeptAcrossJumps(density: Expr, reader: ClaimReader): boolean {
  const { fields, equations, singular } = reader.discretisation.problem;
  if (singular?.places.length) return false;
  const steps = new StepFunctions();
  const stepped = (expr: Expr): Expr => steps.named(reader.atDeclared(unfrozen(expr)), true);
  const terms = singular?.terms ?? [{ order: 0, equations }];
  const member = (k: number, key: PartName): Expr =>
    sum(terms.map((term) => differentiate(stepped(term.equations[k][key]), term.order)));
  const named = fields.map((_, k) => balanceFrom((name) => member(k, name)));
  const steppedDensity = stepped(density);
  // A step that moves has a rate, of which nothing is known.
  const added = [...steps.values].flatMap(([name, step]): [string, Expr][] => [
    [name, hasJets(step) || dependsOn(step, T) ? negate(jet(`${name}.rate`)) : ZERO],
    [`${name}.rate`, ZERO],
  ]);
  const [widened, reduced] = withoutConstraints({
    fields: [...fields, ...added.map(([name]) => ({ name, declared: name, rate: 0 }))],
    equations: [...named, ...added.map(([name, flux]) => ({ ...NO_BALANCE, density: jet(name), flux }))],
  });
  return (
    obstructions(widened, reduced(steppedDensity))?.every((residual) => isZeroOn(residual, reader.ranges)) ?? false
  );
}

function judgeBreaks(finding: BreakFinding): Judgement | undefined {
  if (!('crossing' in finding) && finding.kind !== 'unknown') return undefined;
  const { crossing } = finding;
  const where = crossing ? `where ${plainText(crossing.border.zeroOf)} changes sign` : 'where its formulas switch';
  if (finding.kind === 'unknown' || !crossing)
    return undecided(`It is conserved piece by piece, but what happens ${where} is not derived.`, BY_BRANCHES);
  const values = { printed: 'a flux that jumps', derived: 'a continuous flux' };
  const hint = `It is conserved piece by piece, but its flux jumps ${where}, so the integral changes if the solution passes there.`;
  return refuted(BY_JUMPS, hint, [{ index: [], ...values, at: coordinatesOf(crossing.point), values }]);
}

function judgeEnds(finding: EndFinding, isPeriodic: boolean): Judgement {
  const method = 'the flux through the ends';
  const leak = isPeriodic ? 'Its flux is not periodic' : 'The boundary conditions are not known to stop its flux';
  if (finding.kind === 'unknown')
    return undecided(`${leak}, and its rate at the start could not be found. It is conserved ${AWAY}.`, method);
  if (finding.kind !== 'changes') return right(method, finding.kind === 'open' ? `${leak}, so it holds ${AWAY}.` : '');
  const rate = Number(finding.rate.toPrecision(3));
  const entry = wrongEntry([], exactDouble(rate), ZERO, new Map(), 'a constant integral');
  const hint = `${CAUSES[finding.cause]}: at t = ${Number(finding.time.toPrecision(4))} the integral changes at the rate ${rate}.`;
  const values = { printed: '0', derived: `${rate}` };
  return refuted(method, hint, [{ ...entry, derived: `an integral with the rate ${rate}`, values }]);
}

function listed(methods: readonly (string | false | undefined)[]): string {
  const used = methods.filter(Boolean);
  return used.length > 1 ? `${used.slice(0, -1).join(', ')}, and ${used.at(-1)}` : used.join();
}

/** The integrand is real. */
function judgePart(reader: ClaimReader, integrand: Expr): Judgement {
  const { problem } = reader.discretisation;
  const whole = mapSystem(problem, unfrozen);
  const [general, reduced] = withoutConstraints(whole);
  const found = obstructions(general, reduced(integrand));
  if (!found) return undecided('The test needs u_t outright, or else polynomials with constant coefficients.', BY_FORM);
  const residuals = found.map((residual) => reader.atDeclared(residual));
  const findings = residuals.map((residual) => examine(residual, reader.ranges));
  const overall = combined(findings);
  const hint = 'The equation does not conserve this integral: its rate is not an x-derivative.';
  if (overall.kind !== 'zero') return judgeResiduals(residuals, findings, () => hint);

  const declared = (expr: Expr): Expr => reader.atDeclared(expr);
  const [system, density] = [mapSystem(general, declared), withRootsInBranches(declared(reduced(integrand)))];
  const hasJumps =
    problem.singular ||
    whole.equations.some(({ density: mass }) => [T, ...jetsOf(mass)].some((leaf) => mayJump(mass, leaf)));
  if (hasJumps && !isKeptAcrossJumps(integrand, reader))
    return undecided(
      'It is conserved piece by piece, but what happens at the jumps and point sources of the equation is not derived.',
      BY_FORM,
    );
  const start = startOf(reader, reduced);
  const along = givesRates(system) ? timeDerivativeAlong(system) : undefined;
  const breaks: BreakFinding =
    along && !hasJumps ? examineBreaks(density, along(density), along, reader.ranges) : { kind: 'none' };
  const atEnds = (): EndFinding =>
    along ? examineEnds(start, density, along, reader.ranges) : examineMixedEnds(system, density, start);
  const judged = judgeBreaks(breaks) ?? judgeEnds(atEnds(), !problem.conditions);
  if (judged.verdict !== 'right') return judged;
  const isSpecial = reader.needsDeclaredValues(found);
  return right(
    listed([overall.method, breaks.kind === 'kept' && 'the jump conditions', problem.conditions && judged.method]),
    isSpecial && 'It is conserved at the declared values of the parameters, but not for all.',
    judged.hint,
  );
}

export const invariant: Subject = (reader) => {
  const { problem, unknowns } = reader.discretisation;
  const parts = unknowns.real(
    reader.formulas(['x', 't', 'fields', 'i'])(reader.claim.invariant as Formula, 'invariant'),
  );
  if (problem.isSteady || jetsOf(...parts).some(({ dt }) => dt > 0)) {
    reader.refuse(
      'invariant',
      'An invariant is a function of the solution of an equation that evolves.',
      'Replace any time derivative of the highest order through the equation.',
    );
  }
  if (problem.orders) return undecided('Invariants are tested with whole orders in time.', BY_FORM);
  const isInterval = problem.axes.length === 1;
  const judgements = parts
    .filter((part, k) => k === 0 || part !== ZERO)
    .map((part) => (isInterval ? judgePart : judgeDivergence)(reader, reader.withFixed(part)));
  const worst = ['wrong', 'undecided', 'right'].flatMap((verdict) =>
    judgements.filter((judgement) => judgement.verdict === verdict),
  );
  const judged = worst.find(({ verdict, hint }) => verdict === worst[0].verdict && hint !== '') ?? worst[0];
  if (judged.verdict !== 'right' || reader.claim.printed === undefined) return judged;
  if (!isInterval) return undecided('The integral is conserved, but its value is found on an interval only.', BY_FORM);
  const value = judgeIntegralValue(reader, parts[0]);
  return value.verdict === 'right'
    ? { ...value, hint: judged.hint, method: `${judged.method}; its value by ${value.method}` }
    : value;
};
