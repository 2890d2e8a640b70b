/* Baseline: u_t + u_x = u_xx/100 by cubic B-spline Galerkin and Crank-Nicolson. The matrix is factored once, and a
 * step is one product with a stencil and one substitution. Coefficients beyond the ends are zero, which suits this pulse.
 *
 *   cc -O3 -march=native linear_lapack.c -llapack -lm -o linear && ./linear H DT END */
#define P 3
#include "splines.h"

enum { W = 2 * P + 1, LD = 3 * P + 1 };

static double exact(double x, double t) { return exp(-(x - t) * (x - t) / (4 + t / 25)) / sqrt(1 + t / 100); }

int main(int argc, char **argv) {
  read_arguments(argc, argv);
  double left = -40, new_level[W] = {0}, old_level[W] = {0}, v[K + 1], d[K + 1], weight;
  int cells = lround(100 / h), n = cells + P, half = P, ld = LD, one = 1, info, *pivots = calloc(n, sizeof(int));
  double *band = calloc((size_t)n * LD, 8), *swap;
  double *u = (double *)calloc(n + 2 * P, 8) + P, *rhs = (double *)calloc(n + 2 * P, 8) + P;
  for (int q = 0; q < GAUSS; q++) {
    double s = gauss_point(q, &weight);
    shapes(s, 0, v), shapes(s, 1, d);
    for (int i = 0; i < K; i++)
      for (int j = 0; j < K; j++) {
        double mass = weight * v[i] * v[j], flux = weight * dt / 2 * (v[i] * d[j] + d[i] * d[j] / 100);
        new_level[P + j - i] += mass + flux, old_level[P + j - i] += mass - flux;
      }
  }
  fit(exact, left, n, u, 1);

  clock_t start = clock();
  for (int j = 0; j < n; j++)
    for (int k = 0; k < W; k++) BAND(band, P, j + P - k, j) = new_level[k];
  dgbtrf_(&n, &n, &half, &half, band, &ld, pivots, &info);
  if (info) return fprintf(stderr, "singular system\n"), 1;
  for (int s = 0; s < steps; s++) {
    for (int i = 0; i < n; i++) {
      double total = 0;
      for (int j = 0; j < W; j++) total += old_level[j] * u[i + j - P];
      rhs[i] = total;
    }
    dgbtrs_("N", &n, &half, &half, &one, band, &ld, pivots, rhs, &n, &info, 1);
    swap = u, u = rhs, rhs = swap;
  }
  report(start, exact, left, cells, u, 1);
}
