/** Declaration -> Problem. */

import { differentiate } from '../algebra/calculus.js';
import { betweenBreaks, isSingular } from '../algebra/distributions.js';
import { add, type Expr, H, I, multiply, power, subtract, T, ZERO } from '../algebra/expression.js';
import { holdsTime } from '../algebra/nonlocal.js';
import { isCall, mayJump } from '../algebra/switches.js';
import { dependsOn, hasJets, jetsOf, rewrite, subexpressions, substitute } from '../algebra/traverse.js';
import { type Path, Refusal, type Refuse, refusing } from '../declare/errors.js';
import { inferFields, mentionsTime } from '../declare/fields.js';
import { OLD_TIME } from '../declare/functions.js';
import { type Declaration, listed, type WrittenDeclaration } from '../declare/schema.js';
import { IN_FIELDS, Scope } from '../declare/scope.js';
import { type Shaping, ShapingScope } from '../declare/shaping.js';
import { plainName } from '../declare/tokens.js';
import { inferTime, inferVariable } from '../declare/variable.js';
import { facesOf, placeOf, SIDES, type Side } from './axes.js';
import { balancesOf } from './balances.js';
import { liftedConditions, requireOwnEquations, withScalarRates } from './border.js';
import { Fractional } from './caputo.js';
import { readConditions, realConditions } from './conditions.js';
import { readCourse } from './course.js';
import { initialValues, readExact, readInitial, type Solution } from './data.js';
import { axisNamesOf, readAxes } from './domain.js';
import { GENERIC_SHARE } from './integrands.js';
import { readMeasures } from './measures.js';
import { Auxiliaries } from './nonlocal.js';
import { PastTerms } from './past.js';
import type { Condition, Problem, SingularTerms } from './problem.js';
import {
  impulsesOf,
  markedEquation,
  PointSources,
  singularTermsOf,
  withRealJumps,
  withSumsWrittenOut,
} from './singular.js';
import { withConditionsSharedOut } from './steady-conditions.js';
import { tableUsesIn } from './tables.js';
import { Unknowns, weaklyOnSolution } from './unknowns.js';
import { declaredWidth } from './width.js';
import { withPlainData } from './written-data.js';

const MOST_UNKNOWNS = 12;
const refuseEquations = refusing('equation', ['equation']);

/** The problem, with what later stages need to read further formulas about it. */
export interface Stated {
  readonly declaration: Declaration;
  readonly problem: Problem;
  readonly scope: Scope;
  readonly shaping: Shaping;
  readonly unknowns: Unknowns;
  readonly exact: Solution;
}

export type DeclaredEquations = Pick<Declaration, 'equation' | 'fields' | 'scalars' | 'parameters' | 'definitions'> &
  Partial<Pick<Declaration, 'domain' | 'run' | 'time'>>;

export function scopeOf(declaration: DeclaredEquations, isComplex: boolean): Scope {
  const { parameters = {}, definitions = {}, domain, time: rule } = declaration;
  const equations = listed(declaration.equation, ['equation']);
  const formulas = [
    ...equations,
    ...Object.entries(definitions).flatMap(([name, text]) =>
      typeof text === 'object' ? [] : [[String(text), ['definitions', name]] as const],
    ),
  ];
  const scalars = listed(declaration.scalars, ['scalars']);
  const scalarNames = scalars.map(([name]) => plainName(name));
  const listedFields = listed(declaration.fields, ['fields']).filter(
    ([name]) => !scalarNames.includes(plainName(name)),
  );
  const spatialCount = equations.length - scalars.length;
  const named = domain && !Array.isArray(domain) ? axisNamesOf(domain) : undefined;
  // h is the width of a cell unless it is differentiated.
  const takenIn = (names: Scope) => (name: string) => (name === 'h' ? scalarNames.includes(name) : names.isTaken(name));
  const isDeclared = takenIn(
    new Scope({ parameters, definitions, axes: named, fields: [...listedFields, ...scalars] }),
  );
  const time = inferTime(formulas, isDeclared, declaration.run?.end === undefined ? undefined : named);
  const axes = named ?? [inferVariable(formulas, spatialCount, isDeclared, time)];
  const variables = { axes, time: axes.includes(time) ? undefined : time };
  const splits = (typeof rule === 'object' ? rule.kind : rule) === 'splitting';
  const readAs = new Map(splits ? [['split', 'explicit']] : []);
  const scope = new Scope({
    parameters,
    definitions,
    isComplex,
    readAs,
    ...variables,
    fields: scalars,
    scalars: scalarNames,
  });
  const fields = declaration.fields
    ? listedFields
    : inferFields(formulas, spatialCount, takenIn(scope), scope.subscripts)
        .filter((name) => !takenIn(scope)(name))
        .map((name) => [name, ['equation']] as const);
  if (scalars.length > 0 && fields.length === 0)
    refuseEquations(
      'The problem has scalars, but no field that varies with x.',
      'Check the spelling of the derivatives, or list the fields under fields.',
    );
  return new Scope({
    ...scope.names,
    fields: [...fields, ...scalars],
    isSteady: !mentionsTime(formulas, takenIn(scope), scope.subscripts),
  });
}

/** The equations keep their singular terms. */
export function readEquations(declaration: DeclaredEquations, scope: Scope, variables = IN_FIELDS): [Expr, Path][] {
  const texts = listed(declaration.equation, ['equation']);
  const equations = texts.map(([text, path]): [Expr, Path] => {
    const refuse: Refuse = refusing('equation', { path, text });
    const [left, right = ZERO] = scope.parser(text, path, { variables, isWeak: true, isNonlocal: true }).equation();
    if (right === 'exact')
      refuse('An equation cannot take its right side from exact.', 'Write = 0, and set manufacture: true.');
    // The exponent of a field decides the shape of a step.
    const equation = rewrite(withSumsWrittenOut(subtract(left, right), scope, path), (node, recurse) => {
      if (node.kind !== 'power' || !hasJets(node.base) || hasJets(node.exponent)) return undefined;
      return power(recurse(node.base), scope.fix(node.exponent));
    });
    if (subexpressions(equation).some((node) => isCall(node, 'rate') && !hasJets(node) && mayJump(node.args[0], T)))
      refusing('jump', { path, text })(
        'The time derivative of a known function that jumps is an impulse, which is not taken.',
        'Use a short pulse made with if, or start the run at that time.',
      );
    if (!hasJets(equation))
      refuse('This equation holds no field.', 'A field is a name that is differentiated, as in u_t = u_xx.');
    return [equation, path];
  });
  const used = new Set(jetsOf(...equations.map(([equation]) => equation)).map(({ field }) => field));
  // A scalar may stand in the boundary conditions alone.
  const isUsed = scope.spatialFields.every((name) => used.has(name));
  if (equations.length === 0 || scope.fields.length !== equations.length || !isUsed) {
    const reason = `There must be an equation for each field: found ${equations.length} for the fields ${scope.fields.join(', ')}.`;
    const forScalars = 'A scalar needs one too, such as v_t = u(1, t), or a further condition such as u_x(0, t) = 1.';
    refuseEquations(
      reason,
      scope.scalars.length > 0
        ? forScalars
        : 'Check the spelling of the derivatives, or list the unknowns under fields.',
    );
  }
  return equations;
}

/** What an equation leaves on the exact solution. */
function sourceOf(equation: Expr, exact: Solution): Expr {
  const source = substitute(weaklyOnSolution(equation, exact), [[OLD_TIME, T]]);
  if (!hasJets(source)) return source;
  const [{ field }] = jetsOf(source);
  throw new Refusal('exact', ['manufacture'], `manufacture needs the exact ${field}.`, 'Give exact for every field.');
}

/** A time of the run that is no special one. */
function timeWithin({ run = {} }: Declaration, scope: Scope): Expr {
  const [start, end] = (['start', 'end'] as const).map((key) =>
    scope.constant(run[key] ?? run.start ?? 0, ['run', key]),
  );
  return add(start, multiply(GENERIC_SHARE, subtract(end, start)));
}

/** The fields are taken to be real until a formula turns out to hold i. */
export function stateProblem(given: WrittenDeclaration, isComplex = false, width?: Expr): Stated {
  const names = width ? new Scope({ ...scopeOf(given, isComplex).names, width }) : scopeOf(given, isComplex);
  const scope = new ShapingScope(names);
  const { parameters, definitions } = scope;
  const written = readEquations(given, scope, [...IN_FIELDS, 'h']);
  const declaration = withPlainData(given, scope);
  const exact = readExact(declaration, scope);
  const initial = readInitial(declaration, scope, exact);
  const axes = readAxes(declaration, scope);
  const faces = facesOf({ axes });
  const writtenConditions = faces.map((face) => readConditions(declaration, face, scope, exact));
  const overRun = [
    ...written.map(([equation]) => equation),
    ...exact.values(),
    ...writtenConditions.flat().map(({ residual }) => residual),
  ];
  const formulas = [...overRun, ...initial.values.values()];
  // abs, re and conj are differentiated differently once fields are complex, so the reading starts again.
  if (!isComplex && formulas.some((formula) => dependsOn(formula, I))) return stateProblem(given, true, width);
  if (!width && formulas.some((formula) => dependsOn(formula, H)))
    return stateProblem(given, isComplex, declaredWidth(declaration, axes, scope));

  const auxiliaries = new Auxiliaries({ scope, interval: axes[0].interval }, () => timeWithin(declaration, scope));
  const past = new PastTerms({
    scope,
    equations: written.map(([equation]) => equation),
    initial: initial.values,
    exact,
    start: () => scope.constant(declaration.run?.start ?? 0, ['run', 'start']),
  });
  const madeLocal = (expr: Expr, path: Path): Expr => auxiliaries.lifted(past.lowered(expr, path), path);
  const lifted = written.map(([equation, path]) => [madeLocal(equation, path), path] as const);
  if (auxiliaries.all.size + scope.scalars.length > 0) requireOwnEquations(lifted, scope, auxiliaries);
  const fractional = new Fractional(scope, declaration.run);
  const withSources = lifted.map(([equation, path], k) => {
    if (!declaration.manufacture) return [equation, path] as const;
    const source = madeLocal(sourceOf(written[k][0], exact), path);
    return [subtract(equation, fractional.evaluated(source)), path] as const;
  });
  const { equations: sourced, put } = withScalarRates(withSources, scope.scalars, auxiliaries.isUniform);
  const conditions = faces.map((face, k) =>
    liftedConditions(
      writtenConditions[k].map((own) => ({ ...own, residual: past.lowered(own.residual, own.path) })),
      placeOf({ axes }, face)[1],
      auxiliaries,
      put,
    ),
  );
  past.rewriteSignals((signal, path) => auxiliaries.lifted(signal, path));
  const declared = withScalarRates(lifted, scope.scalars, auxiliaries.isUniform).equations.map(([equation]) =>
    betweenBreaks(equation),
  );
  const marked = declared.map((equation) => fractional.marked(equation));
  const unknowns = new Unknowns(scope.fields, marked, isComplex, {
    scalars: scope.scalars,
    auxiliaries: auxiliaries.all,
    conditions: conditions.flat().map(({ residual }) => residual),
  });
  if (unknowns.fields.length > MOST_UNKNOWNS)
    refusing('limit', ['equation'])(
      `The system has ${unknowns.fields.length} real unknowns of first order in time.`,
      `At most ${MOST_UNKNOWNS} are taken${auxiliaries.all.size > 0 ? ', and each integral or point value counts as one' : ''}.`,
    );
  const isSteady = [...unknowns.timeOrders.values()].every((order) => order === 0);
  if (isSteady && formulas.some(holdsTime))
    refuseEquations(
      'No equation has a time derivative, yet the problem depends on t.',
      'Add the time derivative, or remove t.',
    );
  const regular = sourced.map(([equation, path]) => [fractional.marked(betweenBreaks(equation)), path] as const);
  const equations = balancesOf(regular, unknowns, isSteady);
  const lastResort = (expr: Expr): Expr => withRealJumps(expr, scope, axes);
  const singularTerms = (): SingularTerms => {
    const sources = new PointSources();
    const whole = sourced.map(
      ([equation, path]) => [fractional.marked(markedEquation(equation, path, sources, lastResort)), path] as const,
    );
    const balances = fractional.split(balancesOf(whole, unknowns, isSteady, regular), unknowns).equations;
    const terms = singularTermsOf(balances, sources, ['equation']);
    return { declared: sourced.map(([equation]) => equation), places: sources.places, terms };
  };
  const data = initialValues(initial.values, exact, unknowns, equations);
  const realAt = (side: Side): Condition[] =>
    faces.flatMap((face, k) => (face.side === side ? realConditions(conditions[k], face, unknowns) : []));
  const problem: Problem = {
    declared,
    parameters,
    definitions,
    fields: unknowns.fields,
    ...fractional.split(equations, unknowns),
    isSteady,
    ...(isSteady ? {} : readCourse(declaration, scope)),
    past: past.inUnknowns(unknowns),
    singular: sourced.some(([equation]) => isSingular(equation)) ? singularTerms() : undefined,
    axes,
    conditions: faces.length === 0 ? undefined : SIDES.flatMap(realAt),
    initial: data.map((value) => value && betweenBreaks(value)),
    impulses: data.map((value) => (value && !isSteady ? impulsesOf(value, ['initial'], lastResort) : [])),
    exact: unknowns.valuesFrom((name, rate) =>
      exact.has(name) ? differentiate(exact.get(name) as Expr, 0, rate) : undefined,
    ),
    isManufactured: declaration.manufacture ?? false,
    table: initial.columns,
    tables: tableUsesIn(overRun, [...initial.values.values()]),
    ...readMeasures(declaration, scope, exact, unknowns),
  };
  const shared = withConditionsSharedOut(problem, scope);
  return { declaration, problem: shared, scope: names, unknowns, exact, shaping: scope.close() };
}
