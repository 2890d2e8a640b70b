/** The summary of a scheme, with the problem in full and its formulas typeset. */

import { toText } from '../../algebra/print.js';
import { jetsOf } from '../../algebra/traverse.js';
import { axisKeysOf, type Formula, listed } from '../../declare/schema.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import { summaryOf } from '../../discretise/summary.js';
import { declaredMeshAlong } from '../../problem/settings.js';
import { type Fact, type Inline, interleaved, type Line, math, withCommas } from './blocks.js';
import { Written } from './written.js';

/** The rows of the summary that the typeset problem takes the place of. */
const PROBLEM_LABELS = ['Equation', 'Parameters', 'Boundary'];

const inOneLine = (items: readonly Inline[]): Line[] => (items.length > 0 ? [withCommas(items)] : []);

export function problemFacts({ declaration, scope, time, problem }: Discretisation): Fact[] {
  const { equation, domain, boundary, initial, exact, invariants, parameters, run = {} } = declaration;
  const written = new Written(declaration, scope, !time.rules?.main.stepsExplicit);
  const equations = (texts: string | string[] | undefined): Inline[] =>
    listed(texts, []).map(([text]) => written.read(text, undefined, true));
  const named = (formulas: object = {}): Inline[] =>
    Object.entries(formulas)
      .filter(([, formula]) => typeof formula === 'string' || typeof formula === 'number')
      .map(([name, formula]) => written.read(formula, name));
  const ofFields = (formulas: Formula | object | undefined): Line[] =>
    named(typeof formulas === 'object' ? formulas : { [scope.fields[0]]: formulas }).map((item) => [item]);
  const interval = ([name, [from, to]]: [string, readonly Formula[]]): Line => [
    written.read(from),
    math(`{} \\le ${name} \\le {}`),
    written.read(to),
  ];
  const keys = axisKeysOf(domain);
  const ranges = problem.axes.map(({ variable }, axis): [string, readonly Formula[]] => [
    toText(variable),
    Array.isArray(domain) ? domain : domain[keys[axis]],
  ]);
  if (!problem.isSteady && run.end !== undefined)
    ranges.push(['t', problem.isBackward ? [run.end, run.start ?? 0] : [run.start ?? 0, run.end]]);
  const isTable = typeof initial === 'object' && typeof initial.table === 'object';
  const isHeld = jetsOf(...problem.declared).some(({ role }) => role === 'frozen');
  const notes = [
    ...(isHeld ? ['a bar marks a factor that Picard holds'] : []),
    ...(problem.isManufactured ? ['with the source that makes the exact solution hold'] : []),
  ];
  const faceName = (side: string): string =>
    side !== 'both' ? side : problem.axes.length > 1 ? 'all sides' : 'both ends';
  const conditions = ([side, texts]: [string, string | string[]]): Line[] =>
    (keys.includes(side) ? [['periodic']] : inOneLine(equations(texts))).map((line) => [
      `${faceName(side)}: `,
      ...line,
    ]);
  const integral = ([name, integrand]: [string, Formula]): Line => [
    `${name}, the integral of `,
    written.read(integrand),
  ];
  // Axes that are meshed alike are shown once.
  const meshes = problem.axes.map((_, axis) => declaredMeshAlong(declaration, axis)[0]);
  const areAlike = new Set(meshes.map((mesh) => JSON.stringify(mesh))).size === 1;
  const sizes = meshes.slice(0, areAlike ? 1 : undefined).flatMap((mesh, axis): Line[] => {
    const along = areAlike ? '' : ` along ${ranges[axis][0]}`;
    const counts = (['cells', 'ratio'] as const).flatMap((key) =>
      mesh[key] === undefined ? [] : [[`${key}${along}: `, written.read(mesh[key])]],
    );
    return [...counts, ...named({ h: mesh.h }).map((item) => (along ? [item, along] : [item]))];
  });
  const steps = named({ dt: problem.isSteady ? undefined : run.dt }).map((item) => [item]);
  const constants = inOneLine(named(parameters));
  const facts: Fact[] = [
    ['Equation', [...equations(equation), ...notes].map((item) => [item])],
    ['Domain', [interleaved(ranges.map(interval), ', ')]],
    ['Boundary', typeof boundary === 'string' ? [[boundary]] : Object.entries(boundary).flatMap(conditions)],
    ['Initial data', isTable ? [['from a table']] : ofFields(initial)],
    ['Exact solution', ofFields(exact)],
    ['Invariants', Object.entries(invariants ?? {}).map(integral)],
    ['Definitions', written.usedDefinitions().map((item) => [item])],
    ['Parameters', constants],
    ['Resolution', [interleaved([...sizes, ...steps], ', ')].filter((line) => line.length > 0)],
  ];
  return facts.filter(([, lines]) => lines.length > 0);
}

/** Our descriptions write time levels as u^n and u^(n-1). */
function withLevels(description: string): Line {
  return description
    .split(/((?:\d )?u\^(?:n|\(n-\d\))(?: - u\^\(n-\d\))?)/)
    .map((part, k) => (k % 2 ? { math: part.replace(/\((.*?)\)/g, '{$1}'), text: part } : part));
}

/** The rest of the summary: the source, the choices and any warnings. */
export function schemeFacts(discretisation: Discretisation): Fact[] {
  return summaryOf(discretisation)
    .filter(([label]) => !PROBLEM_LABELS.includes(label))
    .map(([label, lines]) => [label, lines.map((line) => (label === 'Linearisation' ? withLevels(line) : [line]))]);
}

export function statementOf(discretisation: Discretisation): Fact[] {
  const scheme = schemeFacts(discretisation);
  const isSource = ([label]: Fact): boolean => label === 'Source';
  return [...scheme.filter(isSource), ...problemFacts(discretisation), ...scheme.filter((fact) => !isSource(fact))];
}
