/**
 * The parser of formulas. Text with two readings is refused, showing both. Other notations reach it through `notation/`.
 *
 *   equation  = sum ["=" sum]
 *   sum       = term {("+" | "-") term}
 *   term      = signed {["*" | "/"] signed}              6 u u_x and u(1 - u), but not 1/2u
 *   signed    = {"+" | "-"} operand ["^" {"-"} operand]   u^2u_x and e^-x, but not a^b^c or e^2x
 *   operand   = atom {subscript | prime | "^{(" n ")}"}   (u^2)_xx, u'', u^{(4)}
 *   atom      = number | name | "(" sum ")" | "|" sum "|" | function ["^" exponent] ("(" arguments ")" | operand)
 *             | laplacian ["^" exponent] atom               Δu, ∇²(u^3) and Δ²u, but not Δu^2
 *   condition = comparison {("and" | "or") comparison}    in if and run.stop; in brackets it is 1 or 0
 */

import { varies } from '../algebra/calculus.js';
import { realPower } from '../algebra/complex.js';
import {
  call,
  type Expr,
  I,
  integerOf,
  MINUS_ONE,
  multiply,
  number,
  ONE,
  ownSymbol,
  power,
  sum,
  T,
  X,
  ZERO,
} from '../algebra/expression.js';
import { Rational } from '../algebra/rational.js';
import { isCall } from '../algebra/switches.js';
import { dependsOn, hasJets } from '../algebra/traverse.js';
import { type BoundName, integralOf, variableBetween, withArguments } from './arguments.js';
import { Cursor } from './cursor.js';
import type { Path } from './errors.js';
import { BORROWED, BUILTINS, type Builtin, derivativeBy, isVariable, KEYWORDS, LAPLACIANS } from './functions.js';
import type { Token } from './notation/tree.js';
import { excessOf } from './size.js';
import type { Subscripts } from './subscripts.js';
import { unknownName } from './unknown-names.js';
import { readingsOf, spell, stemOf } from './words.js';

/** The names that a formula may use. */
export interface Vocabulary {
  readonly isComplex: boolean;
  readonly readAs?: ReadonlyMap<string, string>;
  readonly subscripts: Subscripts;
  readonly names: readonly string[];
  /** Whether no equation holds t. */
  readonly isSteady?: boolean;
  readonly scalars?: readonly string[];
  has(name: string): boolean;
  isParameter(name: string): boolean;
  /** Throws a RangeError if the name has no place in this formula. */
  meaningOf(name: string): Expr;
  /** Is given each whole formula. Throws a RangeError if that has no place here. */
  finish?(formula: Expr): Expr;
}

const LARGEST_EXPONENT = 400;
const MOST_DIGITS = 1000;
const E = call('exp', ONE);
const COMPARISONS = ['<', '<=', '>', '>='];
const BUILTIN_CONSTANTS: Record<string, Expr> = { e: E, i: I };

export class Parser extends Cursor {
  private readonly vocabulary: Vocabulary;
  private readonly bound: BoundName[] = [];
  private readonly subscripts: Subscripts;
  /** Brackets that were read ahead: the value of each, and the position after it. */
  private readonly brackets = new Map<Token, [Expr, number]>();

  constructor(text: string, path: Path, vocabulary: Vocabulary) {
    const { subscripts, has, isParameter } = vocabulary;
    super(text, path, { variables: subscripts.names, variable: subscripts.pattern, has, isConstant: isParameter });
    this.vocabulary = vocabulary;
    this.subscripts = subscripts;
  }

  expression(): Expr {
    return this.whole(() => this.formula());
  }

  /** The two sides. The right one is absent if there is no "=", and `exact` if it is that word alone. */
  equation(): [left: Expr, right: Expr | 'exact' | undefined] {
    return this.whole(() => {
      const left = this.formula();
      if (!this.take('=')) return [left, undefined];
      if (this.next.text !== 'exact' || this.tokens[this.position + 1].kind !== 'end') return [left, this.formula()];
      this.position++;
      return [left, 'exact'];
    });
  }

  /** Comparisons, joined by `and` and `or`. */
  condition(): Expr {
    return this.whole(() => this.comparisons());
  }

  private formula(): Expr {
    const value = this.sum();
    return this.vocabulary.finish?.(value) ?? value;
  }

  private sum(): Expr {
    const first = this.next;
    const terms = [this.term()];
    while (this.sees('+', '-')) terms.push(this.term());
    const total = sum(terms);
    const excess = excessOf(total);
    return excess ? this.refuse('limit', this.since(first), ...excess) : total;
  }

  private isKeyword(...words: string[]): boolean {
    return this.next.kind === 'name' && words.includes(this.next.text) && !this.has(this.next.text);
  }

  private startsOperand(): boolean {
    if (this.next.kind === 'name') return !this.isKeyword('and', 'or');
    return this.next.kind === 'number' || this.sees('(', '[', '{') || (this.sees('|') && !this.insideBars);
  }

  private seesFunction(): boolean {
    return this.next.kind === 'name' && BUILTINS.has(this.next.text) && !this.has(this.next.text);
  }

  private term(): Expr {
    let first = this.next;
    const factors = this.signed();
    let slash: Token | undefined;
    for (let operator = this.take('*', '/'); operator || this.startsOperand(); operator = this.take('*', '/')) {
      const from = this.next;
      if (!operator && from.kind === 'number')
        this.malformed(from, 'A number follows another factor with no operator between them.', 'Put * or ^ before it.');
      const operand = this.signed();
      if (!operator && slash) {
        const top = this.source({ start: first.start, end: slash.start });
        const [bottom, rest] = [this.source({ start: slash.end, end: from.start }), this.source(this.since(from))];
        this.ambiguous(this.since(first), `(${top}/${bottom})*${rest}`, `${top}/(${bottom}*${rest})`);
      }
      slash = operator?.text === '/' ? operator : undefined;
      if (!slash) first = from;
      factors.push(...(slash ? operand.map((factor) => power(factor, -1)) : operand));
    }
    return multiply(...factors);
  }

  private signs(): Expr[] {
    let isNegative = false;
    for (let sign = this.take('+', '-'); sign; sign = this.take('+', '-'))
      isNegative = isNegative !== (sign.text === '-');
    return isNegative ? [MINUS_ONE] : [];
  }

  /** The sign and the power as separate factors, so that -(a + b)*c keeps its bracket. */
  private signed(): Expr[] {
    const signs = this.signs();
    const first = this.next;
    const base = this.operand();
    const caret = this.take('^');
    if (!caret) return [...signs, base];
    const exponent = this.exponent();
    const lower = this.source({ start: first.start, end: caret.start });
    const upper = this.source({ start: caret.end, end: this.last.end });
    if (this.sees('^')) this.ambiguous(this.since(first), `(${lower}^${upper})^...`, `${lower}^(${upper}^...)`);
    if (this.next.kind === 'subscript' || this.next.kind === 'prime') {
      const mark = this.source(this.tokens[this.position++]);
      this.ambiguous(this.since(first), `(${lower}^${upper})${mark}`, `(${lower}${mark})^${upper}`);
    }
    if (base === E && this.last.kind !== 'sign' && this.startsOperand() && !this.seesFunction()) {
      const from = this.next;
      this.signed();
      const rest = this.source(this.since(from));
      this.ambiguous(this.since(first), `exp(${upper})*${rest}`, `exp(${upper}*${rest})`);
    }
    return [...signs, this.raise(base, exponent)];
  }

  private exponent(): Expr {
    return multiply(...this.signs(), this.atom());
  }

  private raise(base: Expr, exponent: Expr): Expr {
    return base === E ? call('exp', exponent) : realPower(base, exponent);
  }

  private operand(): Expr {
    const first = this.next;
    let value = this.atom();
    while (this.next.kind === 'subscript' || this.next.kind === 'prime') {
      const mark = this.tokens[this.position++];
      const letters = mark.kind === 'prime' ? mark.text : this.subscripts.read(mark.text);
      if (letters === undefined) {
        const stray = mark.text.replace(new RegExp(this.subscripts.pattern, 'gu'), '')[0];
        throw new RangeError(`a derivative in ${stray} needs a domain in ${stray === 'x' ? 'x' : `x and ${stray}`}`);
      }
      value = derivativeBy(value, letters);
      if (first.kind === 'name' && this.tokens[this.position - 2] === first) value = this.applied(first, value);
    }
    return this.withOrder(first, value);
  }

  /** In a paper, u^{(4)} is the fourth derivative of a function. Of x or of a number it is a power. */
  private withOrder(first: Token, value: Expr): Expr {
    const [caret, brace, opener, order, ...closers] = this.tokens.slice(this.position, this.position + 6);
    const isBraced = [caret, brace, opener, ...closers].map((token) => token?.text).join('') === '^{()}';
    const isNamed = first === this.last && varies(value) && !isVariable(value);
    if (!isBraced || brace.isImplied || !(isNamed || hasJets(value))) return value;
    const base = this.source(this.since(first));
    this.position += 6;
    if (!/^\d{1,2}$/.test(order.text) || !isNamed || first.text !== stemOf(first.text, this.subscripts.pattern))
      this.ambiguous(this.since(first), `the power ${base}^${order.text}`, 'a derivative, which takes a subscript');
    return this.applied(first, derivativeBy(value, 'x'.repeat(Number(order.text))));
  }

  private atom(): Expr {
    const token = this.next;
    if (token.kind === 'number') {
      this.position++;
      if (Math.abs(Number(token.text.split(/e/i)[1] ?? 0)) > LARGEST_EXPONENT || token.text.length > MOST_DIGITS)
        throw new RangeError(`a number has at most ${MOST_DIGITS} digits, and an exponent up to ${LARGEST_EXPONENT}`);
      return number(Rational.parse(token.text));
    }
    if (token.kind === 'name') return this.named(token);
    const known = this.brackets.get(token);
    if (known) {
      this.position = known[1];
      return known[0];
    }
    const inner = this.enclosed(() => this.sumOrIndicator());
    return token.text === '|' ? (BUILTINS.get('abs') as Builtin).apply([inner], this.vocabulary.isComplex) : inner;
  }

  /** In brackets, a condition is 1 where it holds and 0 elsewhere. */
  private sumOrIndicator(): Expr {
    const value = this.sum();
    const isCondition = this.sees(...COMPARISONS) || this.isKeyword('and', 'or');
    return isCondition ? call('if', this.comparisons(value), ONE, ZERO) : value;
  }

  private has(name: string): boolean {
    return this.bound.some((own) => own.name === name) || this.vocabulary.has(name);
  }

  private meaningOf(name: string): Expr {
    return this.bound.findLast((own) => own.name === name)?.symbol ?? this.vocabulary.meaningOf(name);
  }

  private named(token: Token): Expr {
    const isFunction = (name: string): boolean => !this.has(name) && (BUILTINS.has(name) || KEYWORDS.includes(name));
    this.position++;
    if (token.isBuiltin && Object.hasOwn(BUILTIN_CONSTANTS, token.text)) return BUILTIN_CONSTANTS[token.text];
    if (token.isBuiltin || isFunction(token.text)) return this.application(token);
    const isLaplacian = (name: string): boolean => !this.has(name) && LAPLACIANS.has(name);
    const operator = [token.text, this.source(token)].find(isLaplacian);
    if (operator && !this.has(token.text)) return this.laplacian(token, LAPLACIANS.get(operator) as number);
    const isVarying = (name: string): boolean =>
      this.has(name) && !this.subscripts.has(name) && varies(this.meaningOf(name));
    const isKnown = (name: string): boolean => this.has(name) || isFunction(name) || isLaplacian(name);
    const readings = readingsOf(token.text, isKnown, isVarying, this.subscripts.pattern);
    if (readings.length === 0) this.unknown(token);
    if (readings.length > 1) this.ambiguous(token, ...readings.map(spell));
    const [words] = readings;
    if (words.length === 1) {
      const letters = this.subscripts.read(words[0].derivative) as string;
      return this.applied(token, derivativeBy(this.meaningOf(words[0].name), letters));
    }
    const missing = words.findIndex(
      ({ name, derivative }, k) =>
        !derivative && this.subscripts.has(words[k + 1]?.name) && isVarying(name) && hasJets(this.meaningOf(name)),
    );
    if (missing >= 0)
      this.ambiguous(token, spell(words), `a derivative of ${words[missing].name}, which takes an underscore`);
    if (words.slice(0, -1).some(({ name }) => isFunction(name))) this.unknown(token);
    if (this.next.kind === 'subscript')
      this.unclear(this.since(token), 'it is not clear what the derivative is taken of', 'Put that in brackets.');
    if (this.source(token).startsWith('\\') && words[0].name.length === 1) this.unknown(token);
    // The names take the place of the run of letters, so that a power applies to the last alone.
    this.tokens.splice(--this.position, 1, ...words.map((word) => ({ ...token, text: spell([word]) })));
    return this.atom();
  }

  /** The sum of the second derivatives along the axes. `unit` is the power of the sign that makes one Laplacian. */
  private laplacian(token: Token, unit: number): Expr {
    const exponent = this.take('^') ? integerOf(this.nested(token, false, () => this.exponent())) : 1;
    const count = (exponent ?? 0) / unit;
    if (!(Number.isInteger(count) && count > 0)) {
      const remedy = 'Write Δu, ∇²u or laplacian(u), and a divergence as (k*u_x)_x + (k*u_y)_y.';
      this.malformed(
        this.since(token),
        `${this.source(this.since(token))} is no whole power of the Laplacian.`,
        remedy,
      );
    }
    const isBare = !this.sees('(', '[', '{');
    // Δt and Δx stand for steps, and a Δ with no operand for a number that was not declared.
    let value = this.startsOperand() ? this.nested(token, this.insideBars, () => this.atom()) : this.unknown(token);
    if (isBare && (isVariable(value) || !varies(value)))
      this.unknown({ ...token, text: this.source(this.since(token)) });
    if (isBare && this.sees('^'))
      this.unclear(
        this.since(token),
        'the power that follows may be inside the Laplacian or outside it',
        'Add brackets.',
      );
    for (let k = 0; k < count; k++) value = sum(this.subscripts.axes.map((axis) => derivativeBy(value, axis + axis)));
    return value;
  }

  /** Arguments with no clear meaning are refused, since no author of u(0) or f(x - t) means a factor. */
  private applied(token: Token, value: Expr): Expr {
    if (!this.sees('(') || this.next.start !== this.last.end || isVariable(value)) return value;
    const [start, name] = [this.position, this.source(this.since(token))];
    const startsWithTime = this.subscripts.read(this.tokens[start + 1].text) === 't';
    const args = this.enclosed(() => this.list());
    const reading = withArguments(value, args, {
      bound: this.bound,
      scalars: this.vocabulary.scalars ?? [],
      isSteady: !!this.vocabulary.isSteady,
      startsWithTime,
    });
    if (typeof reading === 'object') return reading;
    if (reading === 'unclear') {
      const inner = this.source(this.since(this.tokens[start]));
      const remedy = `Write ${name}*${inner} for a product, or give both a place and a time, as in ${name}(0, t). A condition under left or right needs no argument: write u = 0.`;
      this.unclear(this.since(token), `${name} takes no arguments of this kind`, remedy);
    }
    this.brackets.set(this.tokens[start], [args[0], this.position]);
    this.position = start;
    return value;
  }

  private unknown(token: Token): never {
    const name = stemOf(token.text, this.subscripts.pattern);
    const refuse = (reason: string, remedy: string): never => this.refuse('unknown-name', token, reason, remedy);
    if (name !== token.text && this.has(name))
      refuse(
        `${name} is a constant, so ${token.text} is no derivative.`,
        `Declare ${token.text}, or make ${name} a field.`,
      );
    const isCalled = this.sees('(', '[', '{') && this.next.start === token.end;
    return refuse(...unknownName(this.source(token), token.text, name, this.vocabulary.names, isCalled));
  }

  private list(): Expr[] {
    const args = [this.sumOrIndicator()];
    while (this.take(',')) args.push(this.sum());
    return args;
  }

  private application(token: Token): Expr {
    if (token.text === 'if') return this.enclosed(() => this.conditional());
    if (token.text === 'sum') return this.enclosed(() => this.series());
    if (token.text === 'integral') return this.enclosed(() => this.integral());
    const builtin =
      BUILTINS.get(this.vocabulary.readAs?.get(token.text) ?? token.text) ??
      BORROWED.get(token.text) ??
      this.malformed(token, `Did not expect "${token.text}" here.`, 'It joins comparisons inside if(...).');
    const exponent = this.take('^') ? this.nested(token, false, () => this.exponent()) : ONE;
    if (exponent === MINUS_ONE) this.ambiguous(this.since(token), `1/${token.text}(...)`, 'the inverse function');
    const isBracketed = this.sees('(', '[', '{') && !this.next.isImplied;
    const args = isBracketed ? this.enclosed(() => this.list()) : [this.bareArgument(token)];
    const [least, most] = builtin.arity;
    if (args.length < least || args.length > most) {
      const count = `${least === most ? least : `${least} to ${most}`} argument${most > 1 ? 's' : ''}`;
      this.malformed(this.since(token), `${token.text} takes ${count}.`, 'Check the commas.');
    }
    return this.raise(builtin.apply(args, this.vocabulary.isComplex), exponent);
  }

  /** sin u is sin(u), unless what follows could belong to the argument. */
  private bareArgument(token: Token): Expr {
    const argument = this.nested(token, this.insideBars, () => this.operand());
    if (this.sees('/', '^', '*') || (this.startsOperand() && !BUILTINS.has(this.next.text)))
      this.unclear(
        this.since(token),
        'it is not clear where the argument ends',
        `Put the argument of ${token.text} in brackets.`,
      );
    return argument;
  }

  private argument(): Expr {
    if (!this.take(',')) this.unexpected();
    return this.sum();
  }

  private conditional(): Expr {
    return call('if', this.comparisons(), this.argument(), this.argument());
  }

  /** `read` is the left side of the first comparison, if that has been read already. */
  private comparisons(read?: Expr): Expr {
    const waiting = [read];
    const joinedBy = (word: string, part: () => Expr): Expr => {
      let value = part();
      while (this.isKeyword(word)) {
        this.position++;
        value = call(word, value, part());
      }
      return value;
    };
    return joinedBy('or', () => joinedBy('and', () => this.comparison(waiting.pop())));
  }

  private comparison(first = this.sum()): Expr {
    const links: Expr[] = [];
    let left = first;
    for (let sign = this.take(...COMPARISONS); sign; sign = this.take(...COMPARISONS)) {
      const right = this.sum();
      links.push(
        call(sign.text.length === 1 ? 'less' : 'atMost', ...(sign.text[0] === '<' ? [left, right] : [right, left])),
      );
      left = right;
    }
    if (links.length === 0 && isCall(first, 'if') && first.args[1] === ONE && first.args[2] === ZERO)
      return first.args[0];
    if (links.length === 0)
      this.malformed(this.next, 'Expected a comparison here.', 'Write one with <, <=, > or >=, as in if(x < 0, 1, 0).');
    return links.reduce((a, b) => call('and', a, b));
  }

  /** The variable of a sum or an integral is named after the term that uses it, so it is looked up first. */
  private secondArgument(): Token | undefined {
    let [comma, level] = [this.position, 0];
    for (; comma < this.tokens.length - 1 && level >= 0 && (level > 0 || this.tokens[comma].text !== ','); comma++) {
      if (this.tokens[comma].kind === 'sign')
        level += Number('([{'.includes(this.tokens[comma].text)) - Number(')]}'.includes(this.tokens[comma].text));
    }
    return level === 0 && this.tokens[comma + 1]?.kind === 'name' ? this.tokens[comma + 1] : undefined;
  }

  private boundName({ text: name }: Token, over?: BoundName['over']): BoundName {
    return { name, symbol: ownSymbol(`${name}.${this.bound.length}`), over };
  }

  /** integral(f, s, a, b). The limits are read first, since they tell whether u(s) is at a place or at a time. */
  private integral(): Expr {
    const [first, name] = [this.position, this.secondArgument()];
    if (!name || this.tokens[this.tokens.indexOf(name) + 1].text !== ',')
      this.malformed(
        this.last,
        'integral takes a term, the name of its variable, and two limits.',
        'Write, say, integral(u^2, x, 0, 1).',
      );
    this.position = this.tokens.indexOf(name) + 1;
    const [from, to, end] = [this.argument(), this.argument(), this.next];
    this.position = first;
    const bound = this.boundName(name, variableBetween(from, to));
    const variable = this.subscripts.has(name.text) ? this.vocabulary.meaningOf(name.text) : bound.symbol;
    if (![X, T, bound.symbol].includes(variable))
      throw new RangeError('an integral runs over the first axis or over time');
    // x and t keep their meaning while the term is read, so that it can be differentiated.
    this.bound.push(variable === bound.symbol ? bound : { name: '', symbol: bound.symbol });
    const term = this.sum();
    this.bound.pop();
    if (!this.sees(',')) this.unexpected();
    this.position = this.tokens.indexOf(end);
    return integralOf(term, bound, variable, [from, to]);
  }

  /** sum(term, n, from, to) */
  private series(): Expr {
    const index = this.secondArgument();
    if (!index || index.text === 'x' || this.subscripts.read(index.text) === 't') {
      this.malformed(
        this.last,
        'sum takes a term, the name of its index, and two bounds.',
        'Write, say, sum(x^n, n, 0, 10).',
      );
    }
    this.bound.push(this.boundName(index));
    const [term, name] = [this.sum(), this.argument()];
    this.bound.pop();
    const bounds = [this.argument(), this.argument()];
    const isWhole = (bound: Expr): boolean =>
      bound.kind === 'number'
        ? Number.isSafeInteger(integerOf(bound))
        : !varies(bound) && !this.bound.some((own) => own.over && dependsOn(bound, own.symbol));
    if (name.kind !== 'symbol' || !bounds.every(isWhole))
      throw new RangeError('the bounds of a sum are whole constants');
    return call('sum', term, name, ...bounds);
  }
}
