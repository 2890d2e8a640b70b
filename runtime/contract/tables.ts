/** Functions that a declaration gives by a table. */

/** A piecewise polynomial. Each knot but the first and the last is a corner. */
export interface TableData {
  readonly name: string;
  /** What messages call its argument. */
  readonly variable: string;
  readonly knots: readonly number[];
  /** For each interval, the coefficients of the powers of z - knot, from the constant upwards. */
  readonly pieces: readonly (readonly number[])[];
}

/** A formula reads the table at a coordinate plus `shift`, or at t plus `shift` if there is no `axis`. */
export interface TableUseData {
  readonly table: TableData;
  readonly axis?: number;
  readonly shift: number;
}
