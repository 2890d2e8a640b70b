/** A cardinal basis as a way to approximate a function. */
import { latexName } from '../../../../generator/algebra/latex.js';
import {
  type Block,
  type Inline,
  math,
  numbers,
  paragraph,
  table,
  words,
} from '../../../../generator/explain/typeset/blocks.js';
import { formulasOfTexts, latexOfText } from '../../../../generator/explain/typeset/printed.js';
import type { Loaded } from '../../../load/load.js';
import { isMapping } from '../../../load/merge.js';
import { axesFor, type Curve, curveLayers, type Plot, plot } from '../../../plots/plot.js';
import { rounded, type Section, section, valued, withPowerOfTen } from '../../../plots/section.js';
import { thinned } from '../../../plots/thin.js';
import type { Approximation } from '../../approximate/approximate.js';

/** The points of a cell at which the spline is drawn. */
export const SAMPLES = 12;

type Terms = Approximation['relations'][number]['terms'];

/** Whether a declaration asks for an approximation and solves nothing. */
export function isApproximationOnly({ declared: { equation, approximate, basis } }: Loaded): boolean {
  return equation === undefined && (approximate !== undefined || (isMapping(basis) && 'system' in basis));
}

export const hasApproximation = (loaded: Loaded): boolean =>
  loaded.declared.approximate !== undefined || isApproximationOnly(loaded);

/** u_x(1) is a datum, and u_x a derivative. */
const latexOfDatum = (name: string): string => name.replace(/^[^(]*/, (stem) => latexName(stem));

function inline(text: string): Inline {
  const latex = latexOfText(text);
  return latex === undefined ? { code: text } : math(latex);
}

function relationBlocks({ relations, slopes }: Approximation): Block[] {
  const rows = (terms: Terms, side: string): Inline[][] =>
    terms.map(({ of, exact, value }) => [side, math(latexOfDatum(of)), inline(exact), rounded(value, 10)]);
  const title = slopes === 'smooth' ? 'Smoothness at a knot' : 'A slope from values';
  const caption = `${title}: the slopes make the sum of the terms vanish, and a smooth function leaves the remainder.`;
  const columns = [...['', 'Of', 'Multiplier'].map(words), numbers('Value')];
  return relations.map(({ terms, remainder }) =>
    table(caption, columns, [...rows(terms, 'term'), ...rows(remainder, 'remainder')]),
  );
}

function errorBlocks({ constant, error, at, bound, bounds, h, slopes }: Approximation): Block[] {
  const place = at === null ? [] : [', at ', ...valued('x', at), '.'];
  const measured =
    error === null ? [] : [`The largest error, with ${slopes} slopes, is `, withPowerOfTen(error, 5), ...place];
  const stated = Object.entries(bounds).flatMap(([name, value]) => [
    ` The bound ${name} is `,
    value === null ? 'not known' : withPowerOfTen(value, 5),
    '.',
  ]);
  const proved = constant && [
    paragraph(
      'With exact data the error is at most ',
      math(`K h^{${constant.order}}`),
      ' times the largest magnitude of ',
      inline(constant.operator),
      '. At ',
      ...valued('h', h),
      ', ',
      ...valued('K', constant.value, constant.exact ? 9 : 4),
      ...(bound === null ? [] : [', and for this function the bound is ', withPowerOfTen(bound, 5)]),
      '.',
    ),
    ...(constant.exact ? formulasOfTexts([constant.exact], ['K = ']) : []),
  ];
  return [...(proved ?? []), ...(measured.length + stated.length > 0 ? [paragraph(...measured, ...stated)] : [])];
}

function splinePlots({ samples }: Approximation): Plot[] {
  if (!samples) return [];
  const { x, spline, u } = samples;
  const curve = (series: string, values: number[]): Curve[] => [{ series, ...thinned(x, values) }];
  const [fitted, given] = [curve('spline', spline), u ? curve('function', u) : []];
  const plots = [plot('spline', 'The spline.', curveLayers(fitted, axesFor([...fitted, ...given], 'x', 'u'), given))];
  if (!u) return plots;
  const difference = spline.map((value, k) => value - u[k]);
  const error = curve('', difference);
  const layers = curveLayers(error, axesFor(error, 'x', 'spline − function'));
  return [...plots, plot('spline-error', 'The error of the spline.', layers)];
}

export function approximationSection(approximation: Approximation): Section {
  const { basis, determinant } = approximation;
  return section('Approximation', [
    paragraph(
      'On a cell, the spline is the sum of each datum times its function of ',
      math('\\xi'),
      ', the distance from the left knot. The position of a datum is in cells. The last formula is the determinant of the system.',
    ),
    ...formulasOfTexts(
      [...basis.map(({ exact }) => exact), determinant],
      [...basis.map(({ of }) => `${latexOfDatum(of)}\\colon \\quad `), '\\det = '],
    ),
    ...relationBlocks(approximation),
    ...errorBlocks(approximation),
    ...splinePlots(approximation),
  ]);
}
