/** The eigenvalues of the real step, boundary rows and all: the emitted solver is applied to each unit vector. */
import { EigenvalueDecomposition, Matrix, SingularValueDecomposition } from 'ml-matrix';
import { add, multiply, number, power, X } from '../../generator/algebra/expression.js';
import { dependsOn } from '../../generator/algebra/traverse.js';
import { linearisedScheme } from '../../generator/analyse/disturbance.js';
import type { State } from '../../generator/analyse/linear.js';
import type { Discretisation } from '../../generator/discretise/discretisation.js';
import { missesSawtooth } from '../../generator/discretise/stencils.js';
import { expressionsOf } from '../../generator/discretise/weak-form.js';
import { cellWidth } from '../../generator/problem/settings.js';
import { stepsOf } from '../../generator/time/rule.js';
import type { Form, RuleData } from '../../runtime/contract.js';
import { wrap } from '../../runtime/mesh.js';
import { type Prepared, prepare } from '../../runtime/prepare.js';
import { Level } from '../../runtime/time/levels.js';
import { stepperFor } from '../../runtime/time/steppers.js';
import type { Loaded } from '../load/load.js';
import { explained, generate } from '../pipeline.js';

const USUAL_CELLS = 45;
/** Eigenvalues take seconds beyond this size, and minutes beyond the second. */
const [USUAL_SIZE, LARGEST_SIZE] = [300, 1500];

export interface Spectrum {
  readonly cells: number;
  /** Whether the mesh is the declared one, a piece of it with the same h, or a coarser one on the same domain. */
  readonly mesh: 'declared' | 'shortened' | 'coarsened';
  readonly eigenvalues: { readonly re: number; readonly im: number }[];
  /** Of the matrix of one solve, with each row scaled to a largest entry of 1. */
  readonly condition: number;
}

function smallScheme(
  linear: Discretisation,
  wanted: number | undefined,
): [Discretisation, Spectrum['mesh']] | undefined {
  const { mesh, problem, scope, basis, time } = linear;
  const h = cellWidth(mesh, problem.domain);
  const declared = Math.round((scope.numeric(problem.domain[1]) - scope.numeric(problem.domain[0])) / scope.numeric(h));
  const perCell = problem.fields.length * basis.stride * (time.rules ? stepsOf(time.rules.main) : 1);
  const usual = Math.min(declared, Math.max(16, Math.min(USUAL_CELLS, Math.floor(USUAL_SIZE / perCell))));
  // A periodic mesh has the sawtooth mode if its cells are even in number.
  const isOdd = declared % 2 === 1 || missesSawtooth(linear);
  const cells = wanted ?? (problem.conditions || usual % 2 === Number(isOdd) ? usual : usual - 1);
  if ((mesh.kind === 'listed' ? declared : cells) * perCell > LARGEST_SIZE) return undefined;
  if (cells === declared || mesh.kind === 'listed') return [linear, 'declared'];
  if (mesh.kind === 'uniform' && !expressionsOf(linear.weak).some((expr) => dependsOn(expr, X))) {
    const domain = [problem.domain[0], add(problem.domain[0], multiply(number(cells), h))] as const;
    return [
      { ...linear, problem: { ...problem, domain }, mesh: { kind: 'uniform', cells: number(cells) } },
      'shortened',
    ];
  }
  const ratio = mesh.kind === 'geometric' && { ratio: power(mesh.ratio, number(declared, cells)) };
  return [
    {
      ...linear,
      mesh:
        mesh.kind === 'uniform'
          ? { kind: 'uniform', cells: number(cells) }
          : { ...mesh, ...ratio, cells: number(cells) },
    },
    'coarsened',
  ];
}

function stepMatrix({ stepping, refit }: Prepared, rule: RuleData, start: number, dt: number): Matrix {
  const { assembler } = stepping;
  const { size } = assembler.system;
  const count = rule.kind === 'multistep' ? rule.alpha.length - 1 : 1;
  const stepper = stepperFor(stepping, rule);
  const levels = Array.from({ length: count + 1 }, () => new Level(assembler));
  const matrix = Matrix.zeros(count * size, count * size);
  for (let column = 0; column < count * size; column++) {
    for (const [j, level] of levels.entries()) {
      level.reset(start + (1 - j) * dt, levels[j + 1]);
      level.u.fill(0);
    }
    levels[1 + Math.floor(column / size)].u[column % size] = 1;
    stepping.iteration.time = start + dt;
    stepper.advance(levels[0], dt, undefined);
    refit?.refit(levels[0].u, start + dt);
    matrix.setColumn(
      column,
      levels.slice(0, count).flatMap((level) => [...level.u]),
    );
  }
  return matrix;
}

function conditionOf({ stepping: { assembler }, u }: Prepared, gamma: number, gamma2: number): number {
  const { forms, work, system } = assembler;
  Object.assign(work, { own: 1, gamma, gamma2 });
  assembler.linearise((forms.implicit ?? forms.direct) as Form, u, u, undefined, true);
  const rows = Array.from(system.order, (row) => {
    const entries = Array<number>(system.size).fill(0);
    for (let column = system.first[row]; column <= system.last[row]; column++)
      entries[wrap(column, system.size)] += system.values[row * system.width + column - system.first[row]];
    const largest = Math.max(...entries.map(Math.abs)) || 1;
    return entries.map((entry) => entry / largest);
  });
  return new SingularValueDecomposition(rows, { computeLeftSingularVectors: false, computeRightSingularVectors: false })
    .condition;
}

/** Nothing if the mesh is too large, or the rule has no declared step. A steady problem has a condition, and no eigenvalues. */
export async function spectrumOf(
  loaded: Loaded,
  discretisation: Discretisation,
  state: State,
  cells?: number,
): Promise<Spectrum | undefined> {
  const { run, scope, problem } = discretisation;
  const [scheme, mesh] = explained(loaded, () => smallScheme(linearisedScheme(discretisation, state), cells)) ?? [];
  if (!scheme || !mesh || (!problem.isSteady && !run.dt)) return undefined;
  const { solver } = await generate(loaded, scheme);
  const [start, dt] = [scope.numeric(run.start), run.dt ? scope.numeric(run.dt) : 1];
  return explained(loaded, () => {
    const prepared = prepare(solver.scheme, { run: { end: start + dt, output: [] } });
    const rule = prepared.model.time?.main;
    const common = { cells: prepared.spaces.mesh.cells, mesh };
    if (!rule) return { ...common, eigenvalues: [], condition: conditionOf(prepared, 1, 0) };
    const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(
      stepMatrix(prepared, rule, start, dt),
    );
    const [gamma, gamma2] =
      rule.kind === 'multistep'
        ? [rule.beta[0], rule.gamma?.[0] ?? 0]
        : [Math.max(...rule.a.map((row, i) => row[i])), 0];
    return {
      ...common,
      eigenvalues: realEigenvalues.map((re, k) => ({ re, im: imaginaryEigenvalues[k] })),
      condition: conditionOf(prepared, dt * gamma, dt * dt * gamma2),
    };
  });
}
