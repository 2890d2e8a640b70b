/**
 * Counts the boundary conditions. With the coefficients frozen at an end and lambda large, each mode exp(lambda t + k x)
 * that decays into the domain needs one condition there. A mode that decays towards neither end may take it at either.
 */

import { equationOrder, type SymbolTerm } from '../contract/checks.js';
import { FACE_NAMES, lengthOf, SIDES, type Side } from '../contract/domain.js';
import { badInput } from '../contract/errors.js';
import type { Model } from '../contract/model.js';
import type { Warning } from '../contract/result.js';
import { determinant, type RealPolynomial, type Root, rootsOf } from '../nonlinear/characteristic.js';
import { largestCoefficients } from '../nonlinear/field-sizes.js';
import { NEUTRAL_SHARE } from '../nonlinear/frozen-equations.js';
import { derivativesOn, outputsAt } from '../nonlinear/point.js';
import { endProbe, type Spaces } from '../space/space.js';

/** The large lambda, in units of the rate of the longest waves. */
const LARGE_RATE = 1e8;
/** A derivative below this share of its field counts as zero. */
const TAIL_SHARE = 1e-6;
const OTHER: Record<Side, Side> = { left: 'right', right: 'left' };

/** The numbers of conditions that must stand at each end, and of those that may stand at either. */
interface Need {
  readonly left: number;
  readonly right: number;
  readonly either: number;
}

/** value * lambda^timeOrder * k^order, in the row of an equation and the column of a field. */
interface FrozenTerm extends SymbolTerm {
  readonly value: number;
}

const isNeutral = ([re, im]: Root): boolean => Math.abs(re) <= NEUTRAL_SHARE * Math.abs(im);

function plural(count: number): string {
  return `${count} boundary condition${count === 1 ? '' : 's'}`;
}

/**
 * These fields, and all whose equations they reach. In a steady problem any term carries the influence. In one that evolves,
 * only the terms that matter for short waves do: those of the order of the equation, and those in a constraint.
 */
function influencedBy(group: readonly number[], { checks, fields, time }: Model): number[] {
  const { terms } = checks.symbol;
  const orderOf = (field: number): number =>
    equationOrder({ ...checks.symbol, terms: terms.filter((term) => term.equation === field && term.field === field) });
  const isConstraint = (row: number): boolean =>
    !terms.some(({ equation, timeOrder }) => equation === row && timeOrder > 0);
  const reached = new Set(group);
  for (const field of reached) {
    for (const { equation: row, timeOrder, field: own, orders } of terms) {
      const matters =
        !time ||
        timeOrder > 0 ||
        isConstraint(row) ||
        isConstraint(field) ||
        orders[0] >= Math.min(orderOf(row), orderOf(field));
      if (own !== field || !matters) continue;
      for (const [other, { declared }] of fields.entries()) if (declared === fields[row].declared) reached.add(other);
    }
  }
  return [...reached].sort((a, b) => a - b);
}

/** The linearised equations at one end, with x measured in the length of the domain. */
function symbolAt(side: Side, model: Model, { mesh, trial }: Spaces, u: Float64Array, t: number): FrozenTerm[] {
  const { fields, checks, axes } = model;
  const fitted = derivativesOn(endProbe(trial, mesh, side), u, fields.length);
  const length = lengthOf(axes[0]);
  const sizes = largestCoefficients(u, fields.length);
  // The tail of a wave must not decide which way it flows.
  const values = outputsAt(checks.symbol, axes[0].range[side], t, (field, order) =>
    Math.abs(fitted(field, order)) * length ** order > TAIL_SHARE * sizes[field] ? fitted(field, order) : 0,
  );
  return checks.symbol.terms
    .map((term, k) => ({ ...term, value: values[k] / length ** term.orders[0] }))
    .filter(({ value }) => Number.isFinite(value));
}

/** The determinant as a polynomial, up to a factor. `monomial` gives the power and the multiplier of each term. */
function determinantOf(
  terms: readonly FrozenTerm[],
  among: readonly number[],
  monomial: (term: FrozenTerm) => [power: number, multiplier: number],
): RealPolynomial {
  const length = 1 + Math.max(0, ...terms.map((term) => monomial(term)[0]));
  const matrix = among.map(() => among.map(() => Array<number>(length).fill(0)));
  for (const term of terms.filter(({ equation, field }) => among.includes(equation) && among.includes(field))) {
    const [power, multiplier] = monomial(term);
    matrix[among.indexOf(term.equation)][among.indexOf(term.field)][power] += term.value * multiplier;
  }
  // Rows and columns are brought to size 1, so that their product stays in range whatever the units.
  for (const line of [...matrix, ...among.map((_, column) => matrix.map((row) => row[column]))]) {
    const largest = Math.max(...line.flat().map(Math.abs)) || 1;
    for (const entry of line) for (const power of entry.keys()) entry[power] /= largest;
  }
  return determinant(matrix);
}

/** A bound on the rates of the modes that are about as long as the domain. The wavenumber is one at which nothing cancels. */
function naturalRate(terms: readonly FrozenTerm[], all: readonly number[]): number {
  const polynomial = determinantOf(terms, all, ({ orders, timeOrder }) => [timeOrder, Math.E ** orders[0]]);
  const top = polynomial.length - 1;
  return Math.max(
    0,
    ...polynomial.slice(0, top).map((value, k) => Math.abs(value / polynomial[top]) ** (1 / (top - k))),
  );
}

export function checkConditionCount(model: Model, spaces: Spaces, u: Float64Array, t: number): Warning[] {
  const { fields, checks, time } = model;
  const all = [...fields.keys()];
  const symbols = { left: symbolAt('left', model, spaces, u, t), right: symbolAt('right', model, spaces, u, t) };
  const unit = Math.max(naturalRate(symbols.left, all), naturalRate(symbols.right, all)) || 1;

  /** The wavenumbers, times the length of the domain, for a rate that is so many times the natural one. */
  function modes(side: Side, among: readonly number[], rate: number): Root[] {
    return rootsOf(determinantOf(symbols[side], among, (term) => [term.orders[0], (rate * unit) ** term.timeOrder]));
  }

  function need(among: readonly number[]): Need {
    const [left, right] = SIDES.map((side) => modes(side, among, LARGE_RATE));
    const isFree = (root: Root): boolean => !time || isNeutral(root) || Math.hypot(...root) < 1e-2;
    return {
      left: left.filter((root) => !isFree(root) && root[0] < 0).length,
      right: right.filter((root) => !isFree(root) && root[0] > 0).length,
      either: Math.min(left.filter(isFree).length, right.filter(isFree).length),
    };
  }

  function enforce(among: readonly number[], needed: Need): number {
    const names = [...new Set(among.map((field) => fields[field].declared))].join(', ');
    const count = (side: Side): number =>
      checks.conditions.filter(
        ({ face, residual }) => face.side === side && residual.inputs.some(({ field }) => among.includes(field)),
      ).length;
    const endNames = FACE_NAMES[model.axes[0].name];
    const unchecked = 'closure: { check: false } turns this test off.';
    for (const side of SIDES) {
      if (count(side) >= needed[side]) continue;
      const isMisplaced = count(OTHER[side]) > needed[OTHER[side]];
      const remedy = isMisplaced
        ? `The sign of the leading derivative makes this placement ill-posed: move one from the ${endNames[OTHER[side]]} end.`
        : `Add one under boundary.${endNames[side]}.`;
      throw badInput(
        'boundary',
        `The equation for ${names} needs ${plural(needed[side])} at the ${endNames[side]} end, and has ${count(side)}.`,
        `${remedy} ${unchecked}`,
      );
    }
    const [total, given] = [needed.left + needed.right + needed.either, count('left') + count('right')];
    if (given >= total) return given - total;
    const reason = `The equation for ${names} needs ${plural(total)} in all, and has ${count('left')} at the ${endNames.left} end and ${count('right')} at the ${endNames.right}.`;
    throw badInput('boundary', reason, `Add ${total - given} more. ${unchecked}`);
  }

  const warnings: Warning[] = [];
  const neutral = (rate: number): Root[] => modes('left', all, rate).filter(isNeutral);
  const fastest = (rate: number): number => Math.max(0, ...neutral(rate).map((root) => Math.hypot(...root)));
  if (time && fastest(LARGE_RATE) > 1.2 * fastest(LARGE_RATE / 100) && fastest(LARGE_RATE / 100) > 1e-2) {
    warnings.push({
      code: 'ill-posed',
      message: `The equation is ill-posed${time.isBackward ? ' backwards in time' : ''}: short waves grow without bound, so a finer mesh makes the result worse. Check the sign of the leading derivative.`,
    });
  }
  if (model.axes[0].isPeriodic || !checks.countsConditions) return warnings;

  const whole = need(all);
  const groups = fields.map(({ declared }) => all.filter((field) => fields[field].declared === declared));
  const total = (counted: Need): number => counted.left + counted.right + counted.either;
  // Modes that live in some fields alone can only be fixed by conditions on those fields.
  const alone = groups.map((group) => influencedBy(group, model)).filter((reached) => reached.length < all.length);
  const others = (among: readonly number[]): number[] => all.filter((field) => !among.includes(field));
  for (const among of alone) {
    const needed = need(among);
    if (total(needed) + total(need(others(among))) === total(whole)) enforce(among, needed);
  }
  if (enforce(all, whole) > 0 && !time && total(whole) > 0 && !fields.some(({ exact }) => exact)) {
    warnings.push({
      code: 'boundary',
      message: `A steady problem of this order takes ${plural(total(whole))}. With more, it has a solution only if the extra ones hold by themselves.`,
    });
  }
  return warnings;
}
