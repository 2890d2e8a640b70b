// rlw-cubic: a solver emitted by Schemesmith.
// RLW solitary wave by cubic B-spline collocation
//
// Source         D. Irk, "Numerical Solutions of Some Partial Differential Equations by Cubic Spline Functions", master's thesis, 2002
// Equation       u_t + u_x + eps*u*u_x - mu*u_xxt = 0
// Parameters     eps = 1, mu = 1, c = 0.1
// Boundary       left: u = 0
//                right: u = 0
// Basis          polynomial B-splines of degree 3, on a uniform mesh
// Weight         collocation at the knots
// Time rule      Crank-Nicolson, started by backward Euler
// Linearisation  Rubin-Graves: one Newton step about u^n, with the old level linearised too
// Closure        replace-rows: the conditions take the place of the outer equations
// Initial fit    interpolation at the knots
// Generator      Schemesmith 0.1.0
//
// Run it as a script, or import it and call solve(). Any member of DEFAULTS may be given another value.

export const DEFAULTS = { eps: 1, mu: 1, c: 0.1, h: 0.125, dt: 0.1, t_end: 20 };
export type Result = { x: Vector; t: number; u: Vector; u_error: number; u_l2_error: number; C1: number;
    C1_start: number; C2: number; C2_start: number; C3: number; C3_start: number };

export function solve(given: Partial<typeof DEFAULTS> = {}): Result {
  const { eps, mu, c, h, dt, t_end } = { ...DEFAULTS, ...given };
  // The mesh.
  const a = -40, b = 60;
  const N = Math.round((b - a) / h);
  if (!(Math.abs(N * h - (b - a)) <= 1e-9 * (b - a)))
    throw new Error('The length of the domain is not a multiple of h.');
  if (!(N >= 2)) throw new Error('The mesh needs at least 2 cells.');
  const x = linspace(a, b, N + 1);
  const t_start = 0;

  // The approximation is U = sum of delta[j] B_j(x).
  const unknowns = N + 3;

  // The values of the basis and of its derivatives at a knot.
  const alpha1 = 1, alpha2 = 4, beta1 = 3 / h, gamma1 = 6 / (h * h);
  const gamma2 = -12 / (h * h);

  // B, B_x, ... times the coefficients give the solution and its derivatives at the knots.
  const B = stencil([alpha1, alpha2, alpha1], N + 1, 0, unknowns);
  const B_x = stencil([-beta1, 0, beta1], N + 1, 0, unknowns);
  const B_xx = stencil([gamma1, gamma2, gamma1], N + 1, 0, unknowns);
  const first = linspace(0, N, x.length);

  // The initial data, interpolated at the knots.
  const fit = stack([row(B_x, 0), B, row(B_x, N)]);
  const u_start = x.map((_, m) =>
      3 * c / (Math.cosh(0.5 * Math.sqrt(c * eps / (mu * (1 + c * eps))) * x[m]) ** 2));
  let delta = solve_system(fit, [0, ...u_start, 0], false);

  // The residual R of a stage, density(U) - density(base) + weight flux(U) + known, and its matrix J.
  function linearise(delta: Vector, base: Vector, known: Vector, weight: number): [Vector, Matrix] {
    const U = apply(B, delta), U_x = apply(B_x, delta);
    const change = plus(delta, -1, base);
    const dU = apply(B, change), dU_xx = apply(B_xx, change);
    const F = x.map((_, m) => weight * (eps * U[m] * U_x[m] + U_x[m]) - mu * dU_xx[m] + dU[m]);
    const nu1 = x.map((_, m) => alpha1 * (1 + weight * eps * U_x[m]) -
        weight * beta1 * (1 + eps * U[m]) - gamma1 * mu);
    const nu2 = x.map((_, m) => alpha2 * (1 + weight * eps * U_x[m]) - gamma2 * mu);
    const nu3 = x.map((_, m) => weight * beta1 * (1 + eps * U[m]) +
        alpha1 * (1 + weight * eps * U_x[m]) - gamma1 * mu);
    const slopes = band(first, [nu1, nu2, nu3], unknowns);
    // The rows at the two ends close the system.
    const R = plus([U[0], ...F, U[N]], 1, known);
    const J = stack([row(B, 0), slopes, row(B, N)]);
    return [R, J];
  }

  // Solves a stage from a guess. The linearisation is Rubin-Graves: one Newton step about u^n, with the
  // old level linearised too.
  function solve_stage(guess: Vector, base: Vector, known: Vector, weight: number): Vector {
    const [R, J] = linearise(guess, base, known, weight);
    const correction = solve_system(J, R, false);
    return plus(guess, -1, correction);
  }

  // One step of backward Euler.
  function starting_step(delta: Vector, step: number): Vector {
    return solve_stage(delta, delta, zeros(unknowns), step);
  }

  // The flux at a known level.
  function flux(delta: Vector, previous: Vector): Vector {
    const U = apply(B, delta), U_x = apply(B_x, delta);
    const change = plus(delta, -1, previous);
    const dU = apply(B, change), dU_x = apply(B_x, change);
    const F = x.map((_, m) => 0.75 * eps * U[m] * U_x[m] + 0.25 * eps * dU[m] * (U_x[m] - dU_x[m]) +
        0.25 * eps * dU_x[m] * (U[m] - dU[m]) + 0.25 * eps * (U[m] - dU[m]) * (U_x[m] - dU_x[m]) + U_x[m]);
    return [0, ...F, 0];
  }

  // The length that each node stands for, in a sum over the nodes.
  const widths = spacing(x);

  // The invariants.
  function invariants(delta: Vector): Vector {
    const U = apply(B, delta), U_x = apply(B_x, delta);
    return [dot(widths, U), dot(widths, x.map((_, m) => mu * U_x[m] * U_x[m] + U[m] * U[m])),
        dot(widths, x.map((_, m) => 3 * U[m] * U[m] + U[m] * U[m] * U[m]))];
  }

  const at_start = invariants(delta);

  // The time loop: Crank-Nicolson, started by backward Euler. delta_1 holds the level before delta.
  if (!(dt > 0 && (t_end - t_start) / dt >= 0))
    throw new Error('dt must be positive, and the end must not come before the start.');
  const steps = Math.ceil((t_end - t_start) / dt - 1e-9);
  let delta_1 = delta;
  let delta_new = delta;
  for (let n = 0; n < steps; n++) {
    const t = t_start + n * dt;
    const step = Math.min(dt, t_end - t);
    if (n < 1) {
      delta_new = starting_step(delta, step);
    } else {
      const known = times(0.5 * step, flux(delta, delta_1));
      delta_new = solve_stage(delta, delta, known, 0.5 * step);
    }
    delta_1 = delta;
    delta = delta_new;
    if (!delta.every(Number.isFinite)) throw new Error('The solution is no longer finite.');
  }

  // The solution at the nodes, and what is reported of it.
  const u = apply(B, delta);
  const u_misses = x.map((_, m) => u[m] -
      3 * c / (Math.cosh(0.5 * Math.sqrt(c * eps / (mu * (1 + c * eps))) * (x[m] -
      t_end * (1 + c * eps))) ** 2));
  const at_end = invariants(delta);
  return { x, t: t_end, u, u_error: largest(u_misses),
      u_l2_error: Math.sqrt(dot(widths, u_misses.map((_, m) => u_misses[m] * u_misses[m]))),
      C1: at_end[0], C1_start: at_start[0], C2: at_end[1], C2_start: at_start[1], C3: at_end[2],
      C3_start: at_start[2] };
}

export function report(result: Result): void {
  console.log(`The L2 error of u is ${scientific(result.u_l2_error)} at t = ${Number(result.t.toPrecision(15))}.`);
  console.log(`C1 goes from ${Number(result.C1_start.toPrecision(11))} to ${Number(result.C1.toPrecision(11))}.`);
  console.log(`C2 goes from ${Number(result.C2_start.toPrecision(11))} to ${Number(result.C2.toPrecision(11))}.`);
  console.log(`C3 goes from ${Number(result.C3_start.toPrecision(11))} to ${Number(result.C3.toPrecision(11))}.`);
  console.log(`The maximum error of u is ${scientific(result.u_error)} at t = ${Number(result.t.toPrecision(15))}.`);
}

/** A row of a matrix holds its entries from the column `first` on. The others are zero. */
type Row = { first: number; at: Vector };
type Matrix = { columns: number; rows: Row[] };
type Vector = number[];

function tabulate<Entry>(length: number, entry: (i: number) => Entry): Entry[] {
  return Array.from({ length }, (_, i) => entry(i));
}

const zeros = (length: number): Vector => Array(length).fill(0);

const linspace = (a: number, b: number, n: number): Vector => tabulate(n, (i) => (i < n - 1 ? a + ((b - a) * i) / (n - 1) : b));

const plus = (u: Vector, c: number, v: Vector): Vector => u.map((entry, i) => entry + c * v[i]);

const times = (c: number, v: Vector): Vector => v.map((entry) => c * entry);

const dot = (u: Vector, v: Vector): number => u.reduce((sum, entry, i) => sum + entry * v[i], 0);

const largest = (v: Vector): number => v.reduce((size, entry) => Math.max(size, Math.abs(entry)), 0);

const row = (A: Matrix, i: number): Matrix => ({ ...A, rows: [A.rows[i]] });

const stack = (parts: Matrix[]): Matrix => ({ ...parts[0], rows: parts.flatMap(({ rows }) => rows) });

function apply(A: Matrix, v: Vector): Vector {
  return A.rows.map(({ first, at }) => at.reduce((sum, entry, j) => sum + entry * v[first + j], 0));
}

/** The sum of each row times its factor. */
function combined(terms: [factor: number, row: Row][]): Row {
  const kept = terms.filter(([factor, { at }]) => factor !== 0 && at.length > 0);
  const first = kept.reduce((least, [, own]) => Math.min(least, own.first), kept[0]?.[1].first ?? 0);
  const at = zeros(kept.reduce((most, [, own]) => Math.max(most, own.first + own.at.length), first) - first);
  for (const [factor, own] of kept) for (let j = 0; j < own.at.length; j++) at[own.first - first + j] += factor * own.at[j];
  return { first, at };
}

/** A row with these entries from the column `first` on, wrapping round. */
function wrapped(first: number, at: Vector, columns: number): Row {
  return combined(at.map((entry, j) => [entry, { first: (((first + j) % columns) + columns) % columns, at: [1] }]));
}

/** The matrix whose row m holds the entries from column m + offset on. */
function stencil(entries: Vector, rows: number, offset: number, columns: number): Matrix {
  return { columns, rows: tabulate(rows, (m) => wrapped(m + offset, entries, columns)) };
}

/** The matrix whose row m holds entry m of each vector from column first[m] on. */
function band(first: Vector, entries: Vector[], columns: number): Matrix {
  return { columns, rows: first.map((column, m) => wrapped(Math.round(column), entries.map((v) => v[m]), columns)) };
}

/** Banded elimination with partial pivoting, on rows of one size. Periodic rows are banded in the order 0, n - 1, 1, ... */
function solve_system(A: Matrix, right: Vector, is_periodic: boolean): Vector {
  const n = right.length;
  const place = tabulate(n, (i) => (!is_periodic ? i : 2 * i < n ? 2 * i : 2 * (n - i) - 1));
  const w = largest(A.rows.map(({ first, at }, i) => largest(at.map((entry, j) => entry && place[first + j] - place[i]))));
  const [a, b, index] = [new Float64Array(n * (3 * w + 1)), zeros(n), (i: number, j: number) => 3 * w * i + w + j];
  A.rows.forEach(({ first, at }, i) => {
    const size = largest(at);
    b[place[i]] = right[i] / size;
    for (let j = 0; j < at.length; j++) if (at[j] !== 0) a[index(place[i], place[first + j])] = at[j] / size;
  });
  for (let k = 0, p = 0; k < n; p = ++k) {
    const [bottom, end] = [Math.min(k + w + 1, n), Math.min(k + 2 * w + 1, n)];
    for (let i = k + 1; i < bottom; i++) if (Math.abs(a[index(i, k)]) > Math.abs(a[index(p, k)])) p = i;
    for (let j = k; j < end; j++) [a[index(k, j)], a[index(p, j)]] = [a[index(p, j)], a[index(k, j)]];
    [b[k], b[p]] = [b[p], b[k]];
    for (let i = k + 1; i < bottom; i++) {
      const factor = a[index(i, k)] / a[index(k, k)];
      for (let j = k + 1; j < end; j++) a[index(i, j)] -= factor * a[index(k, j)];
      b[i] -= factor * b[k];
    }
  }
  for (let k = n - 1; k >= 0; k--) {
    for (let j = k + 1; j <= k + 2 * w && j < n; j++) b[k] -= a[index(k, j)] * b[j];
    b[k] /= a[index(k, k)];
  }
  return place.map((k) => b[k]);
}

/** The mean width of the cells beside each node. */
const spacing = (x: Vector): Vector => x.map((node, m) => ((x[m + 1] ?? node) - (x[m - 1] ?? node)) / (m % (x.length - 1) ? 2 : 1));

const scientific = (value: number): string => (value ? value.toExponential(3).replace('+', '') : String(value));

const script = (globalThis as { process?: { argv: string[] } }).process?.argv[1]?.split(/[\\/]/).pop();
if (decodeURIComponent(import.meta.url).split('/').pop() === script) report(solve());
