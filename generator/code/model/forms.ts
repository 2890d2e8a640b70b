/** What the forms of all kinds of space share. */
import type { Pointwise } from '../../../runtime/contract/functions.js';
import type { Form as FormData, FormName } from '../../../runtime/contract/model.js';
import { ZERO } from '../../algebra/expression.js';
import { jetsOf } from '../../algebra/traverse.js';
import type { Linearised } from '../../choices/linearise/forms.js';
import type { Form } from '../../discretise/form.js';
import type { Tested } from '../../discretise/weak-form.js';
import { SIDES, type Side } from '../../problem/axes.js';
import type { Spelt } from '../functions/coded.js';
import { outputsOf } from '../functions/coder.js';
import type { Code } from '../tree/nodes.js';
import type { Context, TypeOf } from './context.js';

const FORM_DOCS: Record<FormName, string> = {
  implicit: 'An implicit stage, linearised about the present iterate.',
  direct: 'A stage with no implicit flux: the density and the constraints alone.',
  flux: 'The flux at a known level.',
  second: 'The time derivative of the flux, taken through the equation; or what a second Caputo order acts on.',
  storage: 'The part of the density that is nonlinear or depends on t.',
  explicit: 'The terms that stay at the old level.',
  conditions: 'The boundary conditions.',
  data: 'The boundary data.',
  dataRate: 'The time derivative of the boundary data.',
};

export const docOf = (name: FormName): string => FORM_DOCS[name] ?? 'What a further Caputo order acts on.';

/** Whether the form is solved, and so has a matrix. The others are only evaluated. */
export const isStage = (name: FormName): boolean => name === 'implicit' || name === 'direct';

export function atPoints({ coder, run }: Context, terms: readonly Tested<Linearised>[]): Spelt<Pointwise> | undefined {
  const outputs = outputsOf(terms);
  return outputs.length > 0 ? coder.pointwise(outputs, run.digits !== undefined) : undefined;
}

/** The terms of each row that closes the system at one side. */
export function endRows(context: Context, form: Form, side: Side): (Spelt<Pointwise> | undefined)[] {
  return form.rows[side].map((value) => atPoints(context, [{ equation: 0, weightOrder: 0, value }]));
}

export function hasEndRows({ rows }: Form): boolean {
  return SIDES.some((side) => rows[side].some(({ residual }) => residual !== ZERO));
}

/** What the time rules know of a form. */
export function traitsOf(name: FormName, form: Form): FormData {
  if (isStage(name)) return { isLinear: form.isLinear, hasConstantMatrix: form.hasConstantMatrix };
  const tested = [...form.sampled, ...form.sources.flat(), ...form.boundary.left, ...form.boundary.right];
  const residuals = [...tested.map(({ value }) => value), ...form.rows.left, ...form.rows.right].map(
    ({ residual }) => residual,
  );
  const jets = [...jetsOf(...residuals), ...form.exact.flatMap(({ factors }) => factors)];
  return { usesChange: jets.some(({ role }) => role === 'change') || undefined };
}

/** Each form of the step program, as a function of the module. */
export function formsData<Own extends FormData>(
  { program, define }: Context,
  type: TypeOf<Own>,
  dataOf: (name: FormName, form: Form) => Spelt<Own>,
): Partial<Record<FormName, Code<Own>>> {
  return Object.fromEntries(
    [...program.forms].map(([name, form]) => [
      name,
      define.value(`${name}Form`, docOf(name), type, dataOf(name, form)),
    ]),
  );
}
