/** The algebra's expressions as formulas of a plain program, in the names that a reader knows. */
import { type Expr, ownSymbol, PI } from '../../algebra/expression.js';
import { OPERATORS } from '../../algebra/functions.js';
import { limitsOn } from '../../algebra/limits.js';
import { toText } from '../../algebra/print.js';
import { childrenOf, leavesOf, memoised, rewrite, subexpressions, withoutReciprocals } from '../../algebra/traverse.js';
import { intervalOf } from '../../problem/axes.js';
import type { Problem } from '../../problem/problem.js';
import { lowered } from '../functions/formulas.js';
import type { Declaration, Statement, Value, Variable } from '../tree/nodes.js';
import { declare, loop, store } from '../tree/statements.js';
import { elementary, integer, literal, plus, variable } from '../tree/values.js';
import { across, isArray, minus, named, routine } from './arrays.js';
import { refusePlain } from './coverage.js';

/** The functions that every language has a spelling for, and the other calls that are understood. */
const FUNCTIONS =
  `exp log sin cos tan sinh cosh tanh asin acos atan asinh acosh atanh atan2 erf erfc abs sign gamma besseli
  tail if sum`.split(/\s+/);
/** A part that occurs twice gets a name if it has this many nodes. */
const SMALLEST_SHARED = 12;

export const sizeOf = memoised<number>((expr, recurse) =>
  childrenOf(expr).reduce((size, child) => size + recurse(child), 1),
);

/** The value of each symbol and jet. */
export type Bindings = Iterable<readonly [Expr, Value]>;

export interface Computed {
  readonly statements: Statement[];
  readonly values: Value[];
}

export class Formulas {
  /** The parameters, and the other names that hold throughout the program. */
  readonly constants = new Map<Expr, Value>();

  private readonly definitions: ReadonlyMap<Expr, string>;
  private readonly withLimits: (expr: Expr) => Expr;

  constructor(problem: Problem) {
    this.definitions = new Map([...problem.definitions].map(([name, value]) => [withoutReciprocals(value), name]));
    this.withLimits = limitsOn(intervalOf(problem));
  }

  /** A formula in the constants, and in any further symbols that are given. */
  inline(expr: Expr, bindings: Bindings = []): Value {
    const known = new Map([...this.constants, ...bindings]);
    const plain = withoutReciprocals(expr);
    for (const node of subexpressions(plain)) {
      const isUnknown = node.kind === 'call' && !FUNCTIONS.includes(node.name) && !OPERATORS.has(node.name);
      if (isUnknown || (node.kind === 'call' && node.name === 'sum' && !known.has(node)))
        refusePlain(`the term ${toText(node)}`, []);
    }
    const stray = [...leavesOf(plain)].find((leaf) => leaf !== PI && !known.has(leaf));
    if (stray) refusePlain(`the term ${toText(stray)}`, []);
    return lowered(plain, known as Map<Expr, Variable>);
  }

  /** Gives an expression a name for the rest of the program. */
  constant(name: string, meaning: Expr, value: Expr = meaning): Statement[] {
    const { statements, values } = this.compute([value], []);
    // A definition has just been declared under its own name.
    const isHeld = statements.some((node) => node.node === 'declare' && node.variable === values[0]);
    const declaration = isHeld ? (statements.pop() as Declaration) : declare(variable(name), values[0]);
    this.constants.set(meaning, declaration.variable);
    return [...statements, declaration];
  }

  /** The user's definitions that hold nothing but parameters. */
  constantDefinitions(): Statement[] {
    const isConstant = (value: Expr): boolean =>
      [...leavesOf(value)].every((leaf) => leaf === PI || this.constants.has(leaf));
    return [...this.definitions]
      .filter(([value]) => childrenOf(value).length > 0 && isConstant(value))
      .sort(([a], [b]) => sizeOf(a) - sizeOf(b))
      .flatMap(([value, name]) => this.constant(name, value));
  }

  /** With `over`, some of the bindings are vectors of that length, and so may be the values. */
  compute(exprs: readonly Expr[], bindings: Bindings, over?: Value): Computed {
    const plain = exprs.map((expr) => withoutReciprocals(this.withLimits(expr)));
    return this.shared(plain, new Map(bindings), over);
  }

  /** Each series becomes a loop. Definitions, and long parts that occur twice, are computed first under a name. */
  private shared(exprs: readonly Expr[], known: Map<Expr, Value>, over?: Value): Computed {
    const statements: Statement[] = [];
    const uses = new Map<Expr, number>();
    for (const node of [...exprs, ...subexpressions(...exprs).flatMap(childrenOf)])
      uses.set(node, (uses.get(node) ?? 0) + 1);
    const standIns = new Map<Expr, Expr>();
    const replaced = (expr: Expr): Expr => rewrite(expr, (node) => standIns.get(node));
    const hold = (node: Expr, held: Declaration): void => {
      if (node.kind === 'call' && node.name === 'sum') standIns.set(node, ownSymbol(`series${node.id}`));
      known.set(replaced(node), held.variable);
    };
    const visit = memoised<void>((node, recurse) => {
      if (this.constants.has(node) || childrenOf(node).length === 0) return;
      if (node.kind === 'call' && node.name === 'sum') {
        const [total, ...loops] = this.series(node.args, known, over);
        statements.push(total, ...loops);
        hold(node, total);
        return;
      }
      childrenOf(node).forEach(recurse);
      const isCondition = node.kind === 'call' && OPERATORS.has(node.name);
      const isShared = (uses.get(node) as number) > 1 && sizeOf(node) >= SMALLEST_SHARED && !isCondition;
      if (!isShared && !this.definitions.has(node)) return;
      const value = this.inline(replaced(node), known);
      const name = this.definitions.get(node) ?? `part${statements.length + 1}`;
      const held = isArray(value) ? named(name, across(over as Value, value)) : declare(variable(name), value);
      statements.push(held);
      hold(node, held);
    });
    for (const expr of exprs) visit(expr);
    return { statements, values: exprs.map((expr) => this.inline(replaced(expr), known)) };
  }

  /** sum(term, index, from, to) */
  private series(
    [term, index, from, to]: readonly Expr[],
    known: Bindings,
    over?: Value,
  ): [Declaration, ...Statement[]] {
    const [counter, first, last] = [variable('term', 'integer'), this.inline(from, known), this.inline(to, known)];
    const place = declare(variable(toText(index)), plus([first, counter]));
    const { statements, values } = this.shared([term], new Map([...known, [index, place.variable]]), over);
    const spread = (value: Value): Value => (isArray(values[0]) ? routine('across', over as Value, value) : value);
    const total = named('series', spread(literal(0)));
    const count = routine('ceiling', plus([elementary('floor', minus(last, first)), literal(1)]));
    const add = store(total.variable, spread(plus([total.variable, values[0]])));
    return [total, loop(counter, integer(0), count, [place, ...statements, add])];
  }
}
