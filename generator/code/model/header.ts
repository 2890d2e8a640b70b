/** The comment at the top of a solver, which describes its scheme. */

import { packageFile, render } from '../../../templates/index.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import { summaryOf } from '../../discretise/summary.js';
import type { Context } from './context.js';

const LABEL_WIDTH = 15;

/** A user's text must not end the line of a comment. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]+/gu, ' ');
}

function equationLines({ problem, program: { forms } }: Context): string[] {
  if (problem.isSteady) return ['The solver finds the coefficients U at which the residual of implicitForm vanishes.'];
  const terms = [
    'massWeight * mass(U - base)',
    ...(forms.has('storage') ? ['massWeight * storage(U)'] : []),
    ...(forms.has('implicit') ? ['fluxWeight * flux(U)'] : []),
    ...(forms.has('implicit') && forms.has('second') ? ['secondWeight * second(U)'] : []),
  ];
  return [
    'Each stage of a step solves, for the coefficients U,',
    '',
    `  ${terms.join(' + ')} + known = 0,`,
    '',
    'where the time rule supplies the weights, the base and the known terms.',
  ];
}

/** The scheme in words, as lines for a comment. */
export function summaryLines(discretisation: Discretisation): string[] {
  const { version } = JSON.parse(packageFile('package.json'));
  return [...summaryOf(discretisation), ['Generator', [`Schemesmith ${version}`]] as const].flatMap(([label, lines]) =>
    lines.map((line, k) => `${(k ? '' : label).padEnd(LABEL_WIDTH)}${oneLine(line)}`),
  );
}

export function headerOf(context: Context, name: string): string {
  const hasArrays = [...context.program.forms.values()].some(({ exact }) => exact.length > 0);
  const arrays =
    'Iab... is the integral over a cell of derivative a of a test function times derivatives b, ... of trial functions.';
  const method = [...equationLines(context), ...(hasArrays ? [arrays] : [])];
  return render('header', {
    name: oneLine(name),
    summary: summaryLines(context).join('\n'),
    method: method.join('\n'),
  });
}
