import { describe, expect, test } from 'vitest';
import { toText } from '../../../generator/algebra/print.js';
import { readDeclaration } from '../../../generator/declare/schema.js';
import { stateProblem } from '../../../generator/problem/read.js';
import { readMeshes } from '../../../generator/problem/settings.js';
import { run } from '../../../workbench/index.js';

const SQUARE = { x: [0, 1], y: [0, 2] };
const stated = (equation, domain, rest = {}) =>
  stateProblem(readDeclaration({ equation, domain, boundary: 'periodic', initial: 0, mesh: { cells: 4 }, ...rest }));
const read = (equation, domain, rest = {}) => stated(equation, domain, rest).problem.declared;
const TWO = { initial: { u: 0, v: 0 } };

describe('an equation means the same under any names of its axes', () => {
  test.each([
    ['u_t = (r*u_r)_r/r', { r: [1, 2] }, 'u_t = (x*u_x)_x/x', [1, 2]],
    ['u_t = (r*u_r)_r/r', [1, 2], 'u_t = (x*u_x)_x/x', [1, 2]],
    ['V_t + S^2 V_SS = S V_S', [1, 2], 'V_t + x^2 V_xx = x V_x', [1, 2]],
    ['u_t + uu_z = u_{zzt}', [1, 2], 'u_t + u u_x = u_xxt', [1, 2]],
    ['u_t = diff(u, s, 2)', [1, 2], 'u_t = u_xx', [1, 2]],
    ['u_t = u_thetatheta + sin(θ)', [1, 2], 'u_t = u_xx + sin(x)', [1, 2]],
    ['u_rr = 1', [1, 2], "u'' = 1", [1, 2]],
    ['u_t = u_rr + (u^2)_{θθ}/r^2', { r: [0, 1], theta: [0, 2] }, 'u_t = u_xx + (u^2)_yy/x^2', SQUARE],
    ['u_t = u_x1x2 + x2', { x1: [0, 1], x2: [0, 2] }, 'u_t = u_xy + y', SQUARE],
    ['u_t = u_x + u_zz', { z: [0, 2], x: [0, 1] }, 'u_t = u_x + u_yy', SQUARE],
  ])('%s', (equation, domain, usual, usualDomain) => {
    expect(read(equation, domain)).toEqual(read(usual, usualDomain));
  });

  test('a subscript that is part of a name is no variable', () => {
    expect(stated('c_a_t = -c_a', [0, 1]).problem.fields[0].name).toBe('c_a');
    expect(() => read('u_t = -k_a*u', [0, 1])).toThrow('Unknown name k_a');
    expect(stated('u_t = z*u_xx', [0, 1], { parameters: { z: 1 } }).problem.axes[0].name).toBe('x');
  });

  test('a run on an interval in r is the run in x', async () => {
    const sphere = (r) => ({
      equation: `u_t = u_${r}${r} + 2*u_${r}/${r}`,
      domain: [1, 2],
      boundary: { left: 'u = exact', right: `u_${r} = exact` },
      exact: `exp(-t)*sin(${r})/${r}`,
      mesh: { cells: 8 },
      run: { dt: 0.01, end: 0.1 },
    });
    const [inR, inX] = [await run(sphere('r')), await run(sphere('x'))];
    expect(inR.errors.u.linf).toBeLessThan(1e-5);
    expect([inR.x, inR.fields]).toEqual([inX.x, inX.fields]);
  });
});

describe('the Laplacian', () => {
  test.each(['laplacian(u)', 'Δu', 'Δ u', '∆u', '∇²u', '∇^2 u', '∇²(u)', '\\Delta u', '\\nabla^2 u'])('%s', (text) => {
    expect(read(`${text} = 1`, SQUARE)).toEqual(read('u_xx + u_yy = 1', SQUARE));
  });

  test.each([
    ['u_t = -Δ²u', 'u_t = -(u_xxxx + 2u_xxyy + u_yyyy)'],
    ['u_t = -∇⁴u', 'u_t = -(u_xxxx + 2u_xxyy + u_yyyy)'],
    ['u_t - Δu_t = εΔu/2', 'u_t - (u_xxt + u_yyt) = ε*(u_xx + u_yy)/2'],
    ['u_t = Δ(u^3)', 'u_t = (u^3)_xx + (u^3)_yy'],
  ])('%s', (equation, written) => {
    const rest = { parameters: { ε: 1 } };
    expect(read(equation, SQUARE, rest)).toEqual(read(written, SQUARE, rest));
  });

  test('sums over the axes that there are, and shows the fields', () => {
    expect(toText(read('Δu = 0', { ...SQUARE, z: [0, 1] })[0])).toMatch(/u_xx.*u_yy.*u_zz/);
    expect(read('u_t = Δu', [0, 1])).toEqual(read('u_t = u_xx', [0, 1]));
    expect(stated(['u_t = Δv', 'v = u^3 - Δu'], SQUARE, TWO).scope.fields).toEqual(['u', 'v']);
  });

  test('gives way to a declared Δ, and to a field that starts with it', () => {
    expect(read('u_t = Δu', [0, 1], { parameters: { Δ: 2 } })).toEqual(
      read('u_t = Δ*u', [0, 1], { parameters: { Δ: 2 } }),
    );
    expect(stated('Δp_t = Δp_xx', [0, 1]).scope.fields).toEqual(['Δp']);
  });

  test.each([
    ['u_t = Δu^2', 'ambiguous'],
    ['u_t = ∇u', 'no whole power'],
    ['u_t = Δt*u_xx', 'Unknown name Δt'],
    ['u_t = Δ*u_xx', 'Unknown name Δ'],
  ])('%s is refused', (equation, reason) => expect(() => read(equation, SQUARE)).toThrow(reason));
});

describe('faces and meshes', () => {
  const BOX = { ...SQUARE, z: [0, 3] };

  test('both stands for the faces of the axes that are not periodic', () => {
    const { problem } = stated('u_t = Δu', BOX, { boundary: { y: 'periodic', both: 'u = 0', front: 'u_zz = 0' } });
    expect(problem.axes.map(({ isPeriodic }) => isPeriodic)).toEqual([false, true, false]);
    expect(problem.conditions.map(({ face, order }) => `${face.name} ${order}`).sort()).toEqual([
      'back 0',
      'front 0',
      'front 2',
      'left 0',
      'right 0',
    ]);
    expect(
      stated('u_t = Δu', SQUARE, { boundary: { x: 'periodic', y: 'periodic' } }).problem.conditions,
    ).toBeUndefined();
  });

  test.each([
    [{ cells: [24, 12] }, ['uniform 24', 'uniform 12']],
    [{ cells: 6, y: { ratio: 2 } }, ['uniform 6', 'geometric 6']],
    [{ cells: 6, ratio: 2, y: { cells: 5 } }, ['geometric 6', 'uniform 5']],
    [{ x: { cells: 3, map: 's^2' }, y: { cells: 4 } }, ['mapped 3', 'uniform 4']],
  ])('%j', (mesh, expected) => {
    const problem = stated('u_t = Δu', SQUARE, { mesh });
    expect(readMeshes(problem.declaration, problem).map(({ kind, cells }) => `${kind} ${toText(cells)}`)).toEqual(
      expected,
    );
  });

  test.each([
    [{ boundary: { x: 'periodic', left: 'u = 0' } }, 'The axis x is periodic'],
    [{ boundary: { back: 'u = 0' } }, 'A rectangle has no back'],
    [{ boundary: { z: 'periodic' } }, 'Unknown key boundary.z'],
    [{ mesh: { cells: [1, 2, 3] } }, 'lists 3 numbers'],
    [{ mesh: { x: { cells: 3 } } }, 'The mesh along y is given by nothing'],
    [{ domain: { ...BOX, w: [0, 1] } }, 'has 4 axes'],
    [{ domain: { x: [0, 1], t: [0, 1] } }, 'cannot be called t'],
  ])('%j is refused', (rest, reason) => {
    expect(() => {
      const problem = stated('u_t = u_xx', SQUARE, rest);
      readMeshes(problem.declaration, problem);
    }).toThrow(reason);
  });
});
