/** The identifiers of an emitted module. A user's name is kept wherever it clashes with nothing. */

const JAVASCRIPT = `abstract any arguments as asserts async await boolean break case catch class const constructor continue debugger declare
default delete do else enum eval export exports extends false finally for from function get if implements import in Infinity
instanceof interface is keyof let module namespace NaN never new null number object of package private protected public readonly
require return satisfies set static string super switch symbol this throw true try type typeof undefined unknown var void while
with yield Float64Array Math Number`;

/** The fixed names of the templates and of the runtime, and those that closed forms give a meaning to. */
const OURS = `above basis besselI cell changes column Constants constants correction eliminates erf erfc floor fluxWeight gammaFunction
given h integrals inverse known left matrix mergeTerms mode model options out ownWeight point points real residual rest row s scheme
secondWeight solve solveScheme stencil stores substitute sumOver t table tables tabulated to upper values weights width work x
below cells first formed forward start integrate lower rows wasm withMatrix xi pi sin cos tan cot sinh cosh tanh exp log sqrt`;

const RESERVED = new Set(`${JAVASCRIPT} ${OURS}`.split(/\s+/));

export class Names {
  private readonly given = new Map<string, string>();
  private readonly taken = new Set(RESERVED);

  /** The same purpose and name always get the same identifier, and no other pair gets it. */
  of(purpose: string, name: string): string {
    const key = `${purpose}:${name}`;
    let identifier = this.given.get(key);
    if (identifier) return identifier;
    identifier = name.replace(/[^A-Za-z0-9_α-ωΑ-Ω]/gu, '_');
    while (this.taken.has(identifier)) identifier += '_';
    this.taken.add(identifier);
    this.given.set(key, identifier);
    return identifier;
  }
}

/** The identifiers in a piece of code, apart from its strings, comments and member names. */
export function identifiersIn(code: string): Set<string> {
  const bare = code.replace(/"(?:[^"\\]|\\.)*"|\/\/.*|(?<!\.)\.[\p{L}_][\p{L}\w]*|^\s*\w+:|[{,] \w+:/gmu, ' ');
  return new Set(bare.match(/[\p{L}_][\p{L}\w]*/gu));
}
