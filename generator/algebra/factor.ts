/**
 * Factors a polynomial in symbols: contents, repeated factors, and factors that are linear in a power of one symbol.
 * Every split is an exact division. What remains may still be reducible.
 */

import { type Expr, multiply, number, power } from './expression.js';
import { cached } from './lists.js';
import {
  coefficientsIn,
  commonDivisor,
  contentIn,
  degreesOf,
  derivativeIn,
  exactQuotient,
  exponentsOf,
  fromCoefficients,
  isConstant,
  numeratorAt,
  primitive,
  productOf,
  raised,
} from './multivariate.js';
import { Polynomial } from './polynomial.js';
import { bitLength, gcd, magnitude, Rational } from './rational.js';

/** The first of these modulo which all roots are simple is used. */
const PRIMES = [211n, 223n, 227n, 229n, 233n, 239n];
/** The search for roots packs a polynomial into one integer, and stops at this length. */
const MOST_BITS = 8000;

const whole = (value: bigint): Polynomial => Polynomial.term(number(value));
const numberIn = ({ terms }: Polynomial): bigint => terms[0]?.[1].numerator ?? 0n;

/** The residue of least magnitude. */
function centred(value: bigint, modulus: bigint): bigint {
  const residue = ((value % modulus) + modulus) % modulus;
  return 2n * residue > modulus ? residue - modulus : residue;
}

/** Hensel's lifting: Newton's iteration from the simple roots modulo a prime, which doubles the digits each time. */
function integerRoots(coefficients: readonly bigint[], bound: bigint): bigint[] {
  const at = (list: readonly bigint[], y: bigint): bigint => list.reduceRight((total, next) => total * y + next, 0n);
  const slopes = coefficients.map((value, k) => value * BigInt(k)).slice(1);
  for (const prime of PRIMES) {
    const residues = Array.from({ length: Number(prime) }, (_, k) => BigInt(k));
    const small = coefficients.map((value) => value % prime);
    const starts = residues.filter((y) => at(small, y) % prime === 0n);
    if (starts.some((y) => at(slopes, y) % prime === 0n)) continue;
    return starts.flatMap((start) => {
      let [y, inverse, modulus] = [start, (at(slopes, start) % prime) ** (prime - 2n) % prime, prime];
      while (modulus < bound) {
        modulus *= modulus;
        y = (y - at(coefficients, y) * inverse) % modulus;
        inverse = (inverse * (2n - at(slopes, y) * inverse)) % modulus;
      }
      return at(coefficients, centred(y, modulus)) === 0n ? [centred(y, modulus)] : [];
    });
  }
  return [];
}

/** Likely polynomial roots of a monic polynomial: a symbol is set to a large base, and is read back from the digits. */
function polynomialRoots(coefficients: readonly Polynomial[]): Polynomial[] {
  const degree = coefficients.length - 1;
  const norm = ({ numerators }: Polynomial): bigint => [...numerators.values()].reduce((a, b) => a + magnitude(b), 0n);
  // Fujiwara's bound on the roots is one on their coefficients too.
  const bits = Math.max(...coefficients.slice(0, -1).map((part, k) => bitLength(norm(part)) / (degree - k)));
  if (bits > MOST_BITS) return [];
  // The base exceeds that bound with room to spare, and is no power of 2, which would make chance roots likely.
  const base = (1n << BigInt(Math.ceil(bits) + 8)) + 37n;
  const [variable] = coefficients.flatMap((part) => [...degreesOf(part).keys()]);
  if (!variable) return integerRoots(coefficients.map(numberIn), base).map(whole);
  return polynomialRoots(coefficients.map((part) => numeratorAt(part, variable, whole(base)))).map((packed) => {
    const digits: Polynomial[] = [];
    for (let rest = packed; !rest.isEmpty; ) {
      const terms = [...rest.numerators].map(([monomial, value]) => multiply(number(centred(value, base)), monomial));
      digits.push(Polynomial.sum(terms.map(Polynomial.term)));
      rest = rest.minus(digits[digits.length - 1]).scaled(Rational.of(1, base));
    }
    return fromCoefficients(digits, variable);
  });
}

/** The largest g for which the coefficients are those of a polynomial in v^g. */
export function strideOf(coefficients: readonly Polynomial[]): number {
  return Number(coefficients.reduce((common, part, k) => (part.isEmpty ? common : gcd(common, BigInt(k))), 0n));
}

function linearFactor(polynomial: Polynomial, variable: Expr): Polynomial | undefined {
  const all = coefficientsIn(polynomial, variable);
  for (const stride of new Set([strideOf(all), 1])) {
    const parts = all.filter((_, k) => k % stride === 0);
    const [degree, leading] = [parts.length - 1, parts[parts.length - 1]];
    if (degree < 2) continue;
    // In y = leading * v^stride the polynomial is monic.
    const monic = parts.map((part, k) => (k < degree ? productOf(part, raised(leading, degree - 1 - k)) : whole(1n)));
    for (const root of polynomialRoots(monic)) {
      const multiple = productOf(leading, Polynomial.term(power(variable, stride))).minus(root);
      const factor = exactQuotient(multiple, contentIn(multiple, variable)) as Polynomial;
      if (exactQuotient(polynomial, factor)) return factor;
    }
  }
  return undefined;
}

function properFactor(polynomial: Polynomial): Polynomial | undefined {
  const degrees = [...degreesOf(polynomial)].sort((a, b) => a[1] - b[1]);
  const monomials = [...polynomial.numerators.keys()];
  const [shared] =
    degrees.find(([variable]) => monomials.every((monomial) => exponentsOf(monomial).has(variable))) ?? [];
  if (shared) return monomials[0] === shared && monomials.length === 1 ? undefined : Polynomial.term(shared);
  const [variable, degree] = degrees[0];
  const content = contentIn(polynomial, variable);
  if (!isConstant(content)) return content;
  if (degree === 1) return undefined;
  const repeated = commonDivisor(polynomial, derivativeIn(polynomial, variable));
  if (!isConstant(repeated)) return repeated;
  for (const [other] of degrees) {
    const factor = linearFactor(polynomial, other);
    if (factor) return factor;
  }
  return undefined;
}

const known = new Map<Expr, readonly Polynomial[]>();

/** The primitive factors, each as often as it divides. Equal factors are one object. */
export function factorise(polynomial: Polynomial): readonly Polynomial[] {
  if (isConstant(polynomial)) return [];
  const plain = primitive(polynomial);
  return cached(known, plain.toExpr(), () => {
    const factor = properFactor(plain);
    return factor ? [factor, exactQuotient(plain, factor) as Polynomial].flatMap(factorise) : [plain];
  });
}

/** polynomial = content * the product of each factor to its power. */
export function factoredForm(polynomial: Polynomial): { content: Rational; powers: Map<Polynomial, number> } {
  const factors = factorise(polynomial);
  const powers = new Map<Polynomial, number>();
  for (const factor of factors) powers.set(factor, (powers.get(factor) ?? 0) + 1);
  const { terms } = exactQuotient(polynomial, productOf(...factors)) as Polynomial;
  return { content: terms[0]?.[1] ?? Rational.zero, powers };
}
