/** Expressions as TypeScript in doubles, with what they share computed once. */

import { type Call, type Expr, HALF, integerOf, type Jet, PI, type Sym } from '../algebra/expression.js';
import { ELEMENTARY, OPERATORS } from '../algebra/functions.js';
import { limitsOn } from '../algebra/limits.js';
import { Binding, type Dialect, type Printed, type Printer, printer, slashed, symbolName } from '../algebra/print.js';
import type { Rational } from '../algebra/rational.js';
import { childrenOf, dependsOn, subexpressions } from '../algebra/traverse.js';
import { FLUX_WEIGHT, MASS_WEIGHT, SECOND_WEIGHT } from '../choices/linearise/forms.js';
import { intervalOf } from '../problem/axes.js';
import type { Problem } from '../problem/problem.js';
import { Code, wrapped } from './literal.js';
import { Names } from './names.js';

const HIGHEST_MULTIPLIED_POWER = 6;

export const SCALAR_NAMES: ReadonlyMap<Expr, string> = new Map([
  [MASS_WEIGHT, 'ownWeight'],
  [FLUX_WEIGHT, 'fluxWeight'],
  [SECOND_WEIGHT, 'secondWeight'],
]);

/** A fraction stays one unless its decimal is as short, or doubles cannot hold its terms. */
function decimal(value: Rational): string | undefined {
  const text = String(value.toNumber());
  if (value.isOne) return undefined;
  return text.length <= 8 || value.numerator > 2n ** 53n || value.denominator > 2n ** 53n ? text : undefined;
}

function callCode({ name, args }: Call, print: Printer): Printed {
  const texts = args.map((arg) => print(arg));
  const list = texts.join(', ');
  const [infix, reciprocal] = [OPERATORS.get(name)?.spelling.typescript, ELEMENTARY.get(name)?.reciprocalOf];
  if (infix) return [`(${texts.join(` ${infix} `)})`, Binding.atom];
  if (reciprocal) return [`(1 / ${ELEMENTARY.get(reciprocal)?.spelling.typescript}(${list}))`, Binding.atom];
  if (name === 'if') return [`(${texts[0]} ? ${texts[1]} : ${texts[2]})`, Binding.atom];
  if (name === 'sum') return [`sumOver(${texts[2]}, ${texts[3]}, (${texts[1]}) => ${texts[0]})`, Binding.atom];
  if (name === 'velocity') return [`(tables.velocity?.(${texts[0]}) ?? 0)`, Binding.atom];
  if (name === 'table') return [`tabulated(table, ${list})`, Binding.atom];
  return [`${ELEMENTARY.get(name)?.spelling.typescript ?? `Math.${name}`}(${list})`, Binding.atom];
}

/** The names of one module, and the printing of expressions in them. */
export class Coder {
  readonly names = new Names();
  readonly parameters: ReadonlyMap<Expr, string>;

  /** Gives each removable singularity its limit. */
  readonly withLimits: (expr: Expr) => Expr;

  private readonly definitions: ReadonlyMap<Expr, string>;

  constructor({
    parameters,
    definitions,
    axes,
  }: Pick<Problem, 'parameters' | 'definitions'> & Partial<Pick<Problem, 'axes'>>) {
    this.withLimits = axes ? limitsOn(intervalOf({ axes })) : (expr) => expr;
    this.parameters = new Map(
      [...parameters.keys()].map((parameter) => [parameter, this.names.of('parameter', symbolName(parameter as Sym))]),
    );
    this.definitions = new Map(
      [...definitions].filter(([, value]) => childrenOf(value).length > 0).map(([name, value]) => [value, name]),
    );
  }

  private printer(named: ReadonlyMap<Expr, string>): Printer {
    const dialect: Dialect = {
      named: (expr) => named.get(expr),
      decimal,
      leaf: (node: Sym | Jet) => {
        const name = symbolName(node as Sym);
        if (node === PI) return 'Math.PI';
        return (
          this.parameters.get(node) ??
          SCALAR_NAMES.get(node) ??
          (name.includes('.') ? this.names.of('index', name) : name)
        );
      },
      bracket: (text) => `(${text})`,
      times: ' * ',
      quotient: slashed(' * ', ' / '),
      power(base, exponent, print) {
        const count = integerOf(exponent) ?? 0;
        const isName = named.has(base) || childrenOf(base).length === 0;
        if (isName && count > 1 && count <= HIGHEST_MULTIPLIED_POWER)
          return [Array(count).fill(print(base, Binding.atom)).join(' * '), Binding.product];
        return [
          exponent === HALF
            ? `Math.sqrt(${print(base)})`
            : `(${print(base, Binding.atom)} ** ${print(exponent, Binding.atom)})`,
          Binding.atom,
        ];
      },
      call: callCode,
    };
    return printer(dialect);
  }

  /** An expression in the parameters, on one line. */
  constant(expr: Expr): Code {
    return new Code(this.printer(new Map())(expr));
  }

  /** The statements that name what the expressions share, and then the text of each. `jets` names their jets. */
  block(formulas: readonly Expr[], jets: ReadonlyMap<Expr, string> = new Map()): { lines: string[]; values: string[] } {
    const exprs = formulas.map(this.withLimits);
    const nodes = subexpressions(...exprs);
    const uses = new Map<Expr, number>();
    const use = (node: Expr, count = 1): unknown => uses.set(node, (uses.get(node) ?? 0) + count);
    for (const node of [...exprs, ...nodes.flatMap(childrenOf)]) use(node);
    for (const node of nodes) if (node.kind === 'power' && Math.abs(integerOf(node.exponent) ?? 0) > 1) use(node.base);
    const indices = nodes.flatMap((node) => (node.kind === 'call' && node.name === 'sum' ? [node.args[1]] : []));

    const named = new Map(jets);
    const print = this.printer(named);
    const lines: string[] = [];
    const visited = new Set<Expr>();
    const visit = (node: Expr): void => {
      if (visited.has(node)) return;
      visited.add(node);
      childrenOf(node).forEach(visit);
      const definition = this.definitions.get(node);
      if (
        childrenOf(node).length === 0 ||
        (!definition && (uses.get(node) as number) < 2) ||
        dependsOn(node, ...indices)
      )
        return;
      const name = definition
        ? this.names.of('definition', definition)
        : this.names.of('shared', `s${named.size - jets.size}`);
      lines.push(...wrapped(`const ${name} = ${print(node)};`));
      named.set(node, name);
    };
    exprs.forEach(visit);
    return { lines, values: exprs.map((expr) => print(expr)) };
  }
}
