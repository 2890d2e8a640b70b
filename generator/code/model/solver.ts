/** StepProgram -> the code tree of a solver: its model, the scheme that the runtime takes, and `solve`. */
import type { WasmData } from '../../../runtime/contract/loops.js';
import type { Model } from '../../../runtime/contract/model.js';
import type { NodalModel } from '../../../runtime/contract/nodal.js';
import type { Scheme } from '../../../runtime/run/scheme.js';
import type { Steppers } from '../../../runtime/time/steppers.js';
import type { Expr } from '../../algebra/expression.js';
import { toText } from '../../algebra/print.js';
import { type Differentiation, isDense, type Radial } from '../../choices/bases/basis.js';
import { rulesIn } from '../../choices/time/index.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import type { StepProgram } from '../../discretise/step-program.js';
import type { TensorForm } from '../../discretise/tensor.js';
import { coded, type Spelt } from '../functions/coded.js';
import { Coder } from '../functions/coder.js';
import { lowered } from '../functions/formulas.js';
import { DATA_TABLE, imported, variableOf } from '../functions/variables.js';
import type { Loops } from '../kernels/row-loop.js';
import type { Code, Definition, Module, Value, Variable } from '../tree/nodes.js';
import { declare, lambda, returning } from '../tree/statements.js';
import { call, literal, member, operation, variable } from '../tree/values.js';
import { bandedModel } from './banded.js';
import { BANDED_MODEL } from './closed-forms.js';
import { CONSTANTS, type Context, Definitions } from './context.js';
import { DENSE_MODEL, denseModel } from './dense.js';
import { headerOf } from './header.js';
import { nodalParts } from './nodal.js';
import { pastDefinitions } from './past.js';
import { tableDefinitions } from './tables.js';
import { TENSOR_MODEL, tensorModel } from './tensor.js';
import { unrolledLoops } from './unrolled.js';

const DOCS = {
  table: 'The initial data: x, then each column.',
  model: 'The whole scheme, for given values of the parameters.',
  scheme: 'The scheme, as the runtime takes it.',
  solve: 'Runs the scheme. The numbers in `parameters`, `mesh` and `run` override the declared ones.',
};
const GIVEN = variable<ReadonlyMap<string, number>>('given', 'contract');
const PARAMETERS = { name: 'SolverParameters', doc: 'The constants that a run may change.', isExported: true };
const OPTIONS = { ...variable('options', { name: 'SolveOptions', argument: PARAMETERS }), isOptional: true };
const SOLVE = variable('solve', 'contract');

/** Prints the loops once more, as WebAssembly. */
export type Accelerator = (loops: Loops) => WasmData;

/** The options of a backend name the parts of the runtime that it needs, so that a standalone solver holds no others. */
function backendOf<Options, Backend>(
  make: Code<(options?: Options) => Backend>,
  options: Spelt<NoInfer<Options>>,
): Code<Backend> {
  return call(make, coded<Options>(options));
}

function steppersOf({ time, problem }: Context): Spelt<Steppers> {
  const rules = rulesIn(time);
  const has = (kind: string): true | undefined => rules.some(({ data }) => data.kind === kind) || undefined;
  return {
    multistep: has('multistep') && imported('MultistepStepper'),
    'runge-kutta': has('runge-kutta') && imported('RungeKuttaStepper'),
    caputo: has('caputo') && imported('CaputoStepper'),
    numerov: has('numerov') && imported('NumerovStepper'),
    exponential: has('exponential') && imported('ExponentialStepper'),
    richardson: time.richardson ? imported('RichardsonLoop') : undefined,
    conserve: time.conserved.length > 0 ? imported('Projection') : undefined,
    past: problem.past && imported('Past'),
    adaptive: time.rules?.main.choosesSteps ? imported('AdaptiveLoop') : undefined,
  };
}

/** Adds the scheme, whose type has this name. */
function schemeOf<Own extends Model>(
  context: Context,
  name: string,
  model: Code<Own>,
  backend: Code<Scheme<Own>['backend']>,
): Value {
  const { problem, define, scope, shaping } = context;
  const symbols = [...problem.parameters.keys()];
  const given = (symbol: Expr): Value => call(member(GIVEN, 'get'), literal(toText(symbol)));
  const body = [
    ...[...problem.parameters].map(([symbol, value]) =>
      declare(variableOf(symbol), operation('otherwise', given(symbol), lowered(value))),
    ),
    declare(CONSTANTS, coded<Model['constants']>(define.parameters)),
    returning(coded<ReturnType<Scheme['define']>>({ model, values: symbols })),
  ];
  return define.value<Scheme>(
    'scheme',
    DOCS.scheme,
    { name },
    {
      format: 2,
      steppers: steppersOf(context),
      parameters: symbols.map((symbol) => toText(symbol)),
      fixed: symbols
        .filter((symbol) => shaping.fixed.has(symbol))
        .map((symbol) => ({ name: toText(symbol), value: scope.numeric(symbol) })),
      define: lambda([GIVEN], body),
      backend: backend as Value,
    },
  );
}

function denseScheme(context: Context, radial: Radial): Value {
  const { define, run } = context;
  const model = define.value('model', DOCS.model, DENSE_MODEL, denseModel(context, radial));
  const backend = backendOf(imported('denseBackend'), {
    interpolation: radial.use === 'rational' ? imported('rationalInterpolation') : undefined,
    precision: run.digits ? imported('arbitraryPrecision') : undefined,
  });
  return schemeOf(context, 'DenseScheme', model, backend);
}

function nodalScheme(context: Context, differentiation: Differentiation): Value {
  const { type, members, backend } = nodalParts(context, differentiation);
  const model = context.define.value<NodalModel<object>>('model', DOCS.model, { name: type }, members);
  return schemeOf(context, type.replace('Model', 'Scheme'), model, backend);
}

function tensorScheme(context: Context, tensor: TensorForm): Value {
  const model = context.define.value('model', DOCS.model, TENSOR_MODEL, tensorModel(context, tensor));
  return schemeOf(
    context,
    'TensorScheme',
    model,
    backendOf(imported('tensorBackend'), { space: context.basis.radial && imported('localRadialSpace') }),
  );
}

function bandedScheme(context: Context, accelerate?: Accelerator): Value {
  const { define, basis, mesh, breaks, weight, time } = context;
  const loops = unrolledLoops(context);
  const members = bandedModel(context, loops);
  const wasm = accelerate && define.part(BANDED_MODEL, 'wasm', accelerate(loops));
  const model = define.value('model', DOCS.model, BANDED_MODEL, { ...members, wasm });
  const engine = wasm && imported('wasmEngine');
  const backend =
    mesh.kind === 'moving'
      ? backendOf(imported('movingBackend'), { engine })
      : backendOf(imported('bandedBackendOf'), {
          engine,
          space: basis.radial && imported('localRadialSpace'),
          border: context.border && imported('borderedSolves'),
          cutCells: members.breaks && imported('cutCells'),
          repeatedKnots: breaks.continuity === undefined ? undefined : imported('withRepeatedKnots'),
          leastSquares: weight.kind === 'least-squares' ? imported('LeastSquaresSampler') : undefined,
          coupledStages: rulesIn(time).some((rule) => rule.hasCoupledStages) ? imported('CoupledStages') : undefined,
        });
  return schemeOf(context, 'BandedScheme', model, backend);
}

function schemeFor(context: Context, accelerate?: Accelerator): Value {
  const { basis, tensor } = context;
  if (tensor) return tensorScheme(context, tensor);
  if (basis.differentiation) return nodalScheme(context, basis.differentiation);
  return basis.radial && isDense(basis) ? denseScheme(context, basis.radial) : bandedScheme(context, accelerate);
}

/** Without an accelerator the solver has no WebAssembly. */
export function solverCode(
  discretisation: Discretisation,
  program: StepProgram,
  name: string,
  accelerate?: Accelerator,
): Module {
  const { problem } = discretisation;
  const define = new Definitions(problem);
  const context: Context = { ...discretisation, program, coder: new Coder(problem), define };
  if (problem.table) define.all.push({ ...declare(DATA_TABLE, literal(problem.table)), doc: DOCS.table });
  const scheme = schemeFor(context, accelerate);
  const solve = lambda([OPTIONS], [returning(call(imported('runScheme'), scheme, OPTIONS))]);
  define.all.push({ ...declare(SOLVE, solve), doc: DOCS.solve, returns: { name: 'Result' } });
  // The WebAssembly stands last, where nobody has to read past it.
  const isBinary = ({ variable }: Definition): number => Number(variable.name === 'wasm');
  return {
    header: headerOf(context, name),
    types: [
      { name: 'Constants', doc: 'The parameters, by their names in closed forms.', keys: [...define.keys.values()] },
      { ...PARAMETERS, keys: [...define.keys.keys()].map((symbol) => toText(symbol)) },
    ],
    definitions: [
      ...tableDefinitions(define.all),
      ...pastDefinitions(context),
      ...define.all.toSorted((a, b) => isBinary(a) - isBinary(b)),
    ],
    exports: [scheme as Variable, SOLVE],
  };
}
