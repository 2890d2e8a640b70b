// heat-cubic: a solver emitted by Schemesmith. Change the declaration and emit it again, rather than edit this file.
//
// Source         D. Donmez, "On solutions of differential equations by the B-spline method" (in Turkish), master's thesis, 2008
// Equation       u_t = alpha^2*u_xx - r*u
// Parameters     alpha = 1, r = 0
// Boundary       left: u = 0
//                right: u = 0
// Basis          polynomial B-splines of degree 3, on a uniform mesh
// Weight         collocation at the knots
// Time rule      Crank-Nicolson, started by backward Euler
// Linearisation  Newton, to convergence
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

import { bandedBackendOf, MultistepStepper, runScheme, wasmEngine } from 'schemesmith/runtime';

import type { BandedForm, BandedModel, BandedScheme, Result, RowLoop, RowTables, SolveOptions, StageScalars, Substitution } from 'schemesmith/runtime';

/** The parameters, by their names in closed forms. */
type Constants = {
    readonly alpha: number;
    readonly r: number;
};

/** The constants that a run may change. */
export interface SolverParameters {
    readonly alpha: number;
    readonly r: number;
}

/** The basis. Its pieces are the functions on a cell, in the distance xi from its left knot, and their derivatives. */
const basis: BandedModel['basis'] = {
    degree: 3,
    stride: 1,
    highestOrder: 2,
    family: 'polynomial',
    pieces: [
        {
            parts: {
                'xi*h^2': ['*', 'xi', ['^', 'h', 2]],
                'xi^2*h': ['*', ['^', 'xi', 2], 'h'],
                'xi^3': ['^', 'xi', 3],
                'h^3': ['^', 'h', 3]
            },
            entries: [
                ['/', { 'xi*h^2': -3, 'xi^2*h': 3, 'xi^3': -1, 'h^3': 1 }, 'h^3'],
                ['/', { 'xi^2*h': -6, 'xi^3': 3, 'h^3': 4 }, 'h^3'],
                ['/', { 'xi*h^2': 3, 'xi^2*h': 3, 'xi^3': -3, 'h^3': 1 }, 'h^3'],
                ['/', 'xi^3', 'h^3']
            ]
        },
        {
            parts: {
                'xi*h': ['*', 'xi', 'h'],
                'xi^2': ['^', 'xi', 2],
                'h^2': ['^', 'h', 2],
                'h^3': ['^', 'h', 3]
            },
            entries: [
                ['/', ['*', 3, { 'xi*h': 2, 'xi^2': -1, 'h^2': -1 }], 'h^3'],
                ['/', ['*', 3, 'xi', { xi: 3, h: -4 }], 'h^3'],
                ['/', ['*', 3, { 'xi*h': 2, 'xi^2': -3, 'h^2': 1 }], 'h^3'],
                ['/', ['*', 3, 'xi^2'], 'h^3']
            ]
        },
        {
            parts: { 'h^3': ['^', 'h', 3] },
            entries: [
                ['/', ['*', 6, { xi: -1, h: 1 }], 'h^3'],
                ['/', ['*', 6, { xi: 3, h: -2 }], 'h^3'],
                ['/', ['*', 6, { xi: -3, h: 1 }], 'h^3'],
                ['/', ['*', 6, 'xi'], 'h^3']
            ]
        }
    ],
    knots: [
        { interior: { offset: 0, entries: { parts: {}, entries: [1, 4, 1] } } },
        {
            interior: {
                offset: 0,
                entries: { parts: {}, entries: [['/', -3, 'h'], 0, ['/', 3, 'h']] }
            }
        },
        {
            interior: {
                offset: 0,
                entries: {
                    parts: { 'h^2': ['^', 'h', 2] },
                    entries: [['/', 6, 'h^2'], ['/', -12, 'h^2'], ['/', 6, 'h^2']]
                }
            }
        }
    ]
};

/** The exact element arrays, which the runtime evaluates in arbitrary precision. */
const integrals: BandedModel['integrals'] = {};

/** An implicit stage, linearised about the present iterate. The interior rows, from their stencils. */
function implicitRows(constants: Constants, tables: RowTables): RowLoop {
    const { alpha, r } = constants;
    const points = tables.points();
    const entries = new Float64Array(8);
    const mergeTerms = (stage: StageScalars) => {
        const { massWeight, fluxWeight } = stage;
        entries[0] = points[0][0][0];
        entries[1] = points[0][0][1];
        entries[2] = points[0][2][0];
        entries[3] = points[0][2][1];
        entries[4] = fluxWeight;
        entries[5] = r;
        entries[6] = massWeight;
        entries[7] = alpha;
    };
    const rowLoop: RowLoop = (work, from, to, mode) => {
        const { u: values, change: changes, known, residual, matrix, width, massWeight, fluxWeight } = work;
        const c0 = entries[0], c1 = entries[1], c2 = entries[2], c3 = entries[3];
        const stores = mode === 'store';
        for (let cell = from; cell < to; cell++) {
            const column = cell;
            const u0 = values[column], u1 = values[column + 1], u2 = values[column + 2];
            const du0 = changes[column], du1 = changes[column + 1], du2 = changes[column + 2];
            const u = c0 * u0 + c1 * u1 + c0 * u2;
            const du = c0 * du0 + c1 * du1 + c0 * du2;
            const u_xx = c2 * u0 + c3 * u1 + c2 * u2;
            const s0 = alpha * alpha;
            const row = cell;
            const by_u = fluxWeight * r + massWeight;
            const by_u_xx = -fluxWeight * s0;
            const rest = fluxWeight * (r * u - s0 * u_xx) + massWeight * du + known[row];
            residual[row] = rest;
            if (stores) {
                matrix[row * width] = by_u * c0 + by_u_xx * c2;
                matrix[row * width + 1] = by_u * c1 + by_u_xx * c3;
                matrix[row * width + 2] = by_u * c0 + by_u_xx * c2;
            }
        }
        return true;
    };
    return tables.rowLoop({ name: 'implicit', entries, mergeTerms, rowLoop });
}

/** An implicit stage, linearised about the present iterate. */
function implicitForm(constants: Constants, tables: RowTables): BandedForm {
    const { alpha, r } = constants;
    return {
        sampled: {
            outputs: [
                { equation: 0, testOrders: [0] },
                { equation: 0, testOrders: [0], unknown: { field: 0, orders: [0] } },
                { equation: 0, testOrders: [0], unknown: { field: 0, orders: [2] } }
            ],
            inputs: [
                { role: 'value', field: 0, orders: [0] },
                { role: 'change', field: 0, orders: [0] },
                { role: 'value', field: 0, orders: [2] }
            ],
            evaluate: (point, out) => {
                const { massWeight, fluxWeight } = point;
                const u = point.inputs[0];
                const du = point.inputs[1];
                const u_xx = point.inputs[2];
                const s0 = alpha * alpha;
                out[0] = fluxWeight * (r * u - s0 * u_xx) + massWeight * du;
                out[1] = fluxWeight * r + massWeight;
                out[2] = -fluxWeight * s0;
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
        rowLoop: implicitRows(constants, tables)
    };
}

/** The flux at a known level. The interior rows, from their stencils. */
function fluxRows(constants: Constants, tables: RowTables): RowLoop {
    const { alpha, r } = constants;
    const points = tables.points();
    const entries = new Float64Array(6);
    const mergeTerms = () => {
        entries[0] = points[0][0][0];
        entries[1] = points[0][0][1];
        entries[2] = points[0][2][0];
        entries[3] = points[0][2][1];
        entries[4] = r;
        entries[5] = alpha;
    };
    const rowLoop: RowLoop = (work, from, to) => {
        const { u: values, known, residual } = work;
        const c0 = entries[0], c1 = entries[1], c2 = entries[2], c3 = entries[3];
        for (let cell = from; cell < to; cell++) {
            const column = cell;
            const u0 = values[column], u1 = values[column + 1], u2 = values[column + 2];
            const u = c0 * u0 + c1 * u1 + c0 * u2;
            const u_xx = c2 * u0 + c3 * u1 + c2 * u2;
            const row = cell;
            const rest = r * u - alpha * alpha * u_xx + known[row];
            residual[row] = rest;
        }
        return true;
    };
    return tables.rowLoop({ name: 'flux', entries, mergeTerms, rowLoop });
}

/** The flux at a known level. */
function fluxForm(constants: Constants, tables: RowTables): BandedForm {
    const { alpha, r } = constants;
    return {
        sampled: {
            outputs: [{ equation: 0, testOrders: [0] }],
            inputs: [
                { role: 'value', field: 0, orders: [0] },
                { role: 'value', field: 0, orders: [2] }
            ],
            evaluate: (point, out) => {
                const u = point.inputs[0];
                const u_xx = point.inputs[1];
                out[0] = r * u - alpha * alpha * u_xx;
            }
        },
        rowLoop: fluxRows(constants, tables)
    };
}

/** Forward substitution through the multipliers that an elimination has kept. */
const forward: Substitution = (work, from, to) => {
    const { residual, lower, upper, floor } = work;
    let x1 = upper[(from - 1) * 2];
    for (let row = from; row < to; row++) {
        const above = row * 2;
        let rest = residual[row - 1] * lower[above] - lower[above + 1] * x1;
        if (Math.abs(rest) < floor) rest = 0;
        upper[row * 2] = rest;
        x1 = rest;
    }
};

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
    const { alpha, r } = constants;
    return [
        {
            declared: 'u',
            timeOrder: 0,
            initial: {
                along: [
                    (position, t) => {
                        const x = position[0];
                        const s0 = Math.PI * x;
                        const s1 = Math.exp(-t * (alpha * alpha * Math.PI * Math.PI + r));
                        return [Math.sin(s0) * s1, Math.PI * s1 * Math.cos(s0)];
                    }
                ]
            },
            exact: {
                along: [
                    (position, t) => {
                        const x = position[0];
                        const s0 = Math.PI * x;
                        const s1 = Math.exp(-t * (alpha * alpha * Math.PI * Math.PI + r));
                        return [Math.sin(s0) * s1, Math.PI * s1 * Math.cos(s0)];
                    }
                ]
            }
        }
    ];
}

/** The other quantities that a run reports. */
const measures: BandedModel['measures'] = [
    {
        name: 'quarter',
        of: {
            inputs: [{ role: 'value', field: 0, orders: [0] }],
            evaluate: (point, out) => {
                const u = point.inputs[0];
                out[0] = u;
            }
        },
        kind: 'value',
        at: [0.25]
    },
    {
        name: 'middle',
        of: {
            inputs: [{ role: 'value', field: 0, orders: [0] }],
            evaluate: (point, out) => {
                const u = point.inputs[0];
                out[0] = u;
            }
        },
        kind: 'value',
        at: [0.5]
    }
];

/** What a run tests: the count of the conditions, and the data against them and the equation. */
function checks(constants: Constants): BandedModel['checks'] {
    const { alpha, r } = constants;
    return {
        symbol: {
            terms: [
                { equation: 0, timeOrder: 0, field: 0, orders: [0] },
                { equation: 0, timeOrder: 0, field: 0, orders: [2] },
                { equation: 0, timeOrder: 1, field: 0, orders: [0] }
            ],
            inputs: [],
            evaluate: (_point, out) => {
                out[0] = r;
                out[1] = -alpha * alpha;
                out[2] = 1;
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
            (position, t) => {
                const x = position[0];
                const s0 = Math.sin(Math.PI * x);
                const s1 = alpha * alpha;
                const s2 = Math.PI * Math.PI;
                const s3 = Math.exp(-t * (s1 * s2 + r));
                return [s0 * s3 * (-s1 * s2 - r), r * s0 * s3, s1 * s2 * s0 * s3];
            }
        ]
    };
}

/** The times at which a formula switches or has a pulse, and the poles of the equation. */
const hazards: BandedModel['hazards'] = { untried: ['restrict'] };

/** The whole scheme, for given values of the parameters. */
function model(constants: Constants): BandedModel {
    return {
        space: 'banded',
        basis,
        weight: { kind: 'knots' },
        integrals,
        productDegree: 2,
        band: { shift: 1, offset: 0, width: 3 },
        ends: {
            left: { rows: [{ field: 0, inset: 0 }], removed: [0], testConditions: [[]] },
            right: { rows: [{ field: 0, inset: 0 }], removed: [0], testConditions: [[]] }
        },
        fit: {
            kind: 'interpolate',
            at: 'knots',
            ends: [{ left: [{ order: 1, value: () => [0] }], right: [{ order: 1, value: () => [0] }] }],
            refit: false
        },
        forms: tables => ({
            implicit: implicitForm(constants, tables),
            flux: fluxForm(constants, tables)
        }),
        forward,
        substitute,
        axes: [
            {
                name: 'x',
                range: { left: 0, right: 1 },
                isPeriodic: false,
                mesh: { h: 0.0125 }
            }
        ],
        fields: fields(constants),
        run: { start: 0, end: 0.1, dt: 0.0001, integration: 'gauss' },
        constants,
        time: {
            main: { kind: 'multistep', alpha: [1, -1], beta: [0.5, 0.5] },
            start: { kind: 'multistep', alpha: [1, -1], beta: [1, 0] },
            order: 2,
            settlesStart: false,
            combinesLevels: true
        },
        iteration: { guess: 'previous' },
        invariants: [],
        measures,
        checks: checks(constants),
        hazards,
        warnings: [],
        wasm
    };
}

/** The scheme, as the runtime takes it. */
export const scheme: BandedScheme = {
    format: 2,
    steppers: { multistep: MultistepStepper },
    parameters: ['alpha', 'r'],
    fixed: [],
    define: given => {
        const alpha = given.get('alpha') ?? 1;
        const r = given.get('r') ?? 0;
        const constants: Constants = { alpha, r };
        return { model: model(constants), values: [alpha, r] };
    },
    backend: bandedBackendOf({ engine: wasmEngine })
};

/** Runs the scheme. The numbers in `parameters`, `mesh` and `run` override the declared ones. */
export function solve(options?: SolveOptions<SolverParameters>): Result {
    return runScheme(scheme, options);
}

/** The row loops and the substitutions once more, as WebAssembly with 128-bit vectors. The results are the same. */
const wasm: BandedModel['wasm'] = {
    reserved: 368,
    stencils: { implicit: 128, flux: 272 },
    binary: [
        'AGFzbQEAAAABIANgC39/f39/f39/f39/AX9gBn9/f39/fwBgBH9/f38AAg8BA3J1bgZtZW1vcnkCAAEDBwYAAAEBAgIHPwYIaW1wbGljaXQAAARm',
        'bHV4AAEHZm9yd2FyZAACCnN1YnN0aXR1dGUAAwdjb21iaW5lAAQIc3VidHJhY3QABQr/DAbKBQcDfwF8CHsBfwx7AX8BfEEAKwMAIQ4gCkEBRiEM',
        'IApBAkYhDSAIIQtBAP0ABIABIQ9BAP0ABJABIRBBAP0ABKABIRFBAP0ABLABIRJBAP0ABMABIRNBAP0ABNABIRRBAP0ABOABIRVBAP0ABPABIRYC',
        'QCALIAlODQADQCALIRcgF0EDdCAAav0ABAAhGCAXQQN0IABq/QAECCEZIBdBA3QgAGr9AAQQIRogF0EDdCABav0ABAAhGyAXQQN0IAFq/QAECCEc',
        'IBdBA3QgAWr9AAQQIR0gDyAY/fIBIBAgGf3yAf3wASAPIBr98gH98AEhHiAPIBv98gEgECAc/fIB/fABIA8gHf3yAf3wASEfIBEgGP3yASASIBn9',
        '8gH98AEgESAa/fIB/fABISAgFiAW/fIBISEgEyAU/fIBIBX98AEhIiAT/e0BICH98gEhIyAMBEBBACAiIA/98gEgIyAR/fIB/fAB/QsEQCAKQX9G',
        'BEAAC0EAICIgEP3yASAjIBL98gH98AH9CwRQIApBfkYEQAALQQAgIiAP/fIBICMgEf3yAf3wAf0LBGAgCkF9RgRAAAsLQQAgEyAUIB798gEgISAg',
        '/fIB/fEB/fIBIBUgH/3yAf3wAf0LBHAgCkF8RgRAAAsgCyEXIAshJEEAKwNwICRBA3QgAmorAwCgISUgJEEDdCADaiAlOQMAIAwEQCAkIAdsQQN0',
        'IARqQQArA0A5AwAgJCAHbEEDdCAEakEAKwNQOQMIICQgB2xBA3QgBGpBACsDYDkDEAsgC0EBaiILIAlODQEgCyEXIAshJEEAKwN4ICRBA3QgAmor',
        'AwCgISUgJEEDdCADaiAlOQMAIAwEQCAkIAdsQQN0IARqQQArA0g5AwAgJCAHbEEDdCAEakEAKwNYOQMIICQgB2xBA3QgBGpBACsDaDkDEAsgC0EB',
        'aiILIAlIDQALC0EBC+YCBwN/AXwGewF/BXsBfwF8QQArAwAhDiAKQQFGIQwgCkECRiENIAghC0EA/QAEkAIhD0EA/QAEoAIhEEEA/QAEsAIhEUEA',
        '/QAEwAIhEkEA/QAE0AIhE0EA/QAE4AIhFAJAIAsgCU4NAANAIAshFSAVQQN0IABq/QAEACEWIBVBA3QgAGr9AAQIIRcgFUEDdCAAav0ABBAhGCAP',
        'IBb98gEgECAX/fIB/fABIA8gGP3yAf3wASEZIBEgFv3yASASIBf98gH98AEgESAY/fIB/fABIRpBACATIBn98gEgFCAU/fIBIBr98gH98QH9CwSA',
        'AiAKQX9GBEAACyALIRUgCyEbQQArA4ACIBtBA3QgAmorAwCgIRwgG0EDdCADaiAcOQMAIAtBAWoiCyAJTg0BIAshFSALIRtBACsDiAIgG0EDdCAC',
        'aisDAKAhHCAbQQN0IANqIBw5AwAgC0EBaiILIAlIDQALC0EBC54BAwJ8An8BfEEAKwMAIQYgBCAFTg0AIARBAWtBAmxBA3QgAmorAwAhByAEIggg',
        'BUgEQANAIAhBAmwhCSAIQQFrQQN0IABqKwMAIAlBA3QgAWorAwCiIAlBA3QgAWorAwggB6KhIQogCpkgBmMEQEQAAAAAAAAAACEKCyAIQQJsQQN0',
        'IAJqIAo5AwAgCiEHIAhBAWohCCAIIAVIDQALCwuGAQMCfAJ/AXxBACsDACEGIAQgBU4NACAFQQN0IANqKwMAIQcgBSIIIARKBEADQCAIQX9qIQgg',
        'CEECbCEJIAlBA3QgAmorAwAgCUEDdCACaisDCCAHoqEhCiAKmSAGYwRARAAAAAAAAAAAIQoLIAhBA3QgA2ogCjkDACAKIQcgCCAESg0ACwsLVwIC',
        'ewJ/QQD9CgMAIQRBCP0KAwAhBSADQQR0IgdFDQADQCACIAZqIAQgACAGav0ABAD98gEgBSABIAZq/QAEAP3yAf3wAf0LBAAgBkEQaiIGIAdJDQAL',
        'C8gBAgZ7AX9BAP0KAwAhBAJAIANFDQADQCAAIAJqIQogASACaiAB/QoDAP1XAwABIQUgCiAA/QoDAP1XAwABIAQgBf3yAf3xASEGIAAgBv1bAwAA',
        'IAogBv1bAwABIAcgBv3wASEHIAggBv3sAf33ASEIIAkgBf3sAf33ASEJIAogAmohACABIAJBAXRqIQEgA0EBayIDDQALC0EAIAf9IQAgB/0hAaA5',
        'AwBBCCAI/SEAIAj9IQGlOQMAQRAgCf0hACAJ/SEBpTkDAAs='
    ]
};
