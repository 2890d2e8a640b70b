/** The members that the models of all kinds of space share. */

import type { Axis, AxisName, MeshData } from '../../../runtime/contract/domain.js';
import type { Model } from '../../../runtime/contract/model.js';
import type { RadialKernel } from '../../../runtime/contract/radial.js';
import type { StopData, TimeData } from '../../../runtime/contract/time.js';
import { call, ONE, ZERO } from '../../algebra/expression.js';
import { toText } from '../../algebra/print.js';
import { dependsOn, spaceOrder } from '../../algebra/traverse.js';
import type { Radial } from '../../choices/bases/basis.js';
import { centralDerivative, kernelDerivative } from '../../choices/bases/radial-derivatives.js';
import { SHAPE } from '../../choices/bases/radial-kernel.js';
import { linearised } from '../../choices/linearise/forms.js';
import { borderOrder } from '../../discretise/border.js';
import { ordersOf, periodsOf } from '../../discretise/kernel-orders.js';
import { signalsOf } from '../../discretise/past.js';
import { orderOfSteps, timeOrder } from '../../discretise/time-order.js';
import { expressionsOf } from '../../discretise/weak-form.js';
import { SIDES } from '../../problem/axes.js';
import { CELLS, S } from '../../problem/layer.js';
import type { Mesh } from '../../problem/settings.js';
import type { Coded, Spelt } from '../functions/coded.js';
import { lowered } from '../functions/formulas.js';
import { variableOf } from '../functions/variables.js';
import type { Lambda } from '../tree/nodes.js';
import { lambda, returning } from '../tree/statements.js';
import { checksData, hazardsData } from './checks.js';
import { CONSTANTS, type Context, type TypeOf } from './context.js';
import { breaksData, fieldsData, fitOrder, measuresData } from './fields.js';
import { pastData } from './past.js';
import { tableUsesData } from './tables.js';

function timeData(context: Context): Spelt<TimeData> | undefined {
  const { coder, program, problem } = context;
  const { rules, conserved, richardson } = context.time;
  const { settlesStart, imposesConditions, settlesIfMissed, combinesLevels } = program;
  return (
    rules && {
      main: rules.main.data,
      start: rules.start?.data,
      short: rules.short?.data,
      order: richardson ? (timeOrder(context) as number) : rules.main.order,
      settlesStart,
      imposesConditions: imposesConditions || undefined,
      settlesIfMissed:
        settlesIfMissed &&
        SIDES.flatMap((side) =>
          settlesIfMissed[side].map((condition) => ({
            face: { axis: 0, side },
            residual: coder.condition(linearised(condition)),
          })),
        ),
      combinesLevels,
      conserve: conserved.length > 0 ? measuresData(context, conserved) : undefined,
      richardson: richardson ? orderOfSteps(context) : undefined,
      isBackward: problem.isBackward,
    }
  );
}

function stopData({ coder, problem: { stop } }: Context): Spelt<StopData> | undefined {
  if (!stop) return undefined;
  const { text, inputs, condition, margin } = stop;
  const symbols = inputs.map(({ symbol }) => symbol);
  const evaluate = coder.dataFunction([call('if', condition, ONE, ZERO), margin], symbols);
  return { text, inputs: inputs.map(({ name }) => name), evaluate };
}

function meshData(mesh: Mesh, { coder }: Context): Spelt<MeshData> {
  if (mesh.kind === 'listed') return { nodes: mesh.nodes };
  if (mesh.kind === 'geometric') return { cells: mesh.cells, ratio: mesh.ratio };
  if (mesh.kind === 'mapped') {
    const inputs = dependsOn(mesh.map, CELLS) ? [S, CELLS] : [S];
    return { cells: mesh.cells, map: lambda(inputs.map(variableOf), [returning(lowered(mesh.map))]) };
  }
  const motion = mesh.kind === 'moving' ? mesh.motion : undefined;
  return {
    h: mesh.h,
    cells: mesh.cells,
    motion: motion && { ...motion, monitor: coder.pointFunction([{ value: motion.monitor }]) },
  };
}

/** The highest derivatives that a solver takes of its basis and of its test functions. */
export function highestOrders(context: Context): { trial: number; test: number } {
  const { weak, problem, basis, weight } = context;
  const conditions = SIDES.flatMap((side) => weak.ends?.[side].testConditions.flat() ?? []);
  const tested = [...weak.cell, ...weak.sources.flat()].map(({ weightOrder }) => weightOrder);
  const test = Math.max(0, ...conditions.map(({ length }) => length - 1), ...tested);
  const measured = [...[...problem.invariants, ...problem.measures].map(({ of }) => of), ...signalsOf(problem)];
  const trial = Math.max(
    fitOrder(context),
    borderOrder(context.border),
    spaceOrder(...expressionsOf(weak), ...measured),
  );
  return { trial: weight.kind === 'integral' && weight.test !== basis ? trial : Math.max(trial, test), test };
}

/** The kernel has one coordinate for each of the `periods`. */
export function kernelData(
  context: Context,
  { kernel }: Radial,
  orders = ordersOf(context),
  periods = periodsOf(context),
): Spelt<RadialKernel> {
  const { coder } = context;
  const all = (derivative: typeof kernelDerivative): Lambda =>
    coder.genericFunction(
      orders.map((wanted) => derivative(kernel, periods, wanted)),
      SHAPE,
    );
  return {
    shape: kernel.shape,
    polynomial: kernel.polynomial,
    orders: orders.map((wanted) => wanted.slice(0, periods.length)),
    derivatives: all(kernelDerivative),
    atCentre: all(centralDerivative),
  };
}

export function commonMembers(context: Context, type: TypeOf<Model>): Spelt<Omit<Model, 'space'>> {
  const { problem, run, linearisation, define } = context;
  const measured = (key: 'invariants' | 'measures'): Coded<Model['measures']> =>
    problem[key].length > 0 ? define.part(type, key, measuresData(context, problem[key])) : [];
  const past = pastData(context);
  const { guess, passes, firstPasses, tolerance, stop, lumping } = linearisation;
  const [breaks, { checks, warnings }] = [breaksData(context), checksData(context)];
  return {
    axes: problem.axes.map(
      ({ variable, interval: [left, right], isPeriodic }, axis): Spelt<Axis> => ({
        name: toText(variable) as AxisName,
        range: { left, right },
        isPeriodic,
        mesh: meshData(context.meshes[axis], context),
      }),
    ),
    fields: define.part(type, 'fields', fieldsData(context)),
    run,
    constants: CONSTANTS,
    time: timeData(context),
    stop: stopData(context),
    past: past && define.part(type, 'past', past),
    tables: tableUsesData(context),
    iteration: { guess, passes, firstPasses, tolerance, stop, lumping },
    breaks: breaks && define.part(type, 'breaks', breaks),
    invariants: measured('invariants'),
    measures: measured('measures'),
    checks: define.part(type, 'checks', checks),
    hazards: define.part(type, 'hazards', hazardsData(context)),
    warnings: [...context.warnings, ...warnings],
  };
}
