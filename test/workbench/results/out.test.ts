import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { analyse, converge, derive, run } from '../../../workbench/index.js';
import { solutionFiles } from '../../../workbench/verbs/run/folder/solution-files.js';
import { HEAT, scratchFolder } from '../../support.js';

const STEADY = { equation: 'u_xx = 2', domain: [0, 1], boundary: { both: ['u = 0'] }, mesh: { cells: 8 } };

/** Each array of an archive as its header and its doubles. */
function readNpz(bytes) {
  return Object.fromEntries(
    Object.entries(unzipSync(bytes)).map(([name, npy]) => {
      const start = 10 + Buffer.from(npy).readUInt16LE(8);
      const header = Buffer.from(npy).toString('latin1', 10, start);
      return [
        basename(name, '.npy'),
        { shape: /\((.*),\)/.exec(header)[1], values: [...new Float64Array(npy.slice(start).buffer)] },
      ];
    }),
  );
}

test('run --out holds the solution, the history, the plots, and a declaration that repeats the run', async () => {
  const out = join(scratchFolder(), 'new', 'results');
  const scheme = { ...HEAT, invariants: { '=1+1 <b>/': 'u' }, run: { ...HEAT.run, output: [0.0123] } };
  const { files, ...result } = await run(scheme, { out, set: { 'mesh.cells': 10 } });
  const text = (name) => readFileSync(join(out, name), 'utf8');
  expect(files.map((file) => basename(file)).sort()).toEqual(readdirSync(out));
  expect(JSON.parse(text('summary.json'))).toMatchObject({
    ...JSON.parse(JSON.stringify(result)),
    version: expect.stringMatching(/^\d+\./),
  });
  expect({ ...(await run(join(out, 'resolved.yaml'))), seconds: 0 }).toEqual({ ...result, seconds: 0 });

  const rows = parse(text('solution.csv'), { columns: true, cast: true });
  expect(rows).toHaveLength(3 * 11);
  for (const { t, x, u, u_exact } of rows) {
    expect(u_exact).toBeCloseTo(Math.exp(-t * Math.PI ** 2) * Math.sin(Math.PI * x), 14);
    expect(u).toBeCloseTo(u_exact, 3);
  }
  const { t, x, u } = readNpz(readFileSync(join(out, 'solution.npz')));
  expect([t.values, x.values, u.shape, u.values.slice(22)]).toEqual([
    [0, 0.0123, 0.1],
    result.x,
    '3, 11',
    result.fields.u,
  ]);

  expect(parse(text('history.csv'), { columns: true, cast: true })[2]).toMatchObject({
    t: 0.1,
    u_linf: result.errors.u.linf,
    "'=1+1 <b>/": result.invariants['=1+1 <b>/'],
  });
  expect(text('drift--1-1-b-.svg')).toContain('=1+1 &lt;b&gt;/(t)');
  for (const name of ['profiles-u', 'error-u', 'space-time-u']) {
    expect(text(`${name}.svg`)).toContain('>x</text>');
    expect(readFileSync(join(out, `${name}.png`)).readUInt32BE(16)).toBeGreaterThan(1500);
  }
});

test('earlier results go only with force, and only once the new ones are whole; other files stay', async () => {
  const out = scratchFolder();
  await run({ ...STEADY, exact: 'x^2 - x' }, { out });
  writeFileSync(join(out, 'error-notes.png'), 'mine');
  const earlier = readFileSync(join(out, 'summary.json'), 'utf8');
  await expect(run(STEADY, { out })).rejects.toMatchObject({ code: 'exists', status: 2 });
  await expect(run(STEADY, { out, resume: true })).rejects.toThrow(/not of this scheme/);
  await expect(run({ ...STEADY, boundary: { both: ['u_x = 0'] } }, { out, force: true })).rejects.toMatchObject({
    status: 3,
  });
  expect(readFileSync(join(out, 'summary.json'), 'utf8')).toBe(earlier);
  await run(STEADY, { out, force: true });
  expect(readdirSync(out).filter((name) => /^(error|check|\.)/.test(name))).toEqual(['error-notes.png']);
});

test('bad input leaves no folder behind', async () => {
  const out = join(scratchFolder(), 'results');
  await expect(run(HEAT, { out, set: { 'mesh.h': 0.3 } })).rejects.toMatchObject({ status: 2 });
  await expect(run(HEAT, { out, checkpointEvery: 0.5 })).rejects.toThrow(/whole number/);
  await expect(run(HEAT, { resume: true })).rejects.toThrow(/--resume needs a folder/);
  expect(existsSync(out)).toBe(false);
  writeFileSync(out, '');
  await expect(run(HEAT, { out })).rejects.toMatchObject({ code: 'file', status: 2 });
});

test('converge, analyse and derive share a folder, and each guards its own files', async () => {
  const out = scratchFolder();
  const { rows } = await converge(HEAT, { out, levels: 2 });
  await analyse(HEAT, { out, cells: 6 });
  await derive(HEAT, { out });
  expect(readdirSync(out).filter((name) => name.endsWith('.png'))).toEqual(
    ['amplification', 'basis-derivatives', 'basis', 'convergence', 'spectrum'].map((name) => `${name}.png`),
  );
  expect(parse(readFileSync(join(out, 'convergence.csv')), { columns: true, cast: true })[1].error).toBe(rows[1].error);
  expect(readFileSync(join(out, 'convergence.svg'), 'utf8')).toContain('slope 2.0');
  for (const verb of [converge, analyse, derive])
    await expect(verb(HEAT, { out })).rejects.toMatchObject({ code: 'exists' });
});

test('nodes that move have a row for each time, and a large archive is split by time', () => {
  const frames = [0, 1, 2].map((t) => ({
    t,
    x: [0, 1 + t],
    fields: { w: { re: [t, 1], im: [2, 3] } },
    exact: {},
    errors: {},
    invariants: {},
  }));
  const files = Object.fromEntries(
    solutionFiles(
      frames.map((frame) => () => frame),
      frames,
      { largestArchive: 120 },
    ),
  );
  const [first, second] = ['solution.npz', 'solution-2.npz'].map((name) => readNpz(Buffer.concat([...files[name]])));
  expect(first).toMatchObject({ x: { shape: '2, 2', values: [0, 1, 0, 2] }, w: { values: [0, 2, 1, 3, 1, 2, 1, 3] } });
  expect(second).toMatchObject({ t: { values: [2] }, x: { shape: '1, 2', values: [0, 3] } });
});

test('the history has no heading twice', () => {
  const [invariants, measures] = [
    { C: 2, u_linf: 3 },
    { C: 4, t: 5, peak: 6 },
  ];
  const frame = { t: 0, x: [0], fields: {}, exact: {}, errors: { u: { linf: 1 } }, invariants, measures };
  expect(Object.fromEntries(solutionFiles([() => frame], [frame]))['history.csv']).toBe(
    't,u_linf,C,invariants.u_linf,measures.C,measures.t,peak\n0,1,2,3,4,5,6\n',
  );
});

test('a norm that is absent at one time does not shift the columns of the history', () => {
  const frames = [{ linf: 1 }, { linf: 2, relative: 3 }].map((u, t) => ({
    t,
    x: [0],
    fields: {},
    exact: {},
    errors: { u },
    invariants: { C: 4 },
  }));
  const files = Object.fromEntries(solutionFiles([() => frames[0]], frames));
  expect(files['history.csv']).toBe('t,u_linf,u_relative,C\n0,1,,4\n1,2,3,4\n');
});

test('a box is saved in the shape of its grid, and as VTK files whose bytes are the values', () => {
  const [xs, ys, zs] = [
    [0, 1, 3],
    [5, 6],
    [7, 8, 9, 10],
  ];
  const nodes = zs.flatMap((z) => ys.flatMap((y) => xs.map((x) => [x, y, z])));
  const [x, y, z] = [0, 1, 2].map((axis) => nodes.map((node) => node[axis]));
  const frames = [0, 0.5].map((t) => ({
    t,
    x,
    y,
    z,
    fields: { u: nodes.map(([a, b, c]) => a + 10 * b + 100 * c + t) },
    exact: {},
    errors: {},
    invariants: {},
  }));
  const filesWith = (options) =>
    Object.fromEntries(
      solutionFiles(
        frames.map((frame) => () => frame),
        frames,
        options,
      ),
    );
  const files = filesWith({ nameOf: (name) => `my-${name}` });
  const archive = readNpz(Buffer.concat([...files['solution.npz']]));
  expect([archive.x.values, archive.y.values, archive.z.values]).toEqual([xs, ys, zs]);
  expect(archive.u).toEqual({ shape: '2, 4, 2, 3', values: frames.flatMap(({ fields }) => fields.u) });
  expect(readNpz(Buffer.concat([...filesWith({ areCentres: true })['solution.npz']])).u.shape).toBe('2, 24');

  expect(files['solution.pvd']).toContain('<DataSet timestep="0.5" file="my-solution-1.vtr"/>');
  const grid = Buffer.concat([...files['solution-1.vtr']].map((piece) => Buffer.from(piece)));
  const arrayOf = (name) => {
    const start =
      grid.indexOf('\n_') + 2 + Number(new RegExp(`Name="${name}".*?offset="(\\d+)"`).exec(grid.toString('latin1'))[1]);
    return Array.from({ length: Number(grid.readBigUInt64LE(start)) / 8 }, (_, m) =>
      grid.readDoubleLE(start + 8 + 8 * m),
    );
  };
  expect(grid.toString('latin1')).toContain('WholeExtent="0 2 0 1 0 3"');
  expect(['u', 'x', 'y', 'z'].map(arrayOf)).toEqual([frames[1].fields.u, xs, ys, zs]);
});
