/**
 * The terms of a linear system that rule its short waves (Douglis and Nirenberg, Interior estimates for elliptic systems of partial
 * differential equations). A time derivative counts as q derivatives in x, where the fastest modes have |lambda| ~ |k|^q.
 */
import { heaviestAssignment } from '../../algebra/lists.js';
import type { ModelEquation, ModelTerm } from './model-problem.js';

/** Fields whose leading terms couple them. */
export interface PrincipalBlock {
  readonly fields: readonly number[];
  /** q. It is 0 if the rates of short waves stay bounded, and if nothing evolves. */
  readonly timeWeight: number;
  /** For each of the fields: the leading terms of its equation, and how many derivatives the field itself counts as. */
  readonly equations: readonly ModelEquation[];
  readonly fieldWeights: readonly number[];
}

/** Weights that differ by less than this are equal. */
export const WEIGHT_SLACK = 1e-9;

/** A q beyond the last corner of the degree, and a step in q that passes no corner. */
const [FAR, NUDGE] = [1000, 1e-4];
const SCALING_SWEEPS = 300;

export function weightOf({ order, isRate }: ModelTerm, timeWeight: number): number {
  return order + (isRate ? timeWeight : 0);
}

/** `system` has the equation of each field. It has no blocks if some field is missing from its determinant. */
export function principalBlocks(system: readonly ModelEquation[], fields = [...system.keys()]): PrincipalBlock[] {
  const heaviest = (row: number, field: number, q: number): number =>
    Math.max(...system[row].filter((term) => term.field === field).map((term) => weightOf(term, q)));
  const weightsAt = (q: number): number[][] => fields.map((row) => fields.map((field) => heaviest(row, field, q)));
  // The degree of the determinant is convex in q, and piecewise linear. Its last corner is found from the right.
  const degreeAt = (q: number): number => heaviestAssignment(weightsAt(q)).total;
  if (degreeAt(0) === Number.NEGATIVE_INFINITY) return [];
  const lastLine = (q: number): number => degreeAt(FAR) + (q - FAR) * (degreeAt(FAR + 1) - degreeAt(FAR));
  let timeWeight = 0;
  for (let gap = degreeAt(0) - lastLine(0); gap > WEIGHT_SLACK; gap = degreeAt(timeWeight) - lastLine(timeWeight)) {
    const slope = Math.round((degreeAt(timeWeight + NUDGE) - degreeAt(timeWeight)) / NUDGE);
    timeWeight += gap / (degreeAt(FAR + 1) - degreeAt(FAR) - slope);
  }

  // gain[a][b] is the most that the total changes by along a chain of equations that each give up their field, from a to b.
  const weights = weightsAt(timeWeight);
  const { columns } = heaviestAssignment(weights);
  const rowOf = (column: number): number => columns.indexOf(column);
  const gain = fields.map((_, a) => fields.map((__, b) => weights[rowOf(a)][b] - weights[rowOf(a)][a]));
  for (const c of fields.keys())
    for (const a of fields.keys())
      for (const b of fields.keys()) gain[a][b] = Math.max(gain[a][b], gain[a][c] + gain[c][b]);
  // A term leads if it stands in an assignment that is as heavy as the best.
  const leading = fields.map((row, i) =>
    system[row].filter((term) => {
      const j = fields.indexOf(term.field);
      return j >= 0 && weightOf(term, timeWeight) - weights[i][columns[i]] + gain[j][columns[i]] > -WEIGHT_SLACK;
    }),
  );
  const parts = connected(fields, (field) => leading[fields.indexOf(field)].map((term) => term.field));
  if (parts.length > 1) return parts.flatMap((part) => principalBlocks(system, part));
  const relative = fields.map((_, j) => Math.max(...gain[j]));
  return [{ fields, timeWeight, equations: leading, fieldWeights: relative.map((own) => own - Math.min(...relative)) }];
}

/** The classes of items that are joined by links, in either direction. */
export function connected<Item>(items: readonly Item[], linksOf: (item: Item) => readonly Item[]): Item[][] {
  let classes = items.map((item) => [item]);
  for (const item of items) {
    const linked = [item, ...linksOf(item)];
    const joined = classes.filter((own) => own.some((member) => linked.includes(member)));
    classes = [...classes.filter((own) => !joined.includes(own)), items.filter((own) => joined.flat().includes(own))];
  }
  return classes.sort((a, b) => items.indexOf(a[0]) - items.indexOf(b[0]));
}

interface Units {
  scaled(equation: ModelEquation): ModelEquation;
  factorOf(equation: ModelEquation): number;
  readonly rateUnit: number;
}

/**
 * The same equations in units that bring their coefficients closest to 1, by least squares on the logarithms. A rate of the
 * result, times `rateUnit`, is one of the original.
 */
export function equilibrated(equations: readonly ModelEquation[], fields: number): Units {
  const rows = equations.map(() => 0);
  // The last entry is the unit of time.
  const columns = Array<number>(fields + 1).fill(0);
  const logOf = (term: ModelTerm): number =>
    Math.log(Math.abs(term.value)) + columns[term.field] + (term.isRate ? columns[fields] : 0);
  const mean = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0) / (values.length || 1);
  for (let sweep = 0; sweep < SCALING_SWEEPS; sweep++) {
    for (const [i, terms] of equations.entries()) rows[i] = -mean(terms.map(logOf));
    for (const j of columns.keys()) {
      const holds = (term: ModelTerm): boolean => (j === fields ? term.isRate : term.field === j);
      columns[j] -= mean(equations.flatMap((terms, i) => terms.filter(holds).map((term) => logOf(term) + rows[i])));
    }
  }
  const scaled = (terms: ModelEquation): ModelEquation => {
    const largest = Math.max(...terms.map(logOf));
    return terms.map((term) => ({ ...term, value: Math.sign(term.value) * Math.exp(logOf(term) - largest) }));
  };
  return { scaled, factorOf: (terms) => Math.exp(-Math.max(...terms.map(logOf))), rateUnit: Math.exp(columns[fields]) };
}
