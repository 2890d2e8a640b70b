import type * as contract from '../../../runtime/contract/banded.js';
import type { Role } from '../../../runtime/contract/functions.js';
import type { FormName } from '../../../runtime/contract/model.js';
import { collect, monomialFactors } from '../../algebra/collect.js';
import { X } from '../../algebra/expression.js';
import { dependsOn } from '../../algebra/traverse.js';
import type { End } from '../../discretise/closure/closure.js';
import { arrayName } from '../../discretise/elements/integrals.js';
import type { Form } from '../../discretise/form.js';
import { bySide } from '../../problem/axes.js';
import { coded, type Spelt, unlessEmpty } from '../functions/coded.js';
import { TABLES } from '../functions/variables.js';
import { lambda, returning } from '../tree/statements.js';
import { borderData } from './border.js';
import { BANDED_MODEL, closedFormMembers } from './closed-forms.js';
import { commonMembers } from './common.js';
import type { Context } from './context.js';
import { atPoints, endRows, formsData, hasEndRows, traitsOf } from './forms.js';
import type { UnrolledLoops } from './unrolled.js';

/** Gauss's rule treats a term that is no polynomial in the fields as one of this degree. */
const DEGREE_OF_OTHER_TERMS = 3;

/** The most basis functions, the test function among them, in a product that Gauss's rule must integrate. */
export function productDegree({ weight, program }: Pick<Context, 'weight' | 'program'>): number {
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

function endData({ rows, removed, testConditions, coupling }: End): Spelt<contract.EndData> {
  return { rows: rows.map(({ field, inset }) => ({ field, inset })), removed, testConditions, coupling };
}

function fitData({ fit, coder }: Context): Spelt<contract.FitData> {
  if (fit.kind === 'project') return fit;
  const ends = fit.ends.map((rows) =>
    bySide((side) =>
      rows[side].map(
        ({ order, value }): Spelt<contract.FitRowData> => ({ order, value: value && coder.dataFunction([value]) }),
      ),
    ),
  );
  return { ...fit, ends };
}

function formData(context: Context, name: FormName, form: Form): Spelt<contract.BandedForm> {
  const { coder } = context;
  const { exact, sampled, sources, boundary } = form;
  const terms = exact.map(
    ({ equation, derivatives, factors }): contract.ExactTerm => ({
      equation,
      array: arrayName(derivatives),
      factors: factors.map((node) => ({ role: node.role as Role, field: coder.fieldIndex(node) })),
    }),
  );
  return {
    exact: unlessEmpty(terms) && { terms, coefficients: coder.stageFunction(exact.map((term) => term.coefficient)) },
    sampled: atPoints(context, sampled),
    sources: unlessEmpty(sources.flat()) && sources.map((ofSource) => atPoints(context, ofSource)),
    boundary: unlessEmpty([...boundary.left, ...boundary.right]) && bySide((side) => atPoints(context, boundary[side])),
    endRows: hasEndRows(form) ? bySide((side) => endRows(context, form, side)) : undefined,
    ...traitsOf(name, form),
  };
}

/** All but the WebAssembly, which a target makes from the loops. */
export function bandedModel(context: Context, loops: UnrolledLoops): Spelt<contract.BandedModel> {
  const { ends, shift } = context.weak;
  const { table } = context.problem;
  const closedForms = closedFormMembers(context);
  const forms = formsData<contract.BandedForm>(context, { name: 'BandedForm' }, (name, form) => ({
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
    forms: lambda([TABLES], [returning(coded<ReturnType<contract.BandedModel['forms']>>(forms))]),
    ...loops.ofModel(),
    border: context.border && context.define.part(BANDED_MODEL, 'border', borderData(context, context.border)),
    ...commonMembers(context, BANDED_MODEL),
  };
}
