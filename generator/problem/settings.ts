/** Reads the mesh and the run. Their numbers are inputs of the solver; only the kind of mesh shapes it. */

import { divide, type Expr, negate, number, ONE, subtract, ZERO } from '../algebra/expression.js';
import { type Path, Refusal, type Refuse, refusing } from '../declare/errors.js';
import { type AxisMesh, axisKeysOf, type Declaration, type Formula, listed, underAxis } from '../declare/schema.js';
import type { Scope } from '../declare/scope.js';
import { CELLS, type Layer, layerMap, readLayer, S } from './layer.js';
import { type Motion, readMotion } from './mesh-motion.js';
import type { Integration } from './problem.js';
import type { Stated } from './read.js';

const MOST_DIGITS = 250;

export type Mesh =
  | { readonly kind: 'uniform'; readonly h?: Expr; readonly cells?: Expr }
  | { readonly kind: 'moving'; readonly h?: Expr; readonly cells?: Expr; readonly motion: Motion }
  | { readonly kind: 'geometric'; readonly cells: Expr; readonly ratio: Expr }
  | { readonly kind: 'mapped'; readonly cells: Expr; readonly map: Expr; readonly layer?: Layer }
  | { readonly kind: 'listed'; readonly nodes: readonly Expr[] };

export interface Run {
  readonly start: Expr;
  /** A steady problem has neither. */
  readonly end?: Expr;
  readonly dt?: Expr;
  readonly output?: readonly Expr[];
  readonly integration: Integration;
  readonly kernel?: 'typescript' | 'wasm';
  /** The decimal digits of the stepping, if doubles will not do. */
  readonly digits?: number;
}

function constants(declared: Formula | Formula[] | undefined, path: Path, scope: Scope): Expr[] {
  return listed(declared, path).map(([item, place]) => scope.constant(item, place));
}

/**
 * What is declared for one axis, and the key that leads to each setting. A mesh under the name of the axis stands by itself,
 * unless it only grades the cells that all axes share.
 */
export function declaredMeshAlong({ domain, mesh }: Declaration, axis: number): [AxisMesh, (key?: string) => Path] {
  const keys = axisKeysOf(domain);
  const named = underAxis<AxisMesh>(mesh, keys[axis]);
  const along = (key: 'h' | 'cells'): Formula | undefined => {
    const value = mesh[key];
    if (!Array.isArray(value) || value.length === keys.length) return Array.isArray(value) ? value[axis] : value;
    const reason = `mesh.${key} lists ${value.length} numbers, and the domain has ${keys.length} ${keys.length > 1 ? 'axes' : 'axis'}.`;
    throw new Refusal('mesh', ['mesh', key], reason, 'Give one number for all axes, or one for each.');
  };
  const size = { h: along('h'), cells: along('cells') };
  const { ratio, map, layer, nodes } = mesh;
  const [own, hasOwn] = [named ?? {}, named !== undefined];
  const shared = !hasOwn
    ? { ...size, ratio, map, layer, nodes }
    : (own.h ?? own.cells ?? own.nodes) === undefined
      ? size
      : {};
  const pathOf = (key?: string): Path => [
    'mesh',
    ...(hasOwn && (!key || key in own) ? [keys[axis]] : []),
    ...(key ? [key] : []),
  ];
  return [{ ...shared, ...own }, pathOf];
}

/** The mesh of each axis. */
export function readMeshes(declaration: Declaration, stated: Stated): Mesh[] {
  const { axes } = stated.problem;
  const meshes = axes.map(({ name, interval }, axis) => {
    const subject = axes.length > 1 ? `The mesh along ${name}` : 'The mesh';
    return readFixedMesh(...declaredMeshAlong(declaration, axis), interval, stated.scope, subject);
  });
  const [{ moving }, [mesh]] = [declaration.mesh, meshes];
  if (!moving) return meshes;
  const refuse: Refuse = refusing('mesh', ['mesh', 'moving']);
  if (axes.length > 1) refuse('A mesh moves on an interval only.', 'Grade each axis with ratio or map.');
  if (mesh.kind !== 'uniform') refuse('A moving mesh is graded by its monitor.', 'Give it h or cells alone.');
  return [{ ...mesh, kind: 'moving', motion: readMotion(moving, stated) }];
}

function readFixedMesh(
  mesh: AxisMesh,
  pathOf: (key?: string) => Path,
  interval: readonly [Expr, Expr],
  scope: Scope,
  subject: string,
): Mesh {
  const keys = Object.keys(mesh)
    .filter((key) => mesh[key as keyof typeof mesh] !== undefined)
    .sort()
    .join(' and ');
  const positive = (key: 'h' | 'cells' | 'ratio'): Expr => scope.positive(mesh[key] as string, pathOf(key));
  switch (keys) {
    case 'h':
      return { kind: 'uniform', h: positive('h') };
    case 'cells':
      return { kind: 'uniform', cells: positive('cells') };
    case 'cells and ratio':
      return { kind: 'geometric', cells: positive('cells'), ratio: positive('ratio') };
    case 'cells and map': {
      const path = pathOf('map');
      if (scope.declared('s'))
        refusing('name', path)('s is both a declared name and the argument of the map.', 'Rename the declared s.');
      const map = scope.read(mesh.map as string, path, {
        variables: [],
        locals: new Map(Object.entries({ s: S, cells: CELLS })),
      });
      return { kind: 'mapped', cells: positive('cells'), map };
    }
    case 'cells and layer': {
      const layer = readLayer(mesh.layer as NonNullable<AxisMesh['layer']>, scope, pathOf('layer'));
      return { kind: 'mapped', cells: positive('cells'), map: layerMap(layer, interval), layer };
    }
    case 'nodes':
      return { kind: 'listed', nodes: constants(mesh.nodes, pathOf('nodes'), scope) };
    default:
      return refusing('mesh', pathOf())(
        `${subject} is given by ${keys || 'nothing'}.`,
        'Give h, or cells, or cells with ratio, map or layer, or nodes.',
      );
  }
}

/** The width of a cell; the mean width where cells differ. */
export function cellWidth(mesh: Mesh, [a, b]: readonly [Expr, Expr]): Expr {
  if ('h' in mesh && mesh.h) return mesh.h;
  const cells = mesh.kind === 'listed' ? number(Math.max(1, mesh.nodes.length - 1)) : (mesh.cells ?? ONE);
  return divide(subtract(b, a), cells);
}

/** The length of a step. If time runs backwards, it may be written with either sign. */
function readStep(dt: Formula, { scope, problem }: Pick<Stated, 'scope' | 'problem'>): Expr {
  const signed = scope.constant(dt, ['run', 'dt']);
  return problem.isBackward && scope.numeric(signed) < 0 ? negate(signed) : scope.positive(dt, ['run', 'dt']);
}

export function readRun({ run = {} }: Declaration, { scope, problem }: Stated): Run {
  const integration = run.integration ?? 'gauss';
  const digits = run.digits === undefined ? undefined : scope.integer(run.digits, ['run', 'digits'], 1, MOST_DIGITS);
  if (problem.isSteady) return { start: ZERO, integration, kernel: run.kernel, digits };
  return {
    start: scope.constant(run.start ?? 0, ['run', 'start']),
    end: run.end === undefined ? undefined : scope.constant(run.end, ['run', 'end']),
    dt: run.dt === undefined ? undefined : readStep(run.dt, { scope, problem }),
    output: run.output === undefined ? undefined : constants(run.output, ['run', 'output'], scope),
    integration,
    kernel: run.kernel,
    digits,
  };
}
