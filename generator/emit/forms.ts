/** Each form of a step program as data of the emitted module, for the general paths of the runtime. */
import { ZERO } from '../algebra/expression.js';
import { jetsOf } from '../algebra/traverse.js';
import type { Linearised } from '../choices/linearise/forms.js';
import type { Discretisation } from '../discretise/discretisation.js';
import { arrayName } from '../discretise/elements/integrals.js';
import type { Form } from '../discretise/form.js';
import type { Tested } from '../discretise/weak-form.js';
import type { Side } from '../problem/axes.js';
import { SIDES } from '../problem/axes.js';
import type { Coder } from './code.js';
import type { Literal } from './literal.js';
import { evaluator, fieldIndex, outputsOf, pointwise } from './pointwise.js';

export function formMembers(
  coder: Coder,
  { problem: { fields }, run }: Discretisation,
  form: Form,
  isStage: boolean,
): Record<string, Literal> {
  const sampled = (terms: readonly Tested<Linearised>[]): Literal => {
    const outputs = outputsOf(terms);
    return outputs.length > 0 ? pointwise(coder, fields, outputs, run.digits !== undefined) : undefined;
  };
  const bySide = (isPresent: boolean, at: (side: Side) => Literal): Literal =>
    isPresent ? { left: at('left'), right: at('right') } : undefined;
  const rows = SIDES.flatMap((side) => form.rows[side]);
  const residuals = [
    ...[...form.sampled, ...form.sources.flat(), ...form.boundary.left, ...form.boundary.right].map(
      ({ value }) => value,
    ),
    ...rows,
  ].map(({ residual }) => residual);
  const jets = [...jetsOf(...residuals), ...form.exact.flatMap(({ factors }) => factors)];
  const exact = {
    terms: form.exact.map(({ equation, derivatives, factors }) => [
      equation,
      arrayName(derivatives),
      ...factors.map((node) => [node.role, fieldIndex(fields, node)]),
    ]),
    coefficients: evaluator(
      coder,
      form.exact.map(({ coefficient }) => ({ equation: 0, weightOrder: 0, value: coefficient })),
      [],
    ),
  };
  return {
    exact: form.exact.length > 0 ? exact : undefined,
    sampled: sampled(form.sampled),
    sources: form.sources.flat().length > 0 ? form.sources.map(sampled) : undefined,
    boundary: bySide(form.boundary.left.length + form.boundary.right.length > 0, (side) =>
      sampled(form.boundary[side]),
    ),
    rows: bySide(
      rows.some(({ residual }) => residual !== ZERO),
      (side) => form.rows[side].map((value) => sampled([{ equation: 0, weightOrder: 0, value }])),
    ),
    usesChange: (!isStage && jets.some(({ role }) => role === 'change')) || undefined,
    isLinear: isStage ? form.isLinear : undefined,
    hasConstantMatrix: isStage ? form.hasConstantMatrix : undefined,
  };
}
