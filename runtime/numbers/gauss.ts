const LEGENDRE_STEPS = 8;
const MOST_GAUSS_POINTS = 64;

export interface Quadrature {
  readonly positions: readonly number[];
  readonly weights: readonly number[];
}

/** Gauss-Legendre on [0, 1], by Newton's method on P_n from the asymptotic zeros. The weights are 1/((1 - z^2) P_n'(z)^2). */
export function gaussRule(count: number): Quadrature {
  const [positions, weights]: number[][] = [[], []];
  for (let k = 0; k < count; k++) {
    let z = -Math.cos((Math.PI * (k + 0.75)) / (count + 0.5));
    let slope = 1;
    for (let iteration = 0; iteration < LEGENDRE_STEPS; iteration++) {
      let [before, value] = [0, 1];
      for (let n = 0; n < count; n++) [before, value] = [value, ((2 * n + 1) * z * value - n * before) / (n + 1)];
      slope = (count * (before - z * value)) / (1 - z * z);
      z -= value / slope;
    }
    positions.push((1 + z) / 2);
    weights.push(1 / ((1 - z * z) * slope * slope));
  }
  return { positions, weights };
}

/** Exact for a product of `factors` polynomial splines, and right to round-off if they hold exp(a xi) with |a| h = `phase`. */
export function gaussRuleFor(degree: number, factors: number, phase: number): Quadrature {
  const polynomial = Math.max(degree + 3, Math.ceil((factors * degree + 1) / 2));
  return gaussRule(Math.min(MOST_GAUSS_POINTS, polynomial + (phase > 0 ? 1 + Math.ceil((factors * phase) / 2) : 0)));
}
