/** Formulas in the fields and their derivatives, at the points of a site. */
import { type Expr, type Jet, X, xOrder } from '../../algebra/expression.js';
import { cached, separated } from '../../algebra/lists.js';
import { jetsOf } from '../../algebra/traverse.js';
import type { Statement, Value, Variable } from '../tree/nodes.js';
import { element } from '../tree/values.js';
import { minus, partOf, routine } from './arrays.js';
import { subscripted } from './bases.js';
import { type Context, declared } from './context.js';
import type { Bindings } from './formulas.js';
import type { Site, Space } from './space.js';
import type { Place } from './weighting.js';

/** What a form is evaluated at. */
export interface State {
  readonly coefficients: Value;
  /** What the jets with the role `change` are measured from. */
  readonly base?: Value;
  /** The time, and the weights of a stage. */
  readonly scalars: Bindings;
}

/** The statements of one function, which declare each derivative of each field when it is first needed. */
export class Evaluation {
  readonly statements: Statement[] = [];

  protected readonly context: Context;
  protected readonly space: Space;
  protected readonly state: State;
  private readonly known = new Map<string, Variable>();

  constructor(context: Context, space: Space, state: State) {
    [this.context, this.space, this.state] = [context, space, state];
  }

  protected fieldOf({ field }: Jet): number {
    return this.context.problem.fields.findIndex(({ name }) => name === field);
  }

  protected once(name: string, value: () => Value): Variable {
    return cached(this.known, name, () => declared(this.statements, name, value()));
  }

  coefficientsOf(node: Jet): Variable {
    const { names, problem } = this.context;
    const { coefficients, base = coefficients } = this.state;
    const [name, count] = [names.fields.get(node.field)?.coefficients as string, problem.fields.length];
    if (node.role !== 'change') return this.once(name, () => partOf(coefficients, this.fieldOf(node), count));
    const change = this.once('change', () => minus(coefficients, base));
    return this.once(`d${name}`, () => partOf(change, this.fieldOf(node), count));
  }

  /** A derivative of a field at the points of a site. */
  jetAt(site: Site, node: Jet): Variable {
    const [order, isLumped] = [xOrder(node), node.role === 'lumped'];
    if (site.isIdentity && order === 0 && !isLumped) return this.coefficientsOf(node);
    const letter = (node.role === 'change' ? 'd' : '') + this.context.names.fields.get(node.field)?.approximation;
    const name = subscripted(letter, order) + (isLumped ? '_mean' : '') + site.suffix;
    return cached(this.known, `${name} at points`, () => {
      const matrix = isLumped ? this.space.lumped(site, order) : site.basis(order);
      return declared(this.statements, name, routine('apply', matrix, this.coefficientsOf(node)));
    });
  }

  /** Only the terms of the equation hold sources. */
  protected sourcesIn(_exprs: readonly Expr[]): Bindings {
    return [];
  }

  /** Formulas at all the points of a site, or at one of them. */
  valuesAt({ site, index, x }: Place, exprs: readonly Expr[]): Value[] {
    const taken = (vector: Value): Value => (index ? element(vector, index) : vector);
    const nodes = separated(jetsOf(...exprs), ({ role }) => role !== 'change').flat();
    const jets = nodes.map((node) => [node, taken(this.jetAt(site, node))] as const);
    const bindings = [...this.state.scalars, ...this.sourcesIn(exprs), [X, x ?? taken(site.points)] as const, ...jets];
    const { statements, values } = this.context.formulas.compute(exprs, bindings, site.points);
    this.statements.push(...statements);
    return values;
  }
}
