/** Expressions as TypeScript that is neutral in its number type: each operation is a method of `real`. */
import { VARIABLES } from '../algebra/calculus.js';
import {
  COORDINATES,
  type Expr,
  HALF,
  integerOf,
  multiply,
  negate,
  number,
  ONE,
  PI,
  power,
  type Sym,
  splitCoefficient,
  splitPower,
} from '../algebra/expression.js';
import { symbolName } from '../algebra/print.js';
import { childrenOf, dependsOn, hasJets, withoutReciprocals } from '../algebra/traverse.js';
import type { Coder } from './code.js';
import { Code, indent } from './literal.js';

const IN_DOUBLES: Record<string, string> = { gamma: 'gammaFunction(', besseli: 'besselI(', table: 'tabulated(table, ' };
const RELATIONS: Record<string, string> = { less: '<', atMost: '<=' };

/** Straight-line code with one operation to a line. A branch or a sum is a block of its own, run only if it is needed. */
class Block {
  readonly lines: string[] = [];

  private readonly coder: Coder;
  private readonly named: Map<Expr, string>;

  constructor(coder: Coder, named: ReadonlyMap<Expr, string>) {
    [this.coder, this.named] = [coder, new Map(named)];
  }

  valueOf(expr: Expr): string {
    let name = this.named.get(expr);
    if (name) return name;
    const text = this.operation(expr);
    name = this.coder.names.of('shared', `s${this.named.size}`);
    this.lines.push(`const ${name} = ${text};`);
    this.named.set(expr, name);
    return name;
  }

  private closure(parameter: string, body: (inner: Block) => string): string {
    const inner = new Block(this.coder, this.named);
    const value = body(inner);
    return [`(${parameter}) => {`, ...indent([...inner.lines, `return ${value};`]), '}'].join('\n');
  }

  private condition(expr: Expr): string {
    const { name, args } = expr as Expr & { kind: 'call' };
    if (!(name in RELATIONS))
      return `(${args.map((arg) => this.condition(arg)).join(name === 'and' ? ' && ' : ' || ')})`;
    return args.map((arg) => `real.toNumber(${this.valueOf(arg)})`).join(` ${RELATIONS[name]} `);
  }

  private called(expr: Expr & { kind: 'call' }): string {
    const { name, args } = expr;
    const inDoubles = (list: readonly Expr[]): string =>
      list.map((arg) => `real.toNumber(${this.valueOf(arg)})`).join(', ');
    if (name === 'if') {
      const condition = this.condition(args[0]);
      return `${condition} ? ${args
        .slice(1)
        .map((branch) => `(${this.closure('', (inner) => inner.valueOf(branch))})()`)
        .join(' : ')}`;
    }
    if (name === 'sum') {
      const [index, bounds] = [this.coder.names.of('index', symbolName(args[1] as Sym)), inDoubles(args.slice(2))];
      return `real.series(${bounds}, ${this.closure(dependsOn(args[0], args[1]) ? index : '', (inner) => {
        inner.named.set(args[1], index);
        return inner.valueOf(args[0]);
      })})`;
    }
    if (!(name in IN_DOUBLES))
      return `real.apply(${[JSON.stringify(name), ...args.map((arg) => this.valueOf(arg))].join(', ')})`;
    // A factor that is the same at all centres may be rounded: only round-off that varies among them is magnified.
    const value = `${IN_DOUBLES[name]}${inDoubles(args)})`;
    return name !== 'table' && (hasJets(expr) || dependsOn(expr, ...COORDINATES))
      ? `real.inexact("${name}", ${value})`
      : `real.from(${value})`;
  }

  private operation(expr: Expr): string {
    const all = (list: readonly Expr[]): string => list.map((item) => this.valueOf(item)).join(', ');
    if (expr.kind === 'number') return `real.ratio(${expr.value.numerator}n, ${expr.value.denominator}n)`;
    if (expr.kind === 'call') return this.called(expr);
    if (expr.kind === 'sum') return `real.sum(${all(expr.terms)})`;
    if (childrenOf(expr).length === 0)
      return expr === PI ? 'real.pi()' : `real.from(${this.coder.constant(expr).text})`;
    // A quotient is one operation, since the reciprocal of a large divisor may be below the last place.
    const factors =
      expr.kind === 'product' ? [number(expr.coefficient), ...expr.factors].filter((factor) => factor !== ONE) : [expr];
    const divisors = factors.filter((factor) => splitCoefficient(splitPower(factor)[1])[0].sign < 0);
    if (divisors.length > 0) {
      const bottom = divisors.map(splitPower).map(([base, exponent]) => power(base, negate(exponent)));
      return `real.over(${all([multiply(...factors.filter((factor) => !divisors.includes(factor))), multiply(...bottom)])})`;
    }
    if (expr.kind !== 'power') return `real.product(${all(factors)})`;
    if (expr.exponent === HALF) return `real.apply("sqrt", ${all([expr.base])})`;
    const count = integerOf(expr.exponent) ?? 0;
    return count > 1 && count < 5
      ? `real.product(${all(Array(count).fill(expr.base))})`
      : `real.power(${all([expr.base, expr.exponent])})`;
  }
}

/** (real, point) => [values], where the point holds the inputs in this order. */
export function neutralFunction(coder: Coder, inputs: readonly Expr[], exprs: readonly Expr[]): Code {
  const block = new Block(coder, new Map(inputs.map((input, k) => [input, `point[${k}]`])));
  const values = exprs.map((expr) => block.valueOf(withoutReciprocals(coder.withLimits(expr))));
  const reads = exprs.some((expr) => dependsOn(expr, ...inputs));
  const head = `(${block.lines.length > 0 ? '' : '_'}real${reads ? ', point' : ''}) => {`;
  return new Code([head, ...indent([...block.lines, `return [${values.join(', ')}];`]), '}'].join('\n'));
}

/** Of x, t and y. */
export function neutralData(coder: Coder, value: Expr): Code {
  return neutralFunction(coder, VARIABLES, [value]);
}
