/** The model of splines, finite differences or local radial functions on an interval. */
import type {
  BandedForm,
  BandedModel,
  EndData,
  ExactTerm,
  FitData,
  FitRowData,
} from '../../../runtime/contract/banded.js';
import type { Role } from '../../../runtime/contract/functions.js';
import type { FormName } from '../../../runtime/contract/model.js';
import { collect, monomialFactors } from '../../algebra/collect.js';
import { X } from '../../algebra/expression.js';
import { dependsOn } from '../../algebra/traverse.js';
import type { End } from '../../discretise/closure/closure.js';
import { arrayName } from '../../discretise/elements/integrals.js';
import type { Form } from '../../discretise/form.js';
import { bySide } from '../../problem/axes.js';
import { coded, type Spelt } from '../functions/coded.js';
import { TABLES } from '../functions/variables.js';
import { lambda, returning } from '../tree/statements.js';
import { closedFormMembers } from './closed-forms.js';
import { commonMembers } from './common.js';
import type { Context } from './context.js';
import { exportedType } from './definitions.js';
import { atPoints, endRows, formsData, hasEndRows, traitsOf } from './forms.js';
import type { UnrolledLoops } from './unrolled.js';

/** Gauss's rule treats a term that is no polynomial in the fields as one of this degree. */
const DEGREE_OF_OTHER_TERMS = 3;

/** The most basis functions, the test function among them, in a product that Gauss's rule must integrate. */
function productDegree({ weight, program }: Context): number {
  const terms = [...program.forms.values()].flatMap(({ sampled }) =>
    sampled.flatMap(({ value }) => collect(value.residual)),
  );
  const degrees = terms.map(
    ({ coefficient, part }) =>
      (monomialFactors(part)?.length ?? DEGREE_OF_OTHER_TERMS) + Number(dependsOn(coefficient, X)),
  );
  const most = Math.max(1, ...degrees);
  return weight.kind === 'least-squares' ? 2 * most : most + 1;
}

function endData({ rows, removed, testConditions, coupling }: End): Spelt<EndData> {
  return { rows: rows.map(({ field, inset }) => ({ field, inset })), removed, testConditions, coupling };
}

function fitData({ fit, coder }: Context): Spelt<FitData> {
  if (fit.kind === 'project') return fit;
  const ends = fit.ends.map((rows) =>
    bySide((side) =>
      rows[side].map(({ order, value }): Spelt<FitRowData> => ({ order, value: value && coder.dataFunction([value]) })),
    ),
  );
  return { ...fit, ends };
}

function formData(context: Context, name: FormName, form: Form): Spelt<BandedForm> {
  const { coder } = context;
  const { exact, sampled, sources, boundary } = form;
  const terms = exact.map(
    ({ equation, derivatives, factors }): ExactTerm => ({
      equation,
      array: arrayName(derivatives),
      factors: factors.map((node) => ({ role: node.role as Role, field: coder.fieldIndex(node) })),
    }),
  );
  return {
    exact:
      exact.length > 0
        ? { terms, coefficients: coder.stageFunction(exact.map(({ coefficient }) => coefficient)) }
        : undefined,
    sampled: atPoints(context, sampled),
    sources: sources.flat().length > 0 ? sources.map((ofSource) => atPoints(context, ofSource)) : undefined,
    boundary:
      boundary.left.length + boundary.right.length > 0
        ? bySide((side) => atPoints(context, boundary[side]))
        : undefined,
    endRows: hasEndRows(form) ? bySide((side) => endRows(context, form, side)) : undefined,
    ...traitsOf(name, form),
  };
}

/** All but the WebAssembly, which a target makes from the loops. */
export function bandedModel(context: Context, loops: UnrolledLoops): Spelt<BandedModel> {
  const { ends, shift } = context.weak;
  const { table } = context.problem;
  const closedForms = closedFormMembers(context);
  const forms = formsData(context, exportedType('BandedForm'), (name, form) => ({
    ...formData(context, name, form),
    ...loops.ofForm(name, form),
  }));
  return {
    space: 'banded',
    ...closedForms,
    productDegree: productDegree(context),
    band: { shift, ...loops.window },
    ends: ends && bySide((side) => endData(ends[side])),
    fit: fitData(context),
    tabulated: table && { left: table[0][0], right: table[0].at(-1) as number },
    forms: lambda([TABLES], [returning(coded<ReturnType<BandedModel['forms']>>(forms))]),
    ...loops.ofModel(),
    ...commonMembers(context, exportedType('BandedModel')),
  };
}
