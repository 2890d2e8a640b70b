import { cached, range } from './lists.js';
import { type BigNumber, bigNumbers } from './mathjs.js';
import { legendre } from './special.js';

const DIGITS = 70;
const USUAL_NODES = 32;
/** Each doubles the digits of the first guess, which has about four. */
const NEWTON_STEPS = 7;

type GaussNode = { position: BigNumber; weight: BigNumber };

/** The nodes are the zeros z of P_n, and the weights are 1/((1 - z^2) P_n'(z)^2). */
function gaussNode(k: number, count: number): GaussNode {
  const Real = bigNumbers(DIGITS);
  let [z, slope] = [new Real(Math.cos((Math.PI * (k + 0.75)) / (count + 0.5))), new Real(1)];
  for (let round = 0; round < NEWTON_STEPS; round++) {
    const [before, value] = legendre(count, z);
    slope = before.minus(z.times(value)).times(count).div(z.pow(2).neg().plus(1));
    z = z.minus(value.div(slope));
  }
  return { position: z.plus(1).div(2), weight: z.pow(2).neg().plus(1).times(slope.pow(2)).pow(-1) };
}

const rules = new Map<number, GaussNode[]>();

/** Gauss-Legendre on [0, 1]. */
export function gaussRule(count = USUAL_NODES): GaussNode[] {
  return cached(rules, count, () => range(count).map((k) => gaussNode(k, count)));
}
