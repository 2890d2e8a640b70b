/* Baseline: the Hirota-Satsuma coupled KdV system by quintic B-spline collocation at the knots,
 *
 *   u_t - u_xxx/2 - 3 u u_x + 6 v v_x = 0,   v_t + v_xxx + 3 u v_x = 0,
 *
 * with Crank-Nicolson and Rubin-Graves linearisation. The fields are interleaved, which keeps the band narrow.
 *
 *   cc -O3 -march=native system_lapack.c -llapack -lm -o system && ./system H DT END */
#define P 5
#include "splines.h"

enum { HALF = 5, LD = 3 * HALF + 1 };
#define AT(i, j) BAND(band, HALF, i, j)

static double exact_u(double x, double t) { return 0.5 / pow(cosh(0.5 * (x - t / 4)), 2); }
static double exact_v(double x, double t) { return sqrt(0.125) / cosh(0.5 * (x - t / 4)); }

int main(int argc, char **argv) {
  read_arguments(argc, argv);
  double left = -100, n0[K + 1], n1[K + 1], n3[K + 1], a = dt / 2;
  int cells = lround(200 / h), n = 2 * (cells + P), *pivots = calloc(n, sizeof(int));
  double *band = calloc((size_t)n * LD, 8), *w = calloc(n, 8), *rhs = calloc(n, 8), *swap;
  shapes(0, 0, n0), shapes(0, 1, n1), shapes(0, 3, n3);
  fit(exact_u, left, n / 2, w, 2), fit(exact_v, left, n / 2, w + 1, 2);

  clock_t start = clock();
  for (int s = 0; s < steps; s++) {
    memset(band, 0, (size_t)n * LD * 8);
    for (int m = 0; m <= cells; m++) {
      const double *c = w + 2 * m;
      double u = 0, ux = 0, uxxx = 0, v = 0, vx = 0, vxxx = 0;
      for (int j = 0; j < P; j++) {
        u += n0[j] * c[2 * j], ux += n1[j] * c[2 * j], uxxx += n3[j] * c[2 * j];
        v += n0[j] * c[2 * j + 1], vx += n1[j] * c[2 * j + 1], vxxx += n3[j] * c[2 * j + 1];
      }
      int row = 2 * m + 4;
      for (int j = 0, column = 2 * m; j < P; j++, column += 2) {
        AT(row, column) = n0[j] - a * (n3[j] / 2 + 3 * (u * n1[j] + ux * n0[j]));
        AT(row, column + 1) = 6 * a * (v * n1[j] + vx * n0[j]);
        AT(row + 1, column) = 3 * a * vx * n0[j];
        AT(row + 1, column + 1) = n0[j] + a * (n3[j] + 3 * u * n1[j]);
      }
      rhs[row] = u + a * uxxx / 2, rhs[row + 1] = v - a * vxxx;
    }
    /* The two outer coefficients of each field vanish at each end, which keeps the band narrow and suits this wave. */
    for (int k = 0; k < 4; k++) AT(k, k) = AT(n - 1 - k, n - 1 - k) = 1, rhs[k] = rhs[n - 1 - k] = 0;
    solve_band(n, HALF, band, rhs, pivots);
    swap = w, w = rhs, rhs = swap;
  }
  report(start, exact_u, left, cells, w, 2);
}
