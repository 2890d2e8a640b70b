/**
 * A plain program in C99. C has no inner functions, so those of the program stand before it, and the variables that they share
 * with it are static. A formula on vectors becomes a loop over their entries.
 */

import { groupsOf } from '../../code/kernels/work.js';
import { isArray, MATRIX, plainTypeOf, routineOf, SEVERAL } from '../../code/plain/arrays.js';
import type { PlainProgram } from '../../code/plain/program.js';
import type { Declaration, Lambda, Loop, Statement, Type, Value, Variable } from '../../code/tree/nodes.js';
import { freeVariables, walk } from '../../code/tree/queries.js';
import { VECTOR } from '../../code/tree/values.js';
import { BracedListing } from './braces.js';
import { freeIdentifier } from './identifiers.js';
import { BREAK, commas, runsOf } from './lines.js';
import {
  anyOf,
  atom,
  BINDING,
  called,
  declaredIn,
  isFunction,
  type Printed,
  type Shown,
  type Spellings,
} from './listing.js';

/** The keywords, what the headers and the compilers declare, and the names of the fixed text. */
const RESERVED =
  anyOf(`asm auto bool break case char const continue default do double else enum extern false float for goto if inline
  int long register restrict return short signed sizeof static struct switch true typedef typeof union unsigned void volatile while
  (a?(sin|cos|tan)h?|atan2|exp(2|10|m1)?|log(2|10|1p|b)?|pow(10)?|sqrt|cbrt|hypot|erfc?|[lt]?gamma|ceil|floor|l*round|l*rint|trunc|nearbyint|f(abs|mod|min|max|dim|ma)|modf|frexp|ldexp|ilogb|scalb(l?n)?|remainder|remquo|copysign|nan|next(after|toward)|[jy][01n]|drem|finite|significand|sincos|conj|c(abs|arg|real|imag|proj|sqrt|exp|log|pow|a?(sin|cos|tan)h?))[fl]?
  is(finite|nan|inf|normal|less|greater) sign(bit|gam) l*(abs|div) [dejlmn]?rand(om|48)? srand(om)? [cm]alloc realloc alloca free exit abort system
  [fsv]*n?(printf|scanf) f?(put|get)[csw] f(open|close|read|write|flush|seek|tell|eof|error) remove rename rewind perror r?index
  (str|mem|ato)(len|cpy|cmp|cat|chr|str|set|move|tok|dup|[fil]) b(copy|zero|cmp|search) qsort ffs select fork std(in|out|err) errno
  linux unix i386 u?(short|int|long) u_(char|short|int|long) (size|ssize|off|time|clock|mode|id|key|dev|div|uid|gid|pid|float|double)_t
  FILE EOF NULL NAN INFINITY BUFSIZ HUGE_VAL[FL]? RAND_MAX M_(E|PI|SQRT2|LN2) PI Block Vector Row Matrix Inputs Result DEFAULTS
  in m main mark newest solve report result given`);

const NAMES: Record<string, string> = { abs: 'fabs', min: 'fmin', max: 'fmax', gamma: 'tgamma' };

function typeName(type: Type): string {
  if (type === VECTOR || type === MATRIX) return type === VECTOR ? 'Vector' : 'Matrix';
  return type === 'real' ? 'double' : type === SEVERAL ? 'void' : 'int';
}

/** Two question marks could start a trigraph, and a backslash at the end of a comment would take the next line into it. */
const commented = (line: string): string =>
  `// ${line}`
    .trimEnd()
    .replace(/\?(?=\?)/g, '? ')
    .replace(/\\$/, '\\.');
const quoted = (text: string): string => text.replace(/[\\"?]/g, '\\$&');

/** A vector that the next loop over the entries fills. */
interface Filled {
  readonly name: string;
  readonly over: string;
  readonly formula: string;
  readonly isNew: boolean;
}

export class CListing extends BracedListing {
  /** The variables of the program that its functions read. */
  private readonly shared: ReadonlySet<Variable>;
  private readonly inputs: ReadonlySet<Variable>;
  private waiting: Filled[] = [];
  private temporaries = 0;

  constructor(program: PlainProgram) {
    super(program, {
      language: 'c',
      reserved: RESERVED,
      indent: '  ',
      comment: '//',
      continuation: '',
      infinity: 'INFINITY',
      pi: 'PI',
      longestProduct: 3,
    });
    const functions = program.body.filter(isFunction);
    const read = new Set(functions.flatMap(({ value }) => [...freeVariables([value])]));
    this.shared = new Set(
      declaredIn(program.body.filter((node) => !isFunction(node))).filter((variable) => read.has(variable)),
    );
    this.inputs = new Set(program.inputs.map(({ variable }) => variable));
  }

  protected entries(vector: string): string {
    return `${vector}.at`;
  }

  protected listed(type: string, items: readonly string[]): string[] {
    return [String(items.length), `(${type}[]){${commas(items)}}`];
  }

  protected numbers(items: readonly string[]): Printed {
    return items.length === 1 ? this.fixed('single', items[0]) : this.fixed('numbers', ...this.listed('double', items));
  }

  protected override variable(node: Variable): Printed {
    return this.inputs.has(node) ? atom(`in.${this.nameOf(node)}`) : super.variable(node);
  }

  protected override number(value: number, isInteger: boolean): string {
    const text = super.number(value, isInteger);
    return isInteger || /[.e]/.test(text) ? text : `${text}.0`;
  }

  protected override literal(value: unknown, isInteger: boolean): Printed {
    if (value === Math.PI) this.routines.use('PI');
    return typeof value === 'boolean' ? atom(String(Number(value))) : super.literal(value, isInteger);
  }

  protected override spellings(): Spellings {
    return {
      ...super.spellings(),
      across: (over, formula) => {
        const name = freeIdentifier(`values${++this.temporaries}`, (wish) => [...this.names.values()].includes(wish));
        this.waiting.push({ name, over: this.at(over), formula: this.atEntry(formula), isNew: true });
        return atom(name);
      },
      size: (vector) => atom(`${this.at(vector)}.n`),
      isFinite: (vector) => called('isfinite', this.fixed('largest', this.at(vector))[0]),
      ceiling: (value) => [`(int)ceil(${this.at(value)})`, BINDING.sign],
      nearest: (value) => [`(int)round(${this.at(value)})`, BINDING.sign],
    };
  }

  protected elementary(name: string, args: readonly Value[]): Printed {
    return this.routines.has(name)
      ? this.fixed(name, ...this.all(args))
      : called(NAMES[name] ?? name, ...this.all(args));
  }

  /** Fills the waiting vectors, those of one length in one loop. */
  private loops(): string[] {
    return runsOf(this.waiting.splice(0), (before, filled) => before.over === filled.over).flatMap((run) => {
      const made = (own: Filled): string => `${own.name} = ${this.fixed('zeros', `${own.over}.n`)[0]}`;
      const [fresh, head] = [run.filter(({ isNew }) => isNew), `for (int m = 0; m < ${run[0].over}.n; m++)`];
      const body = run.map(({ name, formula }) => `${name}.at[m] = ${formula};`);
      return [
        ...(fresh.length > 0 ? [`const Vector ${commas(fresh.map(made))};`] : []),
        ...run.filter(({ isNew }) => !isNew).map((own) => `${made(own)};`),
        ...(body.length > 1 ? this.block(head, body) : [`${head}${BREAK}${body[0]}`]),
      ];
    });
  }

  protected override step(node: Statement, next?: Statement): string[] {
    if (node.node !== 'declare' || routineOf(node.value) !== 'across') return super.step(node, next);
    const [over, formula] = (node.value as Value & { node: 'call' }).args;
    const isNew = !this.shared.has(node.variable);
    this.waiting.push({ name: this.nameOf(node.variable), over: this.at(over), formula: this.atEntry(formula), isNew });
    return [];
  }

  /** A formula waits for the next statement of another kind, so that neighbouring ones share a loop. */
  protected override placed(lines: string[], next?: Statement): string[] {
    return lines.length === 0 && next && next.node !== 'comment' ? [] : [...this.loops(), ...lines];
  }

  protected override areAlike(a: Variable, b: Variable): boolean {
    return super.areAlike(a, b) && this.shared.has(a) === this.shared.has(b);
  }

  protected override nested(body: readonly Statement[]): string[] {
    const outer = this.waiting.splice(0);
    const lines = this.statements(body);
    this.waiting = outer;
    return lines;
  }

  /** A vector that changes has entries of its own, which each store overwrites. */
  protected declarations(nodes: readonly Declaration[]): string[] {
    const [{ variable: first }] = nodes;
    const changes = this.changing.has(first);
    const all = nodes.map(({ variable, value }) => {
      const isAlias = changes && value.node === 'variable' && isArray(value);
      return `${this.nameOf(variable)} = ${isAlias ? this.fixed('times', '1.0', this.at(value))[0] : this.at(value)}`;
    });
    return [
      this.shared.has(first)
        ? `${all.join('; ')};`
        : `${changes ? '' : 'const '}${typeName(first.type)} ${all.join(', ')};`,
    ];
  }

  protected results(variables: readonly (Variable | undefined)[], value: Value): string[] {
    const own = variables.flatMap((variable) =>
      variable && !this.shared.has(variable) ? [`${typeName(variable.type)} ${this.nameOf(variable)};`] : [],
    );
    const places = variables.map((variable) => `&${variable ? this.nameOf(variable) : '(Vector){0, NULL}'}`);
    return [...(own.length > 0 ? [own.join(' ')] : []), `${commas([this.at(value).slice(0, -1), ...places])});`];
  }

  protected stored(target: Variable, value: Value): string[] {
    return [
      isArray(target)
        ? `${this.fixed('copy', this.at(target), this.at(value))[0]};`
        : `${this.at(target)} = ${this.at(value)};`,
    ];
  }

  protected returned(value: Value): string[] {
    return value.node === 'list'
      ? value.items.map((item, k) => `*${['residual_out', 'matrix_out'][k]} = ${this.at(item)};`)
      : [`return ${this.at(value)};`];
  }

  /** What a pass of a loop allocates is freed at its end. */
  protected loop({ counter, to, body }: Loop): string[] {
    let allocates = false;
    walk(body, (node) => {
      allocates ||= node.node === 'call' && typeof plainTypeOf(node) === 'object';
    });
    const [name, count, lines] = [this.nameOf(counter), this.at(to), this.nested(body)];
    return this.block(
      `for (int ${name} = 0; ${name} < ${count}; ${name}++)`,
      allocates ? ['const Block *mark = newest;', ...lines, 'release(mark);'] : lines,
    );
  }

  protected function(variable: Variable, { parameters, body }: Lambda): string[] {
    const typed = parameters.map((parameter) => `${typeName(parameter.type)} ${this.nameOf(parameter)}`);
    const all = [...typed, ...(variable.type === SEVERAL ? ['Vector *residual_out', 'Matrix *matrix_out'] : [])];
    const fails = body.at(-1)?.node === 'perform';
    this.temporaries = 0;
    const lines = [...this.nested(body), ...(fails ? [`return ${this.nameOf(parameters[0])};`] : [])];
    return this.block(`static ${typeName(variable.type)} ${this.nameOf(variable)}(${commas(all) || 'void'})`, lines);
  }

  protected failure(message: string): string {
    return `${this.fixed('fail', `"${quoted(message)}"`)[0]};`;
  }

  protected print(parts: readonly Shown[]): string {
    const format = parts.map((part) =>
      typeof part === 'string' ? quoted(part).replaceAll('%', '%%') : part.digits ? `%.${part.digits}g` : '%s',
    );
    const values = parts.flatMap((part) =>
      typeof part === 'string'
        ? []
        : part.digits
          ? this.at(part.value)
          : this.fixed('scientific', this.at(part.value))[0],
    );
    return `printf(${commas([`"${format.join('')}\\n"`, ...values])});`;
  }

  private byType(variables: readonly Variable[], nameOf: (variable: Variable) => string): string[] {
    return groupsOf(variables, ({ type }) => typeName(type)).map(
      (alike) => `${typeName(alike[0].type)} ${commas(alike.map(nameOf))};`,
    );
  }

  text(): string {
    const { inputs, body, results, report } = this.program;
    this.routines.use('Vector');
    const ofFunction = (node: Statement, k: number): boolean =>
      isFunction(node) || (node.node === 'comment' && isFunction(body[k + 1]));
    const functions = this.statements(body.filter(ofFunction), true);
    const main = this.statements(
      body.filter((node, k) => !ofFunction(node, k)),
      true,
    );
    const members = results.map(({ variable, value }) => `.${this.members.get(variable)} = ${this.at(value)}`);
    const solve = this.block('Result solve(Inputs given)', [
      'in = given;',
      ...main,
      ...this.loops(),
      `return (Result){${commas(members)}};`,
    ]);
    const reporting = this.block('void report(Result result)', this.statements(report));

    const given = this.byType([...this.inputs], (variable) => this.nameOf(variable));
    const defaults = inputs.map(({ variable, value }) => `.${this.nameOf(variable)} = ${this.at(value)}`);
    const types = [
      `typedef struct { ${given.join(' ') || 'int none;'} } Inputs;`,
      `typedef struct { ${this.byType([...this.members.keys()], (variable) => this.members.get(variable) as string).join(' ')} } Result;`,
      `const Inputs DEFAULTS = {${commas(defaults) || '0'}};`,
      '',
      '// The inputs, and what the functions below share with solve.',
      'static Inputs in;',
      ...this.byType([...this.shared], (variable) => this.nameOf(variable)).map((line) => `static ${line}`),
    ];
    const heading = this.heading(
      'Compile it with cc -std=c99 -O2 FILE -lm, and run it. To call it, define NO_MAIN and include this file; then change a copy of DEFAULTS and pass it to solve(). release(NULL) frees the vectors of all results.',
    );
    const includes = ['math', 'stdio', 'stdlib'].map((header) => `#include <${header}.h>`);
    const script = [
      '#ifndef NO_MAIN',
      ...this.block('int main(void)', ['report(solve(DEFAULTS));', 'return 0;']),
      '#endif',
    ];
    return this.file([
      [...heading.map(commented), ...includes].join('\n'),
      this.routines.texts.join('\n'),
      types,
      functions,
      solve,
      reporting,
      script,
    ]);
  }
}
