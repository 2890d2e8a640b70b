/** StepProgram -> the code tree of a solver: its model, the scheme that the runtime takes, and `solve`. */
import type { WasmData } from '../../../runtime/contract/loops.js';
import type { BandedScheme, DenseScheme } from '../../../runtime/index.js';
import { toText } from '../../algebra/print.js';
import { isDense, type Radial } from '../../choices/bases/basis.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import type { StepProgram } from '../../discretise/step-program.js';
import { coded, type Spelt } from '../functions/coded.js';
import { Coder } from '../functions/coder.js';
import { lowered } from '../functions/formulas.js';
import { DATA_TABLE, imported, variableOf } from '../functions/variables.js';
import type { Loops } from '../kernels/row-loop.js';
import { call, declare, lambda, list, literal, member, operation, returning, variable } from '../tree/build.js';
import type { Code, Definition, Module, Value } from '../tree/nodes.js';
import { bandedModel } from './banded.js';
import type { Context } from './context.js';
import { CONSTANTS, Definitions, exportedType, memberType, type TypeOf } from './definitions.js';
import { denseModel } from './dense.js';
import { headerOf } from './header.js';
import { steppersOf } from './time.js';
import { UnrolledLoops } from './unrolled.js';

const MODEL_DOC = 'The whole scheme, for given values of the parameters.';
const GIVEN = variable<ReadonlyMap<string, number>>('given', 'contract');
const PARAMETERS = { name: 'SolverParameters', doc: 'The constants that a run may change.', isExported: true };

/** Prints the loops once more, as WebAssembly. */
export type Accelerator = (loops: Loops) => WasmData;

/** A call that gives the model, and the backend that runs it. */
interface Space<Scheme extends BandedScheme | DenseScheme> {
  readonly type: TypeOf<Scheme>;
  readonly model: Code<ReturnType<Scheme['define']>['model']>;
  readonly backend: Code<Scheme['backend']>;
}

/** The options of a backend name the parts of the runtime that it needs, so that a standalone solver holds no others. */
function backendOf<Options, Backend>(
  make: Code<(options?: Options) => Backend>,
  options: Spelt<NoInfer<Options>>,
): Code<Backend> {
  return call(make, coded<Options>(options));
}

function denseSpace(context: Context): Space<DenseScheme> {
  const radial = context.basis.radial as Radial;
  return {
    type: exportedType('DenseScheme'),
    model: context.define.value('model', MODEL_DOC, exportedType('DenseModel'), denseModel(context, radial)),
    backend: backendOf(imported('denseBackend'), {
      interpolation: radial.use === 'rational' ? imported('rationalInterpolation') : undefined,
      precision: context.run.digits ? imported('arbitraryPrecision') : undefined,
    }),
  };
}

function bandedSpace(context: Context, accelerate?: Accelerator): Space<BandedScheme> {
  const { define, basis, mesh } = context;
  const [loops, type] = [new UnrolledLoops(context), exportedType('BandedModel')];
  const members = bandedModel(context, loops);
  const doc =
    'The row loops and the substitutions once more, as WebAssembly with 128-bit vectors. The results are the same.';
  const wasm = accelerate && define.constant('wasm', doc, memberType(type, 'wasm'), accelerate(loops));
  const engine = wasm && imported('wasmEngine');
  return {
    type: exportedType('BandedScheme'),
    model: define.value('model', MODEL_DOC, type, { ...members, wasm }),
    backend:
      mesh.kind === 'moving'
        ? backendOf(imported('movingBackend'), { engine })
        : backendOf(imported('bandedBackend'), { engine, space: basis.radial && imported('localRadialSpace') }),
  };
}

function entryPoints(
  context: Context,
  { type, model, backend }: Space<BandedScheme> | Space<DenseScheme>,
): Definition[] {
  const { problem, define, scope, shaping } = context;
  const symbols = [...problem.parameters.keys()];
  const values = [...problem.parameters].map(([symbol, value]) =>
    declare(
      variableOf(symbol),
      operation('otherwise', call(member(GIVEN, 'get'), literal(toText(symbol))), lowered(value)),
    ),
  );
  const defined = coded<ReturnType<BandedScheme['define']>>({ model: model as Value, values: symbols });
  const scheme = variable('scheme', type);
  const members = coded<BandedScheme>({
    format: 2,
    backend: backend as Value,
    steppers: steppersOf(context),
    parameters: symbols.map((symbol) => toText(symbol)),
    fixed: symbols
      .filter((symbol) => shaping.fixed.has(symbol))
      .map((symbol) => ({ name: toText(symbol), value: scope.numeric(symbol) })),
    define: lambda(
      [GIVEN],
      [...values, declare(CONSTANTS, coded<Record<string, number>>(define.parameters)), returning(defined)],
    ),
  });
  const options = { ...variable('options', { name: 'SolveOptions', argument: PARAMETERS }), isOptional: true };
  const solve = lambda([options], [returning(call(imported('runScheme'), scheme, options))]);
  return [
    { ...declare(scheme, members), doc: 'The scheme, as the runtime takes it.', isExported: true },
    {
      ...declare(variable('solve', 'contract'), solve),
      doc: 'Runs the scheme. The numbers in `parameters`, `mesh` and `run` override the declared ones.',
      returns: { name: 'Result' },
      isExported: true,
    },
  ];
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
  if (problem.table)
    define.all.push({
      ...declare(DATA_TABLE, list(problem.table.map(literal))),
      doc: 'The initial data: x, then each column.',
    });
  const entries = entryPoints(context, isDense(basis) ? denseSpace(context) : bandedSpace(context, accelerate));
  // The WebAssembly stands last, where nobody has to read past it.
  const isBinary = ({ variable }: Definition): boolean => variable.name === 'wasm';
  return {
    header: headerOf(context, name),
    types: [
      { name: 'Constants', doc: 'The parameters, by their names in closed forms.', keys: [...define.keys.values()] },
      { ...PARAMETERS, keys: [...define.keys.keys()].map((symbol) => toText(symbol)) },
    ],
    definitions: [...define.all.filter((own) => !isBinary(own)), ...entries, ...define.all.filter(isBinary)],
  };
}
