import type { Expr } from '../../generator/algebra/expression.js';
import type { Discretisation } from '../../generator/discretise/discretisation.js';
import type { Result, RunOptions, SolveOptions } from '../../runtime/result.js';
import { solverFor } from '../cache/solvers.js';
import type { Loaded } from '../load/load.js';
import { explained } from '../pipeline.js';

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
  /** Only the output times that are declared are measured. */
  async run(loaded: Loaded, onProgress?: SolveOptions['onProgress']): Promise<Result> {
    const solver = await solverFor(loaded);
    const hasOutput = (loaded.declared.run as RunOptions | undefined)?.output !== undefined;
    return explained(loaded, () => solver.solve({ run: hasOutput ? {} : { output: [] }, onProgress }));
  }
}
