/** The rows of a recurrence, level by level, in the names that a claim uses. */

import { collect, type Term } from '../../../algebra/collect.js';
import {
  add,
  divide,
  type Expr,
  factorsOf,
  integerOf,
  type Jet,
  jet,
  multiply,
  negate,
  ONE,
  ownSymbol,
  splitPower,
  sum,
  xOrder,
  ZERO,
} from '../../../algebra/expression.js';
import { jetName } from '../../../algebra/print.js';
import { jetsOf, mapJets } from '../../../algebra/traverse.js';
import type { Discretisation } from '../../../discretise/discretisation.js';
import { levelOf, type Recurrence, recurrencesOf } from '../../derive/recurrence.js';
import { offsetName, Rows } from '../../derive/rows.js';

/** The row of one field at one level: 1 is the new level, and 0 the one before it. */
export interface Block {
  readonly field: string;
  readonly level: number;
}

/** Of the factors of a nonlinear term of an old level, picks the one whose coefficients the row multiplies. */
export type Arrangement = (factors: readonly Jet[]) => Jet | undefined;

export class LevelRows {
  /** The coefficients of the known state, u_m1, u_p0, u_p1, ..., and its lumped values, u1, u2, ... */
  readonly names = new Map<string, Expr>();
  readonly width: number;
  /** Absent if there is no such equation. */
  readonly recurrence?: Recurrence;

  private readonly rows: Rows;
  private readonly isCollocated: boolean;

  constructor(discretisation: Discretisation, equation: number) {
    this.rows = new Rows(discretisation, {
      known: (node, offset) => this.coefficientAt(levelOf(node)[0], offset),
      lumped: (node, cell) => this.named(`${jetName(jet(levelOf(node)[0], node.orders))}${cell}`),
    });
    this.width = this.rows.window.width;
    this.isCollocated = discretisation.weight.kind !== 'integral';
    this.recurrence = recurrencesOf(discretisation, this.rows)[equation];
    for (const { name } of discretisation.problem.fields) this.coefficients(name);
  }

  private named(name: string): Expr {
    return this.names.set(name, ownSymbol(name)).get(name) as Expr;
  }

  private coefficientAt(field: string, offset: number): Expr {
    return this.named(`${field}_${offsetName(offset)}`);
  }

  /** The coefficients of the known state at the places of a row. */
  coefficients(field: string): Expr[] {
    return Array.from({ length: this.width }, (_, place) => this.coefficientAt(field, this.rows.offsetOf(place)));
  }

  /** With u, u_x, ... at a point of collocation written out in the coefficients. */
  spelledOut(expr: Expr): Expr {
    if (!this.isCollocated) return expr;
    return mapJets(expr, (node) => {
      const row = this.rows.of(ONE, ONE, xOrder(node), 0, 0) as Expr[];
      return sum(this.coefficients(node.field).map((coefficient, place) => multiply(row[place], coefficient)));
    });
  }

  /** The terms of a level that the derivation keeps beside its rows, each with the derivative of the weight. */
  private termsBeside(level: number): (Term & { weightOrder: number })[] {
    return (this.recurrence?.rest ?? []).flatMap((rest, weightOrder) =>
      collect(rest)
        .filter(({ part }) => jetsOf(part).some((node) => levelOf(node)[1] === level))
        .map((term) => ({ ...term, weightOrder })),
    );
  }

  /**
   * The rows of a level, by field, with the new level on the left and the others on the right. In the row of an old level the
   * known state is that level. `beside` counts the terms of the level that are not in the rows.
   */
  at(level: number, arrangement: Arrangement): { rowOf(field: string): Expr[]; beside: number } {
    const blocks = this.recurrence?.blocks.filter((block) => block.level === level) ?? [];
    const rows = new Map(blocks.map(({ field, entries }) => [field, entries]));
    const beside = this.termsBeside(level).filter(({ coefficient, part, weightOrder }) => {
      const powers = factorsOf(part).map(splitPower);
      const factors = powers.filter(([base, exponent]) => base.kind === 'jet' && (integerOf(exponent) ?? 0) > 0);
      const unknown = level < 1 ? arrangement(jetsOf(...factors.map(([base]) => base))) : undefined;
      if (!unknown) return true;
      const known = mapJets(divide(part, unknown), (node) => jet(levelOf(node)[0], xOrder(node), 0, 'frozen'));
      const entries = this.rows.of(coefficient, known, xOrder(unknown), weightOrder, 0);
      const [field] = levelOf(unknown);
      const total = entries?.map((entry, place) => add(entry, rows.get(field)?.[place] ?? ZERO));
      if (total) rows.set(field, total);
      return !entries;
    });
    const rowOf = (field: string): Expr[] =>
      (rows.get(field) ?? Array<Expr>(this.width).fill(ZERO)).map((entry) => (level === 1 ? entry : negate(entry)));
    return { rowOf, beside: beside.length };
  }
}
