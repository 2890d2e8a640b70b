import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { run, sweep } from '../../../workbench/index.js';
import { load } from '../../../workbench/load/load.js';
import { npz } from '../../../workbench/verbs/run/folder/npz.js';
import { solutionFiles } from '../../../workbench/verbs/run/folder/solution-files.js';
import { HEAT, scratchFolder } from '../../support.js';

function saved(content, name = 'data.txt') {
  const file = join(scratchFolder(), name);
  writeFileSync(
    file,
    typeof content === 'string' ? content : Buffer.concat([...content].map((own) => Buffer.from(own))),
  );
  return file;
}

const tableOf = (file, options = {}) => load({ ...HEAT, initial: { file, ...options } }).declared.initial.table;
const nodesOf = (file, rest = {}) => load({ ...HEAT, mesh: { nodes: { file } }, ...rest }).declared.mesh.nodes;

describe.each(['solution.csv', 'solution.npz'])('our own %s', (name) => {
  const frames = [0, 1 / 3, 1].map((t) => {
    const w = { re: [t, 1, 2], im: [3, 4, t] };
    return {
      t,
      x: [0, 0.5 + t / 4, 1],
      fields: { w, v: [5, t, 6] },
      exact: { w, v: [0, 0, 0] },
      errors: {},
      invariants: {},
    };
  });
  const own = () =>
    saved(
      Object.fromEntries(
        solutionFiles(
          frames.map((frame) => () => frame),
          frames,
        ),
      )[name],
      name,
    );

  test('gives its last time or the one that is named, with complex fields and nodes that move', () => {
    const file = own();
    const at = ({ x, fields: { w, v } }) => ({ x, 'w.re': w.re, 'w.im': w.im, v });
    expect([tableOf(file), tableOf(file, { t: 0 }), tableOf(file, { t: 0.333333 })]).toEqual(
      [2, 0, 1].map((k) => at(frames[k])),
    );
    expect(nodesOf(file)).toEqual(frames[2].x);
    expect(() => tableOf(file, { t: 0.4 })).toThrow(/no time t = 0.4.\nIts times are 0, 0.333\d+, 1/);
  });

  test('takes a wave on from where it ended, with its velocity', async () => {
    const wave = { ...HEAT, equation: 'u_tt = u_xx', exact: null, run: { dt: 0.002, end: 0.3, check: false } };
    const outputs = [];
    const { history } = await run(
      { ...wave, initial: { u: 'sin(pi*x)', u_t: 0 } },
      { onOutput: (frame) => outputs.push(frame) },
    );
    const file = saved(
      Object.fromEntries(
        solutionFiles(
          outputs.map((frame) => () => frame),
          history,
        ),
      )[name],
      name,
    );
    const { x, fields } = await run({ ...wave, initial: { file } }, { set: { 'run.start': 0.3, 'run.end': 0.7 } });
    expect(fields.u).toEqual(x.map((node) => expect.closeTo(Math.cos(0.7 * Math.PI) * Math.sin(Math.PI * node), 4)));
  });
});

test('a column t that follows x once is a field, as it may be a temperature', () => {
  expect(tableOf(saved('x,t\n0,1\n1,1'))).toEqual({ x: [0, 1], t: [1, 1] });
  expect(tableOf(saved('T,X,U,U_EXACT\n0,0,5,0\n0,1,6,0\n1,0,7,0\n1,1,8,0'))).toEqual({ x: [0, 1], U: [7, 8] });
  expect(tableOf(saved('x,t,u\n0,1,5\n0,2,6\n1,1,7\n1,2,8'))).toEqual({ x: [0, 1], u: [6, 8] });
  expect(() => tableOf(saved('x,u\n0,1\n1,1'), { t: 1 })).toThrow(/no column t/);
});

test.each([
  [{ x: [0, 1], u: [1, 2, 3] }, /u has the shape \(3\), and there are 2 nodes/],
  [{ u: [1, 2] }, /no array x/],
  [{ x: [0, 1], u: [1, Number.NaN] }, /Entry 1 of u is NaN/],
])('an archive of %j is refused with its cause', (arrays, message) => {
  const members = Object.entries(arrays).map(([name, own]) => ({
    name,
    shape: [own.length],
    pieces: [new Float64Array(own)],
  }));
  expect(() => tableOf(saved(npz(members), 'a.npz'))).toThrow(message);
  expect(() => tableOf(saved([...npz(members)].slice(0, 2), 'a.npz'))).toThrow(/damaged/);
});

describe('a table of gnuplot', () => {
  const curve = (k, of, rows) => `\n# Curve ${k} of ${of}, 3 points\n# Curve title: "x"\n# x y type\n${rows}\n\n`;
  const [FIRST, SECOND] = [' 0  0  i\n 0.5  1  o\n 1  0  i', ' 0  2  i\n 0.25  3  i\n 1  4  i'];

  test('is read with its own header, or with columns', () => {
    const file = saved(curve(0, 1, FIRST));
    expect(tableOf(file)).toEqual({ x: [0, 0.5, 1], y: [0, 1, 0] });
    expect(tableOf(file, { columns: ['x', 'u', ''] })).toEqual({ x: [0, 0.5, 1], u: [0, 1, 0] });
    expect(nodesOf(file)).toEqual([0, 0.5, 1]);
  });

  test('gives the one field its initial data', async () => {
    const { fields } = await run({
      ...HEAT,
      exact: null,
      initial: { file: saved(curve(0, 1, FIRST)) },
      run: { dt: 1, end: 0 },
    });
    expect(fields.u[4]).toBeCloseTo(0.75, 12);
  });

  test('never mixes two curves, nor takes an undefined point', () => {
    const file = saved(curve(0, 2, FIRST) + curve(1, 2, SECOND));
    expect(() => tableOf(file)).toThrow(/:10: A second curve[\s\S]*curve: 1/);
    expect(tableOf(file, { curve: 1 })).toEqual({ x: [0, 0.25, 1], y: [2, 3, 4] });
    expect(() => tableOf(saved(curve(0, 1, FIRST.replace('o', 'u'))))).toThrow(
      /:6: gnuplot marks this point as undefined/,
    );
  });
});

test.each([
  ['O.25\n0\n0.5\n1', 1],
  ['0.2.5\n0\n0.5\n1', 1],
  ['# nodes\n0.25x\n0\n0.5\n1', 2],
  ['NaN\n0\n0.5\n1', 1],
  ['#N/A\n0\n0.5\n1', 1],
  ['zero\n0.5\n1', 1],
  ['x\nO\n0.5\n1', 2],
  ['x\nzero\n0.5\n1', 2],
])('the bad first cell of the nodes %j is named by its line', (text, line) => {
  expect(() => nodesOf(saved(text))).toThrow(new RegExp(`data.txt:${line}: ".*" is not a number`));
});

test('so is that of initial data, while titles and units are still skipped', () => {
  expect(() => tableOf(saved('oops,1\n0,2\n1,3'), { columns: ['x', 'u'] })).toThrow(/:1: "oops" is not a number/);
  for (const title of ['Nodes', 'V1', '2024-01-05', '1D-mesh', 'x\nmm', '3 nodes'])
    expect(nodesOf(saved(`${title}\n0\n0.5\n1`))).toEqual([0, 0.5, 1]);
});

test('a sweep varies the time that is taken from a table, or the file beside that time', async () => {
  const lines = (height) =>
    [1, 2].flatMap((t) => [0, 0.25, 0.5, 0.75, 1].map((x) => `${t},${x},${6 * height * t * x * (1 - x)}`));
  const [low, high] = [1, 10].map((height) => saved(['t,x,u', ...lines(height)].join('\n')));
  const { exact: _, ...heat } = HEAT;
  const declared = {
    ...heat,
    initial: { file: low, t: 1 },
    invariants: { mass: 'u' },
    run: { end: 1e-9, dt: 1e-9, check: false },
  };
  const vary = { 'initial.file': [low, high], set: [{}, { 'initial.t': 2 }] };
  const { rows } = await sweep(declared, { vary, jobs: 1 });
  // The integral of 6 x (1 - x) over [0, 1] is 1.
  expect(rows.map(({ invariants }) => invariants.mass)).toEqual([1, 2, 10, 20].map((mass) => expect.closeTo(mass, 4)));
});
