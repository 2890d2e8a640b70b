/** A plain program as a function file of MATLAB, which Octave runs too. Vectors are columns, and indices count from 1. */
import { isArray, MATRIX, plainTypeOf } from '../../code/plain/arrays.js';
import type { PlainProgram } from '../../code/plain/program.js';
import type { Declaration, Lambda, Operation, Statement, Value, Variable } from '../../code/tree/nodes.js';
import { walk } from '../../code/tree/queries.js';
import { integer, shifted, VECTOR } from '../../code/tree/values.js';
import { freeIdentifier } from './identifiers.js';
import { commas } from './lines.js';
import {
  anyOf,
  atom,
  BINDING,
  called,
  isFunction,
  isOperation,
  itemsOf,
  Listing,
  numberOf,
  type Printed,
  type Shown,
  type Spellings,
} from './listing.js';
import { Routines } from './routines.js';

const RESERVED =
  anyOf(`break case catch classdef continue do else elseif end endfor endfunction endif endswitch endwhile for function
  global if otherwise parfor persistent return spmd switch try until unwind_protect while arguments true false Inf pi ans nargout
  varargin all ceil clear diag error fprintf gradient isfinite isreal linspace max min norm numel ones round size sparse sqrt
  zeros struct result value`);
/** The routines call these too, so the file cannot have one of them as its name. */
const LIBRARY =
  anyOf(`abs acos acosh asin asinh atan atan2 atanh besseli cell cos cosh eig erf erfc exp expm1 factorial find floor full
  gamma hypot interp1 isempty isnan log mod ndgrid realmin regexprep repmat reshape sign sin sinh sort sprintf strcmp sum tan tanh unique`);

/** The name of the function for a scheme, which must be that of its file too. */
export function matlabName(name: string): string {
  const routines = new Routines('matlab');
  return freeIdentifier(name, (wish) => RESERVED.test(wish) || LIBRARY.test(wish) || routines.has(wish));
}

/** A variable would hide a function of its name. Only those that are called are kept free, so that gamma may be a parameter. */
function functionsIn({ body }: PlainProgram): string[] {
  const names = ['abs', 'hypot'];
  walk(body, (node) => node.node === 'elementary' && names.push(node.name));
  return names;
}

const quoted = (text: string): string => `'${text.replaceAll("'", "''")}'`;

export class MatlabListing extends Listing {
  private readonly title: string;
  /** The variables that the present function returns, and whether a return is its last statement. */
  private outputs: readonly string[] = [];
  private last?: Statement;

  constructor(program: PlainProgram, title: string) {
    const dialect = {
      language: 'matlab',
      reserved: RESERVED,
      indent: '  ',
      comment: '%',
      continuation: ' ...',
      infinity: 'Inf',
      pi: 'pi',
      sharesNames: true,
    };
    super(program, dialect, [title, ...functionsIn(program)]);
    this.title = title;
  }

  /** An index of the tree, which counts from 0. */
  private index(value: Value): string {
    const [last, others] = isOperation(value, '+')
      ? [value.operands.at(-1) as Value, value.operands.slice(0, -1)]
      : [value, []];
    const amount = isOperation(last, 'negate') ? -Number(numberOf(last.operands[0])) : Number(numberOf(last));
    if (Number.isNaN(amount) || others.length > 1) return this.at(shifted(value, 1));
    return this.at(others.length > 0 ? shifted(others[0], amount + 1) : integer(amount + 1));
  }

  protected spellings(): Spellings {
    const { isDense } = this.program;
    const column = (items: Value): Printed => atom(`[${commas(this.all(itemsOf(items)), ';')}]`);
    const transposed = (value: Value): string => `${this.at(value, BINDING.atom)}'`;
    const product = (left: string, right: Value, sign = '*'): Printed => [
      `${left}${sign}${this.at(right, BINDING.power)}`,
      BINDING.product,
    ];
    const times = (left: Value, right: Value): Printed => product(this.at(left, BINDING.product), right);
    const between = (left: Value, right: Value): string =>
      `${this.index(left)}:end${numberOf(right) === 0 ? '' : ` - ${this.at(right, BINDING.product)}`}`;
    const builtIn =
      (name: string, ...more: string[]) =>
      (...args: Value[]): Printed =>
        called(name, ...this.all(args), ...more);
    return {
      across: (over, formula) => {
        if (isArray(formula)) return this.value(formula);
        const shape = `size(${this.at(over)})`;
        return numberOf(formula) === 0
          ? called('zeros', shape)
          : [`${this.at(formula, BINDING.product)}*ones(${shape})`, BINDING.product];
      },
      zeros: builtIn('zeros', '1'),
      linspace: (...args) => [`linspace(${commas(this.all(args))})'`, BINDING.power],
      concat: column,
      join: column,
      stack: column,
      inner: (vector, left, right) => atom(`${this.at(vector)}(${between(left, right)})`),
      innerRows: (matrix, left, right) => atom(`${this.at(matrix)}(${between(left, right)}, :)`),
      pick: (vector, indices) => this.element(vector, indices.node === 'call' ? indices.args[1] : indices),
      row: (matrix, index) => atom(`${this.at(matrix)}(${this.index(index)}, :)`),
      part: (whole, index, count) => this.fixed('part', this.at(whole), this.index(index), this.at(count)),
      blocks: (count, items) => {
        const [all, width] = [this.all(itemsOf(items)), Number(numberOf(count))];
        return atom(
          `[${commas(
            all.flatMap((_, k) => (k % width ? [] : [commas(all.slice(k, k + width))])),
            ';',
          )}]`,
        );
      },
      size: builtIn('numel'),
      largest: builtIn('norm', 'Inf'),
      lowest: builtIn('min'),
      highest: builtIn('max'),
      isFinite: (vector) => [`isreal(${this.at(vector)}) && all(isfinite(${this.at(vector)}))`, BINDING.and],
      dot: (left, right) => product(transposed(left), right),
      ceiling: builtIn('ceil'),
      nearest: builtIn('round'),
      apply: times,
      product: times,
      scaleRows: (factors, matrix) =>
        isDense
          ? product(this.at(factors, BINDING.product), matrix, '.*')
          : product(`diag(sparse(${this.at(factors)}))`, matrix),
      transposed: (matrix) => [transposed(matrix), BINDING.power],
      empty: builtIn(isDense ? 'zeros' : 'sparse'),
      beside: (matrix, columns) => atom(`[${commas(this.all([matrix, ...itemsOf(columns)]))}]`),
      solveSystem: (matrix, right) => [
        `${this.at(matrix, BINDING.power)} \\ ${this.at(right, BINDING.power)}`,
        BINDING.product,
      ],
      spacing: builtIn('gradient'),
      withRoots: (edges, of) => this.fixed('with_roots', this.at(edges), `@${this.at(of)}`),
      kernelMatrix: (kernel, points, centres) => called(this.at(kernel), `${this.at(points)} - ${transposed(centres)}`),
    };
  }

  protected override productSign(operator: '*' | '/', left: readonly Value[], right: Value): string {
    const isVector = (value: Value): boolean => plainTypeOf(value) === VECTOR;
    return isVector(right) && (operator === '/' || left.some(isVector)) && plainTypeOf(right) !== MATRIX
      ? `.${operator}`
      : operator;
  }

  protected elementary(name: string, args: readonly Value[]): Printed {
    return this.routines.has(name) ? this.fixed(name, ...this.all(args)) : called(name, ...this.all(args));
  }

  protected special({ operator, operands }: Operation): Printed {
    const isVector = operands.some(isArray);
    if (operator === 'power')
      return [operands.map((operand) => this.at(operand, BINDING.atom)).join(isVector ? '.^' : '^'), BINDING.power];
    if (operator === 'not') return [`~${this.at(operands[0], BINDING.atom)}`, BINDING.sign];
    if (operator === 'if') return this.fixed('choose', ...this.all(operands));
    const sign = operator === 'and' ? '&' : '|';
    return this.joined(
      operands,
      isVector ? sign : sign + sign,
      operator === 'and' ? BINDING.and : BINDING.or,
      BINDING.not,
    );
  }

  protected element(of: Value, index: Value): Printed {
    return atom(`${this.at(of)}(${this.index(index)})`);
  }

  protected declarations(nodes: readonly Declaration[]): string[] {
    return [nodes.map(({ variable, value }) => `${this.nameOf(variable)} = ${this.at(value)};`).join('  ')];
  }

  protected results(variables: readonly (Variable | undefined)[], value: Value): string[] {
    return [
      `[${variables.map((variable) => (variable ? this.nameOf(variable) : '~')).join(', ')}] = ${this.at(value)};`,
    ];
  }

  /** A function that always returns one variable of its own has that as its output. */
  protected function(variable: Variable, { parameters, body }: Lambda): string[] {
    const returned = new Set<Value>();
    walk(body, (node) => node.node === 'return' && returned.add(node.value));
    const values = returned.size === 1 ? itemsOf([...returned][0]) : [];
    this.outputs =
      values.length > 0 && values.every((value) => value.node === 'variable' && this.isLocal(value, body))
        ? this.all(values)
        : ['value'];
    this.last = body.at(-1);
    const outputs = this.outputs.length > 1 ? `[${this.outputs.join(', ')}]` : this.outputs[0];
    return [
      `function ${outputs} = ${this.nameOf(variable)}(${commas(this.all(parameters))})`,
      ...this.indented(this.statements(body)),
      'end',
    ];
  }

  private isLocal(variable: Variable, body: readonly Statement[]): boolean {
    return body.some((node) => node.node === 'declare' && node.variable === variable && !isFunction(node));
  }

  protected statement(node: Parameters<Listing['statement']>[0]): string[] {
    if (node.node === 'store') return [`${this.at(node.target)} = ${this.at(node.value)};`];
    if (node.node === 'return')
      return [
        ...(this.outputs[0] === 'value' ? [`value = ${this.at(node.value)};`] : []),
        ...(node === this.last ? [] : ['return']),
      ];
    const body = this.indented(this.statements(node.body));
    if (node.node === 'loop') {
      const count = numberOf(node.to);
      return [
        `for ${this.nameOf(node.counter)} = 0:${typeof count === 'number' ? count - 1 : this.at(shifted(node.to, -1))}`,
        ...body,
        'end',
      ];
    }
    const [head, [only, ...more]] = [[`if ${this.at(node.condition)}`, ...body], node.otherwise];
    if (only?.node !== 'branch' || more.length > 0)
      return [...head, ...(only ? ['else', ...this.indented(this.statements(node.otherwise))] : []), 'end'];
    const [first, ...rest] = this.statement(only);
    return [...head, `else${first}`, ...rest];
  }

  protected failure(message: string): string {
    return `error(${quoted(message)});`;
  }

  protected print(parts: readonly Shown[]): string {
    const format = parts.map((part) =>
      typeof part === 'string' ? part.replace(/[%\\]/g, '$&$&') : part.digits ? `%.${part.digits}g` : '%s',
    );
    const values = parts.flatMap((part) =>
      typeof part === 'string'
        ? []
        : part.digits
          ? this.at(part.value)
          : this.fixed('scientific', this.at(part.value))[0],
    );
    return `fprintf(${commas([quoted(`${format.join('')}\\n`), ...values])});`;
  }

  text(): string {
    const { inputs, body, results, report } = this.program;
    const names = inputs.map(({ variable }) => this.nameOf(variable));
    const defaults = inputs.map(({ value }, k) => `${quoted(names[k])}, ${this.at(value)}`);
    const members = results.map(
      ({ variable, value }) => `${quoted(this.members.get(variable) as string)}, ${this.at(value)}`,
    );
    const main = [
      ...(inputs.length > 0
        ? [`[${commas(names)}] = ${this.fixed('with_defaults', 'varargin', ...defaults)[0]};`]
        : []),
      ...this.statements(body, true),
      `result = struct(${commas(members)});`,
      'if nargout == 0',
      ...this.indented([...this.statements(report), 'clear result']),
      'end',
    ];
    const example = inputs.length > 0 ? `(${defaults.at(-1)})` : '';
    const usage = `Run it as ${this.title}, or call result = ${this.title}${example}. Any of the inputs on its first line may be given another value.`;
    const heading = this.heading(usage).map((line) => `% ${line}`.trimEnd());
    return this.file([
      [...heading, `function result = ${this.title}(varargin)`, ...this.indented(main), 'end'],
      ...this.routines.texts,
    ]);
  }
}
