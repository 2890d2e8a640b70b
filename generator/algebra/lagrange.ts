import { divide, type Expr, multiply, subtract } from './expression.js';
import { Piece, XI } from './piece.js';

/** The polynomials in `XI` that are 1 at one node and 0 at the others. */
export function lagrangePolynomials(nodes: readonly Expr[]): Piece[] {
  return nodes.map((node) =>
    Piece.of(
      multiply(
        ...nodes.filter((other) => other !== node).map((other) => divide(subtract(XI, other), subtract(node, other))),
      ),
    ),
  );
}
