/**
 * What the plain programs cover. Each table lists the members of one record that they understand, so that a scheme with any
 * other member is refused, and never printed without it.
 */
import { toDouble } from '../../algebra/evaluate.js';
import { COORDINATES, xOrder } from '../../algebra/expression.js';
import { dependsOn, jetsOf } from '../../algebra/traverse.js';
import type { Basis } from '../../choices/bases/basis.js';
import { rulesIn } from '../../choices/time/index.js';
import { type Path, Refusal } from '../../declare/errors.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import type { StepProgram } from '../../discretise/step-program.js';
import { SIDES } from '../../problem/axes.js';
import { marksOf } from '../../problem/marks.js';

const UNDERSTOOD = {
  scheme: `declaration scope shaping unknowns exact problem mesh meshes run time linearisation basis weight closure breaks fit weak
    integrals warnings`,
  problem: `axes declared parameters definitions fields equations singular isSteady isBackward conditions initial exact
    isManufactured invariants measures`,
  field: 'name declared part rate',
  mesh: 'kind h cells ratio map layer nodes',
  run: 'start end dt output integration kernel',
  time: 'rules equations split',
  rule: 'kind alpha beta gamma explicit a b c parts',
  linearisation: 'description guess passes firstPasses tolerance stop hold atOldLevel lumping',
  basis: `description degree continuity stride pieces definition interpolants isSymmetric family declaredOrders overriddenOrders
    radial tension exactDegree accuracy correction quasiInterpolant followsBreaks knot`,
  weight: 'description kind test byParts positions',
  breaks: 'fixed moving',
  fit: 'kind at ends refit',
  weak: 'shift ends growth cell boundary natural',
  end: 'rows removed testConditions coupling',
  program: 'forms settlesStart imposesConditions settlesIfMissed combinesLevels',
};

const KINDS = {
  mesh: 'uniform geometric mapped listed',
  rule: 'multistep runge-kutta',
  weight: 'integral least-squares knots points',
  fit: 'interpolate project',
  family: 'polynomial trigonometric hyperbolic nodal',
  form: 'implicit direct flux second storage explicit conditions data dataRate',
};

/** What a member that is not understood stands for, and the key that asks for it. */
const MEANINGS: Record<string, [subject: string, ...path: Path]> = {
  'problem.orders': ['a Caputo derivative, which needs the whole history of the solution', 'equation'],
  'problem.table': ['initial data from a table', 'initial'],
  'problem.tables': ['a function from a table', 'definitions'],
  'problem.impulses': ['a point mass in the initial data', 'initial'],
  'problem.past': ['a delay or an integral over past time', 'equation'],
  'problem.stop': ['a condition that stops the run', 'run', 'stop'],
  'field.kind': ['scalar unknowns, values at a point or integrals in the equations', 'equation'],
  'scheme.border': ['scalar unknowns, values at a point or integrals in the equations', 'equation'],
  'time.conserved': ['a projection onto the invariants after each step', 'time', 'conserve'],
  'time.richardson': ['Richardson extrapolation', 'time', 'richardson'],
  'basis.differentiation': [
    'a spectral, compact, quadrature or multiquadric basis or a modified spline, whose derivatives have no stencils',
    'basis',
  ],
  'mesh.motion': ['a moving mesh', 'mesh', 'moving'],
  'run.digits': ['more digits than a double has', 'run', 'digits'],
  'rule exponential': ['an exponential rule, which needs functions of a matrix'],
  'rule numerov': ["Numerov's rule, whose fields take different levels (any other theta is covered)"],
  'rule.control': ['a rule that chooses its own steps', 'time'],
  'breaks.singular': ['a point source or the derivative of a jump', 'equation'],
  'breaks.continuity': [
    'knots that are repeated where the equation jumps (basis.breaks: false keeps them simple)',
    'basis',
  ],
};

/** The key of the declaration that each record comes from, where that has another name. */
const KEYS: Record<string, Path> = { rule: ['time'], form: ['time'], family: ['basis'] };

export function refusePlain(subject: string, path: Path): never {
  const remedy = 'Use emit without --plain or --language, whose solver runs every scheme.';
  throw new Refusal('plain', path, `The plain programs do not cover ${subject}.`, remedy);
}

function pathOf(record: string, { declaration }: Discretisation): Path {
  return KEYS[record] ?? (record in declaration ? [record] : []);
}

const isAbsent = (value: unknown): boolean =>
  value === undefined ||
  value === false ||
  (value instanceof Map && value.size === 0) ||
  (Array.isArray(value) && value.every(isAbsent));

function requireMembers(scheme: Discretisation, record: keyof typeof UNDERSTOOD, value: object): void {
  const known = UNDERSTOOD[record].split(/\s+/);
  const [name] = Object.entries(value).find(([key, member]) => !known.includes(key) && !isAbsent(member)) ?? [];
  if (!name) return;
  const unnamed = `this ${record}, since it has a part that they do not print (${name})`;
  const [subject, ...path] = MEANINGS[`${record}.${name}`] ?? [unnamed, ...pathOf(record, scheme)];
  refusePlain(subject, path);
}

function requireKind(scheme: Discretisation, record: keyof typeof KINDS, kind: string | undefined): void {
  if (kind === undefined || KINDS[record].split(' ').includes(kind)) return;
  refusePlain(MEANINGS[`${record} ${kind}`]?.[0] ?? `a ${record} of the kind ${kind}`, pathOf(record, scheme));
}

function requireBasis(scheme: Discretisation, basis: Basis): void {
  if (basis.radial?.use === 'local') refusePlain('rbf-fd, whose weights need more digits than a double has', ['basis']);
  if (basis.radial?.use === 'rational') refusePlain('a rational basis, which changes with the solution', ['basis']);
  if (basis.family === 'hyperbolic' && scheme.mesh.kind !== 'uniform')
    refusePlain('hyperbolic splines on an uneven mesh', ['basis']);
  requireMembers(scheme, 'basis', basis);
  requireKind(scheme, 'family', basis.family);
}

/** A program finds the cell of a point from its position, so it cannot take one side of a knot rather than the other. */
function requireContinuousAtKnots(
  { weak, basis, weight, linearisation }: Discretisation,
  { forms }: StepProgram,
): void {
  const rows = weak.ends?.right.rows ?? [];
  for (const form of forms.values()) {
    const lumped = jetsOf(...form.sampled.map(({ value }) => value.residual)).filter(({ role }) => role === 'lumped');
    if (linearisation.lumping === 'knots' && lumped.some((node) => xOrder(node) > basis.continuity))
      refusePlain('a lumped derivative that jumps at the knots', ['linearisation']);
    for (const [k, { residual }] of form.rows.right.entries()) {
      const inset = toDouble(rows[k].inset);
      const jumps = jetsOf(residual).some(
        (node) => node.role === 'lumped' || (weight.kind !== 'knots' && xOrder(node) > basis.continuity),
      );
      if (inset > 0 && Number.isInteger(inset) && jumps)
        refusePlain('an end row at a knot where one of its terms jumps', ['closure']);
    }
  }
}

export function requireCovered(scheme: Discretisation, program: StepProgram): void {
  const { problem, mesh, run, time, linearisation, basis, weight, breaks, fit, weak } = scheme;
  if (problem.axes.length > 1) refusePlain('more than one dimension in space', ['domain']);
  for (const field of problem.fields) requireMembers(scheme, 'field', field);
  const records = { problem, mesh, run, time, linearisation, weight, breaks, fit, weak, program, scheme };
  for (const [record, value] of Object.entries(records)) requireMembers(scheme, record as keyof typeof records, value);
  for (const record of ['mesh', 'weight', 'fit'] as const) requireKind(scheme, record, scheme[record].kind);
  for (const { data } of rulesIn(time)) {
    requireKind(scheme, 'rule', data.kind);
    requireMembers(scheme, 'rule', data);
  }
  for (const name of program.forms.keys()) requireKind(scheme, 'form', name);
  for (const side of SIDES) requireMembers(scheme, 'end', weak.ends?.[side] ?? {});
  for (const own of weight.kind === 'integral' ? [basis, weight.test] : [basis]) requireBasis(scheme, own);
  requireContinuousAtKnots(scheme, program);

  const marks = problem.isSteady ? [] : marksOf(problem);
  if (marks.some(({ kind, value }) => kind === 'switch' && !dependsOn(value, ...COORDINATES)))
    refusePlain('a formula that switches in time, since the step is cut there', ['equation']);
  if (breaks.moving.length > 0 && weight.kind !== 'knots' && weight.kind !== 'points')
    refusePlain('a jump or a kink that moves, since the integrals are split there at every step', ['equation']);
}
