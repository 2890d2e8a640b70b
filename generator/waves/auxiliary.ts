/** The auxiliary functions that a wave may be a polynomial in. Each derivative raises the degree by one. */
import {
  add,
  call,
  divide,
  type Expr,
  multiply,
  negate,
  number,
  ONE,
  ownSymbol,
  power,
  type Sym,
  subtract,
} from '../algebra/expression.js';

export const [F, G] = ['F', 'G'].map(ownSymbol);

interface AuxiliarySolution {
  readonly name: string;
  readonly isBounded: boolean;
  /** What must be positive for that. */
  readonly positive?: Expr;
  term(degree: number, xi: Expr): Expr;
}

export interface Auxiliary {
  /** The symbols of the rule itself, none of which may vanish. */
  readonly shape: readonly Sym[];
  /** The derivative in xi of each variable, and a relation between them that is solved for G^2. */
  readonly rates: ReadonlyMap<Expr, Expr>;
  readonly relation?: Expr;
  /** The value of F at one end of the line, if it has one. */
  readonly limit?: Expr;
  /** The sign that a term takes when the first symbol of the shape changes its sign, if that gives the same waves. */
  readonly parity?: (degree: number) => number;
  readonly forms: readonly AuxiliarySolution[];
  term(degree: number): Expr;
}

type Rule = (named: (name: string) => Sym) => Auxiliary;

/** F' = k (1 - sign F^2). The terms are 1, F, F'/k, F F'/k, ..., so that a pulse comes out as sech^2. */
function riccatiRule(sign: number, forms: readonly (readonly [name: string, partner: string, sign: number])[]): Rule {
  const term = (degree: number, odd: Expr, even: Expr): Expr =>
    multiply(power(odd, degree % 2), power(even, degree >> 1));
  const slope = subtract(ONE, multiply(number(sign), power(F, 2)));
  return (named) => {
    const k = named('k');
    return {
      shape: [k],
      rates: new Map([[F, multiply(k, slope)]]),
      limit: sign > 0 ? ONE : undefined,
      parity: (degree) => (-1) ** degree,
      term: (degree) => term(degree, F, slope),
      forms: forms.map(([name, partner, partnerSign]) => ({
        name,
        isBounded: name === 'tanh',
        term(degree, xi) {
          const [odd, even] = [name, partner].map((of) => call(of, multiply(k, xi)));
          return term(degree, odd, multiply(number(partnerSign), power(even, 2)));
        },
      })),
    };
  };
}

const TANH = ['tanh', 'sech', 1] as const;
const powerOfF = (degree: number): Expr => power(F, degree);

/** F = sech and G = tanh. */
const sech: Rule = (named) => {
  const k = named('k');
  return {
    shape: [k],
    rates: new Map([
      [F, negate(multiply(k, F, G))],
      [G, multiply(k, F, F)],
    ]),
    relation: add(power(G, 2), power(F, 2), number(-1)),
    limit: number(0),
    parity: () => 1,
    term: powerOfF,
    forms: [{ name: 'sech', isBounded: true, term: (degree, xi) => power(call('sech', multiply(k, xi)), degree) }],
  };
};

const rational: Rule = () => ({
  shape: [],
  rates: new Map([[F, negate(power(F, 2))]]),
  limit: number(0),
  term: powerOfF,
  forms: [{ name: 'rational', isBounded: false, term: (degree, xi) => power(xi, -degree) }],
});

/** F = 1/Theta', where Theta'' + theta Theta' + nu = 0. It has a pole unless theta b nu < 0. */
const theta: Rule = (named) => {
  const [rate, nu, b] = ['theta', 'nu', 'b'].map((name) => named(name));
  const slope = (xi: Expr): Expr => subtract(multiply(b, call('exp', negate(multiply(rate, xi)))), divide(nu, rate));
  return {
    shape: [rate, nu],
    rates: new Map([[F, add(multiply(rate, F), multiply(nu, F, F))]]),
    limit: number(0),
    term: powerOfF,
    forms: [
      {
        name: 'theta',
        isBounded: true,
        positive: negate(multiply(rate, nu, b)),
        term: (degree, xi) => power(slope(xi), -degree),
      },
    ],
  };
};

/** The Riccati rule F' = m + F^2 has the three cases m = -k^2, k^2 and 0. cot is tan, half a period on. */
export const METHODS = {
  tanh: [riccatiRule(1, [TANH])],
  riccati: [riccatiRule(1, [TANH, ['coth', 'csch', -1]]), riccatiRule(-1, [['tan', 'sec', 1]]), rational],
  sech: [sech],
  theta: [theta],
};

export type Method = keyof typeof METHODS;

/** The Riccati rule includes tanh, and 1/Theta' is a shifted tanh or coth. Bounded waves are sought first. */
export const EVERY_FORM: readonly Rule[] = METHODS.riccati.toSpliced(1, 0, sech);
