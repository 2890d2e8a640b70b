/** The end of a plain program: the fields at the nodes, their errors and the invariants, and the sentences that report them. */
import { type Expr, T } from '../../algebra/expression.js';
import { cached } from '../../algebra/lists.js';
import { dependsOn, hasJets } from '../../algebra/traverse.js';
import { switchesIn } from '../../discretise/breaks.js';
import type { Integration, Measure } from '../../problem/problem.js';
import { groupsOf } from '../kernels/work.js';
import type { Declaration, Statement, Value, Variable } from '../tree/nodes.js';
import { comment, returning } from '../tree/statements.js';
import { element, elementary, list, literal, operation, plus, times, VECTOR, variable } from '../tree/values.js';
import { across, minus, named, partOf, perform, procedure, routine } from './arrays.js';
import { type Context, declared } from './context.js';
import { refusePlain } from './coverage.js';
import { Evaluation } from './evaluation.js';
import { FACTORS_OF_A_MEASURE, type Space } from './space.js';
import { TIME } from './stage.js';

/** The significant digits of a time, of an invariant, and of the range of a field. */
const [TIME_DIGITS, INVARIANT_DIGITS, RANGE_DIGITS] = [15, 11, 7];

const line = (...parts: (string | Value)[]): Statement =>
  perform(routine('print', ...parts.map((part) => (typeof part === 'string' ? literal(part) : part))));

export class Results {
  /** The members of the record that the program returns. */
  readonly members: Declaration[] = [];
  /** What a script prints, in terms of the members. */
  readonly report: Statement[] = [];
  /** The declarations of the weights of sums over the nodes. */
  readonly weights: Statement[] = [comment('The length that each node stands for, in a sum over the nodes.')];

  private readonly context: Context;
  private readonly space: Space;
  private readonly knownWeights = new Map<string, Variable>();

  constructor(context: Context, space: Space) {
    [this.context, this.space] = [context, space];
  }

  private member(name: string, value: Value): Variable {
    this.members.push(named(name, value));
    return (this.members.at(-1) as Declaration).variable;
  }

  /** The length that each node stands for. The last node of a periodic mesh is the first again, and has none. */
  private nodeWeights(integration: Integration, skip?: string): Variable {
    const { mesh, problem } = this.context;
    const once = (key: string, name: string, value: () => Value): Variable =>
      cached(this.knownWeights, key, () => declared(this.weights, name, value()));
    const widths = once('spacing', 'widths', () => routine('spacing', mesh.nodes));
    const [first, last] = [element(widths, 0), element(widths, mesh.cells)];
    const half = (value: Value): Value => operation('/', value, literal(2));
    const withEnds = (left: Value, right: Value): Value =>
      routine('concat', list([left, routine('inner', widths, 1, 1), right]));
    if (!problem.conditions) return once('periodic', 'shares', () => withEnds(half(plus([first, last])), literal(0)));
    if (integration === 'sum' && !skip) return widths;
    const atEnd = (side: string, width: Value): Value =>
      skip === side ? literal(0) : integration === 'sum' ? width : half(width);
    return once(`${integration} ${skip}`, 'shares', () => withEnds(atEnd('left', first), atEnd('right', last)));
  }

  private integral(measure: Measure, evaluation: Evaluation): Value {
    const { run, breaks } = this.context;
    if (measure.kind !== 'integral') refusePlain(`an invariant of the kind ${measure.kind}`, ['invariants']);
    const { integration = run.integration, skip, of } = measure;
    const switches = integration === 'gauss' ? switchesIn([of]) : [];
    if (switches.some((own) => hasJets(own.of) || dependsOn(own.of, T)))
      refusePlain(`the invariant ${measure.name}, whose integrand has a jump or a kink that moves`, ['invariants']);
    const site =
      integration === 'gauss'
        ? this.space.gauss(FACTORS_OF_A_MEASURE, [...breaks.fixed, ...switches])
        : this.space.knots('all');
    return routine(
      'dot',
      site.weights ?? this.nodeWeights(integration, skip),
      across(site.points, evaluation.valuesAt({ site }, [of])[0]),
    );
  }

  /** The definition of the function that gives all invariants, and that function. Nothing if there are none. */
  invariants(unknown: string): { statements: Statement[]; of(level: Value, t: Value): Value } | undefined {
    const { invariants } = this.context.problem;
    if (invariants.length === 0) return undefined;
    const coefficients = variable(unknown, VECTOR);
    const evaluation = new Evaluation(this.context, this.space, { coefficients, scalars: [[T, TIME]] });
    const values = routine('concat', list(invariants.map((measure) => this.integral(measure, evaluation))));
    const own = procedure('invariants', [coefficients, TIME], [...evaluation.statements, returning(values)]);
    return { statements: [comment('The invariants.'), own.definition], of: own.call };
  }

  /** Adds the invariants at the end, and at the start too unless the problem is steady. */
  addInvariants(atEnd: Value, atStart?: Value): void {
    const shown = (value: Value): Value => routine('significant', value, INVARIANT_DIGITS);
    for (const [k, { name }] of this.context.problem.invariants.entries()) {
      const [last, first] = [
        this.member(name, element(atEnd, k)),
        atStart && this.member(`${name}_start`, element(atStart, k)),
      ];
      this.report.push(
        first
          ? line(`${name} goes from `, shown(first), ' to ', shown(last), '.')
          : line(`${name} is `, shown(last), '.'),
      );
    }
  }

  /** Adds each declared field, with its errors if it has an exact solution. `closing` are the last lines of the report. */
  addFields(state: Variable, end: Value): { statements: Statement[]; closing: Statement[] } {
    const { problem, mesh } = this.context;
    const { fields, exact, isSteady } = problem;
    const [site, evaluation] = [
      this.space.knots('all'),
      new Evaluation(this.context, this.space, { coefficients: state, scalars: [[T, end]] }),
    ];
    const { statements } = evaluation;
    this.member('x', mesh.nodes);
    const t = isSteady ? undefined : routine('significant', this.member('t', end), TIME_DIGITS);
    const when = t ? [' at t = ', t] : [];
    const closing = groupsOf(
      [...fields.keys()].filter((k) => fields[k].rate === 0),
      (k) => fields[k].declared,
    ).flatMap((parts) => {
      const name = fields[parts[0]].declared;
      const labels = parts.map((k) => (fields[k].part ? `${name}_${fields[k].part}` : name));
      const values = parts.map((k, j) => {
        const own = partOf(state, k, fields.length);
        return declared(statements, labels[j], site.isIdentity ? own : routine('apply', site.basis(0), own));
      });
      const returned = values.map((value, j) => this.member(labels[j], value));
      const modulus = (vectors: Value[]): Value => (vectors.length > 1 ? elementary('hypot', ...vectors) : vectors[0]);
      if (!exact[parts[0]]) {
        const [least, most] = (['lowest', 'highest'] as const).map((end) =>
          routine('significant', routine(end, across(returned[0], modulus(returned))), RANGE_DIGITS),
        );
        return [
          line(
            ...(t ? ['At t = ', t, ', '] : []),
            `${parts.length > 1 ? `|${name}|` : name} ranges from `,
            least,
            ' to ',
            most,
            '.',
          ),
        ];
      }
      const wanted = evaluation.valuesAt(
        { site },
        parts.map((k) => exact[k] as Expr),
      );
      const error = declared(
        statements,
        `${name}_misses`,
        across(mesh.nodes, modulus(values.map((value, j) => minus(value, wanted[j])))),
      );
      const l2 = operation('sqrt', routine('dot', this.nodeWeights('sum'), across(error, times(error, error))));
      const [largest, mean] = [
        this.member(`${name}_error`, routine('largest', error)),
        this.member(`${name}_l2_error`, l2),
      ];
      this.report.push(line(`The L2 error of ${name} is `, routine('scientific', mean), ...when, '.'));
      return [line(`The maximum error of ${name} is `, routine('scientific', largest), ...when, '.')];
    });
    return { statements: [comment('The solution at the nodes, and what is reported of it.'), ...statements], closing };
  }
}
