/** How far a spline is from its function or table, and what bounds say of that. */
import { type Expr, exactDouble, H } from '../../../generator/algebra/expression.js';
import { rewrite } from '../../../generator/algebra/traverse.js';
import type { Request } from '../../../generator/approximate/request.js';
import { onSolution } from '../../../generator/problem/unknowns.js';
import type { Numbers } from './numbers.js';
import { SAME_PLACE, type Spline } from './spline.js';

type Visit = (x: number, spline: number, value: number, isKnot: boolean) => void;

/** Visits equally spaced points in each cell for a function, and the rows for a table. */
export function eachPoint({ columns }: Request, spline: Spline, h: number, visit: Visit): void {
  const { cells, parts } = spline;
  if (!columns) {
    for (let cell = 0; cell < cells; cell++) {
      const piece = spline.on(cell);
      for (let k = cell ? 1 : 0; k <= parts; k++)
        visit(spline.place(cell + k / parts), piece(k / parts), spline.given(0, cell + k / parts), k % parts === 0);
    }
    return;
  }
  for (const [row, x] of columns[0].entries()) {
    // Rounded, so that evenly spaced rows share the values of the basis.
    const position = (x - spline.place(0)) / h;
    const cell = Math.max(0, Math.min(Math.floor(position), cells - 1));
    const fraction = Number((position - cell).toFixed(13));
    if (fraction > -SAME_PLACE && fraction < 1 + SAME_PLACE)
      visit(x, spline.on(cell)(fraction), columns[1][row], Math.abs(fraction - Math.round(fraction)) < SAME_PLACE);
  }
}

/** A formula in h, where each |...| is a maximum over the cells that the data reach. NaN if one is not finite. */
export function boundValue(bound: Expr, { formula, cardinal }: Request, spline: Spline, numbers: Numbers): number {
  const positions = cardinal.data.map(({ position }) => position.toNumber());
  const [from, to] = [Math.min(0, ...positions), spline.cells + Math.max(1, ...positions) - 1];
  const count = Math.min(1e6, 200 * Math.ceil(to - from));
  let hasNorms = true;
  const withNorms = rewrite(bound, (node) => {
    if (node.kind !== 'call' || node.name !== 'abs') return undefined;
    const size = numbers.function(onSolution(node, new Map([['u', formula as Expr]])));
    let largest = 0;
    for (let k = 0; k <= count; k++) largest = Math.max(largest, size(spline.place(from + ((to - from) * k) / count)));
    hasNorms &&= Number.isFinite(largest);
    return exactDouble(hasNorms ? largest : 1);
  });
  return hasNorms ? numbers.function(withNorms, H)(numbers.h) : Number.NaN;
}
