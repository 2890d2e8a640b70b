// rlw: a solver emitted by Schemesmith. Change the declaration and emit it again, rather than edit this file.
//
// Source         P. Keskin, "Trigonometric B-Spline Solutions of RLW Equation", doctoral dissertation, 2016
// Equation       u_t + u_x + eps*u*u_x - mu*u_xxt = 0
// Parameters     eps = 1, mu = 1, c = 0.1
// Boundary       left: u = 0
//                right: u = 0
// Basis          trigonometric B-splines of degree 2, on a uniform mesh
// Weight         Galerkin
// Time rule      Adams-Moulton of order 3, started by Crank-Nicolson
// Linearisation  one Newton step about 2 u^n - u^(n-1)
// Closure        replace-rows: the conditions take the place of the outer equations
// Initial fit    interpolation at the knots
// Generator      Schemesmith 0.1.0
//
// Each stage of a step solves, for the coefficients U,
//
//   massWeight * mass(U - base) + fluxWeight * flux(U) + known = 0,
//
// where the time rule supplies the weights, the base and the known terms.
// Iab... is the integral over a cell of derivative a of a test function times derivatives b, ... of trial functions.
// Call solve(), near the end of this file.

import { bandedBackendOf, MultistepStepper, runScheme, wasmEngine } from 'schemesmith/runtime';

import type { BandedForm, BandedModel, BandedScheme, Result, RowLoop, RowTables, SolveOptions, StageScalars, Substitution } from 'schemesmith/runtime';

/** The parameters, by their names in closed forms. */
type Constants = {
    readonly eps: number;
    readonly mu: number;
    readonly c: number;
};

/** The constants that a run may change. */
export interface SolverParameters {
    readonly eps: number;
    readonly mu: number;
    readonly c: number;
}

/** The basis. Its pieces are the functions on a cell, in the distance xi from its left knot, and their derivatives. */
const basis: BandedModel['basis'] = {
    degree: 2,
    stride: 1,
    highestOrder: 2,
    family: 'trigonometric',
    phases: { parts: {}, entries: ['h'] },
    pieces: [
        {
            parts: {
                'cos(h - xi)': ['cos', { xi: -1, h: 1 }],
                'sin(h/2)*sin(h)': ['*', ['sin', ['/', 'h', 2]], ['sin', 'h']],
                'cos(xi)': ['cos', 'xi']
            },
            entries: [
                ['/', { '1': 1, 'cos(h - xi)': -1 }, ['*', 2, 'sin(h/2)*sin(h)']],
                ['/', ['+', { 'cos(xi)': 1, 'cos(h - xi)': 1 }, ['*', -2, ['cos', 'h']]], ['*', 2, 'sin(h/2)*sin(h)']],
                ['/', { '1': 1, 'cos(xi)': -1 }, ['*', 2, 'sin(h/2)*sin(h)']]
            ]
        },
        {
            parts: {
                'sin(h - xi)': ['sin', { xi: -1, h: 1 }],
                'sin(h/2)*sin(h)': ['*', ['sin', ['/', 'h', 2]], ['sin', 'h']],
                'sin(xi)': ['sin', 'xi']
            },
            entries: [
                ['/', ['*', -1, 'sin(h - xi)'], ['*', 2, 'sin(h/2)*sin(h)']],
                ['/', { 'sin(xi)': -1, 'sin(h - xi)': 1 }, ['*', 2, 'sin(h/2)*sin(h)']],
                ['/', 'sin(xi)', ['*', 2, 'sin(h/2)*sin(h)']]
            ]
        },
        {
            parts: {
                'cos(h - xi)': ['cos', { xi: -1, h: 1 }],
                'sin(h/2)*sin(h)': ['*', ['sin', ['/', 'h', 2]], ['sin', 'h']],
                'cos(xi)': ['cos', 'xi']
            },
            entries: [
                ['/', 'cos(h - xi)', ['*', 2, 'sin(h/2)*sin(h)']],
                ['/', ['*', -1, { 'cos(xi)': 1, 'cos(h - xi)': 1 }], ['*', 2, 'sin(h/2)*sin(h)']],
                ['/', 'cos(xi)', ['*', 2, 'sin(h/2)*sin(h)']]
            ]
        }
    ],
    singular: [
        {
            text: '2*sin(h/2)/h',
            value: { parts: {}, entries: [['/', ['*', 2, ['sin', ['/', 'h', 2]]], 'h']] }
        },
        {
            text: 'sin(h)/h',
            value: { parts: {}, entries: [['/', ['sin', 'h'], 'h']] }
        }
    ]
};

/** The exact element arrays, which the runtime evaluates in arbitrary precision. */
const integrals: BandedModel['integrals'] = {
    I00: {
        shape: [3, 3],
        entries: {
            parts: {
                'sin(h)': ['sin', 'h'],
                '2*h': ['*', 2, 'h'],
                'sin(2*h)': ['sin', '2*h'],
                '6*h - 8*sin(h) + sin(2*h)': { h: 6, 'sin(h)': -8, 'sin(2*h)': 1 },
                'sin(h/2)^2*sin(h)^2': ['*', ['^', ['sin', ['/', 'h', 2]], 2], ['^', 'sin(h)', 2]],
                'h*cos(h)': ['*', 'h', ['cos', 'h']],
                '#6': { h: -2, 'h*cos(h)': -10, 'sin(h)': 6, 'sin(2*h)': 3 },
                '2*h + h*cos(h) - 3*sin(h)': { h: 2, 'h*cos(h)': 1, 'sin(h)': -3 }
            },
            entries: [
                ['/', '6*h - 8*sin(h) + sin(2*h)', ['*', 16, 'sin(h/2)^2*sin(h)^2']],
                ['/', '#6', ['*', 16, 'sin(h/2)^2*sin(h)^2']],
                ['/', '2*h + h*cos(h) - 3*sin(h)', ['*', 8, 'sin(h/2)^2*sin(h)^2']],
                ['/', '#6', ['*', 16, 'sin(h/2)^2*sin(h)^2']],
                ['/', ['+', { h: 6, 'h*cos(h)': 2, 'sin(h)': 2, 'sin(2*h)': -7 }, ['*', 4, 'h', ['cos', '2*h']]], ['*', 8, 'sin(h/2)^2*sin(h)^2']],
                ['/', '#6', ['*', 16, 'sin(h/2)^2*sin(h)^2']],
                ['/', '2*h + h*cos(h) - 3*sin(h)', ['*', 8, 'sin(h/2)^2*sin(h)^2']],
                ['/', '#6', ['*', 16, 'sin(h/2)^2*sin(h)^2']],
                ['/', '6*h - 8*sin(h) + sin(2*h)', ['*', 16, 'sin(h/2)^2*sin(h)^2']]
            ]
        }
    },
    I01: {
        shape: [3, 3],
        entries: {
            parts: {
                'h/2': ['/', 'h', 2],
                'sin(h/2)': ['sin', 'h/2'],
                'sin(h/2)^2': ['^', 'sin(h/2)', 2],
                'sin(h)': ['sin', 'h'],
                'sin(h)^2': ['^', 'sin(h)', 2],
                'h*sin(h)': ['*', 'h', 'sin(h)'],
                'cos(2*h)': ['cos', ['*', 2, 'h']],
                'sin(h/2)^2*sin(h)^2': ['*', 'sin(h/2)^2', 'sin(h)^2'],
                'h*cos(h/2)': ['*', 'h', ['cos', 'h/2']],
                'sin(h/2)*sin(h)^2': ['*', 'sin(h/2)', 'sin(h)^2'],
                'sin(3*h/2)': ['sin', ['/', ['*', 3, 'h'], 2]]
            },
            entries: [
                ['/', ['*', -1, 'sin(h/2)^2'], ['*', 2, 'sin(h)^2']],
                ['/', { '1': -1, 'h*sin(h)': 2, 'cos(2*h)': 1 }, ['*', 16, 'sin(h/2)^2*sin(h)^2']],
                ['/', { 'h*cos(h/2)': -1, 'sin(h/2)': 2 }, ['*', 4, 'sin(h/2)*sin(h)^2']],
                ['/', { 'h*cos(h/2)': -2, 'sin(h/2)': -5, 'sin(3*h/2)': 3 }, ['*', 8, 'sin(h/2)*sin(h)^2']],
                0,
                ['/', { 'h*cos(h/2)': 2, 'sin(h/2)': 5, 'sin(3*h/2)': -3 }, ['*', 8, 'sin(h/2)*sin(h)^2']],
                ['/', { 'h*cos(h/2)': 1, 'sin(h/2)': -2 }, ['*', 4, 'sin(h/2)*sin(h)^2']],
                ['/', { '1': 1, 'h*sin(h)': -2, 'cos(2*h)': -1 }, ['*', 16, 'sin(h/2)^2*sin(h)^2']],
                ['/', 'sin(h/2)^2', ['*', 2, 'sin(h)^2']]
            ]
        }
    },
    I02: {
        shape: [3, 3],
        entries: {
            parts: {
                'sin(h)': ['sin', 'h'],
                'sin(2*h)': ['sin', ['*', 2, 'h']],
                '4*sin(h) - 2*h - sin(2*h)': { h: -2, 'sin(h)': 4, 'sin(2*h)': -1 },
                'sin(h/2)^2*sin(h)^2': ['*', ['^', ['sin', ['/', 'h', 2]], 2], ['^', 'sin(h)', 2]],
                'h*cos(h)': ['*', 'h', ['cos', 'h']],
                '#5': { h: 2, 'h*cos(h)': 2, 'sin(h)': -6, 'sin(2*h)': 1 },
                'sin(h) - h*cos(h)': { 'h*cos(h)': -1, 'sin(h)': 1 },
                '#7': { h: 2, 'h*cos(h)': 2, 'sin(h)': 2, 'sin(2*h)': -3 }
            },
            entries: [
                ['/', '4*sin(h) - 2*h - sin(2*h)', ['*', 16, 'sin(h/2)^2*sin(h)^2']],
                ['/', '#5', ['*', 16, 'sin(h/2)^2*sin(h)^2']],
                ['/', 'sin(h) - h*cos(h)', ['*', 8, 'sin(h/2)^2*sin(h)^2']],
                ['/', '#7', ['*', 16, 'sin(h/2)^2*sin(h)^2']],
                ['/', { h: -2, 'h*cos(h)': -2, 'sin(h)': -2, 'sin(2*h)': 3 }, ['*', 8, 'sin(h/2)^2*sin(h)^2']],
                ['/', '#7', ['*', 16, 'sin(h/2)^2*sin(h)^2']],
                ['/', 'sin(h) - h*cos(h)', ['*', 8, 'sin(h/2)^2*sin(h)^2']],
                ['/', '#5', ['*', 16, 'sin(h/2)^2*sin(h)^2']],
                ['/', '4*sin(h) - 2*h - sin(2*h)', ['*', 16, 'sin(h/2)^2*sin(h)^2']]
            ]
        }
    },
    I001: {
        shape: [3, 3, 3],
        entries: {
            parts: {
                'h/2': ['/', 'h', 2],
                'sin(h/2)': ['sin', 'h/2'],
                'sin(h/2)^3': ['^', 'sin(h/2)', 3],
                'sin(h)^3': ['^', ['sin', 'h'], 3],
                'h*cos(h/2)': ['*', 'h', ['cos', 'h/2']],
                '3*h/2': ['/', ['*', 3, 'h'], 2],
                'sin(3*h/2)': ['sin', '3*h/2'],
                'sin(5*h/2)': ['sin', ['/', ['*', 5, 'h'], 2]],
                'sin(h/2)^2*sin(h)^3': ['*', ['^', 'sin(h/2)', 2], 'sin(h)^3'],
                '#9': { 'h*cos(h/2)': -6, 'sin(h/2)': 9, 'sin(3*h/2)': 1 },
                '#10': { 'h*cos(h/2)': -6, 'sin(h/2)': -11, 'sin(3*h/2)': 11, 'sin(5*h/2)': -2 },
                '2*h': ['*', 2, 'h'],
                'h*sin(2*h)': ['*', 'h', ['sin', '2*h']],
                'cos(h)': ['cos', 'h'],
                'cos(2*h)': ['cos', '2*h'],
                'cos(3*h)': ['cos', ['*', 3, 'h']],
                '#16': { '1': 1, 'h*sin(2*h)': -3, 'cos(h)': 1, 'cos(2*h)': -1, 'cos(3*h)': -1 },
                'sin(h/2)^3*sin(h)^3': ['*', 'sin(h/2)^3', 'sin(h)^3'],
                'h*cos(3*h/2)': ['*', 'h', ['cos', '3*h/2']],
                '#19': { 'h*cos(h/2)': 4, 'h*cos(3*h/2)': 2, 'sin(h/2)': 3, 'sin(3*h/2)': -5 },
                '#20': { 'h*cos(h/2)': 6, 'sin(h/2)': -9, 'sin(3*h/2)': -1 },
                '#21': { 'h*cos(h/2)': -4, 'h*cos(3*h/2)': -2, 'sin(h/2)': -3, 'sin(3*h/2)': 5 },
                '#22': { '1': -1, 'h*sin(2*h)': 3, 'cos(h)': -1, 'cos(2*h)': 1, 'cos(3*h)': 1 },
                '#23': { 'h*cos(h/2)': 6, 'sin(h/2)': 11, 'sin(3*h/2)': -11, 'sin(5*h/2)': 2 }
            },
            entries: [
                ['/', ['*', -1, 'sin(h/2)^3'], ['*', 3, 'sin(h)^3']],
                ['/', { 'h*cos(h/2)': 12, 'sin(h/2)': -8, 'sin(3*h/2)': -7, 'sin(5*h/2)': 1 }, ['*', 48, 'sin(h/2)^2*sin(h)^3']],
                ['/', '#9', ['*', 24, 'sin(h/2)^2*sin(h)^3']],
                ['/', '#10', ['*', 48, 'sin(h/2)^2*sin(h)^3']],
                ['/', '#16', ['*', 48, 'sin(h/2)^3*sin(h)^3']],
                ['/', '#19', ['*', 16, 'sin(h/2)^2*sin(h)^3']],
                ['/', '#20', ['*', 48, 'sin(h/2)^2*sin(h)^3']],
                0,
                ['/', '#9', ['*', 48, 'sin(h/2)^2*sin(h)^3']],
                ['/', '#10', ['*', 48, 'sin(h/2)^2*sin(h)^3']],
                ['/', '#16', ['*', 48, 'sin(h/2)^3*sin(h)^3']],
                ['/', '#19', ['*', 16, 'sin(h/2)^2*sin(h)^3']],
                ['/', { '1': -34, 'h*sin(2*h)': 12, 'cos(h)': 41, 'cos(2*h)': -14, 'cos(3*h)': 7 }, ['*', 96, 'sin(h/2)^3*sin(h)^3']],
                0,
                ['/', { '1': 34, 'h*sin(2*h)': -12, 'cos(h)': -41, 'cos(2*h)': 14, 'cos(3*h)': -7 }, ['*', 96, 'sin(h/2)^3*sin(h)^3']],
                ['/', '#21', ['*', 16, 'sin(h/2)^2*sin(h)^3']],
                ['/', '#22', ['*', 48, 'sin(h/2)^3*sin(h)^3']],
                ['/', '#23', ['*', 48, 'sin(h/2)^2*sin(h)^3']],
                ['/', '#20', ['*', 48, 'sin(h/2)^2*sin(h)^3']],
                0,
                ['/', '#9', ['*', 48, 'sin(h/2)^2*sin(h)^3']],
                ['/', '#21', ['*', 16, 'sin(h/2)^2*sin(h)^3']],
                ['/', '#22', ['*', 48, 'sin(h/2)^3*sin(h)^3']],
                ['/', '#23', ['*', 48, 'sin(h/2)^2*sin(h)^3']],
                ['/', '#20', ['*', 24, 'sin(h/2)^2*sin(h)^3']],
                ['/', { 'h*cos(h/2)': -12, 'sin(h/2)': 8, 'sin(3*h/2)': 7, 'sin(5*h/2)': -1 }, ['*', 48, 'sin(h/2)^2*sin(h)^3']],
                ['/', 'sin(h/2)^3', ['*', 3, 'sin(h)^3']]
            ]
        }
    }
};

/** An implicit stage, linearised about the present iterate. The interior rows, from their stencils. */
function implicitRows(constants: Constants, tables: RowTables): RowLoop {
    const { eps, mu } = constants;
    const I001 = (tables.rows('I001'))[0] as number[][];
    const I00 = (tables.rows('I00'))[0] as number[];
    const I01 = (tables.rows('I01'))[0] as number[];
    const I02 = (tables.rows('I02'))[0] as number[];
    const entries = new Float64Array(29);
    const mergeTerms = (stage: StageScalars) => {
        const { massWeight, fluxWeight } = stage;
        const k0 = fluxWeight * eps;
        const k1 = massWeight;
        const k2 = fluxWeight;
        const k3 = -massWeight * mu;
        entries[0] = k0 * (I001[0][0] + I001[0][0]);
        entries[1] = k0 * I001[1][0];
        entries[2] = k0 * (I001[2][0] + I001[0][2]);
        entries[3] = k0 * (I001[1][1] + I001[1][1]);
        entries[4] = k0 * (I001[2][1] + I001[1][2]);
        entries[5] = k0 * (I001[3][1] + I001[1][3]);
        entries[6] = k0 * (I001[0][2] + I001[2][0]);
        entries[7] = k0 * (I001[1][2] + I001[2][1]);
        entries[8] = k0 * (I001[3][2] + I001[2][3]);
        entries[9] = k0 * (I001[4][2] + I001[2][4]);
        entries[10] = k0 * (I001[1][3] + I001[3][1]);
        entries[11] = k0 * (I001[2][3] + I001[3][2]);
        entries[12] = k0 * (I001[3][3] + I001[3][3]);
        entries[13] = k0 * I001[3][4];
        entries[14] = k0 * (I001[2][4] + I001[4][2]);
        entries[15] = k0 * (I001[4][4] + I001[4][4]);
        entries[16] = k1 * I00[0] + k2 * I01[0] + k3 * I02[0];
        entries[17] = k1 * I00[1] + k2 * I01[1] + k3 * I02[1];
        entries[18] = k1 * I00[2] + k3 * I02[2];
        entries[19] = k1 * I00[3] + k2 * I01[3] + k3 * I02[3];
        entries[20] = k1 * I00[4] + k2 * I01[4] + k3 * I02[4];
        entries[21] = k1 * I00[0] + k3 * I02[0];
        entries[22] = k1 * I00[1] + k3 * I02[1];
        entries[23] = k1 * I00[3] + k3 * I02[3];
        entries[24] = k1 * I00[4] + k3 * I02[4];
        entries[25] = k2 * I01[0];
        entries[26] = k2 * I01[1];
        entries[27] = k2 * I01[3];
        entries[28] = k2 * I01[4];
    };
    const rowLoop: RowLoop = (work, from, to, mode) => {
        const { u: values, change: changes, known, residual, matrix, width, upper, floor } = work;
        const c0 = entries[0], c1 = entries[1], c2 = entries[2], c3 = entries[3];
        const c4 = entries[4], c5 = entries[5], c6 = entries[6], c7 = entries[7];
        const c8 = entries[8], c9 = entries[9], c10 = entries[10], c11 = entries[11];
        const c12 = entries[12], c13 = entries[13], c14 = entries[14], c15 = entries[15];
        const c16 = entries[16], c17 = entries[17], c18 = entries[18], c19 = entries[19];
        const c20 = entries[20], c21 = entries[21], c22 = entries[22], c23 = entries[23];
        const c24 = entries[24], c25 = entries[25], c26 = entries[26], c27 = entries[27];
        const c28 = entries[28];
        const stores = mode === 'store';
        const eliminates = mode === 'eliminate';
        // The newest unit row: its right side, then its entries beyond the diagonal.
        let p0 = 0, p1 = 0, p2 = 0;
        if (eliminates) {
            const above = (from - 1) * 3;
            p0 = upper[above];
            p1 = upper[above + 1];
            p2 = upper[above + 2];
        }
        for (let cell = from; cell < to; cell++) {
            const column = cell - 2;
            const u0 = values[column], u1 = values[column + 1], u2 = values[column + 2], u3 = values[column + 3];
            const u4 = values[column + 4];
            const du0 = changes[column], du1 = changes[column + 1], du2 = changes[column + 2], du3 = changes[column + 3];
            const du4 = changes[column + 4];
            const row = cell;
            const J2_0 = c0 * u0 + c1 * u1 + c2 * u2;
            const J2_1 = c1 * u0 + c3 * u1 + c4 * u2 + c5 * u3;
            const J2_2 = c6 * u0 + c7 * u1 + c8 * u3 + c9 * u4;
            const J2_3 = c10 * u1 + c11 * u2 + c12 * u3 + c13 * u4;
            const J2_4 = c14 * u2 + c13 * u3 + c15 * u4;
            const a0 = J2_0 + c16;
            let a1 = J2_1 + c17;
            let a2 = J2_2 + c18;
            let a3 = J2_3 + c19;
            const a4 = J2_4 + c20;
            let rest = c21 * du0 + c22 * du1 + c18 * du2 + c23 * du3 + c24 * du4 + c25 * u0 + c26 * u1
                + c27 * u3 + c28 * u4 + 0.5 * (J2_0 * u0 + J2_1 * u1 + J2_2 * u2 + J2_3 * u3 + J2_4 * u4)
                + known[row];
            if (eliminates) {
                // Subtract the unit rows above, then make this a unit row too. Large entries mean that pivoting is needed.
                const above = column * 3;
                a1 -= a0 * upper[above + 1];
                a2 -= a0 * upper[above + 2];
                rest -= a0 * upper[above];
                a2 -= a1 * p1;
                a3 -= a1 * p2;
                rest -= a1 * p0;
                const inverse = 1 / a2;
                p0 = rest * inverse;
                p1 = a3 * inverse;
                p2 = a4 * inverse;
                if (!(p1 * p1 + p2 * p2 < 100000000)) return false;
                if (Math.abs(p0) < floor) p0 = 0;
                upper[above + 6] = p0;
                upper[above + 7] = p1;
                upper[above + 8] = p2;
            }
            else {
                residual[row] = rest;
                if (stores) {
                    matrix[row * width] = a0;
                    matrix[row * width + 1] = a1;
                    matrix[row * width + 2] = a2;
                    matrix[row * width + 3] = a3;
                    matrix[row * width + 4] = a4;
                }
            }
        }
        return true;
    };
    return tables.rowLoop({ name: 'implicit', entries, mergeTerms, rowLoop });
}

/** An implicit stage, linearised about the present iterate. */
function implicitForm(constants: Constants, tables: RowTables): BandedForm {
    const { eps, mu } = constants;
    return {
        exact: {
            terms: [
                {
                    equation: 0,
                    array: 'I001',
                    factors: [{ role: 'value', field: 0 }, { role: 'value', field: 0 }]
                },
                { equation: 0, array: 'I00', factors: [{ role: 'change', field: 0 }] },
                { equation: 0, array: 'I01', factors: [{ role: 'value', field: 0 }] },
                { equation: 0, array: 'I02', factors: [{ role: 'change', field: 0 }] },
                {
                    equation: 0,
                    array: 'I001',
                    factors: [{ role: 'value', field: 0 }, { role: 'increment', field: 0 }]
                },
                { equation: 0, array: 'I00', factors: [{ role: 'increment', field: 0 }] },
                {
                    equation: 0,
                    array: 'I001',
                    factors: [{ role: 'increment', field: 0 }, { role: 'value', field: 0 }]
                },
                { equation: 0, array: 'I01', factors: [{ role: 'increment', field: 0 }] },
                { equation: 0, array: 'I02', factors: [{ role: 'increment', field: 0 }] }
            ],
            coefficients: (stage, out) => {
                const { massWeight, fluxWeight } = stage;
                const s0 = fluxWeight * eps;
                const s1 = -massWeight * mu;
                out[0] = s0;
                out[1] = massWeight;
                out[2] = fluxWeight;
                out[3] = s1;
                out[4] = s0;
                out[5] = massWeight;
                out[6] = s0;
                out[7] = fluxWeight;
                out[8] = s1;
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
        isLinear: false,
        hasConstantMatrix: false,
        rowLoop: implicitRows(constants, tables),
        eliminates: true
    };
}

/** The flux at a known level. The interior rows, from their stencils. */
function fluxRows(constants: Constants, tables: RowTables): RowLoop {
    const { eps } = constants;
    const I001 = (tables.rows('I001'))[0] as number[][];
    const I01 = (tables.rows('I01'))[0] as number[];
    const entries = new Float64Array(15);
    const mergeTerms = () => {
        const k0 = eps;
        const k1 = 1;
        entries[0] = k0 * I001[0][0];
        entries[1] = k0 * I001[1][0];
        entries[2] = k0 * (I001[0][2] + I001[2][0]);
        entries[3] = k1 * I01[0];
        entries[4] = k0 * I001[1][1];
        entries[5] = k0 * (I001[1][2] + I001[2][1]);
        entries[6] = k0 * (I001[1][3] + I001[3][1]);
        entries[7] = k1 * I01[1];
        entries[8] = k0 * (I001[2][3] + I001[3][2]);
        entries[9] = k0 * (I001[2][4] + I001[4][2]);
        entries[10] = k0 * I001[3][3];
        entries[11] = k0 * I001[3][4];
        entries[12] = k1 * I01[3];
        entries[13] = k0 * I001[4][4];
        entries[14] = k1 * I01[4];
    };
    const rowLoop: RowLoop = (work, from, to) => {
        const { u: values, known, residual } = work;
        const c0 = entries[0], c1 = entries[1], c2 = entries[2], c3 = entries[3];
        const c4 = entries[4], c5 = entries[5], c6 = entries[6], c7 = entries[7];
        const c8 = entries[8], c9 = entries[9], c10 = entries[10], c11 = entries[11];
        const c12 = entries[12], c13 = entries[13], c14 = entries[14];
        for (let cell = from; cell < to; cell++) {
            const column = cell - 2;
            const u0 = values[column], u1 = values[column + 1], u2 = values[column + 2], u3 = values[column + 3];
            const u4 = values[column + 4];
            const row = cell;
            const rest = (c0 * u0 + c1 * u1 + c2 * u2 + c3) * u0 + (c4 * u1 + c5 * u2 + c6 * u3 + c7) * u1
                + (c8 * u3 + c9 * u4) * u2 + (c10 * u3 + c11 * u4 + c12) * u3 + (c13 * u4 + c14) * u4
                + known[row];
            residual[row] = rest;
        }
        return true;
    };
    return tables.rowLoop({ name: 'flux', entries, mergeTerms, rowLoop });
}

/** The flux at a known level. */
function fluxForm(constants: Constants, tables: RowTables): BandedForm {
    const { eps } = constants;
    return {
        exact: {
            terms: [
                {
                    equation: 0,
                    array: 'I001',
                    factors: [{ role: 'value', field: 0 }, { role: 'value', field: 0 }]
                },
                { equation: 0, array: 'I01', factors: [{ role: 'value', field: 0 }] }
            ],
            coefficients: (_stage, out) => {
                out[0] = eps;
                out[1] = 1;
            }
        },
        rowLoop: fluxRows(constants, tables)
    };
}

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
    const { eps, mu, c } = constants;
    return [
        {
            declared: 'u',
            timeOrder: 0,
            initial: {
                along: [
                    (position, t) => {
                        const x = position[0];
                        const v = 1 + c * eps;
                        const k = Math.sqrt(0.25 * c * eps / (mu * v));
                        const s2 = k * (x - t * v);
                        const s3 = 1 / Math.cosh(s2);
                        const s4 = s3 * s3;
                        return [3 * c * s4, -6 * c * k * Math.tanh(s2) * s4];
                    }
                ]
            },
            exact: {
                along: [
                    (position, t) => {
                        const x = position[0];
                        const v = 1 + c * eps;
                        const k = Math.sqrt(0.25 * c * eps / (mu * v));
                        const s2 = k * (x - t * v);
                        const s3 = 1 / Math.cosh(s2);
                        const s4 = s3 * s3;
                        return [3 * c * s4, -6 * c * k * Math.tanh(s2) * s4];
                    }
                ]
            }
        }
    ];
}

/** The integrands of the invariants. */
function invariants(constants: Constants): BandedModel['invariants'] {
    const { mu } = constants;
    return [
        {
            name: 'C1',
            kind: 'integral',
            of: {
                inputs: [{ role: 'value', field: 0, orders: [0] }],
                evaluate: (point, out) => {
                    const u = point.inputs[0];
                    out[0] = u;
                }
            }
        },
        {
            name: 'C2',
            kind: 'integral',
            of: {
                inputs: [
                    { role: 'value', field: 0, orders: [0] },
                    { role: 'value', field: 0, orders: [1] }
                ],
                evaluate: (point, out) => {
                    const u = point.inputs[0];
                    const u_x = point.inputs[1];
                    out[0] = mu * u_x * u_x + u * u;
                }
            }
        },
        {
            name: 'C3',
            kind: 'integral',
            of: {
                inputs: [{ role: 'value', field: 0, orders: [0] }],
                evaluate: (point, out) => {
                    const u = point.inputs[0];
                    out[0] = 3 * u * u + u * u * u;
                }
            }
        }
    ];
}

/** What a run tests: the count of the conditions, and the data against them and the equation. */
function checks(constants: Constants): BandedModel['checks'] {
    const { eps, mu, c } = constants;
    return {
        symbol: {
            terms: [
                { equation: 0, timeOrder: 0, field: 0, orders: [0] },
                { equation: 0, timeOrder: 0, field: 0, orders: [1] },
                { equation: 0, timeOrder: 1, field: 0, orders: [0] },
                { equation: 0, timeOrder: 1, field: 0, orders: [2] }
            ],
            inputs: [
                { role: 'value', field: 0, orders: [0] },
                { role: 'value', field: 0, orders: [1] }
            ],
            evaluate: (point, out) => {
                const u = point.inputs[0];
                const u_x = point.inputs[1];
                out[0] = eps * u_x;
                out[1] = 1 + eps * u;
                out[2] = 1;
                out[3] = -mu;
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
                const s0 = 1 / mu;
                const v = 1 + c * eps;
                const s2 = 1 / v;
                const k = Math.sqrt(0.25 * c * eps * s0 * s2);
                const s4 = k * (x - t * v);
                const s5 = Math.tanh(s4);
                const s6 = 1 / Math.cosh(s4);
                const s7 = s6 * s6;
                const s8 = -1 - c * eps;
                const s9 = c * c;
                const s10 = s6 * s6 * s6 * s6;
                return [
                    -6 * c * k * s5 * s7 * s8,
                    -mu * (12 * s9 * k * eps * s0 * s5 * s10 * s8 * s2
                        - 6 * s9 * k * eps * s0 * s5 * s5 * s5 * s7 * s8 * s2),
                    -18 * s9 * k * eps * s5 * s10,
                    -6 * c * k * s5 * s7
                ];
            }
        ]
    };
}

/** The times at which a formula switches or has a pulse, and the poles of the equation. */
const hazards: BandedModel['hazards'] = { untried: ['newton', 'restrict'] };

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
            left: { rows: [{ field: 0, inset: 0 }], removed: [1], testConditions: [[]] },
            right: { rows: [{ field: 0, inset: 0 }], removed: [1], testConditions: [[]] }
        },
        fit: {
            kind: 'interpolate',
            at: 'knots',
            ends: [{ left: [], right: [{ order: 1 }] }],
            refit: false
        },
        forms: tables => ({
            implicit: implicitForm(constants, tables),
            flux: fluxForm(constants, tables)
        }),
        substitute,
        axes: [
            {
                name: 'x',
                range: { left: -100, right: 120 },
                isPeriodic: false,
                mesh: { h: 0.1 }
            }
        ],
        fields: fields(constants),
        run: { start: 0, end: 20, dt: 0.1, integration: 'trapezoid' },
        constants,
        time: {
            main: { kind: 'multistep', alpha: [1, -1, 0], beta: [5 / 12, 2 / 3, -1 / 12] },
            start: { kind: 'multistep', alpha: [1, -1], beta: [0.5, 0.5] },
            short: { kind: 'multistep', alpha: [1, -1], beta: [0.5, 0.5] },
            order: 3,
            settlesStart: false,
            combinesLevels: true
        },
        iteration: { guess: 'extrapolated', passes: 1, firstPasses: 1 },
        invariants: invariants(constants),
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
    steppers: { multistep: MultistepStepper },
    parameters: ['eps', 'mu', 'c'],
    fixed: [],
    define: given => {
        const eps = given.get('eps') ?? 1;
        const mu = given.get('mu') ?? 1;
        const c = given.get('c') ?? 0.1;
        const constants: Constants = { eps, mu, c };
        return { model: model(constants), values: [eps, mu, c] };
    },
    backend: bandedBackendOf({ engine: wasmEngine })
};

/** Runs the scheme. The numbers in `parameters`, `mesh` and `run` override the declared ones. */
export function solve(options?: SolveOptions<SolverParameters>): Result {
    return runScheme(scheme, options);
}

/** The row loops and the substitutions once more, as WebAssembly with 128-bit vectors. The results are the same. */
const wasm: BandedModel['wasm'] = {
    reserved: 880,
    stencils: { implicit: 160, flux: 640 },
    binary: [
        'AGFzbQEAAAABIANgC39/f39/f39/f39/AX9gBn9/f39/fwBgBH9/f38AAg8BA3J1bgZtZW1vcnkCAAEDBgUAAAECAgc1BQhpbXBsaWNpdAAABGZs',
        'dXgAAQpzdWJzdGl0dXRlAAIHY29tYmluZQADCHN1YnRyYWN0AAQKhhYFkw4IA38BfB17AX8PewN8An8HfEEAKwMAIQ4gCkEBRiEMIApBAkYhDSAI',
        'IQtBAP0ABKABIQ9BAP0ABLABIRBBAP0ABMABIRFBAP0ABNABIRJBAP0ABOABIRNBAP0ABPABIRRBAP0ABIACIRVBAP0ABJACIRZBAP0ABKACIRdB',
        'AP0ABLACIRhBAP0ABMACIRlBAP0ABNACIRpBAP0ABOACIRtBAP0ABPACIRxBAP0ABIADIR1BAP0ABJADIR5BAP0ABKADIR9BAP0ABLADISBBAP0A',
        'BMADISFBAP0ABNADISJBAP0ABOADISNBAP0ABPADISRBAP0ABIAEISVBAP0ABJAEISZBAP0ABKAEISdBAP0ABLAEIShBAP0ABMAEISlBAP0ABNAE',
        'ISpBAP0ABOAEIStEAAAAAAAAAAAhPEQAAAAAAAAAACE9RAAAAAAAAAAAIT4gDQRAIAhBAWtBA2whPyA/QQN0IAZqKwMAITwgP0EDdCAGaisDCCE9',
        'ID9BA3QgBmorAxAhPgsCQCALIAlODQADQCALQQJrISwgLEEDdCAAav0ABAAhLSAsQQN0IABq/QAECCEuICxBA3QgAGr9AAQQIS8gLEEDdCAAav0A',
        'BBghMCAsQQN0IABq/QAEICExICxBA3QgAWr9AAQAITIgLEEDdCABav0ABAghMyAsQQN0IAFq/QAEECE0ICxBA3QgAWr9AAQYITUgLEEDdCABav0A',
        'BCAhNiAPIC398gEgECAu/fIB/fABIBEgL/3yAf3wASE3IBAgLf3yASASIC798gH98AEgEyAv/fIB/fABIBQgMP3yAf3wASE4IBUgLf3yASAWIC79',
        '8gH98AEgFyAw/fIB/fABIBggMf3yAf3wASE5IBkgLv3yASAaIC/98gH98AEgGyAw/fIB/fABIBwgMf3yAf3wASE6IB0gL/3yASAcIDD98gH98AEg',
        'HiAx/fIB/fABITtBACA3IB/98AH9CwRAIApBf0YEQAALQQAgOCAg/fAB/QsEUCAKQX5GBEAAC0EAIDkgIf3wAf0LBGAgCkF9RgRAAAtBACA6ICL9',
        '8AH9CwRwIApBfEYEQAALQQAgOyAj/fAB/QsEgAEgCkF7RgRAAAtBACAkIDL98gEgJSAz/fIB/fABICEgNP3yAf3wASAmIDX98gH98AEgJyA2/fIB',
        '/fABICggLf3yAf3wASApIC798gH98AEgKiAw/fIB/fABICsgMf3yAf3wAf0MAAAAAAAA4D8AAAAAAADgPyA3IC398gEgOCAu/fIB/fABIDkgL/3y',
        'Af3wASA6IDD98gH98AEgOyAx/fIB/fAB/fIB/fAB/QsEkAEgCkF6RgRAAAsgC0ECayEsIAshQEEAKwNAIUFBACsDUCFCQQArA2AhQ0EAKwNwIURB',
        'ACsDgAEhRUEAKwOQASBAQQN0IAJqKwMAoCFGIA0EQCAsQQNsIT8gQiBBID9BA3QgBmorAwiioSFCIEMgQSA/QQN0IAZqKwMQoqEhQyBGIEEgP0ED',
        'dCAGaisDAKKhIUYgQyBCID2ioSFDIEQgQiA+oqEhRCBGIEIgPKKhIUZEAAAAAAAA8D8gQ6MhRyBGIEeiITwgRCBHoiE9IEUgR6IhPiA9ID2iID4g',
        'PqKgRAAAAACE15dBY0UEQEEADwsgPJkgDmMEQEQAAAAAAAAAACE8CyA/QQN0IAZqIDw5AzAgP0EDdCAGaiA9OQM4ID9BA3QgBmogPjkDQAUgQEED',
        'dCADaiBGOQMAIAwEQCBAIAdsQQN0IARqIEE5AwAgQCAHbEEDdCAEaiBCOQMIIEAgB2xBA3QgBGogQzkDECBAIAdsQQN0IARqIEQ5AxggQCAHbEED',
        'dCAEaiBFOQMgCwsgC0EBaiILIAlODQEgC0ECayEsIAshQEEAKwNIIUFBACsDWCFCQQArA2ghQ0EAKwN4IURBACsDiAEhRUEAKwOYASBAQQN0IAJq',
        'KwMAoCFGIA0EQCAsQQNsIT8gQiBBID9BA3QgBmorAwiioSFCIEMgQSA/QQN0IAZqKwMQoqEhQyBGIEEgP0EDdCAGaisDAKKhIUYgQyBCID2ioSFD',
        'IEQgQiA+oqEhRCBGIEIgPKKhIUZEAAAAAAAA8D8gQ6MhRyBGIEeiITwgRCBHoiE9IEUgR6IhPiA9ID2iID4gPqKgRAAAAACE15dBY0UEQEEADwsg',
        'PJkgDmMEQEQAAAAAAAAAACE8CyA/QQN0IAZqIDw5AzAgP0EDdCAGaiA9OQM4ID9BA3QgBmogPjkDQAUgQEEDdCADaiBGOQMAIAwEQCBAIAdsQQN0',
        'IARqIEE5AwAgQCAHbEEDdCAEaiBCOQMIIEAgB2xBA3QgBGogQzkDECBAIAdsQQN0IARqIEQ5AxggQCAHbEEDdCAEaiBFOQMgCwsgC0EBaiILIAlI',
        'DQALC0EBC6QEBwN/AXwPewF/BXsBfwF8QQArAwAhDiAKQQFGIQwgCkECRiENIAghC0EA/QAEgAUhD0EA/QAEkAUhEEEA/QAEoAUhEUEA/QAEsAUh',
        'EkEA/QAEwAUhE0EA/QAE0AUhFEEA/QAE4AUhFUEA/QAE8AUhFkEA/QAEgAYhF0EA/QAEkAYhGEEA/QAEoAYhGUEA/QAEsAYhGkEA/QAEwAYhG0EA',
        '/QAE0AYhHEEA/QAE4AYhHQJAIAsgCU4NAANAIAtBAmshHiAeQQN0IABq/QAEACEfIB5BA3QgAGr9AAQIISAgHkEDdCAAav0ABBAhISAeQQN0IABq',
        '/QAEGCEiIB5BA3QgAGr9AAQgISNBACAPIB/98gEgECAg/fIB/fABIBEgIf3yAf3wASAS/fABIB/98gEgEyAg/fIBIBQgIf3yAf3wASAVICL98gH9',
        '8AEgFv3wASAg/fIB/fABIBcgIv3yASAYICP98gH98AEgIf3yAf3wASAZICL98gEgGiAj/fIB/fABIBv98AEgIv3yAf3wASAcICP98gEgHf3wASAj',
        '/fIB/fAB/QsE8AQgCkF/RgRAAAsgC0ECayEeIAshJEEAKwPwBCAkQQN0IAJqKwMAoCElICRBA3QgA2ogJTkDACALQQFqIgsgCU4NASALQQJrIR4g',
        'CyEkQQArA/gEICRBA3QgAmorAwCgISUgJEEDdCADaiAlOQMAIAtBAWoiCyAJSA0ACwtBAQumAQMDfAJ/AXxBACsDACEGIAQgBU4NACAFQQN0IANq',
        'KwMAIQcgBUEDdCADaisDCCEIIAUiCSAESgRAA0AgCUF/aiEJIAlBA2whCiAKQQN0IAJqKwMAIApBA3QgAmorAxAgCKKhIApBA3QgAmorAwggB6Kh',
        'IQsgC5kgBmMEQEQAAAAAAAAAACELCyAJQQN0IANqIAs5AwAgByEIIAshByAJIARKDQALCwtXAgJ7An9BAP0KAwAhBEEI/QoDACEFIANBBHQiB0UN',
        'AANAIAIgBmogBCAAIAZq/QAEAP3yASAFIAEgBmr9AAQA/fIB/fAB/QsEACAGQRBqIgYgB0kNAAsLyAECBnsBf0EA/QoDACEEAkAgA0UNAANAIAAg',
        'AmohCiABIAJqIAH9CgMA/VcDAAEhBSAKIAD9CgMA/VcDAAEgBCAF/fIB/fEBIQYgACAG/VsDAAAgCiAG/VsDAAEgByAG/fABIQcgCCAG/ewB/fcB',
        'IQggCSAF/ewB/fcBIQkgCiACaiEAIAEgAkEBdGohASADQQFrIgMNAAsLQQAgB/0hACAH/SEBoDkDAEEIIAj9IQAgCP0hAaU5AwBBECAJ/SEAIAn9',
        'IQGlOQMACw=='
    ]
};
