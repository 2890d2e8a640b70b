import { closedFormTable } from '../../../generator/algebra/closed-form-table.js';
import { type Expr, X } from '../../../generator/algebra/expression.js';
import type { Request } from '../../../generator/approximate/request.js';
import { LEFT_KNOT } from '../../../generator/choices/bases/cardinal-functions.js';
import { evaluateClosedForms } from '../../../runtime/numbers/closed-forms.js';
import { compiled } from '../../pipeline/compiled.js';

/** The values of a table of closed forms, at a fraction of the cell that starts at `knot`. */
export type Table = (position?: number, knot?: number) => number[];

export class Numbers {
  readonly h: number;

  private readonly symbols: Expr[];
  private readonly values: number[];

  constructor({ scope, h }: Request) {
    this.h = scope.numeric(h);
    this.symbols = [...scope.parameters.keys()];
    this.values = this.symbols.map((symbol) => scope.numeric(symbol));
  }

  table(exprs: readonly Expr[]): Table {
    const names = new Map([...this.symbols, LEFT_KNOT].map((symbol, k) => [symbol, `p${k}`]));
    const table = closedFormTable(exprs, names);
    return (position = 0, knot = 0) =>
      evaluateClosedForms(
        table,
        Object.fromEntries([...this.values, knot].map((value, k) => [`p${k}`, value])),
        this.h,
        position,
      );
  }

  value(expr: Expr): number {
    return this.table([expr])()[0];
  }

  /** An expression in the parameters and in one more symbol. */
  function(expr: Expr, variable: Expr = X): (value: number) => number {
    const evaluate = compiled(expr, [variable, ...this.symbols]);
    const point = Float64Array.of(0, ...this.values);
    return (value) => {
      point[0] = value;
      return evaluate(point);
    };
  }
}
