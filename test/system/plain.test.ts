/** The plain programs in Python, Octave, C and TypeScript, against `run`. */

import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { plainProgram } from '../../generator/code/plain/program.js';
import { emit, run } from '../../workbench/index.js';
import { catalogueNames } from '../../workbench/load/catalogue.js';
import { load } from '../../workbench/load/load.js';
import { formatRun } from '../../workbench/verbs/run/text.js';
import { HOSTILE, MARKUP } from '../hostile.js';
import { discretised, HEAT, scratchFolder } from '../support.js';
import { requirePackages } from './debian.js';
import { asModule, CALLERS, EXTENSIONS, expectedOf, octave, output, STRICT_C, worstMiss } from './plain-languages.js';
import { randomSchemes } from './random-schemes.js';

/** Relative to the size of a field. A stage of fourth order in x, or a collision on a coarse mesh, magnifies the last digit this far. */
const ROUND_OFF = 1e-9;
const [SEED, RANDOM_SCHEMES] = [20261224, 30];
const LANGUAGES = Object.keys(EXTENSIONS);

beforeAll(() => requirePackages('python3-numpy', 'python3-scipy', 'octave', 'gcc', 'libc6-dev'));

async function emitAll(scheme, set, folder, stem) {
  for (const language of LANGUAGES)
    await emit(scheme, { set, plain: true, out: join(folder, `${stem}.${EXTENSIONS[language]}`) });
}

/** Each case is emitted with `set`, and called with `inputs`. `run` gets the same numbers from `changed`. */
async function expectAgreement(cases, tolerance = ROUND_OFF) {
  const [folder, calls] = [scratchFolder(), []];
  for (const [k, { scheme, set = {}, inputs, changed }] of cases.entries()) {
    await emitAll(scheme, set, folder, `program${k}`);
    const expected = expectedOf(await run(scheme, { set: { ...set, ...changed, 'run.check': false } }));
    calls.push({ stem: `program${k}`, inputs, expected, members: expected.map(({ name }) => name) });
  }
  for (const language of LANGUAGES) {
    for (const [k, result] of (await CALLERS[language](folder, calls)).entries()) {
      const { miss, name } = worstMiss(calls[k].expected, result);
      expect.soft(miss, `${name}, in ${language}, of ${JSON.stringify(cases[k])}`).toBeLessThan(tolerance);
    }
  }
}

/** Three steps and a half, on a coarse mesh. */
function briefly(name) {
  const { run: { start = 0, dt, end } = {}, mesh } = load(name).declared;
  const steps = dt && { 'run.end': `${start} ${end < start ? '-' : '+'} 3.5*(${dt})`, 'run.output': null };
  return {
    scheme: name,
    set: { ...steps, ...(mesh.h && { mesh: { cells: 41 } }), ...(mesh.cells > 41 && { 'mesh.cells': 41 }) },
  };
}

/** The only reasons for which an entry may be left out. */
const NOT_COVERED =
  /do not cover (a rule that chooses|a Caputo|scalar unknowns|a condition that stops|a function from a table|a delay|a projection onto|Richardson|an exponential rule|Numerov)/;

function isCovered(name) {
  try {
    return plainProgram(discretised(name), name) !== undefined;
  } catch (error) {
    expect(error.message, name).toMatch(NOT_COVERED);
    return false;
  }
}

test("the catalogue's spline entries on an interval", async () => {
  const names = catalogueNames().filter((name) => {
    const { basis, domain, equation } = load(name).declared;
    const isOnInterval = equation && (Array.isArray(domain) || Object.keys(domain).length === 1);
    return (
      isOnInterval &&
      /spline|blend|cardinal|piecewise/.test(basis?.kind ?? (typeof basis === 'string' ? basis : 'b-spline'))
    );
  });
  const covered = names.filter(isCovered);
  expect(covered.length).toBeGreaterThan(40);
  await expectAgreement(covered.map(briefly));
}, 900_000);

test('seeded random schemes', async () => {
  const isAccepted = (scheme) => {
    try {
      return discretised(scheme) !== undefined;
    } catch (error) {
      if (error.code === 'internal' || error.status !== 2) throw error;
      return false;
    }
  };
  const schemes = [];
  for (const scheme of randomSchemes(SEED, 4 * RANDOM_SCHEMES))
    if (schemes.length < RANDOM_SCHEMES && isAccepted(scheme)) schemes.push(scheme);
  expect(schemes).toHaveLength(RANDOM_SCHEMES);
  await expectAgreement(schemes.map((scheme) => ({ scheme })));
}, 900_000);

const SHORT = { 'run.dt': 0.002, 'run.end': 0.007 };

test('other inputs than the declared ones, with closed forms that cancel at a small h', async () => {
  const tensed = {
    ...SHORT,
    'parameters.p': 1,
    basis: { kind: 'exponential-b-spline', degree: 5, tension: 'p' },
    mesh: { cells: 10 },
  };
  await expectAgreement([
    {
      scheme: 'heat',
      set: { ...tensed, weight: 'collocation' },
      inputs: { p: 1e-3, N: 200 },
      changed: { 'parameters.p': 1e-3, 'mesh.cells': 200 },
    },
    {
      scheme: 'heat',
      set: { ...tensed, 'basis.degree': 3 },
      inputs: { p: 90, kappa: 0.3 },
      changed: { 'parameters.p': 90, 'parameters.kappa': 0.3 },
    },
    {
      scheme: 'rlw',
      inputs: { c: 0.3, h: 2, dt: 0.4, t_end: 1 },
      changed: { 'parameters.c': 0.3, 'mesh.h': 2, 'run.dt': 0.4, 'run.end': 1 },
    },
  ]);
});

test('data that jump, an uneven periodic mesh, and radial bases', async () => {
  const periodic = { ...SHORT, boundary: 'periodic', exact: null, initial: 'sin(2*pi*x)' };
  const radial = { kind: 'rbf', kernel: 'multiquadric', shape: 4 };
  await expectAgreement([
    { scheme: HEAT, set: { ...SHORT, exact: null, initial: 'if(abs(x - 0.43) < 0.2, 1, 0)' } },
    { scheme: HEAT, set: { ...periodic, mesh: { cells: 15, map: 's + sin(2*pi*s)/20' } } },
    {
      scheme: HEAT,
      set: {
        ...SHORT,
        equation: 'u_t + u*u_x = u_xx',
        basis: { ...radial, polynomial: 1 },
        mesh: { cells: 12 },
        time: 'gauss-legendre',
        'time.order': 4,
      },
    },
    { scheme: HEAT, set: { ...periodic, basis: radial, mesh: { cells: 12 } } },
  ]);
});

test('a steady iteration stays on its own side of a pole, and fields may be of any size', async () => {
  const steady = { domain: [0, 1], mesh: { cells: 40 } };
  const uptake = {
    equation: 'u_xx = 10*u/(0.01 + u)',
    boundary: { left: ['u = 1'], right: ['u_x = 0'] },
    initial: '1 - x',
  };
  const boundary = { left: ['n = big', 'u = 0'], right: ['n = 2*big', 'u = 0'] };
  const unequal = { equation: ['n_xx = 0', 'u_xx + 3*exp(u) = 0'], parameters: { big: 1e20 }, boundary };
  await expectAgreement([uptake, unequal].map((problem) => ({ scheme: { ...steady, ...problem } })));
});

describe('as scripts', () => {
  function printed(folder, stem) {
    output('gcc', [...STRICT_C, `${stem}.c`, '-o', stem, '-lm'], folder);
    const [python, c, typescript] = [
      ['/usr/bin/python3', `${stem}.py`],
      [join(folder, stem)],
      [process.execPath, asModule(folder, stem)],
    ].map(([program, ...args]) => output(program, args, folder));
    return [python, octave(folder, `${stem}.m`), c, typescript].map((text) => text.trimEnd().split('\n'));
  }

  test('each ends with the sentence that run prints', async () => {
    const [folder, set] = [scratchFolder(), { 'mesh.h': 1, 'run.end': 2 }];
    await emitAll('rlw', set, folder, 'wave');
    const [sentence] = /^The maximum error.*/m.exec(formatRun(await run('rlw', { set })));
    expect(printed(folder, 'wave').map((lines) => lines.at(-1))).toEqual(LANGUAGES.map(() => sentence));
  });

  test("users' text stays text, and no name is barred", async () => {
    const names = 'lambda gamma y1 np int until basis B solve delta size plus row m in result step sparse'.split(' ');
    const text = `${MARKUP} """ %s %d \${x} {x} \` ??/ \\`;
    const scheme = {
      ...HOSTILE,
      name: `coding: ${text}`,
      title: `${text}\n%{\nexit(3)`,
      equation: `θ_t = Ω*größe*波*${names.join('*')}*θ_xx`,
      parameters: { ...HOSTILE.parameters, ...Object.fromEntries(names.map((name) => [name, 1])) },
      invariants: { [text]: 'θ', x: 'θ^2', end: 'θ^3' },
    };
    const folder = scratchFolder();
    await emitAll(scheme, SHORT, folder, 'hostile');
    const [sentence] = /^The maximum error.*/m.exec(formatRun(await run(scheme, { set: SHORT })));
    for (const lines of printed(folder, 'hostile')) {
      expect(lines.at(-1)).toBe(sentence);
      expect(lines.filter((line) => line.startsWith(`${text} goes from 0.63`))).toHaveLength(1);
    }
  });
});
