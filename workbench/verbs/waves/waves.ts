import { toDouble } from '../../../generator/algebra/evaluate.js';
import type { Expr } from '../../../generator/algebra/expression.js';
import { toText } from '../../../generator/algebra/print.js';
import { suggestion } from '../../../generator/declare/errors.js';
import { declarationSchema } from '../../../generator/declare/schema.js';
import { validate } from '../../../generator/declare/validate.js';
import { METHODS, type Method } from '../../../generator/waves/auxiliary.js';
import { HIGHEST_WAVE_DEGREE } from '../../../generator/waves/balance.js';
import { conditionsOf, type Wave } from '../../../generator/waves/family.js';
import { type Reduction, reduction, withPrimes } from '../../../generator/waves/reduction.js';
import { ritz } from '../../../generator/waves/ritz.js';
import { searchWaves } from '../../../generator/waves/search.js';
import type { Warning } from '../../../runtime/contract/result.js';
import type { SchemeDeclaration, SchemeOptions, SchemeSource } from '../../load/declaration.js';
import { explained } from '../../load/explain.js';
import { loadWith } from '../../load/load.js';
import { SchemesmithError, usageError } from '../../system/errors.js';
import { type ShootOptions, type ShotWave, shoot } from './shoot.js';

export interface WavesOptions extends SchemeOptions {
  /** One auxiliary rule; by default sech and riccati, which give every wave that the other two do. */
  readonly method?: Method;
  /** The degree of each field in the auxiliary function, in place of the balanced ones. */
  readonly degrees?: readonly number[];
  /** Whether to keep only waves that tend to zero at one end at least. */
  readonly decay?: boolean;
  /** Whether the parameters take their declared values, rather than stay symbols. */
  readonly declared?: boolean;
  /** In seconds; 30 by default. */
  readonly timeLimit?: number;
  /** A trial profile in xi, for the Ritz method. */
  readonly ritz?: string;
  readonly shoot?: ShootOptions;
}

export interface TravellingWave {
  /** In x, t, the parameters and the free symbols. */
  readonly fields: Record<string, string>;
  readonly free: string[];
  readonly conditions: string[];
  readonly bounded: boolean;
  /** False only for a Ritz profile that leaves a residual. */
  readonly exact: boolean;
  readonly speed: string;
  /** tanh, coth, sech, tan, rational, theta or ritz. */
  readonly form: string;
  /** Values of the free symbols that meet the conditions. */
  readonly example?: Record<string, number>;
}

export interface Waves {
  /** The equations of the profiles, in xi = x - c t. */
  readonly reduced: string[];
  /** The waves that exist at the declared values of the parameters, and those that need other values. */
  readonly solutions: TravellingWave[];
  readonly elsewhere: TravellingWave[];
  /** The degrees that were searched, one for each field. */
  readonly degrees?: number[][];
  readonly ritz?: { readonly lagrangian: string; readonly action: string };
  readonly shot?: ShotWave;
  readonly warnings: Warning[];
}

const DEFAULT_SECONDS = 30;
const wavesSchema = declarationSchema.partial({ domain: true, boundary: true, mesh: true });

function described(wave: Wave): TravellingWave {
  const { fields, free, isBounded, isExact, speed, form, example } = wave;
  return {
    fields: Object.fromEntries([...fields].map(([name, value]) => [name, toText(value)])),
    free: free.map((symbol) => toText(symbol)),
    conditions: conditionsOf(wave),
    bounded: isBounded,
    exact: isExact,
    speed: toText(speed),
    form,
    example: example && Object.fromEntries([...example].map(([symbol, value]) => [toText(symbol), toDouble(value)])),
  };
}

function listed(
  equations: readonly Expr[],
  found: readonly Wave[],
): Pick<Waves, 'reduced' | 'solutions' | 'elsewhere'> {
  return {
    reduced: equations.map((equation) => `${withPrimes(equation)} = 0`),
    solutions: found.filter(({ example }) => example).map(described),
    elsewhere: found.filter(({ example }) => !example).map(described),
  };
}

function gaveUp(seconds: number, what: string): string {
  return `Gave up on ${what} within the time limit of ${seconds} s, so waves of that form may exist. Raise --time-limit, or narrow the search.`;
}

function requireUsable(
  { method, degrees, decay, timeLimit, ritz: trial, shoot: shot }: WavesOptions,
  fields: number,
): void {
  const isDegree = (degree: number): boolean =>
    Number.isInteger(degree) && degree >= 0 && degree <= 2 * HIGHEST_WAVE_DEGREE;
  const fault = [
    method !== undefined &&
      !Object.hasOwn(METHODS, method) &&
      `${method} is not a method. ${suggestion(method, Object.keys(METHODS))}`,
    degrees &&
      !(degrees.length === fields && degrees.every(isDegree) && degrees.some((degree) => degree > 0)) &&
      `--degrees takes one whole number up to ${2 * HIGHEST_WAVE_DEGREE} for each field (here ${fields}), not all of them 0.`,
    timeLimit !== undefined && !(timeLimit > 0) && '--time-limit takes a positive number of seconds.',
    [method ?? degrees ?? (decay || undefined), trial, shot].filter((choice) => choice !== undefined).length > 1 &&
      'The search by auxiliary functions (--method, --degrees, --decay), --ritz and --shoot are three methods. Choose one.',
  ].find((message) => message);
  if (fault) throw usageError(fault);
}

function byAuxiliaryFunctions(symbolic: Reduction, declared: Reduction, options: WavesOptions): Waves {
  const { method, degrees, decay = false, timeLimit: seconds = DEFAULT_SECONDS } = options;
  const search = searchWaves(symbolic, declared, { method, degrees, decays: decay, seconds });
  const message = gaveUp(seconds, search.abandoned.join('; '));
  if (search.abandoned.length > 0 && search.waves.length === 0) throw new SchemesmithError('time-limit', message, 3);
  return {
    ...listed(symbolic.ordinary, search.waves),
    degrees: search.degrees.map((set) => [...set]),
    warnings: [...search.warnings, ...(search.abandoned.length > 0 ? [{ code: 'time-limit', message }] : [])],
  };
}

/** Finds travelling waves. The declaration needs only its equation. */
export async function waves(
  scheme: SchemeSource | Pick<SchemeDeclaration, 'equation' | 'fields' | 'parameters' | 'definitions'>,
  options: WavesOptions = {},
): Promise<Waves> {
  const loaded = loadWith(scheme as SchemeSource, options);
  return explained(loaded, () => {
    const declaration = validate(wavesSchema, loaded.declared, []);
    const declared = reduction(declaration, false);
    const symbolic = options.declared ? declared : reduction(declaration, true);
    requireUsable(options, declared.scope.fields.length);
    if (options.shoot) {
      const domain = Array.isArray(declaration.domain) ? declaration.domain : [];
      const { equation, wave } = shoot(declared, options.shoot, domain);
      return { ...listed([equation], []), shot: wave, warnings: [] };
    }
    if (options.ritz === undefined) return byAuxiliaryFunctions(symbolic, declared, options);
    const { timeLimit = DEFAULT_SECONDS } = options;
    const { equation, lagrangian, action, waves: found, warnings } = ritz(symbolic, options.ritz, timeLimit);
    if (!found) throw new SchemesmithError('time-limit', gaveUp(timeLimit, 'the stationary points of this trial'), 3);
    return {
      ...listed([equation], found),
      ritz: { lagrangian: withPrimes(lagrangian), action: toText(action) },
      warnings,
    };
  });
}
