/** Antiderivatives by nerdamer. Its state is global and a host program may use it too, so we neither read nor change any. */
import { partial } from '../../../algebra/calculus.js';
import { type Expr, H, multiply, subtract } from '../../../algebra/expression.js';
import { XI } from '../../../algebra/piece.js';
import { vanishes } from '../../../algebra/polynomial.js';
import { printer, TEXT, withNames } from '../../../algebra/print.js';
import { Scope } from '../../../declare/scope.js';

/** The host may have given xi and h values. It has no reason to use these names. */
const NAMES = new Map<Expr, string>([
  [XI, 'schemesmithposition'],
  [H, 'schemesmithwidth'],
]);

/** The parser under nerdamer's main function. Unlike that, it keeps no list of what it was given. */
interface Core {
  readonly PARSER: { parse(text: string): { text(format: string): string } };
  readonly Settings: Record<string, unknown>;
}

/** Exact arithmetic, and names of more than one letter. */
const SETTINGS = { PARSE2NUMBER: false, USE_MULTICHARACTER_VARS: true };

/** Gives an antiderivative in xi of a product of two polynomials, or nothing if nerdamer finds no true one. */
export type Integrator = (a: Expr, b: Expr) => Expr | undefined;

export async function nerdamerIntegrator(): Promise<Integrator> {
  const { default: nerdamer } = await import('nerdamer');
  await import('nerdamer/Calculus.js');
  const { PARSER, Settings } = (nerdamer as unknown as { getCore(): Core }).getCore();
  const print = printer(withNames(TEXT, NAMES));
  const locals = new Map([...NAMES].map(([leaf, name]) => [name, leaf]));
  return (a, b) => {
    const hosts = Object.fromEntries(Object.keys(SETTINGS).map((key) => [key, Settings[key]]));
    Object.assign(Settings, SETTINGS);
    try {
      const text = PARSER.parse(`integrate(expand((${print(a)})*(${print(b)})), ${print(XI)})`).text('fractions');
      const primitive = new Scope({}, {}, false).read(text, [], { variables: ['h'], locals });
      return vanishes(subtract(partial(primitive, XI), multiply(a, b))) ? primitive : undefined;
    } catch {
      // The host may have replaced the functions that we call.
      return undefined;
    } finally {
      Object.assign(Settings, hosts);
    }
  };
}
