/** What the command line says to a newcomer. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { nearest } from '../../../generator/declare/errors.js';
import { run, sweep } from '../../../workbench/index.js';
import { load } from '../../../workbench/load/load.js';
import { command } from '../../command.js';
import { discretised, HEAT, scratchFolder } from '../../support.js';

const VISCOUS = { ...HEAT, equation: 'u_t = nu*u_xx', parameters: { nu: 1 } };

test.each([
  ['dt', 0.01, 'run.dt'],
  ['nu', 2, 'parameters.nu'],
  ['ν', 2, 'parameters.nu'],
  ['degree', 5, 'basis.degree'],
  ['h', 0.25, 'mesh.h'],
])('the short key %s means the one key that it can mean', (key, value, whole) => {
  expect(load(VISCOUS, [[key, value]]).declared).toEqual(load(VISCOUS, [[whole, value]]).declared);
});

test('a short key with two meanings, or with none for these choices, is refused with the whole keys', () => {
  const twice = { ...VISCOUS, parameters: { theta: 1 }, time: { kind: 'theta', theta: 1 } };
  expect(() => load(twice, [['theta', 0]])).toThrow('parameters.theta or time.theta');
  expect(() => load(VISCOUS, [['theta', 0]])).toThrow(/time\.theta.*take no such option/);
});

test('a sweep names a short key in full', async () => {
  const { rows } = await sweep(HEAT, { vary: { degree: [2, 3] }, jobs: 1 });
  expect(rows.map(({ settings }) => settings)).toEqual([{ 'basis.degree': 2 }, { 'basis.degree': 3 }]);
});

test('a parameter that nothing uses draws a warning', async () => {
  const { warnings } = await run(VISCOUS, { set: { 'parameters.mu': 1 } });
  expect(warnings).toEqual([{ code: 'unused', message: expect.stringMatching(/parameter mu.*Did you mean nu\?/) }]);
});

test.each([
  { equation: 'u_t = ku_xx' },
  { domain: [0, 'k'] },
  { run: { dt: 'k/100', end: 0.1 } },
  { basis: { kind: 'exponential-b-spline', tension: 'k' } },
  { claims: [{ label: 'one', knot: 'u', printed: ['k/6', '2/3', '1/6'] }] },
])('a parameter that stands in %j is used', (change) => {
  expect(discretised({ ...HEAT, parameters: { k: 1 }, ...change }).warnings).toEqual([]);
});

test.each([
  ['kapa', 'kappa'],
  ['snih', 'sinh'],
  ['frac', undefined],
  ['v', undefined],
  ['rho', undefined],
])('the name nearest to %s is %s', (name, best) => {
  expect(nearest(name, ['kappa', 'sinh', 'erfc', 'u', 're'])).toBe(best);
});

test.each([
  [{ boundary: null }, 'boundary: { left: [u = 0]'],
  [{ boundary: 'dirichlet' }, 'boundary: periodic'],
  [{ domain: '0 < x < 1' }, 'domain: [0, 1]'],
  [{ time: { dt: 0.1, end: 1 } }, 'run: { dt: 0.01, end: 1 }'],
  [{ time: [0, 1] }, 'time: { kind: bdf'],
])('the refusal of %j has an example', (change, example) => {
  expect(() => discretised(HEAT, change)).toThrow(example);
});

test('run shows the equation as it was understood and the defaults, also from the cache', async () => {
  const cwd = scratchFolder();
  const pasted = {
    ...HEAT,
    equation: String.raw`\partial_t c = \frac{1}{2} c_{2r}`,
    boundary: ['c(0,t) = c(1,t) = 0'],
  };
  writeFileSync(join(cwd, 'rod.yaml'), JSON.stringify({ ...pasted, exact: 'exp(-pi^2*t/2)*sin(pi*r)' }));
  for (const _ of ['derived', 'cached'])
    expect((await command(['run', 'rod.yaml'], { cwd })).stdout).toMatch(
      /^Equation +c_t = c_rr\/2\nBoundary +left: c = 0\n +right: c = 0\nBasis +.*\nWeight +Galerkin.*\nTime rule +Crank-Nicolson/,
    );
  expect((await command(['run', 'rod'], { cwd })).stderr).toContain('Did you mean rod.yaml?');
});

test.each([
  [{}, true],
  [{ NO_COLOR: '1' }, false],
])('on a terminal with %j, an error has colour: %s', async (env, hasColour) => {
  const script = `
    process.stderr.hasColors = () => true;
    Object.assign(process.env, { NO_COLOR: '' }, ${JSON.stringify(env)});
    const { showFailure } = await import(${JSON.stringify(new URL('../../../dist/workbench/cli/output.js', import.meta.url))});
    showFailure(new Error('x'), {});`;
  const { stderr } = await command([script], { program: [process.execPath, '--input-type=module', '--eval'] });
  expect(stderr.startsWith('\x1b[31merror:')).toBe(hasColour);
});
