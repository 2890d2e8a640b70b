// burgers-moving-front: a solver emitted by Schemesmith. Change the declaration and emit it again, rather than edit this file.
//
// Equation       u_t + u*u_x = nu*u_xx
// Parameters     nu = 0.002
// Boundary       left: u = exact
//                right: u = exact
// Basis          finite differences on 3 points, on a moving mesh
// Mesh           mmpde5: tau x_t = (w x_s)_s/w, tau = 1/100
//                w = (1 + 10000*u_x^2 + u_xx^2)^(1/5) at the old level, with 16 passes of smoothing
//                from the adapted mesh
// Weight         collocation at the knots
// Time rule      Crank-Nicolson
// Linearisation  Newton, to convergence
// Closure        restrict: the weights obey the homogeneous conditions too
// Initial fit    interpolation at the knots
// Generator      Schemesmith 0.1.0
//
// Each stage of a step solves, for the coefficients U,
//
//   massWeight * mass(U - base) + fluxWeight * flux(U) + known = 0,
//
// where the time rule supplies the weights, the base and the known terms.
// Call solve(), near the end of this file.

import { movingBackend, MultistepStepper, runScheme, wasmEngine } from 'schemesmith/runtime';

import type { BandedForm, BandedModel, BandedScheme, CellLoop, Result, RowTables, SolveOptions, Substitution } from 'schemesmith/runtime';

/** The parameters, by their names in closed forms. */
type Constants = {
    readonly nu: number;
};

/** The constants that a run may change. */
export interface SolverParameters {
    readonly nu: number;
}

/** The basis. Its pieces are the functions on a cell, in the distance xi from its left knot, and their derivatives. */
const basis: BandedModel['basis'] = { degree: 2, stride: 1, highestOrder: 2, family: 'nodal' };

/** The exact element arrays, which the runtime evaluates in arbitrary precision. */
const integrals: BandedModel['integrals'] = {};

/** An implicit stage, linearised about the present iterate. The terms that are taken at points, over one cell. */
function implicitCell(constants: Constants, tables: RowTables): CellLoop {
    const { nu } = constants;
    const integrate: CellLoop['integrate'] = (cells, from, to, work, first, withMatrix) => {
        const { u: values, change: changes, residual, matrix, width, massWeight, fluxWeight } = work;
        const trial0 = cells.trial[0];
        const trial1 = cells.trial[1];
        const trial2 = cells.trial[2];
        const test0 = cells.test[0];
        for (let cell = from; cell < to; cell++) {
            const row = cells.firstRow + cell;
            const column = cells.firstColumn + cell;
            const u0 = values[column], u1 = values[column + 1], u2 = values[column + 2];
            const du0 = changes[column], du1 = changes[column + 1], du2 = changes[column + 2];
            let r0_0 = 0, e0_0_0 = 0, e0_0_1 = 0, e0_0_2 = 0;
            for (let point = 0; point < cells.x.length; point++) {
                const N0_0 = trial0[point * 3], N0_1 = trial0[point * 3 + 1], N0_2 = trial0[point * 3 + 2];
                const N1_0 = trial1[point * 3], N1_1 = trial1[point * 3 + 1], N1_2 = trial1[point * 3 + 2];
                const N2_0 = trial2[point * 3], N2_1 = trial2[point * 3 + 1], N2_2 = trial2[point * 3 + 2];
                const W0_0 = test0[point];
                const x = cells.x[point] + cell * cells.h;
                const u = N0_0 * u0 + N0_1 * u1 + N0_2 * u2;
                const du = N0_0 * du0 + N0_1 * du1 + N0_2 * du2;
                const u_x = N1_0 * u0 + N1_1 * u1 + N1_2 * u2;
                const u_xx = N2_0 * u0 + N2_1 * u1 + N2_2 * u2;
                const s0 = tables.velocity?.(x) ?? 0;
                const f0_0 = fluxWeight * (u * u_x - nu * u_xx - u_x * s0) + massWeight * du;
                r0_0 += W0_0 * f0_0;
                if (withMatrix) {
                    const f0_0_by_u = fluxWeight * u_x + massWeight;
                    const f0_0_by_u_x = fluxWeight * (u - s0);
                    const f0_0_by_u_xx = -fluxWeight * nu;
                    const g0_0_0_0 = f0_0_by_u * N0_0 + f0_0_by_u_x * N1_0 + f0_0_by_u_xx * N2_0;
                    const g0_0_0_1 = f0_0_by_u * N0_1 + f0_0_by_u_x * N1_1 + f0_0_by_u_xx * N2_1;
                    const g0_0_0_2 = f0_0_by_u * N0_2 + f0_0_by_u_x * N1_2 + f0_0_by_u_xx * N2_2;
                    e0_0_0 += W0_0 * g0_0_0_0;
                    e0_0_1 += W0_0 * g0_0_0_1;
                    e0_0_2 += W0_0 * g0_0_0_2;
                }
            }
            residual[row] += r0_0;
            if (withMatrix) {
                const start0_0_0 = row * width + column - first[row];
                matrix[start0_0_0] += e0_0_0;
                matrix[start0_0_0 + 1] += e0_0_1;
                matrix[start0_0_0 + 2] += e0_0_2;
            }
        }
    };
    return { rows: 1, columns: 3, integrate };
}

/** An implicit stage, linearised about the present iterate. */
function implicitForm(constants: Constants, tables: RowTables): BandedForm {
    const { nu } = constants;
    return {
        sampled: {
            outputs: [
                { equation: 0, testOrders: [0] },
                { equation: 0, testOrders: [0], unknown: { field: 0, orders: [0] } },
                { equation: 0, testOrders: [0], unknown: { field: 0, orders: [1] } },
                { equation: 0, testOrders: [0], unknown: { field: 0, orders: [2] } }
            ],
            inputs: [
                { role: 'value', field: 0, orders: [0] },
                { role: 'change', field: 0, orders: [0] },
                { role: 'value', field: 0, orders: [1] },
                { role: 'value', field: 0, orders: [2] }
            ],
            evaluate: (point, out) => {
                const { massWeight, fluxWeight } = point;
                const x = point.position[0];
                const u = point.inputs[0];
                const du = point.inputs[1];
                const u_x = point.inputs[2];
                const u_xx = point.inputs[3];
                const s0 = tables.velocity?.(x) ?? 0;
                out[0] = fluxWeight * (u * u_x - nu * u_xx - u_x * s0) + massWeight * du;
                out[1] = fluxWeight * u_x + massWeight;
                out[2] = fluxWeight * (u - s0);
                out[3] = -fluxWeight * nu;
            }
        },
        endRows: {
            left: [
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
                        out[0] = massWeight * (u - 0.5 + 0.5 * Math.tanh(0.25 * (x - 0.25 - 0.5 * t) / nu));
                        out[1] = massWeight;
                    }
                }
            ],
            right: [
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
                        out[0] = massWeight * (u - 0.5 + 0.5 * Math.tanh(0.25 * (x - 0.25 - 0.5 * t) / nu));
                        out[1] = massWeight;
                    }
                }
            ]
        },
        isLinear: false,
        hasConstantMatrix: false,
        cellLoop: implicitCell(constants, tables)
    };
}

/** The flux at a known level. The terms that are taken at points, over one cell. */
function fluxCell(constants: Constants, tables: RowTables): CellLoop {
    const { nu } = constants;
    const integrate: CellLoop['integrate'] = (cells, from, to, work) => {
        const { u: values, residual } = work;
        const trial0 = cells.trial[0];
        const trial1 = cells.trial[1];
        const trial2 = cells.trial[2];
        const test0 = cells.test[0];
        for (let cell = from; cell < to; cell++) {
            const row = cells.firstRow + cell;
            const column = cells.firstColumn + cell;
            const u0 = values[column], u1 = values[column + 1], u2 = values[column + 2];
            let r0_0 = 0;
            for (let point = 0; point < cells.x.length; point++) {
                const N0_0 = trial0[point * 3], N0_1 = trial0[point * 3 + 1], N0_2 = trial0[point * 3 + 2];
                const N1_0 = trial1[point * 3], N1_1 = trial1[point * 3 + 1], N1_2 = trial1[point * 3 + 2];
                const N2_0 = trial2[point * 3], N2_1 = trial2[point * 3 + 1], N2_2 = trial2[point * 3 + 2];
                const W0_0 = test0[point];
                const x = cells.x[point] + cell * cells.h;
                const u = N0_0 * u0 + N0_1 * u1 + N0_2 * u2;
                const u_x = N1_0 * u0 + N1_1 * u1 + N1_2 * u2;
                const u_xx = N2_0 * u0 + N2_1 * u1 + N2_2 * u2;
                const f0_0 = u * u_x - nu * u_xx - u_x * (tables.velocity?.(x) ?? 0);
                r0_0 += W0_0 * f0_0;
            }
            residual[row] += r0_0;
        }
    };
    return { rows: 1, columns: 3, integrate };
}

/** The flux at a known level. */
function fluxForm(constants: Constants, tables: RowTables): BandedForm {
    const { nu } = constants;
    return {
        sampled: {
            outputs: [{ equation: 0, testOrders: [0] }],
            inputs: [
                { role: 'value', field: 0, orders: [0] },
                { role: 'value', field: 0, orders: [1] },
                { role: 'value', field: 0, orders: [2] }
            ],
            evaluate: (point, out) => {
                const x = point.position[0];
                const u = point.inputs[0];
                const u_x = point.inputs[1];
                const u_xx = point.inputs[2];
                out[0] = u * u_x - nu * u_xx - u_x * (tables.velocity?.(x) ?? 0);
            }
        },
        cellLoop: fluxCell(constants, tables)
    };
}

/** Back substitution through the unit rows. */
const substitute: Substitution = (work, from, to) => {
    const { upper, correction, floor } = work;
    let x1 = correction[to];
    for (let row = to - 1; row >= from; row--) {
        const above = row * 2;
        let rest = upper[above] - upper[above + 1] * x1;
        if (Math.abs(rest) < floor) rest = 0;
        correction[row] = rest;
        x1 = rest;
    }
};

/** The unknowns, with their initial and exact values and the derivatives of those. */
function fields(constants: Constants): BandedModel['fields'] {
    const { nu } = constants;
    return [
        {
            declared: 'u',
            timeOrder: 0,
            initial: {
                along: [
                    (position, t) => {
                        const x = position[0];
                        const s0 = 1 / nu;
                        const s1 = 0.25 * s0 * (x - 0.25 - 0.5 * t);
                        const s2 = 1 / Math.cosh(s1);
                        return [0.5 - 0.5 * Math.tanh(s1), -0.125 * s0 * s2 * s2];
                    }
                ]
            },
            exact: {
                along: [
                    (position, t) => {
                        const x = position[0];
                        const s0 = 1 / nu;
                        const s1 = 0.25 * s0 * (x - 0.25 - 0.5 * t);
                        const s2 = 1 / Math.cosh(s1);
                        return [0.5 - 0.5 * Math.tanh(s1), -0.125 * s0 * s2 * s2];
                    }
                ]
            }
        }
    ];
}

/** What a run tests: the count of the conditions, and the data against them and the equation. */
function checks(constants: Constants): BandedModel['checks'] {
    const { nu } = constants;
    return {
        symbol: {
            terms: [
                { equation: 0, timeOrder: 0, field: 0, orders: [0] },
                { equation: 0, timeOrder: 0, field: 0, orders: [1] },
                { equation: 0, timeOrder: 0, field: 0, orders: [2] },
                { equation: 0, timeOrder: 1, field: 0, orders: [0] }
            ],
            inputs: [
                { role: 'value', field: 0, orders: [0] },
                { role: 'value', field: 0, orders: [1] }
            ],
            evaluate: (point, out) => {
                const u = point.inputs[0];
                const u_x = point.inputs[1];
                out[0] = u_x;
                out[1] = u;
                out[2] = -nu;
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
                        out[0] = u - 0.5 + 0.5 * Math.tanh(0.25 * (x - 0.25 - 0.5 * t) / nu);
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
                        out[0] = u - 0.5 + 0.5 * Math.tanh(0.25 * (x - 0.25 - 0.5 * t) / nu);
                        out[1] = 1;
                    }
                }
            }
        ],
        countsConditions: true,
        exactTerms: [
            (position, t) => {
                const x = position[0];
                const s0 = 1 / nu;
                const s1 = 0.25 * s0 * (x - 0.25 - 0.5 * t);
                const s2 = 1 / Math.cosh(s1);
                const s3 = s2 * s2;
                const s4 = Math.tanh(s1);
                return [
                    0.0625 * s0 * s3,
                    -0.125 * s0 * s3 * (0.5 - 0.5 * s4),
                    -0.0625 * s0 * s4 * s3
                ];
            }
        ]
    };
}

/** The times at which a formula switches or has a pulse, and the poles of the equation. */
function hazards(constants: Constants): BandedModel['hazards'] {
    const { nu } = constants;
    return {
        marks: [
            {
                kind: 'pulse',
                value: (real, _position, t) => {
                    const s4 = real.ratio(-1n, 16n);
                    const s5 = real.ratio(-1n, 8n);
                    const s6 = real.product(s5, t);
                    const s7 = real.sum(s4, s6);
                    const s8 = real.from(nu);
                    const s9 = real.over(s7, s8);
                    return [s9];
                }
            },
            {
                kind: 'pulse',
                value: (real, _position, t) => {
                    const s4 = real.ratio(3n, 16n);
                    const s5 = real.ratio(-1n, 8n);
                    const s6 = real.product(s5, t);
                    const s7 = real.sum(s4, s6);
                    const s8 = real.from(nu);
                    const s9 = real.over(s7, s8);
                    return [s9];
                }
            }
        ],
        forcing: (_position, t) => {
            const s0 = 1 / nu;
            const s1 = -0.5 * t;
            return [
                0.5 * Math.tanh(0.25 * s0 * (-0.25 + s1)) - 0.5,
                0.5 * Math.tanh(0.25 * s0 * (0.75 + s1)) - 0.5
            ];
        },
        untried: []
    };
}

/** The whole scheme, for given values of the parameters. */
function model(constants: Constants): BandedModel {
    const { nu } = constants;
    return {
        space: 'banded',
        basis,
        weight: { kind: 'knots' },
        integrals,
        productDegree: 3,
        band: { shift: 0, offset: -1, width: 3 },
        ends: {
            left: { rows: [{ field: 0, inset: 0 }], removed: [1], testConditions: [[]] },
            right: { rows: [{ field: 0, inset: 0 }], removed: [1], testConditions: [[]] }
        },
        fit: { kind: 'interpolate', at: 'knots', ends: [{ left: [], right: [] }], refit: false },
        forms: tables => ({
            implicit: implicitForm(constants, tables),
            flux: fluxForm(constants, tables)
        }),
        substitute,
        axes: [
            {
                name: 'x',
                range: { left: 0, right: 1 },
                isPeriodic: false,
                mesh: {
                    cells: 200,
                    motion: {
                        kind: 'mmpde5',
                        monitor: {
                            inputs: [
                                { role: 'value', field: 0, orders: [1] },
                                { role: 'value', field: 0, orders: [2] }
                            ],
                            evaluate: (point, out) => {
                                const u_x = point.inputs[0];
                                const u_xx = point.inputs[1];
                                out[0] = (1 + 10000 * u_x * u_x + u_xx * u_xx) ** 0.2;
                            }
                        },
                        tau: 0.01,
                        smoothing: 16,
                        start: 'adapted',
                        velocity: 'rule',
                        slope: 'interpolant',
                        ends: 'one-sided'
                    }
                }
            }
        ],
        fields: fields(constants),
        run: { start: 0, end: 1, dt: 0.001, integration: 'gauss' },
        constants,
        time: {
            main: { kind: 'multistep', alpha: [1, -1], beta: [0.5, 0.5] },
            order: 2,
            settlesStart: false,
            settlesIfMissed: [
                {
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
                            out[0] = u - 0.5 + 0.5 * Math.tanh(0.25 * (x - 0.25 - 0.5 * t) / nu);
                            out[1] = 1;
                        }
                    }
                },
                {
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
                            out[0] = u - 0.5 + 0.5 * Math.tanh(0.25 * (x - 0.25 - 0.5 * t) / nu);
                            out[1] = 1;
                        }
                    }
                }
            ],
            combinesLevels: true
        },
        iteration: { guess: 'previous' },
        invariants: [],
        measures: [],
        checks: checks(constants),
        hazards: hazards(constants),
        warnings: [],
        wasm
    };
}

/** The scheme, as the runtime takes it. */
export const scheme: BandedScheme = {
    format: 2,
    steppers: { multistep: MultistepStepper },
    parameters: ['nu'],
    fixed: [],
    define: given => {
        const nu = given.get('nu') ?? 0.002;
        const constants: Constants = { nu };
        return { model: model(constants), values: [nu] };
    },
    backend: movingBackend({ engine: wasmEngine })
};

/** Runs the scheme. The numbers in `parameters`, `mesh` and `run` override the declared ones. */
export function solve(options?: SolveOptions<SolverParameters>): Result {
    return runScheme(scheme, options);
}

/** The row loops and the substitutions once more, as WebAssembly with 128-bit vectors. The results are the same. */
const wasm: BandedModel['wasm'] = {
    reserved: 64,
    stencils: {},
    binary: [
        'AGFzbQEAAAABEQJgBn9/f39/fwBgBH9/f38AAg8BA3J1bgZtZW1vcnkCAAEDBAMAAQEHIwMKc3Vic3RpdHV0ZQAAB2NvbWJpbmUAAQhzdWJ0cmFj',
        'dAACCqsDA4YBAwJ8An8BfEEAKwMAIQYgBCAFTg0AIAVBA3QgA2orAwAhByAFIgggBEoEQANAIAhBf2ohCCAIQQJsIQkgCUEDdCACaisDACAJQQN0',
        'IAJqKwMIIAeioSEKIAqZIAZjBEBEAAAAAAAAAAAhCgsgCEEDdCADaiAKOQMAIAohByAIIARKDQALCwtXAgJ7An9BAP0KAwAhBEEI/QoDACEFIANB',
        'BHQiB0UNAANAIAIgBmogBCAAIAZq/QAEAP3yASAFIAEgBmr9AAQA/fIB/fAB/QsEACAGQRBqIgYgB0kNAAsLyAECBnsBf0EA/QoDACEEAkAgA0UN',
        'AANAIAAgAmohCiABIAJqIAH9CgMA/VcDAAEhBSAKIAD9CgMA/VcDAAEgBCAF/fIB/fEBIQYgACAG/VsDAAAgCiAG/VsDAAEgByAG/fABIQcgCCAG',
        '/ewB/fcBIQggCSAF/ewB/fcBIQkgCiACaiEAIAEgAkEBdGohASADQQFrIgMNAAsLQQAgB/0hACAH/SEBoDkDAEEIIAj9IQAgCP0hAaU5AwBBECAJ',
        '/SEAIAn9IQGlOQMACw=='
    ]
};
