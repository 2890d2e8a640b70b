/** The statements of one function as WebAssembly text. Each operation of the tree is one instruction, so it rounds as in TypeScript. */

import { ELEMENTARY } from '../../algebra/functions.js';
import { cached } from '../../algebra/lists.js';
import type { Element, Loop, Operation, Operator, Statement, Value, Variable } from '../../code/tree/nodes.js';
import { typeOf } from '../../code/tree/queries.js';
import { plus, variables } from '../../code/tree/values.js';

/** Code that has no translation, such as a call of a special function of the runtime. */
export class Untranslatable extends Error {}

export const DOUBLE_BYTES = 8;

const INSTRUCTIONS: Partial<Record<Operator, string>> = {
  '+': 'add',
  '*': 'mul',
  '/': 'div',
  negate: 'neg',
  sqrt: 'sqrt',
  less: 'lt',
  atMost: 'le',
};
const scratch = variables();

/** How statements are taken for two neighbouring cells at once, one in each lane of a 128-bit vector. */
export interface Lanes {
  /** The counter of the cells, which is one higher in the second lane. */
  readonly cell: Variable;
  /** The distance between the coefficients of the two cells, in doubles. */
  readonly stride: number;
}

/** A vector of the tree is an address in the memory. */
export class FunctionPrinter {
  /** The functions of JavaScript's Math that it calls, with the number of their arguments. */
  readonly imports = new Map<string, number>();

  private readonly given: ReadonlySet<Variable>;
  private readonly addresses: ReadonlyMap<Value, number>;
  private readonly labels = { scalar: new Map<Variable, string>(), v128: new Map<Variable, string>() };
  private readonly declared: string[] = [];
  private lanes?: Lanes;
  private fences = 0;

  /** The fixed text of the function declares the `given` variables by their names. Some vectors have fixed `addresses`. */
  constructor(given: readonly Variable[], addresses: ReadonlyMap<Value, number> = new Map()) {
    [this.given, this.addresses] = [new Set(given), addresses];
  }

  /** The declarations of the locals, once all statements are printed. */
  get locals(): string {
    return this.declared.join(' ');
  }

  print(statements: readonly Statement[], lanes?: Lanes): string {
    this.lanes = lanes;
    return this.statements(statements);
  }

  private get shape(): string {
    return this.lanes ? 'f64x2' : 'f64';
  }

  private local(variable: Variable): string {
    if (this.given.has(variable)) return `$${variable.name}`;
    const type = variable.type === 'integer' ? 'i32' : this.lanes ? 'v128' : 'f64';
    const labels = this.labels[type === 'v128' ? type : 'scalar'];
    return cached(labels, variable, () => {
      const label = `$${type}.${this.declared.length}`;
      this.declared.push(`(local ${label} ${type})`);
      return label;
    });
  }

  private statements(nodes: readonly Statement[]): string {
    return nodes.map((node) => this.statement(node)).join('\n');
  }

  private statement(node: Statement): string {
    switch (node.node) {
      case 'declare':
        return `${this.value(node.value)} local.set ${this.local(node.variable)}`;
      case 'store': {
        const { target, operator } = node;
        const value = operator
          ? `${this.value(target)} ${this.value(node.value)} ${this.shape}.${operator === '+' ? 'add' : 'sub'}`
          : this.value(node.value);
        if (target.node === 'variable') return `${value} local.set ${this.local(target)}`;
        const [base, offset] = this.address(target);
        return `${base} ${value} ${this.lanes ? `v128.store offset=${offset} ${this.fence()}` : `f64.store offset=${offset}`}`;
      }
      case 'branch':
        return `${this.value(node.condition)} if\n${this.statements(node.body)}\nelse\n${this.statements(node.otherwise)}\nend`;
      case 'loop':
        return this.loop(node);
      case 'block':
        return this.statements(node.body);
      case 'return':
        return `${this.value(node.value)} return`;
      case 'perform':
        throw new Untranslatable(node.node);
      case 'comment':
        return '';
    }
  }

  private loop({ counter, from, to, isBackward, body }: Loop): string {
    const [index, first, end, step] = [this.local(counter), this.value(from), this.value(to), this.statements(body)];
    const moved = `local.get ${index} i32.const ${isBackward ? -1 : 1} i32.add local.set ${index}`;
    const [start, pass, goesOn] = isBackward
      ? [end, `${moved}\n${step}`, `${first} i32.gt_s`]
      : [first, `${step}\n${moved}`, `${end} i32.lt_s`];
    return `${start} local.tee ${index} ${goesOn} if loop\n${pass}\nlocal.get ${index} ${goesOn} br_if 0 end end`;
  }

  /** A branch that is never taken. It ends a basic block, within which V8 would interleave all sums and run out of registers. */
  private fence(): string {
    return `local.get $mode i32.const ${--this.fences} i32.eq if unreachable end`;
  }

  /** A constant at the end of an index goes into the instruction, as its offset. */
  private address({ of, index }: Element): [base: string, offset: number] {
    const terms = index.node === 'operation' && index.operator === '+' ? index.operands : [index];
    const last = terms.at(-1) as Value;
    const [varying, offset] =
      last.node === 'literal' ? [terms.slice(0, -1), DOUBLE_BYTES * Number(last.value)] : [terms, 0];
    if (this.addresses.has(of)) return ['i32.const 0', (this.addresses.get(of) as number) + offset];
    return [`${this.value(plus(varying))} i32.const 3 i32.shl ${this.value(of)} i32.add`, offset];
  }

  /** A vector at a fixed address holds the two lanes side by side. */
  private load(node: Element): string {
    const [base, offset] = this.address(node);
    if (!this.lanes) return `${base} f64.load offset=${offset}`;
    if (this.lanes.stride === 1 || this.addresses.has(node.of)) return `${base} v128.load offset=${offset}`;
    const second = offset + DOUBLE_BYTES * this.lanes.stride;
    return `${base} ${base} v128.load64_splat offset=${offset} v128.load64_lane offset=${second} 1`;
  }

  /** A function of Math, called once for each lane. */
  private imported(name: string, args: readonly Value[]): string {
    this.imports.set(name, args.length);
    const labels = args.map((_, k) => this.local(scratch(`argument ${k}`)));
    const lane = (k: number): string =>
      `${labels.map((label) => `local.get ${label} f64x2.extract_lane ${k}`).join(' ')} call $Math.${name}`;
    const held = [...args.map((arg) => this.value(arg)), ...labels.map((label) => `local.set ${label}`).toReversed()];
    return `${held.join(' ')} ${lane(0)} f64x2.splat ${lane(1)} f64x2.replace_lane 1`;
  }

  /** A comparison of lanes gives a mask for each. */
  private operation(node: Operation): string {
    const { operator, operands } = node;
    if (operator === 'power') return this.imported('pow', operands);
    if (operator === 'not') return `${this.value(operands[0])} i32.eqz`;
    if (operator === 'if') return `${[1, 2, 0].map((k) => this.value(operands[k])).join(' ')} v128.bitselect`;
    if (operator === 'zeroIfNaN') {
      const held = this.local(scratch('argument 0'));
      return `${this.value(operands[0])} local.tee ${held} local.get ${held} local.get ${held} f64x2.eq v128.and`;
    }
    const isLogical = operator === 'and' || operator === 'or';
    const instruction = isLogical ? operator : INSTRUCTIONS[operator];
    if (!instruction) throw new Untranslatable(operator);
    const prefix = isLogical ? 'v128' : typeOf(node) === 'integer' ? 'i32' : this.shape;
    const operand = (value: Value): string =>
      prefix !== 'i32' && value === this.lanes?.cell
        ? `${this.value(value)} f64.convert_i32_s f64x2.splat v128.const f64x2 0 1 f64x2.add`
        : this.value(value);
    const steps = operands
      .slice(1)
      .map((value) =>
        operator === '+' && value.node === 'operation' && value.operator === 'negate'
          ? `${operand(value.operands[0])} ${prefix}.sub`
          : `${operand(value)} ${prefix}.${instruction}`,
      );
    return `${operand(operands[0])} ${steps.join(' ') || `${prefix}.${instruction}`}`;
  }

  private value(node: Value): string {
    if (node.node === 'variable') return `local.get ${this.local(node)}`;
    if (node.node === 'element') return this.load(node);
    if (node.node === 'operation') return this.operation(node);
    if (node.node === 'literal') {
      if (node.type !== 'real') return `i32.const ${Number(node.value)}`;
      const text = node.value === Number.POSITIVE_INFINITY ? 'inf' : node.value;
      return this.lanes ? `v128.const f64x2 ${text} ${text}` : `f64.const ${text}`;
    }
    if (node.node !== 'elementary' || ELEMENTARY.get(node.name)?.inRuntime) throw new Untranslatable(node.node);
    return node.name === 'abs' ? `${this.value(node.args[0])} ${this.shape}.abs` : this.imported(node.name, node.args);
  }
}
