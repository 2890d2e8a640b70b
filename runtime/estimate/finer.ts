/** The error of a run from finer companions. They are costly, but need no assumption about the order. */

import { equationOrder } from '../contract/checks.js';
import { errorBeyond, meshRatio } from './coarser.js';
import type { Companion, Refinement, Stepwise } from './companions.js';
import { type ByOutput, LOST, type Study } from './study.js';

/** Gaps that shrink by this factor need no further companion. */
const CLEAR_CONTRACTION = 1.8;
/** An estimate above this share of the solution is confirmed by one more companion. */
const NEAR_WARNING = 0.03;
const MOST_LEVELS = 5;

export interface FromFiner {
  readonly errors: ByOutput;
  /** The finest companion. */
  readonly reference: Companion;
  /** How much smaller the last gap was than the one before it, if there was one. */
  readonly contraction?: number;
  /** The last gap, as a share of the solution. */
  readonly doubt: number;
}

/**
 * Refines until the gaps between successive runs clearly shrink. The step shrinks as h^pace, and `resolving` is the
 * refinement that first sees the data. Nothing if the first companion fails.
 */
function* refineUntilClear(study: Study, [space, time]: Refinement, pace: number): Stepwise<FromFiner | undefined> {
  const ratio = meshRatio(study);
  const level = (k: number): Refinement => {
    const cells = space * ratio ** k;
    return [cells, Math.max(time * 2 ** k, cells ** pace)];
  };
  const sees = space * time === 1;
  let last = sees ? study.run : yield* study.solve(level(0));
  let before = sees ? study.gap(last, yield* study.solve([1 / ratio, 1 / 2])) : undefined;
  let found: FromFiner | undefined;
  for (let k = 1; k <= MOST_LEVELS && (k === 1 || study.affords(level(k))); k++) {
    const reference = yield* study.solve(level(k));
    const [gap, earlier] = [study.gap(last, reference), before];
    if (!gap || !reference) break;
    const contraction = earlier && study.contraction(earlier, gap);
    const distance = last === study.run ? gap : (study.gap(study.run, reference) as ByOutput);
    const rate = (j: number): number => (earlier && contraction && contraction > 1 ? earlier[j] / gap[j] || 2 : 2);
    const errors = distance.map(
      (value, j) => value + errorBeyond(gap[j], Math.max(rate(j), Math.min(2, contraction ?? 2))),
    );
    found = { errors, reference, contraction, doubt: study.share(gap) };
    // A coarser run that resolves nothing says nothing of the order.
    const showsOrder = earlier && (k > 1 || study.overall(earlier) < LOST);
    // Rough data can make two runs agree by chance, and a warning deserves a second look.
    const fewest = study.companions.isRough ? 3 : Number(study.share(errors) > NEAR_WARNING) + 1;
    if (k >= fewest && showsOrder && (contraction as number) >= CLEAR_CONTRACTION && study.overall(gap) < LOST) break;
    [last, before] = [reference, gap];
  }
  return found;
}

/** The power of h that the step follows in a finer run, and a higher one that a rule may need to stay stable. */
function pacesOf({ companions: { model, span, rule } }: Study): number[] {
  const order = Math.max(1, equationOrder(model.checks.symbol));
  if (span === 0 || rule.control) return [1];
  return rule.isExplicit ? [order, order + 1] : [1, Math.max(2, order)];
}

export function affordsFiner(study: Study, [space, time]: Refinement): boolean {
  const cells = space * meshRatio(study);
  return study.affords([cells, Math.max(2 * time, cells ** pacesOf(study)[0])]);
}

/** A rule that is only conditionally stable gets a second try with shorter steps, if its finer runs do not settle. */
export function* fromFiner(study: Study, resolving: Refinement): Stepwise<FromFiner | undefined> {
  const [usual, cautious] = pacesOf(study);
  const first = yield* refineUntilClear(study, resolving, usual);
  if (!cautious || (first && (first.contraction ?? 2) > 1)) return first;
  const cells = resolving[0] * meshRatio(study);
  if ((first || cautious > 2) && !study.affords([cells, cells ** cautious])) return first;
  const second = yield* refineUntilClear(study, resolving, cautious);
  return first && !(second && second.doubt < first.doubt) ? first : second;
}
