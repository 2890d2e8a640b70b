/** A scheme in words: the head of the emitted solver and of a derivation. */

import { toText } from '../algebra/print.js';
import { type Table, tableOf } from '../algebra/tables.js';
import { isDense } from '../choices/bases/basis.js';
import { facesOf } from '../problem/axes.js';
import { motionLines } from '../problem/mesh-motion.js';
import type { Discretisation } from './discretisation.js';

const CLOSURES = {
  restrict: 'restrict: the weights obey the homogeneous conditions too',
  'replace-rows': 'replace-rows: the conditions take the place of the outer equations',
};

export function citationOf(source: Discretisation['declaration']['source']): string | undefined {
  return typeof source === 'object' ? Object.values(source).join(', ') : source;
}

function layerLines({ meshes, problem }: Discretisation): string[] {
  return meshes.flatMap((mesh, axis) => {
    if (mesh.kind !== 'mapped' || !mesh.layer) return [];
    const { kind, at, width } = mesh.layer;
    const ends = `${at === 'both' ? 'both ends' : `the ${at} end`}${meshes.length > 1 ? ` of ${problem.axes[axis].name}` : ''}`;
    return `${kind === 'shishkin' ? "Shishkin's" : "Bakhvalov's"}, for a layer of width ${toText(width)} at ${ends}`;
  });
}

function fitText(fit: Discretisation['fit']): string {
  if (fit.kind === 'project') return 'L2 projection';
  return `interpolation at the ${fit.at}${fit.refit ? ', repeated after each step' : ''}`;
}

function tableText({ name, variable, knots, joining }: Table): string {
  return `${name}: values from ${variable} = ${knots[0]} to ${knots.at(-1)}, ${joining}`;
}

export function summaryOf(discretisation: Discretisation): [label: string, lines: string[]][] {
  const { declaration, problem, basis, weight, time, linearisation, closure, fit, mesh, meshes, breaks } =
    discretisation;
  const { rules } = time;
  const conditions = facesOf(problem).map((face) => {
    const own = problem.conditions?.filter((condition) => !condition.isImplied && condition.face === face);
    return `${face.name}: ${[...new Set(own?.map(({ text }) => text))].join(', ') || 'none'}`;
  });
  const periodic = problem.axes.flatMap(({ name, isPeriodic }) => (isPeriodic ? [`${name}: periodic`] : []));
  const renamed = problem.axes.flatMap(({ name, variable }) =>
    name === toText(variable) ? [] : [`${toText(variable)} stands for ${name}`],
  );
  const kinds = meshes.every(({ kind }) => kind === mesh.kind) ? [mesh.kind] : meshes.map(({ kind }) => kind);
  const parameters = [...problem.parameters].map(
    ([symbol, value]) => `${toText(symbol)} = ${declaration.parameters?.[toText(symbol)] ?? toText(value)}`,
  );
  const source = problem.isManufactured && 'with the source that makes the exact solution hold';
  const repeated =
    breaks.continuity !== undefined &&
    `with knots repeated at the break points of the equation, so that the continuity is ${breaks.continuity} there`;
  const start = rules?.start ? `, started by ${rules.start.description}` : '';
  const layers = closure.layers ? `, at ${closure.layers} nodes of each end` : '';
  const entries: Record<string, (string | false | undefined)[]> = {
    Source: [citationOf(declaration.source)],
    Equation: [...[declaration.equation].flat(), source],
    Scalars: [discretisation.scope.scalars.join(', ')],
    Auxiliary: problem.fields.map(({ name, definition }) => definition && `${name} = ${toText(definition)}`),
    Variables: [renamed.join(', ')],
    Parameters: [parameters.join(', ')],
    Tables: [...new Set(problem.tables?.map(({ node }) => tableOf(node)))].map(tableText),
    Boundary: problem.conditions ? [...periodic, ...conditions] : ['periodic'],
    Basis: [`${basis.description}, on a ${kinds.join(' by ')} mesh`, repeated],
    Mesh: mesh.kind === 'moving' ? motionLines(mesh.motion) : layerLines(discretisation),
    Weight: [weight.description],
    'Time rule': [
      rules ? rules.main.description + start : 'none: the problem is steady',
      time.richardson && 'with Richardson extrapolation from the steps dt and dt/2',
      time.conserved.length > 0 &&
        `with each level projected to keep ${time.conserved.map(({ name }) => name).join(' and ')}`,
    ],
    Run: [
      problem.isBackward && 'backwards in time, so the step dt is negative',
      problem.stop && `until ${problem.stop.text}`,
    ],
    Linearisation: [linearisation.description],
    Closure: [problem.conditions && CLOSURES[isDense(basis) ? 'replace-rows' : closure.kind] + layers],
    'Initial fit': [rules && fitText(fit)],
    Warning: discretisation.warnings.map(({ message }) => message),
  };
  return Object.entries(entries)
    .map(([label, lines]): [string, string[]] => [label, lines.filter((line): line is string => !!line)])
    .filter(([, lines]) => lines.length > 0);
}
