"""rlw-cubic: a solver emitted by Schemesmith.
RLW solitary wave by cubic B-spline collocation

Source         D. Irk, "Numerical Solutions of Some Partial Differential Equations by Cubic Spline Functions", master's thesis, 2002
Equation       u_t + u_x + eps*u*u_x - mu*u_xxt = 0
Parameters     eps = 1, mu = 1, c = 0.1
Boundary       left: u = 0
               right: u = 0
Basis          polynomial B-splines of degree 3, on a uniform mesh
Weight         collocation at the knots
Time rule      Crank-Nicolson, started by backward Euler
Linearisation  Rubin-Graves: one Newton step about u^n, with the old level linearised too
Closure        replace-rows: the conditions take the place of the outer equations
Initial fit    interpolation at the knots
Generator      Schemesmith 0.1.0

Run it as a script, or call solve(). Any of its arguments may be given another value.
"""
from types import SimpleNamespace

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spsolve


def solve(eps=1, mu=1, c=0.1, h=0.125, dt=0.1, t_end=20):
    # The mesh.
    a, b = -40, 60
    N = round((b - a)/h)
    if not abs(N*h - (b - a)) <= 1e-9*(b - a):
        raise ArithmeticError("The length of the domain is not a multiple of h.")
    if not N >= 2:
        raise ArithmeticError("The mesh needs at least 2 cells.")
    x = np.linspace(a, b, N + 1)
    t_start = 0

    # The approximation is U = sum of delta[j] B_j(x).
    unknowns = N + 3

    # The values of the basis and of its derivatives at a knot.
    alpha1, alpha2, beta1, gamma1, gamma2 = 1, 4, 3/h, 6/h**2, -12/h**2

    # B, B_x, ... times the coefficients give the solution and its derivatives at the knots.
    B = stencil([alpha1, alpha2, alpha1], N + 1, 0, unknowns)
    B_x = stencil([-beta1, 0, beta1], N + 1, 0, unknowns)
    B_xx = stencil([gamma1, gamma2, gamma1], N + 1, 0, unknowns)
    first = np.linspace(0, N, len(x))

    # The initial data, interpolated at the knots.
    fit = sparse.vstack([B_x[0], B, B_x[N]])
    u_start = 3*c/np.cosh(0.5*np.sqrt(c*eps/(mu*(1 + c*eps)))*x)**2
    delta = spsolve(fit.tocsc(), np.hstack([0, u_start, 0]))

    # The residual R of a stage, density(U) - density(base) + weight flux(U) + known, and its matrix J.
    def linearise(delta, base, known, weight):
        U, U_x = B @ delta, B_x @ delta
        change = delta - base
        dU, dU_xx = B @ change, B_xx @ change
        F = weight*(eps*U*U_x + U_x) - mu*dU_xx + dU
        nu1 = alpha1*(1 + weight*eps*U_x) - weight*beta1*(1 + eps*U) - gamma1*mu
        nu2 = alpha2*(1 + weight*eps*U_x) - gamma2*mu
        nu3 = weight*beta1*(1 + eps*U) + alpha1*(1 + weight*eps*U_x) - gamma1*mu
        slopes = band(first, [nu1, nu2, nu3], unknowns)
        # The rows at the two ends close the system.
        R = np.hstack([U[0], F, U[N]]) + known
        J = sparse.vstack([B[0], slopes, B[N]])
        return R, J

    # Solves a stage from a guess. The linearisation is Rubin-Graves: one Newton step about u^n, with the
    # old level linearised too.
    def solve_stage(guess, base, known, weight):
        R, J = linearise(guess, base, known, weight)
        correction = spsolve(J.tocsc(), R)
        return guess - correction

    # One step of backward Euler.
    def starting_step(delta, step):
        return solve_stage(delta, delta, np.zeros(unknowns), step)

    # The flux at a known level.
    def flux(delta, previous):
        U, U_x = B @ delta, B_x @ delta
        change = delta - previous
        dU, dU_x = B @ change, B_x @ change
        F = (0.75*eps*U*U_x + 0.25*eps*dU*(U_x - dU_x) + 0.25*eps*dU_x*(U - dU) +
            0.25*eps*(U - dU)*(U_x - dU_x) + U_x)
        return np.hstack([0, F, 0])

    # The length that each node stands for, in a sum over the nodes.
    widths = np.gradient(x)

    # The invariants.
    def invariants(delta):
        U, U_x = B @ delta, B_x @ delta
        return np.array([widths @ U, widths @ (mu*U_x**2 + U**2), widths @ (3*U**2 + U**3)], float)

    at_start = invariants(delta)

    # The time loop: Crank-Nicolson, started by backward Euler. delta_1 holds the level before delta.
    if not (dt > 0 and (t_end - t_start)/dt >= 0):
        raise ArithmeticError("dt must be positive, and the end must not come before the start.")
    steps = int(np.ceil((t_end - t_start)/dt - 1e-9))
    delta_1 = delta
    delta_new = delta
    for n in range(steps):
        t = t_start + n*dt
        step = min(dt, t_end - t)
        if n < 1:
            delta_new = starting_step(delta, step)
        else:
            known = 0.5*step*flux(delta, delta_1)
            delta_new = solve_stage(delta, delta, known, 0.5*step)
        delta_1 = delta
        delta = delta_new
        if not np.isfinite(delta).all():
            raise ArithmeticError("The solution is no longer finite.")

    # The solution at the nodes, and what is reported of it.
    u = B @ delta
    u_misses = u - 3*c/np.cosh(0.5*np.sqrt(c*eps/(mu*(1 + c*eps)))*(x - t_end*(1 + c*eps)))**2
    at_end = invariants(delta)
    return SimpleNamespace(x=x, t=t_end, u=u, u_error=abs(u_misses).max(),
        u_l2_error=np.sqrt(widths @ u_misses**2), C1=at_end[0], C1_start=at_start[0], C2=at_end[1],
        C2_start=at_start[1], C3=at_end[2], C3_start=at_start[2])


def report(result):
    print(f"The L2 error of u is {scientific(result.u_l2_error)} at t = {result.t:.15g}.")
    print(f"C1 goes from {result.C1_start:.11g} to {result.C1:.11g}.")
    print(f"C2 goes from {result.C2_start:.11g} to {result.C2:.11g}.")
    print(f"C3 goes from {result.C3_start:.11g} to {result.C3:.11g}.")
    print(f"The maximum error of u is {scientific(result.u_error)} at t = {result.t:.15g}.")


def stencil(entries, rows, offset, columns):
    """The matrix whose row m holds the entries from column m + offset on."""
    return band(np.arange(rows) + offset, np.outer(entries, np.ones(rows)), columns)


def band(first, entries, columns):
    """The matrix whose row m holds entries[0][m], entries[1][m], ... from column first[m] on, wrapping round."""
    j, m = np.indices(np.shape(entries)).reshape(2, -1)
    places = (np.rint(first).astype(int)[m] + j) % columns
    return sparse.csr_matrix((np.ravel(entries), (m, places)), shape=(len(first), columns))


def scientific(value):
    return np.format_float_scientific(value, 3, unique=False, exp_digits=1).replace("+", "") if value else "0"


if __name__ == "__main__":
    report(solve())
