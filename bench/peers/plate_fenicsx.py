"""Lagrange quadrilaterals, with one factorisation by SuperLU: python plate_fenicsx.py DEGREE CELLS STEPS

The time includes the assembly, but neither the mesh nor the compiling of forms. The source and the reaction are interpolated.
"""
import sys

import numpy as np
import ufl
from dolfinx import fem, mesh
from mpi4py import MPI
from plate import DIFFUSION, NEW, Plate, report
from scipy.sparse import csr_matrix
from scipy.sparse.linalg import splu

degree, cells, steps = map(int, sys.argv[1:])
square = mesh.create_unit_square(MPI.COMM_SELF, cells, cells, mesh.CellType.quadrilateral)
space = getattr(fem, "functionspace", fem.FunctionSpace)(square, ("Lagrange", degree))
u, v = ufl.TrialFunction(space), ufl.TestFunction(space)
forms = [fem.form(u * v * ufl.dx), fem.form(ufl.inner(ufl.grad(u), ufl.grad(v)) * ufl.dx)]
points = space.tabulate_dof_coordinates()[:, :2]
inside = np.flatnonzero((abs(points - 0.5) < 0.5 - 1e-10).all(axis=1))


def inner_rows(form):
    matrix = fem.assemble_matrix(form)
    return csr_matrix((matrix.data, matrix.indices, matrix.indptr))[inside]


def run():
    mass, stiffness = map(inner_rows, forms)
    matrix = (NEW * mass + DIFFUSION / steps * stiffness)[:, inside]
    factors = splu(matrix.tocsc(), permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0)

    def solve(known):
        level = np.zeros_like(known)
        level[inside] = factors.solve(mass @ known)
        return level

    return Plate(*points.T).error(solve, steps)


report(run)
