import { type BigNumber, bigNumbers } from '../../../algebra/mathjs.js';
import { legendre } from '../../../algebra/special.js';

const DIGITS = 70;
const NODES = 32;
/** Each doubles the digits of the first guess, which has about four. */
const NEWTON_STEPS = 7;

let rule: { position: BigNumber; weight: BigNumber }[] | undefined;

/** Gauss-Legendre on [0, 1]. The nodes are the zeros z of P_n, and the weights are 1/((1 - z^2) P_n'(z)^2). */
export function gaussRule(): NonNullable<typeof rule> {
  const Real = bigNumbers(DIGITS);
  rule ??= Array.from({ length: NODES }, (_, k) => {
    let [z, slope] = [new Real(Math.cos((Math.PI * (k + 0.75)) / (NODES + 0.5))), new Real(1)];
    for (let round = 0; round < NEWTON_STEPS; round++) {
      const [before, value] = legendre(NODES, z);
      slope = before.minus(z.times(value)).times(NODES).div(z.pow(2).neg().plus(1));
      z = z.minus(value.div(slope));
    }
    return { position: z.plus(1).div(2), weight: z.pow(2).neg().plus(1).times(slope.pow(2)).pow(-1) };
  });
  return rule;
}
