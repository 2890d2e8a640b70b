/** Names for the known functions of a problem: its sources, its long boundary data, and the user's own definitions. */

import { VARIABLES } from '../../algebra/calculus.js';
import { commonFactors } from '../../algebra/closed-form.js';
import { partition } from '../../algebra/collect.js';
import { toDouble } from '../../algebra/evaluate.js';
import {
  COORDINATES,
  call,
  type Expr,
  factorsOf,
  multiply,
  negate,
  ONE,
  subtract,
  symbol,
  T,
  termsOf,
} from '../../algebra/expression.js';
import { separated } from '../../algebra/lists.js';
import { isKnown } from '../../algebra/past.js';
import { toText } from '../../algebra/print.js';
import { isCall } from '../../algebra/switches.js';
import { childrenOf, dependsOn, hasJets, leavesOf, mapChildren, rewrite } from '../../algebra/traverse.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import type { Definition } from './closed-forms.js';
import type { Notation } from './notation.js';

/** A longer formula than this, in characters, stands in the appendix. */
const LONGEST_FORMULA = 600;

export class Givens {
  private readonly notation: Notation;
  private readonly hasSeveral: boolean;
  /** Each known function, by its formula. */
  private readonly named = new Map<Expr, Expr>();
  /** The formulas of the user's definitions, which are replaced wherever they occur. */
  private readonly declared = new Set<Expr>();
  private readonly counts = new Map<string, number>();
  /** Those that need no definition, or no further one. */
  private readonly defined = new Set<Expr>();
  private readonly used = new Set<Expr>();

  /** With `areDefinitionsShown`, the statement of the problem has given the user's definitions. */
  constructor(notation: Notation, { problem }: Discretisation, areDefinitionsShown: boolean) {
    [this.notation, this.hasSeveral] = [notation, problem.fields.length > 1];
    for (const [name, value] of problem.definitions) {
      if (hasJets(value) || childrenOf(value).length === 0 || this.named.has(value)) continue;
      this.named.set(value, Givens.applied(name, value));
      this.declared.add(value);
      if (areDefinitionsShown) this.defined.add(value);
    }
  }

  private static applied(name: string, value: Expr): Expr {
    return call('given', symbol(name), ...[...COORDINATES, T].filter((variable) => dependsOn(value, variable)));
  }

  private lookedUp(value: Expr): Expr | undefined {
    if (this.named.has(value)) this.used.add(value);
    return this.named.get(value);
  }

  /** The name of a known function, or its negative. A new one gets the next number on `stem`. */
  nameOf(value: Expr, stem: string): Expr {
    const opposite = this.named.has(value) ? undefined : this.lookedUp(negate(value));
    if (opposite) return negate(opposite);
    if (!this.named.has(value)) {
      const count = (this.counts.get(stem) ?? 0) + 1;
      this.counts.set(stem, count);
      this.named.set(
        value,
        Givens.applied(
          count > 1 || this.hasSeveral || stem !== this.notation.names.source ? `${stem}${count}` : stem,
          value,
        ),
      );
    }
    return this.lookedUp(value) as Expr;
  }

  /** A choice that the parameters alone decide is shown as they decide it. */
  private atDeclaredBranch(expr: Expr): Expr {
    const { parameters } = this.notation.discretisation.problem;
    return rewrite(expr, (node, recurse) => {
      if (!isCall(node, 'if') || ![...leavesOf(node.args[0])].every((leaf) => parameters.has(leaf))) return undefined;
      return recurse(node.args[toDouble(node.args[0], parameters) === 0 ? 2 : 1]);
    });
  }

  private withDefinitions(expr: Expr): Expr {
    return rewrite(expr, (node) => (this.declared.has(node) ? this.lookedUp(node) : undefined));
  }

  /** The terms that hold no field, and do not read the past, become -f, so that f is the source on the right side of the equation. */
  abbreviated(expr: Expr): Expr {
    const [data, others] = partition(
      expr,
      ({ part }) => part === ONE,
      (node) => !isKnown(node),
    );
    if (
      !dependsOn(data, ...VARIABLES) ||
      !termsOf(data).some((term) => factorsOf(term).some((factor) => factor.kind !== 'symbol'))
    )
      return this.withDefinitions(expr);
    return subtract(this.withDefinitions(others), this.nameOf(negate(data), this.notation.names.source));
  }

  /** The names that have been used since the last call, each with its formula, and those whose formula is too long. */
  pending(): [short: Definition[], long: Definition[]] {
    const definitions: Definition[] = [];
    // A formula may use other names, which then join the set that is being walked.
    for (const value of this.used) {
      if (this.defined.has(value)) continue;
      this.defined.add(value);
      const [name, ...variables] = childrenOf(this.named.get(value) as Expr);
      const list = variables.map((variable) => toText(variable)).join(', ');
      const head = this.notation.formula`${name}${list && `(${list})`}`;
      const written = mapChildren(this.atDeclaredBranch(value), (child) => this.withDefinitions(child));
      const factored = multiply(...commonFactors(written));
      definitions.push([head, toText(factored).length < toText(written).length ? factored : written]);
    }
    return separated(definitions, ([, value]) => toText(value).length <= LONGEST_FORMULA);
  }
}
