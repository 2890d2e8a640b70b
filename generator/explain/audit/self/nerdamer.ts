/** Integrals by nerdamer. Its state is global and a host program may use it too, so we neither read nor change any. */
import { partial } from '../../../algebra/calculus.js';
import { type Expr, H, multiply, subtract } from '../../../algebra/expression.js';
import { XI } from '../../../algebra/piece.js';
import { vanishes } from '../../../algebra/polynomial.js';
import { printer, TEXT, withNames } from '../../../algebra/print.js';
import { substitute, withZeros } from '../../../algebra/traverse.js';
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

/** Gives the integral over a cell of a product of polynomials in xi, or nothing if nerdamer finds no true antiderivative. */
export type Integrator = (factors: readonly Expr[]) => Expr | undefined;

export async function nerdamerIntegrator(): Promise<Integrator> {
  const { default: nerdamer } = await import('nerdamer');
  await import('nerdamer/Calculus.js');
  const { PARSER, Settings } = (nerdamer as unknown as { getCore(): Core }).getCore();
  const print = printer(withNames(TEXT, NAMES));
  const locals = new Map([...NAMES].map(([leaf, name]) => [name, leaf]));
  return (factors) => {
    const hosts = Object.fromEntries(Object.keys(SETTINGS).map((key) => [key, Settings[key]]));
    Object.assign(Settings, SETTINGS);
    try {
      const product = factors.map((factor) => `(${print(factor)})`).reduce((a, b) => `expand(${a}*${b})`);
      const text = PARSER.parse(`integrate(${product}, ${print(XI)})`).text('fractions');
      const primitive = new Scope().read(text, [], { variables: ['h'], locals });
      const isTrue = vanishes(subtract(partial(primitive, XI), multiply(...factors)));
      return isTrue ? subtract(substitute(primitive, [[XI, H]]), withZeros(primitive, [XI])) : undefined;
    } catch {
      // The host may have replaced the functions that we call.
      return undefined;
    } finally {
      Object.assign(Settings, hosts);
    }
  };
}
