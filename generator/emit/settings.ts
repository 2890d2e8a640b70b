/** The choices and the default numbers of an emitted module. */

import type { Expr } from '../algebra/expression.js';
import { COORDINATES } from '../algebra/expression.js';
import { toText } from '../algebra/print.js';
import { dependsOn } from '../algebra/traverse.js';
import { linearised } from '../choices/linearise/forms.js';
import type { End } from '../discretise/closure/closure.js';
import type { Discretisation } from '../discretise/discretisation.js';
import type { StepProgram } from '../discretise/step-program.js';
import { intervalOf } from '../problem/axes.js';
import { S } from '../problem/settings.js';
import type { Coder } from './code.js';
import { Code, type Literal } from './literal.js';
import { outputsOf, pointwise } from './pointwise.js';

function isExpr(value: object): value is Expr {
  return 'id' in value;
}

/** Plain data, with each expression in it printed as code. */
function withCode(coder: Coder, value: unknown): Literal {
  if (typeof value !== 'object' || value === null || value instanceof Code) return value as Literal;
  if (Array.isArray(value)) return value.map((item) => withCode(coder, item));
  return isExpr(value)
    ? coder.constant(value)
    : Object.fromEntries(Object.entries(value).map(([key, member]) => [key, withCode(coder, member)]));
}

function endData({ rows, removed, testConditions, coupling }: End): unknown {
  return {
    rows: rows.map(({ field, inset, face, order }) => ({
      field,
      inset,
      axis: face?.axis ? toText(COORDINATES[face.axis]) : undefined,
      order,
    })),
    removed,
    obeyed: testConditions,
    coupling,
  };
}

export function settingsData(
  coder: Coder,
  discretisation: Discretisation,
  program: StepProgram,
): Record<string, Literal> {
  const { problem, mesh, run, time, linearisation, weak } = discretisation;
  const numbers = { ...mesh, kind: undefined, motion: undefined };
  const motion = mesh.kind === 'moving' && {
    ...(withCode(coder, { ...mesh.motion, monitor: undefined }) as object),
    monitor: pointwise(coder, problem.fields, [{ equation: 0, weightOrder: 0, value: mesh.motion.monitor }]),
  };
  const { rules } = time;
  const { guess, passes, firstPasses, tolerance, stop, lumping } = linearisation;
  const map =
    mesh.kind === 'mapped' && new Code(`(${dependsOn(mesh.map, S) ? 's' : ''}) => ${coder.constant(mesh.map).text}`);
  const { settlesStart, settlesIfMissed, combinesLevels } = program;
  const tested = (conditions: readonly Expr[]): Literal =>
    conditions.map((condition) =>
      pointwise(coder, problem.fields, outputsOf([{ equation: 0, weightOrder: 0, value: linearised(condition) }])),
    );
  return {
    domain: withCode(coder, intervalOf(problem)),
    yDomain: withCode(coder, problem.axes[1]?.interval),
    mesh: { ...(withCode(coder, numbers) as object), ...(map && { map }), ...(motion && { motion }) },
    run: withCode(coder, run),
    ends: withCode(coder, weak.ends && { left: endData(weak.ends.left), right: endData(weak.ends.right) }),
    time: withCode(
      coder,
      rules && {
        main: rules.main.data,
        start: rules.start?.data,
        short: rules.short?.data,
        order: rules.main.order,
        settlesStart,
        settlesIfMissed: settlesIfMissed && {
          left: tested(settlesIfMissed.left),
          right: tested(settlesIfMissed.right),
        },
        combinesLevels,
      },
    ),
    iteration: withCode(coder, { guess, passes, firstPasses, tolerance, stop, lumping }),
  };
}
