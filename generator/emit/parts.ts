import { collect, monomialFactors } from '../algebra/collect.js';
import { type Expr, X } from '../algebra/expression.js';
import { dependsOn, spaceOrder } from '../algebra/traverse.js';
import { isDense } from '../choices/bases/basis.js';
import { hasEqualRows } from '../discretise/breaks.js';
import type { Discretisation } from '../discretise/discretisation.js';
import type { Integrals } from '../discretise/elements/integrals.js';
import type { Form } from '../discretise/form.js';
import { stepProgram } from '../discretise/step-program.js';
import { expressionsOf } from '../discretise/weak-form.js';
import { SIDES } from '../problem/axes.js';
import { breaksData } from './breaks.js';
import type { Coder } from './code.js';
import { checksData, fieldsData, fitData, fitOrder, measuresData } from './data.js';
import { formMembers } from './forms.js';
import { hazardsData } from './hazards.js';
import type { Kernels } from './kernels.js';
import { Code, type Literal, literal } from './literal.js';
import { identifiersIn } from './names.js';
import type { FunctionPart, TablePart } from './part.js';
import { kernelData } from './radial.js';
import { settingsData } from './settings.js';
import { basisTable, integralsTable } from './tables.js';

const FORM_DOCS: Record<string, string> = {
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

/** How many basis functions, the weight among them, Gauss's rule must integrate the product of. */
function productDegree({ weight }: Discretisation, forms: readonly Form[]): number {
  const terms = forms.flatMap(({ sampled }) => sampled.flatMap(({ value }) => collect(value.residual)));
  const most = Math.max(
    1,
    ...terms.map(({ coefficient, part }) => (monomialFactors(part)?.length ?? 3) + Number(dependsOn(coefficient, X))),
  );
  return weight.kind === 'least-squares' ? 2 * most : most + 1;
}

function highestOrders(discretisation: Discretisation): { trial: number; test: number } {
  const { weak, problem, basis, weight } = discretisation;
  const testConditions = SIDES.flatMap((side) => weak.ends?.[side].testConditions.flat() ?? []).map(
    (multipliers) => multipliers.length - 1,
  );
  const test = Math.max(
    0,
    ...testConditions,
    ...[...weak.cell, ...weak.sources.flat()].map(({ weightOrder }) => weightOrder),
  );
  const measured: Expr[] = [...problem.invariants, ...problem.measures].map(({ of }) => of);
  const trial = Math.max(fitOrder(discretisation), spaceOrder(...expressionsOf(weak), ...measured));
  return { trial: weight.kind === 'integral' && weight.test !== basis ? trial : Math.max(trial, test), test };
}

export class SolverParts {
  readonly tables: TablePart[] = [];
  readonly functions: FunctionPart[] = [];

  private readonly coder: Coder;
  private readonly discretisation: Discretisation;

  constructor(coder: Coder, discretisation: Discretisation, kernels: Kernels) {
    [this.coder, this.discretisation] = [coder, discretisation];
    const { problem, basis } = discretisation;
    const program = stepProgram(discretisation);
    const tables = this.addTables([...program.forms.values()]);

    const forms = [...program.forms].map(([name, form]): [string, Code] => {
      const isStage = name === 'implicit' || name === 'direct';
      const members = {
        ...formMembers(coder, discretisation, form, isStage),
        ...(isDense(basis)
          ? {}
          : kernels.formMembers(name, FORM_DOCS[name], form, isStage, this.addFunction.bind(this))),
      };
      return [name, this.addFunction(`${name}Form`, FORM_DOCS[name], 'Form', `return ${literal(members)};`)];
    });

    const { checks, warnings } = checksData(coder, discretisation);
    const returning = (name: string, doc: string, value: Literal): Code =>
      this.addFunction(`${name}Of`, doc, `Model["${name}"]`, `return ${literal(value)};`);
    const breaks = breaksData(coder, discretisation);
    const usesTables = forms.some(([, call]) => identifiersIn(call.text).has('tables'));
    const model = {
      fields: returning(
        'fields',
        'The unknowns, with their initial and exact values and the x-derivatives of those.',
        fieldsData(coder, discretisation),
      ),
      ...settingsData(coder, discretisation, program),
      ...tables,
      constants: new Code('{ ...constants }'),
      productDegree: productDegree(discretisation, [...program.forms.values()]),
      ...(isDense(basis) ? { band: { shift: 0, offset: 0, width: 0 } } : kernels.modelMembers(this.functions)),
      forms: new Code(`(${usesTables ? 'tables' : ''}) => (${literal(Object.fromEntries(forms))})`),
      breaks:
        breaks &&
        returning(
          'breaks',
          'Where the formulas of the equation change branch, and where its point sources lie.',
          breaks,
        ),
      fit: fitData(coder, discretisation),
      invariants: problem.invariants.length
        ? returning('invariants', 'The integrands of the invariants.', measuresData(coder, problem, problem.invariants))
        : [],
      measures: problem.measures.length
        ? returning(
            'measures',
            'The other quantities that a run reports.',
            measuresData(coder, problem, problem.measures),
          )
        : [],
      checks: returning(
        'checks',
        'What a run tests: the count of the boundary conditions, and the data against them and the equation.',
        checks,
      ),
      hazards: returning(
        'hazards',
        'The times at which a formula switches or has a pulse, and the poles of the equation.',
        hazardsData(coder, discretisation),
      ),
      warnings: [...discretisation.warnings, ...warnings].map((warning) => ({ ...warning })),
    };
    this.addFunction(
      'model',
      'The whole scheme, for given values of the parameters.',
      'Model',
      `return ${literal(model)};`,
    );
  }

  private addTables(forms: readonly Form[]): Record<string, Literal> {
    const { coder, discretisation } = this;
    const { problem, basis, weight, integrals } = discretisation;
    const add = (name: string, doc: string, type: string, value: Literal): Code => {
      this.tables.push({ name, doc, type, value: literal(value) });
      return new Code(name);
    };
    const highest = highestOrders(discretisation);
    const use = { isUniform: hasEqualRows(discretisation), collocatesAtKnots: weight.kind === 'knots' };
    const doc =
      'The pieces are the functions on a cell, from the left, in the distance xi from its left knot; then their derivatives.';
    const derivatives = new Map(
      forms.flatMap(({ exact }) => exact.map((term) => [String(term.derivatives), term.derivatives] as const)),
    );
    const arrays = [...derivatives]
      .sort(([a], [b]) => a.length - b.length || a.localeCompare(b))
      .map(([, orders]) => (integrals as Integrals).array(orders));
    const hasOwnTest = weight.kind === 'integral' && weight.test !== basis;
    if (problem.table) add('table', 'The initial data: x, then each column.', 'number[][]', problem.table);
    return {
      tabulated: problem.table && [problem.table[0][0], problem.table[0].at(-1)],
      basis: basis.radial
        ? this.addFunction(
            'basisOf',
            'The basis: its kernel and the derivatives of that, for any number type.',
            'Model["basis"]',
            `return ${literal({ degree: basis.degree, stride: 1, highest: highest.trial, kernel: kernelData(coder, discretisation, basis.radial) })};`,
          )
        : add(
            'basis',
            `The basis. ${doc}`,
            'Model["basis"]',
            basisTable(coder, basis, { ...use, highest: highest.trial }),
          ),
      weight: {
        kind: weight.kind,
        positions: weight.kind === 'points' ? weight.positions.map((position) => coder.constant(position)) : undefined,
        test: hasOwnTest
          ? add(
              'weights',
              'The weights, laid out as the basis is.',
              'Model["basis"]',
              basisTable(coder, weight.test, { ...use, highest: highest.test }),
            )
          : undefined,
      },
      integrals: add(
        'integrals',
        'The exact element arrays; the runtime evaluates them in extended precision.',
        'Model["integrals"]',
        integralsTable(coder, arrays),
      ),
    };
  }

  /** Adds a function that takes the parameters and the tables if it uses them, and returns a call of it. */
  private addFunction(preferred: string, doc: string, returnType: string, body: string): Code {
    const name = preferred === 'model' ? preferred : this.coder.names.of('function', preferred);
    const used = identifiersIn(body);
    const own = [...this.coder.parameters.values()].filter((parameter) => used.has(parameter));
    const parameters = [
      ...(own.length > 0 || used.has('constants') ? [{ name: 'constants', type: 'Constants' }] : []),
      ...(used.has('tables') && preferred !== 'model' ? [{ name: 'tables', type: 'Tables' }] : []),
    ];
    this.functions.push({
      name,
      doc,
      parameters,
      returnType,
      body: own.length > 0 ? `const { ${own.join(', ')} } = constants;\n${body}` : body,
    });
    return new Code(`${name}(${parameters.map((parameter) => parameter.name).join(', ')})`);
  }
}
