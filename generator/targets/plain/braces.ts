/** What C and TypeScript share: their statements, and vectors and matrices that only routines can add or multiply. */
import { isArray, MATRIX, plainTypeOf } from '../../code/plain/arrays.js';
import type { Loop, Operation, Statement, Value, Variable } from '../../code/tree/nodes.js';
import { literal, operation, times } from '../../code/tree/values.js';
import { BREAK, runsOf, WIDTH } from './lines.js';
import { atom, BINDING, isOperation, itemsOf, Listing, type Printed, type Spellings } from './listing.js';

/** A statement stands on the line of its condition if both together are shorter than this. */
const LONGEST_SHORT_BRANCH = WIDTH - 8;

/** A term of a linear combination, as its factor and its array. */
function factored(term: Value): [factor: Value, array: Value] {
  if (isOperation(term, '*')) return [times(...term.operands.slice(0, -1)), term.operands.at(-1) as Value];
  if (!isOperation(term, 'negate')) return [literal(1), term];
  const [factor, array] = factored(term.operands[0]);
  return [operation('negate', factor), array];
}

export abstract class BracedListing extends Listing {
  /** Whether a formula is being printed at the entry m of its vectors. */
  private isAtEntry = false;

  /** The entries of a vector. */
  protected abstract entries(vector: string): string;
  /** A list of numbers, of vectors or of matrices, as the arguments of a routine. */
  protected abstract listed(type: 'double' | 'Vector' | 'Matrix', items: readonly string[]): string[];
  protected abstract loop(node: Loop): string[];
  protected abstract stored(target: Variable, value: Value): string[];
  protected abstract returned(value: Value): string[];

  protected atEntry(formula: Value): string {
    this.isAtEntry = true;
    const text = this.at(formula);
    this.isAtEntry = false;
    return text;
  }

  protected override variable(node: Variable): Printed {
    const [name] = super.variable(node);
    return atom(this.isAtEntry && isArray(node) ? `${this.entries(name)}[m]` : name);
  }

  protected element(of: Value, index: Value): Printed {
    return atom(`${this.entries(super.variable(of as Variable)[0])}[${this.at(index)}]`);
  }

  /** Outside a formula at the entries, an operation on arrays is a linear combination of them. */
  protected override operation(node: Operation): Printed {
    if (this.isAtEntry || !isArray(node)) return super.operation(node);
    const [scale, add] = plainTypeOf(node) === MATRIX ? ['scale_matrix', 'add_matrix'] : ['times', 'plus'];
    const [first, ...others] = node.operator === '+' ? node.operands : [node];
    const [factor, array] = factored(first);
    const start = array === first ? this.value(first) : this.fixed(scale, this.at(factor), this.at(array));
    return others.reduce((sum, term) => this.fixed(add, sum[0], ...this.all(factored(term))), start);
  }

  protected special({ operator, operands }: Operation): Printed {
    if (operator === 'power') return this.elementary('pow', operands);
    if (operator === 'not') return [`!${this.at(operands[0], BINDING.atom)}`, BINDING.sign];
    if (operator !== 'if')
      return this.joined(
        operands,
        operator === 'and' ? '&&' : '||',
        operator === 'and' ? BINDING.and : BINDING.or,
        BINDING.not,
      );
    const [condition, yes, no] = operands.map((operand) => this.at(operand, BINDING.or));
    return [`${condition} ?${BREAK}${yes} :${BREAK}${no}`, BINDING.choice];
  }

  /** Neighbouring numbers make one vector. */
  protected concatenated(items: readonly Value[]): Printed {
    const runs = runsOf(items, (before, item) => !isArray(before) && !isArray(item));
    const vectors = runs.map((run) => (isArray(run[0]) ? this.value(run[0]) : this.numbers(this.all(run))));
    return vectors.length === 1
      ? vectors[0]
      : this.fixed(
          'concat',
          ...this.listed(
            'Vector',
            vectors.map(([text]) => text),
          ),
        );
  }

  protected abstract numbers(items: readonly string[]): Printed;

  protected spellings(): Spellings {
    const listed = (type: 'Vector' | 'Matrix', items: Value): string[] => this.listed(type, this.all(itemsOf(items)));
    return {
      concat: (items) => this.concatenated(itemsOf(items)),
      join: (items) => this.fixed('join', ...listed('Vector', items)),
      stack: (items) => this.fixed('stack', ...listed('Matrix', items)),
      blocks: (count, items) => this.fixed('blocks', this.at(count), listed('Matrix', items).at(-1) as string),
      beside: (matrix, columns) => this.fixed('beside', this.at(matrix), ...listed('Vector', columns)),
      band: (first, entries, columns) =>
        this.fixed('band', this.at(first), ...listed('Vector', entries), this.at(columns)),
      solveSystem: (matrix, right) =>
        this.fixed('solve_system', this.at(matrix), this.at(right), this.literal(this.program.isPeriodic, false)[0]),
    };
  }

  protected block(head: string, body: readonly string[]): string[] {
    return [`${head} {`, ...this.indented(body), '}'];
  }

  protected statement(node: Parameters<Listing['statement']>[0]): string[] {
    if (node.node === 'store') return this.stored(node.target as Variable, node.value);
    if (node.node === 'return') return this.returned(node.value);
    if (node.node === 'loop') return this.loop(node);
    const [head, body, otherwise] = [
      `if (${this.at(node.condition)})`,
      this.nested(node.body),
      this.nested(node.otherwise),
    ];
    if (otherwise.length === 0 && body.length === 1)
      return head.length + body[0].length < LONGEST_SHORT_BRANCH
        ? [`${head} ${body[0]}`]
        : [head, ...this.indented(body)];
    if (otherwise.length === 0) return this.block(head, body);
    const isChain =
      node.otherwise.length === 1 && node.otherwise[0].node === 'branch' && node.otherwise[0].otherwise.length > 0;
    const [first, ...rest] = isChain ? otherwise.with(0, ` ${otherwise[0]}`) : this.block('', otherwise);
    return [...this.block(head, body).slice(0, -1), `} else${first}`, ...rest];
  }

  /** The statements of an inner block. */
  protected nested(body: readonly Statement[]): string[] {
    return this.statements(body);
  }
}
