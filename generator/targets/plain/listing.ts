/** What the printers of plain programs share: names, the precedence of operators, and the order of statements. */

import { type RoutineName, routineOf } from '../../code/plain/arrays.js';
import type { PlainProgram } from '../../code/plain/program.js';
import type { Declaration, Lambda, Operation, Operator, Statement, Value, Variable } from '../../code/tree/nodes.js';
import { changingVariables, freeVariables, walk } from '../../code/tree/queries.js';
import { literal, operation } from '../../code/tree/values.js';
import { freeIdentifier } from './identifiers.js';
import { BREAK, commas, filled, runsOf, WIDTH, wrapped } from './lines.js';
import { Routines } from './routines.js';

/** How tightly each kind of expression holds together. */
export const BINDING = {
  choice: 0,
  or: 1,
  and: 2,
  not: 3,
  comparison: 4,
  sum: 5,
  product: 6,
  sign: 7,
  power: 8,
  atom: 9,
};
export type Printed = readonly [text: string, binding: number];

export const atom = (text: string): Printed => [text, BINDING.atom];
export const called = (name: string, ...args: string[]): Printed => atom(`${name}(${commas(args)})`);

/** How a language spells those routines that it has a notation for. The others are taken from its fixed text. */
export type Spellings = Partial<Record<RoutineName, (...args: Value[]) => Printed>>;

export const itemsOf = (value: Value): readonly Value[] => (value.node === 'list' ? value.items : [value]);
export const numberOf = (value: Value): unknown => (value.node === 'literal' ? value.value : undefined);
export const isOperation = <Own extends Operator>(
  value: Value,
  operator: Own,
): value is Operation & { operator: Own } => value.node === 'operation' && value.operator === operator;

/** So many declarations may share a line, if they are together no wider than the second number. */
const [MOST_ON_A_LINE, SHARED_WIDTH] = [5, 84];

const SMALLEST_WITH_EXPONENT = 1e6;

const COMPARISONS: Partial<Record<Operator, string>> = { less: '<', atMost: '<=', equal: '==' };

const snakeCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

function withPowers(factors: readonly Value[], longest: number): Value[] {
  return runsOf(factors, (a, b) => a === b).flatMap((run) =>
    run.length > longest ? operation('power', run[0], literal(run.length)) : run,
  );
}

/** Whether a declaration is short and plain enough to share its line: a formula in numbers, or a matrix times a vector. */
function isSlight(node: Statement): node is Declaration {
  if (node.node !== 'declare' || sourceOf(node)) return false;
  return node.variable.type === 'real' || routineOf(node.value) === 'apply';
}

/** The variables that some statements declare, apart from those inside their functions. */
export function declaredIn(statements: readonly Statement[]): Variable[] {
  return statements.flatMap((node) => {
    if (node.node === 'declare') return [node.variable];
    if (node.node === 'loop') return [node.counter, ...declaredIn(node.body)];
    return node.node === 'branch' ? declaredIn([...node.body, ...node.otherwise]) : [];
  });
}

/** The call that a declaration takes one of several results from. */
function sourceOf(node: Statement | undefined): Value | undefined {
  return node?.node === 'declare' && node.value.node === 'element' && node.value.of.node === 'call'
    ? node.value.of
    : undefined;
}

export const isFunction = (node: Statement | undefined): node is Declaration & { value: Lambda } =>
  node?.node === 'declare' && node.value.node === 'lambda';

/** What a statement that prints holds: a text, or a number with its format. */
export type Shown = string | { readonly value: Value; readonly digits?: number };

export interface Dialect {
  /** The name of its file of routines. */
  readonly language: string;
  /** The keywords, and the names of the library that a program calls. */
  readonly reserved: RegExp;
  readonly indent: string;
  readonly comment: string;
  /** What ends a line that goes on. */
  readonly continuation: string;
  readonly infinity: string;
  readonly pi: string;
  /** A factor that is repeated more often than this is written as a power. By default that is once. */
  readonly longestProduct?: number;
  /** Whether a function shares every variable with the one around it, unless it is a parameter. */
  readonly sharesNames?: boolean;
}

export const anyOf = (words: string): RegExp => new RegExp(`^(${words.trim().split(/\s+/).join('|')})$`);

export abstract class Listing {
  protected readonly program: PlainProgram;
  protected readonly routines: Routines;
  /** The variables that are stored to. */
  protected readonly changing: ReadonlySet<Value>;
  /** The identifier of each variable in scope, and those of the members of the result. */
  protected names = new Map<Variable, string>();
  protected readonly members = new Map<Variable, string>();

  private readonly dialect: Dialect;

  /** `others` are further names that the program must leave alone. */
  constructor(program: PlainProgram, dialect: Dialect, others: readonly string[] = []) {
    [this.program, this.dialect, this.routines] = [program, dialect, new Routines(dialect.language)];
    this.changing = changingVariables(program.body);
    const taken = new Set(others);
    for (const variable of [...program.inputs.map((input) => input.variable), ...declaredIn(program.body)])
      this.name(variable, taken);
    const keys = new Set<string>();
    for (const { variable } of program.results) {
      this.members.set(
        variable,
        freeIdentifier(variable.name, (name) => keys.has(name) || dialect.reserved.test(name)),
      );
      keys.add(this.members.get(variable) as string);
    }
  }

  /** The whole file. */
  abstract text(): string;

  protected abstract spellings(): Spellings;
  protected abstract elementary(name: string, args: readonly Value[]): Printed;
  /** The operators that the languages spell differently: power, if, not, and, or. */
  protected abstract special(node: Operation): Printed;
  protected abstract element(of: Value, index: Value): Printed;

  /** Declarations of one type, none of which needs another, on one line. */
  protected abstract declarations(nodes: readonly Declaration[]): string[];
  /** The two results of one call. One that is not needed has no variable. */
  protected abstract results(variables: readonly (Variable | undefined)[], value: Value): string[];
  protected abstract function(variable: Variable, lambda: Lambda): string[];
  protected abstract statement(
    node: Exclude<Statement, { node: 'declare' | 'comment' | 'block' | 'perform' }>,
  ): string[];
  protected abstract failure(message: string): string;
  protected abstract print(parts: readonly Shown[]): string;

  protected name(variable: Variable, taken: Set<string>): string {
    const name = freeIdentifier(
      variable.name,
      (wish) => taken.has(wish) || this.dialect.reserved.test(wish) || this.routines.has(wish),
    );
    taken.add(name);
    this.names.set(variable, name);
    return name;
  }

  /** Prints inside a function, whose own names hide no variable that it reads. */
  protected inside<Result>(lambda: Lambda, print: () => Result): Result {
    const outer = this.names;
    const taken = new Set([...freeVariables([lambda])].flatMap((variable) => outer.get(variable) ?? []));
    this.names = new Map(outer);
    for (const parameter of lambda.parameters) this.name(parameter, taken);
    for (const name of this.dialect.sharesNames ? outer.values() : []) taken.add(name);
    for (const variable of declaredIn(lambda.body)) this.name(variable, taken);
    const result = print();
    this.names = outer;
    return result;
  }

  protected nameOf(variable: Variable): string {
    const name = this.names.get(variable);
    if (name === undefined) throw new Error(`The plain program uses ${variable.name} and does not declare it.`);
    return name;
  }

  /** A value, in brackets if it holds together less tightly than this. */
  protected at(value: Value, binding = 0): string {
    const [text, own] = this.value(value);
    return own < binding ? `(${text})` : text;
  }

  protected all(values: readonly Value[]): string[] {
    return values.map((value) => this.at(value));
  }

  protected fixed(name: string, ...args: string[]): Printed {
    return called(this.routines.use(name), ...args);
  }

  protected variable(node: Variable): Printed {
    return atom(this.members.has(node) ? `result.${this.members.get(node)}` : this.nameOf(node));
  }

  protected number(value: number, isInteger: boolean): string {
    // Python would take a long row of digits for an integer, which NumPy cannot hold.
    return value >= SMALLEST_WITH_EXPONENT && !isInteger ? value.toExponential().replace('+', '') : String(value);
  }

  protected literal(value: unknown, isInteger: boolean): Printed {
    if (typeof value !== 'number') return atom(String(value));
    if (value < 0) return [`-${this.literal(-value, isInteger)[0]}`, BINDING.sign];
    if (value === Math.PI) return atom(this.dialect.pi);
    return atom(value === Number.POSITIVE_INFINITY ? this.dialect.infinity : this.number(value, isInteger));
  }

  /** The sign between two factors, or between a dividend and its divisor. */
  protected productSign(operator: '*' | '/', _left: readonly Value[], _right: Value): string {
    return operator;
  }

  protected joined(operands: readonly Value[], sign: string, binding: number, inner = binding + 1): Printed {
    return [operands.map((operand) => this.at(operand, inner)).join(` ${sign}${BREAK}`), binding];
  }

  protected operation(node: Operation): Printed {
    const { operator } = node;
    const operands = operator === '*' ? withPowers(node.operands, this.dialect.longestProduct ?? 1) : node.operands;
    if (operator === '*' && operands.length === 1) return this.value(operands[0]);
    const [first, ...others] = operands;
    if (operator === '+') {
      const terms = others.map((term) =>
        isOperation(term, 'negate')
          ? ` -${BREAK}${this.at(term.operands[0], BINDING.product)}`
          : ` +${BREAK}${this.at(term, BINDING.product)}`,
      );
      return [this.at(first, BINDING.sum) + terms.join(''), BINDING.sum];
    }
    if (operator === '*' || operator === '/') {
      const factors = others.map(
        (factor, k) => this.productSign(operator, operands.slice(0, k + 1), factor) + this.at(factor, BINDING.power),
      );
      return [this.at(first, BINDING.product) + factors.join(''), BINDING.product];
    }
    if (operator === 'negate') {
      const [text, binding] = this.value(first);
      const isPlain = binding >= BINDING.product && !text.startsWith('-');
      return [isPlain ? `-${text}` : `-(${text})`, Math.min(BINDING.sign, isPlain ? binding : BINDING.sign)];
    }
    if (operator === 'sqrt' || operator === 'zeroIfNaN')
      return this.elementary(snakeCase(operator.replace('NaN', 'Nan')), operands);
    const sign = COMPARISONS[operator];
    if (!sign) return this.special(node);
    // A number reads better on the right.
    const isTurned = first.node === 'literal' && operator !== 'equal';
    const [left, right] = (isTurned ? operands.toReversed() : operands).map((operand) => this.at(operand, BINDING.sum));
    return [`${left} ${isTurned ? sign.replace('<', '>') : this.comparison(sign)} ${right}`, BINDING.comparison];
  }

  protected comparison(sign: string): string {
    return sign;
  }

  /** An argument of a function of the program, or of a routine. */
  protected argument(value: Value): string {
    return this.at(value);
  }

  protected value(node: Value): Printed {
    if (node.node === 'variable') return this.variable(node);
    if (node.node === 'literal') return this.literal(node.value, node.type === 'integer');
    if (node.node === 'operation') return this.operation(node);
    if (node.node === 'element') return this.element(node.of, node.index);
    if (node.node === 'elementary') return this.elementary(node.name, node.args);
    if (node.node === 'list') return atom(`[${commas(this.all(node.items))}]`);
    if (node.node !== 'call') throw new Error(`A plain program has no ${node.node}.`);
    const routine = routineOf(node);
    const spelled = routine && this.spellings()[routine];
    if (spelled) return spelled(...node.args);
    const args = node.args.map((arg) => this.argument(arg));
    return routine ? this.fixed(snakeCase(routine), ...args) : called(this.nameOf(node.callee as Variable), ...args);
  }

  protected indented(lines: readonly string[]): string[] {
    return lines.map((line) => line && this.dialect.indent + line);
  }

  protected comment(text: string): string[] {
    return filled(text, WIDTH - 10).map((line) => `${this.dialect.comment} ${line}`);
  }

  private performed(value: Value): string {
    const { args } = value as Value & { node: 'call' };
    if (routineOf(value) === 'fail') return this.failure(String(numberOf(args[0])));
    const shown = (part: Value): Shown =>
      part.node === 'call'
        ? { value: part.args[0], digits: part.args[1] && Number(numberOf(part.args[1])) }
        : String(numberOf(part));
    return this.print(args.map(shown));
  }

  /** One statement, or two declarations that share a call. */
  protected step(node: Statement, next?: Statement): string[] {
    if (isFunction(node)) return this.inside(node.value, () => this.function(node.variable, node.value));
    if (node.node === 'perform') return [this.performed(node.value)];
    if (node.node === 'comment') return this.comment(node.text);
    if (node.node === 'block') return this.statements(node.body);
    if (node.node !== 'declare') return this.statement(node);
    const source = sourceOf(node);
    if (!source) return this.declarations([node]);
    const own = [node, ...(sourceOf(next) === source ? [next as Declaration] : [])];
    const resultAt = (k: number): Variable | undefined =>
      own.find(({ value }) => value.node === 'element' && numberOf(value.index) === k)?.variable;
    return this.results([resultAt(0), resultAt(1)], source);
  }

  /** A comment whose statements were all dropped goes too. In the outer function, a blank line sets each part off. */
  protected statements(all: readonly Statement[], isOuter = false): string[] {
    const nodes = all.filter((node, k) => node.node !== 'comment' || (all[k + 1] && all[k + 1].node !== 'comment'));
    const lines: string[] = [];
    for (let k = 0, count = 1; k < nodes.length; k += count) {
      const [before, node] = [nodes[k - 1], nodes[k]];
      const startsPart =
        node.node === 'comment' || isFunction(before) || (isFunction(node) && before?.node !== 'comment');
      if (isOuter && k > 0 && startsPart) lines.push('');
      const together = this.onOneLine(nodes.slice(k, k + MOST_ON_A_LINE));
      count = sourceOf(node) && sourceOf(node) === sourceOf(nodes[k + 1]) ? 2 : Math.max(1, together.length);
      lines.push(
        ...this.placed(
          together.length > 1 ? this.declarations(together) : this.step(node, nodes[k + 1]),
          nodes[k + count],
        ),
      );
    }
    return lines;
  }

  /** The lines of a statement, after any that must come before them. */
  protected placed(lines: string[], _next?: Statement): string[] {
    return lines;
  }

  /** Whether two variables are declared in the same words. */
  protected areAlike(a: Variable, b: Variable): boolean {
    return a.type === b.type && this.changing.has(a) === this.changing.has(b);
  }

  /** The first few statements, as far as they are declarations that can share a line. */
  private onOneLine(nodes: readonly Statement[]): Declaration[] {
    const together: Declaration[] = [];
    let room = SHARED_WIDTH;
    for (const node of nodes) {
      if (!isSlight(node) || !this.isPure(node.value)) break;
      const needed = freeVariables([node.value]);
      room -= this.nameOf(node.variable).length + this.at(node.value).length + ' = , '.length;
      if (room < 0 || together.some(({ variable }) => needed.has(variable) || !this.areAlike(variable, node.variable)))
        break;
      together.push(node);
    }
    return together;
  }

  /** Whether printing a value adds no statement of its own. */
  private isPure(value: Value): boolean {
    let isPure = true;
    walk([value], (node) => {
      isPure &&= node.node !== 'call' || routineOf(node) !== 'across';
    });
    return isPure;
  }

  /** The first lines of the file, which end with how to call it. */
  protected heading(...usage: string[]): string[] {
    const { name, description } = this.program;
    return [
      `${name}: a solver emitted by Schemesmith.`,
      ...description,
      '',
      ...usage.flatMap((text) => filled(text, WIDTH - 4)),
    ];
  }

  /** Joins the parts of a file, and breaks its long lines. */
  protected file(parts: readonly (string | readonly string[])[], gap = '\n\n'): string {
    const texts = parts.map((part) =>
      typeof part === 'string' ? part : part.flatMap((line) => wrapped(line, this.dialect.continuation)).join('\n'),
    );
    return `${texts.filter(Boolean).join(gap)}\n`;
  }
}
