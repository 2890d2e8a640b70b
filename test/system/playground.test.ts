import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import type { Browser } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { packagePath } from '../../templates/files.js';
import { scientific } from '../../workbench/display/numbers.js';
import { fragmentOf } from '../../workbench/playground/link.js';
import { emit } from '../../workbench/verbs/emit/emit.js';
import { run } from '../../workbench/verbs/run/run.js';
import { HOSTILE, MARKUP } from '../hostile.js';
import { launchChromium, overflowOf, watchedPage } from './browser.js';

let browser: Browser;
let server: ChildProcess;
let home = '';
let opened = [];

beforeAll(async () => {
  browser = await launchChromium();
  server = spawn(process.execPath, [packagePath('dist/workbench/cli/main.js'), 'playground', '--port', '0', '--json']);
  home = JSON.parse((await once(server.stdout, 'data'))[0]).url;
});

afterEach(async () => {
  const faults = opened.flatMap((watched) => watched.faults);
  for (const { page } of opened) await page.context().close();
  opened = [];
  expect(faults).toEqual([]);
});

afterAll(async () => {
  server?.kill();
  await browser?.close();
});

async function open(address, options) {
  opened.push(await watchedPage(browser, home, options));
  const { page } = opened.at(-1);
  await page.goto(new URL(address, home).href);
  return page;
}

/** The status line, once the run has ended. */
async function outcome(page) {
  await page.waitForSelector('body:is([data-state=done], [data-state=failed])');
  return page.textContent('#status');
}

async function enter(page, label, value) {
  await page.getByLabel(label, { exact: true }).fill(value);
  await page.keyboard.press('Enter');
}

async function saved(page, name) {
  if (!(await page.isVisible('#downloads'))) await page.getByRole('button', { name: 'Download' }).click();
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name }).click()]);
  return readFileSync(await download.path(), 'utf8');
}

async function choose(page, name) {
  await page.getByRole('button', { name: 'Gallery' }).click();
  await page.locator('#gallery button', { has: page.getByText(name, { exact: true }) }).click();
}

const errorOf = async (scheme, set) => scientific((await run(scheme, { set })).errors.u.linf);
const editorOf = (page) => page.getByLabel('The declaration, in YAML');

test('rlw: its error, another degree, a pinned run, a moved parameter, and a link to all that', async () => {
  const page = await open('#scheme=rlw');
  expect(await outcome(page)).toBe('The maximum error of u is 2.093e-6 at t = 20.');
  await page.locator('#clock', { hasText: 't = 20, error of u 2.093e-6' }).waitFor();
  expect(await page.locator('#profile .mark-line path').count()).toBe(2);
  expect(await page.textContent('#equation annotation')).toContain('\\mu \\, u_{xxt}');

  await page.getByRole('button', { name: 'Pin', exact: true }).click();
  await enter(page, 'Degree', '2');
  expect(await outcome(page)).toContain(await errorOf('rlw', { 'basis.degree': 2 }));
  expect(await editorOf(page).innerText()).toContain('basis: { kind: trigonometric-b-spline, degree: 2 }');
  expect(await page.textContent('#detail')).toContain('generated in');

  await page.getByLabel('c, as a slider').press('ArrowRight');
  const moved = await errorOf('rlw', { 'basis.degree': 2, 'parameters.c': 0.105 });
  expect(await outcome(page)).toContain(moved);
  expect(await page.textContent('#detail')).toContain('solver reused');

  await page.getByLabel('Time', { exact: true }).fill('50');
  await page.locator('#clock', { hasText: 't = 10,' }).waitFor();
  expect(await page.locator('#profile .mark-line path').count()).toBe(3);
  await page.getByRole('tab', { name: 'Errors' }).click();
  expect(await page.locator('#errors tr', { hasText: 'basis.degree' }).locator('td').allTextContents()).toEqual([
    'basis.degree',
    '5',
    '2',
  ]);

  await page.getByRole('button', { name: 'Copy link' }).click();
  const shared = await open(page.url());
  expect(await outcome(shared)).toContain(moved);
  await shared.reload();
  expect(await outcome(shared)).toContain(moved);
  expect(await saved(shared, 'Declaration')).toBe(await saved(page, 'Declaration'));
});

test('a typo is marked where it stands, and a key is completed', async () => {
  const page = await open('#scheme=heat');
  await outcome(page);
  await editorOf(page).press('Control+End');
  await page.keyboard.type('initial: sinn(pi*x/2)');
  await page.waitForSelector('.cm-lintRange-error');
  expect(await page.locator('.cm-lintRange-error').allTextContents()).toEqual(['sinn']);
  expect(await outcome(page)).toMatch(/^Line 12: .*sinn[\s\S]*Did you mean sin/);

  await page.keyboard.press('Shift+Home');
  await page.keyboard.type('wei');
  await page.getByRole('option', { name: 'weight' }).click();
  await page.keyboard.type('colloc');
  await page.locator('.cm-tooltip-autocomplete').getByText('collocation').click();
  expect(await outcome(page)).toContain(await errorOf('heat', { weight: 'collocation' }));
  expect(await page.locator('.cm-lintRange-error').count()).toBe(0);
  expect(await page.getByLabel('Weight').inputValue()).toBe('collocation');
});

test('a long run is stopped, and the next one runs, with the network gone', async () => {
  const page = await open(fragmentOf({ text: 'extends: heat\nrun: { dt: 1e-8 }\n' }));
  await page.locator('#status', { hasText: 'Solving' }).waitFor();
  await page.context().setOffline(true);
  await page.getByRole('button', { name: 'Stop' }).click();
  expect(await page.textContent('#status')).toBe('Stopped.');
  await enter(page, 'Step dt', '0.01');
  expect(await outcome(page)).toContain(await errorOf('heat', { 'run.dt': 0.01 }));
  await page.getByRole('tab', { name: 'Stability' }).click();
  await page.getByText('The scheme is stable').waitFor();
});

test('a run that never ends its first step is stopped too', async () => {
  const page = await open(
    fragmentOf({ text: 'extends: heat\ninitial: sum(sin(n*x)/n^3, n, 1, 90000)\nmesh: { cells: 100000 }\n' }),
  );
  await page.waitForSelector('#equation .katex');
  await page.waitForTimeout(8000);
  await page.getByRole('button', { name: 'Stop' }).click();
  await choose(page, 'heat');
  expect(await outcome(page)).toContain(await errorOf('heat'));
});

test('by keyboard and at the width of a phone, each pane and each download is reached', async () => {
  const page = await open('#scheme=burgers', { viewport: { width: 360, height: 700 } });
  await outcome(page);
  for (let presses = 0; presses < 40 && !(await page.locator('[role=tab]:focus').count()); presses++)
    await page.keyboard.press('Tab');
  const panes = {
    'space-time': 'figure svg',
    errors: 'figure svg',
    coefficients: '.matrix .katex',
    stability: 'figure svg',
    audit: 'table',
    program: '.cm-line',
    solver: '.cm-line',
  };
  for (const [pane, content] of Object.entries(panes)) {
    await page.keyboard.press('ArrowRight');
    await page.waitForSelector(`#${pane} ${content}`);
    expect(await overflowOf(page), pane).toBe(0);
  }
  await page.getByRole('tab', { name: 'Program' }).click();
  await page.selectOption('#language', 'c');
  await page.locator('#program').getByText('// burgers: a solver emitted').waitFor();
  const result = await run('burgers');
  expect(await saved(page, 'Solver (TypeScript)')).toBe((await emit('burgers')).source);
  expect(await saved(page, 'imports nothing')).toBe((await emit('burgers', { standalone: true })).source);
  expect(await saved(page, 'Plain program (MATLAB)')).toBe((await emit('burgers', { language: 'matlab' })).source);
  expect(JSON.parse(await saved(page, 'JSON')).x).toEqual(result.x);
  expect((await saved(page, 'CSV')).trim().split('\n')).toHaveLength(1 + result.history.length * result.x.length);
});

test("a link runs nothing of its author's, and a damaged one says so", async () => {
  const page = await open(fragmentOf({ text: stringify(HOSTILE) }));
  expect(await outcome(page)).toContain('The maximum error of θ');
  expect(await page.title()).toContain('<img src=x');
  for (const pane of ['Errors', 'Audit']) {
    await page.getByRole('tab', { name: pane }).click();
    await page.locator(`#${pane.toLowerCase()} table`).getByText(MARKUP).waitFor();
  }
  expect(await page.locator('main img:not(.cm-widgetBuffer), main script').count()).toBe(0);
  await page.goto(`${home}#yaml=AAAA`);
  await page.locator('#status', { hasText: 'damaged' }).waitFor();
});

test('a run without an exact solution shows its estimate, and one with a tolerance what was chosen', async () => {
  const heat = { equation: 'u_t = u_xx', domain: [0, 1], boundary: { both: ['u = 0'] }, initial: 'sin(pi*x)' };
  for (const numbers of [
    { mesh: { cells: 16 }, run: { dt: 0.005, end: 0.1 } },
    { run: { end: 0.1, tolerance: 1e-6 } },
  ]) {
    const page = await open(fragmentOf({ text: stringify({ ...heat, ...numbers }) }));
    const { estimate, chosen } = await run({ ...heat, ...numbers });
    expect(await outcome(page)).toBe(
      `The estimated maximum error of u is ${scientific(estimate.u.linf, 2)} at t = 0.1.`,
    );
    expect((await page.textContent('#detail')).includes(`--set mesh.cells=${chosen?.['mesh.cells']} `)).toBe(!!chosen);
  }
});

test('the page opens on a short problem, which moves before the generator has loaded', async () => {
  opened.push(await watchedPage(browser, home));
  const { page } = opened[0];
  const { promise: isReleased, release } = held();
  await page.route('**/worker.js', async (route) => route.continue(await isReleased));
  await page.goto(home);
  await page.locator('#clock', { hasText: /^t = [1-9]/ }).waitFor();
  expect(await page.locator('#profile').getAttribute('aria-label')).toMatch(/u is largest, [\d.]+ at x = /);
  release();
  expect(await outcome(page)).toMatch(/^The estimated maximum error of u/);
  expect((await saved(page, 'Declaration')).split('\n').length).toBeLessThan(20);
  expect(await saved(page, 'Picture')).toMatch(/^<svg/);
  expect(await saved(page, 'LaTeX')).toContain('\\begin{document}');
});

function held() {
  let release = () => {};
  const promise = new Promise((resolve) => {
    release = resolve;
  });
  return { promise, release };
}

test('the gallery opens an entry without its tables, which Audit still checks and a box brings back', async () => {
  const page = await open('#scheme=heat');
  await outcome(page);
  await page.getByRole('button', { name: 'Gallery' }).click();
  await page.getByLabel('Filter the gallery').fill('heat conduction cubic collocation');
  const cards = page.locator('#gallery .cards button:visible');
  expect(await cards.locator('code').allTextContents()).toEqual(['heat-extended', 'heat-cubic', 'heat-loss-cubic']);
  expect(await cards.locator('img').evaluateAll((images) => images.every((image) => image.naturalWidth > 0))).toBe(
    true,
  );
  await cards.nth(1).click();
  expect(await outcome(page)).toContain(await errorOf('heat-cubic'));
  expect(await saved(page, 'Declaration')).not.toMatch(/^(published|claims):/m);
  await page.keyboard.press('Escape');
  await page.getByRole('tab', { name: 'Audit' }).click();
  await page.locator('#audit table').getByText('wrong').first().waitFor();
  await page.getByLabel('Show the published tables').check();
  expect(await saved(page, 'Declaration')).toBe(readFileSync(packagePath('schemes', 'heat-cubic.yaml'), 'utf8'));
});

test("pasted LaTeX runs, a basis's own option has a control, and a plot is described and saved", async () => {
  const page = await open('#scheme=heat');
  await outcome(page);
  const rest = { domain: [0, 1], initial: 'sin(pi*x)', mesh: { cells: 10 }, run: { dt: 0.05, end: 0.2 } };
  const pasted = String.raw`equation: \frac{\partial u}{\partial t} + u\,u_x = \frac{1}{10} u_{2x}`;
  await editorOf(page).press('Control+A');
  await page.keyboard.insertText(
    `${pasted}\nboundary: [u(0,t) = u(1,t) = 0]\nbasis: exponential-b-spline\n${stringify(rest)}`,
  );
  await page.getByLabel('Tension').waitFor();
  await enter(page, 'Tension', '2');
  const plain = { equation: 'u_t + u*u_x = u_xx/10', boundary: { both: 'u = 0' }, ...rest };
  const { estimate } = await run({ ...plain, basis: { kind: 'exponential-b-spline', tension: 2 } });
  await page.locator('#status', { hasText: scientific(estimate.u.linf, 2) }).waitFor();
  await page.getByRole('tab', { name: 'Space-time' }).click();
  expect(await page.locator('#space-time .picture').getAttribute('aria-label')).toMatch(
    /colours show u from .* to 0\.999\./,
  );
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Save as SVG').click()]);
  expect(readFileSync(await download.path(), 'utf8')).toMatch(/^<svg/);
});

test('the template of a new problem runs, and the help opens', async () => {
  const page = await open('#scheme=heat');
  await outcome(page);
  await page.getByRole('button', { name: 'New problem' }).click();
  await page.locator('#detail', { hasText: 'Chosen:' }).waitFor();
  await page.getByRole('button', { name: 'Help' }).click();
  expect(await page.getByRole('dialog').textContent()).toContain('paste LaTeX');
});
