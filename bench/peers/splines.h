/* What the baselines on polynomial B-splines of degree P share: the basis, its integrals, the fit and the report. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { K = P + 1, GAUSS = 16 };
void dgbsv_(int *, int *, int *, int *, double *, int *, int *, double *, int *, int *);
void dgbtrf_(int *, int *, int *, int *, double *, int *, int *, int *);
void dgbtrs_(char *, int *, int *, int *, int *, double *, int *, int *, double *, int *, int *, size_t);

/* Entry (i, j) in LAPACK's storage, for `half` diagonals on each side. */
#define BAND(a, half, i, j) (a)[(size_t)(j) * (3 * (half) + 1) + 2 * (half) + (i) - (j)]

static double h, dt;
static int steps;

static void read_arguments(int argc, char **argv) {
  if (argc != 4) fprintf(stderr, "usage: %s H DT END\n", argv[0]), exit(2);
  h = atof(argv[1]), dt = atof(argv[2]), steps = lround(atof(argv[3]) / dt);
}

/* A derivative, at the fraction s of a cell, of the K splines that cover it. */
static void shapes(double s, int order, double *v) {
  memset(v, 0, (K + 1) * sizeof *v);
  v[P] = 1;
  for (int k = 1; k <= P; k++)
    for (int i = 0; i <= P; i++)
      v[i] = k > P - order ? (v[i] - v[i + 1]) / h : ((s - i + P) * v[i] + (i - P + k + 1 - s) * v[i + 1]) / k;
}

/* Point q of Gauss's rule on a cell, as a fraction of it, and its weight. */
static inline double gauss_point(int q, double *weight) {
  double z = cos(M_PI * (q + 0.75) / (GAUSS + 0.5)), slope = 1;
  for (int sweep = 0; sweep < 20; sweep++) {
    double p = 1, before = 0;
    for (int j = 0; j < GAUSS; j++) {
      double next = ((2 * j + 1) * z * p - j * before) / (j + 1);
      before = p, p = next;
    }
    slope = GAUSS * (z * p - before) / (z * z - 1), z -= p / slope;
  }
  *weight = h / ((1 - z * z) * slope * slope);
  return (z + 1) / 2;
}

static void solve_band(int n, int half, double *band, double *rhs, int *pivots) {
  int one = 1, ld = 3 * half + 1, info;
  dgbsv_(&n, &half, &half, &one, band, &ld, pivots, rhs, &n, &info);
  if (info) fprintf(stderr, "singular system\n"), exit(1);
}

/* Interpolates, for odd P, data that vanish at the ends. Coefficient i goes to u[i * stride]. */
static void fit(double (*data)(double, double), double left, int n, double *u, int stride) {
  double *band = calloc((size_t)n * (3 * P + 1), 8), *values = calloc(n, 8), v[K + 1];
  int *pivots = calloc(n, sizeof(int));
  shapes(0, 0, v);
  for (int i = 0; i < n; i++) {
    for (int j = 0; j < P; j++)
      if (i + j - P / 2 >= 0 && i + j - P / 2 < n) BAND(band, P, i, i + j - P / 2) = v[j];
    values[i] = data(left + (i - P / 2) * h, 0);
  }
  solve_band(n, P, band, values, pivots);
  for (int i = 0; i < n; i++) u[i * stride] = values[i];
  free(band), free(values), free(pivots);
}

/* Prints the maximum nodal error of the first of `fields` interleaved fields, and the time since `start`. */
static void report(clock_t start, double (*exact)(double, double), double left, int cells, const double *u, int fields) {
  double seconds = (double)(clock() - start) / CLOCKS_PER_SEC, error = 0, v[K + 1];
  shapes(0, 0, v);
  for (int m = 0; m < cells; m++) {
    double value = 0;
    for (int j = 0; j < P; j++) value += v[j] * u[(m + j) * fields];
    if (!isfinite(value)) fprintf(stderr, "the solution is not finite\n"), exit(1);
    error = fmax(error, fabs(value - exact(left + m * h, steps * dt)));
  }
  printf("{\"linf\": %.6e, \"seconds\": %.4f}\n", error, seconds);
}
