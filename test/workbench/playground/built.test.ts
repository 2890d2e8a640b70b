import { readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import { expect, onTestFinished, test, vi } from 'vitest';
import { stringify } from 'yaml';
import { packageFile } from '../../../templates/files.js';
import { WORKER_LIBRARIES } from '../../../workbench/playground/libraries.js';
import { readFragment } from '../../../workbench/playground/link.js';
import { playground } from '../../../workbench/verbs/playground/playground.js';
import { JOBS } from '../../../workbench/verbs/playground/worker/jobs.js';
import { previewOf } from '../../../workbench/verbs/playground/worker/preview.js';
import { run } from '../../../workbench/verbs/run/run.js';
import { discretised, HEAT, scratchFolder } from '../../support.js';

/** The built worker, among a browser's globals and none of Node's. */
function startWorker() {
  const self = createContext({
    console,
    performance,
    setTimeout,
    TextEncoder,
    TextDecoder,
    atob,
    btoa,
    structuredClone,
    URL,
  });
  self.self = self;
  self.schemesmithScripts = Object.fromEntries(Object.keys(WORKER_LIBRARIES).map((name) => [name, name]));
  self.importScripts = (name) => runInContext(packageFile('dist', 'playground', `${name}.js`), self);
  for (const name of ['files', 'worker']) self.importScripts(name);
  return (job, text) =>
    new Promise((end) => {
      self.postMessage = (message) => (message.outcome || message.problem) && end(structuredClone(message));
      self.onmessage({ data: { job, text } });
    });
}

test('the worker needs nothing of Node, and gives the numbers of the command line', async () => {
  const work = startWorker();
  const first = await work('solve', 'extends: heat');
  expect(first.problem).toBeUndefined();
  expect([first.outcome.wasGenerated, first.outcome.result.fields]).toEqual([true, (await run('heat')).fields]);
  const { outcome } = await work('solve', 'extends: heat\nparameters: { kappa: 2 }');
  expect([outcome.wasGenerated, outcome.result.fields]).toEqual([
    false,
    (await run('heat', { set: { 'parameters.kappa': 2 } })).fields,
  ]);
  expect(outcome.csv).toMatch(/^t,x,u,u_exact\r?\n0,0,/);
  for (const job of ['vocabulary', 'coefficients', 'stability', 'solver'])
    expect((await work(job, 'extends: heat')).problem).toBeUndefined();
  expect((await work('solve', 'extends: heat\ninitial: { file: data.csv }')).problem.message).toMatch(
    /the playground has no files/,
  );
});

test('the first picture is of the initial data, at the start of the run', () => {
  const { t, quantities } = previewOf(discretised(HEAT, { 'run.start': 0.05 }));
  const { coordinates, values } = quantities[0].computed;
  const [x] = coordinates;
  for (const m of [30, 100]) expect(values[m]).toBeCloseTo(Math.exp(-(Math.PI ** 2) * t) * Math.sin(Math.PI * x[m]), 6);
  expect([t, previewOf(discretised('schrodinger'))]).toEqual([0.05, undefined]);
});

async function served(...args) {
  const { url, close } = await playground(...args);
  onTestFinished(close);
  return new URL(url);
}

test('the server is on loopback, and serves its own files alone', async () => {
  const url = await served(undefined, { port: 0 });
  expect(url.hostname).toBe('127.0.0.1');
  const page = await fetch(url);
  expect([page.headers.get('content-type'), await page.text()]).toEqual([
    'text/html; charset=utf-8',
    packageFile('templates', 'playground.html'),
  ]);
  // fetch would tidy these paths before it sent them.
  for (const path of [
    '/../../package.json',
    '/%2e%2e/.playground.json',
    '/..%2fworkbench/index.js',
    '//page.js',
    '/__proto__',
  ]) {
    const response = await new Promise((answered) => get({ host: url.hostname, port: url.port, path }, answered));
    expect(response.resume().statusCode, path).toBe(404);
  }
  expect((await fetch(url, { method: 'POST' })).status).toBe(405);
  await expect(playground(undefined, { port: Number(url.port) })).rejects.toThrow(/is in use/);
});

test('a file opens as it was typed, or with the files that it needs put in', async () => {
  const folder = scratchFolder();
  const [base, child] = ['base.yaml', 'child.yaml'].map((name) => join(folder, name));
  writeFileSync(base, `# A comment.\n${stringify(HEAT)}`);
  writeFileSync(child, 'extends: base.yaml\ninitial: { file: data.csv }\n');
  writeFileSync(join(folder, 'data.csv'), 'x,u\n0,0\n0.5,1\n1,0\n');
  const linked = async (scheme) => readFragment((await served(scheme, { port: 0 })).hash);
  expect([await linked('kdv'), await linked(base)]).toEqual([{ scheme: 'kdv' }, { text: readFileSync(base, 'utf8') }]);
  const whole = join(scratchFolder(), 'whole.yaml');
  writeFileSync(whole, (await linked(child)).text);
  expect((await run(whole)).fields).toEqual((await run(child)).fields);
});

test('the pane of coefficients keeps to the limit on algebra', async () => {
  const file = join(scratchFolder(), 'scheme.yaml');
  writeFileSync(file, stringify({ ...HEAT, basis: { kind: 'trigonometric-b-spline', degree: 3 } }));
  const titles = async () => (await JOBS.coefficients(file)).sections.map(({ title }) => title);
  // The solver is then cached, and the limit leaves room to discretise but not to derive the closed forms.
  await run(file);
  vi.stubEnv('SCHEMESMITH_MAX_ALGEBRA', '3e3');
  onTestFinished(vi.unstubAllEnvs);
  expect(await titles()).toEqual(['The scheme']);
});
