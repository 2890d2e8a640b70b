/** Runs many settings of one scheme, and generates a solver only for those that differ in more than mesh and step. */
import type { Expr } from '../../generator/algebra/expression.js';
import type { Discretisation } from '../../generator/discretise/discretisation.js';
import type { Result, SolveOptions } from '../../runtime/result.js';
import type { Loaded } from '../load/load.js';
import { discretisationOf, explained, generate, type Solver } from '../pipeline.js';

/** The numbers of the mesh and of the run, as a solver takes them. */
export function declaredNumbers({ mesh, run, scope }: Discretisation): Required<Pick<SolveOptions, 'mesh' | 'run'>> {
  const value = (expr: Expr | undefined): number | undefined => expr && scope.numeric(expr);
  const values = (exprs: readonly Expr[] | undefined): number[] | undefined =>
    exprs?.map((expr) => scope.numeric(expr));
  const { h, cells, ratio, nodes } = mesh as Partial<Record<'h' | 'cells' | 'ratio', Expr> & { nodes: Expr[] }>;
  return {
    mesh: { h: value(h), cells: value(cells), ratio: value(ratio), nodes: values(nodes) },
    run: {
      start: value(run.start),
      end: value(run.end),
      dt: value(run.dt),
      output: values(run.output) ?? [],
      integration: run.integration,
    },
  };
}

export class Solvers {
  private readonly known = new Map<string, Solver>();

  async run(loaded: Loaded, onProgress?: SolveOptions['onProgress']): Promise<Result> {
    const discretisation = discretisationOf(loaded);
    const { mesh, run: _, published: __, ...shape } = discretisation.declaration;
    const key = JSON.stringify([shape, discretisation.mesh.kind, mesh.map]);
    const solver = this.known.get(key) ?? (await generate(loaded, discretisation)).solver;
    this.known.set(key, solver);
    return explained(loaded, () => solver.solve({ ...declaredNumbers(discretisation), onProgress }));
  }
}
