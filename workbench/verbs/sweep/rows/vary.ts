/** The argument of `--vary`: keys, and the values that they take together. */

import { bigNumbers } from '../../../../generator/algebra/mathjs.js';
import { limitOf } from '../../../../runtime/contract/limits.js';
import { parseSetting } from '../../../load/load.js';
import { SchemesmithError, usageError } from '../../../system/errors.js';

/** A dotted key, or several with commas between them, and its values. */
export type Vary = readonly [keys: string, values: readonly unknown[]];

const NUMBER = String.raw`[-+]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d{1,3})?`;
const RANGE = new RegExp(String.raw`^(${NUMBER})\s*\.\.\s*(${NUMBER})(?:\s*:\s*([x*]?)(${NUMBER}))?$`, 'i');
const MEANT_AS_RANGE = /^[-+\d.][-+\d.e\s]*(\.\.|:)/i;
const RANGES = 'Write a range as 2..5, with a step as 0.3..0.9:0.05, or with a factor as 0.4..0.05:x0.5.';
/** A further key, tied by an equals sign. No value starts with a dotted name. */
const TIED_KEY = /^\s*([a-z]+(?:\.[\p{L}\p{N}_]+)+)\s*=/u;

const RANGE_DIGITS = 60;

function refusal(argument: string, reason: string, remedy: string): SchemesmithError {
  return usageError(`--vary ${argument}: ${reason}`, remedy);
}

/** Split at the commas that are outside all brackets and quotes. Nothing if those do not close. */
function itemsOf(text: string): string[] | undefined {
  const items = [''];
  let depth = 0;
  // A quote opens only where a value starts: elsewhere it is a prime, as in u'.
  for (const token of text.match(/(?<=(?:^|[,:[{])\s*)(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*')|./gsu) ?? []) {
    depth += Number(/^[([{]$/.test(token)) - Number(/^[)\]}]$/.test(token));
    if (token === ',' && depth === 0) items.push('');
    else items[items.length - 1] += token;
  }
  return depth === 0 ? items.map((item) => item.trim()) : undefined;
}

/** In exact decimals, so that no value is 0.30000000000000004 and the last one is not missed. */
function rangeOf(argument: string, [text, from, to, isFactor, step]: RegExpExecArray): unknown[] {
  const Exact = bigNumbers(RANGE_DIGITS);
  const [first, last] = [new Exact(from), new Exact(to)];
  if (step === undefined && !(first.isInteger() && last.isInteger()))
    throw refusal(argument, `the range ${text} needs a step.`, RANGES);
  const by = new Exact(step ?? 1);
  const steps = isFactor ? last.div(first).ln().div(by.ln()) : last.minus(first).abs().div(by.abs());
  if (!(steps.gte(0) && steps.lt(limitOf('SWEEP_ROWS'))))
    throw refusal(argument, `the range ${text} does not reach its end within ${limitOf('SWEEP_ROWS')} values.`, RANGES);
  return Array.from({ length: steps.plus(1e-40).floor().toNumber() + 1 }, (_, k) => {
    const value = isFactor ? first.times(by.pow(k)) : first.plus(by.abs().times(last.lt(first) ? -k : k));
    return value.sd() <= 15 ? value.toNumber() : value.toString();
  });
}

export function parseVary(argument: string): Vary {
  const split = argument.indexOf('=');
  if (split < 1) throw refusal(argument, 'there is no key, or no values.', 'Write, say, --vary basis.degree=2,3,4.');
  let [keys, text] = [argument.slice(0, split), argument.slice(split + 1)];
  for (let tied = TIED_KEY.exec(text); tied; tied = TIED_KEY.exec(text))
    [keys, text] = [`${keys},${tied[1]}`, text.slice(tied[0].length)];
  const items = itemsOf(text);
  if (!items) throw refusal(argument, 'its brackets do not match.', 'If it has spaces or braces, put it in quotes.');
  if (items.includes('')) throw refusal(argument, 'a value is empty.', 'Remove the spare comma; null removes a key.');
  const values = items.flatMap((item) => {
    const range = RANGE.exec(item);
    if (range) return rangeOf(argument, range);
    if (MEANT_AS_RANGE.test(item)) throw refusal(argument, `${item} is not a range.`, RANGES);
    try {
      return [parseSetting(`${keys}=${item}`)[1]];
    } catch (error) {
      if (!(error instanceof SchemesmithError)) throw error;
      throw new SchemesmithError(error.code, error.message.replace(/^--set/, '--vary'));
    }
  });
  return [keys, values];
}
