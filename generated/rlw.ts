// rlw: a solver emitted by Schemesmith. Change the declaration and emit it again, rather than edit this file.
//
// Source         P. Keskin, "Trigonometric B-Spline Solutions of RLW Equation", doctoral dissertation, 2016
// Equation       u_t + u_x + eps*u*u_x - mu*u_xxt = 0
// Parameters     eps = 1, mu = 1, c = 0.1
// Boundary       left: u = 0
//                right: u = 0
// Basis          trigonometric B-splines of degree 5, on a uniform mesh
// Weight         Galerkin
// Time rule      Adams-Moulton of order 3, started by Crank-Nicolson
// Linearisation  one Newton step about 2 u^n - u^(n-1)
// Closure        replace-rows: the conditions take the place of the outer equations
// Initial fit    interpolation at the knots
//
// Each stage of a step solves, for the coefficients U,
//
//   ownWeight * mass(U - base) + fluxWeight * flux(U) + known = 0,
//
// where the time rule supplies the weights, the base and the known terms. Iab... is the integral over a cell of
// derivative a of a weight times derivatives b, ... of trial functions. Call solve(), near the end of this file.

import { solveScheme, type Form, type Kernel, type Model, type Result, type Scheme, type SolveOptions, type Tables, type Work } from "schemesmith/runtime";

/** The parameters, by their names in this file. */
interface Constants {
  readonly eps: number;
  readonly mu: number;
  readonly c: number;
}

/** The basis. The pieces are the functions on a cell, from the left, in the distance xi from its left knot; then their derivatives. */
const basis: Model["basis"] = {
  degree: 5,
  stride: 1,
  highest: 2,
  family: "trigonometric",
  pieces: [
    [
      "(sin(5*h/2 - 5*xi/2) - 5*sin(3*h/2 - 3*xi/2) + 10*sin(h/2 - xi/2))/(16*sin(h/2)*sin(h)*sin(3*h/2)*sin(2*h)*sin(5*h/2))",
      "(10*sin(xi/2) - 5*sin(3*xi/2) + sin(5*xi/2) - sin(h - 5*xi/2) - sin(2*h - 5*xi/2) - sin(3*h - 5*xi/2) - sin(4*h - 5*xi/2) + 5*sin(h - 3*xi/2) + 5*sin(2*h - 3*xi/2) + 5*sin(4*h - 3*xi/2) - 10*sin(2*h - xi/2) - 10*sin(3*h - xi/2) + 10*sin(xi/2 + h) + 10*sin(xi/2 + 2*h) - 5*sin(3*xi/2 + h))/(16*sin(h/2)*sin(h)*sin(3*h/2)*sin(2*h)*sin(5*h/2))",
      "(2*sin(h/2 - 5*xi/2) + 2*sin(3*h/2 - 5*xi/2) + 2*sin(5*h/2 - 5*xi/2) + sin(7*h/2 - 5*xi/2) + sin(9*h/2 - 5*xi/2) - 5*sin(h/2 - 3*xi/2) - 10*sin(3*h/2 - 3*xi/2) - 5*sin(5*h/2 - 3*xi/2) - 5*sin(7*h/2 - 3*xi/2) - 5*sin(9*h/2 - 3*xi/2) + 20*sin(h/2 - xi/2) + 20*sin(3*h/2 - xi/2) + 10*sin(5*h/2 - xi/2) + 10*sin(9*h/2 - xi/2) - 10*sin(xi/2 + h/2) - 10*sin(xi/2 + 3*h/2) - 10*sin(xi/2 + 5*h/2) - 10*sin(xi/2 + 7*h/2) + 10*sin(3*xi/2 + h/2) + 5*sin(3*xi/2 + 3*h/2) + 5*sin(3*xi/2 + 5*h/2) - sin(5*xi/2 + h/2) - sin(5*xi/2 + 3*h/2))/(16*sin(h/2)*sin(h)*sin(3*h/2)*sin(2*h)*sin(5*h/2))",
      "(20*sin(xi/2) - 10*sin(3*xi/2) + 2*sin(5*xi/2) - 2*sin(h - 5*xi/2) - 2*sin(2*h - 5*xi/2) - sin(3*h - 5*xi/2) - sin(4*h - 5*xi/2) + 5*sin(h - 3*xi/2) + 10*sin(2*h - 3*xi/2) + 5*sin(3*h - 3*xi/2) + 5*sin(4*h - 3*xi/2) - 10*sin(h - xi/2) - 10*sin(2*h - xi/2) - 10*sin(3*h - xi/2) - 10*sin(4*h - xi/2) + 20*sin(xi/2 + h) + 10*sin(xi/2 + 2*h) + 10*sin(xi/2 + 4*h) - 5*sin(3*xi/2 + h) - 5*sin(3*xi/2 + 2*h) - 5*sin(3*xi/2 + 3*h) + sin(5*xi/2 + h) + sin(5*xi/2 + 2*h))/(16*sin(h/2)*sin(h)*sin(3*h/2)*sin(2*h)*sin(5*h/2))",
      "(sin(h/2 - 5*xi/2) + sin(3*h/2 - 5*xi/2) + sin(5*h/2 - 5*xi/2) - 5*sin(h/2 - 3*xi/2) - 5*sin(3*h/2 - 3*xi/2) - 5*sin(5*h/2 - 3*xi/2) + 10*sin(h/2 - xi/2) + 10*sin(3*h/2 - xi/2) + 10*sin(5*h/2 - xi/2) - 10*sin(xi/2 + 3*h/2) - 10*sin(xi/2 + 5*h/2) + 5*sin(3*xi/2 + h/2) + 5*sin(3*xi/2 + 5*h/2) - sin(5*xi/2 + h/2) - sin(5*xi/2 + 3*h/2))/(16*sin(h/2)*sin(h)*sin(3*h/2)*sin(2*h)*sin(5*h/2))",
      "(10*sin(xi/2) - 5*sin(3*xi/2) + sin(5*xi/2))/(16*sin(h/2)*sin(h)*sin(3*h/2)*sin(2*h)*sin(5*h/2))",
    ],
    [
      "5*(3*cos(3*h/2 - 3*xi/2) - cos(5*h/2 - 5*xi/2) - 2*cos(h/2 - xi/2))/(32*sin(h/2)*sin(h)*sin(3*h/2)*sin(2*h)*sin(5*h/2))",
      "5*(2*cos(xi/2) - 3*cos(3*xi/2) + cos(5*xi/2) + cos(h - 5*xi/2) + cos(2*h - 5*xi/2) + cos(3*h - 5*xi/2) + cos(4*h - 5*xi/2) - 3*cos(h - 3*xi/2) - 3*cos(2*h - 3*xi/2) - 3*cos(4*h - 3*xi/2) + 2*cos(2*h - xi/2) + 2*cos(3*h - xi/2) + 2*cos(xi/2 + h) + 2*cos(xi/2 + 2*h) - 3*cos(3*xi/2 + h))/(32*sin(h/2)*sin(h)*sin(3*h/2)*sin(2*h)*sin(5*h/2))",
      "5*(3*cos(h/2 - 3*xi/2) - 2*cos(h/2 - 5*xi/2) - 2*cos(3*h/2 - 5*xi/2) - 2*cos(5*h/2 - 5*xi/2) - cos(7*h/2 - 5*xi/2) - cos(9*h/2 - 5*xi/2) + 6*cos(3*h/2 - 3*xi/2) + 3*cos(5*h/2 - 3*xi/2) + 3*cos(7*h/2 - 3*xi/2) + 3*cos(9*h/2 - 3*xi/2) - 4*cos(h/2 - xi/2) - 4*cos(3*h/2 - xi/2) - 2*cos(5*h/2 - xi/2) - 2*cos(9*h/2 - xi/2) - 2*cos(xi/2 + h/2) - 2*cos(xi/2 + 3*h/2) - 2*cos(xi/2 + 5*h/2) - 2*cos(xi/2 + 7*h/2) + 6*cos(3*xi/2 + h/2) + 3*cos(3*xi/2 + 3*h/2) + 3*cos(3*xi/2 + 5*h/2) - cos(5*xi/2 + h/2) - cos(5*xi/2 + 3*h/2))/(32*sin(h/2)*sin(h)*sin(3*h/2)*sin(2*h)*sin(5*h/2))",
      "5*(4*cos(xi/2) - 6*cos(3*xi/2) + 2*cos(5*xi/2) + 2*cos(h - 5*xi/2) + 2*cos(2*h - 5*xi/2) + cos(3*h - 5*xi/2) + cos(4*h - 5*xi/2) - 3*cos(h - 3*xi/2) - 6*cos(2*h - 3*xi/2) - 3*cos(3*h - 3*xi/2) - 3*cos(4*h - 3*xi/2) + 2*cos(h - xi/2) + 2*cos(2*h - xi/2) + 2*cos(3*h - xi/2) + 2*cos(4*h - xi/2) + 4*cos(xi/2 + h) + 2*cos(xi/2 + 2*h) + 2*cos(xi/2 + 4*h) - 3*cos(3*xi/2 + h) - 3*cos(3*xi/2 + 2*h) - 3*cos(3*xi/2 + 3*h) + cos(5*xi/2 + h) + cos(5*xi/2 + 2*h))/(32*sin(h/2)*sin(h)*sin(3*h/2)*sin(2*h)*sin(5*h/2))",
      "5*(3*cos(h/2 - 3*xi/2) - cos(h/2 - 5*xi/2) - cos(3*h/2 - 5*xi/2) - cos(5*h/2 - 5*xi/2) + 3*cos(3*h/2 - 3*xi/2) + 3*cos(5*h/2 - 3*xi/2) - 2*cos(h/2 - xi/2) - 2*cos(3*h/2 - xi/2) - 2*cos(5*h/2 - xi/2) - 2*cos(xi/2 + 3*h/2) - 2*cos(xi/2 + 5*h/2) + 3*cos(3*xi/2 + h/2) + 3*cos(3*xi/2 + 5*h/2) - cos(5*xi/2 + h/2) - cos(5*xi/2 + 3*h/2))/(32*sin(h/2)*sin(h)*sin(3*h/2)*sin(2*h)*sin(5*h/2))",
      "5*(2*cos(xi/2) - 3*cos(3*xi/2) + cos(5*xi/2))/(32*sin(h/2)*sin(h)*sin(3*h/2)*sin(2*h)*sin(5*h/2))",
    ],
    [
      "5*(9*sin(3*h/2 - 3*xi/2) - 5*sin(5*h/2 - 5*xi/2) - 2*sin(h/2 - xi/2))/(64*sin(h/2)*sin(h)*sin(3*h/2)*sin(2*h)*sin(5*h/2))",
      "5*(9*sin(3*xi/2) - 2*sin(xi/2) - 5*sin(5*xi/2) + 5*sin(h - 5*xi/2) + 5*sin(2*h - 5*xi/2) + 5*sin(3*h - 5*xi/2) + 5*sin(4*h - 5*xi/2) - 9*sin(h - 3*xi/2) - 9*sin(2*h - 3*xi/2) - 9*sin(4*h - 3*xi/2) + 2*sin(2*h - xi/2) + 2*sin(3*h - xi/2) - 2*sin(xi/2 + h) - 2*sin(xi/2 + 2*h) + 9*sin(3*xi/2 + h))/(64*sin(h/2)*sin(h)*sin(3*h/2)*sin(2*h)*sin(5*h/2))",
      "5*(9*sin(h/2 - 3*xi/2) - 10*sin(h/2 - 5*xi/2) - 10*sin(3*h/2 - 5*xi/2) - 10*sin(5*h/2 - 5*xi/2) - 5*sin(7*h/2 - 5*xi/2) - 5*sin(9*h/2 - 5*xi/2) + 18*sin(3*h/2 - 3*xi/2) + 9*sin(5*h/2 - 3*xi/2) + 9*sin(7*h/2 - 3*xi/2) + 9*sin(9*h/2 - 3*xi/2) - 4*sin(h/2 - xi/2) - 4*sin(3*h/2 - xi/2) - 2*sin(5*h/2 - xi/2) - 2*sin(9*h/2 - xi/2) + 2*sin(xi/2 + h/2) + 2*sin(xi/2 + 3*h/2) + 2*sin(xi/2 + 5*h/2) + 2*sin(xi/2 + 7*h/2) - 18*sin(3*xi/2 + h/2) - 9*sin(3*xi/2 + 3*h/2) - 9*sin(3*xi/2 + 5*h/2) + 5*sin(5*xi/2 + h/2) + 5*sin(5*xi/2 + 3*h/2))/(64*sin(h/2)*sin(h)*sin(3*h/2)*sin(2*h)*sin(5*h/2))",
      "5*(18*sin(3*xi/2) - 4*sin(xi/2) - 10*sin(5*xi/2) + 10*sin(h - 5*xi/2) + 10*sin(2*h - 5*xi/2) + 5*sin(3*h - 5*xi/2) + 5*sin(4*h - 5*xi/2) - 9*sin(h - 3*xi/2) - 18*sin(2*h - 3*xi/2) - 9*sin(3*h - 3*xi/2) - 9*sin(4*h - 3*xi/2) + 2*sin(h - xi/2) + 2*sin(2*h - xi/2) + 2*sin(3*h - xi/2) + 2*sin(4*h - xi/2) - 4*sin(xi/2 + h) - 2*sin(xi/2 + 2*h) - 2*sin(xi/2 + 4*h) + 9*sin(3*xi/2 + h) + 9*sin(3*xi/2 + 2*h) + 9*sin(3*xi/2 + 3*h) - 5*sin(5*xi/2 + h) - 5*sin(5*xi/2 + 2*h))/(64*sin(h/2)*sin(h)*sin(3*h/2)*sin(2*h)*sin(5*h/2))",
      "5*(9*sin(h/2 - 3*xi/2) - 5*sin(h/2 - 5*xi/2) - 5*sin(3*h/2 - 5*xi/2) - 5*sin(5*h/2 - 5*xi/2) + 9*sin(3*h/2 - 3*xi/2) + 9*sin(5*h/2 - 3*xi/2) - 2*sin(h/2 - xi/2) - 2*sin(3*h/2 - xi/2) - 2*sin(5*h/2 - xi/2) + 2*sin(xi/2 + 3*h/2) + 2*sin(xi/2 + 5*h/2) - 9*sin(3*xi/2 + h/2) - 9*sin(3*xi/2 + 5*h/2) + 5*sin(5*xi/2 + h/2) + 5*sin(5*xi/2 + 3*h/2))/(64*sin(h/2)*sin(h)*sin(3*h/2)*sin(2*h)*sin(5*h/2))",
      "5*(9*sin(3*xi/2) - 2*sin(xi/2) - 5*sin(5*xi/2))/(64*sin(h/2)*sin(h)*sin(3*h/2)*sin(2*h)*sin(5*h/2))",
    ],
  ],
  singular: ["2*sin(h/2)/h", "sin(h)/h", "2*sin(3*h/2)/(3*h)", "sin(2*h)/(2*h)", "2*sin(5*h/2)/(5*h)"],
  phases: ["5*h/2"],
};

/** The exact element arrays; the runtime evaluates them in extended precision. */
const integrals: Model["integrals"] = {
  I00: {
    shape: [6, 6],
    entries: [
      "(1260*h - 2100*sin(h) + 600*sin(2*h) - 150*sin(3*h) + 25*sin(4*h) - 2*sin(5*h))/(5120*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(200*sin(h/2) - 9120*h*cos(h/2) - 13620*h*cos(3*h/2) - 15060*h*cos(5*h/2) - 6925*sin(3*h/2) + 8399*sin(5*h/2) + 10762*sin(7*h/2) - 3038*sin(9*h/2) + 637*sin(11*h/2) - 63*sin(13*h/2))/(30720*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(15120*h + 21180*h*cos(h) + 16680*h*cos(2*h) + 9060*h*cos(3*h) + 13560*h*cos(4*h) - 7099*sin(h) - 7974*sin(2*h) + 764*sin(3*h) - 5286*sin(4*h) - 8274*sin(5*h) + 1438*sin(6*h) - 137*sin(7*h))/(30720*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(6849*sin(3*h/2) - 22680*h*cos(h/2) - 22680*h*cos(3*h/2) - 15120*h*cos(5*h/2) - 7560*h*cos(7*h/2) - 7560*h*cos(9*h/2) - 4776*sin(h/2) + 8798*sin(5*h/2) + 61*sin(7*h/2) + 7461*sin(9*h/2) + 2362*sin(11*h/2) - 163*sin(13*h/2))/(30720*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(7560*h + 9060*h*cos(h) + 13560*h*cos(2*h) + 6060*h*cos(3*h) + 1560*h*cos(4*h) + 1726*sin(h) - 3524*sin(2*h) - 5899*sin(3*h) - 3524*sin(4*h) - 137*sin(5*h))/(30720*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(2000*sin(h/2) - 3000*h*cos(h/2) - 750*h*cos(3*h/2) - 30*h*cos(5*h/2) + 1625*sin(3*h/2) + 137*sin(5*h/2))/(15360*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(200*sin(h/2) - 9120*h*cos(h/2) - 13620*h*cos(3*h/2) - 15060*h*cos(5*h/2) - 6925*sin(3*h/2) + 8399*sin(5*h/2) + 10762*sin(7*h/2) - 3038*sin(9*h/2) + 637*sin(11*h/2) - 63*sin(13*h/2))/(30720*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(18900*h + 22740*h*cos(h) + 16680*h*cos(2*h) + 15120*h*cos(3*h) + 13560*h*cos(4*h) + 7500*h*cos(5*h) - 3099*sin(h) - 10380*sin(2*h) - 1836*sin(3*h) - 817*sin(4*h) - 8030*sin(5*h) - 4968*sin(6*h) + 1363*sin(7*h) - 181*sin(8*h))/(15360*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(19208*sin(3*h/2) - 87960*h*cos(h/2) - 95340*h*cos(3*h/2) - 83100*h*cos(5*h/2) - 45360*h*cos(7*h/2) - 31680*h*cos(9*h/2) - 21060*h*cos(11*h/2) - 13500*h*cos(13*h/2) - 1527*sin(h/2) + 15293*sin(5*h/2) + 14406*sin(7*h/2) + 27394*sin(9*h/2) + 5421*sin(11*h/2) + 8760*sin(13*h/2) + 7899*sin(15*h/2) - 938*sin(17*h/2))/(30720*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(52980*h + 90840*h*cos(h) + 78720*h*cos(2*h) + 60480*h*cos(3*h) + 51300*h*cos(4*h) + 22620*h*cos(5*h) + 13560*h*cos(6*h) + 7500*h*cos(7*h) + 3229*sin(h) - 16331*sin(2*h) - 28230*sin(3*h) - 18918*sin(4*h) - 7120*sin(5*h) - 14147*sin(6*h) - 7661*sin(7*h) - 1762*sin(8*h))/(30720*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(9562*sin(h/2) - 26460*h*cos(h/2) - 23460*h*cos(3*h/2) - 18900*h*cos(5*h/2) - 11340*h*cos(7*h/2) - 10560*h*cos(9*h/2) - 3030*h*cos(11*h/2) - 750*h*cos(13*h/2) + 5961*sin(3*h/2) - 690*sin(5*h/2) + 7023*sin(7*h/2) + 5861*sin(9*h/2) + 3299*sin(11*h/2) + 2062*sin(13*h/2))/(15360*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(7560*h + 9060*h*cos(h) + 13560*h*cos(2*h) + 6060*h*cos(3*h) + 1560*h*cos(4*h) + 1726*sin(h) - 3524*sin(2*h) - 5899*sin(3*h) - 3524*sin(4*h) - 137*sin(5*h))/(30720*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(15120*h + 21180*h*cos(h) + 16680*h*cos(2*h) + 9060*h*cos(3*h) + 13560*h*cos(4*h) - 7099*sin(h) - 7974*sin(2*h) + 764*sin(3*h) - 5286*sin(4*h) - 8274*sin(5*h) + 1438*sin(6*h) - 137*sin(7*h))/(30720*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(19208*sin(3*h/2) - 87960*h*cos(h/2) - 95340*h*cos(3*h/2) - 83100*h*cos(5*h/2) - 45360*h*cos(7*h/2) - 31680*h*cos(9*h/2) - 21060*h*cos(11*h/2) - 13500*h*cos(13*h/2) - 1527*sin(h/2) + 15293*sin(5*h/2) + 14406*sin(7*h/2) + 27394*sin(9*h/2) + 5421*sin(11*h/2) + 8760*sin(13*h/2) + 7899*sin(15*h/2) - 938*sin(17*h/2))/(30720*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(52980*h + 83340*h*cos(h) + 71220*h*cos(2*h) + 60480*h*cos(3*h) + 51300*h*cos(4*h) + 30120*h*cos(5*h) + 15060*h*cos(6*h) + 7500*h*cos(7*h) + 6000*h*cos(8*h) + 1547*sin(h) - 10338*sin(2*h) - 22787*sin(3*h) - 21700*sin(4*h) - 7495*sin(5*h) - 9878*sin(6*h) - 9042*sin(7*h) - 3343*sin(8*h) - 1881*sin(9*h))/(15360*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(16048*sin(h/2) - 85650*h*cos(h/2) - 86280*h*cos(3*h/2) - 75600*h*cos(5*h/2) - 49140*h*cos(7*h/2) - 35460*h*cos(9*h/2) - 24840*h*cos(11*h/2) - 14280*h*cos(13*h/2) - 3750*h*cos(15*h/2) - 3000*h*cos(17*h/2) + 18933*sin(3*h/2) + 7918*sin(5*h/2) + 12156*sin(7*h/2) + 14194*sin(9*h/2) + 20146*sin(11*h/2) + 8185*sin(13*h/2) - 476*sin(15*h/2) + 6462*sin(17*h/2))/(15360*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(52980*h + 90840*h*cos(h) + 78720*h*cos(2*h) + 60480*h*cos(3*h) + 51300*h*cos(4*h) + 22620*h*cos(5*h) + 13560*h*cos(6*h) + 7500*h*cos(7*h) + 3229*sin(h) - 16331*sin(2*h) - 28230*sin(3*h) - 18918*sin(4*h) - 7120*sin(5*h) - 14147*sin(6*h) - 7661*sin(7*h) - 1762*sin(8*h))/(30720*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(6849*sin(3*h/2) - 22680*h*cos(h/2) - 22680*h*cos(3*h/2) - 15120*h*cos(5*h/2) - 7560*h*cos(7*h/2) - 7560*h*cos(9*h/2) - 4776*sin(h/2) + 8798*sin(5*h/2) + 61*sin(7*h/2) + 7461*sin(9*h/2) + 2362*sin(11*h/2) - 163*sin(13*h/2))/(30720*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(6849*sin(3*h/2) - 22680*h*cos(h/2) - 22680*h*cos(3*h/2) - 15120*h*cos(5*h/2) - 7560*h*cos(7*h/2) - 7560*h*cos(9*h/2) - 4776*sin(h/2) + 8798*sin(5*h/2) + 61*sin(7*h/2) + 7461*sin(9*h/2) + 2362*sin(11*h/2) - 163*sin(13*h/2))/(30720*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(52980*h + 90840*h*cos(h) + 78720*h*cos(2*h) + 60480*h*cos(3*h) + 51300*h*cos(4*h) + 22620*h*cos(5*h) + 13560*h*cos(6*h) + 7500*h*cos(7*h) + 3229*sin(h) - 16331*sin(2*h) - 28230*sin(3*h) - 18918*sin(4*h) - 7120*sin(5*h) - 14147*sin(6*h) - 7661*sin(7*h) - 1762*sin(8*h))/(30720*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(16048*sin(h/2) - 85650*h*cos(h/2) - 86280*h*cos(3*h/2) - 75600*h*cos(5*h/2) - 49140*h*cos(7*h/2) - 35460*h*cos(9*h/2) - 24840*h*cos(11*h/2) - 14280*h*cos(13*h/2) - 3750*h*cos(15*h/2) - 3000*h*cos(17*h/2) + 18933*sin(3*h/2) + 7918*sin(5*h/2) + 12156*sin(7*h/2) + 14194*sin(9*h/2) + 20146*sin(11*h/2) + 8185*sin(13*h/2) - 476*sin(15*h/2) + 6462*sin(17*h/2))/(15360*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(52980*h + 83340*h*cos(h) + 71220*h*cos(2*h) + 60480*h*cos(3*h) + 51300*h*cos(4*h) + 30120*h*cos(5*h) + 15060*h*cos(6*h) + 7500*h*cos(7*h) + 6000*h*cos(8*h) + 1547*sin(h) - 10338*sin(2*h) - 22787*sin(3*h) - 21700*sin(4*h) - 7495*sin(5*h) - 9878*sin(6*h) - 9042*sin(7*h) - 3343*sin(8*h) - 1881*sin(9*h))/(15360*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(19208*sin(3*h/2) - 87960*h*cos(h/2) - 95340*h*cos(3*h/2) - 83100*h*cos(5*h/2) - 45360*h*cos(7*h/2) - 31680*h*cos(9*h/2) - 21060*h*cos(11*h/2) - 13500*h*cos(13*h/2) - 1527*sin(h/2) + 15293*sin(5*h/2) + 14406*sin(7*h/2) + 27394*sin(9*h/2) + 5421*sin(11*h/2) + 8760*sin(13*h/2) + 7899*sin(15*h/2) - 938*sin(17*h/2))/(30720*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(15120*h + 21180*h*cos(h) + 16680*h*cos(2*h) + 9060*h*cos(3*h) + 13560*h*cos(4*h) - 7099*sin(h) - 7974*sin(2*h) + 764*sin(3*h) - 5286*sin(4*h) - 8274*sin(5*h) + 1438*sin(6*h) - 137*sin(7*h))/(30720*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(7560*h + 9060*h*cos(h) + 13560*h*cos(2*h) + 6060*h*cos(3*h) + 1560*h*cos(4*h) + 1726*sin(h) - 3524*sin(2*h) - 5899*sin(3*h) - 3524*sin(4*h) - 137*sin(5*h))/(30720*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(9562*sin(h/2) - 26460*h*cos(h/2) - 23460*h*cos(3*h/2) - 18900*h*cos(5*h/2) - 11340*h*cos(7*h/2) - 10560*h*cos(9*h/2) - 3030*h*cos(11*h/2) - 750*h*cos(13*h/2) + 5961*sin(3*h/2) - 690*sin(5*h/2) + 7023*sin(7*h/2) + 5861*sin(9*h/2) + 3299*sin(11*h/2) + 2062*sin(13*h/2))/(15360*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(52980*h + 90840*h*cos(h) + 78720*h*cos(2*h) + 60480*h*cos(3*h) + 51300*h*cos(4*h) + 22620*h*cos(5*h) + 13560*h*cos(6*h) + 7500*h*cos(7*h) + 3229*sin(h) - 16331*sin(2*h) - 28230*sin(3*h) - 18918*sin(4*h) - 7120*sin(5*h) - 14147*sin(6*h) - 7661*sin(7*h) - 1762*sin(8*h))/(30720*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(19208*sin(3*h/2) - 87960*h*cos(h/2) - 95340*h*cos(3*h/2) - 83100*h*cos(5*h/2) - 45360*h*cos(7*h/2) - 31680*h*cos(9*h/2) - 21060*h*cos(11*h/2) - 13500*h*cos(13*h/2) - 1527*sin(h/2) + 15293*sin(5*h/2) + 14406*sin(7*h/2) + 27394*sin(9*h/2) + 5421*sin(11*h/2) + 8760*sin(13*h/2) + 7899*sin(15*h/2) - 938*sin(17*h/2))/(30720*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(18900*h + 22740*h*cos(h) + 16680*h*cos(2*h) + 15120*h*cos(3*h) + 13560*h*cos(4*h) + 7500*h*cos(5*h) - 3099*sin(h) - 10380*sin(2*h) - 1836*sin(3*h) - 817*sin(4*h) - 8030*sin(5*h) - 4968*sin(6*h) + 1363*sin(7*h) - 181*sin(8*h))/(15360*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(200*sin(h/2) - 9120*h*cos(h/2) - 13620*h*cos(3*h/2) - 15060*h*cos(5*h/2) - 6925*sin(3*h/2) + 8399*sin(5*h/2) + 10762*sin(7*h/2) - 3038*sin(9*h/2) + 637*sin(11*h/2) - 63*sin(13*h/2))/(30720*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(2000*sin(h/2) - 3000*h*cos(h/2) - 750*h*cos(3*h/2) - 30*h*cos(5*h/2) + 1625*sin(3*h/2) + 137*sin(5*h/2))/(15360*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(7560*h + 9060*h*cos(h) + 13560*h*cos(2*h) + 6060*h*cos(3*h) + 1560*h*cos(4*h) + 1726*sin(h) - 3524*sin(2*h) - 5899*sin(3*h) - 3524*sin(4*h) - 137*sin(5*h))/(30720*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(6849*sin(3*h/2) - 22680*h*cos(h/2) - 22680*h*cos(3*h/2) - 15120*h*cos(5*h/2) - 7560*h*cos(7*h/2) - 7560*h*cos(9*h/2) - 4776*sin(h/2) + 8798*sin(5*h/2) + 61*sin(7*h/2) + 7461*sin(9*h/2) + 2362*sin(11*h/2) - 163*sin(13*h/2))/(30720*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(15120*h + 21180*h*cos(h) + 16680*h*cos(2*h) + 9060*h*cos(3*h) + 13560*h*cos(4*h) - 7099*sin(h) - 7974*sin(2*h) + 764*sin(3*h) - 5286*sin(4*h) - 8274*sin(5*h) + 1438*sin(6*h) - 137*sin(7*h))/(30720*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(200*sin(h/2) - 9120*h*cos(h/2) - 13620*h*cos(3*h/2) - 15060*h*cos(5*h/2) - 6925*sin(3*h/2) + 8399*sin(5*h/2) + 10762*sin(7*h/2) - 3038*sin(9*h/2) + 637*sin(11*h/2) - 63*sin(13*h/2))/(30720*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(1260*h - 2100*sin(h) + 600*sin(2*h) - 150*sin(3*h) + 25*sin(4*h) - 2*sin(5*h))/(5120*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
    ],
  },
  I01: {
    shape: [6, 6],
    entries: [
      "-sin(h/2)^8/(2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(1080*h + 960*h*cos(h) + 60*h*cos(2*h) - 856*sin(h) - 1567*sin(2*h) + 1308*sin(3*h) - 764*sin(4*h) + 244*sin(5*h) - 33*sin(6*h))/(6144*sin(h/2)*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(1367*sin(3*h/2) - 2040*h*cos(h/2) - 3180*h*cos(3*h/2) - 2220*h*cos(5*h/2) - 960*h*cos(7*h/2) - 3024*sin(h/2) + 263*sin(5*h/2) + 1985*sin(7*h/2) + 17*sin(9*h/2) + 41*sin(11*h/2) - 7*sin(13*h/2))/(6144*sin(h/2)*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(2280*h + 4200*h*cos(h) + 2040*h*cos(2*h) + 1920*h*cos(3*h) + 2160*h*cos(4*h) - 1456*sin(h) - 1717*sin(2*h) + 1283*sin(3*h) - 2014*sin(4*h) - 781*sin(5*h) + 67*sin(6*h))/(6144*sin(h/2)*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(458*sin(3*h/2) - 2040*h*cos(h/2) - 3180*h*cos(3*h/2) - 2220*h*cos(5*h/2) - 960*h*cos(7*h/2) - 1512*sin(h/2) + 618*sin(5*h/2) + 1833*sin(7*h/2) + 113*sin(9*h/2))/(6144*sin(h/2)*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(108*h + 96*h*cos(h) + 6*h*cos(2*h) - 160*sin(h) - 25*sin(2*h))/(3072*sin(h/2)*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(424*sin(h) - 1080*h - 960*h*cos(h) - 60*h*cos(2*h) + 703*sin(2*h) + 828*sin(3*h) - 964*sin(4*h) + 404*sin(5*h) - 63*sin(6*h))/(6144*sin(h/2)*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "-sin(h/2)^8*(193 + 306*cos(h) + 144*cos(2*h) + 32*cos(3*h))/(2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(3240*h + 5280*h*cos(h) + 3060*h*cos(2*h) + 3240*h*cos(3*h) + 3120*h*cos(4*h) + 2160*h*cos(5*h) + 900*h*cos(6*h) - 2749*sin(h) - 1949*sin(2*h) + 1210*sin(3*h) + 258*sin(4*h) - 2030*sin(5*h) - 1493*sin(6*h) + 91*sin(7*h) - 68*sin(8*h))/(6144*sin(h/2)*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(466*sin(h/2) - 8460*h*cos(h/2) - 10740*h*cos(3*h/2) - 8700*h*cos(5*h/2) - 6060*h*cos(7*h/2) - 2880*h*cos(9*h/2) - 3060*h*cos(11*h/2) - 2100*h*cos(13*h/2) - 827*sin(3*h/2) + 4166*sin(5*h/2) + 1094*sin(7*h/2) + 1428*sin(9*h/2) + 962*sin(11*h/2) + 1921*sin(13*h/2) + 608*sin(15*h/2))/(6144*sin(h/2)*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(444*h + 852*h*cos(h) + 504*h*cos(2*h) + 516*h*cos(3*h) + 528*h*cos(4*h) + 216*h*cos(5*h) + 90*h*cos(6*h) - 122*sin(h) - 3*sin(2*h) - 303*sin(3*h) - 30*sin(4*h) - 149*sin(5*h) - 208*sin(6*h))/(3072*sin(h/2)*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(1512*sin(h/2) - 2040*h*cos(h/2) - 3180*h*cos(3*h/2) - 2220*h*cos(5*h/2) - 960*h*cos(7*h/2) - 1558*sin(3*h/2) + 1482*sin(5*h/2) + 1617*sin(7*h/2) + 137*sin(9*h/2))/(6144*sin(h/2)*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(2040*h*cos(h/2) + 3180*h*cos(3*h/2) + 2220*h*cos(5*h/2) + 960*h*cos(7*h/2) - 144*sin(h/2) + 217*sin(3*h/2) - 1847*sin(5*h/2) + 655*sin(7*h/2) - 2273*sin(9*h/2) + 871*sin(11*h/2) - 137*sin(13*h/2))/(6144*sin(h/2)*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(701*sin(2*h) - 3240*h - 5280*h*cos(h) - 3060*h*cos(2*h) - 3240*h*cos(3*h) - 3120*h*cos(4*h) - 2160*h*cos(5*h) - 900*h*cos(6*h) - 4739*sin(h) + 3470*sin(3*h) + 2238*sin(4*h) - 730*sin(5*h) - 523*sin(6*h) + 2261*sin(7*h) - 508*sin(8*h))/(6144*sin(h/2)*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "-sin(h/2)^8*(437 + 743*cos(h) + 448*cos(2*h) + 176*cos(3*h) + 36*cos(4*h))/(sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(558*h + 954*h*cos(h) + 642*h*cos(2*h) + 618*h*cos(3*h) + 630*h*cos(4*h) + 402*h*cos(5*h) + 186*h*cos(6*h) + 90*h*cos(7*h) + 120*h*cos(8*h) + 14*sin(h) + 97*sin(2*h) - 267*sin(3*h) - 267*sin(4*h) - 249*sin(5*h) + 19*sin(6*h) + 32*sin(7*h) - 204*sin(8*h))/(3072*sin(h/2)*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(2914*sin(h/2) - 8460*h*cos(h/2) - 10740*h*cos(3*h/2) - 8700*h*cos(5*h/2) - 6060*h*cos(7*h/2) - 2880*h*cos(9*h/2) - 3060*h*cos(11*h/2) - 2100*h*cos(13*h/2) + 3877*sin(3*h/2) - 226*sin(5*h/2) + 926*sin(7*h/2) + 732*sin(9*h/2) + 3818*sin(11*h/2) + 49*sin(13*h/2) + 992*sin(15*h/2))/(6144*sin(h/2)*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(2280*h + 4200*h*cos(h) + 2040*h*cos(2*h) + 1920*h*cos(3*h) + 2160*h*cos(4*h) - 1024*sin(h) - 853*sin(2*h) - 853*sin(3*h) - 286*sin(4*h) - 1429*sin(5*h) + 163*sin(6*h))/(6144*sin(h/2)*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(1024*sin(h) - 2280*h - 4200*h*cos(h) - 2040*h*cos(2*h) - 1920*h*cos(3*h) - 2160*h*cos(4*h) + 853*sin(2*h) + 853*sin(3*h) + 286*sin(4*h) + 1429*sin(5*h) - 163*sin(6*h))/(6144*sin(h/2)*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(8460*h*cos(h/2) + 10740*h*cos(3*h/2) + 8700*h*cos(5*h/2) + 6060*h*cos(7*h/2) + 2880*h*cos(9*h/2) + 3060*h*cos(11*h/2) + 2100*h*cos(13*h/2) - 2914*sin(h/2) - 3877*sin(3*h/2) + 226*sin(5*h/2) - 926*sin(7*h/2) - 732*sin(9*h/2) - 3818*sin(11*h/2) - 49*sin(13*h/2) - 992*sin(15*h/2))/(6144*sin(h/2)*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(267*sin(3*h) - 558*h - 954*h*cos(h) - 642*h*cos(2*h) - 618*h*cos(3*h) - 630*h*cos(4*h) - 402*h*cos(5*h) - 186*h*cos(6*h) - 90*h*cos(7*h) - 120*h*cos(8*h) - 14*sin(h) - 97*sin(2*h) + 267*sin(4*h) + 249*sin(5*h) - 19*sin(6*h) - 32*sin(7*h) + 204*sin(8*h))/(3072*sin(h/2)*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "sin(h/2)^8*(437 + 743*cos(h) + 448*cos(2*h) + 176*cos(3*h) + 36*cos(4*h))/(sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(3240*h + 5280*h*cos(h) + 3060*h*cos(2*h) + 3240*h*cos(3*h) + 3120*h*cos(4*h) + 2160*h*cos(5*h) + 900*h*cos(6*h) + 4739*sin(h) - 701*sin(2*h) - 3470*sin(3*h) - 2238*sin(4*h) + 730*sin(5*h) + 523*sin(6*h) - 2261*sin(7*h) + 508*sin(8*h))/(6144*sin(h/2)*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(144*sin(h/2) - 2040*h*cos(h/2) - 3180*h*cos(3*h/2) - 2220*h*cos(5*h/2) - 960*h*cos(7*h/2) - 217*sin(3*h/2) + 1847*sin(5*h/2) - 655*sin(7*h/2) + 2273*sin(9*h/2) - 871*sin(11*h/2) + 137*sin(13*h/2))/(6144*sin(h/2)*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(2040*h*cos(h/2) + 3180*h*cos(3*h/2) + 2220*h*cos(5*h/2) + 960*h*cos(7*h/2) - 1512*sin(h/2) + 1558*sin(3*h/2) - 1482*sin(5*h/2) - 1617*sin(7*h/2) - 137*sin(9*h/2))/(6144*sin(h/2)*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(122*sin(h) - 444*h - 852*h*cos(h) - 504*h*cos(2*h) - 516*h*cos(3*h) - 528*h*cos(4*h) - 216*h*cos(5*h) - 90*h*cos(6*h) + 3*sin(2*h) + 303*sin(3*h) + 30*sin(4*h) + 149*sin(5*h) + 208*sin(6*h))/(3072*sin(h/2)*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(8460*h*cos(h/2) + 10740*h*cos(3*h/2) + 8700*h*cos(5*h/2) + 6060*h*cos(7*h/2) + 2880*h*cos(9*h/2) + 3060*h*cos(11*h/2) + 2100*h*cos(13*h/2) - 466*sin(h/2) + 827*sin(3*h/2) - 4166*sin(5*h/2) - 1094*sin(7*h/2) - 1428*sin(9*h/2) - 962*sin(11*h/2) - 1921*sin(13*h/2) - 608*sin(15*h/2))/(6144*sin(h/2)*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(2749*sin(h) - 3240*h - 5280*h*cos(h) - 3060*h*cos(2*h) - 3240*h*cos(3*h) - 3120*h*cos(4*h) - 2160*h*cos(5*h) - 900*h*cos(6*h) + 1949*sin(2*h) - 1210*sin(3*h) - 258*sin(4*h) + 2030*sin(5*h) + 1493*sin(6*h) - 91*sin(7*h) + 68*sin(8*h))/(6144*sin(h/2)*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "sin(h/2)^8*(193 + 306*cos(h) + 144*cos(2*h) + 32*cos(3*h))/(2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(1080*h + 960*h*cos(h) + 60*h*cos(2*h) - 424*sin(h) - 703*sin(2*h) - 828*sin(3*h) + 964*sin(4*h) - 404*sin(5*h) + 63*sin(6*h))/(6144*sin(h/2)*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(160*sin(h) - 108*h - 96*h*cos(h) - 6*h*cos(2*h) + 25*sin(2*h))/(3072*sin(h/2)*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(2040*h*cos(h/2) + 3180*h*cos(3*h/2) + 2220*h*cos(5*h/2) + 960*h*cos(7*h/2) + 1512*sin(h/2) - 458*sin(3*h/2) - 618*sin(5*h/2) - 1833*sin(7*h/2) - 113*sin(9*h/2))/(6144*sin(h/2)*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(1456*sin(h) - 2280*h - 4200*h*cos(h) - 2040*h*cos(2*h) - 1920*h*cos(3*h) - 2160*h*cos(4*h) + 1717*sin(2*h) - 1283*sin(3*h) + 2014*sin(4*h) + 781*sin(5*h) - 67*sin(6*h))/(6144*sin(h/2)*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(2040*h*cos(h/2) + 3180*h*cos(3*h/2) + 2220*h*cos(5*h/2) + 960*h*cos(7*h/2) + 3024*sin(h/2) - 1367*sin(3*h/2) - 263*sin(5*h/2) - 1985*sin(7*h/2) - 17*sin(9*h/2) - 41*sin(11*h/2) + 7*sin(13*h/2))/(6144*sin(h/2)*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "(856*sin(h) - 1080*h - 960*h*cos(h) - 60*h*cos(2*h) + 1567*sin(2*h) - 1308*sin(3*h) + 764*sin(4*h) - 244*sin(5*h) + 33*sin(6*h))/(6144*sin(h/2)*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "sin(h/2)^8/(2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
    ],
  },
  I02: {
    shape: [6, 6],
    entries: [
      "5*(924*sin(h) - 420*h - 456*sin(2*h) + 194*sin(3*h) - 51*sin(4*h) + 6*sin(5*h))/(12288*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(1440*h*cos(h/2) + 1140*h*cos(3*h/2) + 1620*h*cos(5*h/2) - 456*sin(h/2) + 269*sin(3*h/2) - 351*sin(5*h/2) - 1466*sin(7*h/2) + 494*sin(9*h/2) - 125*sin(11*h/2) + 15*sin(13*h/2))/(24576*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(491*sin(h) - 1680*h - 1980*h*cos(h) - 2280*h*cos(2*h) - 1380*h*cos(3*h) - 1080*h*cos(4*h) + 566*sin(2*h) + 84*sin(3*h) + 1334*sin(4*h) + 226*sin(5*h) + 18*sin(6*h) - 7*sin(7*h))/(24576*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(2520*h*cos(h/2) + 2520*h*cos(3*h/2) + 1680*h*cos(5*h/2) + 840*h*cos(7*h/2) + 840*h*cos(9*h/2) + 1720*sin(h/2) - 1505*sin(3*h/2) - 702*sin(5*h/2) - 61*sin(7*h/2) - 821*sin(9*h/2) - 266*sin(11*h/2) + 19*sin(13*h/2))/(24576*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(1828*sin(2*h) - 840*h - 1380*h*cos(h) - 1080*h*cos(2*h) - 300*h*cos(3*h) - 600*h*cos(4*h) - 382*sin(h) - 997*sin(3*h) + 868*sin(4*h) + 89*sin(5*h))/(24576*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(120*h*cos(h/2) + 270*h*cos(3*h/2) + 30*h*cos(5*h/2) + 400*sin(h/2) - 225*sin(3*h/2) - 113*sin(5*h/2))/(12288*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(1440*h*cos(h/2) + 1140*h*cos(3*h/2) + 1620*h*cos(5*h/2) + 1272*sin(h/2) + 701*sin(3*h/2) - 1743*sin(5*h/2) - 986*sin(7*h/2) + 782*sin(9*h/2) - 365*sin(11*h/2) + 63*sin(13*h/2))/(24576*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(115*sin(h) - 2100*h - 2580*h*cos(h) - 2280*h*cos(2*h) - 1680*h*cos(3*h) - 1080*h*cos(4*h) - 780*h*cos(5*h) + 1916*sin(2*h) - 164*sin(3*h) + 233*sin(4*h) + 798*sin(5*h) + 568*sin(6*h) - 235*sin(7*h) + 45*sin(8*h))/(12288*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(11160*h*cos(h/2) + 9900*h*cos(3*h/2) + 9180*h*cos(5*h/2) + 5040*h*cos(7*h/2) + 3840*h*cos(9*h/2) + 1860*h*cos(11*h/2) + 1020*h*cos(13*h/2) + 1719*sin(h/2) - 3416*sin(3*h/2) - 2237*sin(5*h/2) - 1446*sin(7*h/2) - 2258*sin(9*h/2) - 1277*sin(11*h/2) - 1368*sin(13*h/2) - 91*sin(15*h/2) - 38*sin(17*h/2))/(24576*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(563*sin(h) - 5940*h - 10200*h*cos(h) - 9600*h*cos(2*h) - 6720*h*cos(3*h) - 5220*h*cos(4*h) - 2460*h*cos(5*h) - 1080*h*cos(6*h) - 780*h*cos(7*h) + 2059*sin(2*h) + 1638*sin(3*h) + 3894*sin(4*h) + 720*sin(5*h) + 931*sin(6*h) + 925*sin(7*h) + 146*sin(8*h))/(24576*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(2940*h*cos(h/2) + 2820*h*cos(3*h/2) + 2100*h*cos(5*h/2) + 1260*h*cos(7*h/2) + 960*h*cos(9*h/2) + 150*h*cos(11*h/2) + 270*h*cos(13*h/2) - 202*sin(h/2) - 465*sin(3*h/2) - 14*sin(5*h/2) - 1607*sin(7*h/2) - 493*sin(9*h/2) + 309*sin(11*h/2) - 542*sin(13*h/2))/(12288*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(1634*sin(h) - 840*h - 1380*h*cos(h) - 1080*h*cos(2*h) - 300*h*cos(3*h) - 600*h*cos(4*h) - 476*sin(2*h) + 299*sin(3*h) + 484*sin(4*h) + 137*sin(5*h))/(24576*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(2075*sin(h) - 1680*h - 1980*h*cos(h) - 2280*h*cos(2*h) - 1380*h*cos(3*h) - 1080*h*cos(4*h) + 566*sin(2*h) - 972*sin(3*h) + 950*sin(4*h) + 1570*sin(5*h) - 750*sin(6*h) + 137*sin(7*h))/(24576*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(11160*h*cos(h/2) + 9900*h*cos(3*h/2) + 9180*h*cos(5*h/2) + 5040*h*cos(7*h/2) + 3840*h*cos(9*h/2) + 1860*h*cos(11*h/2) + 1020*h*cos(13*h/2) + 1575*sin(h/2) - 1208*sin(3*h/2) - 1613*sin(5*h/2) - 3558*sin(7*h/2) - 3314*sin(9*h/2) + 211*sin(11*h/2) - 600*sin(13*h/2) - 1195*sin(15*h/2) + 250*sin(17*h/2))/(24576*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(509*sin(h) - 5940*h - 9420*h*cos(h) - 8820*h*cos(2*h) - 6720*h*cos(3*h) - 5220*h*cos(4*h) - 3240*h*cos(5*h) - 1620*h*cos(6*h) - 780*h*cos(7*h) - 240*h*cos(8*h) + 1122*sin(2*h) + 1947*sin(3*h) + 3076*sin(4*h) + 1215*sin(5*h) + 886*sin(6*h) + 706*sin(7*h) + 631*sin(8*h) - 31*sin(9*h))/(12288*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(10290*h*cos(h/2) + 9480*h*cos(3*h/2) + 8400*h*cos(5*h/2) + 5460*h*cos(7*h/2) + 4260*h*cos(9*h/2) + 2280*h*cos(11*h/2) + 1320*h*cos(13*h/2) + 390*h*cos(15*h/2) + 120*h*cos(17*h/2) - 784*sin(h/2) - 2157*sin(3*h/2) - 1518*sin(5*h/2) - 1948*sin(7*h/2) - 802*sin(9*h/2) - 2418*sin(11*h/2) - 1073*sin(13*h/2) - 84*sin(15*h/2) - 382*sin(17*h/2))/(12288*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(2531*sin(h) - 5940*h - 10200*h*cos(h) - 9600*h*cos(2*h) - 6720*h*cos(3*h) - 5220*h*cos(4*h) - 2460*h*cos(5*h) - 1080*h*cos(6*h) - 780*h*cos(7*h) + 2299*sin(2*h) + 2118*sin(3*h) + 1014*sin(4*h) + 1296*sin(5*h) + 3283*sin(6*h) - 851*sin(7*h) + 530*sin(8*h))/(24576*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(2520*h*cos(h/2) + 2520*h*cos(3*h/2) + 1680*h*cos(5*h/2) + 840*h*cos(7*h/2) + 840*h*cos(9*h/2) + 856*sin(h/2) + 655*sin(3*h/2) - 1854*sin(5*h/2) - 1357*sin(7*h/2) + 1051*sin(9*h/2) - 1130*sin(11*h/2) + 163*sin(13*h/2))/(24576*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(2520*h*cos(h/2) + 2520*h*cos(3*h/2) + 1680*h*cos(5*h/2) + 840*h*cos(7*h/2) + 840*h*cos(9*h/2) + 856*sin(h/2) + 655*sin(3*h/2) - 1854*sin(5*h/2) - 1357*sin(7*h/2) + 1051*sin(9*h/2) - 1130*sin(11*h/2) + 163*sin(13*h/2))/(24576*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(2531*sin(h) - 5940*h - 10200*h*cos(h) - 9600*h*cos(2*h) - 6720*h*cos(3*h) - 5220*h*cos(4*h) - 2460*h*cos(5*h) - 1080*h*cos(6*h) - 780*h*cos(7*h) + 2299*sin(2*h) + 2118*sin(3*h) + 1014*sin(4*h) + 1296*sin(5*h) + 3283*sin(6*h) - 851*sin(7*h) + 530*sin(8*h))/(24576*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(10290*h*cos(h/2) + 9480*h*cos(3*h/2) + 8400*h*cos(5*h/2) + 5460*h*cos(7*h/2) + 4260*h*cos(9*h/2) + 2280*h*cos(11*h/2) + 1320*h*cos(13*h/2) + 390*h*cos(15*h/2) + 120*h*cos(17*h/2) - 784*sin(h/2) - 2157*sin(3*h/2) - 1518*sin(5*h/2) - 1948*sin(7*h/2) - 802*sin(9*h/2) - 2418*sin(11*h/2) - 1073*sin(13*h/2) - 84*sin(15*h/2) - 382*sin(17*h/2))/(12288*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(509*sin(h) - 5940*h - 9420*h*cos(h) - 8820*h*cos(2*h) - 6720*h*cos(3*h) - 5220*h*cos(4*h) - 3240*h*cos(5*h) - 1620*h*cos(6*h) - 780*h*cos(7*h) - 240*h*cos(8*h) + 1122*sin(2*h) + 1947*sin(3*h) + 3076*sin(4*h) + 1215*sin(5*h) + 886*sin(6*h) + 706*sin(7*h) + 631*sin(8*h) - 31*sin(9*h))/(12288*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(11160*h*cos(h/2) + 9900*h*cos(3*h/2) + 9180*h*cos(5*h/2) + 5040*h*cos(7*h/2) + 3840*h*cos(9*h/2) + 1860*h*cos(11*h/2) + 1020*h*cos(13*h/2) + 1575*sin(h/2) - 1208*sin(3*h/2) - 1613*sin(5*h/2) - 3558*sin(7*h/2) - 3314*sin(9*h/2) + 211*sin(11*h/2) - 600*sin(13*h/2) - 1195*sin(15*h/2) + 250*sin(17*h/2))/(24576*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(2075*sin(h) - 1680*h - 1980*h*cos(h) - 2280*h*cos(2*h) - 1380*h*cos(3*h) - 1080*h*cos(4*h) + 566*sin(2*h) - 972*sin(3*h) + 950*sin(4*h) + 1570*sin(5*h) - 750*sin(6*h) + 137*sin(7*h))/(24576*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(1634*sin(h) - 840*h - 1380*h*cos(h) - 1080*h*cos(2*h) - 300*h*cos(3*h) - 600*h*cos(4*h) - 476*sin(2*h) + 299*sin(3*h) + 484*sin(4*h) + 137*sin(5*h))/(24576*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(2940*h*cos(h/2) + 2820*h*cos(3*h/2) + 2100*h*cos(5*h/2) + 1260*h*cos(7*h/2) + 960*h*cos(9*h/2) + 150*h*cos(11*h/2) + 270*h*cos(13*h/2) - 202*sin(h/2) - 465*sin(3*h/2) - 14*sin(5*h/2) - 1607*sin(7*h/2) - 493*sin(9*h/2) + 309*sin(11*h/2) - 542*sin(13*h/2))/(12288*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(563*sin(h) - 5940*h - 10200*h*cos(h) - 9600*h*cos(2*h) - 6720*h*cos(3*h) - 5220*h*cos(4*h) - 2460*h*cos(5*h) - 1080*h*cos(6*h) - 780*h*cos(7*h) + 2059*sin(2*h) + 1638*sin(3*h) + 3894*sin(4*h) + 720*sin(5*h) + 931*sin(6*h) + 925*sin(7*h) + 146*sin(8*h))/(24576*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(11160*h*cos(h/2) + 9900*h*cos(3*h/2) + 9180*h*cos(5*h/2) + 5040*h*cos(7*h/2) + 3840*h*cos(9*h/2) + 1860*h*cos(11*h/2) + 1020*h*cos(13*h/2) + 1719*sin(h/2) - 3416*sin(3*h/2) - 2237*sin(5*h/2) - 1446*sin(7*h/2) - 2258*sin(9*h/2) - 1277*sin(11*h/2) - 1368*sin(13*h/2) - 91*sin(15*h/2) - 38*sin(17*h/2))/(24576*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(115*sin(h) - 2100*h - 2580*h*cos(h) - 2280*h*cos(2*h) - 1680*h*cos(3*h) - 1080*h*cos(4*h) - 780*h*cos(5*h) + 1916*sin(2*h) - 164*sin(3*h) + 233*sin(4*h) + 798*sin(5*h) + 568*sin(6*h) - 235*sin(7*h) + 45*sin(8*h))/(12288*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(1440*h*cos(h/2) + 1140*h*cos(3*h/2) + 1620*h*cos(5*h/2) + 1272*sin(h/2) + 701*sin(3*h/2) - 1743*sin(5*h/2) - 986*sin(7*h/2) + 782*sin(9*h/2) - 365*sin(11*h/2) + 63*sin(13*h/2))/(24576*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(120*h*cos(h/2) + 270*h*cos(3*h/2) + 30*h*cos(5*h/2) + 400*sin(h/2) - 225*sin(3*h/2) - 113*sin(5*h/2))/(12288*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(1828*sin(2*h) - 840*h - 1380*h*cos(h) - 1080*h*cos(2*h) - 300*h*cos(3*h) - 600*h*cos(4*h) - 382*sin(h) - 997*sin(3*h) + 868*sin(4*h) + 89*sin(5*h))/(24576*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(2520*h*cos(h/2) + 2520*h*cos(3*h/2) + 1680*h*cos(5*h/2) + 840*h*cos(7*h/2) + 840*h*cos(9*h/2) + 1720*sin(h/2) - 1505*sin(3*h/2) - 702*sin(5*h/2) - 61*sin(7*h/2) - 821*sin(9*h/2) - 266*sin(11*h/2) + 19*sin(13*h/2))/(24576*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(491*sin(h) - 1680*h - 1980*h*cos(h) - 2280*h*cos(2*h) - 1380*h*cos(3*h) - 1080*h*cos(4*h) + 566*sin(2*h) + 84*sin(3*h) + 1334*sin(4*h) + 226*sin(5*h) + 18*sin(6*h) - 7*sin(7*h))/(24576*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(1440*h*cos(h/2) + 1140*h*cos(3*h/2) + 1620*h*cos(5*h/2) - 456*sin(h/2) + 269*sin(3*h/2) - 351*sin(5*h/2) - 1466*sin(7*h/2) + 494*sin(9*h/2) - 125*sin(11*h/2) + 15*sin(13*h/2))/(24576*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
      "5*(924*sin(h) - 420*h - 456*sin(2*h) + 194*sin(3*h) - 51*sin(4*h) + 6*sin(5*h))/(12288*sin(h/2)^2*sin(h)^2*sin(3*h/2)^2*sin(2*h)^2*sin(5*h/2)^2)",
    ],
  },
  I001: {
    shape: [6, 6, 6],
    entries: [
      "-sin(h/2)^12/(3*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(37486592 - 62105043*cos(h/2) + 40894464*cos(h) - 24921897*cos(3*h/2) + 5505024*cos(2*h) + 7130409*cos(5*h/2) - 6788925*cos(7*h/2) + 4159441*cos(9*h/2) - 1798797*cos(11*h/2) + 523341*cos(13*h/2) - 92001*cos(15*h/2) + 7392*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(17358198 - 46399488*cos(h/2) + 62804313*cos(h) - 60686336*cos(3*h/2) + 47849230*cos(2*h) - 40239104*cos(5*h/2) + 33808489*cos(3*h) - 20447232*cos(7*h/2) + 6381180*cos(4*h) - 443469*cos(5*h) + 1426*cos(6*h) + 16636*cos(7*h) - 4242*cos(8*h) + 399*cos(9*h))/(36900864*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(85983232 - 175186583*cos(h/2) + 167772160*cos(h) - 133742037*cos(3*h/2) + 92798976*cos(2*h) - 73851531*cos(5*h/2) + 81788928*cos(3*h) - 92588873*cos(7*h/2) + 74973184*cos(4*h) - 31989235*cos(9*h/2) + 4906039*cos(11*h/2) - 1001751*cos(13*h/2) + 148299*cos(15*h/2) - 10808*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(39881556 - 92798976*cos(h/2) + 116650677*cos(h) - 121372672*cos(3*h/2) + 101544482*cos(2*h) - 80478208*cos(5*h/2) + 64717991*cos(3*h) - 40894464*cos(7*h/2) + 13904844*cos(4*h) - 1287723*cos(5*h) + 140990*cos(6*h) - 8497*cos(7*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(73216 - 126126*cos(h/2) + 79872*cos(h) - 36036*cos(3*h/2) + 10752*cos(2*h) - 1716*cos(5*h/2) + 39*cos(7*h/2) - cos(9*h/2))/(144144*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(31696665*cos(h/2) - 18743296 - 20447232*cos(h) + 9240231*cos(3*h/2) - 2752512*cos(2*h) + 3403257*cos(5*h/2) - 5213637*cos(7*h/2) + 4636489*cos(9*h/2) - 2519517*cos(11*h/2) + 850941*cos(13*h/2) - 165711*cos(15*h/2) + 14322*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(21553389 - 51597824*cos(h/2) + 65468832*cos(h) - 71908352*cos(3*h/2) + 69567784*cos(2*h) - 60247040*cos(5*h/2) + 44546788*cos(3*h) - 23209728*cos(7*h/2) + 8235604*cos(4*h) - 2752256*cos(9*h/2) - 1764932*cos(5*h) + 4439860*cos(6*h) - 3552410*cos(7*h) + 1548543*cos(8*h) - 364966*cos(9*h) + 36708*cos(10*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(90848512 - 178418383*cos(h/2) + 166259968*cos(h) - 143797173*cos(3*h/2) + 118183168*cos(2*h) - 102295141*cos(5*h/2) + 99887232*cos(3*h) - 98426831*cos(7*h/2) + 85944064*cos(4*h) - 66255469*cos(9*h/2) + 48949888*cos(5*h) - 34543967*cos(11*h/2) + 19072768*cos(6*h) - 5759898*cos(13*h/2) + 334866*cos(15*h/2) + 33977*cos(17*h/2) - 20157*cos(19*h/2) + 2576*cos(21*h/2))/(36900864*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(239277649 - 493979648*cos(h/2) + 520796120*cos(h) - 519308288*cos(3*h/2) + 475760888*cos(2*h) - 412042240*cos(5*h/2) + 350524756*cos(3*h) - 292822016*cos(7*h/2) + 229940644*cos(4*h) - 174980096*cos(9*h/2) + 146929708*cos(5*h) - 131828736*cos(11*h/2) + 108827692*cos(6*h) - 72190976*cos(13*h/2) + 28586266*cos(7*h) - 4122805*cos(8*h) + 690574*cos(9*h) - 59492*cos(10*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(210374144 - 411579155*cos(h/2) + 385744384*cos(h) - 340292997*cos(3*h/2) + 288998912*cos(2*h) - 259575547*cos(5*h/2) + 245238528*cos(3*h) - 226174145*cos(7*h/2) + 195627520*cos(4*h) - 150203051*cos(9*h/2) + 103544576*cos(5*h) - 68939609*cos(11*h/2) + 38478336*cos(6*h) - 12076135*cos(13*h/2) + 890577*cos(15*h/2) - 56338*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(205920 - 420902*cos(h/2) + 446940*cos(h) - 473748*cos(3*h/2) + 466390*cos(2*h) - 400324*cos(5*h/2) + 285638*cos(3*h) - 161085*cos(7*h/2) + 67056*cos(4*h) - 18501*cos(9*h/2) + 2654*cos(5*h) - 38*cos(6*h))/(288288*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(11599872*cos(h/2) - 6271980 - 12158289*cos(h) + 15171584*cos(3*h/2) - 15065908*cos(2*h) + 10059776*cos(5*h/2) - 5377801*cos(3*h) + 5111808*cos(7*h/2) - 4559256*cos(4*h) + 2324829*cos(5*h) - 1149004*cos(6*h) + 383228*cos(7*h) - 75516*cos(8*h) + 6657*cos(9*h))/(18450432*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(19696704 - 38519569*cos(h/2) + 35507968*cos(h) - 31842470*cos(3*h/2) + 28275456*cos(2*h) - 23849472*cos(5*h/2) + 19609344*cos(3*h) - 15508919*cos(7*h/2) + 11141312*cos(4*h) - 7047309*cos(9*h/2) + 3734016*cos(5*h) - 1651424*cos(11*h/2) + 779409*cos(13*h/2) - 447373*cos(15*h/2) + 140450*cos(17*h/2) - 18123*cos(19*h/2))/(4612608*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(47955180 - 99777664*cos(h/2) + 103174695*cos(h) - 97591040*cos(3*h/2) + 89227462*cos(2*h) - 84262976*cos(5*h/2) + 75585625*cos(3*h) - 57924928*cos(7*h/2) + 41782204*cos(4*h) - 35978304*cos(9*h/2) + 33150384*cos(5*h) - 25609792*cos(11*h/2) + 17403028*cos(6*h) - 13233792*cos(13*h/2) + 10044326*cos(7*h) - 5051904*cos(15*h/2) + 1076472*cos(8*h) + 56871*cos(9*h) - 29434*cos(10*h) + 3587*cos(11*h))/(18450432*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(103913472 - 202666462*cos(h/2) + 190558464*cos(h) - 175478768*cos(3*h/2) + 161019904*cos(2*h) - 149715896*cos(5*h/2) + 138475520*cos(3*h) - 124299984*cos(7*h/2) + 106399232*cos(4*h) - 86859408*cos(9*h/2) + 68617728*cos(5*h) - 51257297*cos(11*h/2) + 36040704*cos(6*h) - 25693161*cos(13*h/2) + 20730112*cos(7*h) - 18435929*cos(15*h/2) + 13105664*cos(8*h) - 4877737*cos(17*h/2) + 458889*cos(19*h/2) - 35047*cos(21*h/2))/(18450432*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(37606711 - 75864256*cos(h/2) + 76252356*cos(h) - 73046656*cos(3*h/2) + 66890463*cos(2*h) - 60827488*cos(5*h/2) + 53502600*cos(3*h) - 44076768*cos(7*h/2) + 35179782*cos(4*h) - 28762464*cos(9*h/2) + 24450304*cos(5*h) - 19646560*cos(11*h/2) + 13795921*cos(6*h) - 9323456*cos(13*h/2) + 6180516*cos(7*h) - 3025152*cos(15*h/2) + 738451*cos(8*h) - 24304*cos(9*h))/(9225216*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(428754 - 837540*cos(h/2) + 777934*cos(h) - 684738*cos(3*h/2) + 577320*cos(2*h) - 483266*cos(5*h/2) + 418707*cos(3*h) - 370542*cos(7*h/2) + 305062*cos(4*h) - 207678*cos(9*h/2) + 105887*cos(5*h) - 36934*cos(11*h/2) + 7776*cos(6*h) - 742*cos(13*h/2))/(288288*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(88237435*cos(h/2) - 42991616 - 83886080*cos(h) + 63650301*cos(3*h/2) - 46399488*cos(2*h) + 43894227*cos(5*h/2) - 40894464*cos(3*h) + 37686337*cos(7*h/2) - 37486592*cos(4*h) + 22710827*cos(9*h/2) - 5871935*cos(11*h/2) + 1613487*cos(13*h/2) - 285861*cos(15*h/2) + 23422*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(72035328*cos(h/2) - 38668721 - 76314160*cos(h) + 90359296*cos(3*h/2) - 85859224*cos(2*h) + 73336320*cos(5*h/2) - 73335020*cos(3*h) + 71928320*cos(7*h/2) - 54000068*cos(4*h) + 39926272*cos(9*h/2) - 41863732*cos(5*h) + 39703040*cos(11*h/2) - 34148756*cos(6*h) + 32141824*cos(13*h/2) - 18485658*cos(7*h) + 3939637*cos(8*h) - 765206*cos(9*h) + 70508*cos(10*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(57661440 - 111634499*cos(h/2) + 105999616*cos(h) - 102209185*cos(3*h/2) + 94287872*cos(2*h) - 82422225*cos(5*h/2) + 72472576*cos(3*h) - 60246483*cos(7*h/2) + 43523584*cos(4*h) - 32298873*cos(9*h/2) + 29519360*cos(5*h) - 24884267*cos(11*h/2) + 14438400*cos(6*h) - 5982202*cos(13*h/2) + 2772224*cos(7*h) - 557950*cos(15*h/2) - 1244672*cos(8*h) + 925645*cos(17*h/2) - 131777*cos(19*h/2) + 11416*cos(21*h/2))/(36900864*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(301103383 - 595460096*cos(h/2) + 578924104*cos(h) - 550764544*cos(3*h/2) + 510283000*cos(2*h) - 464125952*cos(5*h/2) + 412366628*cos(3*h) - 355991552*cos(7*h/2) + 299031004*cos(4*h) - 248905728*cos(9*h/2) + 206724764*cos(5*h) - 162267136*cos(11*h/2) + 118049268*cos(6*h) - 81133568*cos(13*h/2) + 53026218*cos(7*h) - 39190528*cos(15*h/2) + 32118989*cos(8*h) - 18743296*cos(17*h/2) + 5152334*cos(9*h) - 197292*cos(10*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(261115904 - 517405037*cos(h/2) + 505488896*cos(h) - 479580675*cos(3*h/2) + 439521280*cos(2*h) - 399283437*cos(5*h/2) + 354963456*cos(3*h) - 303133743*cos(7*h/2) + 248497152*cos(4*h) - 193686149*cos(9*h/2) + 151725056*cos(5*h) - 123138559*cos(11*h/2) + 92495872*cos(6*h) - 61428689*cos(13*h/2) + 37447168*cos(7*h) - 18676273*cos(15*h/2) + 5897216*cos(8*h) - 819438*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(178530 - 356246*cos(h/2) + 346984*cos(h) - 318819*cos(3*h/2) + 273073*cos(2*h) - 223107*cos(5*h/2) + 181956*cos(3*h) - 151237*cos(7*h/2) + 120654*cos(4*h) - 82077*cos(9*h/2) + 42452*cos(5*h) - 15081*cos(11*h/2) + 3231*cos(6*h) - 313*cos(13*h/2))/(144144*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(46399488*cos(h/2) - 27670500 - 44798325*cos(h) + 60686336*cos(3*h/2) - 59790250*cos(2*h) + 40239104*cos(5*h/2) - 27849991*cos(3*h) + 20447232*cos(7*h/2) - 8592060*cos(4*h) + 1053771*cos(5*h) - 133558*cos(6*h) + 8753*cos(7*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(109842655*cos(h/2) - 51827200 - 103075328*cos(h) + 76015533*cos(3*h/2) - 67315712*cos(2*h) + 73340675*cos(5*h/2) - 66294528*cos(3*h) + 63850281*cos(7*h/2) - 72590848*cos(4*h) + 64021651*cos(9*h/2) - 41393920*cos(5*h) + 26817809*cos(11*h/2) - 16932864*cos(6*h) + 6006399*cos(13*h/2) - 497055*cos(15*h/2) + 32452*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(46356025 - 92400384*cos(h/2) + 88022116*cos(h) - 77680128*cos(3*h/2) + 67163233*cos(2*h) - 60168960*cos(5*h/2) + 53375384*cos(3*h) - 44533120*cos(7*h/2) + 35578058*cos(4*h) - 27208576*cos(9*h/2) + 18572560*cos(5*h) - 10704640*cos(11*h/2) + 5126191*cos(6*h) - 1876992*cos(13*h/2) + 391412*cos(7*h) - 12179*cos(8*h))/(9225216*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(98017280 - 204689697*cos(h/2) + 215170048*cos(h) - 209623635*cos(3*h/2) + 190849024*cos(2*h) - 164718845*cos(5*h/2) + 138289152*cos(3*h) - 117187799*cos(7*h/2) + 92006400*cos(4*h) - 63791981*cos(9*h/2) + 50718720*cos(5*h) - 48363247*cos(11*h/2) + 38551552*cos(6*h) - 23710593*cos(13*h/2) + 13155328*cos(7*h) - 6474655*cos(15*h/2) + 2103296*cos(8*h) - 300348*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(120089628 - 237243904*cos(h/2) + 226514059*cos(h) - 199590912*cos(3*h/2) + 164134998*cos(2*h) - 145817344*cos(5*h/2) + 139922169*cos(3*h) - 124291840*cos(7*h/2) + 103027012*cos(4*h) - 84545280*cos(9*h/2) + 63301707*cos(5*h) - 39380736*cos(11*h/2) + 19878474*cos(6*h) - 7751168*cos(13*h/2) + 1992753*cos(7*h) - 239616*cos(15*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(165594 - 327680*cos(h/2) + 322998*cos(h) - 316928*cos(3*h/2) + 291968*cos(2*h) - 237056*cos(5*h/2) + 162839*cos(3*h) - 90624*cos(7*h/2) + 38078*cos(4*h) - 10752*cos(9*h/2) + 1587*cos(5*h) - 24*cos(6*h))/(288288*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(126126*cos(h/2) - 73216 - 79872*cos(h) + 36036*cos(3*h/2) - 10752*cos(2*h) + 1716*cos(5*h/2) - 39*cos(7*h/2) + cos(9*h/2))/(288288*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(93222*cos(h/2) - 40326 - 123942*cos(h) + 156820*cos(3*h/2) - 174422*cos(2*h) + 163268*cos(5*h/2) - 122799*cos(3*h) + 70461*cos(7*h/2) - 28978*cos(4*h) + 7749*cos(9*h/2) - 1067*cos(5*h) + 14*cos(6*h))/(288288*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(125048*cos(h/2) - 71694 - 83966*cos(h) + 47100*cos(3*h/2) - 31174*cos(2*h) + 37052*cos(5*h/2) - 54795*cos(3*h) + 68068*cos(7*h/2) - 63754*cos(4*h) + 43524*cos(9*h/2) - 20983*cos(5*h) + 6772*cos(11*h/2) - 1314*cos(6*h) + 116*cos(13*h/2))/(288288*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(71694 - 125048*cos(h/2) + 83966*cos(h) - 47100*cos(3*h/2) + 31174*cos(2*h) - 37052*cos(5*h/2) + 54795*cos(3*h) - 68068*cos(7*h/2) + 63754*cos(4*h) - 43524*cos(9*h/2) + 20983*cos(5*h) - 6772*cos(11*h/2) + 1314*cos(6*h) - 116*cos(13*h/2))/(288288*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(40326 - 93222*cos(h/2) + 123942*cos(h) - 156820*cos(3*h/2) + 174422*cos(2*h) - 163268*cos(5*h/2) + 122799*cos(3*h) - 70461*cos(7*h/2) + 28978*cos(4*h) - 7749*cos(9*h/2) + 1067*cos(5*h) - 14*cos(6*h))/(288288*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(73216 - 126126*cos(h/2) + 79872*cos(h) - 36036*cos(3*h/2) + 10752*cos(2*h) - 1716*cos(5*h/2) + 39*cos(7*h/2) - cos(9*h/2))/(288288*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(31696665*cos(h/2) - 18743296 - 20447232*cos(h) + 9240231*cos(3*h/2) - 2752512*cos(2*h) + 3403257*cos(5*h/2) - 5213637*cos(7*h/2) + 4636489*cos(9*h/2) - 2519517*cos(11*h/2) + 850941*cos(13*h/2) - 165711*cos(15*h/2) + 14322*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(21553389 - 51597824*cos(h/2) + 65468832*cos(h) - 71908352*cos(3*h/2) + 69567784*cos(2*h) - 60247040*cos(5*h/2) + 44546788*cos(3*h) - 23209728*cos(7*h/2) + 8235604*cos(4*h) - 2752256*cos(9*h/2) - 1764932*cos(5*h) + 4439860*cos(6*h) - 3552410*cos(7*h) + 1548543*cos(8*h) - 364966*cos(9*h) + 36708*cos(10*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(90848512 - 178418383*cos(h/2) + 166259968*cos(h) - 143797173*cos(3*h/2) + 118183168*cos(2*h) - 102295141*cos(5*h/2) + 99887232*cos(3*h) - 98426831*cos(7*h/2) + 85944064*cos(4*h) - 66255469*cos(9*h/2) + 48949888*cos(5*h) - 34543967*cos(11*h/2) + 19072768*cos(6*h) - 5759898*cos(13*h/2) + 334866*cos(15*h/2) + 33977*cos(17*h/2) - 20157*cos(19*h/2) + 2576*cos(21*h/2))/(36900864*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(239277649 - 493979648*cos(h/2) + 520796120*cos(h) - 519308288*cos(3*h/2) + 475760888*cos(2*h) - 412042240*cos(5*h/2) + 350524756*cos(3*h) - 292822016*cos(7*h/2) + 229940644*cos(4*h) - 174980096*cos(9*h/2) + 146929708*cos(5*h) - 131828736*cos(11*h/2) + 108827692*cos(6*h) - 72190976*cos(13*h/2) + 28586266*cos(7*h) - 4122805*cos(8*h) + 690574*cos(9*h) - 59492*cos(10*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(210374144 - 411579155*cos(h/2) + 385744384*cos(h) - 340292997*cos(3*h/2) + 288998912*cos(2*h) - 259575547*cos(5*h/2) + 245238528*cos(3*h) - 226174145*cos(7*h/2) + 195627520*cos(4*h) - 150203051*cos(9*h/2) + 103544576*cos(5*h) - 68939609*cos(11*h/2) + 38478336*cos(6*h) - 12076135*cos(13*h/2) + 890577*cos(15*h/2) - 56338*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(205920 - 420902*cos(h/2) + 446940*cos(h) - 473748*cos(3*h/2) + 466390*cos(2*h) - 400324*cos(5*h/2) + 285638*cos(3*h) - 161085*cos(7*h/2) + 67056*cos(4*h) - 18501*cos(9*h/2) + 2654*cos(5*h) - 38*cos(6*h))/(288288*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(103195648*cos(h/2) - 57277935 - 116415156*cos(h) + 143816704*cos(3*h/2) - 135387824*cos(2*h) + 120494080*cos(5*h/2) - 90643124*cos(3*h) + 46419456*cos(7*h/2) - 22128860*cos(4*h) + 5504512*cos(9*h/2) + 2917252*cos(5*h) + 1642792*cos(6*h) - 3886160*cos(7*h) + 2317323*cos(8*h) - 639436*cos(9*h) + 70728*cos(10*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "sin(h/2)^12*(1 - 8046*cos(h/2) - 5730*cos(3*h/2) - 2808*cos(5*h/2) - 864*cos(7*h/2) - 128*cos(9*h/2))/(3*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(420823962 - 858095149*cos(h/2) + 881838872*cos(h) - 887343319*cos(3*h/2) + 857721212*cos(2*h) - 795472169*cos(5*h/2) + 712721016*cos(3*h) - 595535555*cos(7*h/2) + 485532376*cos(4*h) - 408153553*cos(9*h/2) + 336826920*cos(5*h) - 292350323*cos(11*h/2) + 263069574*cos(6*h) - 212237389*cos(13*h/2) + 157068016*cos(7*h) - 109712031*cos(15*h/2) + 68341758*cos(8*h) - 35404512*cos(17*h/2) + 10960216*cos(9*h) - 471682*cos(10*h) - 165888*cos(11*h) + 37648*cos(12*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(945493268 - 1837032594*cos(h/2) + 1749865806*cos(h) - 1648091748*cos(3*h/2) + 1515603940*cos(2*h) - 1398813284*cos(5*h/2) + 1307488046*cos(3*h) - 1242008448*cos(7*h/2) + 1117212424*cos(4*h) - 927122536*cos(9*h/2) + 765411482*cos(5*h) - 606594796*cos(11*h/2) + 464301788*cos(6*h) - 366421008*cos(13*h/2) + 277529608*cos(7*h) - 217443341*cos(15*h/2) + 176293156*cos(8*h) - 121643513*cos(17*h/2) + 69408482*cos(9*h) - 26629852*cos(19*h/2) + 3562528*cos(21*h/2) - 369408*cos(23*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(683354557 - 1374078313*cos(h/2) + 1395204092*cos(h) - 1349801515*cos(3*h/2) + 1259900336*cos(2*h) - 1190609269*cos(5*h/2) + 1037832908*cos(3*h) - 871811767*cos(7*h/2) + 768752660*cos(4*h) - 627632141*cos(9*h/2) + 508743620*cos(5*h) - 449417271*cos(11*h/2) + 363176872*cos(6*h) - 270146281*cos(13*h/2) + 194397480*cos(7*h) - 121907531*cos(15*h/2) + 70000751*cos(8*h) - 36051912*cos(17*h/2) + 10598476*cos(9*h) - 505752*cos(10*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(255638700 - 474487808*cos(h/2) + 425974091*cos(h) - 399181824*cos(3*h/2) + 346306014*cos(2*h) - 291634688*cos(5*h/2) + 270826329*cos(3*h) - 248583680*cos(7*h/2) + 209333300*cos(4*h) - 169090560*cos(9*h/2) + 125783595*cos(5*h) - 78761472*cos(11*h/2) + 39883074*cos(6*h) - 15502336*cos(13*h/2) + 3976497*cos(7*h) - 479232*cos(15*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(93602509*cos(h/2) - 49309696 - 86477056*cos(h) + 74795565*cos(3*h/2) - 60525184*cos(2*h) + 55598725*cos(5*h/2) - 49745536*cos(3*h) + 44203847*cos(7*h/2) - 41911296*cos(4*h) + 31967413*cos(9*h/2) - 20801664*cos(5*h) + 12869996*cos(11*h/2) - 5802368*cos(6*h) + 2618727*cos(13*h/2) - 1893365*cos(15*h/2) + 1078956*cos(17*h/2) - 304216*cos(19*h/2) + 34643*cos(21*h/2))/(18450432*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(428403431*cos(h/2) - 238871412 - 439009528*cos(h) + 446892377*cos(3*h/2) - 385851640*cos(2*h) + 390767623*cos(5*h/2) - 346955112*cos(3*h) + 306375877*cos(7*h/2) - 279486872*cos(4*h) + 197360567*cos(9*h/2) - 173854896*cos(5*h) + 149594077*cos(11*h/2) - 109345620*cos(6*h) + 105006083*cos(13*h/2) - 77885360*cos(7*h) + 55067727*cos(15*h/2) - 41495196*cos(8*h) + 17684238*cos(17*h/2) - 9047672*cos(9*h) + 7109708*cos(10*h) - 2872008*cos(11*h) + 413608*cos(12*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(457202963 - 904371092*cos(h/2) + 845218912*cos(h) - 784019164*cos(3*h/2) + 733843672*cos(2*h) - 669059892*cos(5*h/2) + 642390044*cos(3*h) - 603537068*cos(7*h/2) + 544281516*cos(4*h) - 488147136*cos(9*h/2) + 408078660*cos(5*h) - 333206992*cos(11*h/2) + 250282700*cos(6*h) - 179075672*cos(13*h/2) + 155605914*cos(7*h) - 127158360*cos(15*h/2) + 92031745*cos(8*h) - 69603684*cos(17*h/2) + 47955622*cos(9*h) - 32155324*cos(19*h/2) + 17412252*cos(10*h) - 3538956*cos(21*h/2) - 559412*cos(23*h/2) + 128752*cos(25*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(624895520 - 1242066993*cos(h/2) + 1244192820*cos(h) - 1215089739*cos(3*h/2) + 1156466048*cos(2*h) - 1095806875*cos(5*h/2) + 977789356*cos(3*h) - 860063025*cos(7*h/2) + 762079876*cos(4*h) - 661373075*cos(9*h/2) + 584361040*cos(5*h) - 502192545*cos(11*h/2) + 422396340*cos(6*h) - 343885414*cos(13*h/2) + 256900744*cos(7*h) - 195871250*cos(15*h/2) + 143317008*cos(8*h) - 96160697*cos(17*h/2) + 72536628*cos(9*h) - 54128451*cos(19*h/2) + 38180940*cos(10*h) - 24817936*cos(21*h/2) + 8898836*cos(11*h) - 559156*cos(12*h))/(36900864*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(1157808047 - 2234040344*cos(h/2) + 2168503848*cos(h) - 2095285664*cos(3*h/2) + 1923232008*cos(2*h) - 1802337728*cos(5*h/2) + 1667412908*cos(3*h) - 1510188832*cos(7*h/2) + 1339585628*cos(4*h) - 1123669728*cos(9*h/2) + 958296276*cos(5*h) - 780305284*cos(11*h/2) + 591238612*cos(6*h) - 481592260*cos(13*h/2) + 371191782*cos(7*h) - 267229572*cos(15*h/2) + 208132277*cos(8*h) - 139583844*cos(17*h/2) + 78523762*cos(9*h) - 47213916*cos(19*h/2) + 21834852*cos(10*h) - 4312828*cos(21*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(359133184 - 723383021*cos(h/2) + 720658944*cos(h) - 682762875*cos(3*h/2) + 630370304*cos(2*h) - 577939205*cos(5*h/2) + 493252608*cos(3*h) - 403105343*cos(7*h/2) + 340503552*cos(4*h) - 270910549*cos(9*h/2) + 202443776*cos(5*h) - 164663975*cos(11*h/2) + 131047424*cos(6*h) - 87364505*cos(13*h/2) + 50602496*cos(7*h) - 24727505*cos(15*h/2) + 8000512*cos(8*h) - 1155822*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(421944320*cos(h/2) - 214780085 - 429959452*cos(h) + 428948992*cos(3*h/2) - 386153920*cos(2*h) + 338705920*cos(5*h/2) - 278739284*cos(3*h) + 220893696*cos(7*h/2) - 181598228*cos(4*h) + 135053824*cos(9*h/2) - 105678588*cos(5*h) + 92125696*cos(11*h/2) - 64156424*cos(6*h) + 40049152*cos(13*h/2) - 21091588*cos(7*h) + 5597577*cos(8*h) - 1294736*cos(9*h) + 133128*cos(10*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(892867674*cos(h/2) - 465016912 - 889104060*cos(h) + 846478284*cos(3*h/2) - 745387568*cos(2*h) + 727028236*cos(5*h/2) - 666041308*cos(3*h) + 594842088*cos(7*h/2) - 546750368*cos(4*h) + 453291008*cos(9*h/2) - 391561588*cos(5*h) + 314594684*cos(11*h/2) - 227556304*cos(6*h) + 190705992*cos(13*h/2) - 140314352*cos(7*h) + 101933389*cos(15*h/2) - 87840272*cos(8*h) + 57330769*cos(17*h/2) - 34731268*cos(9*h) + 18630236*cos(19*h/2) - 3871352*cos(21*h/2) + 472992*cos(23*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(80049414 - 163271646*cos(h/2) + 157537523*cos(h) - 151265716*cos(3*h/2) + 146998318*cos(2*h) - 134446208*cos(5*h/2) + 127101859*cos(3*h) - 113259794*cos(7*h/2) + 98656284*cos(4*h) - 88262246*cos(9*h/2) + 71595465*cos(5*h) - 60100544*cos(11*h/2) + 49302322*cos(6*h) - 38600738*cos(13*h/2) + 31968020*cos(7*h) - 22647142*cos(15*h/2) + 16473278*cos(8*h) - 12090052*cos(17*h/2) + 5690405*cos(9*h) - 2487914*cos(19*h/2) + 1212096*cos(10*h) - 152984*cos(11*h))/(9225216*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(873443920 - 1698904998*cos(h/2) + 1648451428*cos(h) - 1592224308*cos(3*h/2) + 1507352296*cos(2*h) - 1417700852*cos(5*h/2) + 1278389916*cos(3*h) - 1178147864*cos(7*h/2) + 1072655632*cos(4*h) - 904811008*cos(9*h/2) + 775536448*cos(5*h) - 658676356*cos(11*h/2) + 542844848*cos(6*h) - 434560696*cos(13*h/2) + 329826664*cos(7*h) - 269919923*cos(15*h/2) + 207227424*cos(8*h) - 134881199*cos(17*h/2) + 96761700*cos(9*h) - 65742756*cos(19*h/2) + 39981032*cos(10*h) - 29517432*cos(21*h/2) + 16136692*cos(11*h) - 3520608*cos(23*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(913842507 - 1774617224*cos(h/2) + 1749993188*cos(h) - 1697982784*cos(3*h/2) + 1555616832*cos(2*h) - 1468805664*cos(5*h/2) + 1340255404*cos(3*h) - 1183251136*cos(7*h/2) + 1057155052*cos(4*h) - 898636736*cos(9*h/2) + 762038020*cos(5*h) - 623785916*cos(11*h/2) + 484942584*cos(6*h) - 393057372*cos(13*h/2) + 286682364*cos(7*h) - 200807836*cos(15*h/2) + 163590025*cos(8*h) - 109551708*cos(17*h/2) + 57432176*cos(9*h) - 34580772*cos(19*h/2) + 17059848*cos(10*h) - 3530852*cos(21*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(40711625 - 79544320*cos(h/2) + 76751804*cos(h) - 73744384*cos(3*h/2) + 68226305*cos(2*h) - 60358656*cos(5*h/2) + 51430648*cos(3*h) - 44498944*cos(7*h/2) + 37945786*cos(4*h) - 28557312*cos(9*h/2) + 21346560*cos(5*h) - 17727488*cos(11*h/2) + 12766671*cos(6*h) - 7585792*cos(13*h/2) + 4710332*cos(7*h) - 2555904*cos(15*h/2) + 711085*cos(8*h) - 28016*cos(9*h))/(9225216*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(303024787*cos(h/2) - 158546944 - 282669056*cos(h) + 257836029*cos(3*h/2) - 221683200*cos(2*h) + 200171795*cos(5*h/2) - 178944000*cos(3*h) + 145107665*cos(7*h/2) - 123036672*cos(4*h) + 99613819*cos(9*h/2) - 62150656*cos(5*h) + 35283969*cos(11*h/2) - 21545472*cos(6*h) + 8294959*cos(13*h/2) - 816945*cos(15*h/2) + 59922*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(686395013*cos(h/2) - 348762857 - 690340792*cos(h) + 678121475*cos(3*h/2) - 628076296*cos(2*h) + 588336173*cos(5*h/2) - 519691228*cos(3*h) + 444513983*cos(7*h/2) - 387205156*cos(4*h) + 307099861*cos(9*h/2) - 254678116*cos(5*h) + 228127551*cos(11*h/2) - 176327180*cos(6*h) + 133960529*cos(13*h/2) - 102694230*cos(7*h) + 61165477*cos(15*h/2) - 32293171*cos(8*h) + 18007938*cos(17*h/2) - 5983922*cos(9*h) + 324948*cos(10*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(450287994*cos(h/2) - 229794383 - 433033168*cos(h) + 403627198*cos(3*h/2) - 371362920*cos(2*h) + 349946462*cos(5*h/2) - 325607956*cos(3*h) + 306415194*cos(7*h/2) - 276772924*cos(4*h) + 232654606*cos(9*h/2) - 195645644*cos(5*h) + 150771626*cos(11*h/2) - 116818540*cos(6*h) + 102120460*cos(13*h/2) - 73518438*cos(7*h) + 52259588*cos(15*h/2) - 49956661*cos(8*h) + 37401498*cos(17*h/2) - 19722218*cos(9*h) + 10669182*cos(19*h/2) - 4919148*cos(10*h) + 998192*cos(21*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(229794383 - 450287994*cos(h/2) + 433033168*cos(h) - 403627198*cos(3*h/2) + 371362920*cos(2*h) - 349946462*cos(5*h/2) + 325607956*cos(3*h) - 306415194*cos(7*h/2) + 276772924*cos(4*h) - 232654606*cos(9*h/2) + 195645644*cos(5*h) - 150771626*cos(11*h/2) + 116818540*cos(6*h) - 102120460*cos(13*h/2) + 73518438*cos(7*h) - 52259588*cos(15*h/2) + 49956661*cos(8*h) - 37401498*cos(17*h/2) + 19722218*cos(9*h) - 10669182*cos(19*h/2) + 4919148*cos(10*h) - 998192*cos(21*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(348762857 - 686395013*cos(h/2) + 690340792*cos(h) - 678121475*cos(3*h/2) + 628076296*cos(2*h) - 588336173*cos(5*h/2) + 519691228*cos(3*h) - 444513983*cos(7*h/2) + 387205156*cos(4*h) - 307099861*cos(9*h/2) + 254678116*cos(5*h) - 228127551*cos(11*h/2) + 176327180*cos(6*h) - 133960529*cos(13*h/2) + 102694230*cos(7*h) - 61165477*cos(15*h/2) + 32293171*cos(8*h) - 18007938*cos(17*h/2) + 5983922*cos(9*h) - 324948*cos(10*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(158546944 - 303024787*cos(h/2) + 282669056*cos(h) - 257836029*cos(3*h/2) + 221683200*cos(2*h) - 200171795*cos(5*h/2) + 178944000*cos(3*h) - 145107665*cos(7*h/2) + 123036672*cos(4*h) - 99613819*cos(9*h/2) + 62150656*cos(5*h) - 35283969*cos(11*h/2) + 21545472*cos(6*h) - 8294959*cos(13*h/2) + 816945*cos(15*h/2) - 59922*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(327680*cos(h/2) - 165594 - 322998*cos(h) + 316928*cos(3*h/2) - 291968*cos(2*h) + 237056*cos(5*h/2) - 162839*cos(3*h) + 90624*cos(7*h/2) - 38078*cos(4*h) + 10752*cos(9*h/2) - 1587*cos(5*h) + 24*cos(6*h))/(288288*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(237243904*cos(h/2) - 120089628 - 226514059*cos(h) + 199590912*cos(3*h/2) - 164134998*cos(2*h) + 145817344*cos(5*h/2) - 139922169*cos(3*h) + 124291840*cos(7*h/2) - 103027012*cos(4*h) + 84545280*cos(9*h/2) - 63301707*cos(5*h) + 39380736*cos(11*h/2) - 19878474*cos(6*h) + 7751168*cos(13*h/2) - 1992753*cos(7*h) + 239616*cos(15*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(204689697*cos(h/2) - 98017280 - 215170048*cos(h) + 209623635*cos(3*h/2) - 190849024*cos(2*h) + 164718845*cos(5*h/2) - 138289152*cos(3*h) + 117187799*cos(7*h/2) - 92006400*cos(4*h) + 63791981*cos(9*h/2) - 50718720*cos(5*h) + 48363247*cos(11*h/2) - 38551552*cos(6*h) + 23710593*cos(13*h/2) - 13155328*cos(7*h) + 6474655*cos(15*h/2) - 2103296*cos(8*h) + 300348*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(92400384*cos(h/2) - 46356025 - 88022116*cos(h) + 77680128*cos(3*h/2) - 67163233*cos(2*h) + 60168960*cos(5*h/2) - 53375384*cos(3*h) + 44533120*cos(7*h/2) - 35578058*cos(4*h) + 27208576*cos(9*h/2) - 18572560*cos(5*h) + 10704640*cos(11*h/2) - 5126191*cos(6*h) + 1876992*cos(13*h/2) - 391412*cos(7*h) + 12179*cos(8*h))/(9225216*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(51827200 - 109842655*cos(h/2) + 103075328*cos(h) - 76015533*cos(3*h/2) + 67315712*cos(2*h) - 73340675*cos(5*h/2) + 66294528*cos(3*h) - 63850281*cos(7*h/2) + 72590848*cos(4*h) - 64021651*cos(9*h/2) + 41393920*cos(5*h) - 26817809*cos(11*h/2) + 16932864*cos(6*h) - 6006399*cos(13*h/2) + 497055*cos(15*h/2) - 32452*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(27670500 - 46399488*cos(h/2) + 44798325*cos(h) - 60686336*cos(3*h/2) + 59790250*cos(2*h) - 40239104*cos(5*h/2) + 27849991*cos(3*h) - 20447232*cos(7*h/2) + 8592060*cos(4*h) - 1053771*cos(5*h) + 133558*cos(6*h) - 8753*cos(7*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(11599872*cos(h/2) - 6271980 - 12158289*cos(h) + 15171584*cos(3*h/2) - 15065908*cos(2*h) + 10059776*cos(5*h/2) - 5377801*cos(3*h) + 5111808*cos(7*h/2) - 4559256*cos(4*h) + 2324829*cos(5*h) - 1149004*cos(6*h) + 383228*cos(7*h) - 75516*cos(8*h) + 6657*cos(9*h))/(18450432*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(19696704 - 38519569*cos(h/2) + 35507968*cos(h) - 31842470*cos(3*h/2) + 28275456*cos(2*h) - 23849472*cos(5*h/2) + 19609344*cos(3*h) - 15508919*cos(7*h/2) + 11141312*cos(4*h) - 7047309*cos(9*h/2) + 3734016*cos(5*h) - 1651424*cos(11*h/2) + 779409*cos(13*h/2) - 447373*cos(15*h/2) + 140450*cos(17*h/2) - 18123*cos(19*h/2))/(4612608*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(47955180 - 99777664*cos(h/2) + 103174695*cos(h) - 97591040*cos(3*h/2) + 89227462*cos(2*h) - 84262976*cos(5*h/2) + 75585625*cos(3*h) - 57924928*cos(7*h/2) + 41782204*cos(4*h) - 35978304*cos(9*h/2) + 33150384*cos(5*h) - 25609792*cos(11*h/2) + 17403028*cos(6*h) - 13233792*cos(13*h/2) + 10044326*cos(7*h) - 5051904*cos(15*h/2) + 1076472*cos(8*h) + 56871*cos(9*h) - 29434*cos(10*h) + 3587*cos(11*h))/(18450432*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(103913472 - 202666462*cos(h/2) + 190558464*cos(h) - 175478768*cos(3*h/2) + 161019904*cos(2*h) - 149715896*cos(5*h/2) + 138475520*cos(3*h) - 124299984*cos(7*h/2) + 106399232*cos(4*h) - 86859408*cos(9*h/2) + 68617728*cos(5*h) - 51257297*cos(11*h/2) + 36040704*cos(6*h) - 25693161*cos(13*h/2) + 20730112*cos(7*h) - 18435929*cos(15*h/2) + 13105664*cos(8*h) - 4877737*cos(17*h/2) + 458889*cos(19*h/2) - 35047*cos(21*h/2))/(18450432*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(37606711 - 75864256*cos(h/2) + 76252356*cos(h) - 73046656*cos(3*h/2) + 66890463*cos(2*h) - 60827488*cos(5*h/2) + 53502600*cos(3*h) - 44076768*cos(7*h/2) + 35179782*cos(4*h) - 28762464*cos(9*h/2) + 24450304*cos(5*h) - 19646560*cos(11*h/2) + 13795921*cos(6*h) - 9323456*cos(13*h/2) + 6180516*cos(7*h) - 3025152*cos(15*h/2) + 738451*cos(8*h) - 24304*cos(9*h))/(9225216*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(428754 - 837540*cos(h/2) + 777934*cos(h) - 684738*cos(3*h/2) + 577320*cos(2*h) - 483266*cos(5*h/2) + 418707*cos(3*h) - 370542*cos(7*h/2) + 305062*cos(4*h) - 207678*cos(9*h/2) + 105887*cos(5*h) - 36934*cos(11*h/2) + 7776*cos(6*h) - 742*cos(13*h/2))/(288288*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(93602509*cos(h/2) - 49309696 - 86477056*cos(h) + 74795565*cos(3*h/2) - 60525184*cos(2*h) + 55598725*cos(5*h/2) - 49745536*cos(3*h) + 44203847*cos(7*h/2) - 41911296*cos(4*h) + 31967413*cos(9*h/2) - 20801664*cos(5*h) + 12869996*cos(11*h/2) - 5802368*cos(6*h) + 2618727*cos(13*h/2) - 1893365*cos(15*h/2) + 1078956*cos(17*h/2) - 304216*cos(19*h/2) + 34643*cos(21*h/2))/(18450432*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(428403431*cos(h/2) - 238871412 - 439009528*cos(h) + 446892377*cos(3*h/2) - 385851640*cos(2*h) + 390767623*cos(5*h/2) - 346955112*cos(3*h) + 306375877*cos(7*h/2) - 279486872*cos(4*h) + 197360567*cos(9*h/2) - 173854896*cos(5*h) + 149594077*cos(11*h/2) - 109345620*cos(6*h) + 105006083*cos(13*h/2) - 77885360*cos(7*h) + 55067727*cos(15*h/2) - 41495196*cos(8*h) + 17684238*cos(17*h/2) - 9047672*cos(9*h) + 7109708*cos(10*h) - 2872008*cos(11*h) + 413608*cos(12*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(457202963 - 904371092*cos(h/2) + 845218912*cos(h) - 784019164*cos(3*h/2) + 733843672*cos(2*h) - 669059892*cos(5*h/2) + 642390044*cos(3*h) - 603537068*cos(7*h/2) + 544281516*cos(4*h) - 488147136*cos(9*h/2) + 408078660*cos(5*h) - 333206992*cos(11*h/2) + 250282700*cos(6*h) - 179075672*cos(13*h/2) + 155605914*cos(7*h) - 127158360*cos(15*h/2) + 92031745*cos(8*h) - 69603684*cos(17*h/2) + 47955622*cos(9*h) - 32155324*cos(19*h/2) + 17412252*cos(10*h) - 3538956*cos(21*h/2) - 559412*cos(23*h/2) + 128752*cos(25*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(624895520 - 1242066993*cos(h/2) + 1244192820*cos(h) - 1215089739*cos(3*h/2) + 1156466048*cos(2*h) - 1095806875*cos(5*h/2) + 977789356*cos(3*h) - 860063025*cos(7*h/2) + 762079876*cos(4*h) - 661373075*cos(9*h/2) + 584361040*cos(5*h) - 502192545*cos(11*h/2) + 422396340*cos(6*h) - 343885414*cos(13*h/2) + 256900744*cos(7*h) - 195871250*cos(15*h/2) + 143317008*cos(8*h) - 96160697*cos(17*h/2) + 72536628*cos(9*h) - 54128451*cos(19*h/2) + 38180940*cos(10*h) - 24817936*cos(21*h/2) + 8898836*cos(11*h) - 559156*cos(12*h))/(36900864*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(1157808047 - 2234040344*cos(h/2) + 2168503848*cos(h) - 2095285664*cos(3*h/2) + 1923232008*cos(2*h) - 1802337728*cos(5*h/2) + 1667412908*cos(3*h) - 1510188832*cos(7*h/2) + 1339585628*cos(4*h) - 1123669728*cos(9*h/2) + 958296276*cos(5*h) - 780305284*cos(11*h/2) + 591238612*cos(6*h) - 481592260*cos(13*h/2) + 371191782*cos(7*h) - 267229572*cos(15*h/2) + 208132277*cos(8*h) - 139583844*cos(17*h/2) + 78523762*cos(9*h) - 47213916*cos(19*h/2) + 21834852*cos(10*h) - 4312828*cos(21*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(359133184 - 723383021*cos(h/2) + 720658944*cos(h) - 682762875*cos(3*h/2) + 630370304*cos(2*h) - 577939205*cos(5*h/2) + 493252608*cos(3*h) - 403105343*cos(7*h/2) + 340503552*cos(4*h) - 270910549*cos(9*h/2) + 202443776*cos(5*h) - 164663975*cos(11*h/2) + 131047424*cos(6*h) - 87364505*cos(13*h/2) + 50602496*cos(7*h) - 24727505*cos(15*h/2) + 8000512*cos(8*h) - 1155822*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(199555328*cos(h/2) - 104811252 - 194052105*cos(h) + 195182080*cos(3*h/2) - 185211674*cos(2*h) + 168525952*cos(5*h/2) - 140982071*cos(3*h) + 115849856*cos(7*h/2) - 95780612*cos(4*h) + 71956608*cos(9*h/2) - 58949424*cos(5*h) + 51219584*cos(11*h/2) - 38589836*cos(6*h) + 26467584*cos(13*h/2) - 15602170*cos(7*h) + 10103808*cos(15*h/2) - 6693480*cos(8*h) + 2381751*cos(9*h) - 643834*cos(10*h) + 73907*cos(11*h))/(18450432*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(1699228780*cos(h/2) - 900234769 - 1704960332*cos(h) + 1645695908*cos(3*h/2) - 1471435088*cos(2*h) + 1462984524*cos(5*h/2) - 1283230540*cos(3*h) + 1143614740*cos(7*h/2) - 1082905380*cos(4*h) + 903645696*cos(9*h/2) - 815544708*cos(5*h) + 671170736*cos(11*h/2) - 511087912*cos(6*h) + 428421544*cos(13*h/2) - 300220848*cos(7*h) + 231758184*cos(15*h/2) - 189477899*cos(8*h) + 126126300*cos(17*h/2) - 94541876*cos(9*h) + 57499844*cos(19*h/2) - 34968648*cos(10*h) + 24627444*cos(21*h/2) - 7205492*cos(23*h/2) + 1039792*cos(25*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "2*sin(h/2)^12*(4023*cos(h/2) - 29204 - 51648*cos(h) + 2865*cos(3*h/2) - 35472*cos(2*h) + 1404*cos(5*h/2) - 18496*cos(3*h) + 432*cos(7*h/2) - 6984*cos(4*h) + 64*cos(9*h/2) - 1728*cos(5*h) - 216*cos(6*h))/(3*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(837356595 - 1618418122*cos(h/2) + 1576622452*cos(h) - 1509785646*cos(3*h/2) + 1404071234*cos(2*h) - 1346613850*cos(5*h/2) + 1246556100*cos(3*h) - 1170634102*cos(7*h/2) + 1067626132*cos(4*h) - 919417088*cos(9*h/2) + 817051628*cos(5*h) - 679524264*cos(11*h/2) + 558951741*cos(6*h) - 472613164*cos(13*h/2) + 379393416*cos(7*h) - 318403916*cos(15*h/2) + 251181569*cos(8*h) - 188058002*cos(17*h/2) + 142936916*cos(9*h) - 93885342*cos(19*h/2) + 64154177*cos(10*h) - 43833734*cos(21*h/2) + 27549184*cos(11*h) - 23747386*cos(23*h/2) + 15156856*cos(12*h) - 3673384*cos(25*h/2))/(36900864*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(1711284272 - 3346512750*cos(h/2) + 3346091996*cos(h) - 3229313436*cos(3*h/2) + 2987677592*cos(2*h) - 2890644892*cos(5*h/2) + 2597536548*cos(3*h) - 2303971456*cos(7*h/2) + 2096446448*cos(4*h) - 1789081496*cos(9*h/2) + 1580478272*cos(5*h) - 1339947284*cos(11*h/2) + 1070554576*cos(6*h) - 884112368*cos(13*h/2) + 677599256*cos(7*h) - 526263283*cos(15*h/2) + 396292704*cos(8*h) - 262780423*cos(17*h/2) + 203505372*cos(9*h) - 142116132*cos(19*h/2) + 77151256*cos(10*h) - 54854688*cos(21*h/2) + 32597708*cos(11*h) - 7617792*cos(23*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(616377923 - 1190920192*cos(h/2) + 1143325700*cos(h) - 1101529088*cos(3*h/2) + 1016818256*cos(2*h) - 928251904*cos(5*h/2) + 826282804*cos(3*h) - 711983104*cos(7*h/2) + 603719660*cos(4*h) - 497811456*cos(9*h/2) + 414062140*cos(5*h) - 324534272*cos(11*h/2) + 225576024*cos(6*h) - 162267136*cos(13*h/2) + 117043416*cos(7*h) - 78381056*cos(15*h/2) + 58823569*cos(8*h) - 37486592*cos(17*h/2) + 11674036*cos(9*h) - 538728*cos(10*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(256199930*cos(h/2) - 132744192 - 243558272*cos(h) + 228164440*cos(3*h/2) - 208163840*cos(2*h) + 195030608*cos(5*h/2) - 174711808*cos(3*h) + 149292600*cos(7*h/2) - 128161024*cos(4*h) + 104914248*cos(9*h/2) - 83377408*cos(5*h) + 62262495*cos(11*h/2) - 43259904*cos(6*h) + 32080655*cos(13*h/2) - 22116224*cos(7*h) + 15174367*cos(15*h/2) - 12483328*cos(8*h) + 6257255*cos(17*h/2) - 883991*cos(19*h/2) + 83393*cos(21*h/2))/(18450432*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(629320243*cos(h/2) - 327958128 - 625130406*cos(h) + 608370579*cos(3*h/2) - 561407168*cos(2*h) + 545983291*cos(5*h/2) - 488466538*cos(3*h) + 437067705*cos(7*h/2) - 398707902*cos(4*h) + 330363211*cos(9*h/2) - 292517400*cos(5*h) + 249202260*cos(11*h/2) - 197624166*cos(6*h) + 165773209*cos(13*h/2) - 127206268*cos(7*h) + 98777909*cos(15*h/2) - 72964728*cos(8*h) + 45760532*cos(17*h/2) - 34899814*cos(9*h) + 23998104*cos(19*h/2) - 14096922*cos(10*h) + 11110957*cos(21*h/2) - 5167862*cos(11*h) + 419302*cos(12*h))/(18450432*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(390915355*cos(h/2) - 202224291 - 394633090*cos(h) + 387153609*cos(3*h/2) - 361770050*cos(2*h) + 352261555*cos(5*h/2) - 313990374*cos(3*h) + 284726101*cos(7*h/2) - 257726362*cos(4*h) + 220773200*cos(9*h/2) - 202902548*cos(5*h) + 170475660*cos(11*h/2) - 145285227*cos(6*h) + 126937066*cos(13*h/2) - 95010516*cos(7*h) + 76781162*cos(15*h/2) - 60964313*cos(8*h) + 45379367*cos(17*h/2) - 34842338*cos(9*h) + 22619985*cos(19*h/2) - 17757011*cos(10*h) + 13152125*cos(21*h/2) - 6148558*cos(11*h) + 4896307*cos(23*h/2) - 3897322*cos(12*h) + 1080508*cos(25*h/2))/(18450432*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(202224291 - 390915355*cos(h/2) + 394633090*cos(h) - 387153609*cos(3*h/2) + 361770050*cos(2*h) - 352261555*cos(5*h/2) + 313990374*cos(3*h) - 284726101*cos(7*h/2) + 257726362*cos(4*h) - 220773200*cos(9*h/2) + 202902548*cos(5*h) - 170475660*cos(11*h/2) + 145285227*cos(6*h) - 126937066*cos(13*h/2) + 95010516*cos(7*h) - 76781162*cos(15*h/2) + 60964313*cos(8*h) - 45379367*cos(17*h/2) + 34842338*cos(9*h) - 22619985*cos(19*h/2) + 17757011*cos(10*h) - 13152125*cos(21*h/2) + 6148558*cos(11*h) - 4896307*cos(23*h/2) + 3897322*cos(12*h) - 1080508*cos(25*h/2))/(18450432*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(327958128 - 629320243*cos(h/2) + 625130406*cos(h) - 608370579*cos(3*h/2) + 561407168*cos(2*h) - 545983291*cos(5*h/2) + 488466538*cos(3*h) - 437067705*cos(7*h/2) + 398707902*cos(4*h) - 330363211*cos(9*h/2) + 292517400*cos(5*h) - 249202260*cos(11*h/2) + 197624166*cos(6*h) - 165773209*cos(13*h/2) + 127206268*cos(7*h) - 98777909*cos(15*h/2) + 72964728*cos(8*h) - 45760532*cos(17*h/2) + 34899814*cos(9*h) - 23998104*cos(19*h/2) + 14096922*cos(10*h) - 11110957*cos(21*h/2) + 5167862*cos(11*h) - 419302*cos(12*h))/(18450432*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(132744192 - 256199930*cos(h/2) + 243558272*cos(h) - 228164440*cos(3*h/2) + 208163840*cos(2*h) - 195030608*cos(5*h/2) + 174711808*cos(3*h) - 149292600*cos(7*h/2) + 128161024*cos(4*h) - 104914248*cos(9*h/2) + 83377408*cos(5*h) - 62262495*cos(11*h/2) + 43259904*cos(6*h) - 32080655*cos(13*h/2) + 22116224*cos(7*h) - 15174367*cos(15*h/2) + 12483328*cos(8*h) - 6257255*cos(17*h/2) + 883991*cos(19*h/2) - 83393*cos(21*h/2))/(18450432*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(79544320*cos(h/2) - 40711625 - 76751804*cos(h) + 73744384*cos(3*h/2) - 68226305*cos(2*h) + 60358656*cos(5*h/2) - 51430648*cos(3*h) + 44498944*cos(7*h/2) - 37945786*cos(4*h) + 28557312*cos(9*h/2) - 21346560*cos(5*h) + 17727488*cos(11*h/2) - 12766671*cos(6*h) + 7585792*cos(13*h/2) - 4710332*cos(7*h) + 2555904*cos(15*h/2) - 711085*cos(8*h) + 28016*cos(9*h))/(9225216*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(1774617224*cos(h/2) - 913842507 - 1749993188*cos(h) + 1697982784*cos(3*h/2) - 1555616832*cos(2*h) + 1468805664*cos(5*h/2) - 1340255404*cos(3*h) + 1183251136*cos(7*h/2) - 1057155052*cos(4*h) + 898636736*cos(9*h/2) - 762038020*cos(5*h) + 623785916*cos(11*h/2) - 484942584*cos(6*h) + 393057372*cos(13*h/2) - 286682364*cos(7*h) + 200807836*cos(15*h/2) - 163590025*cos(8*h) + 109551708*cos(17*h/2) - 57432176*cos(9*h) + 34580772*cos(19*h/2) - 17059848*cos(10*h) + 3530852*cos(21*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(1698904998*cos(h/2) - 873443920 - 1648451428*cos(h) + 1592224308*cos(3*h/2) - 1507352296*cos(2*h) + 1417700852*cos(5*h/2) - 1278389916*cos(3*h) + 1178147864*cos(7*h/2) - 1072655632*cos(4*h) + 904811008*cos(9*h/2) - 775536448*cos(5*h) + 658676356*cos(11*h/2) - 542844848*cos(6*h) + 434560696*cos(13*h/2) - 329826664*cos(7*h) + 269919923*cos(15*h/2) - 207227424*cos(8*h) + 134881199*cos(17*h/2) - 96761700*cos(9*h) + 65742756*cos(19*h/2) - 39981032*cos(10*h) + 29517432*cos(21*h/2) - 16136692*cos(11*h) + 3520608*cos(23*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(163271646*cos(h/2) - 80049414 - 157537523*cos(h) + 151265716*cos(3*h/2) - 146998318*cos(2*h) + 134446208*cos(5*h/2) - 127101859*cos(3*h) + 113259794*cos(7*h/2) - 98656284*cos(4*h) + 88262246*cos(9*h/2) - 71595465*cos(5*h) + 60100544*cos(11*h/2) - 49302322*cos(6*h) + 38600738*cos(13*h/2) - 31968020*cos(7*h) + 22647142*cos(15*h/2) - 16473278*cos(8*h) + 12090052*cos(17*h/2) - 5690405*cos(9*h) + 2487914*cos(19*h/2) - 1212096*cos(10*h) + 152984*cos(11*h))/(9225216*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(465016912 - 892867674*cos(h/2) + 889104060*cos(h) - 846478284*cos(3*h/2) + 745387568*cos(2*h) - 727028236*cos(5*h/2) + 666041308*cos(3*h) - 594842088*cos(7*h/2) + 546750368*cos(4*h) - 453291008*cos(9*h/2) + 391561588*cos(5*h) - 314594684*cos(11*h/2) + 227556304*cos(6*h) - 190705992*cos(13*h/2) + 140314352*cos(7*h) - 101933389*cos(15*h/2) + 87840272*cos(8*h) - 57330769*cos(17*h/2) + 34731268*cos(9*h) - 18630236*cos(19*h/2) + 3871352*cos(21*h/2) - 472992*cos(23*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(214780085 - 421944320*cos(h/2) + 429959452*cos(h) - 428948992*cos(3*h/2) + 386153920*cos(2*h) - 338705920*cos(5*h/2) + 278739284*cos(3*h) - 220893696*cos(7*h/2) + 181598228*cos(4*h) - 135053824*cos(9*h/2) + 105678588*cos(5*h) - 92125696*cos(11*h/2) + 64156424*cos(6*h) - 40049152*cos(13*h/2) + 21091588*cos(7*h) - 5597577*cos(8*h) + 1294736*cos(9*h) - 133128*cos(10*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(356246*cos(h/2) - 178530 - 346984*cos(h) + 318819*cos(3*h/2) - 273073*cos(2*h) + 223107*cos(5*h/2) - 181956*cos(3*h) + 151237*cos(7*h/2) - 120654*cos(4*h) + 82077*cos(9*h/2) - 42452*cos(5*h) + 15081*cos(11*h/2) - 3231*cos(6*h) + 313*cos(13*h/2))/(144144*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(517405037*cos(h/2) - 261115904 - 505488896*cos(h) + 479580675*cos(3*h/2) - 439521280*cos(2*h) + 399283437*cos(5*h/2) - 354963456*cos(3*h) + 303133743*cos(7*h/2) - 248497152*cos(4*h) + 193686149*cos(9*h/2) - 151725056*cos(5*h) + 123138559*cos(11*h/2) - 92495872*cos(6*h) + 61428689*cos(13*h/2) - 37447168*cos(7*h) + 18676273*cos(15*h/2) - 5897216*cos(8*h) + 819438*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(595460096*cos(h/2) - 301103383 - 578924104*cos(h) + 550764544*cos(3*h/2) - 510283000*cos(2*h) + 464125952*cos(5*h/2) - 412366628*cos(3*h) + 355991552*cos(7*h/2) - 299031004*cos(4*h) + 248905728*cos(9*h/2) - 206724764*cos(5*h) + 162267136*cos(11*h/2) - 118049268*cos(6*h) + 81133568*cos(13*h/2) - 53026218*cos(7*h) + 39190528*cos(15*h/2) - 32118989*cos(8*h) + 18743296*cos(17*h/2) - 5152334*cos(9*h) + 197292*cos(10*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(111634499*cos(h/2) - 57661440 - 105999616*cos(h) + 102209185*cos(3*h/2) - 94287872*cos(2*h) + 82422225*cos(5*h/2) - 72472576*cos(3*h) + 60246483*cos(7*h/2) - 43523584*cos(4*h) + 32298873*cos(9*h/2) - 29519360*cos(5*h) + 24884267*cos(11*h/2) - 14438400*cos(6*h) + 5982202*cos(13*h/2) - 2772224*cos(7*h) + 557950*cos(15*h/2) + 1244672*cos(8*h) - 925645*cos(17*h/2) + 131777*cos(19*h/2) - 11416*cos(21*h/2))/(36900864*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(38668721 - 72035328*cos(h/2) + 76314160*cos(h) - 90359296*cos(3*h/2) + 85859224*cos(2*h) - 73336320*cos(5*h/2) + 73335020*cos(3*h) - 71928320*cos(7*h/2) + 54000068*cos(4*h) - 39926272*cos(9*h/2) + 41863732*cos(5*h) - 39703040*cos(11*h/2) + 34148756*cos(6*h) - 32141824*cos(13*h/2) + 18485658*cos(7*h) - 3939637*cos(8*h) + 765206*cos(9*h) - 70508*cos(10*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(42991616 - 88237435*cos(h/2) + 83886080*cos(h) - 63650301*cos(3*h/2) + 46399488*cos(2*h) - 43894227*cos(5*h/2) + 40894464*cos(3*h) - 37686337*cos(7*h/2) + 37486592*cos(4*h) - 22710827*cos(9*h/2) + 5871935*cos(11*h/2) - 1613487*cos(13*h/2) + 285861*cos(15*h/2) - 23422*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(88237435*cos(h/2) - 42991616 - 83886080*cos(h) + 63650301*cos(3*h/2) - 46399488*cos(2*h) + 43894227*cos(5*h/2) - 40894464*cos(3*h) + 37686337*cos(7*h/2) - 37486592*cos(4*h) + 22710827*cos(9*h/2) - 5871935*cos(11*h/2) + 1613487*cos(13*h/2) - 285861*cos(15*h/2) + 23422*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(72035328*cos(h/2) - 38668721 - 76314160*cos(h) + 90359296*cos(3*h/2) - 85859224*cos(2*h) + 73336320*cos(5*h/2) - 73335020*cos(3*h) + 71928320*cos(7*h/2) - 54000068*cos(4*h) + 39926272*cos(9*h/2) - 41863732*cos(5*h) + 39703040*cos(11*h/2) - 34148756*cos(6*h) + 32141824*cos(13*h/2) - 18485658*cos(7*h) + 3939637*cos(8*h) - 765206*cos(9*h) + 70508*cos(10*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(57661440 - 111634499*cos(h/2) + 105999616*cos(h) - 102209185*cos(3*h/2) + 94287872*cos(2*h) - 82422225*cos(5*h/2) + 72472576*cos(3*h) - 60246483*cos(7*h/2) + 43523584*cos(4*h) - 32298873*cos(9*h/2) + 29519360*cos(5*h) - 24884267*cos(11*h/2) + 14438400*cos(6*h) - 5982202*cos(13*h/2) + 2772224*cos(7*h) - 557950*cos(15*h/2) - 1244672*cos(8*h) + 925645*cos(17*h/2) - 131777*cos(19*h/2) + 11416*cos(21*h/2))/(36900864*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(301103383 - 595460096*cos(h/2) + 578924104*cos(h) - 550764544*cos(3*h/2) + 510283000*cos(2*h) - 464125952*cos(5*h/2) + 412366628*cos(3*h) - 355991552*cos(7*h/2) + 299031004*cos(4*h) - 248905728*cos(9*h/2) + 206724764*cos(5*h) - 162267136*cos(11*h/2) + 118049268*cos(6*h) - 81133568*cos(13*h/2) + 53026218*cos(7*h) - 39190528*cos(15*h/2) + 32118989*cos(8*h) - 18743296*cos(17*h/2) + 5152334*cos(9*h) - 197292*cos(10*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(261115904 - 517405037*cos(h/2) + 505488896*cos(h) - 479580675*cos(3*h/2) + 439521280*cos(2*h) - 399283437*cos(5*h/2) + 354963456*cos(3*h) - 303133743*cos(7*h/2) + 248497152*cos(4*h) - 193686149*cos(9*h/2) + 151725056*cos(5*h) - 123138559*cos(11*h/2) + 92495872*cos(6*h) - 61428689*cos(13*h/2) + 37447168*cos(7*h) - 18676273*cos(15*h/2) + 5897216*cos(8*h) - 819438*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(178530 - 356246*cos(h/2) + 346984*cos(h) - 318819*cos(3*h/2) + 273073*cos(2*h) - 223107*cos(5*h/2) + 181956*cos(3*h) - 151237*cos(7*h/2) + 120654*cos(4*h) - 82077*cos(9*h/2) + 42452*cos(5*h) - 15081*cos(11*h/2) + 3231*cos(6*h) - 313*cos(13*h/2))/(144144*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(421944320*cos(h/2) - 214780085 - 429959452*cos(h) + 428948992*cos(3*h/2) - 386153920*cos(2*h) + 338705920*cos(5*h/2) - 278739284*cos(3*h) + 220893696*cos(7*h/2) - 181598228*cos(4*h) + 135053824*cos(9*h/2) - 105678588*cos(5*h) + 92125696*cos(11*h/2) - 64156424*cos(6*h) + 40049152*cos(13*h/2) - 21091588*cos(7*h) + 5597577*cos(8*h) - 1294736*cos(9*h) + 133128*cos(10*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(892867674*cos(h/2) - 465016912 - 889104060*cos(h) + 846478284*cos(3*h/2) - 745387568*cos(2*h) + 727028236*cos(5*h/2) - 666041308*cos(3*h) + 594842088*cos(7*h/2) - 546750368*cos(4*h) + 453291008*cos(9*h/2) - 391561588*cos(5*h) + 314594684*cos(11*h/2) - 227556304*cos(6*h) + 190705992*cos(13*h/2) - 140314352*cos(7*h) + 101933389*cos(15*h/2) - 87840272*cos(8*h) + 57330769*cos(17*h/2) - 34731268*cos(9*h) + 18630236*cos(19*h/2) - 3871352*cos(21*h/2) + 472992*cos(23*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(80049414 - 163271646*cos(h/2) + 157537523*cos(h) - 151265716*cos(3*h/2) + 146998318*cos(2*h) - 134446208*cos(5*h/2) + 127101859*cos(3*h) - 113259794*cos(7*h/2) + 98656284*cos(4*h) - 88262246*cos(9*h/2) + 71595465*cos(5*h) - 60100544*cos(11*h/2) + 49302322*cos(6*h) - 38600738*cos(13*h/2) + 31968020*cos(7*h) - 22647142*cos(15*h/2) + 16473278*cos(8*h) - 12090052*cos(17*h/2) + 5690405*cos(9*h) - 2487914*cos(19*h/2) + 1212096*cos(10*h) - 152984*cos(11*h))/(9225216*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(873443920 - 1698904998*cos(h/2) + 1648451428*cos(h) - 1592224308*cos(3*h/2) + 1507352296*cos(2*h) - 1417700852*cos(5*h/2) + 1278389916*cos(3*h) - 1178147864*cos(7*h/2) + 1072655632*cos(4*h) - 904811008*cos(9*h/2) + 775536448*cos(5*h) - 658676356*cos(11*h/2) + 542844848*cos(6*h) - 434560696*cos(13*h/2) + 329826664*cos(7*h) - 269919923*cos(15*h/2) + 207227424*cos(8*h) - 134881199*cos(17*h/2) + 96761700*cos(9*h) - 65742756*cos(19*h/2) + 39981032*cos(10*h) - 29517432*cos(21*h/2) + 16136692*cos(11*h) - 3520608*cos(23*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(913842507 - 1774617224*cos(h/2) + 1749993188*cos(h) - 1697982784*cos(3*h/2) + 1555616832*cos(2*h) - 1468805664*cos(5*h/2) + 1340255404*cos(3*h) - 1183251136*cos(7*h/2) + 1057155052*cos(4*h) - 898636736*cos(9*h/2) + 762038020*cos(5*h) - 623785916*cos(11*h/2) + 484942584*cos(6*h) - 393057372*cos(13*h/2) + 286682364*cos(7*h) - 200807836*cos(15*h/2) + 163590025*cos(8*h) - 109551708*cos(17*h/2) + 57432176*cos(9*h) - 34580772*cos(19*h/2) + 17059848*cos(10*h) - 3530852*cos(21*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(40711625 - 79544320*cos(h/2) + 76751804*cos(h) - 73744384*cos(3*h/2) + 68226305*cos(2*h) - 60358656*cos(5*h/2) + 51430648*cos(3*h) - 44498944*cos(7*h/2) + 37945786*cos(4*h) - 28557312*cos(9*h/2) + 21346560*cos(5*h) - 17727488*cos(11*h/2) + 12766671*cos(6*h) - 7585792*cos(13*h/2) + 4710332*cos(7*h) - 2555904*cos(15*h/2) + 711085*cos(8*h) - 28016*cos(9*h))/(9225216*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(256199930*cos(h/2) - 132744192 - 243558272*cos(h) + 228164440*cos(3*h/2) - 208163840*cos(2*h) + 195030608*cos(5*h/2) - 174711808*cos(3*h) + 149292600*cos(7*h/2) - 128161024*cos(4*h) + 104914248*cos(9*h/2) - 83377408*cos(5*h) + 62262495*cos(11*h/2) - 43259904*cos(6*h) + 32080655*cos(13*h/2) - 22116224*cos(7*h) + 15174367*cos(15*h/2) - 12483328*cos(8*h) + 6257255*cos(17*h/2) - 883991*cos(19*h/2) + 83393*cos(21*h/2))/(18450432*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(629320243*cos(h/2) - 327958128 - 625130406*cos(h) + 608370579*cos(3*h/2) - 561407168*cos(2*h) + 545983291*cos(5*h/2) - 488466538*cos(3*h) + 437067705*cos(7*h/2) - 398707902*cos(4*h) + 330363211*cos(9*h/2) - 292517400*cos(5*h) + 249202260*cos(11*h/2) - 197624166*cos(6*h) + 165773209*cos(13*h/2) - 127206268*cos(7*h) + 98777909*cos(15*h/2) - 72964728*cos(8*h) + 45760532*cos(17*h/2) - 34899814*cos(9*h) + 23998104*cos(19*h/2) - 14096922*cos(10*h) + 11110957*cos(21*h/2) - 5167862*cos(11*h) + 419302*cos(12*h))/(18450432*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(390915355*cos(h/2) - 202224291 - 394633090*cos(h) + 387153609*cos(3*h/2) - 361770050*cos(2*h) + 352261555*cos(5*h/2) - 313990374*cos(3*h) + 284726101*cos(7*h/2) - 257726362*cos(4*h) + 220773200*cos(9*h/2) - 202902548*cos(5*h) + 170475660*cos(11*h/2) - 145285227*cos(6*h) + 126937066*cos(13*h/2) - 95010516*cos(7*h) + 76781162*cos(15*h/2) - 60964313*cos(8*h) + 45379367*cos(17*h/2) - 34842338*cos(9*h) + 22619985*cos(19*h/2) - 17757011*cos(10*h) + 13152125*cos(21*h/2) - 6148558*cos(11*h) + 4896307*cos(23*h/2) - 3897322*cos(12*h) + 1080508*cos(25*h/2))/(18450432*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(202224291 - 390915355*cos(h/2) + 394633090*cos(h) - 387153609*cos(3*h/2) + 361770050*cos(2*h) - 352261555*cos(5*h/2) + 313990374*cos(3*h) - 284726101*cos(7*h/2) + 257726362*cos(4*h) - 220773200*cos(9*h/2) + 202902548*cos(5*h) - 170475660*cos(11*h/2) + 145285227*cos(6*h) - 126937066*cos(13*h/2) + 95010516*cos(7*h) - 76781162*cos(15*h/2) + 60964313*cos(8*h) - 45379367*cos(17*h/2) + 34842338*cos(9*h) - 22619985*cos(19*h/2) + 17757011*cos(10*h) - 13152125*cos(21*h/2) + 6148558*cos(11*h) - 4896307*cos(23*h/2) + 3897322*cos(12*h) - 1080508*cos(25*h/2))/(18450432*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(327958128 - 629320243*cos(h/2) + 625130406*cos(h) - 608370579*cos(3*h/2) + 561407168*cos(2*h) - 545983291*cos(5*h/2) + 488466538*cos(3*h) - 437067705*cos(7*h/2) + 398707902*cos(4*h) - 330363211*cos(9*h/2) + 292517400*cos(5*h) - 249202260*cos(11*h/2) + 197624166*cos(6*h) - 165773209*cos(13*h/2) + 127206268*cos(7*h) - 98777909*cos(15*h/2) + 72964728*cos(8*h) - 45760532*cos(17*h/2) + 34899814*cos(9*h) - 23998104*cos(19*h/2) + 14096922*cos(10*h) - 11110957*cos(21*h/2) + 5167862*cos(11*h) - 419302*cos(12*h))/(18450432*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(132744192 - 256199930*cos(h/2) + 243558272*cos(h) - 228164440*cos(3*h/2) + 208163840*cos(2*h) - 195030608*cos(5*h/2) + 174711808*cos(3*h) - 149292600*cos(7*h/2) + 128161024*cos(4*h) - 104914248*cos(9*h/2) + 83377408*cos(5*h) - 62262495*cos(11*h/2) + 43259904*cos(6*h) - 32080655*cos(13*h/2) + 22116224*cos(7*h) - 15174367*cos(15*h/2) + 12483328*cos(8*h) - 6257255*cos(17*h/2) + 883991*cos(19*h/2) - 83393*cos(21*h/2))/(18450432*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(1190920192*cos(h/2) - 616377923 - 1143325700*cos(h) + 1101529088*cos(3*h/2) - 1016818256*cos(2*h) + 928251904*cos(5*h/2) - 826282804*cos(3*h) + 711983104*cos(7*h/2) - 603719660*cos(4*h) + 497811456*cos(9*h/2) - 414062140*cos(5*h) + 324534272*cos(11*h/2) - 225576024*cos(6*h) + 162267136*cos(13*h/2) - 117043416*cos(7*h) + 78381056*cos(15*h/2) - 58823569*cos(8*h) + 37486592*cos(17*h/2) - 11674036*cos(9*h) + 538728*cos(10*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(3346512750*cos(h/2) - 1711284272 - 3346091996*cos(h) + 3229313436*cos(3*h/2) - 2987677592*cos(2*h) + 2890644892*cos(5*h/2) - 2597536548*cos(3*h) + 2303971456*cos(7*h/2) - 2096446448*cos(4*h) + 1789081496*cos(9*h/2) - 1580478272*cos(5*h) + 1339947284*cos(11*h/2) - 1070554576*cos(6*h) + 884112368*cos(13*h/2) - 677599256*cos(7*h) + 526263283*cos(15*h/2) - 396292704*cos(8*h) + 262780423*cos(17*h/2) - 203505372*cos(9*h) + 142116132*cos(19*h/2) - 77151256*cos(10*h) + 54854688*cos(21*h/2) - 32597708*cos(11*h) + 7617792*cos(23*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(1618418122*cos(h/2) - 837356595 - 1576622452*cos(h) + 1509785646*cos(3*h/2) - 1404071234*cos(2*h) + 1346613850*cos(5*h/2) - 1246556100*cos(3*h) + 1170634102*cos(7*h/2) - 1067626132*cos(4*h) + 919417088*cos(9*h/2) - 817051628*cos(5*h) + 679524264*cos(11*h/2) - 558951741*cos(6*h) + 472613164*cos(13*h/2) - 379393416*cos(7*h) + 318403916*cos(15*h/2) - 251181569*cos(8*h) + 188058002*cos(17*h/2) - 142936916*cos(9*h) + 93885342*cos(19*h/2) - 64154177*cos(10*h) + 43833734*cos(21*h/2) - 27549184*cos(11*h) + 23747386*cos(23*h/2) - 15156856*cos(12*h) + 3673384*cos(25*h/2))/(36900864*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "2*sin(h/2)^12*(29204 - 4023*cos(h/2) + 51648*cos(h) - 2865*cos(3*h/2) + 35472*cos(2*h) - 1404*cos(5*h/2) + 18496*cos(3*h) - 432*cos(7*h/2) + 6984*cos(4*h) - 64*cos(9*h/2) + 1728*cos(5*h) + 216*cos(6*h))/(3*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(900234769 - 1699228780*cos(h/2) + 1704960332*cos(h) - 1645695908*cos(3*h/2) + 1471435088*cos(2*h) - 1462984524*cos(5*h/2) + 1283230540*cos(3*h) - 1143614740*cos(7*h/2) + 1082905380*cos(4*h) - 903645696*cos(9*h/2) + 815544708*cos(5*h) - 671170736*cos(11*h/2) + 511087912*cos(6*h) - 428421544*cos(13*h/2) + 300220848*cos(7*h) - 231758184*cos(15*h/2) + 189477899*cos(8*h) - 126126300*cos(17*h/2) + 94541876*cos(9*h) - 57499844*cos(19*h/2) + 34968648*cos(10*h) - 24627444*cos(21*h/2) + 7205492*cos(23*h/2) - 1039792*cos(25*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(104811252 - 199555328*cos(h/2) + 194052105*cos(h) - 195182080*cos(3*h/2) + 185211674*cos(2*h) - 168525952*cos(5*h/2) + 140982071*cos(3*h) - 115849856*cos(7*h/2) + 95780612*cos(4*h) - 71956608*cos(9*h/2) + 58949424*cos(5*h) - 51219584*cos(11*h/2) + 38589836*cos(6*h) - 26467584*cos(13*h/2) + 15602170*cos(7*h) - 10103808*cos(15*h/2) + 6693480*cos(8*h) - 2381751*cos(9*h) + 643834*cos(10*h) - 73907*cos(11*h))/(18450432*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(723383021*cos(h/2) - 359133184 - 720658944*cos(h) + 682762875*cos(3*h/2) - 630370304*cos(2*h) + 577939205*cos(5*h/2) - 493252608*cos(3*h) + 403105343*cos(7*h/2) - 340503552*cos(4*h) + 270910549*cos(9*h/2) - 202443776*cos(5*h) + 164663975*cos(11*h/2) - 131047424*cos(6*h) + 87364505*cos(13*h/2) - 50602496*cos(7*h) + 24727505*cos(15*h/2) - 8000512*cos(8*h) + 1155822*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(2234040344*cos(h/2) - 1157808047 - 2168503848*cos(h) + 2095285664*cos(3*h/2) - 1923232008*cos(2*h) + 1802337728*cos(5*h/2) - 1667412908*cos(3*h) + 1510188832*cos(7*h/2) - 1339585628*cos(4*h) + 1123669728*cos(9*h/2) - 958296276*cos(5*h) + 780305284*cos(11*h/2) - 591238612*cos(6*h) + 481592260*cos(13*h/2) - 371191782*cos(7*h) + 267229572*cos(15*h/2) - 208132277*cos(8*h) + 139583844*cos(17*h/2) - 78523762*cos(9*h) + 47213916*cos(19*h/2) - 21834852*cos(10*h) + 4312828*cos(21*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(1242066993*cos(h/2) - 624895520 - 1244192820*cos(h) + 1215089739*cos(3*h/2) - 1156466048*cos(2*h) + 1095806875*cos(5*h/2) - 977789356*cos(3*h) + 860063025*cos(7*h/2) - 762079876*cos(4*h) + 661373075*cos(9*h/2) - 584361040*cos(5*h) + 502192545*cos(11*h/2) - 422396340*cos(6*h) + 343885414*cos(13*h/2) - 256900744*cos(7*h) + 195871250*cos(15*h/2) - 143317008*cos(8*h) + 96160697*cos(17*h/2) - 72536628*cos(9*h) + 54128451*cos(19*h/2) - 38180940*cos(10*h) + 24817936*cos(21*h/2) - 8898836*cos(11*h) + 559156*cos(12*h))/(36900864*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(904371092*cos(h/2) - 457202963 - 845218912*cos(h) + 784019164*cos(3*h/2) - 733843672*cos(2*h) + 669059892*cos(5*h/2) - 642390044*cos(3*h) + 603537068*cos(7*h/2) - 544281516*cos(4*h) + 488147136*cos(9*h/2) - 408078660*cos(5*h) + 333206992*cos(11*h/2) - 250282700*cos(6*h) + 179075672*cos(13*h/2) - 155605914*cos(7*h) + 127158360*cos(15*h/2) - 92031745*cos(8*h) + 69603684*cos(17*h/2) - 47955622*cos(9*h) + 32155324*cos(19*h/2) - 17412252*cos(10*h) + 3538956*cos(21*h/2) + 559412*cos(23*h/2) - 128752*cos(25*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(238871412 - 428403431*cos(h/2) + 439009528*cos(h) - 446892377*cos(3*h/2) + 385851640*cos(2*h) - 390767623*cos(5*h/2) + 346955112*cos(3*h) - 306375877*cos(7*h/2) + 279486872*cos(4*h) - 197360567*cos(9*h/2) + 173854896*cos(5*h) - 149594077*cos(11*h/2) + 109345620*cos(6*h) - 105006083*cos(13*h/2) + 77885360*cos(7*h) - 55067727*cos(15*h/2) + 41495196*cos(8*h) - 17684238*cos(17*h/2) + 9047672*cos(9*h) - 7109708*cos(10*h) + 2872008*cos(11*h) - 413608*cos(12*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(49309696 - 93602509*cos(h/2) + 86477056*cos(h) - 74795565*cos(3*h/2) + 60525184*cos(2*h) - 55598725*cos(5*h/2) + 49745536*cos(3*h) - 44203847*cos(7*h/2) + 41911296*cos(4*h) - 31967413*cos(9*h/2) + 20801664*cos(5*h) - 12869996*cos(11*h/2) + 5802368*cos(6*h) - 2618727*cos(13*h/2) + 1893365*cos(15*h/2) - 1078956*cos(17*h/2) + 304216*cos(19*h/2) - 34643*cos(21*h/2))/(18450432*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(837540*cos(h/2) - 428754 - 777934*cos(h) + 684738*cos(3*h/2) - 577320*cos(2*h) + 483266*cos(5*h/2) - 418707*cos(3*h) + 370542*cos(7*h/2) - 305062*cos(4*h) + 207678*cos(9*h/2) - 105887*cos(5*h) + 36934*cos(11*h/2) - 7776*cos(6*h) + 742*cos(13*h/2))/(288288*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(75864256*cos(h/2) - 37606711 - 76252356*cos(h) + 73046656*cos(3*h/2) - 66890463*cos(2*h) + 60827488*cos(5*h/2) - 53502600*cos(3*h) + 44076768*cos(7*h/2) - 35179782*cos(4*h) + 28762464*cos(9*h/2) - 24450304*cos(5*h) + 19646560*cos(11*h/2) - 13795921*cos(6*h) + 9323456*cos(13*h/2) - 6180516*cos(7*h) + 3025152*cos(15*h/2) - 738451*cos(8*h) + 24304*cos(9*h))/(9225216*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(202666462*cos(h/2) - 103913472 - 190558464*cos(h) + 175478768*cos(3*h/2) - 161019904*cos(2*h) + 149715896*cos(5*h/2) - 138475520*cos(3*h) + 124299984*cos(7*h/2) - 106399232*cos(4*h) + 86859408*cos(9*h/2) - 68617728*cos(5*h) + 51257297*cos(11*h/2) - 36040704*cos(6*h) + 25693161*cos(13*h/2) - 20730112*cos(7*h) + 18435929*cos(15*h/2) - 13105664*cos(8*h) + 4877737*cos(17*h/2) - 458889*cos(19*h/2) + 35047*cos(21*h/2))/(18450432*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(99777664*cos(h/2) - 47955180 - 103174695*cos(h) + 97591040*cos(3*h/2) - 89227462*cos(2*h) + 84262976*cos(5*h/2) - 75585625*cos(3*h) + 57924928*cos(7*h/2) - 41782204*cos(4*h) + 35978304*cos(9*h/2) - 33150384*cos(5*h) + 25609792*cos(11*h/2) - 17403028*cos(6*h) + 13233792*cos(13*h/2) - 10044326*cos(7*h) + 5051904*cos(15*h/2) - 1076472*cos(8*h) - 56871*cos(9*h) + 29434*cos(10*h) - 3587*cos(11*h))/(18450432*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(38519569*cos(h/2) - 19696704 - 35507968*cos(h) + 31842470*cos(3*h/2) - 28275456*cos(2*h) + 23849472*cos(5*h/2) - 19609344*cos(3*h) + 15508919*cos(7*h/2) - 11141312*cos(4*h) + 7047309*cos(9*h/2) - 3734016*cos(5*h) + 1651424*cos(11*h/2) - 779409*cos(13*h/2) + 447373*cos(15*h/2) - 140450*cos(17*h/2) + 18123*cos(19*h/2))/(4612608*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(6271980 - 11599872*cos(h/2) + 12158289*cos(h) - 15171584*cos(3*h/2) + 15065908*cos(2*h) - 10059776*cos(5*h/2) + 5377801*cos(3*h) - 5111808*cos(7*h/2) + 4559256*cos(4*h) - 2324829*cos(5*h) + 1149004*cos(6*h) - 383228*cos(7*h) + 75516*cos(8*h) - 6657*cos(9*h))/(18450432*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(46399488*cos(h/2) - 27670500 - 44798325*cos(h) + 60686336*cos(3*h/2) - 59790250*cos(2*h) + 40239104*cos(5*h/2) - 27849991*cos(3*h) + 20447232*cos(7*h/2) - 8592060*cos(4*h) + 1053771*cos(5*h) - 133558*cos(6*h) + 8753*cos(7*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(109842655*cos(h/2) - 51827200 - 103075328*cos(h) + 76015533*cos(3*h/2) - 67315712*cos(2*h) + 73340675*cos(5*h/2) - 66294528*cos(3*h) + 63850281*cos(7*h/2) - 72590848*cos(4*h) + 64021651*cos(9*h/2) - 41393920*cos(5*h) + 26817809*cos(11*h/2) - 16932864*cos(6*h) + 6006399*cos(13*h/2) - 497055*cos(15*h/2) + 32452*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(46356025 - 92400384*cos(h/2) + 88022116*cos(h) - 77680128*cos(3*h/2) + 67163233*cos(2*h) - 60168960*cos(5*h/2) + 53375384*cos(3*h) - 44533120*cos(7*h/2) + 35578058*cos(4*h) - 27208576*cos(9*h/2) + 18572560*cos(5*h) - 10704640*cos(11*h/2) + 5126191*cos(6*h) - 1876992*cos(13*h/2) + 391412*cos(7*h) - 12179*cos(8*h))/(9225216*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(98017280 - 204689697*cos(h/2) + 215170048*cos(h) - 209623635*cos(3*h/2) + 190849024*cos(2*h) - 164718845*cos(5*h/2) + 138289152*cos(3*h) - 117187799*cos(7*h/2) + 92006400*cos(4*h) - 63791981*cos(9*h/2) + 50718720*cos(5*h) - 48363247*cos(11*h/2) + 38551552*cos(6*h) - 23710593*cos(13*h/2) + 13155328*cos(7*h) - 6474655*cos(15*h/2) + 2103296*cos(8*h) - 300348*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(120089628 - 237243904*cos(h/2) + 226514059*cos(h) - 199590912*cos(3*h/2) + 164134998*cos(2*h) - 145817344*cos(5*h/2) + 139922169*cos(3*h) - 124291840*cos(7*h/2) + 103027012*cos(4*h) - 84545280*cos(9*h/2) + 63301707*cos(5*h) - 39380736*cos(11*h/2) + 19878474*cos(6*h) - 7751168*cos(13*h/2) + 1992753*cos(7*h) - 239616*cos(15*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(165594 - 327680*cos(h/2) + 322998*cos(h) - 316928*cos(3*h/2) + 291968*cos(2*h) - 237056*cos(5*h/2) + 162839*cos(3*h) - 90624*cos(7*h/2) + 38078*cos(4*h) - 10752*cos(9*h/2) + 1587*cos(5*h) - 24*cos(6*h))/(288288*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(303024787*cos(h/2) - 158546944 - 282669056*cos(h) + 257836029*cos(3*h/2) - 221683200*cos(2*h) + 200171795*cos(5*h/2) - 178944000*cos(3*h) + 145107665*cos(7*h/2) - 123036672*cos(4*h) + 99613819*cos(9*h/2) - 62150656*cos(5*h) + 35283969*cos(11*h/2) - 21545472*cos(6*h) + 8294959*cos(13*h/2) - 816945*cos(15*h/2) + 59922*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(686395013*cos(h/2) - 348762857 - 690340792*cos(h) + 678121475*cos(3*h/2) - 628076296*cos(2*h) + 588336173*cos(5*h/2) - 519691228*cos(3*h) + 444513983*cos(7*h/2) - 387205156*cos(4*h) + 307099861*cos(9*h/2) - 254678116*cos(5*h) + 228127551*cos(11*h/2) - 176327180*cos(6*h) + 133960529*cos(13*h/2) - 102694230*cos(7*h) + 61165477*cos(15*h/2) - 32293171*cos(8*h) + 18007938*cos(17*h/2) - 5983922*cos(9*h) + 324948*cos(10*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(450287994*cos(h/2) - 229794383 - 433033168*cos(h) + 403627198*cos(3*h/2) - 371362920*cos(2*h) + 349946462*cos(5*h/2) - 325607956*cos(3*h) + 306415194*cos(7*h/2) - 276772924*cos(4*h) + 232654606*cos(9*h/2) - 195645644*cos(5*h) + 150771626*cos(11*h/2) - 116818540*cos(6*h) + 102120460*cos(13*h/2) - 73518438*cos(7*h) + 52259588*cos(15*h/2) - 49956661*cos(8*h) + 37401498*cos(17*h/2) - 19722218*cos(9*h) + 10669182*cos(19*h/2) - 4919148*cos(10*h) + 998192*cos(21*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(229794383 - 450287994*cos(h/2) + 433033168*cos(h) - 403627198*cos(3*h/2) + 371362920*cos(2*h) - 349946462*cos(5*h/2) + 325607956*cos(3*h) - 306415194*cos(7*h/2) + 276772924*cos(4*h) - 232654606*cos(9*h/2) + 195645644*cos(5*h) - 150771626*cos(11*h/2) + 116818540*cos(6*h) - 102120460*cos(13*h/2) + 73518438*cos(7*h) - 52259588*cos(15*h/2) + 49956661*cos(8*h) - 37401498*cos(17*h/2) + 19722218*cos(9*h) - 10669182*cos(19*h/2) + 4919148*cos(10*h) - 998192*cos(21*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(348762857 - 686395013*cos(h/2) + 690340792*cos(h) - 678121475*cos(3*h/2) + 628076296*cos(2*h) - 588336173*cos(5*h/2) + 519691228*cos(3*h) - 444513983*cos(7*h/2) + 387205156*cos(4*h) - 307099861*cos(9*h/2) + 254678116*cos(5*h) - 228127551*cos(11*h/2) + 176327180*cos(6*h) - 133960529*cos(13*h/2) + 102694230*cos(7*h) - 61165477*cos(15*h/2) + 32293171*cos(8*h) - 18007938*cos(17*h/2) + 5983922*cos(9*h) - 324948*cos(10*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(158546944 - 303024787*cos(h/2) + 282669056*cos(h) - 257836029*cos(3*h/2) + 221683200*cos(2*h) - 200171795*cos(5*h/2) + 178944000*cos(3*h) - 145107665*cos(7*h/2) + 123036672*cos(4*h) - 99613819*cos(9*h/2) + 62150656*cos(5*h) - 35283969*cos(11*h/2) + 21545472*cos(6*h) - 8294959*cos(13*h/2) + 816945*cos(15*h/2) - 59922*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(79544320*cos(h/2) - 40711625 - 76751804*cos(h) + 73744384*cos(3*h/2) - 68226305*cos(2*h) + 60358656*cos(5*h/2) - 51430648*cos(3*h) + 44498944*cos(7*h/2) - 37945786*cos(4*h) + 28557312*cos(9*h/2) - 21346560*cos(5*h) + 17727488*cos(11*h/2) - 12766671*cos(6*h) + 7585792*cos(13*h/2) - 4710332*cos(7*h) + 2555904*cos(15*h/2) - 711085*cos(8*h) + 28016*cos(9*h))/(9225216*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(1774617224*cos(h/2) - 913842507 - 1749993188*cos(h) + 1697982784*cos(3*h/2) - 1555616832*cos(2*h) + 1468805664*cos(5*h/2) - 1340255404*cos(3*h) + 1183251136*cos(7*h/2) - 1057155052*cos(4*h) + 898636736*cos(9*h/2) - 762038020*cos(5*h) + 623785916*cos(11*h/2) - 484942584*cos(6*h) + 393057372*cos(13*h/2) - 286682364*cos(7*h) + 200807836*cos(15*h/2) - 163590025*cos(8*h) + 109551708*cos(17*h/2) - 57432176*cos(9*h) + 34580772*cos(19*h/2) - 17059848*cos(10*h) + 3530852*cos(21*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(1698904998*cos(h/2) - 873443920 - 1648451428*cos(h) + 1592224308*cos(3*h/2) - 1507352296*cos(2*h) + 1417700852*cos(5*h/2) - 1278389916*cos(3*h) + 1178147864*cos(7*h/2) - 1072655632*cos(4*h) + 904811008*cos(9*h/2) - 775536448*cos(5*h) + 658676356*cos(11*h/2) - 542844848*cos(6*h) + 434560696*cos(13*h/2) - 329826664*cos(7*h) + 269919923*cos(15*h/2) - 207227424*cos(8*h) + 134881199*cos(17*h/2) - 96761700*cos(9*h) + 65742756*cos(19*h/2) - 39981032*cos(10*h) + 29517432*cos(21*h/2) - 16136692*cos(11*h) + 3520608*cos(23*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(163271646*cos(h/2) - 80049414 - 157537523*cos(h) + 151265716*cos(3*h/2) - 146998318*cos(2*h) + 134446208*cos(5*h/2) - 127101859*cos(3*h) + 113259794*cos(7*h/2) - 98656284*cos(4*h) + 88262246*cos(9*h/2) - 71595465*cos(5*h) + 60100544*cos(11*h/2) - 49302322*cos(6*h) + 38600738*cos(13*h/2) - 31968020*cos(7*h) + 22647142*cos(15*h/2) - 16473278*cos(8*h) + 12090052*cos(17*h/2) - 5690405*cos(9*h) + 2487914*cos(19*h/2) - 1212096*cos(10*h) + 152984*cos(11*h))/(9225216*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(465016912 - 892867674*cos(h/2) + 889104060*cos(h) - 846478284*cos(3*h/2) + 745387568*cos(2*h) - 727028236*cos(5*h/2) + 666041308*cos(3*h) - 594842088*cos(7*h/2) + 546750368*cos(4*h) - 453291008*cos(9*h/2) + 391561588*cos(5*h) - 314594684*cos(11*h/2) + 227556304*cos(6*h) - 190705992*cos(13*h/2) + 140314352*cos(7*h) - 101933389*cos(15*h/2) + 87840272*cos(8*h) - 57330769*cos(17*h/2) + 34731268*cos(9*h) - 18630236*cos(19*h/2) + 3871352*cos(21*h/2) - 472992*cos(23*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(214780085 - 421944320*cos(h/2) + 429959452*cos(h) - 428948992*cos(3*h/2) + 386153920*cos(2*h) - 338705920*cos(5*h/2) + 278739284*cos(3*h) - 220893696*cos(7*h/2) + 181598228*cos(4*h) - 135053824*cos(9*h/2) + 105678588*cos(5*h) - 92125696*cos(11*h/2) + 64156424*cos(6*h) - 40049152*cos(13*h/2) + 21091588*cos(7*h) - 5597577*cos(8*h) + 1294736*cos(9*h) - 133128*cos(10*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(723383021*cos(h/2) - 359133184 - 720658944*cos(h) + 682762875*cos(3*h/2) - 630370304*cos(2*h) + 577939205*cos(5*h/2) - 493252608*cos(3*h) + 403105343*cos(7*h/2) - 340503552*cos(4*h) + 270910549*cos(9*h/2) - 202443776*cos(5*h) + 164663975*cos(11*h/2) - 131047424*cos(6*h) + 87364505*cos(13*h/2) - 50602496*cos(7*h) + 24727505*cos(15*h/2) - 8000512*cos(8*h) + 1155822*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(2234040344*cos(h/2) - 1157808047 - 2168503848*cos(h) + 2095285664*cos(3*h/2) - 1923232008*cos(2*h) + 1802337728*cos(5*h/2) - 1667412908*cos(3*h) + 1510188832*cos(7*h/2) - 1339585628*cos(4*h) + 1123669728*cos(9*h/2) - 958296276*cos(5*h) + 780305284*cos(11*h/2) - 591238612*cos(6*h) + 481592260*cos(13*h/2) - 371191782*cos(7*h) + 267229572*cos(15*h/2) - 208132277*cos(8*h) + 139583844*cos(17*h/2) - 78523762*cos(9*h) + 47213916*cos(19*h/2) - 21834852*cos(10*h) + 4312828*cos(21*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(1242066993*cos(h/2) - 624895520 - 1244192820*cos(h) + 1215089739*cos(3*h/2) - 1156466048*cos(2*h) + 1095806875*cos(5*h/2) - 977789356*cos(3*h) + 860063025*cos(7*h/2) - 762079876*cos(4*h) + 661373075*cos(9*h/2) - 584361040*cos(5*h) + 502192545*cos(11*h/2) - 422396340*cos(6*h) + 343885414*cos(13*h/2) - 256900744*cos(7*h) + 195871250*cos(15*h/2) - 143317008*cos(8*h) + 96160697*cos(17*h/2) - 72536628*cos(9*h) + 54128451*cos(19*h/2) - 38180940*cos(10*h) + 24817936*cos(21*h/2) - 8898836*cos(11*h) + 559156*cos(12*h))/(36900864*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(904371092*cos(h/2) - 457202963 - 845218912*cos(h) + 784019164*cos(3*h/2) - 733843672*cos(2*h) + 669059892*cos(5*h/2) - 642390044*cos(3*h) + 603537068*cos(7*h/2) - 544281516*cos(4*h) + 488147136*cos(9*h/2) - 408078660*cos(5*h) + 333206992*cos(11*h/2) - 250282700*cos(6*h) + 179075672*cos(13*h/2) - 155605914*cos(7*h) + 127158360*cos(15*h/2) - 92031745*cos(8*h) + 69603684*cos(17*h/2) - 47955622*cos(9*h) + 32155324*cos(19*h/2) - 17412252*cos(10*h) + 3538956*cos(21*h/2) + 559412*cos(23*h/2) - 128752*cos(25*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(238871412 - 428403431*cos(h/2) + 439009528*cos(h) - 446892377*cos(3*h/2) + 385851640*cos(2*h) - 390767623*cos(5*h/2) + 346955112*cos(3*h) - 306375877*cos(7*h/2) + 279486872*cos(4*h) - 197360567*cos(9*h/2) + 173854896*cos(5*h) - 149594077*cos(11*h/2) + 109345620*cos(6*h) - 105006083*cos(13*h/2) + 77885360*cos(7*h) - 55067727*cos(15*h/2) + 41495196*cos(8*h) - 17684238*cos(17*h/2) + 9047672*cos(9*h) - 7109708*cos(10*h) + 2872008*cos(11*h) - 413608*cos(12*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(49309696 - 93602509*cos(h/2) + 86477056*cos(h) - 74795565*cos(3*h/2) + 60525184*cos(2*h) - 55598725*cos(5*h/2) + 49745536*cos(3*h) - 44203847*cos(7*h/2) + 41911296*cos(4*h) - 31967413*cos(9*h/2) + 20801664*cos(5*h) - 12869996*cos(11*h/2) + 5802368*cos(6*h) - 2618727*cos(13*h/2) + 1893365*cos(15*h/2) - 1078956*cos(17*h/2) + 304216*cos(19*h/2) - 34643*cos(21*h/2))/(18450432*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(474487808*cos(h/2) - 255638700 - 425974091*cos(h) + 399181824*cos(3*h/2) - 346306014*cos(2*h) + 291634688*cos(5*h/2) - 270826329*cos(3*h) + 248583680*cos(7*h/2) - 209333300*cos(4*h) + 169090560*cos(9*h/2) - 125783595*cos(5*h) + 78761472*cos(11*h/2) - 39883074*cos(6*h) + 15502336*cos(13*h/2) - 3976497*cos(7*h) + 479232*cos(15*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(1374078313*cos(h/2) - 683354557 - 1395204092*cos(h) + 1349801515*cos(3*h/2) - 1259900336*cos(2*h) + 1190609269*cos(5*h/2) - 1037832908*cos(3*h) + 871811767*cos(7*h/2) - 768752660*cos(4*h) + 627632141*cos(9*h/2) - 508743620*cos(5*h) + 449417271*cos(11*h/2) - 363176872*cos(6*h) + 270146281*cos(13*h/2) - 194397480*cos(7*h) + 121907531*cos(15*h/2) - 70000751*cos(8*h) + 36051912*cos(17*h/2) - 10598476*cos(9*h) + 505752*cos(10*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(1837032594*cos(h/2) - 945493268 - 1749865806*cos(h) + 1648091748*cos(3*h/2) - 1515603940*cos(2*h) + 1398813284*cos(5*h/2) - 1307488046*cos(3*h) + 1242008448*cos(7*h/2) - 1117212424*cos(4*h) + 927122536*cos(9*h/2) - 765411482*cos(5*h) + 606594796*cos(11*h/2) - 464301788*cos(6*h) + 366421008*cos(13*h/2) - 277529608*cos(7*h) + 217443341*cos(15*h/2) - 176293156*cos(8*h) + 121643513*cos(17*h/2) - 69408482*cos(9*h) + 26629852*cos(19*h/2) - 3562528*cos(21*h/2) + 369408*cos(23*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(858095149*cos(h/2) - 420823962 - 881838872*cos(h) + 887343319*cos(3*h/2) - 857721212*cos(2*h) + 795472169*cos(5*h/2) - 712721016*cos(3*h) + 595535555*cos(7*h/2) - 485532376*cos(4*h) + 408153553*cos(9*h/2) - 336826920*cos(5*h) + 292350323*cos(11*h/2) - 263069574*cos(6*h) + 212237389*cos(13*h/2) - 157068016*cos(7*h) + 109712031*cos(15*h/2) - 68341758*cos(8*h) + 35404512*cos(17*h/2) - 10960216*cos(9*h) + 471682*cos(10*h) + 165888*cos(11*h) - 37648*cos(12*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "sin(h/2)^12*(8046*cos(h/2) - 1 + 5730*cos(3*h/2) + 2808*cos(5*h/2) + 864*cos(7*h/2) + 128*cos(9*h/2))/(3*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(57277935 - 103195648*cos(h/2) + 116415156*cos(h) - 143816704*cos(3*h/2) + 135387824*cos(2*h) - 120494080*cos(5*h/2) + 90643124*cos(3*h) - 46419456*cos(7*h/2) + 22128860*cos(4*h) - 5504512*cos(9*h/2) - 2917252*cos(5*h) - 1642792*cos(6*h) + 3886160*cos(7*h) - 2317323*cos(8*h) + 639436*cos(9*h) - 70728*cos(10*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(420902*cos(h/2) - 205920 - 446940*cos(h) + 473748*cos(3*h/2) - 466390*cos(2*h) + 400324*cos(5*h/2) - 285638*cos(3*h) + 161085*cos(7*h/2) - 67056*cos(4*h) + 18501*cos(9*h/2) - 2654*cos(5*h) + 38*cos(6*h))/(288288*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(411579155*cos(h/2) - 210374144 - 385744384*cos(h) + 340292997*cos(3*h/2) - 288998912*cos(2*h) + 259575547*cos(5*h/2) - 245238528*cos(3*h) + 226174145*cos(7*h/2) - 195627520*cos(4*h) + 150203051*cos(9*h/2) - 103544576*cos(5*h) + 68939609*cos(11*h/2) - 38478336*cos(6*h) + 12076135*cos(13*h/2) - 890577*cos(15*h/2) + 56338*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(493979648*cos(h/2) - 239277649 - 520796120*cos(h) + 519308288*cos(3*h/2) - 475760888*cos(2*h) + 412042240*cos(5*h/2) - 350524756*cos(3*h) + 292822016*cos(7*h/2) - 229940644*cos(4*h) + 174980096*cos(9*h/2) - 146929708*cos(5*h) + 131828736*cos(11*h/2) - 108827692*cos(6*h) + 72190976*cos(13*h/2) - 28586266*cos(7*h) + 4122805*cos(8*h) - 690574*cos(9*h) + 59492*cos(10*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(178418383*cos(h/2) - 90848512 - 166259968*cos(h) + 143797173*cos(3*h/2) - 118183168*cos(2*h) + 102295141*cos(5*h/2) - 99887232*cos(3*h) + 98426831*cos(7*h/2) - 85944064*cos(4*h) + 66255469*cos(9*h/2) - 48949888*cos(5*h) + 34543967*cos(11*h/2) - 19072768*cos(6*h) + 5759898*cos(13*h/2) - 334866*cos(15*h/2) - 33977*cos(17*h/2) + 20157*cos(19*h/2) - 2576*cos(21*h/2))/(36900864*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(51597824*cos(h/2) - 21553389 - 65468832*cos(h) + 71908352*cos(3*h/2) - 69567784*cos(2*h) + 60247040*cos(5*h/2) - 44546788*cos(3*h) + 23209728*cos(7*h/2) - 8235604*cos(4*h) + 2752256*cos(9*h/2) + 1764932*cos(5*h) - 4439860*cos(6*h) + 3552410*cos(7*h) - 1548543*cos(8*h) + 364966*cos(9*h) - 36708*cos(10*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(18743296 - 31696665*cos(h/2) + 20447232*cos(h) - 9240231*cos(3*h/2) + 2752512*cos(2*h) - 3403257*cos(5*h/2) + 5213637*cos(7*h/2) - 4636489*cos(9*h/2) + 2519517*cos(11*h/2) - 850941*cos(13*h/2) + 165711*cos(15*h/2) - 14322*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(126126*cos(h/2) - 73216 - 79872*cos(h) + 36036*cos(3*h/2) - 10752*cos(2*h) + 1716*cos(5*h/2) - 39*cos(7*h/2) + cos(9*h/2))/(288288*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(93222*cos(h/2) - 40326 - 123942*cos(h) + 156820*cos(3*h/2) - 174422*cos(2*h) + 163268*cos(5*h/2) - 122799*cos(3*h) + 70461*cos(7*h/2) - 28978*cos(4*h) + 7749*cos(9*h/2) - 1067*cos(5*h) + 14*cos(6*h))/(288288*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(125048*cos(h/2) - 71694 - 83966*cos(h) + 47100*cos(3*h/2) - 31174*cos(2*h) + 37052*cos(5*h/2) - 54795*cos(3*h) + 68068*cos(7*h/2) - 63754*cos(4*h) + 43524*cos(9*h/2) - 20983*cos(5*h) + 6772*cos(11*h/2) - 1314*cos(6*h) + 116*cos(13*h/2))/(288288*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(71694 - 125048*cos(h/2) + 83966*cos(h) - 47100*cos(3*h/2) + 31174*cos(2*h) - 37052*cos(5*h/2) + 54795*cos(3*h) - 68068*cos(7*h/2) + 63754*cos(4*h) - 43524*cos(9*h/2) + 20983*cos(5*h) - 6772*cos(11*h/2) + 1314*cos(6*h) - 116*cos(13*h/2))/(288288*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(40326 - 93222*cos(h/2) + 123942*cos(h) - 156820*cos(3*h/2) + 174422*cos(2*h) - 163268*cos(5*h/2) + 122799*cos(3*h) - 70461*cos(7*h/2) + 28978*cos(4*h) - 7749*cos(9*h/2) + 1067*cos(5*h) - 14*cos(6*h))/(288288*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(73216 - 126126*cos(h/2) + 79872*cos(h) - 36036*cos(3*h/2) + 10752*cos(2*h) - 1716*cos(5*h/2) + 39*cos(7*h/2) - cos(9*h/2))/(288288*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(327680*cos(h/2) - 165594 - 322998*cos(h) + 316928*cos(3*h/2) - 291968*cos(2*h) + 237056*cos(5*h/2) - 162839*cos(3*h) + 90624*cos(7*h/2) - 38078*cos(4*h) + 10752*cos(9*h/2) - 1587*cos(5*h) + 24*cos(6*h))/(288288*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(237243904*cos(h/2) - 120089628 - 226514059*cos(h) + 199590912*cos(3*h/2) - 164134998*cos(2*h) + 145817344*cos(5*h/2) - 139922169*cos(3*h) + 124291840*cos(7*h/2) - 103027012*cos(4*h) + 84545280*cos(9*h/2) - 63301707*cos(5*h) + 39380736*cos(11*h/2) - 19878474*cos(6*h) + 7751168*cos(13*h/2) - 1992753*cos(7*h) + 239616*cos(15*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(204689697*cos(h/2) - 98017280 - 215170048*cos(h) + 209623635*cos(3*h/2) - 190849024*cos(2*h) + 164718845*cos(5*h/2) - 138289152*cos(3*h) + 117187799*cos(7*h/2) - 92006400*cos(4*h) + 63791981*cos(9*h/2) - 50718720*cos(5*h) + 48363247*cos(11*h/2) - 38551552*cos(6*h) + 23710593*cos(13*h/2) - 13155328*cos(7*h) + 6474655*cos(15*h/2) - 2103296*cos(8*h) + 300348*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(92400384*cos(h/2) - 46356025 - 88022116*cos(h) + 77680128*cos(3*h/2) - 67163233*cos(2*h) + 60168960*cos(5*h/2) - 53375384*cos(3*h) + 44533120*cos(7*h/2) - 35578058*cos(4*h) + 27208576*cos(9*h/2) - 18572560*cos(5*h) + 10704640*cos(11*h/2) - 5126191*cos(6*h) + 1876992*cos(13*h/2) - 391412*cos(7*h) + 12179*cos(8*h))/(9225216*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(51827200 - 109842655*cos(h/2) + 103075328*cos(h) - 76015533*cos(3*h/2) + 67315712*cos(2*h) - 73340675*cos(5*h/2) + 66294528*cos(3*h) - 63850281*cos(7*h/2) + 72590848*cos(4*h) - 64021651*cos(9*h/2) + 41393920*cos(5*h) - 26817809*cos(11*h/2) + 16932864*cos(6*h) - 6006399*cos(13*h/2) + 497055*cos(15*h/2) - 32452*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(27670500 - 46399488*cos(h/2) + 44798325*cos(h) - 60686336*cos(3*h/2) + 59790250*cos(2*h) - 40239104*cos(5*h/2) + 27849991*cos(3*h) - 20447232*cos(7*h/2) + 8592060*cos(4*h) - 1053771*cos(5*h) + 133558*cos(6*h) - 8753*cos(7*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(356246*cos(h/2) - 178530 - 346984*cos(h) + 318819*cos(3*h/2) - 273073*cos(2*h) + 223107*cos(5*h/2) - 181956*cos(3*h) + 151237*cos(7*h/2) - 120654*cos(4*h) + 82077*cos(9*h/2) - 42452*cos(5*h) + 15081*cos(11*h/2) - 3231*cos(6*h) + 313*cos(13*h/2))/(144144*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(517405037*cos(h/2) - 261115904 - 505488896*cos(h) + 479580675*cos(3*h/2) - 439521280*cos(2*h) + 399283437*cos(5*h/2) - 354963456*cos(3*h) + 303133743*cos(7*h/2) - 248497152*cos(4*h) + 193686149*cos(9*h/2) - 151725056*cos(5*h) + 123138559*cos(11*h/2) - 92495872*cos(6*h) + 61428689*cos(13*h/2) - 37447168*cos(7*h) + 18676273*cos(15*h/2) - 5897216*cos(8*h) + 819438*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(595460096*cos(h/2) - 301103383 - 578924104*cos(h) + 550764544*cos(3*h/2) - 510283000*cos(2*h) + 464125952*cos(5*h/2) - 412366628*cos(3*h) + 355991552*cos(7*h/2) - 299031004*cos(4*h) + 248905728*cos(9*h/2) - 206724764*cos(5*h) + 162267136*cos(11*h/2) - 118049268*cos(6*h) + 81133568*cos(13*h/2) - 53026218*cos(7*h) + 39190528*cos(15*h/2) - 32118989*cos(8*h) + 18743296*cos(17*h/2) - 5152334*cos(9*h) + 197292*cos(10*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(111634499*cos(h/2) - 57661440 - 105999616*cos(h) + 102209185*cos(3*h/2) - 94287872*cos(2*h) + 82422225*cos(5*h/2) - 72472576*cos(3*h) + 60246483*cos(7*h/2) - 43523584*cos(4*h) + 32298873*cos(9*h/2) - 29519360*cos(5*h) + 24884267*cos(11*h/2) - 14438400*cos(6*h) + 5982202*cos(13*h/2) - 2772224*cos(7*h) + 557950*cos(15*h/2) + 1244672*cos(8*h) - 925645*cos(17*h/2) + 131777*cos(19*h/2) - 11416*cos(21*h/2))/(36900864*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(38668721 - 72035328*cos(h/2) + 76314160*cos(h) - 90359296*cos(3*h/2) + 85859224*cos(2*h) - 73336320*cos(5*h/2) + 73335020*cos(3*h) - 71928320*cos(7*h/2) + 54000068*cos(4*h) - 39926272*cos(9*h/2) + 41863732*cos(5*h) - 39703040*cos(11*h/2) + 34148756*cos(6*h) - 32141824*cos(13*h/2) + 18485658*cos(7*h) - 3939637*cos(8*h) + 765206*cos(9*h) - 70508*cos(10*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(42991616 - 88237435*cos(h/2) + 83886080*cos(h) - 63650301*cos(3*h/2) + 46399488*cos(2*h) - 43894227*cos(5*h/2) + 40894464*cos(3*h) - 37686337*cos(7*h/2) + 37486592*cos(4*h) - 22710827*cos(9*h/2) + 5871935*cos(11*h/2) - 1613487*cos(13*h/2) + 285861*cos(15*h/2) - 23422*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(837540*cos(h/2) - 428754 - 777934*cos(h) + 684738*cos(3*h/2) - 577320*cos(2*h) + 483266*cos(5*h/2) - 418707*cos(3*h) + 370542*cos(7*h/2) - 305062*cos(4*h) + 207678*cos(9*h/2) - 105887*cos(5*h) + 36934*cos(11*h/2) - 7776*cos(6*h) + 742*cos(13*h/2))/(288288*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(75864256*cos(h/2) - 37606711 - 76252356*cos(h) + 73046656*cos(3*h/2) - 66890463*cos(2*h) + 60827488*cos(5*h/2) - 53502600*cos(3*h) + 44076768*cos(7*h/2) - 35179782*cos(4*h) + 28762464*cos(9*h/2) - 24450304*cos(5*h) + 19646560*cos(11*h/2) - 13795921*cos(6*h) + 9323456*cos(13*h/2) - 6180516*cos(7*h) + 3025152*cos(15*h/2) - 738451*cos(8*h) + 24304*cos(9*h))/(9225216*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(202666462*cos(h/2) - 103913472 - 190558464*cos(h) + 175478768*cos(3*h/2) - 161019904*cos(2*h) + 149715896*cos(5*h/2) - 138475520*cos(3*h) + 124299984*cos(7*h/2) - 106399232*cos(4*h) + 86859408*cos(9*h/2) - 68617728*cos(5*h) + 51257297*cos(11*h/2) - 36040704*cos(6*h) + 25693161*cos(13*h/2) - 20730112*cos(7*h) + 18435929*cos(15*h/2) - 13105664*cos(8*h) + 4877737*cos(17*h/2) - 458889*cos(19*h/2) + 35047*cos(21*h/2))/(18450432*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(99777664*cos(h/2) - 47955180 - 103174695*cos(h) + 97591040*cos(3*h/2) - 89227462*cos(2*h) + 84262976*cos(5*h/2) - 75585625*cos(3*h) + 57924928*cos(7*h/2) - 41782204*cos(4*h) + 35978304*cos(9*h/2) - 33150384*cos(5*h) + 25609792*cos(11*h/2) - 17403028*cos(6*h) + 13233792*cos(13*h/2) - 10044326*cos(7*h) + 5051904*cos(15*h/2) - 1076472*cos(8*h) - 56871*cos(9*h) + 29434*cos(10*h) - 3587*cos(11*h))/(18450432*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(38519569*cos(h/2) - 19696704 - 35507968*cos(h) + 31842470*cos(3*h/2) - 28275456*cos(2*h) + 23849472*cos(5*h/2) - 19609344*cos(3*h) + 15508919*cos(7*h/2) - 11141312*cos(4*h) + 7047309*cos(9*h/2) - 3734016*cos(5*h) + 1651424*cos(11*h/2) - 779409*cos(13*h/2) + 447373*cos(15*h/2) - 140450*cos(17*h/2) + 18123*cos(19*h/2))/(4612608*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(6271980 - 11599872*cos(h/2) + 12158289*cos(h) - 15171584*cos(3*h/2) + 15065908*cos(2*h) - 10059776*cos(5*h/2) + 5377801*cos(3*h) - 5111808*cos(7*h/2) + 4559256*cos(4*h) - 2324829*cos(5*h) + 1149004*cos(6*h) - 383228*cos(7*h) + 75516*cos(8*h) - 6657*cos(9*h))/(18450432*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(420902*cos(h/2) - 205920 - 446940*cos(h) + 473748*cos(3*h/2) - 466390*cos(2*h) + 400324*cos(5*h/2) - 285638*cos(3*h) + 161085*cos(7*h/2) - 67056*cos(4*h) + 18501*cos(9*h/2) - 2654*cos(5*h) + 38*cos(6*h))/(288288*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(411579155*cos(h/2) - 210374144 - 385744384*cos(h) + 340292997*cos(3*h/2) - 288998912*cos(2*h) + 259575547*cos(5*h/2) - 245238528*cos(3*h) + 226174145*cos(7*h/2) - 195627520*cos(4*h) + 150203051*cos(9*h/2) - 103544576*cos(5*h) + 68939609*cos(11*h/2) - 38478336*cos(6*h) + 12076135*cos(13*h/2) - 890577*cos(15*h/2) + 56338*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(493979648*cos(h/2) - 239277649 - 520796120*cos(h) + 519308288*cos(3*h/2) - 475760888*cos(2*h) + 412042240*cos(5*h/2) - 350524756*cos(3*h) + 292822016*cos(7*h/2) - 229940644*cos(4*h) + 174980096*cos(9*h/2) - 146929708*cos(5*h) + 131828736*cos(11*h/2) - 108827692*cos(6*h) + 72190976*cos(13*h/2) - 28586266*cos(7*h) + 4122805*cos(8*h) - 690574*cos(9*h) + 59492*cos(10*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(178418383*cos(h/2) - 90848512 - 166259968*cos(h) + 143797173*cos(3*h/2) - 118183168*cos(2*h) + 102295141*cos(5*h/2) - 99887232*cos(3*h) + 98426831*cos(7*h/2) - 85944064*cos(4*h) + 66255469*cos(9*h/2) - 48949888*cos(5*h) + 34543967*cos(11*h/2) - 19072768*cos(6*h) + 5759898*cos(13*h/2) - 334866*cos(15*h/2) - 33977*cos(17*h/2) + 20157*cos(19*h/2) - 2576*cos(21*h/2))/(36900864*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(51597824*cos(h/2) - 21553389 - 65468832*cos(h) + 71908352*cos(3*h/2) - 69567784*cos(2*h) + 60247040*cos(5*h/2) - 44546788*cos(3*h) + 23209728*cos(7*h/2) - 8235604*cos(4*h) + 2752256*cos(9*h/2) + 1764932*cos(5*h) - 4439860*cos(6*h) + 3552410*cos(7*h) - 1548543*cos(8*h) + 364966*cos(9*h) - 36708*cos(10*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(18743296 - 31696665*cos(h/2) + 20447232*cos(h) - 9240231*cos(3*h/2) + 2752512*cos(2*h) - 3403257*cos(5*h/2) + 5213637*cos(7*h/2) - 4636489*cos(9*h/2) + 2519517*cos(11*h/2) - 850941*cos(13*h/2) + 165711*cos(15*h/2) - 14322*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(126126*cos(h/2) - 73216 - 79872*cos(h) + 36036*cos(3*h/2) - 10752*cos(2*h) + 1716*cos(5*h/2) - 39*cos(7*h/2) + cos(9*h/2))/(144144*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(92798976*cos(h/2) - 39881556 - 116650677*cos(h) + 121372672*cos(3*h/2) - 101544482*cos(2*h) + 80478208*cos(5*h/2) - 64717991*cos(3*h) + 40894464*cos(7*h/2) - 13904844*cos(4*h) + 1287723*cos(5*h) - 140990*cos(6*h) + 8497*cos(7*h))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(175186583*cos(h/2) - 85983232 - 167772160*cos(h) + 133742037*cos(3*h/2) - 92798976*cos(2*h) + 73851531*cos(5*h/2) - 81788928*cos(3*h) + 92588873*cos(7*h/2) - 74973184*cos(4*h) + 31989235*cos(9*h/2) - 4906039*cos(11*h/2) + 1001751*cos(13*h/2) - 148299*cos(15*h/2) + 10808*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(46399488*cos(h/2) - 17358198 - 62804313*cos(h) + 60686336*cos(3*h/2) - 47849230*cos(2*h) + 40239104*cos(5*h/2) - 33808489*cos(3*h) + 20447232*cos(7*h/2) - 6381180*cos(4*h) + 443469*cos(5*h) - 1426*cos(6*h) - 16636*cos(7*h) + 4242*cos(8*h) - 399*cos(9*h))/(36900864*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "(62105043*cos(h/2) - 37486592 - 40894464*cos(h) + 24921897*cos(3*h/2) - 5505024*cos(2*h) - 7130409*cos(5*h/2) + 6788925*cos(7*h/2) - 4159441*cos(9*h/2) + 1798797*cos(11*h/2) - 523341*cos(13*h/2) + 92001*cos(15*h/2) - 7392*cos(17*h/2))/(73801728*sin(h/2)^2*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
      "sin(h/2)^12/(3*sin(h)^3*sin(3*h/2)^3*sin(2*h)^3*sin(5*h/2)^3)",
    ],
  },
};

/** An implicit stage, linearised about the present iterate. The interior rows, from their stencils. */
function implicitRows(constants: Constants, tables: Tables): Kernel {
  const { eps, mu } = constants;
  const I001 = tables.rows("I001")[0] as number[][];
  const I00 = tables.rows("I00")[0] as number[];
  const I01 = tables.rows("I01")[0] as number[];
  const I02 = tables.rows("I02")[0] as number[];
  const stencil = new Float64Array(117);

  function mergeTerms({ own: ownWeight, gamma: fluxWeight }: Work): void {
    const k0 = fluxWeight * eps;
    const k1 = ownWeight;
    const k2 = fluxWeight;
    const k3 = -ownWeight * mu;
    stencil[0] = k0 * (I001[0][0] + I001[0][0]);
    stencil[1] = k0 * (I001[1][0] + I001[0][1]);
    stencil[2] = k0 * (I001[2][0] + I001[0][2]);
    stencil[3] = k0 * (I001[3][0] + I001[0][3]);
    stencil[4] = k0 * (I001[4][0] + I001[0][4]);
    stencil[5] = k0 * (I001[5][0] + I001[0][5]);
    stencil[6] = k0 * (I001[0][1] + I001[1][0]);
    stencil[7] = k0 * (I001[1][1] + I001[1][1]);
    stencil[8] = k0 * (I001[2][1] + I001[1][2]);
    stencil[9] = k0 * I001[3][1];
    stencil[10] = k0 * (I001[4][1] + I001[1][4]);
    stencil[11] = k0 * (I001[5][1] + I001[1][5]);
    stencil[12] = k0 * (I001[6][1] + I001[1][6]);
    stencil[13] = k0 * (I001[0][2] + I001[2][0]);
    stencil[14] = k0 * (I001[1][2] + I001[2][1]);
    stencil[15] = k0 * (I001[2][2] + I001[2][2]);
    stencil[16] = k0 * (I001[3][2] + I001[2][3]);
    stencil[17] = k0 * (I001[4][2] + I001[2][4]);
    stencil[18] = k0 * (I001[5][2] + I001[2][5]);
    stencil[19] = k0 * (I001[6][2] + I001[2][6]);
    stencil[20] = k0 * (I001[7][2] + I001[2][7]);
    stencil[21] = k0 * (I001[0][3] + I001[3][0]);
    stencil[22] = k0 * (I001[2][3] + I001[3][2]);
    stencil[23] = k0 * (I001[3][3] + I001[3][3]);
    stencil[24] = k0 * I001[4][3];
    stencil[25] = k0 * (I001[5][3] + I001[3][5]);
    stencil[26] = k0 * (I001[6][3] + I001[3][6]);
    stencil[27] = k0 * (I001[7][3] + I001[3][7]);
    stencil[28] = k0 * (I001[8][3] + I001[3][8]);
    stencil[29] = k0 * (I001[0][4] + I001[4][0]);
    stencil[30] = k0 * (I001[1][4] + I001[4][1]);
    stencil[31] = k0 * (I001[2][4] + I001[4][2]);
    stencil[32] = k0 * (I001[4][4] + I001[4][4]);
    stencil[33] = k0 * (I001[5][4] + I001[4][5]);
    stencil[34] = k0 * (I001[6][4] + I001[4][6]);
    stencil[35] = k0 * (I001[7][4] + I001[4][7]);
    stencil[36] = k0 * (I001[8][4] + I001[4][8]);
    stencil[37] = k0 * (I001[9][4] + I001[4][9]);
    stencil[38] = k0 * (I001[0][5] + I001[5][0]);
    stencil[39] = k0 * (I001[1][5] + I001[5][1]);
    stencil[40] = k0 * (I001[2][5] + I001[5][2]);
    stencil[41] = k0 * (I001[3][5] + I001[5][3]);
    stencil[42] = k0 * (I001[4][5] + I001[5][4]);
    stencil[43] = k0 * (I001[6][5] + I001[5][6]);
    stencil[44] = k0 * (I001[7][5] + I001[5][7]);
    stencil[45] = k0 * (I001[8][5] + I001[5][8]);
    stencil[46] = k0 * (I001[9][5] + I001[5][9]);
    stencil[47] = k0 * (I001[10][5] + I001[5][10]);
    stencil[48] = k0 * (I001[1][6] + I001[6][1]);
    stencil[49] = k0 * (I001[2][6] + I001[6][2]);
    stencil[50] = k0 * (I001[3][6] + I001[6][3]);
    stencil[51] = k0 * (I001[4][6] + I001[6][4]);
    stencil[52] = k0 * (I001[5][6] + I001[6][5]);
    stencil[53] = k0 * (I001[6][6] + I001[6][6]);
    stencil[54] = k0 * I001[6][7];
    stencil[55] = k0 * (I001[8][6] + I001[6][8]);
    stencil[56] = k0 * (I001[9][6] + I001[6][9]);
    stencil[57] = k0 * (I001[10][6] + I001[6][10]);
    stencil[58] = k0 * (I001[2][7] + I001[7][2]);
    stencil[59] = k0 * (I001[3][7] + I001[7][3]);
    stencil[60] = k0 * (I001[4][7] + I001[7][4]);
    stencil[61] = k0 * (I001[5][7] + I001[7][5]);
    stencil[62] = k0 * (I001[7][7] + I001[7][7]);
    stencil[63] = k0 * (I001[8][7] + I001[7][8]);
    stencil[64] = k0 * I001[7][9];
    stencil[65] = k0 * (I001[10][7] + I001[7][10]);
    stencil[66] = k0 * (I001[3][8] + I001[8][3]);
    stencil[67] = k0 * (I001[4][8] + I001[8][4]);
    stencil[68] = k0 * (I001[5][8] + I001[8][5]);
    stencil[69] = k0 * (I001[6][8] + I001[8][6]);
    stencil[70] = k0 * (I001[7][8] + I001[8][7]);
    stencil[71] = k0 * (I001[8][8] + I001[8][8]);
    stencil[72] = k0 * (I001[9][8] + I001[8][9]);
    stencil[73] = k0 * (I001[10][8] + I001[8][10]);
    stencil[74] = k0 * (I001[4][9] + I001[9][4]);
    stencil[75] = k0 * (I001[5][9] + I001[9][5]);
    stencil[76] = k0 * (I001[6][9] + I001[9][6]);
    stencil[77] = k0 * (I001[8][9] + I001[9][8]);
    stencil[78] = k0 * (I001[9][9] + I001[9][9]);
    stencil[79] = k0 * (I001[10][9] + I001[9][10]);
    stencil[80] = k0 * (I001[5][10] + I001[10][5]);
    stencil[81] = k0 * (I001[6][10] + I001[10][6]);
    stencil[82] = k0 * (I001[7][10] + I001[10][7]);
    stencil[83] = k0 * (I001[8][10] + I001[10][8]);
    stencil[84] = k0 * (I001[9][10] + I001[10][9]);
    stencil[85] = k0 * (I001[10][10] + I001[10][10]);
    stencil[86] = k1 * I00[0] + k2 * I01[0] + k3 * I02[0];
    stencil[87] = k1 * I00[1] + k2 * I01[1] + k3 * I02[1];
    stencil[88] = k1 * I00[2] + k2 * I01[2] + k3 * I02[2];
    stencil[89] = k1 * I00[3] + k2 * I01[3] + k3 * I02[3];
    stencil[90] = k1 * I00[4] + k2 * I01[4] + k3 * I02[4];
    stencil[91] = k1 * I00[5] + k3 * I02[5];
    stencil[92] = k1 * I00[6] + k2 * I01[6] + k3 * I02[6];
    stencil[93] = k1 * I00[7] + k2 * I01[7] + k3 * I02[7];
    stencil[94] = k1 * I00[8] + k2 * I01[8] + k3 * I02[8];
    stencil[95] = k1 * I00[9] + k2 * I01[9] + k3 * I02[9];
    stencil[96] = k1 * I00[10] + k2 * I01[10] + k3 * I02[10];
    stencil[97] = k1 * I00[0] + k3 * I02[0];
    stencil[98] = k1 * I00[1] + k3 * I02[1];
    stencil[99] = k1 * I00[2] + k3 * I02[2];
    stencil[100] = k1 * I00[3] + k3 * I02[3];
    stencil[101] = k1 * I00[4] + k3 * I02[4];
    stencil[102] = k1 * I00[6] + k3 * I02[6];
    stencil[103] = k1 * I00[7] + k3 * I02[7];
    stencil[104] = k1 * I00[8] + k3 * I02[8];
    stencil[105] = k1 * I00[9] + k3 * I02[9];
    stencil[106] = k1 * I00[10] + k3 * I02[10];
    stencil[107] = k2 * I01[0];
    stencil[108] = k2 * I01[1];
    stencil[109] = k2 * I01[2];
    stencil[110] = k2 * I01[3];
    stencil[111] = k2 * I01[4];
    stencil[112] = k2 * I01[6];
    stencil[113] = k2 * I01[7];
    stencil[114] = k2 * I01[8];
    stencil[115] = k2 * I01[9];
    stencil[116] = k2 * I01[10];
  }

  const rows: Kernel = (work, from, to, mode) => {
    const { u: values, change: changes, known, residual, matrix, width, upper, floor } = work;
    const c0 = stencil[0]; const c1 = stencil[1]; const c2 = stencil[2]; const c3 = stencil[3];
    const c4 = stencil[4]; const c5 = stencil[5]; const c6 = stencil[6]; const c7 = stencil[7];
    const c8 = stencil[8]; const c9 = stencil[9]; const c10 = stencil[10]; const c11 = stencil[11];
    const c12 = stencil[12]; const c13 = stencil[13]; const c14 = stencil[14]; const c15 = stencil[15];
    const c16 = stencil[16]; const c17 = stencil[17]; const c18 = stencil[18]; const c19 = stencil[19];
    const c20 = stencil[20]; const c21 = stencil[21]; const c22 = stencil[22]; const c23 = stencil[23];
    const c24 = stencil[24]; const c25 = stencil[25]; const c26 = stencil[26]; const c27 = stencil[27];
    const c28 = stencil[28]; const c29 = stencil[29]; const c30 = stencil[30]; const c31 = stencil[31];
    const c32 = stencil[32]; const c33 = stencil[33]; const c34 = stencil[34]; const c35 = stencil[35];
    const c36 = stencil[36]; const c37 = stencil[37]; const c38 = stencil[38]; const c39 = stencil[39];
    const c40 = stencil[40]; const c41 = stencil[41]; const c42 = stencil[42]; const c43 = stencil[43];
    const c44 = stencil[44]; const c45 = stencil[45]; const c46 = stencil[46]; const c47 = stencil[47];
    const c48 = stencil[48]; const c49 = stencil[49]; const c50 = stencil[50]; const c51 = stencil[51];
    const c52 = stencil[52]; const c53 = stencil[53]; const c54 = stencil[54]; const c55 = stencil[55];
    const c56 = stencil[56]; const c57 = stencil[57]; const c58 = stencil[58]; const c59 = stencil[59];
    const c60 = stencil[60]; const c61 = stencil[61]; const c62 = stencil[62]; const c63 = stencil[63];
    const c64 = stencil[64]; const c65 = stencil[65]; const c66 = stencil[66]; const c67 = stencil[67];
    const c68 = stencil[68]; const c69 = stencil[69]; const c70 = stencil[70]; const c71 = stencil[71];
    const c72 = stencil[72]; const c73 = stencil[73]; const c74 = stencil[74]; const c75 = stencil[75];
    const c76 = stencil[76]; const c77 = stencil[77]; const c78 = stencil[78]; const c79 = stencil[79];
    const c80 = stencil[80]; const c81 = stencil[81]; const c82 = stencil[82]; const c83 = stencil[83];
    const c84 = stencil[84]; const c85 = stencil[85]; const c86 = stencil[86]; const c87 = stencil[87];
    const c88 = stencil[88]; const c89 = stencil[89]; const c90 = stencil[90]; const c91 = stencil[91];
    const c92 = stencil[92]; const c93 = stencil[93]; const c94 = stencil[94]; const c95 = stencil[95];
    const c96 = stencil[96]; const c97 = stencil[97]; const c98 = stencil[98]; const c99 = stencil[99];
    const c100 = stencil[100]; const c101 = stencil[101]; const c102 = stencil[102]; const c103 = stencil[103];
    const c104 = stencil[104]; const c105 = stencil[105]; const c106 = stencil[106]; const c107 = stencil[107];
    const c108 = stencil[108]; const c109 = stencil[109]; const c110 = stencil[110]; const c111 = stencil[111];
    const c112 = stencil[112]; const c113 = stencil[113]; const c114 = stencil[114]; const c115 = stencil[115];
    const c116 = stencil[116];
    const stores = mode === 'store';
    const eliminates = mode === 'eliminate';
    // The newest unit row: its right side, then its entries beyond the diagonal.
    let p0 = 0; let p1 = 0; let p2 = 0; let p3 = 0; let p4 = 0; let p5 = 0;
    if (eliminates) {
      const above = (from - 1) * 6;
      p0 = upper[above]; p1 = upper[above + 1]; p2 = upper[above + 2]; p3 = upper[above + 3]; p4 = upper[above + 4];
      p5 = upper[above + 5];
    }
    for (let cell = from; cell < to; cell++) {
      const column = cell - 5;
      const u0 = values[column]; const u1 = values[column + 1]; const u2 = values[column + 2];
      const u3 = values[column + 3]; const u4 = values[column + 4]; const u5 = values[column + 5];
      const u6 = values[column + 6]; const u7 = values[column + 7]; const u8 = values[column + 8];
      const u9 = values[column + 9]; const u10 = values[column + 10]; const du0 = changes[column];
      const du1 = changes[column + 1]; const du2 = changes[column + 2]; const du3 = changes[column + 3];
      const du4 = changes[column + 4]; const du5 = changes[column + 5]; const du6 = changes[column + 6];
      const du7 = changes[column + 7]; const du8 = changes[column + 8]; const du9 = changes[column + 9];
      const du10 = changes[column + 10];
      const row = cell;
      const J2_0 = c0 * u0 + c1 * u1 + c2 * u2 + c3 * u3 + c4 * u4 + c5 * u5;
      const J2_1 = c6 * u0 + c7 * u1 + c8 * u2 + c9 * u3 + c10 * u4 + c11 * u5 + c12 * u6;
      const J2_2 = c13 * u0 + c14 * u1 + c15 * u2 + c16 * u3 + c17 * u4 + c18 * u5 + c19 * u6 + c20 * u7;
      const J2_3 = c21 * u0 + c9 * u1 + c22 * u2 + c23 * u3 + c24 * u4 + c25 * u5 + c26 * u6 + c27 * u7 + c28 * u8;
      const J2_4 = c29 * u0 + c30 * u1 + c31 * u2 + c24 * u3 + c32 * u4 + c33 * u5 + c34 * u6 + c35 * u7 + c36 * u8
        + c37 * u9;
      const J2_5 = c38 * u0 + c39 * u1 + c40 * u2 + c41 * u3 + c42 * u4 + c43 * u6 + c44 * u7 + c45 * u8 + c46 * u9
        + c47 * u10;
      const J2_6 = c48 * u1 + c49 * u2 + c50 * u3 + c51 * u4 + c52 * u5 + c53 * u6 + c54 * u7 + c55 * u8 + c56 * u9
        + c57 * u10;
      const J2_7 = c58 * u2 + c59 * u3 + c60 * u4 + c61 * u5 + c54 * u6 + c62 * u7 + c63 * u8 + c64 * u9
        + c65 * u10;
      const J2_8 = c66 * u3 + c67 * u4 + c68 * u5 + c69 * u6 + c70 * u7 + c71 * u8 + c72 * u9 + c73 * u10;
      const J2_9 = c74 * u4 + c75 * u5 + c76 * u6 + c64 * u7 + c77 * u8 + c78 * u9 + c79 * u10;
      const J2_10 = c80 * u5 + c81 * u6 + c82 * u7 + c83 * u8 + c84 * u9 + c85 * u10;
      const a0 = J2_0 + c86;
      let a1 = J2_1 + c87;
      let a2 = J2_2 + c88;
      let a3 = J2_3 + c89;
      let a4 = J2_4 + c90;
      let a5 = J2_5 + c91;
      let a6 = J2_6 + c92;
      let a7 = J2_7 + c93;
      let a8 = J2_8 + c94;
      let a9 = J2_9 + c95;
      const a10 = J2_10 + c96;
      let rest = c97 * du0 + c98 * du1 + c99 * du2 + c100 * du3 + c101 * du4 + c91 * du5 + c102 * du6 + c103 * du7
        + c104 * du8 + c105 * du9 + c106 * du10 + c107 * u0 + c108 * u1 + c109 * u2 + c110 * u3 + c111 * u4
        + c112 * u6 + c113 * u7 + c114 * u8 + c115 * u9 + c116 * u10 + 0.5 * (J2_0 * u0 + J2_1 * u1 + J2_2 * u2
        + J2_3 * u3 + J2_4 * u4 + J2_5 * u5 + J2_6 * u6 + J2_7 * u7 + J2_8 * u8 + J2_9 * u9 + J2_10 * u10)
        + known[row];
      if (eliminates) {
        // Subtract the unit rows above, then make this a unit row too. Large entries mean that pivoting is needed.
        const above = column * 6;
        a1 -= a0 * upper[above + 1]; a2 -= a0 * upper[above + 2]; a3 -= a0 * upper[above + 3];
        a4 -= a0 * upper[above + 4]; a5 -= a0 * upper[above + 5]; rest -= a0 * upper[above];
        a2 -= a1 * upper[above + 7]; a3 -= a1 * upper[above + 8]; a4 -= a1 * upper[above + 9];
        a5 -= a1 * upper[above + 10]; a6 -= a1 * upper[above + 11]; rest -= a1 * upper[above + 6];
        a3 -= a2 * upper[above + 13]; a4 -= a2 * upper[above + 14]; a5 -= a2 * upper[above + 15];
        a6 -= a2 * upper[above + 16]; a7 -= a2 * upper[above + 17]; rest -= a2 * upper[above + 12];
        a4 -= a3 * upper[above + 19]; a5 -= a3 * upper[above + 20]; a6 -= a3 * upper[above + 21];
        a7 -= a3 * upper[above + 22]; a8 -= a3 * upper[above + 23]; rest -= a3 * upper[above + 18];
        a5 -= a4 * p1; a6 -= a4 * p2; a7 -= a4 * p3; a8 -= a4 * p4; a9 -= a4 * p5; rest -= a4 * p0;
        const inverse = 1 / a5;
        p0 = rest * inverse; p1 = a6 * inverse; p2 = a7 * inverse; p3 = a8 * inverse; p4 = a9 * inverse;
        p5 = a10 * inverse;
        if (!(p1 * p1 + p2 * p2 + p3 * p3 + p4 * p4 + p5 * p5 < 1e8)) return false;
        if (Math.abs(p0) < floor) p0 = 0;
        upper[above + 30] = p0; upper[above + 31] = p1; upper[above + 32] = p2; upper[above + 33] = p3;
        upper[above + 34] = p4; upper[above + 35] = p5;
      } else {
        residual[row] = rest;
        if (stores) {
          matrix[row * width] = a0; matrix[row * width + 1] = a1; matrix[row * width + 2] = a2;
          matrix[row * width + 3] = a3; matrix[row * width + 4] = a4; matrix[row * width + 5] = a5;
          matrix[row * width + 6] = a6; matrix[row * width + 7] = a7; matrix[row * width + 8] = a8;
          matrix[row * width + 9] = a9; matrix[row * width + 10] = a10;
        }
      }
    }
    return true;
  };

  return tables.kernel({ name: 'implicit', stencil, mergeTerms, rows });
}

/** An implicit stage, linearised about the present iterate. */
function implicitForm(constants: Constants, tables: Tables): Form {
  const { eps, mu } = constants;
  return {
    exact: {
      terms: [
        [0, "I001", ["value", 0], ["value", 0]], [0, "I00", ["change", 0]],
        [0, "I01", ["value", 0]], [0, "I02", ["change", 0]],
        [0, "I001", ["value", 0], ["increment", 0]], [0, "I00", ["increment", 0]],
        [0, "I001", ["increment", 0], ["value", 0]], [0, "I01", ["increment", 0]],
        [0, "I02", ["increment", 0]],
      ],
      coefficients: (point, out) => {
        const ownWeight = point[2];
        const fluxWeight = point[3];
        const s0 = fluxWeight * eps;
        const s1 = -ownWeight * mu;
        out[0] = s0;
        out[1] = ownWeight;
        out[2] = fluxWeight;
        out[3] = s1;
        out[4] = s0;
        out[5] = ownWeight;
        out[6] = s0;
        out[7] = fluxWeight;
        out[8] = s1;
      },
    },
    rows: {
      left: [
        {
          inputs: [["value", 0, 0]],
          outputs: [[0, 0], [0, 0, 0, 0]],
          evaluate: (point, out) => {
            const ownWeight = point[2];
            const u = point[5];
            out[0] = ownWeight * u;
            out[1] = ownWeight;
          },
        },
      ],
      right: [
        {
          inputs: [["value", 0, 0]],
          outputs: [[0, 0], [0, 0, 0, 0]],
          evaluate: (point, out) => {
            const ownWeight = point[2];
            const u = point[5];
            out[0] = ownWeight * u;
            out[1] = ownWeight;
          },
        },
      ],
    },
    isLinear: false,
    hasConstantMatrix: false,
    kernel: implicitRows(constants, tables),
    sweeps: true,
  };
}

/** The flux at a known level. The interior rows, from their stencils. */
function fluxRows(constants: Constants, tables: Tables): Kernel {
  const { eps } = constants;
  const I001 = tables.rows("I001")[0] as number[][];
  const I01 = tables.rows("I01")[0] as number[];
  const stencil = new Float64Array(60);

  function mergeTerms(): void {
    const k0 = eps;
    const k1 = 1;
    stencil[0] = k0 * I001[0][0];
    stencil[1] = k0 * (I001[0][1] + I001[1][0]);
    stencil[2] = k0 * (I001[0][2] + I001[2][0]);
    stencil[3] = k0 * (I001[0][3] + I001[3][0]);
    stencil[4] = k0 * (I001[0][4] + I001[4][0]);
    stencil[5] = k0 * (I001[0][5] + I001[5][0]);
    stencil[6] = k1 * I01[0];
    stencil[7] = k0 * I001[1][1];
    stencil[8] = k0 * (I001[1][2] + I001[2][1]);
    stencil[9] = k0 * I001[3][1];
    stencil[10] = k0 * (I001[1][4] + I001[4][1]);
    stencil[11] = k0 * (I001[1][5] + I001[5][1]);
    stencil[12] = k0 * (I001[1][6] + I001[6][1]);
    stencil[13] = k1 * I01[1];
    stencil[14] = k0 * I001[2][2];
    stencil[15] = k0 * (I001[2][3] + I001[3][2]);
    stencil[16] = k0 * (I001[2][4] + I001[4][2]);
    stencil[17] = k0 * (I001[2][5] + I001[5][2]);
    stencil[18] = k0 * (I001[2][6] + I001[6][2]);
    stencil[19] = k0 * (I001[2][7] + I001[7][2]);
    stencil[20] = k1 * I01[2];
    stencil[21] = k0 * I001[3][3];
    stencil[22] = k0 * I001[4][3];
    stencil[23] = k0 * (I001[3][5] + I001[5][3]);
    stencil[24] = k0 * (I001[3][6] + I001[6][3]);
    stencil[25] = k0 * (I001[3][7] + I001[7][3]);
    stencil[26] = k0 * (I001[3][8] + I001[8][3]);
    stencil[27] = k1 * I01[3];
    stencil[28] = k0 * I001[4][4];
    stencil[29] = k0 * (I001[4][5] + I001[5][4]);
    stencil[30] = k0 * (I001[4][6] + I001[6][4]);
    stencil[31] = k0 * (I001[4][7] + I001[7][4]);
    stencil[32] = k0 * (I001[4][8] + I001[8][4]);
    stencil[33] = k0 * (I001[4][9] + I001[9][4]);
    stencil[34] = k1 * I01[4];
    stencil[35] = k0 * (I001[5][6] + I001[6][5]);
    stencil[36] = k0 * (I001[5][7] + I001[7][5]);
    stencil[37] = k0 * (I001[5][8] + I001[8][5]);
    stencil[38] = k0 * (I001[5][9] + I001[9][5]);
    stencil[39] = k0 * (I001[5][10] + I001[10][5]);
    stencil[40] = k0 * I001[6][6];
    stencil[41] = k0 * I001[6][7];
    stencil[42] = k0 * (I001[6][8] + I001[8][6]);
    stencil[43] = k0 * (I001[6][9] + I001[9][6]);
    stencil[44] = k0 * (I001[6][10] + I001[10][6]);
    stencil[45] = k1 * I01[6];
    stencil[46] = k0 * I001[7][7];
    stencil[47] = k0 * (I001[7][8] + I001[8][7]);
    stencil[48] = k0 * I001[7][9];
    stencil[49] = k0 * (I001[7][10] + I001[10][7]);
    stencil[50] = k1 * I01[7];
    stencil[51] = k0 * I001[8][8];
    stencil[52] = k0 * (I001[8][9] + I001[9][8]);
    stencil[53] = k0 * (I001[8][10] + I001[10][8]);
    stencil[54] = k1 * I01[8];
    stencil[55] = k0 * I001[9][9];
    stencil[56] = k0 * (I001[9][10] + I001[10][9]);
    stencil[57] = k1 * I01[9];
    stencil[58] = k0 * I001[10][10];
    stencil[59] = k1 * I01[10];
  }

  const rows: Kernel = (work, from, to) => {
    const { u: values, known, residual } = work;
    const c0 = stencil[0]; const c1 = stencil[1]; const c2 = stencil[2]; const c3 = stencil[3];
    const c4 = stencil[4]; const c5 = stencil[5]; const c6 = stencil[6]; const c7 = stencil[7];
    const c8 = stencil[8]; const c9 = stencil[9]; const c10 = stencil[10]; const c11 = stencil[11];
    const c12 = stencil[12]; const c13 = stencil[13]; const c14 = stencil[14]; const c15 = stencil[15];
    const c16 = stencil[16]; const c17 = stencil[17]; const c18 = stencil[18]; const c19 = stencil[19];
    const c20 = stencil[20]; const c21 = stencil[21]; const c22 = stencil[22]; const c23 = stencil[23];
    const c24 = stencil[24]; const c25 = stencil[25]; const c26 = stencil[26]; const c27 = stencil[27];
    const c28 = stencil[28]; const c29 = stencil[29]; const c30 = stencil[30]; const c31 = stencil[31];
    const c32 = stencil[32]; const c33 = stencil[33]; const c34 = stencil[34]; const c35 = stencil[35];
    const c36 = stencil[36]; const c37 = stencil[37]; const c38 = stencil[38]; const c39 = stencil[39];
    const c40 = stencil[40]; const c41 = stencil[41]; const c42 = stencil[42]; const c43 = stencil[43];
    const c44 = stencil[44]; const c45 = stencil[45]; const c46 = stencil[46]; const c47 = stencil[47];
    const c48 = stencil[48]; const c49 = stencil[49]; const c50 = stencil[50]; const c51 = stencil[51];
    const c52 = stencil[52]; const c53 = stencil[53]; const c54 = stencil[54]; const c55 = stencil[55];
    const c56 = stencil[56]; const c57 = stencil[57]; const c58 = stencil[58]; const c59 = stencil[59];
    for (let cell = from; cell < to; cell++) {
      const column = cell - 5;
      const u0 = values[column]; const u1 = values[column + 1]; const u2 = values[column + 2];
      const u3 = values[column + 3]; const u4 = values[column + 4]; const u5 = values[column + 5];
      const u6 = values[column + 6]; const u7 = values[column + 7]; const u8 = values[column + 8];
      const u9 = values[column + 9]; const u10 = values[column + 10];
      const row = cell;
      const rest = (c0 * u0 + c1 * u1 + c2 * u2 + c3 * u3 + c4 * u4 + c5 * u5 + c6) * u0 + (c7 * u1 + c8 * u2
        + c9 * u3 + c10 * u4 + c11 * u5 + c12 * u6 + c13) * u1 + (c14 * u2 + c15 * u3 + c16 * u4 + c17 * u5 + c18 * u6
        + c19 * u7 + c20) * u2 + (c21 * u3 + c22 * u4 + c23 * u5 + c24 * u6 + c25 * u7 + c26 * u8 + c27) * u3
        + (c28 * u4 + c29 * u5 + c30 * u6 + c31 * u7 + c32 * u8 + c33 * u9 + c34) * u4 + (c35 * u6 + c36 * u7
        + c37 * u8 + c38 * u9 + c39 * u10) * u5 + (c40 * u6 + c41 * u7 + c42 * u8 + c43 * u9 + c44 * u10 + c45) * u6
        + (c46 * u7 + c47 * u8 + c48 * u9 + c49 * u10 + c50) * u7 + (c51 * u8 + c52 * u9 + c53 * u10 + c54) * u8
        + (c55 * u9 + c56 * u10 + c57) * u9 + (c58 * u10 + c59) * u10 + known[row];
      residual[row] = rest;
    }
    return true;
  };

  return tables.kernel({ name: 'flux', stencil, mergeTerms, rows });
}

/** The flux at a known level. */
function fluxForm(constants: Constants, tables: Tables): Form {
  const { eps } = constants;
  return {
    exact: {
      terms: [[0, "I001", ["value", 0], ["value", 0]], [0, "I01", ["value", 0]]],
      coefficients: (_point, out) => {
        out[0] = eps;
        out[1] = 1;
      },
    },
    kernel: fluxRows(constants, tables),
  };
}

/** The unknowns, with their initial and exact values and the x-derivatives of those. */
function fieldsOf(constants: Constants): Model["fields"] {
  const { eps, mu, c } = constants;
  return [
    {
      declared: "u",
      rate: 0,
      initial: (x, t) => {
        const s0 = 1 / mu;
        const v = 1 + c * eps;
        const s2 = 1 / v;
        const k = Math.sqrt(0.25 * c * eps * s0 * s2);
        const s4 = k * (x - t * v);
        const s5 = (1 / Math.cosh(s4));
        const s6 = s5 * s5;
        const s7 = Math.tanh(s4);
        const s8 = c * c;
        return [
          3 * c * s6,
          -6 * c * k * s7 * s6,
          3 * s8 * eps * s0 * s7 * s7 * s6 * s2 - 1.5 * s8 * eps * s0 * s5 * s5 * s5 * s5 * s2,
        ];
      },
      exact: (x, t) => {
        const v = 1 + c * eps;
        const k = Math.sqrt(0.25 * c * eps / (mu * v));
        const s2 = k * (x - t * v);
        const s3 = (1 / Math.cosh(s2));
        const s4 = s3 * s3;
        return [3 * c * s4, -6 * c * k * Math.tanh(s2) * s4];
      },
    },
  ];
}

/** Back substitution through the unit rows. */
function substitute(work: Work, from: number, to: number): void {
  const { upper, correction, floor } = work;
  let x1 = correction[to]; let x2 = correction[to + 1]; let x3 = correction[to + 2];
  let x4 = correction[to + 3]; let x5 = correction[to + 4];
  for (let row = to - 1; row >= from; row--) {
    const above = row * 6;
    let rest = upper[above] - upper[above + 5] * x5 - upper[above + 4] * x4 - upper[above + 3] * x3
      - upper[above + 2] * x2 - upper[above + 1] * x1;
    if (Math.abs(rest) < floor) rest = 0;
    correction[row] = rest;
    x5 = x4; x4 = x3; x3 = x2; x2 = x1; x1 = rest;
  }
}

/** The integrands of the invariants. */
function invariantsOf(constants: Constants): Model["invariants"] {
  const { mu } = constants;
  return [
    {
      name: "C1",
      kind: "integral",
      of: {
        inputs: [["value", 0, 0]],
        outputs: [[0, 0]],
        evaluate: (point, out) => {
          const u = point[5];
          out[0] = u;
        },
      },
    },
    {
      name: "C2",
      kind: "integral",
      of: {
        inputs: [["value", 0, 0], ["value", 0, 1]],
        outputs: [[0, 0]],
        evaluate: (point, out) => {
          const u = point[5];
          const u_x = point[6];
          out[0] = mu * u_x * u_x + u * u;
        },
      },
    },
    {
      name: "C3",
      kind: "integral",
      of: {
        inputs: [["value", 0, 0]],
        outputs: [[0, 0]],
        evaluate: (point, out) => {
          const u = point[5];
          out[0] = 3 * u * u + u * u * u;
        },
      },
    },
  ];
}

/** What a run tests: the count of the boundary conditions, and the data against them and the equation. */
function checksOf(constants: Constants): Model["checks"] {
  const { eps, mu, c } = constants;
  return {
    symbol: {
      inputs: [["value", 0, 0], ["value", 0, 1]],
      outputs: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 1, 0, 0], [0, 1, 0, 2]],
      evaluate: (point, out) => {
        const u = point[5];
        const u_x = point[6];
        out[0] = eps * u_x;
        out[1] = 1 + eps * u;
        out[2] = 1;
        out[3] = -mu;
      },
    },
    countsConditions: true,
    conditions: {
      left: [
        {
          text: "u = 0",
          residual: {
            inputs: [["value", 0, 0]],
            outputs: [[0, 0], [0, 0, 0, 0]],
            evaluate: (point, out) => {
              const u = point[5];
              out[0] = u;
              out[1] = 1;
            },
          },
        },
      ],
      right: [
        {
          text: "u = 0",
          residual: {
            inputs: [["value", 0, 0]],
            outputs: [[0, 0], [0, 0, 0, 0]],
            evaluate: (point, out) => {
              const u = point[5];
              out[0] = u;
              out[1] = 1;
            },
          },
        },
      ],
    },
    exactTerms: [
      (x, t) => {
        const s0 = 1 / mu;
        const v = 1 + c * eps;
        const s2 = 1 / v;
        const k = Math.sqrt(0.25 * c * eps * s0 * s2);
        const s4 = k * (x - t * v);
        const s5 = Math.tanh(s4);
        const s6 = (1 / Math.cosh(s4));
        const s7 = s6 * s6;
        const s8 = -1 - c * eps;
        const s9 = c * c;
        const s10 = s6 * s6 * s6 * s6;
        return [
          -6 * c * k * s5 * s7 * s8,
          -mu * (12 * s9 * k * eps * s0 * s5 * s10 * s8 * s2 - 6 * s9 * k * eps * s0 * s5 * s5 * s5 * s7 * s8 * s2),
          -18 * s9 * k * eps * s5 * s10,
          -6 * c * k * s5 * s7,
        ];
      },
    ],
  };
}

/** The times at which a formula switches or has a pulse, and the poles of the equation. */
function hazardsOf(): Model["hazards"] {
  return { untried: ["newton", "restrict"] };
}

/** The whole scheme, for given values of the parameters. */
function model(constants: Constants): Model {
  return {
    fields: fieldsOf(constants),
    domain: [-100, 120],
    mesh: { h: 0.1 },
    run: { start: 0, end: 20, dt: 0.1, integration: "trapezoid" },
    ends: {
      left: { rows: [{ field: 0, inset: 0 }], removed: [1], obeyed: [[]] },
      right: { rows: [{ field: 0, inset: 0 }], removed: [1], obeyed: [[]] },
    },
    time: {
      main: { kind: "multistep", alpha: [1, -1, 0], beta: [5 / 12, 2 / 3, -1 / 12] },
      start: { kind: "multistep", alpha: [1, -1], beta: [0.5, 0.5] },
      short: { kind: "multistep", alpha: [1, -1], beta: [0.5, 0.5] },
      order: 3,
      settlesStart: false,
      combinesLevels: true,
    },
    iteration: { guess: "extrapolated", passes: 1, firstPasses: 1 },
    basis,
    weight: { kind: "integral" },
    integrals,
    constants: { ...constants },
    productDegree: 2,
    band: { shift: 0, offset: -5, width: 11 },
    substitute,
    wasm,
    forms: (tables) => ({ implicit: implicitForm(constants, tables), flux: fluxForm(constants, tables) }),
    fit: {
      kind: "interpolate",
      at: "knots",
      ends: [{ left: [{ order: 1 }, { order: 2 }], right: [{ order: 1 }, { order: 2 }] }],
      refit: false,
    },
    invariants: invariantsOf(constants),
    measures: [],
    checks: checksOf(constants),
    hazards: hazardsOf(),
    warnings: [],
  };
}

/** The constants that a run may change. */
export interface SolverParameters {
  readonly eps: number;
  readonly mu: number;
  readonly c: number;
}

/** The scheme, as the runtime takes it. */
export const scheme: Scheme = {
  format: 1,
  parameters: ["eps", "mu", "c"],
  fixed: [],
  define: (given) => {
    const eps = given.get("eps") ?? 1;
    const mu = given.get("mu") ?? 1;
    const c = given.get("c") ?? 0.1;
    return [model({ eps, mu, c }), [eps, mu, c]];
  },
};

/** Runs the scheme. The numbers in `parameters`, `mesh` and `run` override the declared ones. */
export function solve(options?: SolveOptions<SolverParameters>): Result {
  return solveScheme(scheme, options);
}

/** The kernels and substitutions above once more, as WebAssembly with 128-bit vectors. The results are the same. */
const wasm: Model["wasm"] = {
  reserved: 3104,
  stencils: { implicit: 256, flux: 2144 },
  binary: [
    "AGFzbQEAAAABIANgC39/f39/f39/f39/AX9gBn9/f39/fwBgBH9/f38AAg8BA3J1bgZtZW1vcnkCAAEDBgUAAAECAgc1BQhpbXBsaWNpdAAABGZs",
    "dXgAAQpzdWJzdGl0dXRlAAIHY29tYmluZQADCHN1YnRyYWN0AAQKqTsFqSsEB38BfJYBexN8QQArAwAhEiAKQQFGIRAgCkECRiERIAghC0EA/QAE",
    "gAIhKUEA/QAEkAIhKkEA/QAEoAIhK0EA/QAEsAIhLEEA/QAEwAIhLUEA/QAE0AIhLkEA/QAE4AIhMEEA/QAE8AIhMUEA/QAEgAMhMkEA/QAEkAMh",
    "M0EA/QAEoAMhNEEA/QAEsAMhNUEA/QAEwAMhNkEA/QAE0AMhOEEA/QAE4AMhOUEA/QAE8AMhOkEA/QAEgAQhO0EA/QAEkAQhPEEA/QAEoAQhPUEA",
    "/QAEsAQhPkEA/QAEwAQhP0EA/QAE0AQhQUEA/QAE4AQhQkEA/QAE8AQhQ0EA/QAEgAUhREEA/QAEkAUhRUEA/QAEoAUhRkEA/QAEsAUhR0EA/QAE",
    "wAUhSEEA/QAE0AUhSkEA/QAE4AUhS0EA/QAE8AUhTEEA/QAEgAYhTUEA/QAEkAYhTkEA/QAEoAYhT0EA/QAEsAYhUEEA/QAEwAYhUUEA/QAE0AYh",
    "UkEA/QAE4AYhVEEA/QAE8AYhVUEA/QAEgAchVkEA/QAEkAchV0EA/QAEoAchWEEA/QAEsAchWUEA/QAEwAchWkEA/QAE0AchW0EA/QAE4AchXEEA",
    "/QAE8AchXUEA/QAEgAghX0EA/QAEkAghYEEA/QAEoAghYUEA/QAEsAghYkEA/QAEwAghY0EA/QAE0AghZEEA/QAE4AghZUEA/QAE8AghZkEA/QAE",
    "gAkhZ0EA/QAEkAkhaEEA/QAEoAkhakEA/QAEsAkha0EA/QAEwAkhbEEA/QAE0AkhbUEA/QAE4AkhbkEA/QAE8Akhb0EA/QAEgAohcEEA/QAEkAoh",
    "cUEA/QAEoAohc0EA/QAEsAohdEEA/QAEwAohdUEA/QAE0AohdkEA/QAE4Aohd0EA/QAE8AoheEEA/QAEgAsheUEA/QAEkAshekEA/QAEoAshfEEA",
    "/QAEsAshfUEA/QAEwAshfkEA/QAE0Ashf0EA/QAE4AshgAFBAP0ABPALIYEBQQD9AASADCGDAUEA/QAEkAwhhAFBAP0ABKAMIYUBQQD9AASwDCGG",
    "AUEA/QAEwAwhhwFBAP0ABNAMIYgBQQD9AATgDCGKAUEA/QAE8AwhiwFBAP0ABIANIYwBQQD9AASQDSGNAUEA/QAEoA0hjgFBAP0ABLANIY8BQQD9",
    "AATADSGQAUEA/QAE0A0hkQFBAP0ABOANIZIBQQD9AATwDSGTAUEA/QAEgA4hlAFBAP0ABJAOIZUBQQD9AASgDiGWAUEA/QAEsA4hlwFBAP0ABMAO",
    "IZgBQQD9AATQDiGZAUEA/QAE4A4hmgFBAP0ABPAOIZsBQQD9AASADyGcAUEA/QAEkA8hnQFBAP0ABKAPIZ4BQQD9AASwDyGfAUEA/QAEwA8hoAFB",
    "AP0ABNAPIaEBQQD9AATgDyGiAUEA/QAE8A8howFBAP0ABIAQIaQBQQD9AASQECGlAUEA/QAEoBAhpgFBAP0ABLAQIacBQQD9AATAECGoASARBEAg",
    "CEEBa0EGbCEOIA5BA3QgBmorAwAhqQEgDkEDdCAGaisDCCGqASAOQQN0IAZqKwMQIasBIA5BA3QgBmorAxghrAEgDkEDdCAGaisDICGtASAOQQN0",
    "IAZqKwMoIa4BCwJAIAsgCU4NAANAIAtBBWshDSANQQN0IABq/QAEACETIA1BA3QgAGr9AAQIIRQgDUEDdCAAav0ABBAhFSANQQN0IABq/QAEGCEW",
    "IA1BA3QgAGr9AAQgIRcgDUEDdCAAav0ABCghGCANQQN0IABq/QAEMCEZIA1BA3QgAGr9AAQ4IRogDUEDdCAAav0ABEAhGyANQQN0IABq/QAESCEc",
    "IA1BA3QgAGr9AARQIR0gDUEDdCABav0ABAAhHiANQQN0IAFq/QAECCEfIA1BA3QgAWr9AAQQISAgDUEDdCABav0ABBghISANQQN0IAFq/QAEICEi",
    "IA1BA3QgAWr9AAQoISMgDUEDdCABav0ABDAhJCANQQN0IAFq/QAEOCElIA1BA3QgAWr9AARAISYgDUEDdCABav0ABEghJyANQQN0IAFq/QAEUCEo",
    "ICkgE/3yASAqIBT98gH98AEgKyAV/fIB/fABICwgFv3yAf3wASAtIBf98gH98AEgLiAY/fIB/fABIS8gMCAT/fIBIDEgFP3yAf3wASAyIBX98gH9",
    "8AEgMyAW/fIB/fABIDQgF/3yAf3wASA1IBj98gH98AEgNiAZ/fIB/fABITcgOCAT/fIBIDkgFP3yAf3wASA6IBX98gH98AEgOyAW/fIB/fABIDwg",
    "F/3yAf3wASA9IBj98gH98AEgPiAZ/fIB/fABID8gGv3yAf3wASFAIEEgE/3yASAzIBT98gH98AEgQiAV/fIB/fABIEMgFv3yAf3wASBEIBf98gH9",
    "8AEgRSAY/fIB/fABIEYgGf3yAf3wASBHIBr98gH98AEgSCAb/fIB/fABIUkgSiAT/fIBIEsgFP3yAf3wASBMIBX98gH98AEgRCAW/fIB/fABIE0g",
    "F/3yAf3wASBOIBj98gH98AEgTyAZ/fIB/fABIFAgGv3yAf3wASBRIBv98gH98AEgUiAc/fIB/fABIVMgVCAT/fIBIFUgFP3yAf3wASBWIBX98gH9",
    "8AEgVyAW/fIB/fABIFggF/3yAf3wASBZIBn98gH98AEgWiAa/fIB/fABIFsgG/3yAf3wASBcIBz98gH98AEgXSAd/fIB/fABIV4gXyAU/fIBIGAg",
    "Ff3yAf3wASBhIBb98gH98AEgYiAX/fIB/fABIGMgGP3yAf3wASBkIBn98gH98AEgZSAa/fIB/fABIGYgG/3yAf3wASBnIBz98gH98AEgaCAd/fIB",
    "/fABIWkgaiAV/fIBIGsgFv3yAf3wASBsIBf98gH98AEgbSAY/fIB/fABIGUgGf3yAf3wASBuIBr98gH98AEgbyAb/fIB/fABIHAgHP3yAf3wASBx",
    "IB398gH98AEhciBzIBb98gEgdCAX/fIB/fABIHUgGP3yAf3wASB2IBn98gH98AEgdyAa/fIB/fABIHggG/3yAf3wASB5IBz98gH98AEgeiAd/fIB",
    "/fABIXsgfCAX/fIBIH0gGP3yAf3wASB+IBn98gH98AEgcCAa/fIB/fABIH8gG/3yAf3wASCAASAc/fIB/fABIIEBIB398gH98AEhggEggwEgGP3y",
    "ASCEASAZ/fIB/fABIIUBIBr98gH98AEghgEgG/3yAf3wASCHASAc/fIB/fABIIgBIB398gH98AEhiQFBACAvIIoB/fAB/QsEQCAKQX9GBEAAC0EA",
    "IDcgiwH98AH9CwRQIApBfkYEQAALQQAgQCCMAf3wAf0LBGAgCkF9RgRAAAtBACBJII0B/fAB/QsEcCAKQXxGBEAAC0EAIFMgjgH98AH9CwSAASAK",
    "QXtGBEAAC0EAIF4gjwH98AH9CwSQASAKQXpGBEAAC0EAIGkgkAH98AH9CwSgASAKQXlGBEAAC0EAIHIgkQH98AH9CwSwASAKQXhGBEAAC0EAIHsg",
    "kgH98AH9CwTAASAKQXdGBEAAC0EAIIIBIJMB/fAB/QsE0AEgCkF2RgRAAAtBACCJASCUAf3wAf0LBOABIApBdUYEQAALQQAglQEgHv3yASCWASAf",
    "/fIB/fABIJcBICD98gH98AEgmAEgIf3yAf3wASCZASAi/fIB/fABII8BICP98gH98AEgmgEgJP3yAf3wASCbASAl/fIB/fABIJwBICb98gH98AEg",
    "nQEgJ/3yAf3wASCeASAo/fIB/fABIJ8BIBP98gH98AEgoAEgFP3yAf3wASChASAV/fIB/fABIKIBIBb98gH98AEgowEgF/3yAf3wASCkASAZ/fIB",
    "/fABIKUBIBr98gH98AEgpgEgG/3yAf3wASCnASAc/fIB/fABIKgBIB398gH98AH9DAAAAAAAAOA/AAAAAAAA4D8gLyAT/fIBIDcgFP3yAf3wASBA",
    "IBX98gH98AEgSSAW/fIB/fABIFMgF/3yAf3wASBeIBj98gH98AEgaSAZ/fIB/fABIHIgGv3yAf3wASB7IBv98gH98AEgggEgHP3yAf3wASCJASAd",
    "/fIB/fAB/fIB/fAB/QsE8AEgCkF0RgRAAAsgC0EFayENIAshDEEAKwNAIa8BQQArA1AhsAFBACsDYCGxAUEAKwNwIbIBQQArA4ABIbMBQQArA5AB",
    "IbQBQQArA6ABIbUBQQArA7ABIbYBQQArA8ABIbcBQQArA9ABIbgBQQArA+ABIbkBQQArA/ABIAxBA3QgAmorAwCgIboBIBEEQCANQQZsIQ4gsAEg",
    "rwEgDkEDdCAGaisDCKKhIbABILEBIK8BIA5BA3QgBmorAxCioSGxASCyASCvASAOQQN0IAZqKwMYoqEhsgEgswEgrwEgDkEDdCAGaisDIKKhIbMB",
    "ILQBIK8BIA5BA3QgBmorAyiioSG0ASC6ASCvASAOQQN0IAZqKwMAoqEhugEgsQEgsAEgDkEDdCAGaisDOKKhIbEBILIBILABIA5BA3QgBmorA0Ci",
    "oSGyASCzASCwASAOQQN0IAZqKwNIoqEhswEgtAEgsAEgDkEDdCAGaisDUKKhIbQBILUBILABIA5BA3QgBmorA1iioSG1ASC6ASCwASAOQQN0IAZq",
    "KwMwoqEhugEgsgEgsQEgDkEDdCAGaisDaKKhIbIBILMBILEBIA5BA3QgBmorA3CioSGzASC0ASCxASAOQQN0IAZqKwN4oqEhtAEgtQEgsQEgDkED",
    "dCAGaisDgAGioSG1ASC2ASCxASAOQQN0IAZqKwOIAaKhIbYBILoBILEBIA5BA3QgBmorA2CioSG6ASCzASCyASAOQQN0IAZqKwOYAaKhIbMBILQB",
    "ILIBIA5BA3QgBmorA6ABoqEhtAEgtQEgsgEgDkEDdCAGaisDqAGioSG1ASC2ASCyASAOQQN0IAZqKwOwAaKhIbYBILcBILIBIA5BA3QgBmorA7gB",
    "oqEhtwEgugEgsgEgDkEDdCAGaisDkAGioSG6ASC0ASCzASCqAaKhIbQBILUBILMBIKsBoqEhtQEgtgEgswEgrAGioSG2ASC3ASCzASCtAaKhIbcB",
    "ILgBILMBIK4BoqEhuAEgugEgswEgqQGioSG6AUQAAAAAAADwPyC0AaMhuwEgugEguwGiIakBILUBILsBoiGqASC2ASC7AaIhqwEgtwEguwGiIawB",
    "ILgBILsBoiGtASC5ASC7AaIhrgEgqgEgqgGiIKsBIKsBoqAgrAEgrAGioCCtASCtAaKgIK4BIK4BoqBEAAAAAITXl0FjRQRAQQAPCyCpAZkgEmME",
    "QEQAAAAAAAAAACGpAQsgDkEDdCAGaiCpATkD8AEgDkEDdCAGaiCqATkD+AEgDkEDdCAGaiCrATkDgAIgDkEDdCAGaiCsATkDiAIgDkEDdCAGaiCt",
    "ATkDkAIgDkEDdCAGaiCuATkDmAIFIAxBA3QgA2ogugE5AwAgEARAIAwgB2xBA3QgBGogrwE5AwAgDCAHbEEDdCAEaiCwATkDCCAMIAdsQQN0IARq",
    "ILEBOQMQIAwgB2xBA3QgBGogsgE5AxggDCAHbEEDdCAEaiCzATkDICAMIAdsQQN0IARqILQBOQMoIAwgB2xBA3QgBGogtQE5AzAgDCAHbEEDdCAE",
    "aiC2ATkDOCAMIAdsQQN0IARqILcBOQNAIAwgB2xBA3QgBGoguAE5A0ggDCAHbEEDdCAEaiC5ATkDUAsLIAtBAWohCyALIAlODQEgC0EFayENIAsh",
    "DEEAKwNIIa8BQQArA1ghsAFBACsDaCGxAUEAKwN4IbIBQQArA4gBIbMBQQArA5gBIbQBQQArA6gBIbUBQQArA7gBIbYBQQArA8gBIbcBQQArA9gB",
    "IbgBQQArA+gBIbkBQQArA/gBIAxBA3QgAmorAwCgIboBIBEEQCANQQZsIQ4gsAEgrwEgDkEDdCAGaisDCKKhIbABILEBIK8BIA5BA3QgBmorAxCi",
    "oSGxASCyASCvASAOQQN0IAZqKwMYoqEhsgEgswEgrwEgDkEDdCAGaisDIKKhIbMBILQBIK8BIA5BA3QgBmorAyiioSG0ASC6ASCvASAOQQN0IAZq",
    "KwMAoqEhugEgsQEgsAEgDkEDdCAGaisDOKKhIbEBILIBILABIA5BA3QgBmorA0CioSGyASCzASCwASAOQQN0IAZqKwNIoqEhswEgtAEgsAEgDkED",
    "dCAGaisDUKKhIbQBILUBILABIA5BA3QgBmorA1iioSG1ASC6ASCwASAOQQN0IAZqKwMwoqEhugEgsgEgsQEgDkEDdCAGaisDaKKhIbIBILMBILEB",
    "IA5BA3QgBmorA3CioSGzASC0ASCxASAOQQN0IAZqKwN4oqEhtAEgtQEgsQEgDkEDdCAGaisDgAGioSG1ASC2ASCxASAOQQN0IAZqKwOIAaKhIbYB",
    "ILoBILEBIA5BA3QgBmorA2CioSG6ASCzASCyASAOQQN0IAZqKwOYAaKhIbMBILQBILIBIA5BA3QgBmorA6ABoqEhtAEgtQEgsgEgDkEDdCAGaisD",
    "qAGioSG1ASC2ASCyASAOQQN0IAZqKwOwAaKhIbYBILcBILIBIA5BA3QgBmorA7gBoqEhtwEgugEgsgEgDkEDdCAGaisDkAGioSG6ASC0ASCzASCq",
    "AaKhIbQBILUBILMBIKsBoqEhtQEgtgEgswEgrAGioSG2ASC3ASCzASCtAaKhIbcBILgBILMBIK4BoqEhuAEgugEgswEgqQGioSG6AUQAAAAAAADw",
    "PyC0AaMhuwEgugEguwGiIakBILUBILsBoiGqASC2ASC7AaIhqwEgtwEguwGiIawBILgBILsBoiGtASC5ASC7AaIhrgEgqgEgqgGiIKsBIKsBoqAg",
    "rAEgrAGioCCtASCtAaKgIK4BIK4BoqBEAAAAAITXl0FjRQRAQQAPCyCpAZkgEmMEQEQAAAAAAAAAACGpAQsgDkEDdCAGaiCpATkD8AEgDkEDdCAG",
    "aiCqATkD+AEgDkEDdCAGaiCrATkDgAIgDkEDdCAGaiCsATkDiAIgDkEDdCAGaiCtATkDkAIgDkEDdCAGaiCuATkDmAIFIAxBA3QgA2ogugE5AwAg",
    "EARAIAwgB2xBA3QgBGogrwE5AwAgDCAHbEEDdCAEaiCwATkDCCAMIAdsQQN0IARqILEBOQMQIAwgB2xBA3QgBGogsgE5AxggDCAHbEEDdCAEaiCz",
    "ATkDICAMIAdsQQN0IARqILQBOQMoIAwgB2xBA3QgBGogtQE5AzAgDCAHbEEDdCAEaiC2ATkDOCAMIAdsQQN0IARqILcBOQNAIAwgB2xBA3QgBGog",
    "uAE5A0ggDCAHbEEDdCAEaiC5ATkDUAsLIAtBAWohCyALIAlODQEMAAsLQQEL2QsEB38BfEd7AXxBACsDACESIApBAUYhECAKQQJGIREgCCELQQD9",
    "AATgECEeQQD9AATwECEfQQD9AASAESEgQQD9AASQESEhQQD9AASgESEiQQD9AASwESEjQQD9AATAESEkQQD9AATQESElQQD9AATgESEmQQD9AATw",
    "ESEnQQD9AASAEiEoQQD9AASQEiEpQQD9AASgEiEqQQD9AASwEiErQQD9AATAEiEsQQD9AATQEiEtQQD9AATgEiEuQQD9AATwEiEvQQD9AASAEyEw",
    "QQD9AASQEyExQQD9AASgEyEyQQD9AASwEyEzQQD9AATAEyE0QQD9AATQEyE1QQD9AATgEyE2QQD9AATwEyE3QQD9AASAFCE4QQD9AASQFCE5QQD9",
    "AASgFCE6QQD9AASwFCE7QQD9AATAFCE8QQD9AATQFCE9QQD9AATgFCE+QQD9AATwFCE/QQD9AASAFSFAQQD9AASQFSFBQQD9AASgFSFCQQD9AASw",
    "FSFDQQD9AATAFSFEQQD9AATQFSFFQQD9AATgFSFGQQD9AATwFSFHQQD9AASAFiFIQQD9AASQFiFJQQD9AASgFiFKQQD9AASwFiFLQQD9AATAFiFM",
    "QQD9AATQFiFNQQD9AATgFiFOQQD9AATwFiFPQQD9AASAFyFQQQD9AASQFyFRQQD9AASgFyFSQQD9AASwFyFTQQD9AATAFyFUQQD9AATQFyFVQQD9",
    "AATgFyFWQQD9AATwFyFXQQD9AASAGCFYQQD9AASQGCFZIBEEQAsCQCALIAlODQADQCALQQVrIQ0gDUEDdCAAav0ABAAhEyANQQN0IABq/QAECCEU",
    "IA1BA3QgAGr9AAQQIRUgDUEDdCAAav0ABBghFiANQQN0IABq/QAEICEXIA1BA3QgAGr9AAQoIRggDUEDdCAAav0ABDAhGSANQQN0IABq/QAEOCEa",
    "IA1BA3QgAGr9AARAIRsgDUEDdCAAav0ABEghHCANQQN0IABq/QAEUCEdIBAEQAtBACAeIBP98gEgHyAU/fIB/fABICAgFf3yAf3wASAhIBb98gH9",
    "8AEgIiAX/fIB/fABICMgGP3yAf3wASAk/fABIBP98gEgJSAU/fIBICYgFf3yAf3wASAnIBb98gH98AEgKCAX/fIB/fABICkgGP3yAf3wASAqIBn9",
    "8gH98AEgK/3wASAU/fIB/fABICwgFf3yASAtIBb98gH98AEgLiAX/fIB/fABIC8gGP3yAf3wASAwIBn98gH98AEgMSAa/fIB/fABIDL98AEgFf3y",
    "Af3wASAzIBb98gEgNCAX/fIB/fABIDUgGP3yAf3wASA2IBn98gH98AEgNyAa/fIB/fABIDggG/3yAf3wASA5/fABIBb98gH98AEgOiAX/fIBIDsg",
    "GP3yAf3wASA8IBn98gH98AEgPSAa/fIB/fABID4gG/3yAf3wASA/IBz98gH98AEgQP3wASAX/fIB/fABIEEgGf3yASBCIBr98gH98AEgQyAb/fIB",
    "/fABIEQgHP3yAf3wASBFIB398gH98AEgGP3yAf3wASBGIBn98gEgRyAa/fIB/fABIEggG/3yAf3wASBJIBz98gH98AEgSiAd/fIB/fABIEv98AEg",
    "Gf3yAf3wASBMIBr98gEgTSAb/fIB/fABIE4gHP3yAf3wASBPIB398gH98AEgUP3wASAa/fIB/fABIFEgG/3yASBSIBz98gH98AEgUyAd/fIB/fAB",
    "IFT98AEgG/3yAf3wASBVIBz98gEgViAd/fIB/fABIFf98AEgHP3yAf3wASBYIB398gEgWf3wASAd/fIB/fAB/QsE0BAgCkF/RgRAAAsgC0EFayEN",
    "IAshDEEAKwPQECAMQQN0IAJqKwMAoCFaIAxBA3QgA2ogWjkDACALQQFqIQsgCyAJTg0BIAtBBWshDSALIQxBACsD2BAgDEEDdCACaisDAKAhWiAM",
    "QQN0IANqIFo5AwAgC0EBaiELIAsgCU4NAQwACwtBAQv+AQIIfwd8QQArAwAhDiAEIAVODQAgBUEDdCADaisDACEPIAVBA3QgA2orAwghECAFQQN0",
    "IANqKwMQIREgBUEDdCADaisDGCESIAVBA3QgA2orAyAhEyAFIQcDQCAHQQFrIQcgB0EGbCEJIAlBA3QgAmorAwAgCUEDdCACaisDKCAToqEgCUED",
    "dCACaisDICASoqEgCUEDdCACaisDGCARoqEgCUEDdCACaisDECAQoqEgCUEDdCACaisDCCAPoqEhFCAUmSAOYwRARAAAAAAAAAAAIRQLIAdBA3Qg",
    "A2ogFDkDACASIRMgESESIBAhESAPIRAgFCEPIAcgBEoNAAsLVwICewJ/QQD9CgMAIQRBCP0KAwAhBSADQQR0IgdFDQADQCACIAZqIAQgACAGav0A",
    "BAD98gEgBSABIAZq/QAEAP3yAf3wAf0LBAAgBkEQaiIGIAdJDQALC8gBAgZ7AX9BAP0KAwAhBAJAIANFDQADQCAAIAJqIQogASACaiAB/QoDAP1X",
    "AwABIQUgCiAA/QoDAP1XAwABIAQgBf3yAf3xASEGIAAgBv1bAwAAIAogBv1bAwABIAcgBv3wASEHIAggBv3sAf33ASEIIAkgBf3sAf33ASEJIAog",
    "AmohACABIAJBAXRqIQEgA0EBayIDDQALC0EAIAf9IQAgB/0hAaA5AwBBCCAI/SEAIAj9IQGlOQMAQRAgCf0hACAJ/SEBpTkDAAs=",
  ],
};
