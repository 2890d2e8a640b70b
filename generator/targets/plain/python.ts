/** A plain program in Python, with the arrays of NumPy and the sparse matrices of SciPy. */
import { isArray, routineOf } from '../../code/plain/arrays.js';
import type { PlainProgram } from '../../code/plain/program.js';
import type { Declaration, Lambda, Operation, Statement, Value, Variable } from '../../code/tree/nodes.js';
import { walk } from '../../code/tree/queries.js';
import { BREAK, commas, WIDTH } from './lines.js';
import {
  anyOf,
  atom,
  BINDING,
  called,
  itemsOf,
  Listing,
  numberOf,
  type Printed,
  type Shown,
  type Spellings,
} from './listing.js';

const RESERVED =
  anyOf(`False None True and as assert async await break class continue def del elif else except finally for from
  global if import in is lambda nonlocal not or pass raise return try while with yield abs float int len max min print range round
  np sparse special spsolve SimpleNamespace ArithmeticError solve report result`);
const NUMPY: Record<string, string> = { min: 'minimum', max: 'maximum', atan2: 'arctan2' };
const SCIPY: Record<string, string> = { erf: 'erf', erfc: 'erfc', gamma: 'gamma', besseli: 'iv' };
/** Room for the indentation of a statement. */
const DEEPEST_INDENT = 16;

export class PythonListing extends Listing {
  /** The modules of SciPy that the program uses. */
  private readonly modules = new Set<string>();
  /** Both branches of a choice are computed, so a number must be allowed to divide by zero, as those of NumPy are. */
  private readonly hasChoices: boolean;

  constructor(program: PlainProgram) {
    super(program, {
      language: 'python',
      reserved: RESERVED,
      indent: '    ',
      comment: '#',
      continuation: '',
      infinity: 'np.inf',
      pi: 'np.pi',
    });
    let found = false;
    walk(program.body, (node) => {
      const isChoice =
        node.node === 'operation' &&
        node.operator === 'if' &&
        node.operands.slice(1).some((arm) => arm.node !== 'literal');
      found ||= isChoice || (node.node === 'operation' && node.operator === 'zeroIfNaN');
    });
    this.hasChoices = found;
  }

  private sparse(name: string, ...args: string[]): Printed {
    this.modules.add('sparse');
    return called(`sparse.${name}`, ...args);
  }

  protected override fixed(name: string, ...args: string[]): Printed {
    if (['stencil', 'band', 'splines', 'differences', 'restrict_tests'].includes(name)) this.modules.add('sparse');
    return super.fixed(name, ...args);
  }

  protected spellings(): Spellings {
    const { isDense } = this.program;
    const of = (value: Value): string => this.at(value, BINDING.atom);
    const matmul = (left: Value, right: Value): Printed => [
      `${this.at(left, BINDING.product)} @ ${this.at(right, BINDING.power)}`,
      BINDING.product,
    ];
    const sliced = (array: Value, left: Value, right: Value): Printed =>
      atom(
        `${of(array)}[${numberOf(left) === 0 ? '' : this.at(left)}:${numberOf(right) === 0 ? '' : `-${this.at(right, BINDING.product)}`}]`,
      );
    const numpy =
      (name: string) =>
      (...args: Value[]): Printed =>
        called(`np.${name}`, ...this.all(args));
    return {
      across: (over, formula) =>
        isArray(formula) ? this.value(formula) : called('np.full_like', this.at(over), this.at(formula)),
      zeros: numpy('zeros'),
      linspace: numpy('linspace'),
      concat: (items) =>
        itemsOf(items).some(isArray)
          ? called('np.hstack', this.at(items))
          : called('np.array', this.at(items), 'float'),
      inner: sliced,
      innerRows: sliced,
      pick: (vector, indices) => this.element(vector, indices),
      row: (matrix, index) => this.element(matrix, index),
      join: numpy('concatenate'),
      part: (whole, index, count) => atom(`np.split(${this.at(whole)}, ${this.at(count)})[${this.at(index)}]`),
      blocks: (count, items) => {
        const [all, width] = [this.all(itemsOf(items)), Number(numberOf(count))];
        const rows = `[${commas(all.flatMap((_, k) => (k % width ? [] : [`[${commas(all.slice(k, k + width))}]`])))}]`;
        return isDense ? called('np.block', rows) : this.sparse('bmat', rows);
      },
      size: (vector) => called('len', this.at(vector)),
      largest: (vector) => atom(`abs(${this.at(vector)}).max()`),
      lowest: (vector) => atom(`${of(vector)}.min()`),
      highest: (vector) => atom(`${of(vector)}.max()`),
      isFinite: (vector) => atom(`np.isfinite(${this.at(vector)}).all()`),
      dot: matmul,
      ceiling: (value) => atom(`int(np.ceil(${this.at(value)}))`),
      nearest: (value) => called('round', this.at(value)),
      apply: matmul,
      product: matmul,
      scaleRows: (factors, matrix) => [
        `${isDense ? `${of(factors)}[:, None]*` : `${this.sparse('diags', this.at(factors))[0]} @ `}${this.at(matrix, BINDING.power)}`,
        BINDING.product,
      ],
      transposed: (matrix) => atom(`${of(matrix)}.T`),
      empty: (...shape) =>
        isDense
          ? called('np.zeros', `(${commas(this.all(shape))})`)
          : this.sparse('csr_matrix', `(${commas(this.all(shape))})`),
      stack: (items) => (isDense ? called('np.vstack', this.at(items)) : this.sparse('vstack', this.at(items))),
      beside: (matrix, columns) => called('np.column_stack', `[${commas(this.all([matrix, ...itemsOf(columns)]))}]`),
      stencil: (entries, ...others) =>
        this.fixed(
          'stencil',
          ...this.all([routineOf(entries) ? (entries as Value & { node: 'call' }).args[0] : entries, ...others]),
        ),
      solveSystem: (matrix, right) => {
        if (isDense) return called('np.linalg.solve', this.at(matrix), this.at(right));
        return called('spsolve', `${of(matrix)}.tocsc()`, this.at(right));
      },
      cellOf: (nodes, points) => called('np.searchsorted', `${of(nodes)}[1:-1]`, this.at(points), '"right"'),
      spacing: numpy('gradient'),
      kernelMatrix: (kernel, points, centres) =>
        called(this.at(kernel), `${of(points)}[:, None] - ${this.at(centres)}`),
    };
  }

  protected elementary(name: string, args: readonly Value[]): Printed {
    const texts = this.all(args);
    if (this.routines.has(name)) return this.fixed(name, ...texts);
    if (name === 'abs' || (['min', 'max'].includes(name) && !args.some(isArray))) return called(name, ...texts);
    if (!(name in SCIPY)) return called(`np.${NUMPY[name] ?? name.replace(/^a(?=sin|cos|tan)/, 'arc')}`, ...texts);
    this.modules.add('special');
    return called(`special.${SCIPY[name]}`, ...texts);
  }

  protected special({ operator, operands }: Operation): Printed {
    const [first, second, third] = operands;
    if (operator === 'power')
      return [`${this.at(first, BINDING.atom)}**${this.at(second, BINDING.atom)}`, BINDING.power];
    if (operator === 'not') return [`not ${this.at(first, BINDING.not)}`, BINDING.not];
    if (operator === 'if') {
      if (operands.some(isArray)) return called('np.where', ...this.all(operands));
      return [
        `${this.at(second, BINDING.or)} if ${this.at(first, BINDING.or)} else${BREAK}${this.at(third)}`,
        BINDING.choice,
      ];
    }
    const binding = operator === 'and' ? BINDING.and : BINDING.or;
    return operands.some(isArray)
      ? this.joined(operands, operator === 'and' ? '&' : '|', binding, BINDING.atom)
      : this.joined(operands, operator, binding, BINDING.not);
  }

  protected element(of: Value, index: Value): Printed {
    return atom(`${this.at(of, BINDING.atom)}[${this.at(index)}]`);
  }

  protected override literal(value: unknown, isInteger: boolean): Printed {
    return typeof value === 'boolean' ? atom(value ? 'True' : 'False') : super.literal(value, isInteger);
  }

  /** A line may be broken only inside brackets. */
  private line(start: string, [text, binding]: Printed, end = ''): string {
    if (start.length + text.length + end.length <= WIDTH - DEEPEST_INDENT)
      return start + text.replaceAll(BREAK, ' ') + end;
    return start + (binding < BINDING.atom ? `(${text})` : text) + end;
  }

  protected declarations(nodes: readonly Declaration[]): string[] {
    const values = nodes.map(({ variable, value }) =>
      this.hasChoices && variable.type === 'real' && value.node === 'literal'
        ? called('np.float64', this.at(value))
        : this.value(value),
    );
    const start = `${nodes.map(({ variable }) => this.nameOf(variable)).join(', ')} = `;
    return [
      nodes.length > 1
        ? (start + values.map(([text]) => text).join(', ')).replaceAll(BREAK, ' ')
        : this.line(start, values[0]),
    ];
  }

  protected results(variables: readonly (Variable | undefined)[], value: Value): string[] {
    return [
      this.line(
        `${variables.map((variable) => (variable ? this.nameOf(variable) : '_')).join(', ')} = `,
        this.value(value),
      ),
    ];
  }

  private block(head: string, body: readonly Statement[]): string[] {
    return [head, ...this.indented(this.statements(body))];
  }

  protected function(variable: Variable, { parameters, body }: Lambda): string[] {
    return this.block(`def ${this.nameOf(variable)}(${commas(this.all(parameters))}):`, body);
  }

  protected statement(node: Parameters<Listing['statement']>[0]): string[] {
    if (node.node === 'store') return [this.line(`${this.at(node.target)} = `, this.value(node.value))];
    if (node.node === 'return')
      return [
        node.value.node === 'list'
          ? `return ${this.all(node.value.items).join(', ')}`
          : this.line('return ', this.value(node.value)),
      ];
    if (node.node === 'loop')
      return this.block(`for ${this.nameOf(node.counter)} in range(${this.at(node.to)}):`, node.body);
    const [head, [only, ...more]] = [
      this.block(this.line('if ', this.value(node.condition), ':'), node.body),
      node.otherwise,
    ];
    if (!only) return head;
    if (only.node !== 'branch' || more.length > 0) return [...head, ...this.block('else:', node.otherwise)];
    const [first, ...rest] = this.statement(only);
    return [...head, `el${first}`, ...rest];
  }

  protected failure(message: string): string {
    return `raise ArithmeticError(${JSON.stringify(message)})`;
  }

  protected print(parts: readonly Shown[]): string {
    const texts = parts.map((part) => {
      if (typeof part === 'string') return JSON.stringify(part).slice(1, -1).replace(/[{}]/g, '$&$&');
      const text = part.digits
        ? `${this.at(part.value)}:.${part.digits}g`
        : this.fixed('scientific', this.at(part.value))[0];
      return `{${text.replaceAll(BREAK, ' ')}}`;
    });
    return `print(f"${texts.join('')}")`;
  }

  text(): string {
    const { inputs, body, results, report } = this.program;
    const defaults = inputs.map(({ variable, value }) => `${this.nameOf(variable)}=${this.at(value)}`);
    const members = results.map(({ variable, value }) => `${this.members.get(variable)}=${this.at(value)}`);
    const solve = [
      ...(this.hasChoices ? ['@np.errstate(all="ignore")'] : []),
      `def solve(${commas(defaults)}):`,
      ...this.indented([...this.statements(body, true), `return SimpleNamespace(${commas(members)})`]),
    ];
    const reporting = this.block('def report(result):', report);
    const heading = this.heading(
      'Run it as a script, or call solve(). Any of its arguments may be given another value.',
    );
    const docstring = `"""${heading
      .join('\n')
      .replace(/\\|"(?=")/g, '\\$&')
      .replace(/^"/, '\\"')}\n"""`;
    const ofScipy = [
      ...(this.modules.size > 0 ? [`from scipy import ${[...this.modules].sort().join(', ')}`] : []),
      ...(this.program.isDense ? [] : ['from scipy.sparse.linalg import spsolve']),
    ];
    const imports = ['from types import SimpleNamespace', '', 'import numpy as np', ...ofScipy];
    const script = ['if __name__ == "__main__":', '    report(solve())'];
    return this.file(
      [`${docstring}\n${imports.join('\n')}`, solve, reporting, ...this.routines.texts, script],
      '\n\n\n',
    );
  }
}
