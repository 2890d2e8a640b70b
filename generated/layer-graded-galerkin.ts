// layer-graded-galerkin: a solver emitted by Schemesmith. Change the declaration and emit it again, rather than edit this file.
//
// Source         O. Ersoy Hepson and I. Dag, "Numerical Solution of Singularly Perturbed Problems via both Galerkin and Subdomain Galerkin methods", Applied Mathematics & Information Sciences, 2018
// Equation       -eps*u_xx + u_x = exp(x)
// Parameters     eps = 0.01
// Boundary       left: u = 0
//                right: u = 0
// Basis          polynomial B-splines of degree 2, on a geometric mesh
// Weight         Galerkin
// Time rule      none: the problem is steady
// Linearisation  Newton, to convergence
// Closure        restrict: the weights obey the homogeneous conditions too
// Generator      Schemesmith 0.1.0
//
// The solver finds the coefficients U at which the residual of implicitForm vanishes.
// Call solve(), near the end of this file.

import { bandedBackendOf, runScheme, wasmEngine } from 'schemesmith/runtime';

import type { BandedForm, BandedModel, BandedScheme, CellLoop, Result, SolveOptions, Substitution } from 'schemesmith/runtime';

/** The parameters, by their names in closed forms. */
type Constants = {
    readonly eps: number;
};

/** The constants that a run may change. */
export interface SolverParameters {
    readonly eps: number;
}

/** The basis. Its pieces are the functions on a cell, in the distance xi from its left knot, and their derivatives. */
const basis: BandedModel['basis'] = { degree: 2, stride: 1, highestOrder: 1, family: 'polynomial' };

/** The exact element arrays, which the runtime evaluates in arbitrary precision. */
const integrals: BandedModel['integrals'] = {};

/** An implicit stage, linearised about the present iterate. The terms that are taken at points, over one cell. */
function implicitCell(constants: Constants): CellLoop {
    const { eps } = constants;
    const integrate: CellLoop['integrate'] = (cells, from, to, work, first, withMatrix) => {
        const { u: values, residual, matrix, width, fluxWeight } = work;
        const trial1 = cells.trial[1];
        const test0 = cells.test[0];
        const test1 = cells.test[1];
        for (let cell = from; cell < to; cell++) {
            const row = cells.firstRow + cell;
            const column = cells.firstColumn + cell;
            const u0 = values[column], u1 = values[column + 1], u2 = values[column + 2];
            let r0_0 = 0, r0_1 = 0, r0_2 = 0, e0_0_0 = 0;
            let e0_0_1 = 0, e0_0_2 = 0, e0_1_0 = 0, e0_1_1 = 0;
            let e0_1_2 = 0, e0_2_0 = 0, e0_2_1 = 0, e0_2_2 = 0;
            for (let point = 0; point < cells.x.length; point++) {
                const N1_0 = trial1[point * 3], N1_1 = trial1[point * 3 + 1], N1_2 = trial1[point * 3 + 2];
                const W0_0 = test0[point * 3];
                const W1_0 = test1[point * 3];
                const W0_1 = test0[point * 3 + 1];
                const W1_1 = test1[point * 3 + 1];
                const W0_2 = test0[point * 3 + 2];
                const W1_2 = test1[point * 3 + 2];
                const x = cells.x[point] + cell * cells.h;
                const u_x = N1_0 * u0 + N1_1 * u1 + N1_2 * u2;
                const f0_0 = fluxWeight * (u_x - Math.exp(x));
                const f0_1 = fluxWeight * eps * u_x;
                r0_0 += W0_0 * f0_0 + W1_0 * f0_1;
                r0_1 += W0_1 * f0_0 + W1_1 * f0_1;
                r0_2 += W0_2 * f0_0 + W1_2 * f0_1;
                if (withMatrix) {
                    const f0_0_by_u_x = fluxWeight;
                    const g0_0_0_0 = f0_0_by_u_x * N1_0;
                    const g0_0_0_1 = f0_0_by_u_x * N1_1;
                    const g0_0_0_2 = f0_0_by_u_x * N1_2;
                    const f0_1_by_u_x = fluxWeight * eps;
                    const g0_0_1_0 = f0_1_by_u_x * N1_0;
                    const g0_0_1_1 = f0_1_by_u_x * N1_1;
                    const g0_0_1_2 = f0_1_by_u_x * N1_2;
                    e0_0_0 += W0_0 * g0_0_0_0 + W1_0 * g0_0_1_0;
                    e0_0_1 += W0_0 * g0_0_0_1 + W1_0 * g0_0_1_1;
                    e0_0_2 += W0_0 * g0_0_0_2 + W1_0 * g0_0_1_2;
                    e0_1_0 += W0_1 * g0_0_0_0 + W1_1 * g0_0_1_0;
                    e0_1_1 += W0_1 * g0_0_0_1 + W1_1 * g0_0_1_1;
                    e0_1_2 += W0_1 * g0_0_0_2 + W1_1 * g0_0_1_2;
                    e0_2_0 += W0_2 * g0_0_0_0 + W1_2 * g0_0_1_0;
                    e0_2_1 += W0_2 * g0_0_0_1 + W1_2 * g0_0_1_1;
                    e0_2_2 += W0_2 * g0_0_0_2 + W1_2 * g0_0_1_2;
                }
            }
            residual[row] += r0_0;
            residual[row + 1] += r0_1;
            residual[row + 2] += r0_2;
            if (withMatrix) {
                const start0_0_0 = row * width + column - first[row];
                matrix[start0_0_0] += e0_0_0;
                matrix[start0_0_0 + 1] += e0_0_1;
                matrix[start0_0_0 + 2] += e0_0_2;
                const start0_0_1 = (row + 1) * width + column - first[row + 1];
                matrix[start0_0_1] += e0_1_0;
                matrix[start0_0_1 + 1] += e0_1_1;
                matrix[start0_0_1 + 2] += e0_1_2;
                const start0_0_2 = (row + 2) * width + column - first[row + 2];
                matrix[start0_0_2] += e0_2_0;
                matrix[start0_0_2 + 1] += e0_2_1;
                matrix[start0_0_2 + 2] += e0_2_2;
            }
        }
    };
    return { rows: 3, columns: 3, integrate };
}

/** An implicit stage, linearised about the present iterate. */
function implicitForm(constants: Constants): BandedForm {
    const { eps } = constants;
    return {
        sampled: {
            outputs: [
                { equation: 0, testOrders: [0] },
                { equation: 0, testOrders: [0], unknown: { field: 0, orders: [1] } },
                { equation: 0, testOrders: [1] },
                { equation: 0, testOrders: [1], unknown: { field: 0, orders: [1] } }
            ],
            inputs: [{ role: 'value', field: 0, orders: [1] }],
            evaluate: (point, out) => {
                const { fluxWeight } = point;
                const x = point.position[0];
                const u_x = point.inputs[0];
                out[0] = fluxWeight * (u_x - Math.exp(x));
                out[1] = fluxWeight;
                out[2] = fluxWeight * eps * u_x;
                out[3] = fluxWeight * eps;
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
                        const { massWeight } = point;
                        const u = point.inputs[0];
                        out[0] = massWeight * u;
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
                        const { massWeight } = point;
                        const u = point.inputs[0];
                        out[0] = massWeight * u;
                        out[1] = massWeight;
                    }
                }
            ]
        },
        isLinear: true,
        hasConstantMatrix: true,
        cellLoop: implicitCell(constants)
    };
}

/** Forward substitution through the multipliers that an elimination has kept. */
const forward: Substitution = (work, from, to) => {
    const { residual, lower, upper, floor } = work;
    let x1 = upper[(from - 1) * 3];
    let x2 = upper[(from - 2) * 3];
    for (let row = from; row < to; row++) {
        const above = row * 3;
        let rest = residual[row] * lower[above] - lower[above + 2] * x2 - lower[above + 1] * x1;
        if (Math.abs(rest) < floor) rest = 0;
        upper[row * 3] = rest;
        x2 = x1;
        x1 = rest;
    }
};

/** Back substitution through the unit rows. */
const substitute: Substitution = (work, from, to) => {
    const { upper, correction, floor } = work;
    let x1 = correction[to];
    let x2 = correction[to + 1];
    for (let row = to - 1; row >= from; row--) {
        const above = row * 3;
        let rest = upper[above] - upper[above + 2] * x2 - upper[above + 1] * x1;
        if (Math.abs(rest) < floor) rest = 0;
        correction[row] = rest;
        x2 = x1;
        x1 = rest;
    }
};

/** The unknowns, with their initial and exact values and the derivatives of those. */
function fields(constants: Constants): BandedModel['fields'] {
    const { eps } = constants;
    return [
        {
            declared: 'u',
            timeOrder: 0,
            initial: {
                along: [
                    position => {
                        const x = position[0];
                        const s0 = 1 / (1 - eps);
                        const s1 = Math.exp(x);
                        const s2 = 1 / eps;
                        const s3 = -s2;
                        const s4 = 1 / (1 - Math.exp(s3));
                        const s5 = Math.exp(s2 * (x - 1));
                        const s6 = Math.exp(1) - 1;
                        return [
                            s0 * (s1 - s4 * (1 + s5 * s6 - Math.exp(1 + s3))),
                            s0 * (s1 - s2 * s5 * s6 * s4)
                        ];
                    }
                ]
            },
            exact: {
                along: [
                    position => {
                        const x = position[0];
                        const s0 = 1 / (1 - eps);
                        const s1 = Math.exp(x);
                        const s2 = 1 / eps;
                        const s3 = -s2;
                        const s4 = 1 / (1 - Math.exp(s3));
                        const s5 = Math.exp(s2 * (x - 1));
                        const s6 = Math.exp(1) - 1;
                        return [
                            s0 * (s1 - s4 * (1 + s5 * s6 - Math.exp(1 + s3))),
                            s0 * (s1 - s2 * s5 * s6 * s4)
                        ];
                    }
                ]
            }
        }
    ];
}

/** What a run tests: the count of the conditions, and the data against them and the equation. */
function checks(constants: Constants): BandedModel['checks'] {
    const { eps } = constants;
    return {
        symbol: {
            terms: [
                { equation: 0, timeOrder: 0, field: 0, orders: [1] },
                { equation: 0, timeOrder: 0, field: 0, orders: [2] }
            ],
            inputs: [],
            evaluate: (_point, out) => {
                out[0] = 1;
                out[1] = -eps;
            }
        },
        conditions: [
            {
                text: 'u = 0',
                face: { axis: 0, side: 'left' },
                residual: {
                    outputs: [
                        { equation: 0, testOrders: [0] },
                        { equation: 0, testOrders: [0], unknown: { field: 0, orders: [0] } }
                    ],
                    inputs: [{ role: 'value', field: 0, orders: [0] }],
                    evaluate: (point, out) => {
                        const u = point.inputs[0];
                        out[0] = u;
                        out[1] = 1;
                    }
                }
            },
            {
                text: 'u = 0',
                face: { axis: 0, side: 'right' },
                residual: {
                    outputs: [
                        { equation: 0, testOrders: [0] },
                        { equation: 0, testOrders: [0], unknown: { field: 0, orders: [0] } }
                    ],
                    inputs: [{ role: 'value', field: 0, orders: [0] }],
                    evaluate: (point, out) => {
                        const u = point.inputs[0];
                        out[0] = u;
                        out[1] = 1;
                    }
                }
            }
        ],
        countsConditions: true,
        exactTerms: [
            position => {
                const x = position[0];
                const s0 = Math.exp(x);
                const s1 = 1 / (1 - eps);
                const s2 = 1 / eps;
                const s3 = Math.exp(s2 * (x - 1));
                const s4 = Math.exp(1) - 1;
                const s5 = 1 / (1 - Math.exp(-s2));
                return [
                    -s0,
                    s1 * (s0 - s2 * s3 * s4 * s5),
                    -eps * s1 * (s0 - s3 * s4 * s5 / (eps * eps))
                ];
            }
        ]
    };
}

/** The times at which a formula switches or has a pulse, and the poles of the equation. */
const hazards: BandedModel['hazards'] = { untried: [] };

/** The whole scheme, for given values of the parameters. */
function model(constants: Constants): BandedModel {
    return {
        space: 'banded',
        basis,
        weight: { kind: 'integral' },
        integrals,
        productDegree: 2,
        band: { shift: 0, offset: -2, width: 5 },
        ends: {
            left: { rows: [{ field: 0, inset: 0 }], removed: [1], testConditions: [[[1]]] },
            right: { rows: [{ field: 0, inset: 0 }], removed: [1], testConditions: [[[1]]] }
        },
        fit: {
            kind: 'interpolate',
            at: 'knots',
            ends: [{ left: [], right: [{ order: 1 }] }],
            refit: false
        },
        forms: () => ({ implicit: implicitForm(constants) }),
        forward,
        substitute,
        axes: [
            {
                name: 'x',
                range: { left: 0, right: 1 },
                isPeriodic: false,
                mesh: { cells: 20, ratio: 0.8 }
            }
        ],
        fields: fields(constants),
        run: { start: 0, integration: 'gauss' },
        constants,
        iteration: { guess: 'previous' },
        invariants: [],
        measures: [],
        checks: checks(constants),
        hazards,
        warnings: [],
        wasm
    };
}

/** The scheme, as the runtime takes it. */
export const scheme: BandedScheme = {
    format: 2,
    steppers: {},
    parameters: ['eps'],
    fixed: [],
    define: given => {
        const eps = given.get('eps') ?? 0.01;
        const constants: Constants = { eps };
        return { model: model(constants), values: [eps] };
    },
    backend: bandedBackendOf({ engine: wasmEngine })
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
        'AGFzbQEAAAABEQJgBn9/f39/fwBgBH9/f38AAg8BA3J1bgZtZW1vcnkCAAEDBQQAAAEBBy0EB2ZvcndhcmQAAApzdWJzdGl0dXRlAAEHY29tYmlu',
        'ZQACCHN1YnRyYWN0AAMKjgUEwQEDA3wCfwF8QQArAwAhBiAEIAVODQAgBEEBa0EDbEEDdCACaisDACEHIARBAmtBA2xBA3QgAmorAwAhCCAEIgkg',
        'BUgEQANAIAlBA2whCiAJQQN0IABqKwMAIApBA3QgAWorAwCiIApBA3QgAWorAxAgCKKhIApBA3QgAWorAwggB6KhIQsgC5kgBmMEQEQAAAAAAAAA',
        'ACELCyAJQQNsQQN0IAJqIAs5AwAgByEIIAshByAJQQFqIQkgCSAFSA0ACwsLpgEDA3wCfwF8QQArAwAhBiAEIAVODQAgBUEDdCADaisDACEHIAVB',
        'A3QgA2orAwghCCAFIgkgBEoEQANAIAlBf2ohCSAJQQNsIQogCkEDdCACaisDACAKQQN0IAJqKwMQIAiioSAKQQN0IAJqKwMIIAeioSELIAuZIAZj',
        'BEBEAAAAAAAAAAAhCwsgCUEDdCADaiALOQMAIAchCCALIQcgCSAESg0ACwsLVwICewJ/QQD9CgMAIQRBCP0KAwAhBSADQQR0IgdFDQADQCACIAZq',
        'IAQgACAGav0ABAD98gEgBSABIAZq/QAEAP3yAf3wAf0LBAAgBkEQaiIGIAdJDQALC8gBAgZ7AX9BAP0KAwAhBAJAIANFDQADQCAAIAJqIQogASAC',
        'aiAB/QoDAP1XAwABIQUgCiAA/QoDAP1XAwABIAQgBf3yAf3xASEGIAAgBv1bAwAAIAogBv1bAwABIAcgBv3wASEHIAggBv3sAf33ASEIIAkgBf3s',
        'Af33ASEJIAogAmohACABIAJBAXRqIQEgA0EBayIDDQALC0EAIAf9IQAgB/0hAaA5AwBBCCAI/SEAIAj9IQGlOQMAQRAgCf0hACAJ/SEBpTkDAAs='
    ]
};
