import { solverOf } from '../../support.js';

export const UNIT = { domain: [0, 1], mesh: { cells: 20 } };
export const ZERO_ENDS = { both: ['u = 0'] };

/** The largest error of the first field at the nodes, against a solution that the solver is not told. */
export function errorAgainst({ x, t, fields }, solution) {
  const [first] = Object.values(fields);
  return Math.max(...x.map((node, j) => Math.abs((first.re ?? first)[j] - solution(node, t))));
}

export async function errorOf(declaration, solution, options = {}) {
  return errorAgainst((await solverOf(declaration)).solve(options), solution);
}

/** The error on the finer of two meshes, and the order between them. The step is refined with the mesh. */
export async function convergenceOf(declaration, solution, [coarse, fine] = [20, 40]) {
  const solver = await solverOf(declaration);
  const [first, last] = [coarse, fine].map((cells) => {
    const run = declaration.run && { dt: (declaration.run.dt * coarse) / cells };
    return errorAgainst(solver.solve({ mesh: { cells }, run }), solution);
  });
  return { error: last, order: Math.log(first / last) / Math.log(fine / coarse) };
}
