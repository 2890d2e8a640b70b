/* Baseline: u_t + 6 u u_x + u_xxx = 0 on a periodic mesh, by quintic B-spline Galerkin, with Crank-Nicolson and
 * Rubin-Graves linearisation. Numbered 0, n - 1, 1, n - 2, ... the cyclic system is a band of twice the width.
 *
 *   cc -O3 -march=native periodic_lapack.c -llapack -lm -o periodic && ./periodic H DT END */
#define P 5
#include "splines.h"

enum { HALF = 2 * P, LD = 3 * HALF + 1 };

static double new_level[K][K], old_level[K][K], jacobian[K][K][K];

static double exact(double x, double t) { return 0.5 / pow(cosh((x - t) / 2), 2); }

static void tabulate(void) {
  double v[K + 1], d[K + 1], d3[K + 1], weight;
  for (int q = 0; q < GAUSS; q++) {
    double s = gauss_point(q, &weight);
    shapes(s, 0, v), shapes(s, 1, d), shapes(s, 3, d3);
    for (int j = 0; j < K; j++)
      for (int i = 0; i < K; i++) {
        new_level[j][i] += weight * v[i] * (v[j] + dt / 2 * d3[j]);
        old_level[j][i] += weight * v[i] * (v[j] - dt / 2 * d3[j]);
        for (int k = 0; k < K; k++) jacobian[k][j][i] += weight * 3 * dt * v[i] * (v[k] * d[j] + d[k] * v[j]);
      }
  }
}

int main(int argc, char **argv) {
  read_arguments(argc, argv);
  double left = -100;
  int n = lround(200 / h), *pivots = calloc(n, sizeof(int)), *place = calloc(n + P, sizeof(int));
  double *band = calloc((size_t)n * LD, 8), *u = calloc(n + P, 8), *rhs = calloc(n, 8);
  for (int i = 0; i < n + P; i++) place[i] = i >= n ? place[i - n] : 2 * i < n ? 2 * i : 2 * (n - i) - 1;
  tabulate();
  fit(exact, left, n, u, 1);
  memcpy(u + n, u, P * 8);

  clock_t start = clock();
  for (int s = 0; s < steps; s++) {
    memset(band, 0, (size_t)n * LD * 8), memset(rhs, 0, n * 8);
    for (int e = 0; e < n; e++) {
      double element[K][K], load[K] = {0};
      memcpy(element, new_level, sizeof element);
      for (int k = 0; k < K; k++)
        for (int m = 0; m < K * K; m++) (&element[0][0])[m] += (&jacobian[k][0][0])[m] * u[e + k];
      for (int j = 0; j < K; j++)
        for (int i = 0; i < K; i++) {
          BAND(band, HALF, place[e + i], place[e + j]) += element[j][i];
          load[i] += old_level[j][i] * u[e + j];
        }
      for (int i = 0; i < K; i++) rhs[place[e + i]] += load[i];
    }
    solve_band(n, HALF, band, rhs, pivots);
    for (int i = 0; i < n + P; i++) u[i] = rhs[place[i]];
  }
  report(start, exact, left, n, u, 1);
}
