/** Runs the auxiliary functions over the balanced degrees, and keeps the distinct waves that are proved. */
import type { Warning } from '../../runtime/contract/result.js';
import { type Expr, multiply, ONE, subtract, sum, T, X, ZERO } from '../algebra/expression.js';
import { withinTime } from '../algebra/multivariate.js';
import { toText } from '../algebra/print.js';
import { substitute } from '../algebra/traverse.js';
import { coefficientsFor, leadingOf, motionOf, solveAnsatz } from './ansatz.js';
import { type Auxiliary, EVERY_FORM, METHODS, type Method } from './auxiliary.js';
import { balancedDegrees } from './balance.js';
import { Family, type Wave } from './family.js';
import type { Root } from './radicals.js';
import type { Reduction } from './reduction.js';
import { provesSolution } from './verify.js';

export interface SearchOptions {
  readonly method?: Method;
  /** One for each field, in place of the balanced ones. */
  readonly degrees?: readonly number[];
  readonly decays: boolean;
  readonly seconds: number;
}

export interface Search {
  readonly waves: Wave[];
  readonly degrees: readonly (readonly number[])[];
  /** The searches that the time limit cut short. */
  readonly abandoned: string[];
  readonly warnings: Warning[];
}

interface Found {
  readonly reduction: Reduction;
  readonly coefficients: readonly (readonly Expr[])[];
  readonly family: Family;
}

/** Symbolic parameters may take this share of the time in one search, before their declared values are tried. */
const SYMBOLIC_SHARE = 0.2;

export function unsolvedWarning(degrees: readonly number[]): Warning[] {
  const message = `Some coefficients solve an equation of degree ${[...new Set(degrees)].join(' or ')} that has no simple radicals. Such waves, if they are real, are not shown.`;
  return degrees.length > 0 ? [{ code: 'unsolved', message }] : [];
}

function foundFrom(reduction: Reduction, rule: Auxiliary, degrees: readonly number[], root: Root): Found {
  const coefficients = coefficientsFor(reduction, degrees);
  const symbols = [
    ...rule.shape,
    ...motionOf(reduction).flat(),
    ...coefficients.flat(),
    ...reduction.parameters.keys(),
  ];
  return { reduction, coefficients, family: new Family(symbols, root, [...rule.shape, ...leadingOf(coefficients)]) };
}

/** The widest families first; each later one must have a member that those lack. */
function distinct(found: readonly Found[], { shape, parity }: Auxiliary): Found[] {
  const texts = ({ family }: Found): string => [...family.values.values()].map(toText).join();
  const isBackwards = (candidate: Found): number => Number(texts(candidate).startsWith('-'));
  const kept: Found[] = [];
  const byWidth = (a: Found, b: Found): number =>
    b.family.free.length - a.family.free.length || isBackwards(a) - isBackwards(b) || texts(a).length - texts(b).length;
  for (const candidate of found.toSorted(byWidth)) {
    const flipped = parity
      ? [shape[0], ...candidate.coefficients.flatMap((row) => row.filter((_, j) => parity(j) < 0))]
      : [];
    if (candidate.family.members().some((member) => !kept.some(({ family }) => family.holds(member, flipped))))
      kept.push(candidate);
  }
  return kept;
}

function wavesOf({ reduction, coefficients, family }: Found, rule: Auxiliary): { wave: Wave; isProved: boolean }[] {
  const { scope, speed, carriers, parameters, equations } = reduction;
  const solved = (expr: Expr): Expr => substitute(expr, family.values);
  const xi = subtract(X, multiply(speed, T));
  return rule.forms.map(({ name, term, isBounded, positive }) => {
    const fields = new Map(
      scope.fields.map((field, f) => {
        const profile = sum(coefficients[f].map((coefficient, j) => multiply(coefficient, term(j, xi))));
        return [field, solved(multiply(carriers.get(field)?.factor ?? ONE, profile))];
      }),
    );
    const parts = { form: name, fields, speed: solved(speed), isBounded, isExact: true };
    const levels = coefficients.map(([level]) => level);
    const wave = family.wave(parts, parameters, levels, positive && [solved(positive)]);
    const related = equations.map((equation) => substitute(equation, wave.relations));
    return { wave, isProved: provesSolution(related, fields) };
  });
}

/** `declared` is the same equation with a number for each parameter. */
export function searchWaves(symbolic: Reduction, declared: Reduction, options: SearchOptions): Search {
  const { method, decays, seconds } = options;
  const balanced = balancedDegrees(symbolic);
  const degrees = options.degrees ? [options.degrees] : balanced;
  const end = performance.now() + 1000 * seconds;
  const left = (): number => (end - performance.now()) / 1000;
  const search: Search = { waves: [], degrees, abandoned: [], warnings: [] };
  const unsolved: number[] = [];
  const rules = (method ? METHODS[method] : EVERY_FORM).map((rule) => rule(symbolic.named));

  for (const rule of rules.filter(({ limit }) => limit || !decays)) {
    const name = rule.forms.map((form) => form.name).join(' and ');
    const found = degrees.flatMap((tried) => {
      const what = `${name} of degree ${tried.join(', ')}`;
      for (const reduction of symbolic.parameters.size > 0 ? [symbolic, declared] : [declared]) {
        const allowed = reduction === declared ? left() / 2 : Math.min(left() / 2, SYMBOLIC_SHARE * seconds);
        const outcome = withinTime(allowed, () => solveAnsatz(reduction, rule, tried, decays));
        if (!outcome) continue;
        unsolved.push(...outcome.unsolved);
        const message = `With the parameters as symbols, ${what} took too long, so it was solved at their declared values.`;
        if (reduction.parameters.size < symbolic.parameters.size) search.warnings.push({ code: 'declared', message });
        return outcome.roots.map((root) => foundFrom(reduction, rule, tried, root));
      }
      search.abandoned.push(what);
      return [];
    });
    // An even polynomial in sech is one in tanh.
    const isRepeat = ({ coefficients, family }: Found): boolean =>
      !method &&
      rule.relation !== undefined &&
      search.abandoned.length === 0 &&
      coefficients.every((row) =>
        row.every((coefficient, j) => j % 2 === 0 || family.values.get(coefficient) === ZERO),
      );
    const fresh = found.filter((candidate) => !isRepeat(candidate));
    for (const { wave, isProved } of distinct(fresh, rule).flatMap((candidate) => wavesOf(candidate, rule))) {
      const message = `A wave in ${wave.form} could not be proved by exact substitution, and is not shown.`;
      if (isProved) search.waves.push(wave);
      else search.warnings.push({ code: 'unproved', message });
    }
  }
  search.warnings.push(...unsolvedWarning(unsolved));
  search.waves.sort((a, b) => Number(b.isBounded) - Number(a.isBounded) || Number(!a.example) - Number(!b.example));
  return search;
}
