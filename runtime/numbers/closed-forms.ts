/**
 * Evaluates the closed forms of a basis. Their terms cancel by up to hundreds of digits as h shrinks, so they are
 * taken in long integers, with the precision doubled until every value is right to the last bit of a double.
 */
import { badInput } from '../contract/errors.js';
import { FixedPoint } from './fixed-point.js';

const FIRST_BITS = 256;
const MOST_BITS = 32_768;
/** An entry this far below the largest of its table is the noise of an exact zero. */
const NEGLIGIBLE = 1e-40;

const ELEMENTARY: Record<string, (real: FixedPoint, z: bigint) => bigint> = {
  sin: (real, z) => real.turn(z)[1],
  cos: (real, z) => real.turn(z)[0],
  tan: (real, z) => real.over(ELEMENTARY.sin(real, z), ELEMENTARY.cos(real, z)),
  cot: (real, z) => real.over(ELEMENTARY.cos(real, z), ELEMENTARY.sin(real, z)),
  sinh: (real, z) => (real.exp(z) - real.exp(-z)) / 2n,
  cosh: (real, z) => (real.exp(z) + real.exp(-z)) / 2n,
  tanh: (real, z) => real.over(ELEMENTARY.sinh(real, z), ELEMENTARY.cosh(real, z)),
  exp: (real, z) => real.exp(z),
  log: (real, z) => real.log(z),
  sqrt: (real, z) => real.sqrt(z),
};

/** A name, or a call with no brackets inside it, is one token with its whole power: a table repeats a few over and over. */
const CLOSED_FORM_TOKEN = /(?:[a-z]+\([^()]*\)|[\p{L}\p{N}_]+)(?:\^\d+(?![\d^]))?|\S/gu;
const PLAIN_TOKEN = /[\p{L}\p{N}_]+|\S/gu;

/** Reads whole numbers, names, brackets, + - * / ^ and f(x). `known` holds the values of tokens. */
function longValue(text: string, real: FixedPoint, known: Map<string, bigint>, pattern = CLOSED_FORM_TOKEN): bigint {
  const tokens = text.match(pattern) ?? [];
  let position = 0;
  const take = (token: string): boolean => tokens[position] === token && ++position > 0;

  function ofToken(token: string): bigint {
    if (/[(^]/.test(token)) return longValue(token, real, known, PLAIN_TOKEN);
    return token === 'pi' ? real.pi() : BigInt(token) << real.bits;
  }

  function atom(): bigint {
    const token = tokens[position++];
    if (token !== '(' && !take('(')) {
      if (!known.has(token)) known.set(token, ofToken(token));
      return known.get(token) as bigint;
    }
    const inner = terms();
    take(')');
    if (token === '(') return inner;
    if (token in ELEMENTARY) return ELEMENTARY[token](real, inner);
    throw badInput(
      'basis',
      `The basis uses ${token}, which is not evaluated in extended precision.`,
      'Give that value as a parameter.',
    );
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

  return terms();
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
    const real = FixedPoint.of(bits);
    const names = new Map(Object.entries({ ...constants, h }).map(([name, value]) => [name, real.from(value)]));
    names.set('xi', real.times(real.from(position), real.from(h)));
    let values: number[];
    try {
      values = distinct.map((text) => real.toNumber(longValue(text, real, names)));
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
