/** Gives each point value and each integral over space a field of its own, which then stands for it in the equations. */

import { differentiateAlong } from '../algebra/calculus.js';
import { isSingular, workedOut } from '../algebra/distributions.js';
import {
  type Call,
  call,
  type Expr,
  factorsOf,
  integerOf,
  type Jet,
  jet,
  multiply,
  number,
  type Role,
  splitCoefficient,
  sum,
  T,
  totalOrder,
  X,
  ZERO,
} from '../algebra/expression.js';
import { range, separated } from '../algebra/lists.js';
import { hasNonlocal, isNonlocal, localJets, valueAt } from '../algebra/nonlocal.js';
import { isKnown } from '../algebra/past.js';
import { toText } from '../algebra/print.js';
import { isCall, mayJump, switchesOf } from '../algebra/switches.js';
import { dependsOn, hasJets, jetsOf, mapJets, rewrite, substitute, withRole } from '../algebra/traverse.js';
import { type Path, type Refuse, refusing } from '../declare/errors.js';
import { hasCaputo, OLD_TIME } from '../declare/functions.js';
import { type IntegralSetting, integralIn, knownIntegral, smoothPieces } from './integrands.js';
import { separatedKernel } from './kernels.js';

const LONGEST_SUM = 12;

/** What an auxiliary field stands for. `value` holds at most one integral, and reads fields through `at`. */
export interface Auxiliary {
  readonly value: Expr;
  /** Whether it is the same at every x. */
  readonly isUniform: boolean;
}

interface Lifting {
  readonly refuse: Refuse;
  /** The variables of the integrals around the term. */
  readonly bound: readonly Expr[];
  /** In a boundary condition: the value of x. */
  readonly end?: Expr;
}

export class Auxiliaries {
  /** By name, each after those that it reads. */
  readonly all = new Map<string, Auxiliary>();

  private readonly setting: IntegralSetting;
  private readonly scalars: readonly string[];
  private readonly time: () => Expr;

  /** `time` gives a time within the run. */
  constructor(setting: IntegralSetting, time: () => Expr) {
    [this.setting, this.scalars, this.time] = [setting, setting.scope.scalars, time];
  }

  isUniform = ({ field }: Pick<Jet, 'field'>): boolean =>
    this.scalars.includes(field) || this.all.get(field)?.isUniform === true;

  /** The expression in the fields and the auxiliary fields. A point value at `end` is the field itself. */
  lifted(expr: Expr, path: Path, end?: Expr): Expr {
    if (!hasNonlocal(expr) && this.scalars.length === 0) return expr;
    const refuse = refusing('nonlocal', path);
    if (this.setting.scope.coordinates.size > 1)
      refuse(
        'Scalars, point values and integrals over space are taken on an interval only.',
        'Use a domain with one axis.',
      );
    // A kink of a kernel looks like a jump until its integral has become a field.
    return this.withoutScalarSlopes(workedOut(this.lift(expr, { refuse, bound: [], end }), mayJump));
  }

  private withoutScalarSlopes(expr: Expr): Expr {
    return mapJets(expr, (node) => (this.isUniform(node) && totalOrder(node) > 0 ? ZERO : node));
  }

  private lift(expr: Expr, lifting: Lifting): Expr {
    const lifted = rewrite(expr, (node, recurse) => {
      if (!hasNonlocal(node)) return node;
      if (isCall(node, 'sum')) return recurse(this.writtenOut(node, lifting));
      if (!isNonlocal(node)) return undefined;
      if (node.name === 'along') return differentiateAlong(recurse(node.args[0]), node.args[1]);
      const roles = new Set(jetsOf(node).map(({ role }) => role));
      if (roles.has('old') && roles.size > 1)
        lifting.refuse('explicit(...) must enclose a whole integral or point value.', 'Move it outside.');
      const role: Role = roles.size === 1 ? [...roles][0] : 'value';
      const plain = substitute(
        mapJets(node, (own) => withRole(own, 'value')),
        [[OLD_TIME, T]],
      );
      const value = !isNonlocal(plain)
        ? plain
        : plain.name === 'at'
          ? this.liftPoint(plain, lifting)
          : this.liftIntegral(plain, lifting);
      const marked = mapJets(value, (own) => withRole(own, role));
      return dependsOn(node, OLD_TIME) ? substitute(marked, [[T, OLD_TIME]]) : marked;
    });
    return this.withoutScalarSlopes(lifted);
  }

  private writtenOut({ args: [term, index, ...bounds] }: Call, { refuse }: Lifting): Expr {
    const [from, to] = bounds.map((bound) => integerOf(this.setting.scope.fix(bound)) ?? Number.NaN);
    if (!(to - from < LONGEST_SUM))
      refuse(
        `A sum of integrals or point values has at most ${LONGEST_SUM} terms.`,
        'Put the sum inside one integral.',
      );
    return sum(range(to - from + 1).map((k) => substitute(term, [[index, number(from + k)]])));
  }

  /** A place or a limit may move with t and with the scalars. */
  private liftPlace(place: Expr, lifting: Lifting): Expr {
    const lifted = this.lift(place, lifting);
    const [field] = jetsOf(lifted).filter((node) => !this.isUniform(node));
    if (field)
      lifting.refuse(
        `The place ${toText(place)} holds the field ${field.field}.`,
        'A place or a limit may hold x, t and scalars.',
      );
    return lifted;
  }

  private liftPoint({ args }: Call, lifting: Lifting): Expr {
    const [operand, place] = [this.lift(args[0], { ...lifting, bound: [] }), this.liftPlace(args[1], lifting)];
    if (place === lifting.end && lifting.bound.length === 0) return operand;
    return rewrite(valueAt(operand, place, T), (node) => {
      if (!isCall(node, 'at')) return undefined;
      if (this.isUniform(node.args[0] as Jet)) return node.args[0];
      return dependsOn(place, ...lifting.bound) ? node : this.fieldFor(node);
    });
  }

  private liftIntegral(node: Call, lifting: Lifting): Expr {
    const { refuse } = lifting;
    const outer = lifting.bound.filter((variable) => dependsOn(node, variable));
    if (outer.length > 0) {
      if (outer.length > 1 || this.variesInSpace(node))
        refuse(
          'An integral inside another may depend on the variable of that one, or on x, but not on both.',
          'Exchange the order of the integrals.',
        );
      return this.liftPoint(call('at', substitute(node, [[outer[0], X]]), outer[0], T) as Call, lifting);
    }
    const { body, variable, from, to } = integralIn(node);
    if (isSingular(body) || hasCaputo(body))
      refuse(
        'An integral cannot hold delta(...), caputo(...) or the derivative of a jump.',
        'Use a point value, or move the derivative outside.',
      );
    const limits = [from, to].map((limit) => this.liftPlace(limit, { refuse, bound: [] }));
    const lifted = call('integral', this.lift(body, { refuse, bound: [variable] }), variable, ...limits);
    if (!isNonlocal(lifted)) return lifted;
    if (isKnown(lifted)) return knownIntegral(integralIn(lifted), this.setting, this.time());
    return this.fieldFor(this.withLinearIntegrand(lifted));
  }

  /**
   * K(x, s) f(u(s)) becomes K(x, s) y(s), where y = f(u) is one more field. If the kernel does not separate, its matrix is
   * then formed once, and not in every iteration.
   */
  private withLinearIntegrand(node: Call): Expr {
    const { body, variable, from, to } = integralIn(node);
    const [unknown, known] = separated(factorsOf(body), hasJets).map((factors) => multiply(...factors));
    const local = substitute(unknown, [[variable, X]]);
    const isPlain = !this.variesInSpace(unknown) && !hasNonlocal(local) && switchesOf(local).length === 0;
    const isDense = (): boolean =>
      smoothPieces(integralIn(node), this.setting).pieces.some((piece) => !separatedKernel(piece, this.isUniform));
    const isSmooth = jetsOf(local).every((own) => totalOrder(own) === 0);
    if (
      !isPlain ||
      !isSmooth ||
      local.kind === 'jet' ||
      !this.variesInSpace(local) ||
      dependsOn(known, T) ||
      !isDense()
    )
      return node;
    const integrand = multiply(number(splitCoefficient(body)[0]), known, call('at', this.fieldFor(local), variable, T));
    return call('integral', integrand, variable, from, to);
  }

  private variesInSpace(expr: Expr): boolean {
    return dependsOn(expr, X) || !localJets(expr).every(this.isUniform);
  }

  private fieldFor(value: Expr): Jet {
    const [known] = [...this.all].find(([, other]) => other.value === value) ?? [];
    if (known) return jet(known);
    let count = 1;
    while (this.all.has(`z${count}`) || this.setting.scope.isTaken(`z${count}`)) count++;
    this.all.set(`z${count}`, { value, isUniform: !this.variesInSpace(value) });
    return jet(`z${count}`);
  }

  /** The first field of space that an expression reads, at any point. */
  fieldIn(expr: Expr): string | undefined {
    const names = jetsOf(expr).map(({ field }) => field);
    const inner = names.flatMap((name) =>
      this.all.has(name) ? (this.fieldIn((this.all.get(name) as Auxiliary).value) ?? []) : [],
    );
    return names.find((name) => !this.all.has(name) && !this.scalars.includes(name)) ?? inner[0];
  }

  /** A field of its own for the value of a jet at a place. */
  pointValue(node: Jet, place: Expr): Jet {
    return this.fieldFor(call('at', node, place, T));
  }
}
