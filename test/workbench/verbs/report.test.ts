import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compose } from '../../../workbench/verbs/report/compose.js';
import { report } from '../../../workbench/verbs/report/report.js';
import { STUDIES } from '../../../workbench/verbs/report/studies.js';
import { run } from '../../../workbench/verbs/run/run.js';
import { HOSTILE } from '../../hostile.js';
import { HEAT, scratchFolder } from '../../support.js';

const titlesOf = ({ sections }) => sections.map(({ title }) => title);
const tableIn = ({ sections }, title) =>
  sections.find((own) => own.title === title).blocks.find(({ kind }) => kind === 'table');

test('the tables hold what the run gives, and the order of the rule', async () => {
  const composed = await compose(HEAT, { without: ['stability'] });
  const [digits, power] = (await run(HEAT)).errors.u.linf.toExponential(3).split('e');
  expect(tableIn(composed, 'Results').rows.at(-1).slice(0, 2)).toEqual([
    { math: '0.1' },
    { math: `${digits} \\times 10^{${power}}` },
  ]);
  expect(tableIn(composed, 'Convergence').rows.at(-1).at(-1)).toEqual({ math: '2.00' });
  for (const title of ['Linearisation', 'Stability', 'Audit', 'Published figures'])
    expect(titlesOf(composed)).not.toContain(title);
});

test('a steady problem has no time rule, no stability and no column of times', async () => {
  const steady = { ...HEAT, equation: 'u_xx + pi^2*sin(pi*x) = 0', exact: 'sin(pi*x)', run: {} };
  const composed = await compose(steady, { levels: 2 });
  expect(titlesOf(composed).filter((title) => /Time|Stab|Conv/.test(title))).toEqual(['Convergence']);
  expect(tableIn(composed, 'Results').columns).toHaveLength(2);
});

test('a run that blows up is reported as that, beside the analysis that explains it', async () => {
  const composed = await compose({ ...HEAT, time: 'rk4', run: { dt: 0.1, end: 10 } }, { without: ['convergence'] });
  expect(composed.warnings.map(({ code }) => code)).toContain('no-results');
  expect(JSON.stringify(composed.lead)).toContain('The section Results could not be computed');
  expect(JSON.stringify(composed.sections.find(({ title }) => title === 'Stability').blocks)).toContain(
    'The scheme is unstable',
  );
});

test("users' text stays text in HTML, and the page needs no other file", async () => {
  const out = join(scratchFolder(), 'report.html');
  const { sections, files } = await report(HOSTILE, { out, without: ['stability', 'convergence'] });
  expect([files, sections.slice(-3)]).toEqual([[out], ['Audit', 'Results', 'Published figures']]);
  const html = readFileSync(out, 'utf8');
  expect(html).toContain('<h1>&#60;/script&#62;&#60;/title&#62;&#60;img src=x onerror=&#34;alert(1)&#34;&#62;');
  expect(html).not.toMatch(/<script|<img src=x|katex-error|url\((?!data:)|(src|href)="(?!data:|#)/);
});

test('published figures are left out once a setting changes the scheme', async () => {
  const composed = await compose(HOSTILE, {
    set: { 'mesh.cells': 8 },
    without: STUDIES.filter((study) => study !== 'published'),
  });
  expect(titlesOf(composed).at(-1)).toBe('The whole system');
});

test('a LaTeX report finds its figures, whatever its own name is', async () => {
  const folder = scratchFolder();
  const { files } = await report(HEAT, { out: join(folder, 'new', '50% é.tex'), without: STUDIES });
  const named = [...readFileSync(files[0], 'utf8').matchAll(/\\includegraphics\[.*\]\{([-\w/.]+)\}/g)].map(([, path]) =>
    join(folder, 'new', path),
  );
  expect(named).toHaveLength(2);
  expect(named).toEqual(files.slice(1));
  expect(readFileSync(named[0], 'latin1').slice(1, 4)).toBe('PDF');
});

test('only a report is overwritten, and bad input writes nothing', async () => {
  const folder = scratchFolder();
  const [paper, out] = ['paper.tex', 'report.html'].map((name) => join(folder, name));
  writeFileSync(paper, 'a year of work');
  await expect(report(HEAT, { out: paper })).rejects.toThrow(/exists and is not a report/);
  await expect(report(HEAT, { out: join(folder, 'report.pdf') })).rejects.toThrow(/\.html or \.tex/);
  await expect(report(HEAT, { out, without: ['plots'] })).rejects.toThrow(/plots is not a part/);
  await expect(
    report({ ...HEAT, claims: [{ knot: 'w' }] }, { out, without: ['results', 'stability'] }),
  ).rejects.toMatchObject({ status: 2 });
  expect([readdirSync(folder), readFileSync(paper, 'utf8')]).toEqual([['paper.tex'], 'a year of work']);
  for (const title of ['first', 'second']) await report({ ...HEAT, title }, { out, without: STUDIES });
  expect(readFileSync(out, 'utf8')).toContain('<h1>second</h1>');
});

test('an approximation with no equation has that section alone', async () => {
  const basis = { kind: 'cardinal', system: [1, 'x', 'x^2', 'x^3'] };
  const composed = await compose({ basis, domain: [0, 1], mesh: { h: 0.1 }, approximate: { of: 'exp(x)' } }, {});
  expect(titlesOf(composed)).toEqual(['Approximation']);
  // The constant of cubic Hermite interpolation.
  expect(composed.sections[0].blocks).toContainEqual({ kind: 'formula', math: 'K = \\frac{1}{384}' });
});
