"""What the two peers of the section `plane` share: u_t = 0.1 (u_xx + u_yy) + u - u^3 + f on the unit square, with u = 0 on its sides."""
import json
import time

import numpy as np

DIFFUSION = 0.1
# Semi-implicit BDF4: the weight of the new level, and then those of the old levels and of their reactions, from the newest.
NEW, OLD, EXTRAPOLATION = 25 / 12, (4, -3, 4 / 3, -1 / 4), (4, -6, 4, -1)
WARM_SOLVES = 5


class Plate:
    """The solution sin(pi x) sin(pi y) tanh(4 (x + y - 1/2 - t)) and its source, at fixed points."""

    def __init__(self, x, y):
        self.bump = np.sin(np.pi * x) * np.sin(np.pi * y)
        self.slopes = np.pi * np.sin(np.pi * (x + y))
        self.phase = 4 * (x + y - 0.5)

    def exact(self, t):
        return self.bump * np.tanh(self.phase - 4 * t)

    def source(self, t):
        front = np.tanh(self.phase - 4 * t)
        u, steepness = self.bump * front, 4 * (1 - front * front)
        laplacian = 2 * steepness * self.slopes - (2 * np.pi**2 + 16 * steepness) * u
        return u * u * u - u - self.bump * steepness - DIFFUSION * laplacian

    def error(self, solve, steps):
        """Steps to t = 1 from exact levels. `solve` turns the known terms of a step into its new level."""
        dt = 1 / steps
        levels = [self.exact(-age * dt) for age in range(len(OLD))]
        reactions = [dt * (u - u * u * u) for u in levels]
        for step in range(1, steps + 1):
            known = dt * self.source(step * dt)
            for weight, term in zip(OLD + EXTRAPOLATION, levels + reactions):
                known += weight * term
            u = solve(known)
            levels, reactions = [u, *levels[:-1]], [dt * (u - u * u * u), *reactions[:-1]]
        return float(abs(levels[0] - self.exact(1)).max())


def report(run):
    """Prints the nodal error of a run, and the least processor time of several."""
    times = []
    for _ in range(WARM_SOLVES):
        began = time.thread_time()
        error = run()
        times.append(time.thread_time() - began)
    print(json.dumps({"linf": error, "seconds": min(times)}))
