import type { Expr } from '../../../generator/algebra/expression.js';
import type { Discretisation } from '../../../generator/discretise/discretisation.js';
import type { SolveOptions } from '../../../runtime/contract/result.js';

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
