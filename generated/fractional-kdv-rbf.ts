// fractional-kdv-rbf: a solver emitted by Schemesmith. Change the declaration and emit it again, rather than edit this file.
//
// Source         B. Sepehrian and Z. Shamohammadi, "A high order method for numerical solution of time-fractional KdV equation by radial basis functions" (2018)
// Equation       caputo(u, alpha) + eps*u^2*u_x + nu*u_xxx = 0
//                with the source that makes the exact solution hold
// Parameters     alpha = 0.4, eps = 6, nu = 1, c = 0.65, L = 2
// Boundary       left: u = exact
//                right: u = exact
// Basis          global radial basis functions, kernel 1/sqrt(r^2 + c^2), on a uniform mesh
// Weight         collocation at the knots
// Time rule      the Caputo rule of degree 3
// Linearisation  fixed-point iteration, to convergence
// Closure        replace-rows: the conditions take the place of the outer equations
// Initial fit    interpolation at the knots
// Generator      Schemesmith 0.1.0
//
// Each stage of a step solves, for the coefficients U,
//
//   massWeight * mass(U - base) + fluxWeight * flux(U) + known = 0,
//
// where the time rule supplies the weights, the base and the known terms.
// Call solve(), near the end of this file.

import { arbitraryPrecision, CaputoStepper, denseBackend, gammaFunction, runScheme } from 'schemesmith/runtime';

import type { DenseForm, DenseModel, DenseScheme, Result, SolveOptions } from 'schemesmith/runtime';

/** The parameters, by their names in closed forms. */
type Constants = {
    readonly alpha: number;
    readonly eps: number;
    readonly nu: number;
    readonly c: number;
    readonly L: number;
};

/** The constants that a run may change. */
export interface SolverParameters {
    readonly alpha: number;
    readonly eps: number;
    readonly nu: number;
    readonly c: number;
    readonly L: number;
}

/** The radial function and its derivatives, for any number type. */
function kernel(constants: Constants): DenseModel['kernel'] {
    const { c } = constants;
    return {
        shape: 1,
        orders: [[0], [1], [2], [3]],
        derivatives: (real, position) => {
            const s4 = real.ratio(1n, 1n);
            const s5 = real.from(c);
            const s6 = real.product(s5, s5);
            const s7 = real.apply('abs', position[0]);
            const s8 = real.product(s7, s7);
            const s9 = real.sum(s6, s8);
            const s10 = real.apply('sqrt', s9);
            const s11 = real.over(s4, s10);
            const s12 = real.ratio(-1n, 1n);
            const s13 = real.apply('sign', position[0]);
            const s14 = real.product(s12, s13, s7);
            const s15 = real.ratio(3n, 2n);
            const s16 = real.power(s9, s15);
            const s17 = real.over(s14, s16);
            const s18 = real.ratio(3n, 1n);
            const s19 = real.product(s18, s8);
            const s20 = real.ratio(5n, 2n);
            const s21 = real.power(s9, s20);
            const s22 = real.over(s19, s21);
            const s23 = real.over(s12, s16);
            const s24 = real.sum(s22, s23);
            const s25 = real.ratio(9n, 1n);
            const s26 = real.product(s25, s7);
            const s27 = real.over(s26, s21);
            const s28 = real.ratio(-15n, 1n);
            const s29 = real.product(s7, s7, s7);
            const s30 = real.product(s28, s29);
            const s31 = real.ratio(7n, 2n);
            const s32 = real.power(s9, s31);
            const s33 = real.over(s30, s32);
            const s34 = real.sum(s27, s33);
            const s35 = real.product(s13, s34);
            return [s11, s17, s24, s35];
        },
        atCentre: real => {
            const s4 = real.ratio(1n, 1n);
            const s5 = real.from(c);
            const s6 = real.product(s5, s5);
            const s7 = real.apply('sqrt', s6);
            const s8 = real.over(s4, s7);
            const s9 = real.ratio(0n, 1n);
            const s10 = real.ratio(-1n, 1n);
            const s11 = real.ratio(3n, 2n);
            const s12 = real.power(s6, s11);
            const s13 = real.over(s10, s12);
            return [s8, s9, s13, s9];
        }
    };
}

/** An implicit stage, linearised about the present iterate. */
function implicitForm(constants: Constants): DenseForm {
    const { alpha, eps, nu } = constants;
    return {
        sampled: {
            outputs: [
                { equation: 0, testOrders: [0] },
                { equation: 0, testOrders: [0], unknown: { field: 0, orders: [0] } },
                { equation: 0, testOrders: [0], unknown: { field: 0, orders: [3] } }
            ],
            inputs: [
                { role: 'value', field: 0, orders: [0] },
                { role: 'change', field: 0, orders: [0] },
                { role: 'value', field: 0, orders: [1] },
                { role: 'value', field: 0, orders: [3] }
            ],
            evaluate: (point, out) => {
                const { t, massWeight, fluxWeight } = point;
                const x = point.position[0];
                const u = point.inputs[0];
                const du = point.inputs[1];
                const u_x = point.inputs[2];
                const u_xxx = point.inputs[3];
                const s0 = Math.tanh(x);
                const s1 = 1 / Math.cosh(x);
                const s2 = s1 * s1 * s1;
                const s3 = 5 + alpha;
                const s4 = t ** s3;
                out[0] = fluxWeight * (eps * t ** (15 + 3 * alpha) * s0 * s2 + eps * u * u * u_x
                    + nu * u_xxx - nu * (5 * s4 * s0 * s2 - s4 * s0 * s0 * s0 * s1)
                    - s1 * (0 < s3 ? t * t * t * t * t * gammaFunction(6 + alpha) / gammaFunction(6) : 0))
                    + massWeight * du;
                out[1] = massWeight;
                out[2] = fluxWeight * nu;
            },
            generic: (real, point) => {
                const s11 = real.from(eps);
                const s12 = real.ratio(15n, 1n);
                const s13 = real.ratio(3n, 1n);
                const s14 = real.from(alpha);
                const s15 = real.product(s13, s14);
                const s16 = real.sum(s12, s15);
                const s17 = real.power(point.t, s16);
                const s18 = real.apply('tanh', point.position[0]);
                const s19 = real.product(s11, s17, s18);
                const s20 = real.apply('cosh', point.position[0]);
                const s21 = real.product(s20, s20, s20);
                const s22 = real.over(s19, s21);
                const s23 = real.product(point.inputs[0], point.inputs[0]);
                const s24 = real.product(s11, s23, point.inputs[2]);
                const s25 = real.from(nu);
                const s26 = real.product(s25, point.inputs[3]);
                const s27 = real.ratio(-1n, 1n);
                const s28 = real.ratio(5n, 1n);
                const s29 = real.sum(s28, s14);
                const s30 = real.power(point.t, s29);
                const s31 = real.product(s28, s30, s18);
                const s32 = real.over(s31, s21);
                const s33 = real.product(s18, s18, s18);
                const s34 = real.product(s27, s30, s33);
                const s35 = real.over(s34, s20);
                const s36 = real.sum(s32, s35);
                const s37 = real.product(s27, s25, s36);
                const s38 = real.ratio(0n, 1n);
                const s39 = real.toNumber(s38) < real.toNumber(s29) ? (() => {
                    const s39 = real.power(point.t, s28);
                    const s40 = real.ratio(6n, 1n);
                    const s41 = real.sum(s40, s14);
                    const s42 = real.from(gammaFunction(real.toNumber(s41)));
                    const s43 = real.product(s39, s42);
                    const s44 = real.from(gammaFunction(real.toNumber(s40)));
                    const s45 = real.over(s43, s44);
                    return s45;
                })() : (() => s38)();
                const s40 = real.product(s27, s39);
                const s41 = real.over(s40, s20);
                const s42 = real.sum(s22, s24, s26, s37, s41);
                const s43 = real.product(point.fluxWeight, s42);
                const s44 = real.product(point.massWeight, point.inputs[1]);
                const s45 = real.sum(s43, s44);
                const s46 = real.product(point.fluxWeight, s25);
                return [s45, point.massWeight, s46];
            }
        },
        faceRows: [
            {
                outputs: [
                    { equation: 0, testOrders: [0] },
                    { equation: 0, testOrders: [0], unknown: { field: 0, orders: [0] } }
                ],
                inputs: [{ role: 'value', field: 0, orders: [0] }],
                evaluate: (point, out) => {
                    const { t, massWeight } = point;
                    const x = point.position[0];
                    const u = point.inputs[0];
                    out[0] = massWeight * (u - t ** (5 + alpha) * (1 / Math.cosh(x)));
                    out[1] = massWeight;
                },
                generic: (real, point) => {
                    const s8 = real.ratio(-1n, 1n);
                    const s9 = real.ratio(5n, 1n);
                    const s10 = real.from(alpha);
                    const s11 = real.sum(s9, s10);
                    const s12 = real.power(point.t, s11);
                    const s13 = real.product(s8, s12);
                    const s14 = real.apply('cosh', point.position[0]);
                    const s15 = real.over(s13, s14);
                    const s16 = real.sum(s15, point.inputs[0]);
                    const s17 = real.product(point.massWeight, s16);
                    return [s17, point.massWeight];
                }
            },
            {
                outputs: [
                    { equation: 0, testOrders: [0] },
                    { equation: 0, testOrders: [0], unknown: { field: 0, orders: [0] } }
                ],
                inputs: [{ role: 'value', field: 0, orders: [0] }],
                evaluate: (point, out) => {
                    const { t, massWeight } = point;
                    const x = point.position[0];
                    const u = point.inputs[0];
                    out[0] = massWeight * (u - t ** (5 + alpha) * (1 / Math.cosh(x)));
                    out[1] = massWeight;
                },
                generic: (real, point) => {
                    const s8 = real.ratio(-1n, 1n);
                    const s9 = real.ratio(5n, 1n);
                    const s10 = real.from(alpha);
                    const s11 = real.sum(s9, s10);
                    const s12 = real.power(point.t, s11);
                    const s13 = real.product(s8, s12);
                    const s14 = real.apply('cosh', point.position[0]);
                    const s15 = real.over(s13, s14);
                    const s16 = real.sum(s15, point.inputs[0]);
                    const s17 = real.product(point.massWeight, s16);
                    return [s17, point.massWeight];
                }
            }
        ],
        isLinear: false,
        hasConstantMatrix: true
    };
}

/** The unknowns, with their initial and exact values and the derivatives of those. */
function fields(constants: Constants): DenseModel['fields'] {
    const { alpha } = constants;
    return [
        {
            declared: 'u',
            timeOrder: 0,
            initial: {
                along: [
                    (position, t) => {
                        const x = position[0];
                        const s0 = t ** (5 + alpha);
                        const s1 = 1 / Math.cosh(x);
                        return [s0 * s1, -s0 * Math.tanh(x) * s1];
                    }
                ],
                generic: (real, position, t) => {
                    const s4 = real.ratio(5n, 1n);
                    const s5 = real.from(alpha);
                    const s6 = real.sum(s4, s5);
                    const s7 = real.power(t, s6);
                    const s8 = real.apply('cosh', position[0]);
                    const s9 = real.over(s7, s8);
                    return [s9];
                }
            },
            exact: {
                along: [
                    (position, t) => {
                        const x = position[0];
                        const s0 = t ** (5 + alpha);
                        const s1 = 1 / Math.cosh(x);
                        return [s0 * s1, -s0 * Math.tanh(x) * s1];
                    }
                ]
            }
        }
    ];
}

/** What a run tests: the count of the conditions, and the data against them and the equation. */
function checks(constants: Constants): DenseModel['checks'] {
    const { alpha, eps, nu } = constants;
    return {
        symbol: {
            terms: [
                { equation: 0, timeOrder: 0, field: 0, orders: [0] },
                { equation: 0, timeOrder: 0, field: 0, orders: [1] },
                { equation: 0, timeOrder: 0, field: 0, orders: [3] },
                { equation: 0, timeOrder: 1, field: 0, orders: [0] }
            ],
            inputs: [
                { role: 'value', field: 0, orders: [0] },
                { role: 'value', field: 0, orders: [1] }
            ],
            evaluate: (point, out) => {
                const u = point.inputs[0];
                const u_x = point.inputs[1];
                out[0] = 2 * eps * u * u_x;
                out[1] = eps * u * u;
                out[2] = nu;
                out[3] = 1;
            }
        },
        conditions: [
            {
                text: 'u = exact',
                face: { axis: 0, side: 'left' },
                residual: {
                    outputs: [
                        { equation: 0, testOrders: [0] },
                        { equation: 0, testOrders: [0], unknown: { field: 0, orders: [0] } }
                    ],
                    inputs: [{ role: 'value', field: 0, orders: [0] }],
                    evaluate: (point, out) => {
                        const { t } = point;
                        const x = point.position[0];
                        const u = point.inputs[0];
                        out[0] = u - t ** (5 + alpha) * (1 / Math.cosh(x));
                        out[1] = 1;
                    }
                }
            },
            {
                text: 'u = exact',
                face: { axis: 0, side: 'right' },
                residual: {
                    outputs: [
                        { equation: 0, testOrders: [0] },
                        { equation: 0, testOrders: [0], unknown: { field: 0, orders: [0] } }
                    ],
                    inputs: [{ role: 'value', field: 0, orders: [0] }],
                    evaluate: (point, out) => {
                        const { t } = point;
                        const x = point.position[0];
                        const u = point.inputs[0];
                        out[0] = u - t ** (5 + alpha) * (1 / Math.cosh(x));
                        out[1] = 1;
                    }
                }
            }
        ],
        countsConditions: false
    };
}

/** The times at which a formula switches or has a pulse, and the poles of the equation. */
function hazards(constants: Constants): DenseModel['hazards'] {
    const { alpha, eps, nu, L } = constants;
    return {
        forcing: (position, t) => {
            const x = position[0];
            const s0 = 5 + alpha;
            const s1 = t ** s0;
            const s2 = Math.tanh(x);
            const s3 = 1 / Math.cosh(x);
            const s4 = s3 * s3 * s3;
            return [
                -s1 * (1 / Math.cosh(-L)),
                -s1 * (1 / Math.cosh(L)),
                eps * t ** (15 + 3 * alpha) * s2 * s4 - nu * (5 * s1 * s2 * s4 - s1 * s2 * s2 * s2 * s3)
                    - s3 * (0 < s0 ? t * t * t * t * t * gammaFunction(6 + alpha) / gammaFunction(6) : 0)
            ];
        },
        untried: ['newton']
    };
}

/** The whole scheme, for given values of the parameters. */
function model(constants: Constants): DenseModel {
    const { alpha, L } = constants;
    return {
        space: 'dense',
        kernel: kernel(constants),
        degree: 3,
        highestOrder: 3,
        faceRows: [
            { face: { axis: 0, side: 'left' }, field: 0, order: 0 },
            { face: { axis: 0, side: 'right' }, field: 0, order: 0 }
        ],
        forms: { implicit: implicitForm(constants) },
        axes: [
            {
                name: 'x',
                range: { left: -L, right: L },
                isPeriodic: false,
                mesh: { cells: 80 }
            }
        ],
        fields: fields(constants),
        run: { start: 0, end: 1, dt: 0.1, integration: 'gauss', digits: 50 },
        constants,
        time: {
            main: { kind: 'caputo', degree: 3, orders: [alpha], start: 0 },
            order: 3.6,
            settlesStart: false,
            combinesLevels: true
        },
        iteration: { guess: 'previous', tolerance: 0.00001, stop: 'coefficients' },
        invariants: [],
        measures: [],
        checks: checks(constants),
        hazards: hazards(constants),
        warnings: []
    };
}

/** The scheme, as the runtime takes it. */
export const scheme: DenseScheme = {
    format: 2,
    steppers: { caputo: CaputoStepper },
    parameters: ['alpha', 'eps', 'nu', 'c', 'L'],
    fixed: [],
    define: given => {
        const alpha = given.get('alpha') ?? 0.4;
        const eps = given.get('eps') ?? 6;
        const nu = given.get('nu') ?? 1;
        const c = given.get('c') ?? 0.65;
        const L = given.get('L') ?? 2;
        const constants: Constants = { alpha, eps, nu, c, L };
        return { model: model(constants), values: [alpha, eps, nu, c, L] };
    },
    backend: denseBackend({ precision: arbitraryPrecision })
};

/** Runs the scheme. The numbers in `parameters`, `mesh` and `run` override the declared ones. */
export function solve(options?: SolveOptions<SolverParameters>): Result {
    return runScheme(scheme, options);
}
