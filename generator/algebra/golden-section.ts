/** The smaller part of the golden section. */
const GOLDEN = (3 - Math.sqrt(5)) / 2;

/** Where f is least between a and b, by golden sections. It must be no higher at `inner` than at the ends. */
export function least(f: (position: number) => number, a: number, inner: number, b: number, rounds = 70): number {
  let [low, best, high, value] = [a, inner, b, f(inner)];
  for (let round = 0; round < rounds && high - low > 4 * Number.EPSILON * Math.abs(best); round++) {
    const trial = best + GOLDEN * (high - best > best - low ? high - best : low - best);
    const height = f(trial);
    if (height < value)
      [low, high, best, value] = trial > best ? [best, high, trial, height] : [low, best, trial, height];
    else if (trial > best) high = trial;
    else low = trial;
  }
  return best;
}
