/**
 * Evaluates the closed forms of a basis. Their terms cancel by up to hundreds of digits as h shrinks, so they are
 * taken in arbitrary precision, which is doubled until every value is right to the last bit of a double.
 */

import type { ClosedForm, ClosedForms } from '../contract/closed-forms.js';
import { badInput } from '../contract/errors.js';
import { FixedPoint } from './fixed-point.js';
import { LONG_FUNCTIONS } from './long-functions.js';

const FIRST_BITS = 256;
const MOST_BITS = 32_768;
/** A table of nothing but zeros is believed only from this precision on. */
const BITS_FOR_ZEROS = 2048;
/** A value has settled if twice the bits change it by less than this share. */
const SETTLED_CHANGE = 1e-15;
/** An entry this far below the largest of its table is the round-off of an exact zero. */
const NEGLIGIBLE = 1e-40;

function operated(real: FixedPoint, operation: string, operands: readonly bigint[]): bigint {
  const [first, second] = operands;
  if (operation === '+') return operands.reduce((a, b) => a + b);
  if (operation === '*') return operands.reduce((a, b) => real.times(a, b));
  if (operation === '/') return real.over(first, second);
  if (operation === '^') return real.power(first, second);
  if (operation in LONG_FUNCTIONS) return LONG_FUNCTIONS[operation](real, first, second);
  throw badInput(
    'basis',
    `The basis uses ${operation}, which is not evaluated in extended precision.`,
    'Give that value as a parameter.',
  );
}

/** `known` holds the values of the free names, and gains that of each part when it is first needed. */
function entryValues({ parts, entries }: ClosedForms, real: FixedPoint, known: Map<ClosedForm, bigint>): number[] {
  function computed(form: ClosedForm): bigint {
    if (typeof form === 'number') return real.from(form);
    if (typeof form === 'string') {
      if (Object.hasOwn(parts, form)) return remembered(parts[form]);
      return form === 'pi' ? real.pi() : BigInt(form) << real.bits;
    }
    if (Array.isArray(form)) return operated(real, form[0], form.slice(1).map(operand));
    return Object.entries(form).reduce(
      (sum, [name, factor]) => sum + real.times(operand(factor), remembered(name)),
      0n,
    );
  }
  function remembered(form: ClosedForm): bigint {
    if (!known.has(form)) known.set(form, computed(form));
    return known.get(form) as bigint;
  }
  const operand = (form: ClosedForm): bigint => (typeof form === 'object' ? computed(form) : remembered(form));
  return entries.map((entry) => real.toNumber(remembered(entry)));
}

/** The values of one table at the given h, and at xi = position * h. */
export function evaluateClosedForms(
  table: ClosedForms,
  constants: Readonly<Record<string, number>>,
  h: number,
  position = 0,
): number[] {
  let before: number[] = [];
  for (let bits = FIRST_BITS; bits <= MOST_BITS; bits *= 2) {
    const real = FixedPoint.of(bits);
    const names = new Map(Object.entries({ ...constants, h }).map(([name, value]) => [name, real.from(value)]));
    names.set('xi', real.times(real.from(position), real.from(h)));
    let values: number[];
    try {
      values = entryValues(table, real, names);
    } catch (error) {
      // A divisor may be zero only because it is below the last place.
      if (!(error instanceof RangeError)) throw error;
      continue;
    }
    const floor = NEGLIGIBLE * values.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
    const hasSettled = values.every(
      (value, k) => Math.abs(value - before[k]) <= Math.max(SETTLED_CHANGE * Math.abs(value), floor),
    );
    if (hasSettled && (floor > 0 || bits >= BITS_FOR_ZEROS))
      return values.map((value) => (Math.abs(value) > floor ? value : 0));
    before = values;
  }
  throw badInput(
    'mesh',
    `The basis is singular at h = ${h} with these parameters: its closed forms have no finite value.`,
    'Change h or the parameters of the basis.',
  );
}
