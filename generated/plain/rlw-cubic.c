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
// Compile it with cc -std=c99 -O2 FILE -lm, and run it. To call it, define NO_MAIN and include this file;
// then change a copy of DEFAULTS and pass it to solve(). release(NULL) frees the vectors of all results.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static void fail(const char *message) { fprintf(stderr, "%s\n", message); exit(1); }
// A row of a matrix holds its entries from column first to column end - 1. The others are zero.
typedef struct { int n; double *at; } Vector;
typedef struct { int first, end; double *at; } Row;
typedef struct { int rows, columns; Row *row; } Matrix;
// Memory comes in blocks of zeros. release(mark) frees all that were allocated after mark.
typedef union Block { union Block *older; double aligned; } Block;
static Block *newest;
static void *allocate(int count, size_t size) {
  Block *block = calloc(1, sizeof(Block) + count * size);
  if (!block) fail("There is not enough memory.");
  block->older = newest;
  return (newest = block) + 1;
}
void release(const Block *mark) {
  for (Block *older; newest != mark; newest = older) older = newest->older, free(newest);
}
static Vector zeros(int n) { return (Vector){n, allocate(n, sizeof(double))}; }
static void copy(Vector to, Vector from) { for (int i = 0; i < from.n; i++) to.at[i] = from.at[i]; }
static Vector numbers(int n, double *at) { const Vector v = zeros(n); copy(v, (Vector){n, at}); return v; }
static Vector single(double value) { return numbers(1, &value); }
static Vector linspace(double a, double b, int n) {
  const Vector v = zeros(n);
  for (int i = 0; i < n; i++) v.at[i] = i < n - 1 ? a + (b - a) * i / (n - 1) : b;
  return v;
}
// u + c v
static Vector plus(Vector u, double c, Vector v) {
  const Vector sum = zeros(u.n);
  for (int i = 0; i < u.n; i++) sum.at[i] = u.at[i] + c * v.at[i];
  return sum;
}
static Vector times(double c, Vector v) { return plus(zeros(v.n), c, v); }
static Vector concat(int count, const Vector *parts) {
  int n = 0;
  for (int k = 0; k < count; k++) n += parts[k].n;
  const Vector v = zeros(n);
  while (count--) copy((Vector){parts[count].n, v.at + (n -= parts[count].n)}, parts[count]);
  return v;
}
static double dot(Vector u, Vector v) {
  double sum = 0;
  for (int i = 0; i < u.n; i++) sum += u.at[i] * v.at[i];
  return sum;
}
static double largest(Vector v) {
  double size = 0;
  for (int i = 0; i < v.n && !isnan(size); i++) if (!(fabs(v.at[i]) <= size)) size = fabs(v.at[i]);
  return size;
}
static Matrix empty(int rows, int columns) { return (Matrix){rows, columns, allocate(rows, sizeof(Row))}; }
static Matrix row(Matrix A, int i) { return (Matrix){1, A.columns, A.row + i}; }
// Adds c times another row, and first widens this one if it must.
static void add_row(Row *own, double c, Row other) {
  if (c == 0 || other.first == other.end) return;
  if (!own->at || other.first < own->first || other.end > own->end) {
    const Row old = own->at ? *own : (Row){other.first, other.first, NULL};
    *own = (Row){old.first < other.first ? old.first : other.first, old.end > other.end ? old.end : other.end, NULL};
    own->at = allocate(own->end - own->first, sizeof(double));
    for (int j = old.first; j < old.end; j++) own->at[j - own->first] = old.at[j - old.first];
  }
  for (int j = other.first; j < other.end; j++) own->at[j - own->first] += c * other.at[j - other.first];
}
static void add_entry(Matrix A, int i, int j, double value) {
  j = (j % A.columns + A.columns) % A.columns;
  if (value != 0) add_row(&A.row[i], 1, (Row){j, j + 1, &value});
}
// The matrix whose row m holds the entries from column m + offset on, wrapping round.
static Matrix stencil(Vector entries, int rows, int offset, int columns) {
  const Matrix A = empty(rows, columns);
  for (int m = 0; m < rows; m++) for (int j = 0; j < entries.n; j++) add_entry(A, m, m + offset + j, entries.at[j]);
  return A;
}
// The matrix whose row m holds entry m of each vector from column first[m] on, wrapping round.
static Matrix band(Vector first, int count, const Vector *entries, int columns) {
  const Matrix A = empty(first.n, columns);
  for (int m = 0; m < A.rows; m++)
    for (int j = 0; j < count; j++) add_entry(A, m, (int)round(first.at[m]) + j, entries[j].at[m]);
  return A;
}
static Vector apply(Matrix A, Vector v) {
  const Vector u = zeros(A.rows);
  for (int i = 0; i < A.rows; i++)
    for (int j = A.row[i].first; j < A.row[i].end; j++) u.at[i] += A.row[i].at[j - A.row[i].first] * v.at[j];
  return u;
}
static Matrix stack(int count, const Matrix *parts) {
  int rows = 0;
  for (int k = 0; k < count; k++) rows += parts[k].rows;
  const Matrix A = empty(rows, parts[0].columns);
  while (count--) for (int i = parts[count].rows; i--;) A.row[--rows] = parts[count].row[i];
  return A;
}
// Banded elimination with partial pivoting, on rows of one size. Periodic rows are banded in the order 0, n - 1, 1, ...
static Vector solve_system(Matrix A, Vector right, int is_periodic) {
  const int n = right.n;
  int *place = allocate(n, sizeof(int)), w = 0;
  for (int i = 0; i < n; i++) place[i] = !is_periodic ? i : 2 * i < n ? 2 * i : 2 * (n - i) - 1;
  for (int i = 0; i < n; i++)
    for (int j = A.row[i].first; j < A.row[i].end; j++)
      if (A.row[i].at[j - A.row[i].first] != 0 && abs(place[j] - place[i]) > w) w = abs(place[j] - place[i]);
  double **a = allocate(n, sizeof(double *)), *b = zeros(n).at, *entries = zeros(n * (3 * w + 1)).at, swap;
  for (int i = 0; i < n; i++) {
    const Row own = A.row[i];
    const double size = largest((Vector){own.end - own.first, own.at});
    a[place[i]] = entries + 3 * w * place[i] + w, b[place[i]] = right.at[i] / size;
    for (int j = own.first; j < own.end; j++)
      if (own.at[j - own.first] != 0) a[place[i]][place[j]] = own.at[j - own.first] / size;
  }
  for (int k = 0, p = 0; k < n; p = ++k) {
    for (int i = k + 1; i <= k + w && i < n; i++) if (fabs(a[i][k]) > fabs(a[p][k])) p = i;
    for (int j = k; j <= k + 2 * w && j < n; j++) swap = a[k][j], a[k][j] = a[p][j], a[p][j] = swap;
    swap = b[k], b[k] = b[p], b[p] = swap;
    for (int i = k + 1; i <= k + w && i < n; i++) {
      const double factor = a[i][k] / a[k][k];
      for (int j = k + 1; j <= k + 2 * w && j < n; j++) a[i][j] -= factor * a[k][j];
      b[i] -= factor * b[k];
    }
  }
  for (int k = n - 1; k >= 0; b[k] /= a[k][k], k--)
    for (int j = k + 1; j <= k + 2 * w && j < n; j++) b[k] -= a[k][j] * b[j];
  const Vector solution = zeros(n);
  for (int i = 0; i < n; i++) solution.at[i] = b[place[i]];
  return solution;
}
// The mean width of the cells beside each node.
static Vector spacing(Vector x) {
  const Vector widths = zeros(x.n);
  for (int m = 0; m < x.n; m++)
    widths.at[m] = (x.at[m + (m < x.n - 1)] - x.at[m - (m > 0)]) / ((m < x.n - 1) + (m > 0));
  return widths;
}
static const char *scientific(double value) {
  static char text[32];
  sprintf(text, value == 0 ? "%.0f" : "%.3e", value);
  if (value != 0 && isfinite(value)) sprintf(text + 6, "%d", atoi(text + 6));
  return text;
}

typedef struct { double eps, mu, c, h, dt, t_end; } Inputs;
typedef struct { Vector x, u; double t, u_error, u_l2_error, C1, C1_start, C2, C2_start, C3,
    C3_start; } Result;
const Inputs DEFAULTS = {.eps = 1.0, .mu = 1.0, .c = 0.1, .h = 0.125, .dt = 0.1, .t_end = 20.0};

// The inputs, and what the functions below share with solve.
static Inputs in;
static int N, unknowns;
static Vector x, first, widths;
static double alpha1, alpha2, beta1, gamma1, gamma2;
static Matrix B, B_x, B_xx;

// The residual R of a stage, density(U) - density(base) + weight flux(U) + known, and its matrix J.
static void linearise(Vector delta, Vector base, Vector known, double weight, Vector *residual_out,
    Matrix *matrix_out) {
  const Vector U = apply(B, delta), U_x = apply(B_x, delta);
  const Vector change = plus(delta, -1.0, base);
  const Vector dU = apply(B, change), dU_xx = apply(B_xx, change);
  const Vector F = zeros(x.n), nu1 = zeros(x.n), nu2 = zeros(x.n), nu3 = zeros(x.n);
  for (int m = 0; m < x.n; m++) {
    F.at[m] = weight*(in.eps*U.at[m]*U_x.at[m] + U_x.at[m]) - in.mu*dU_xx.at[m] + dU.at[m];
    nu1.at[m] = alpha1*(1.0 + weight*in.eps*U_x.at[m]) - weight*beta1*(1.0 + in.eps*U.at[m]) - gamma1*in.mu;
    nu2.at[m] = alpha2*(1.0 + weight*in.eps*U_x.at[m]) - gamma2*in.mu;
    nu3.at[m] = weight*beta1*(1.0 + in.eps*U.at[m]) + alpha1*(1.0 + weight*in.eps*U_x.at[m]) - gamma1*in.mu;
  }
  const Matrix slopes = band(first, 3, (Vector[]){nu1, nu2, nu3}, unknowns);
  // The rows at the two ends close the system.
  const Vector R = plus(concat(3, (Vector[]){single(U.at[0]), F, single(U.at[N])}), 1.0, known);
  const Matrix J = stack(3, (Matrix[]){row(B, 0), slopes, row(B, N)});
  *residual_out = R;
  *matrix_out = J;
}

// Solves a stage from a guess. The linearisation is Rubin-Graves: one Newton step about u^n, with the
// old level linearised too.
static Vector solve_stage(Vector guess, Vector base, Vector known, double weight) {
  Vector R; Matrix J;
  linearise(guess, base, known, weight, &R, &J);
  const Vector correction = solve_system(J, R, 0);
  return plus(guess, -1.0, correction);
}

// One step of backward Euler.
static Vector starting_step(Vector delta, double step) {
  return solve_stage(delta, delta, zeros(unknowns), step);
}

// The flux at a known level.
static Vector flux(Vector delta, Vector previous) {
  const Vector U = apply(B, delta), U_x = apply(B_x, delta);
  const Vector change = plus(delta, -1.0, previous);
  const Vector dU = apply(B, change), dU_x = apply(B_x, change);
  const Vector F = zeros(x.n);
  for (int m = 0; m < x.n; m++) F.at[m] = 0.75*in.eps*U.at[m]*U_x.at[m] +
      0.25*in.eps*dU.at[m]*(U_x.at[m] - dU_x.at[m]) + 0.25*in.eps*dU_x.at[m]*(U.at[m] - dU.at[m]) +
      0.25*in.eps*(U.at[m] - dU.at[m])*(U_x.at[m] - dU_x.at[m]) + U_x.at[m];
  return concat(3, (Vector[]){single(0.0), F, single(0.0)});
}

// The invariants.
static Vector invariants(Vector delta) {
  const Vector U = apply(B, delta), U_x = apply(B_x, delta);
  const Vector values1 = zeros(x.n), values2 = zeros(x.n);
  for (int m = 0; m < x.n; m++) {
    values1.at[m] = in.mu*U_x.at[m]*U_x.at[m] + U.at[m]*U.at[m];
    values2.at[m] = 3.0*U.at[m]*U.at[m] + U.at[m]*U.at[m]*U.at[m];
  }
  return numbers(3, (double[]){dot(widths, U), dot(widths, values1), dot(widths, values2)});
}

Result solve(Inputs given) {
  in = given;
  // The mesh.
  const double a = -40.0, b = 60.0;
  N = (int)round((b - a)/in.h);
  if (!(fabs(N*in.h - (b - a)) <= 1e-9*(b - a)))
    fail("The length of the domain is not a multiple of h.");
  if (!(N >= 2)) fail("The mesh needs at least 2 cells.");
  x = linspace(a, b, N + 1);
  const double t_start = 0.0;

  // The approximation is U = sum of delta[j] B_j(x).
  unknowns = N + 3;

  // The values of the basis and of its derivatives at a knot.
  alpha1 = 1.0; alpha2 = 4.0; beta1 = 3.0/in.h; gamma1 = 6.0/(in.h*in.h);
  gamma2 = -12.0/(in.h*in.h);

  // B, B_x, ... times the coefficients give the solution and its derivatives at the knots.
  B = stencil(numbers(3, (double[]){alpha1, alpha2, alpha1}), N + 1, 0, unknowns);
  B_x = stencil(numbers(3, (double[]){-beta1, 0.0, beta1}), N + 1, 0, unknowns);
  B_xx = stencil(numbers(3, (double[]){gamma1, gamma2, gamma1}), N + 1, 0, unknowns);
  first = linspace(0, N, x.n);

  // The initial data, interpolated at the knots.
  const Matrix fit = stack(3, (Matrix[]){row(B_x, 0), B, row(B_x, N)});
  const Vector u_start = zeros(x.n);
  for (int m = 0; m < x.n; m++)
      u_start.at[m] = 3.0*in.c/pow(cosh(0.5*sqrt(in.c*in.eps/(in.mu*(1.0 + in.c*in.eps)))*x.at[m]), 2.0);
  Vector delta = solve_system(fit, concat(3, (Vector[]){single(0.0), u_start, single(0.0)}), 0);

  // The length that each node stands for, in a sum over the nodes.
  widths = spacing(x);
  const Vector at_start = invariants(delta);

  // The time loop: Crank-Nicolson, started by backward Euler. delta_1 holds the level before delta.
  if (!(in.dt > 0.0 && (in.t_end - t_start)/in.dt >= 0.0))
    fail("dt must be positive, and the end must not come before the start.");
  const int steps = (int)ceil((in.t_end - t_start)/in.dt - 1e-9);
  Vector delta_1 = times(1.0, delta);
  Vector delta_new = times(1.0, delta);
  for (int n = 0; n < steps; n++) {
    const Block *mark = newest;
    const double t = t_start + n*in.dt;
    const double step = fmin(in.dt, in.t_end - t);
    if (n < 1) {
      copy(delta_new, starting_step(delta, step));
    } else {
      const Vector known = times(0.5*step, flux(delta, delta_1));
      copy(delta_new, solve_stage(delta, delta, known, 0.5*step));
    }
    copy(delta_1, delta);
    copy(delta, delta_new);
    if (!isfinite(largest(delta))) fail("The solution is no longer finite.");
    release(mark);
  }

  // The solution at the nodes, and what is reported of it.
  const Vector u = apply(B, delta);
  const Vector u_misses = zeros(x.n);
  for (int m = 0; m < x.n; m++) u_misses.at[m] = u.at[m] -
      3.0*in.c/pow(cosh(0.5*sqrt(in.c*in.eps/(in.mu*(1.0 + in.c*in.eps)))*(x.at[m] -
      in.t_end*(1.0 + in.c*in.eps))), 2.0);
  const Vector at_end = invariants(delta);
  const Vector values3 = zeros(u_misses.n);
  for (int m = 0; m < u_misses.n; m++) values3.at[m] = u_misses.at[m]*u_misses.at[m];
  return (Result){.x = x, .t = in.t_end, .u = u, .u_error = largest(u_misses),
      .u_l2_error = sqrt(dot(widths, values3)), .C1 = at_end.at[0], .C1_start = at_start.at[0],
      .C2 = at_end.at[1], .C2_start = at_start.at[1], .C3 = at_end.at[2], .C3_start = at_start.at[2]};
}

void report(Result result) {
  printf("The L2 error of u is %s at t = %.15g.\n", scientific(result.u_l2_error), result.t);
  printf("C1 goes from %.11g to %.11g.\n", result.C1_start, result.C1);
  printf("C2 goes from %.11g to %.11g.\n", result.C2_start, result.C2);
  printf("C3 goes from %.11g to %.11g.\n", result.C3_start, result.C3);
  printf("The maximum error of u is %s at t = %.15g.\n", scientific(result.u_error), result.t);
}

#ifndef NO_MAIN
int main(void) {
  report(solve(DEFAULTS));
  return 0;
}
#endif
