import { ifAffordable } from '../../algebra/effort.js';
import { isTabulated } from '../../algebra/tables.js';
import { subexpressions } from '../../algebra/traverse.js';
import { type Path, Refusal } from '../../declare/errors.js';
import { plainName } from '../../declare/tokens.js';
import { alongAxis } from '../../discretise/axis-scheme.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import { type Claim, ClaimReader, type Subject } from './claims/claim.js';
import { invariant } from './invariant/index.js';
import { amplification } from './scheme/amplification.js';
import { caputo, ends, integral, kernel, knot, piece, relation, row } from './scheme/coefficients.js';
import { recurrence } from './scheme/recurrence.js';
import { schemeForClaim } from './scheme/stand-ins.js';
import { stencil } from './scheme/stencil.js';
import { rule } from './scheme/time-rule.js';
import { solution } from './solution/index.js';
import { type Judgement, TOO_LARGE, undecided } from './verdicts/verdict.js';

const ARRAY = ['printed', 'factor'];

/** Each subject, with the keys that it takes besides label, expect, free and where. */
const SUBJECTS: Record<string, [Subject, string[]]> = {
  integral: [integral, ARRAY],
  ends: [ends, ARRAY],
  row: [row, ARRAY],
  knot: [knot, ARRAY],
  piece: [piece, ARRAY],
  stencil: [stencil, [...ARRAY, 'first', 'order', 'derivatives']],
  relation: [relation, []],
  kernel: [kernel, ARRAY],
  caputo: [caputo, ARRAY],
  rule: [rule, ARRAY],
  recurrence: [recurrence, [...ARRAY, 'equation']],
  amplification: [amplification, []],
  solution: [solution, []],
  invariant: [invariant, ARRAY],
};

/** The subjects that depend on the equation, and not on the basis alone. */
const OF_THE_STEP = ['recurrence', 'amplification'];
const OF_THE_EQUATION = [...OF_THE_STEP, 'solution', 'invariant'];

/** Of a tensor product, these speak of the one-dimensional factors. */
const OF_THE_BASIS = ['integral', 'ends', 'row', 'knot', 'piece', 'stencil', 'relation'];

/** Why no claim about the equation can be decided, if that is so. */
function obstacleToClaims({ problem, border }: Discretisation): string | undefined {
  if (border)
    return 'The problem has scalars, point values or integrals over space, and claims about its equations are not tested.';
  if (problem.past)
    return 'The problem has a delay or an integral over past time, and claims about its equations are not tested.';
  const formulas = [...problem.declared, ...(problem.conditions ?? []).map(({ residual }) => residual)];
  return subexpressions(...formulas).some(isTabulated)
    ? 'The problem holds a table, which is no formula that a claim could be tested against.'
    : undefined;
}

export function judge(claim: Claim, path: Path, discretisation: Discretisation): Judgement {
  const name = Object.keys(claim).find((key) => key in SUBJECTS);
  if (!name)
    throw new Refusal('claim', path, 'This claim has no subject.', `Give one of: ${Object.keys(SUBJECTS).join(', ')}.`);
  const [subject, options] = SUBJECTS[name];
  const stray = Object.keys(claim).find((key) => ![name, 'label', 'expect', 'free', 'where', ...options].includes(key));
  const remedy = 'A claim has one subject; make another for the next.';
  if (stray) throw new Refusal('claim', [...path, stray], `${stray} does not go with ${name}.`, remedy);
  const obstacle = OF_THE_EQUATION.includes(name) && obstacleToClaims(discretisation);
  if (discretisation.problem.isBackward && OF_THE_STEP.includes(name))
    return undecided(
      'Time runs backwards, and the claim does not say whether its dt is negative. Audit the problem in the time that has passed since the start.',
      'reading the problem',
    );
  if (obstacle) return undecided(obstacle, 'reading the problem');
  const isOfFactor = discretisation.tensor && OF_THE_BASIS.includes(name);
  if (discretisation.tensor && name === 'recurrence')
    return undecided(
      'The rows of a tensor product are not tested as a whole. Claim those of its factors, with row or knot.',
      'the form of the scheme',
    );
  if (isOfFactor && discretisation.meshes.some(({ kind }) => kind !== discretisation.mesh.kind))
    return undecided(
      'The axes have different kinds of mesh, so it is not clear which factor is meant.',
      'the form of the mesh',
    );
  const scheme = isOfFactor ? alongAxis(discretisation, 0) : discretisation;
  const judged = (areFreePositive: boolean): Judgement =>
    ifAffordable(1, () =>
      subject(new ClaimReader(claim, path, schemeForClaim(scheme, name, claim, path), areFreePositive)),
    ) ?? TOO_LARGE;
  const judgement = judged(false);
  const hasNegativeFree = judgement.wrong.some(({ at }) =>
    claim.free?.some((free) => at[plainName(free)]?.startsWith('-')),
  );
  if (!hasNegativeFree || judged(true).verdict !== 'right') return judgement;
  const hint = `It holds for positive ${claim.free?.join(', ')}, but fails for some negative values, which the paper may exclude.`;
  return undecided(hint, 'tests with both signs');
}
