/** Reads the boundary conditions and gives each to a field. */

import { differentiate, expandRates } from '../algebra/calculus.js';
import { collect, partition } from '../algebra/collect.js';
import { divide, type Expr, number, ONE, splitCoefficient, subtract, termsOf, ZERO } from '../algebra/expression.js';
import { isCall } from '../algebra/switches.js';
import { hasJets, jetsOf, subexpressions } from '../algebra/traverse.js';
import { type Path, Refusal, type Refuse, refusing } from '../declare/errors.js';
import { type Declaration, listed } from '../declare/schema.js';
import { IN_FIELDS, refuseCaputo, type Scope } from '../declare/scope.js';
import type { Face } from './axes.js';
import { exactLocals, type Solution } from './data.js';
import type { Condition } from './problem.js';
import { onSolution, type Unknowns } from './unknowns.js';

export interface DeclaredCondition {
  readonly residual: Expr;
  readonly text: string;
  readonly path: Path;
}

/** An equation at one end, as an expression that vanishes. `u_x = exact` takes u_x of the exact solution. */
export function readCondition(
  text: string,
  path: Path,
  scope: Scope,
  exact: Solution,
  isNonlocal = false,
): DeclaredCondition {
  const refuse: Refuse = refusing('boundary', { path, text });
  const [left, right] = scope
    .parser(text, path, {
      variables: isNonlocal ? [...IN_FIELDS, 'h'] : IN_FIELDS,
      locals: exactLocals(exact, scope),
      isNonlocal,
    })
    .equation();
  if (!right) refuse('A boundary condition is an equation.', `Write, say, ${text} = 0.`);
  const value = right === 'exact' ? onSolution(left, exact) : right;
  if (right === 'exact' && hasJets(value))
    refuse(
      `The condition takes its value from exact, which gives no ${jetsOf(value)[0].field}.`,
      'Declare exact, or write the value out.',
    );
  const residual = expandRates(subtract(left, value));
  refuseCaputo(residual, path);
  if (!hasJets(residual)) refuse('This boundary condition holds no field.', 'Write, say, u = 0.');
  return { residual, text, path };
}

export function readConditions(declared: Declaration, face: Face, scope: Scope, exact: Solution): DeclaredCondition[] {
  const { boundary } = declared;
  if (boundary === 'periodic') return [];
  const texts = (['both', face.name] as const).flatMap((key) => listed(boundary[key], ['boundary', key]));
  return texts.map(([text, path]) => readCondition(text, path, scope, exact, true));
}

/** The condition scaled to a leading coefficient of 1: what it constrains, and its data. */
function normalised(residual: Expr): [constrained: Expr, data: Expr] {
  const [data, constrained] = partition(residual, ({ part }) => part === ONE);
  const scale = number(splitCoefficient(termsOf(constrained)[0])[0]);
  return [divide(constrained, scale), divide(data, scale)];
}

function withoutRepeats(conditions: readonly DeclaredCondition[], face: Face): DeclaredCondition[] {
  const seen = new Map<Expr, [data: Expr, text: string]>();
  return conditions.filter(({ residual, text, path }) => {
    const [constrained, data] = normalised(residual);
    const earlier = seen.get(constrained);
    seen.set(constrained, [data, text]);
    if (!earlier || earlier[0] === data) return !earlier;
    const reason = `The boundary conditions ${earlier[1]} and ${text} both set the same quantity at the ${face.name} end.`;
    throw new Refusal('boundary', { path, text }, reason, 'Keep one of the two; those under both apply to each end.');
  });
}

/** Whether a condition holds a time derivative that no unknown stands for, as u_t = 1 does for the heat equation. */
export function evolves({ residual }: Pick<Condition, 'residual'>): boolean {
  return jetsOf(residual).some(({ dt }) => dt > 0);
}

/** Such a condition is stepped as an equation is, so its time derivatives are of first order, and are terms of their own. */
function canBeStepped(residual: Expr, { timeOrders }: Unknowns): boolean {
  const isPlain = (part: Expr): boolean => !evolves({ residual: part }) || (part.kind === 'jet' && part.dt === 1);
  return Math.max(...timeOrders.values()) > 0 && collect(residual).every(({ part }) => isPlain(part));
}

type Candidate = Pick<Condition, 'field' | 'order'>;

/** The conditions on the unknowns. Each field u_t that was added gets the time derivative of the conditions on u. */
export function realConditions(declared: readonly DeclaredCondition[], face: Face, unknowns: Unknowns): Condition[] {
  const { fields } = unknowns;
  const parts = withoutRepeats(declared, face).flatMap(({ residual, ...rest }) =>
    unknowns
      .parts(residual)
      .filter((part) => part !== ZERO)
      .map((part) => ({ ...rest, part, reduced: unknowns.reduced(part) })),
  );
  const fieldCount = (expr: Expr): number =>
    new Set(
      jetsOf(expr)
        .map(({ field }) => field)
        .filter(isSpatial),
    ).size;
  const isSpatial = (name: string): boolean => fields.some((field) => field.name === name && !field.kind);
  const conditions: Condition[] = [];
  // Conditions on one field have no choice, so they go first.
  for (const { part, reduced, text, path } of parts.toSorted((a, b) => fieldCount(a.reduced) - fieldCount(b.reduced))) {
    const refuse = refusing('boundary', { path, text });
    const jets = jetsOf(reduced);
    const isStepped = evolves({ residual: reduced });
    const isOld = jets.some(({ role }) => role === 'old');
    if (jets.length === 0 || isOld || (isStepped && !canBeStepped(reduced, unknowns)))
      refuse(
        'A boundary condition may hold time derivatives up to the order that the equation has, and must be linear in those of that order.',
        'Replace the time derivative through the equation, or integrate the condition in time.',
      );
    // A condition that is stepped belongs to a field whose rate it gives.
    const rated = jets.filter(
      ({ field }) => isSpatial(field) && (!isStepped || jets.some((other) => other.field === field && other.dt > 0)),
    );
    if (rated.length === 0)
      refuse(
        'This condition holds the time derivative of a scalar or an integral, and none of a field.',
        'Move it to equation, with point values such as u_x(1, t). The condition that is left may hold the scalar, as in u = v.',
      );
    const candidates = rated.map(({ field, orders }) => ({
      field: fields.findIndex(({ name }) => name === field),
      order: orders[face.axis],
    }));
    // The owner is a field that lacks a condition of that order, then the one with the higher order, then the one with fewest.
    const held = ({ field }: Candidate): Condition[] => conditions.filter((other) => other.field === field);
    const clashes = (own: Candidate): number => held(own).filter(({ order }) => order === own.order).length;
    // A condition that holds u_t belongs to u_t; the equation that defines u_t needs none.
    const outranks = (b: Candidate, a: Candidate): boolean =>
      b.field === a.field ? b.order > a.order : fields[b.field].rate > fields[a.field].rate;
    const [owner] = candidates
      .filter((a) => !candidates.some((b) => outranks(b, a)))
      .sort((a, b) => clashes(a) - clashes(b) || b.order - a.order || held(a).length - held(b).length);
    conditions.push({ residual: reduced, ...owner, isImplied: false, text, face });
    for (let rate = unknowns.rateOf(fields[owner.field]); rate; rate = unknowns.rateOf(rate)) {
      const dt = rate.rate - fields[owner.field].rate;
      if (subexpressions(part).some((node) => isCall(node, 'remembered')))
        refuse(
          'This condition holds an integral over past time, and an equation of higher order in time needs its time derivative.',
          'Write the system in first order in time, with a condition for each field.',
        );
      const residual = unknowns.reduced(differentiate(part, 0, dt));
      if (evolves({ residual }))
        refuse(
          'This condition couples fields of different orders in time.',
          'Write the system in first order in time, with a condition for each field.',
        );
      const implied = { residual, text: `(${text})_${'t'.repeat(dt)}`, isImplied: true };
      conditions.push({ ...implied, field: fields.indexOf(rate), order: owner.order, face });
    }
  }
  return conditions.toSorted((a, b) => a.field - b.field || a.order - b.order);
}
