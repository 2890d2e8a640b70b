/**
 * Evaluates the closed forms of a basis. Their terms cancel by up to hundreds of digits as h shrinks, so they are
 * taken in long integers, with the precision doubled until every value is right to the last bit of a double.
 */
import { badInput } from './errors.js';
import { FixedPoint } from './fixed-point.js';

const FIRST_BITS = 256;
const MOST_BITS = 32_768;
/** An entry this far below the largest of its table is the noise of an exact zero. */
const NEGLIGIBLE = 1e-40;

const ELEMENTARY: Record<string, (real: FixedPoint, z: bigint) => bigint> = {
  sin: (real, z) => real.exponential(0n, z)[1],
  cos: (real, z) => real.exponential(0n, z)[0],
  tan: (real, z) => real.over(ELEMENTARY.sin(real, z), ELEMENTARY.cos(real, z)),
  cot: (real, z) => real.over(ELEMENTARY.cos(real, z), ELEMENTARY.sin(real, z)),
  sinh: (real, z) => (real.exp(z) - real.exp(-z)) / 2n,
  cosh: (real, z) => (real.exp(z) + real.exp(-z)) / 2n,
  tanh: (real, z) => real.over(ELEMENTARY.sinh(real, z), ELEMENTARY.cosh(real, z)),
  exp: (real, z) => real.exp(z),
  log: (real, z) => real.log(z),
  sqrt: (real, z) => real.sqrt(z),
};

/** Reads whole numbers, names, brackets, + - * / ^ and f(x). */
function longEvaluator(real: FixedPoint, names: ReadonlyMap<string, bigint>): (text: string) => bigint {
  const known = new Map<string, bigint>();
  let [tokens, position]: [string[], number] = [[], 0];
  const take = (token: string): boolean => tokens[position] === token && ++position > 0;

  function atom(): bigint {
    const start = position;
    const token = tokens[position++];
    if (token !== '(' && !take('('))
      return names.get(token) ?? (token === 'pi' ? real.pi() : BigInt(token) << real.bits);
    const inner = terms();
    take(')');
    if (token === '(') return inner;
    if (!(token in ELEMENTARY))
      throw badInput(
        'basis',
        `The basis uses ${token}, which is not evaluated in extended precision.`,
        'Give that value as a parameter.',
      );
    const key = tokens.slice(start, position).join('');
    if (!known.has(key)) known.set(key, ELEMENTARY[token](real, inner));
    return known.get(key) as bigint;
  }

  function signed(): bigint {
    if (take('-')) return -signed();
    const base = atom();
    return take('^') ? real.power(base, signed()) : base;
  }

  function factors(): bigint {
    let value = signed();
    for (;;) {
      if (take('*')) value = real.times(value, signed());
      else if (take('/')) value = real.over(value, signed());
      else return value;
    }
  }

  function terms(): bigint {
    let value = factors();
    while (take('+') || tokens[position] === '-') value += factors();
    return value;
  }

  return (text) => {
    [tokens, position] = [text.match(/[\p{L}\p{N}_]+|\S/gu) ?? [], 0];
    return terms();
  };
}

/** The values of one table at the given h, and at xi = position * h. */
export function evaluateClosedForms(
  texts: readonly string[],
  constants: Readonly<Record<string, number>>,
  h: number,
  position = 0,
): number[] {
  const distinct = [...new Set(texts)];
  let before: number[] = [];
  for (let bits = FIRST_BITS; bits <= MOST_BITS; bits *= 2) {
    const real = new FixedPoint(bits);
    const names = new Map(Object.entries({ ...constants, h }).map(([name, value]) => [name, real.from(value)]));
    const evaluate = longEvaluator(real, names.set('xi', real.times(real.from(position), real.from(h))));
    let values: number[];
    try {
      values = distinct.map((text) => real.toNumber(evaluate(text)));
    } catch (error) {
      // A divisor may be zero only because it is below the last place.
      if (!(error instanceof RangeError)) throw error;
      continue;
    }
    const floor = NEGLIGIBLE * values.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
    const hasSettled = values.every(
      (value, k) => Math.abs(value - before[k]) <= Math.max(1e-15 * Math.abs(value), floor),
    );
    if (hasSettled && (floor > 0 || bits >= 8 * FIRST_BITS)) {
      const byText = new Map(distinct.map((text, k) => [text, Math.abs(values[k]) > floor ? values[k] : 0]));
      return texts.map((text) => byText.get(text) as number);
    }
    before = values;
  }
  throw badInput(
    'mesh',
    `The basis is singular at h = ${h} with these parameters: its closed forms have no finite value.`,
    'Change h or the parameters of the basis.',
  );
}
