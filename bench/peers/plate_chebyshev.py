"""Chebyshev collocation, diagonalised along both axes: python plate_chebyshev.py DEGREE STEPS"""
import sys

import numpy as np
from plate import DIFFUSION, NEW, Plate, report

degree, steps = map(int, sys.argv[1:])


def run():
    nodes = (1 - np.cos(np.linspace(0, np.pi, degree + 1))) / 2
    weights = (-1.0) ** np.arange(degree + 1)
    weights[[0, -1]] /= 2
    slope = weights / weights[:, None] / (nodes[:, None] - nodes + np.eye(degree + 1))
    slope -= np.diag(slope.sum(axis=1))
    rates, modes = map(np.real, np.linalg.eig((slope @ slope)[1:-1, 1:-1]))
    inverse, modes = np.linalg.inv(modes), np.ascontiguousarray(modes)
    factors = 1 / (NEW - DIFFUSION / steps * np.add.outer(rates, rates))
    plate = Plate(*np.meshgrid(nodes[1:-1], nodes[1:-1]))
    return plate.error(lambda known: modes @ (factors * (inverse @ known @ inverse.T)) @ modes.T, steps)


report(run)
