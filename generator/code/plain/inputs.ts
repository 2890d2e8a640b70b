/** The start of a plain program: what a caller may change, the constants that follow from that, and the mesh. */
import { toDouble } from '../../algebra/evaluate.js';
import { type Expr, H } from '../../algebra/expression.js';
import { toText } from '../../algebra/print.js';
import { dependsOn, leavesOf } from '../../algebra/traverse.js';
import { rulesIn } from '../../choices/time/index.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import type { SchemeNames } from '../../discretise/names.js';
import { missesSawtooth } from '../../discretise/repeating-modes.js';
import { endRowsOf } from '../../discretise/weak-form.js';
import { intervalOf } from '../../problem/axes.js';
import { CELLS, S } from '../../problem/layer.js';
import type { Declaration, Statement, Type, Value, Variable } from '../tree/nodes.js';
import { branch, comment, declare } from '../tree/statements.js';
import {
  elementary,
  integer,
  list,
  literal,
  operation,
  plus,
  shifted,
  times,
  VECTOR,
  variable,
} from '../tree/values.js';
import { across, failure, minus, named, routine } from './arrays.js';
import { Formulas } from './formulas.js';

/** A length may miss a whole number of cells by this share. */
const CELL_SLACK = 1e-9;

export interface Mesh {
  readonly ends: readonly [a: Variable, b: Variable];
  readonly cells: Variable;
  readonly nodes: Variable;
  /** Absent if the cells differ. */
  readonly h?: Variable;
}

/** The parameters that the scheme was derived for, and those of a tableau, from which further numbers are worked out. */
function fixedParameters({ problem: { parameters }, shaping, time }: Discretisation): Set<Expr> {
  const tableaux = rulesIn(time).flatMap(({ data }) =>
    data.kind === 'runge-kutta' ? [...data.a.flat(), ...data.b] : [],
  );
  const fixed = new Set([...shaping.fixed.keys(), ...tableaux.flatMap((entry) => [...leavesOf(entry as Expr)])]);
  for (const parameter of fixed) for (const leaf of leavesOf(parameters.get(parameter) ?? parameter)) fixed.add(leaf);
  return fixed;
}

/** Enough for the stencils, and for the rows at the two ends to keep apart. */
function fewestCells({ basis, weak, problem, mesh }: Discretisation): number {
  const rows = endRowsOf(weak).map(({ inset }) => 2 * Math.floor(toDouble(inset)) + 1);
  const removed = problem.fields.map((_, k) =>
    weak.ends ? weak.ends.left.removed[k] + weak.ends.right.removed[k] : 0,
  );
  const stencils = basis.declaredOrders.map((order) => basis.knot(order)?.interior.entries.length ?? 0);
  const isWide = basis.radial ? false : basis.pieces.length === 0 || (!weak.ends && mesh.kind !== 'uniform');
  const spare = basis.pieces.length > 0 ? basis.degree - 1 : 0;
  return Math.max(2, ...rows, ...stencils, ...removed.map((count) => count - spare), isWide ? basis.degree : 0);
}

export const requirement = (holds: Value, message: string): Statement[] =>
  branch(operation('not', holds), [failure(message)]);

export class Inputs {
  readonly formulas: Formulas;
  /** Each with its declared value. */
  readonly all: Declaration[] = [];
  readonly statements: Statement[] = [];
  readonly mesh: Mesh;

  private readonly scheme: Discretisation;

  constructor(scheme: Discretisation, names: SchemeNames) {
    [this.scheme, this.formulas] = [scheme, new Formulas(scheme.problem)];
    const { parameters } = scheme.problem;
    const fixed = fixedParameters(scheme);
    const declareParameter = (symbol: Expr): void => {
      const value = parameters.get(symbol);
      if (!value || this.formulas.constants.has(symbol)) return;
      leavesOf(value).forEach(declareParameter);
      if (fixed.has(symbol)) this.statements.push(...this.formulas.constant(toText(symbol), symbol, value));
      else this.formulas.constants.set(symbol, this.input(toText(symbol), value));
    };
    for (const symbol of parameters.keys()) declareParameter(symbol);
    this.statements.push(...this.formulas.constantDefinitions(), comment('The mesh.'));
    this.mesh = this.meshOf(names.cells);
  }

  /** A number is an input. A formula in the parameters is not, since it follows them. */
  input(name: string, value: Expr, type: Type = 'real'): Variable {
    const { parameters } = this.scheme.problem;
    const own = variable(name, type);
    if (dependsOn(value, ...parameters.keys())) {
      const { statements, values } = this.formulas.compute([value], []);
      this.statements.push(...statements, declare(own, type === 'integer' ? routine('nearest', values[0]) : values[0]));
    } else this.all.push(declare(own, (type === 'integer' ? integer : literal)(toDouble(value))));
    return own;
  }

  private add(name: string, value: Value): Variable {
    const declaration = named(name, value);
    this.statements.push(declaration);
    return declaration.variable;
  }

  private cellsOfWidth(name: string, given: Expr, length: Value): [cells: Variable, h: Variable] {
    const h = this.input('h', given);
    const cells = this.add(name, routine('nearest', operation('/', length, h)));
    const miss = elementary('abs', minus(times(cells, h), length));
    const fits = operation('atMost', miss, times(literal(CELL_SLACK), length));
    this.statements.push(...requirement(fits, 'The length of the domain is not a multiple of h.'));
    return [cells, h];
  }

  private meshOf(cellsName: string): Mesh {
    const { formulas, scheme } = this;
    const { mesh, problem } = scheme;
    const [a, b] = intervalOf(problem).map((end, k) => this.add('ab'[k], formulas.inline(end)));
    const length = minus(b, a);
    const checked = (cells: Variable): Variable => {
      const fewest = fewestCells(scheme);
      this.statements.push(
        ...requirement(operation('atMost', integer(fewest), cells), `The mesh needs at least ${fewest} cells.`),
      );
      const isOdd = operation('less', times(integer(2), elementary('floor', operation('/', cells, literal(2)))), cells);
      if (missesSawtooth(scheme))
        this.statements.push(...requirement(isOdd, 'This scheme needs an odd number of cells.'));
      return cells;
    };
    if (mesh.kind === 'listed') {
      const nodes = this.add('x', routine('concat', list(mesh.nodes.map((node) => formulas.inline(node)))));
      return { ends: [a, b], nodes, cells: this.add(cellsName, shifted(routine('size', nodes), -1)) };
    }
    if (mesh.kind === 'uniform') {
      const [counted, given] = mesh.h
        ? this.cellsOfWidth(cellsName, mesh.h, length)
        : [this.input(cellsName, mesh.cells as Expr, 'integer')];
      const cells = checked(counted);
      const h = given ?? this.add('h', operation('/', length, cells));
      formulas.constants.set(H, h);
      return { ends: [a, b], cells, h, nodes: this.add('x', routine('linspace', a, b, shifted(cells, 1))) };
    }
    const cells = checked(this.input(cellsName, mesh.cells as Expr, 'integer'));
    const s = this.add('s', routine('linspace', literal(0), literal(1), shifted(cells, 1)));
    const nodes = variable('x', VECTOR);
    if (mesh.kind === 'mapped') {
      const { statements, values } = formulas.compute(
        [mesh.map],
        [
          [S, s],
          [CELLS, cells],
        ],
        s,
      );
      this.statements.push(...statements, declare(nodes, across(s, values[0])));
    } else if (mesh.kind === 'geometric') {
      // Cells that grow by the ratio r put node m at the share (r^m - 1)/(r^N - 1) of the domain.
      const growth = this.add('growth', times(cells, elementary('log', this.input('ratio', mesh.ratio))));
      const graded = operation('/', elementary('expm1', times(s, growth)), elementary('expm1', growth));
      const share = operation('if', operation('equal', growth, literal(0)), s, graded);
      this.statements.push(declare(nodes, across(s, plus([a, times(length, share)]))));
    }
    const widths = [this.add('left', routine('inner', nodes, 0, 1)), this.add('right', routine('inner', nodes, 1, 0))];
    const narrowest = routine('lowest', minus(widths[1], widths[0]));
    this.statements.push(...requirement(operation('less', literal(0), narrowest), 'The nodes must increase.'));
    return { ends: [a, b], cells, nodes };
  }
}
