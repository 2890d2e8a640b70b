/**
 * Takes the delays and the integrals over past time out of a problem. Each becomes a reading of a signal, which a run
 * records at every level. An integral also keeps a multiple of its present integrand, so that a step takes that implicitly.
 */

import { differentiate, expandRates, varies } from '../algebra/calculus.js';
import { isSingular } from '../algebra/distributions.js';
import {
  add,
  type Call,
  COORDINATES,
  call,
  type Expr,
  I,
  integerOf,
  type Jet,
  jet,
  multiply,
  number,
  ONE,
  orNothing,
  subtract,
  sum,
  T,
  X,
  ZERO,
} from '../algebra/expression.js';
import { range } from '../algebra/lists.js';
import { hasNonlocal, localJets, valueAt } from '../algebra/nonlocal.js';
import { holdsPast, pastValue } from '../algebra/past.js';
import { toText } from '../algebra/print.js';
import { isCall } from '../algebra/switches.js';
import {
  changeRole,
  dependsOn,
  hasJets,
  jetsOf,
  leavesOf,
  mapJets,
  rewrite,
  subexpressions,
  substitute,
  unfrozen,
} from '../algebra/traverse.js';
import { type Path, type Refuse, refusing } from '../declare/errors.js';
import { hasCaputo, OLD_TIME } from '../declare/functions.js';
import type { Scope } from '../declare/scope.js';
import type { Solution } from './data.js';
import { type Memory, memoryTermsOf } from './memory-terms.js';
import { rateName, type Unknowns } from './unknowns.js';

/** A longer sum of delays or integrals is not written out. */
const LONGEST_SUM = 32;

/** A real function of the unknowns that a run records. It is read either after delays, or under an integral. */
export interface Signal {
  readonly of: Expr;
  /** Whether it is the same at all points, so that its readings have no position. */
  readonly isUniform: boolean;
  readonly delays?: readonly Expr[];
  readonly memory?: Memory;
  /** Its values before the start, in x and t, if an integral over a window reads them. */
  readonly before?: Expr;
}

export interface Past {
  readonly signals: readonly Signal[];
}

export function hasMemory({ past }: { readonly past?: Past }): boolean {
  return past?.signals.some(({ memory }) => memory) ?? false;
}

interface PastSetting {
  readonly scope: Scope;
  /** The equations as they were written. */
  readonly equations: readonly Expr[];
  readonly initial: Solution;
  readonly exact: Solution;
  start(): Expr;
}

interface WrittenSignal {
  of: Expr;
  readonly isUniform: boolean;
  readonly path: Path;
  readonly delays?: Expr[];
  readonly memory?: Memory;
  readonly before?: Expr;
}

const isEarlier = (node: Expr): node is Call & { name: 'at' } =>
  isCall(node, 'at') && node.args[2] !== T && node.args[2] !== OLD_TIME;

/** Whether a formula holds a delay or an integral over past time. */
function readsPast(expr: Expr): boolean {
  return hasNonlocal(expr) && subexpressions(expr).some((node) => isEarlier(node) || isCall(node, 'memory'));
}

const holdsMemory = (expr: Expr): boolean => subexpressions(expr).some((node) => isCall(node, 'memory'));

/** With t for the variable s of an integral over past time. */
function atPresent(expr: Expr, s: Expr): Expr {
  return rewrite(substitute(expr, [[s, T]]), (node, recurse) =>
    isCall(node, 'at') && node.args[1] === X && node.args[2] === T ? recurse(node.args[0]) : undefined,
  );
}

export class PastTerms {
  private readonly setting: PastSetting;
  /** Each stands for two real signals if the fields are complex. */
  private readonly signals: WrittenSignal[] = [];

  constructor(setting: PastSetting) {
    this.setting = setting;
  }

  /** The expression with readings of signals in place of its terms in the past. */
  lowered(expr: Expr, path: Path): Expr {
    const refuse: Refuse = refusing('past', path);
    return rewrite(expr, (node, recurse) => {
      if (!readsPast(node)) return node;
      if (isCall(node, 'caputo') || (isCall(node, 'memory') && hasCaputo(node)))
        refuse(
          'caputo(...) and a term in the past stand inside one another.',
          'Give the inner one a field of its own.',
        );
      if (isCall(node, 'sum')) return recurse(this.writtenOut(node) ?? this.refuseSum(refuse));
      if (isCall(node, 'rate') && holdsMemory(node))
        return recurse(
          orNothing(() => expandRates(node)) ??
            refuse(
              'An integral with a singular kernel has no time derivative here.',
              'Write the term with caputo(...).',
            ),
        );
      if (isCall(node, 'memory')) return this.integral(node, path);
      return isEarlier(node) ? this.delayed(node, path) : undefined;
    });
  }

  private refuseSum(refuse: Refuse): never {
    return refuse(`A sum of terms in the past has at most ${LONGEST_SUM} terms.`, 'Keep the largest ones.');
  }

  private writtenOut({ args: [term, index, ...bounds] }: Call): Expr | undefined {
    const [from, to] = bounds.map((bound) => integerOf(this.setting.scope.fix(bound)) ?? Number.NaN);
    if (!(to - from < LONGEST_SUM)) return undefined;
    return sum(range(to - from + 1).map((k) => substitute(term, [[index, number(from + k)]])));
  }

  /** The highest time derivative of a field at the present time. */
  private timeOrderOf(field: string): number {
    const local = this.setting.equations.flatMap((equation) =>
      localJets(expandRates(rewrite(equation, (node) => (isCall(node, 'memory') ? ONE : undefined)))),
    );
    return Math.max(0, ...local.filter((node) => node.field === field).map(({ dt }) => dt));
  }

  /** The number of a signal, or of its real part. It is added if it is new. */
  private indexOf(signal: Omit<WrittenSignal, 'isUniform'>): number {
    const isSame = ({ of, memory }: WrittenSignal): boolean =>
      of === signal.of &&
      memory?.kernel === signal.memory?.kernel &&
      memory?.source === signal.memory?.source &&
      memory?.window === signal.memory?.window;
    if (!this.signals.some(isSame)) this.signals.push({ ...signal, isUniform: this.isUniform(signal.of) });
    const index = this.signals.findIndex(isSame);
    const { delays } = this.signals[index];
    for (const delay of signal.delays ?? []) if (!delays?.includes(delay)) delays?.push(delay);
    return this.setting.scope.isComplex ? 2 * index : index;
  }

  /** `read` gives the reading of a real signal. */
  private reading(index: number, read: (part: number) => Expr): Expr {
    return this.setting.scope.isComplex ? add(read(index), multiply(I, read(index + 1))) : read(index);
  }

  private isUniform(signal: Expr): boolean {
    return (
      !dependsOn(signal, ...COORDINATES) &&
      localJets(signal).every(({ field }) => this.setting.scope.scalars.includes(field))
    );
  }

  private positionOf(signal: Expr, place: Expr): Expr[] {
    return this.isUniform(signal) ? [] : [place, ...[...this.setting.scope.coordinates.values()].slice(1)];
  }

  /** A field before the start: its initial data, or else its exact solution. */
  private prehistoryOf({ field, orders, dt }: Jet, refuse: Refuse): Expr {
    const { initial, exact } = this.setting;
    const rate = range(dt + 1).findLast((own) => initial.has(rateName(field, own)));
    const formula = rate === undefined ? exact.get(field) : initial.get(rateName(field, rate));
    if (!formula || isSingular(formula))
      refuse(
        `A delay reads ${field} before the start, where it has no values.`,
        `Give ${field} under initial, as a formula in x and t without delta(...).`,
      );
    return differentiate(formula, orders, dt - (rate ?? 0));
  }

  private delayed(node: Call, path: Path): Expr {
    const refuse: Refuse = refusing('past', path);
    const { scope, start } = this.setting;
    const [written, place, time] = node.args;
    if (!hasJets(written)) return this.lowered(valueAt(written, place, time), path);
    const delay = subtract(dependsOn(time, OLD_TIME) ? OLD_TIME : T, time);
    const length = varies(delay) ? Number.NaN : scope.numeric(delay);
    if (Number.isNaN(length))
      refuse(
        `${toText(node)} reads a field at a time that is not t minus a constant.`,
        'Only a constant delay is taken, as in u(x, t - 1).',
      );
    if (length < 0) refuse(`${toText(node)} reads the future of a field.`, 'A delay is positive, as in u(x, t - 1).');
    // A parameter that makes a delay vanish shapes the solver.
    if (length === 0) return atPresent(call('at', written, place, subtract(add(time, delay), scope.fix(delay))), T);
    if (hasJets(place) || readsPast(written))
      refuse(
        `${toText(node)} is a delay of more than a field at a known place.`,
        'Give the inner term a field or a scalar of its own.',
      );

    const operand = substitute(changeRole(unfrozen(written), 'old', 'value'), [[OLD_TIME, T]]);
    // A time derivative that is no unknown is taken of the polynomial through the levels.
    const highest = operand.kind === 'jet' ? this.timeOrderOf(operand.field) : 0;
    const excess = operand.kind === 'jet' ? Math.max(0, operand.dt - Math.max(0, highest - 1)) : 0;
    if (excess > 1)
      refuse(
        `${toText(node)} is a higher time derivative than the equation has at the present time.`,
        'Such a problem loses smoothness with every delay, and is not solved.',
      );
    const of = operand.kind === 'jet' ? jet(operand.field, operand.orders, operand.dt - excess) : operand;
    const recorded = this.reading(this.indexOf({ of, path, delays: [delay] }), (part) =>
      differentiate(pastValue('delayed', part, T, this.positionOf(of, X)), 0, excess),
    );
    const before = mapJets(operand, (own) => this.prehistoryOf(own, refuse));
    return valueAt(call('if', call('less', T, start()), before, recorded), place, time);
  }

  /** The length of the window before t that an integral runs over; nothing if it runs from the start. */
  private windowOf(from: Expr, to: Expr, refuse: Refuse): Expr | undefined {
    const { scope, start } = this.setting;
    if (to === OLD_TIME)
      refuse('An integral over past time cannot stay at the old level.', 'Remove explicit(...) around it.');
    const lengthOf = (difference: Expr): number =>
      to !== T || varies(difference) ? Number.NaN : scope.numeric(difference);
    if (lengthOf(subtract(from, start())) === 0) return undefined;
    if (lengthOf(subtract(T, from)) > 0) return subtract(T, from);
    return refuse(
      `An integral over past time runs from the start of the run to t, or from t - tau to t. This one runs from ${toText(from)} to ${toText(to)}.`,
      'Move the limits, and write any known part of the integral as a source.',
    );
  }

  /** The integrand and its limits, with s as the time of its fields, also if that was written as t - s. */
  private integralIn({ args: [written, s, from, to] }: Call, refuse: Refuse): [integrand: Expr, from: Expr, to: Expr] {
    if (isSingular(written))
      refuse(
        'An integral over past time holds a point source, or the derivative of a jump.',
        'Take it outside, as in (k*integral(u_x(x, s), s, 0, t))_x.',
      );
    const whole = rewrite(expandRates(written), (node, recurse) => {
      const terms = isCall(node, 'sum') && dependsOn(node, s) && this.writtenOut(node);
      if (terms) return recurse(terms);
      return isCall(node, 'at') && !hasJets(node)
        ? recurse(valueAt(node.args[0], node.args[1], node.args[2]))
        : undefined;
    });
    const times = subexpressions(written).flatMap((node) =>
      isCall(node, 'at') && dependsOn(node, s) ? [node.args[2]] : [],
    );
    const isMirrored = times.length > 0 && times.every((time) => !dependsOn(add(time, s), s));
    if (!isMirrored) return [whole, from, to];
    const mirror = add(T, to === T ? from : ZERO);
    return [substitute(whole, [[s, subtract(mirror, s)]]), subtract(mirror, to), subtract(mirror, from)];
  }

  private integral(node: Call, path: Path): Expr {
    const refuse: Refuse = refusing('past', path);
    const { scope } = this.setting;
    const s = node.args[1];
    const coordinates = [...scope.coordinates.values()];
    // Inside an integral over space, the variable of that integral takes the place of x.
    const bound = [...leavesOf(node)].filter((leaf) => leaf.kind === 'symbol' && /^#.*\.\d+$/.test(leaf.name));
    const [integrand, from, to] = this.integralIn(node, refuse);
    const window = this.windowOf(from, to, refuse);
    const terms = memoryTermsOf(integrand, s, [...coordinates, ...bound], refuse);
    const parts = terms.map(({ outer, signal, ...memory }) => {
      const [place = X, other] = [...bound, X].filter((variable) => dependsOn(signal, variable));
      if (other)
        refuse(
          'An integral over past time depends on two variables of space.',
          'Put the integral over space inside it.',
        );
      const present = this.lowered(atPresent(signal, s), path);
      const tooHigh = localJets(present).find(({ field, dt }) => dt > this.timeOrderOf(field));
      if (tooHigh)
        refuse(
          `${toText(tooHigh)} stands under an integral over past time, and nowhere else.`,
          'Write a fractional derivative with caputo(...), or integrate by parts in s.',
        );
      const of = unfrozen(atPresent(substitute(present, [[place, X]]), s));
      if (window && (holdsPast(of) || hasNonlocal(of)))
        refuse(
          'An integral over a window holds a point value, another integral or a delay.',
          'Give that term a field or a scalar of its own.',
        );
      const before = window && mapJets(of, (own) => this.prehistoryOf(own, refuse));
      const index = this.indexOf({ of, path, memory: { ...memory, window }, before });
      const recorded = this.reading(index, (part) => pastValue('remembered', part, T, this.positionOf(of, place)));
      return multiply(outer, add(recorded, multiply(call('presentWeight', number(index), T), present)));
    });
    return sum(parts);
  }

  /** Applies a later rewrite of the equations to the signals too. */
  rewriteSignals(change: (expr: Expr, path: Path) => Expr): void {
    for (const signal of this.signals) signal.of = change(signal.of, signal.path);
  }

  /** Nothing if no term reads the past. */
  inUnknowns(unknowns: Unknowns): Past | undefined {
    const signals = this.signals.flatMap(({ of, path, before, ...reading }) =>
      unknowns.real(of).map((part, k): Signal => {
        const rate = jetsOf(part).find(({ dt }) => dt > 0);
        if (!rate) return { of: part, before: before && unknowns.parts(before)[k], ...reading };
        return refusing('past', path)(
          `The past of ${toText(rate)} is read, and that is no unknown of the problem.`,
          'Give it a field of its own.',
        );
      }),
    );
    return signals.length > 0 ? { signals } : undefined;
  }
}
