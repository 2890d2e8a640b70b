// boussinesq-good-rbf: a solver emitted by Schemesmith. Change the declaration and emit it again, rather than edit this file.
//
// Source         M. Ari and Y. Dereli, "Numerical Solutions of Boussinesq Type Equations by Meshless Methods" (2024)
// Equation       u_tt = u_xx + (u^2)_xx - u_xxxx
// Parameters     A = 0.369, s = 1.3
// Boundary       left: u = exact
//                right: u = exact
// Basis          global radial basis functions, kernel gaussian, shape 1/s, on a uniform mesh
// Weight         collocation at the knots
// Time rule      Crank-Nicolson
// Linearisation  Rubin-Graves: one Newton step about u^n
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

import { denseBackend, MultistepStepper, runScheme } from 'schemesmith/runtime';

import type { DenseForm, DenseModel, DenseScheme, Result, SolveOptions } from 'schemesmith/runtime';

/** The parameters, by their names in closed forms. */
type Constants = {
    readonly A: number;
    readonly s: number;
};

/** The constants that a run may change. */
export interface SolverParameters {
    readonly A: number;
    readonly s: number;
}

/** The radial function and its derivatives, for any number type. */
function kernel(constants: Constants): DenseModel['kernel'] {
    const { s } = constants;
    return {
        shape: 1 / s,
        orders: [[0], [1], [2], [3], [4]],
        derivatives: (real, position, shape) => {
            const s4 = real.ratio(-1n, 1n);
            const s5 = real.product(shape, shape);
            const s6 = real.apply('abs', position[0]);
            const s7 = real.product(s6, s6);
            const s8 = real.product(s4, s5, s7);
            const s9 = real.apply('exp', s8);
            const s10 = real.ratio(-2n, 1n);
            const s11 = real.apply('sign', position[0]);
            const s12 = real.product(s10, s5, s11, s9, s6);
            const s13 = real.product(s10, s5, s9);
            const s14 = real.ratio(4n, 1n);
            const s15 = real.product(shape, shape, shape, shape);
            const s16 = real.product(s14, s15, s9, s7);
            const s17 = real.sum(s13, s16);
            const s18 = real.ratio(12n, 1n);
            const s19 = real.product(s18, s15, s9, s6);
            const s20 = real.ratio(-8n, 1n);
            const s21 = real.ratio(6n, 1n);
            const s22 = real.power(shape, s21);
            const s23 = real.product(s6, s6, s6);
            const s24 = real.product(s20, s22, s9, s23);
            const s25 = real.sum(s19, s24);
            const s26 = real.product(s11, s25);
            const s27 = real.product(s18, s15, s9);
            const s28 = real.ratio(-48n, 1n);
            const s29 = real.product(s28, s22, s9, s7);
            const s30 = real.ratio(16n, 1n);
            const s31 = real.ratio(8n, 1n);
            const s32 = real.power(shape, s31);
            const s33 = real.product(s6, s6, s6, s6);
            const s34 = real.product(s30, s32, s9, s33);
            const s35 = real.sum(s27, s29, s34);
            return [s9, s12, s17, s26, s35];
        },
        atCentre: (real, _position, shape) => {
            const s4 = real.ratio(1n, 1n);
            const s5 = real.ratio(0n, 1n);
            const s6 = real.ratio(-2n, 1n);
            const s7 = real.product(shape, shape);
            const s8 = real.product(s6, s7);
            const s9 = real.ratio(12n, 1n);
            const s10 = real.product(shape, shape, shape, shape);
            const s11 = real.product(s9, s10);
            return [s4, s5, s8, s5, s11];
        }
    };
}

/** An implicit stage, linearised about the present iterate. */
function implicitForm(constants: Constants): DenseForm {
    const { A } = constants;
    return {
        sampled: {
            outputs: [
                { equation: 0, testOrders: [0] },
                { equation: 0, testOrders: [0], unknown: { field: 0, orders: [0] } },
                { equation: 0, testOrders: [0], unknown: { field: 1, orders: [0] } },
                { equation: 1, testOrders: [0] },
                { equation: 1, testOrders: [0], unknown: { field: 0, orders: [0] } },
                { equation: 1, testOrders: [0], unknown: { field: 0, orders: [1] } },
                { equation: 1, testOrders: [0], unknown: { field: 0, orders: [2] } },
                { equation: 1, testOrders: [0], unknown: { field: 0, orders: [4] } },
                { equation: 1, testOrders: [0], unknown: { field: 1, orders: [0] } }
            ],
            inputs: [
                { role: 'value', field: 0, orders: [0] },
                { role: 'change', field: 0, orders: [0] },
                { role: 'value', field: 0, orders: [1] },
                { role: 'value', field: 0, orders: [2] },
                { role: 'value', field: 0, orders: [4] },
                { role: 'value', field: 1, orders: [0] },
                { role: 'change', field: 1, orders: [0] }
            ],
            evaluate: (point, out) => {
                const { massWeight, fluxWeight } = point;
                const u = point.inputs[0];
                const du = point.inputs[1];
                const u_x = point.inputs[2];
                const u_xx = point.inputs[3];
                const u_xxxx = point.inputs[4];
                const u_t = point.inputs[5];
                const du_t = point.inputs[6];
                out[0] = massWeight * du - fluxWeight * u_t;
                out[1] = massWeight;
                out[2] = -fluxWeight;
                out[3] = fluxWeight * (u_xxxx - 2 * u * u_xx - 2 * u_x * u_x - u_xx) + massWeight * du_t;
                out[4] = -2 * fluxWeight * u_xx;
                out[5] = -4 * fluxWeight * u_x;
                out[6] = fluxWeight * (-1 - 2 * u);
                out[7] = fluxWeight;
                out[8] = massWeight;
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
                    const k = Math.sqrt(A / 6);
                    const c = Math.sqrt(1 - 2 * A / 3);
                    const s2 = 1 / Math.cosh(k * (x - t * c));
                    out[0] = massWeight * (A * s2 * s2 + u);
                    out[1] = massWeight;
                }
            },
            {
                outputs: [
                    { equation: 0, testOrders: [0] },
                    { equation: 0, testOrders: [0], unknown: { field: 1, orders: [0] } }
                ],
                inputs: [{ role: 'value', field: 1, orders: [0] }],
                evaluate: (point, out) => {
                    const { t, massWeight } = point;
                    const x = point.position[0];
                    const u_t = point.inputs[0];
                    const k = Math.sqrt(A / 6);
                    const c = Math.sqrt(1 - 2 * A / 3);
                    const s2 = k * (x - t * c);
                    const s3 = 1 / Math.cosh(s2);
                    out[0] = massWeight * (2 * k * A * Math.tanh(s2) * s3 * s3 * c + u_t);
                    out[1] = massWeight;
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
                    const k = Math.sqrt(A / 6);
                    const c = Math.sqrt(1 - 2 * A / 3);
                    const s2 = 1 / Math.cosh(k * (x - t * c));
                    out[0] = massWeight * (A * s2 * s2 + u);
                    out[1] = massWeight;
                }
            },
            {
                outputs: [
                    { equation: 0, testOrders: [0] },
                    { equation: 0, testOrders: [0], unknown: { field: 1, orders: [0] } }
                ],
                inputs: [{ role: 'value', field: 1, orders: [0] }],
                evaluate: (point, out) => {
                    const { t, massWeight } = point;
                    const x = point.position[0];
                    const u_t = point.inputs[0];
                    const k = Math.sqrt(A / 6);
                    const c = Math.sqrt(1 - 2 * A / 3);
                    const s2 = k * (x - t * c);
                    const s3 = 1 / Math.cosh(s2);
                    out[0] = massWeight * (2 * k * A * Math.tanh(s2) * s3 * s3 * c + u_t);
                    out[1] = massWeight;
                }
            }
        ],
        isLinear: false,
        hasConstantMatrix: false
    };
}

/** The flux at a known level. */
const fluxForm: DenseForm = {
    sampled: {
        outputs: [{ equation: 0, testOrders: [0] }, { equation: 1, testOrders: [0] }],
        inputs: [
            { role: 'value', field: 0, orders: [0] },
            { role: 'value', field: 0, orders: [1] },
            { role: 'value', field: 0, orders: [2] },
            { role: 'value', field: 0, orders: [4] },
            { role: 'value', field: 1, orders: [0] }
        ],
        evaluate: (point, out) => {
            const u = point.inputs[0];
            const u_x = point.inputs[1];
            const u_xx = point.inputs[2];
            const u_xxxx = point.inputs[3];
            const u_t = point.inputs[4];
            out[0] = -u_t;
            out[1] = u_xxxx - 2 * u * u_xx - 2 * u_x * u_x - u_xx;
        }
    }
};

/** The unknowns, with their initial and exact values and the derivatives of those. */
function fields(constants: Constants): DenseModel['fields'] {
    const { A } = constants;
    return [
        {
            declared: 'u',
            timeOrder: 0,
            initial: {
                along: [
                    (position, t) => {
                        const x = position[0];
                        const k = Math.sqrt(A / 6);
                        const c = Math.sqrt(1 - 2 * A / 3);
                        const s2 = k * (x - t * c);
                        const s3 = 1 / Math.cosh(s2);
                        const s4 = s3 * s3;
                        return [-A * s4, 2 * k * A * Math.tanh(s2) * s4];
                    }
                ]
            },
            exact: {
                along: [
                    (position, t) => {
                        const x = position[0];
                        const k = Math.sqrt(A / 6);
                        const c = Math.sqrt(1 - 2 * A / 3);
                        const s2 = k * (x - t * c);
                        const s3 = 1 / Math.cosh(s2);
                        const s4 = s3 * s3;
                        return [-A * s4, 2 * k * A * Math.tanh(s2) * s4];
                    }
                ]
            }
        },
        {
            declared: 'u',
            timeOrder: 1,
            initial: {
                along: [
                    (position, t) => {
                        const x = position[0];
                        const k = Math.sqrt(A / 6);
                        const c = Math.sqrt(1 - 2 * A / 3);
                        const s2 = k * (x - t * c);
                        const s3 = Math.tanh(s2);
                        const s4 = 1 / Math.cosh(s2);
                        const s5 = s4 * s4;
                        const s6 = A * A;
                        return [
                            -2 * k * A * s3 * s5 * c,
                            2 * s6 * s3 * s3 * s5 * c / 3 - s6 * s4 * s4 * s4 * s4 * c / 3
                        ];
                    }
                ]
            },
            exact: {
                along: [
                    (position, t) => {
                        const x = position[0];
                        const k = Math.sqrt(A / 6);
                        const c = Math.sqrt(1 - 2 * A / 3);
                        const s2 = k * (x - t * c);
                        const s3 = Math.tanh(s2);
                        const s4 = 1 / Math.cosh(s2);
                        const s5 = s4 * s4;
                        const s6 = A * A;
                        return [
                            -2 * k * A * s3 * s5 * c,
                            2 * s6 * s3 * s3 * s5 * c / 3 - s6 * s4 * s4 * s4 * s4 * c / 3
                        ];
                    }
                ]
            }
        }
    ];
}

/** What a run tests: the count of the conditions, and the data against them and the equation. */
function checks(constants: Constants): DenseModel['checks'] {
    const { A } = constants;
    return {
        symbol: {
            terms: [
                { equation: 0, timeOrder: 0, field: 1, orders: [0] },
                { equation: 0, timeOrder: 1, field: 0, orders: [0] },
                { equation: 1, timeOrder: 0, field: 0, orders: [0] },
                { equation: 1, timeOrder: 0, field: 0, orders: [1] },
                { equation: 1, timeOrder: 0, field: 0, orders: [2] },
                { equation: 1, timeOrder: 0, field: 0, orders: [4] },
                { equation: 1, timeOrder: 1, field: 1, orders: [0] }
            ],
            inputs: [
                { role: 'value', field: 0, orders: [0] },
                { role: 'value', field: 0, orders: [1] },
                { role: 'value', field: 0, orders: [2] }
            ],
            evaluate: (point, out) => {
                const u = point.inputs[0];
                const u_x = point.inputs[1];
                const u_xx = point.inputs[2];
                out[0] = -1;
                out[1] = 1;
                out[2] = -2 * u_xx;
                out[3] = -4 * u_x;
                out[4] = -1 - 2 * u;
                out[5] = 1;
                out[6] = 1;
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
                        const k = Math.sqrt(A / 6);
                        const c = Math.sqrt(1 - 2 * A / 3);
                        const s2 = 1 / Math.cosh(k * (x - t * c));
                        out[0] = A * s2 * s2 + u;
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
                        const k = Math.sqrt(A / 6);
                        const c = Math.sqrt(1 - 2 * A / 3);
                        const s2 = 1 / Math.cosh(k * (x - t * c));
                        out[0] = A * s2 * s2 + u;
                        out[1] = 1;
                    }
                }
            }
        ],
        countsConditions: false,
        exactTerms: [
            (position, t) => {
                const x = position[0];
                const s0 = A * A;
                const k = Math.sqrt(A / 6);
                const s2 = 1 - 2 * A / 3;
                const c = Math.sqrt(s2);
                const s4 = k * (x - t * c);
                const s5 = Math.tanh(s4);
                const s6 = s5 * s5;
                const s7 = 1 / Math.cosh(s4);
                const s8 = s7 * s7;
                const s9 = s7 * s7 * s7 * s7;
                const s10 = A * A * A;
                return [
                    -2 * s0 * s6 * s8 * s2 / 3,
                    s0 * s9 * s2 / 3,
                    2 * A * s8 * (s0 * s9 / 3 - 2 * s0 * s6 * s8 / 3),
                    -4 * s10 * s6 * s9 / 3,
                    2 * s0 * s6 * s8 / 3,
                    -s0 * s9 / 3,
                    22 * s10 * s6 * s9 / 9,
                    -4 * s10 * s5 * s5 * s5 * s5 * s8 / 9,
                    -4 * s10 * s7 * s7 * s7 * s7 * s7 * s7 / 9
                ];
            }
        ]
    };
}

/** The times at which a formula switches or has a pulse, and the poles of the equation. */
function hazards(constants: Constants): DenseModel['hazards'] {
    const { A } = constants;
    return {
        marks: [
            {
                kind: 'pulse',
                value: (real, _position, t) => {
                    const s4 = real.ratio(1n, 6n);
                    const s5 = real.from(A);
                    const s6 = real.product(s4, s5);
                    const s7 = real.apply('sqrt', s6);
                    const s8 = real.ratio(-80n, 1n);
                    const s9 = real.ratio(-1n, 1n);
                    const s10 = real.ratio(1n, 1n);
                    const s11 = real.ratio(-2n, 3n);
                    const s12 = real.product(s11, s5);
                    const s13 = real.sum(s10, s12);
                    const s14 = real.apply('sqrt', s13);
                    const s15 = real.product(s9, t, s14);
                    const s16 = real.sum(s8, s15);
                    const s17 = real.product(s7, s16);
                    return [s17];
                }
            },
            {
                kind: 'pulse',
                value: (real, _position, t) => {
                    const s4 = real.ratio(1n, 6n);
                    const s5 = real.from(A);
                    const s6 = real.product(s4, s5);
                    const s7 = real.apply('sqrt', s6);
                    const s8 = real.ratio(100n, 1n);
                    const s9 = real.ratio(-1n, 1n);
                    const s10 = real.ratio(1n, 1n);
                    const s11 = real.ratio(-2n, 3n);
                    const s12 = real.product(s11, s5);
                    const s13 = real.sum(s10, s12);
                    const s14 = real.apply('sqrt', s13);
                    const s15 = real.product(s9, t, s14);
                    const s16 = real.sum(s8, s15);
                    const s17 = real.product(s7, s16);
                    return [s17];
                }
            }
        ],
        forcing: (_position, t) => {
            const k = Math.sqrt(A / 6);
            const c = Math.sqrt(1 - 2 * A / 3);
            const s2 = -t * c;
            const s3 = k * (-80 + s2);
            const s4 = 1 / Math.cosh(s3);
            const s5 = s4 * s4;
            const s6 = k * (100 + s2);
            const s7 = 1 / Math.cosh(s6);
            const s8 = s7 * s7;
            return [
                A * s5,
                2 * k * A * Math.tanh(s3) * s5 * c,
                A * s8,
                2 * k * A * Math.tanh(s6) * s8 * c
            ];
        },
        untried: ['newton']
    };
}

/** The whole scheme, for given values of the parameters. */
function model(constants: Constants): DenseModel {
    return {
        space: 'dense',
        kernel: kernel(constants),
        degree: 3,
        highestOrder: 4,
        faceRows: [
            { face: { axis: 0, side: 'left' }, field: 0, order: 0 },
            { face: { axis: 0, side: 'left' }, field: 1, order: 0 },
            { face: { axis: 0, side: 'right' }, field: 0, order: 0 },
            { face: { axis: 0, side: 'right' }, field: 1, order: 0 }
        ],
        forms: { implicit: implicitForm(constants), flux: fluxForm },
        axes: [
            {
                name: 'x',
                range: { left: -80, right: 100 },
                isPeriodic: false,
                mesh: { h: 0.5 }
            }
        ],
        fields: fields(constants),
        run: { start: 0, end: 30, dt: 0.002, integration: 'gauss' },
        constants,
        time: {
            main: { kind: 'multistep', alpha: [1, -1], beta: [0.5, 0.5] },
            order: 2,
            settlesStart: false,
            combinesLevels: true
        },
        iteration: { guess: 'previous', passes: 1, firstPasses: 1 },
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
    steppers: { multistep: MultistepStepper },
    parameters: ['A', 's'],
    fixed: [],
    define: given => {
        const A = given.get('A') ?? 0.369;
        const s = given.get('s') ?? 1.3;
        const constants: Constants = { A, s };
        return { model: model(constants), values: [A, s] };
    },
    backend: denseBackend({})
};

/** Runs the scheme. The numbers in `parameters`, `mesh` and `run` override the declared ones. */
export function solve(options?: SolveOptions<SolverParameters>): Result {
    return runScheme(scheme, options);
}
