import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { packagePath } from '../../templates/files.js';
import { report } from '../../workbench/verbs/report/report.js';
import { HOSTILE, MARKUP } from '../hostile.js';
import { scratchFolder } from '../support.js';
import { launchChromium, overflowOf, watchedPage } from './browser.js';
import { requirePackages } from './debian.js';

beforeAll(() => requirePackages('texlive-latex-base', 'lmodern', 'poppler-utils'));

test('an HTML report opens offline, with no error and no request, and fits a phone', async () => {
  const out = join(scratchFolder(), 'report.html');
  await report('heat-cubic', { out, set: { title: MARKUP } });
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const { href } = pathToFileURL(out);
  const { page, faults } = await watchedPage(browser, href, { offline: true, viewport: { width: 360, height: 700 } });
  await page.goto(href);
  expect(await page.textContent('h1')).toBe(MARKUP);
  expect(await page.locator('.katex').count()).toBeGreaterThan(50);
  expect(await page.locator('.katex-error').count()).toBe(0);
  const fonts = await page.evaluate(async () =>
    [...(await document.fonts.ready)].filter(({ status }) => status === 'loaded').map(({ family }) => family),
  );
  expect(fonts).toContain('KaTeX_Math');
  const widths = await page.locator('img').evaluateAll((images) => images.map(({ naturalWidth }) => naturalWidth));
  expect(widths.length).toBeGreaterThan(5);
  expect(Math.min(...widths)).toBeGreaterThan(300);
  expect([await overflowOf(page), faults]).toEqual([0, []]);
});

/** The text of the PDF. Nothing may be missing from it, or reach more than 2 points into the margin. */
async function compiled(scheme, options) {
  const out = join(scratchFolder(), 'my report.tex');
  await report(scheme, { out, ...options });
  const inFolder = (program, ...args) => spawnSync(program, args, { cwd: dirname(out), encoding: 'utf8' });
  const pass = () => inFolder('pdflatex', '-interaction=nonstopmode', '-halt-on-error', basename(out));
  pass();
  const { status, stdout } = pass();
  expect(status, stdout.slice(-2000)).toBe(0);
  expect(
    [...stdout.matchAll(/Overfull \\.box \(([\d.]+)pt.*/g)].filter(([, points]) => points > 2).map(([line]) => line),
  ).toEqual([]);
  expect(stdout).not.toMatch(/undefined|multiply.defined/);
  return inFolder('pdftotext', '-layout', 'my report.pdf', '-').stdout.normalize('NFKC');
}

test.each([
  [
    'Galerkin',
    'rlw',
    { without: ['published'], levels: 2, closedForms: true },
    ['Element integrals', 'A Closed forms', 'Truncation error', 'Audit', '2.093 × 10'],
  ],
  [
    'collocation',
    'burgers-cubic',
    { levels: 3 },
    ['Knot values', 'Linearisation', 'Recurrence', 'Convergence', 'Published figures'],
  ],
  ['local RBF', 'burgers-local-rbf', { levels: 2 }, ['Kernel', 'The kernel has the shape', 'Published figures']],
  [
    'global RBF',
    'fractional-kdv-rbf-pulse',
    { without: ['published'], levels: 2 },
    ['Kernel', 'A Caputo step', 'Maximum error'],
  ],
  ['hostile', HOSTILE, { levels: 2 }, ['\\input{nowhere} $x_1$ 50% & #{{title}}', 'U+6CE2']],
])('the LaTeX report of a %s entry compiles, within its margins', async (_, scheme, options, phrases) => {
  const text = (await compiled(scheme, options)).replace(/\s+/g, ' ');
  for (const phrase of phrases) expect(text).toContain(phrase);
});

test("the report of the README's example has at most 8 pages", async () => {
  const [example] = /^# example\.yaml[\s\S]*?(?=^```)/m.exec(readFileSync(packagePath('README.md'), 'utf8'));
  const text = await compiled(parse(example), {});
  for (const title of ['Element integrals', 'Recurrence', 'Stability', 'Convergence', 'References'])
    expect(text).toContain(title);
  expect(text.match(/\f/g).length).toBeLessThanOrEqual(8);
});
