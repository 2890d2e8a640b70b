/** StepProgram -> the code tree of a solver: its model, the scheme that the runtime takes, and `solve`. */
import type { WasmData } from '../../../runtime/contract/loops.js';
import type { Model } from '../../../runtime/contract/model.js';
import type { Scheme } from '../../../runtime/run/scheme.js';
import type { Expr } from '../../algebra/expression.js';
import { toText } from '../../algebra/print.js';
import { isDense, type Radial } from '../../choices/bases/basis.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import type { StepProgram } from '../../discretise/step-program.js';
import { coded, type Spelt } from '../functions/coded.js';
import { Coder } from '../functions/coder.js';
import { lowered } from '../functions/formulas.js';
import { DATA_TABLE, imported, variableOf } from '../functions/variables.js';
import type { Loops } from '../kernels/row-loop.js';
import type { Code, Definition, Module, Value, Variable } from '../tree/nodes.js';
import { declare, lambda, returning } from '../tree/statements.js';
import { call, literal, member, operation, variable } from '../tree/values.js';
import { bandedModel } from './banded.js';
import type { Context } from './context.js';
import { CONSTANTS, Definitions, exportedType } from './definitions.js';
import { denseModel } from './dense.js';
import { headerOf } from './header.js';
import { steppersOf } from './time.js';
import { UnrolledLoops } from './unrolled.js';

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

/** The members of a scheme that do not depend on its kind of space. */
function schemeWith<Own extends Model>(context: Context, model: Code<Own>): Spelt<Omit<Scheme<Own>, 'backend'>> {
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
  return {
    format: 2,
    steppers: steppersOf(context),
    parameters: symbols.map((symbol) => toText(symbol)),
    fixed: symbols
      .filter((symbol) => shaping.fixed.has(symbol))
      .map((symbol) => ({ name: toText(symbol), value: scope.numeric(symbol) })),
    define: lambda([GIVEN], body),
  };
}

function denseScheme(context: Context, radial: Radial): Value {
  const { define, run } = context;
  const model = define.value('model', DOCS.model, exportedType('DenseModel'), denseModel(context, radial));
  const backend = backendOf(imported('denseBackend'), {
    interpolation: radial.use === 'rational' ? imported('rationalInterpolation') : undefined,
    precision: run.digits ? imported('arbitraryPrecision') : undefined,
  });
  return define.value('scheme', DOCS.scheme, exportedType('DenseScheme'), {
    ...schemeWith(context, model),
    backend,
  });
}

function bandedScheme(context: Context, accelerate?: Accelerator): Value {
  const { define, basis, mesh } = context;
  const [loops, type] = [new UnrolledLoops(context), exportedType('BandedModel')];
  const members = bandedModel(context, loops);
  const wasm = accelerate && define.part(type, 'wasm', accelerate(loops));
  const [model, engine] = [
    define.value('model', DOCS.model, type, { ...members, wasm }),
    wasm && imported('wasmEngine'),
  ];
  const backend =
    mesh.kind === 'moving'
      ? backendOf(imported('movingBackend'), { engine })
      : backendOf(imported('bandedBackend'), { engine, space: basis.radial && imported('localRadialSpace') });
  return define.value('scheme', DOCS.scheme, exportedType('BandedScheme'), {
    ...schemeWith(context, model),
    backend,
  });
}

/** Without an accelerator the solver has no WebAssembly. */
export function solverCode(
  discretisation: Discretisation,
  program: StepProgram,
  name: string,
  accelerate?: Accelerator,
): Module {
  const { problem, basis } = discretisation;
  const define = new Definitions(problem);
  const context: Context = { ...discretisation, program, coder: new Coder(problem), define };
  if (problem.table) define.all.push({ ...declare(DATA_TABLE, literal(problem.table)), doc: DOCS.table });
  const scheme = isDense(basis) ? denseScheme(context, basis.radial as Radial) : bandedScheme(context, accelerate);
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
    definitions: define.all.toSorted((a, b) => isBinary(a) - isBinary(b)),
    exports: [scheme as Variable, SOLVE],
  };
}
