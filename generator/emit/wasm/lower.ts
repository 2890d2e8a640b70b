/**
 * The statements of a kernel as WebAssembly text. They are read from the TypeScript that is emitted, operation for
 * operation, so that the two round alike. Only what kernels are made of is known here.
 */
import { ts } from 'ts-morph';

/** A statement that has no translation, such as one that calls a special function of the runtime. */
export class NotLowered extends Error {}

const INTEGERS = new Set(['cell', 'row', 'column', 'above', 'below', 'width', 'from', 'to', 'stores', 'eliminates']);
const { SyntaxKind: Kind } = ts;
const ARITHMETIC = new Map([
  [Kind.PlusToken, 'add'],
  [Kind.MinusToken, 'sub'],
  [Kind.AsteriskToken, 'mul'],
  [Kind.SlashToken, 'div'],
]);
const COMPARISONS = new Map([
  [Kind.LessThanToken, 'lt'],
  [Kind.LessThanEqualsToken, 'le'],
]);
const CONNECTIVES = new Map([
  [Kind.AmpersandAmpersandToken, 'and'],
  [Kind.BarBarToken, 'or'],
]);
const INSTRUCTIONS = ['abs', 'sqrt'];

/** How a statement is taken for two neighbouring cells at once. */
export interface Lanes {
  /** The distance between their coefficients, in doubles. */
  readonly stride: number;
  /** The address of a name that is the same in every cell. */
  uniform(name: string): number;
}

function unsupported(node: ts.Node): never {
  throw new NotLowered(Kind[node.kind]);
}

function bare(node: ts.Expression): ts.Expression {
  return ts.isParenthesizedExpression(node) ? bare(node.expression) : node;
}

/** The member of Math that a node names. */
function ofMath(node: ts.Expression): string | undefined {
  return ts.isPropertyAccessExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === 'Math'
    ? node.name.text
    : undefined;
}

/** One function. Vectors are its parameters, as addresses; `formed` is at a fixed address instead. */
export class Lowering {
  /** The functions of Math that it imports, with the number of their arguments. */
  readonly imports = new Map<string, number>();
  /**
   * Loads the constants, before the loop. V8 puts all loads of a block first and spills them, whereas it fetches a
   * spilled local just when it is needed.
   */
  readonly preamble: string[] = [];

  private readonly parameters: readonly string[];
  private readonly formedAt: number;
  private readonly locals = new Map<string, { readonly label: string; readonly type: string }>();
  private lanes?: Lanes;
  private fences = 0;

  constructor(parameters: readonly string[], formedAt = 0) {
    [this.parameters, this.formedAt] = [parameters, formedAt];
  }

  /** The parameters and the locals, once all statements are lowered. */
  signature(result = ''): string {
    const locals = [...this.locals.values()].map(({ label, type }) => `(local ${label} ${type})`);
    const integers = [...INTEGERS]
      .filter((name) => !this.parameters.includes(name))
      .map((name) => `(local $${name} i32)`);
    const parameters = this.parameters.map((name) => `(param $${name} i32)`);
    return [...parameters, result, ...integers, '(local $floor f64)', ...locals].join(' ');
  }

  statements(lines: readonly string[], lanes?: Lanes): string {
    this.lanes = lanes;
    const file = ts.createSourceFile('kernel.ts', lines.join('\n'), ts.ScriptTarget.ES2022);
    return file.statements.map((node) => this.statement(node)).join('\n');
  }

  private get shape(): string {
    return this.lanes ? 'f64x2' : 'f64';
  }

  /** Blocks of the source do not overlap in time, so names need no scopes. */
  private local(name: string): string {
    if (INTEGERS.has(name) || name === 'floor') return `$${name}`;
    const type = this.lanes ? 'v128' : 'f64';
    const label = `$${type}.${this.locals.size}`;
    if (!this.locals.has(`${type} ${name}`)) this.locals.set(`${type} ${name}`, { label, type });
    return this.locals.get(`${type} ${name}`)?.label as string;
  }

  private assignment(name: string, value: ts.Expression): string {
    const text = INTEGERS.has(name) ? this.integer(value) : this.value(value);
    return `${text} local.set ${this.local(name)}`;
  }

  private statement(node: ts.Statement): string {
    if (ts.isBlock(node)) return node.statements.map((inner) => this.statement(inner)).join('\n');
    if (ts.isReturnStatement(node)) return 'i32.const 0 return';
    if (ts.isVariableStatement(node)) {
      const [{ name, initializer }] = node.declarationList.declarations;
      return this.assignment((name as ts.Identifier).text, initializer as ts.Expression);
    }
    if (ts.isIfStatement(node)) {
      const otherwise = node.elseStatement ? `else\n${this.statement(node.elseStatement)}\n` : '';
      return `${this.condition(node.expression)} if\n${this.statement(node.thenStatement)}\n${otherwise}end`;
    }
    if (!ts.isExpressionStatement(node) || !ts.isBinaryExpression(node.expression)) return unsupported(node);
    const { left, operatorToken, right } = node.expression;
    if (ts.isElementAccessExpression(left)) {
      const [base, offset] = this.address(left);
      if (!this.lanes) return `${base} ${this.value(right)} f64.store offset=${offset}`;
      return `${base} ${this.value(right)} v128.store offset=${offset} ${this.fence()}`;
    }
    const { text: name } = left as ts.Identifier;
    if (operatorToken.kind === Kind.EqualsToken) return this.assignment(name, right);
    if (operatorToken.kind !== Kind.MinusEqualsToken) return unsupported(operatorToken);
    return `${this.value(left)} ${this.value(right)} ${this.shape}.sub local.set ${this.local(name)}`;
  }

  /** A branch that is never taken. It ends a basic block, within which V8 interleaves all sums and runs out of registers. */
  private fence(): string {
    return `local.get $mode i32.const ${--this.fences} i32.eq if unreachable end`;
  }

  private integer(expression: ts.Expression): string {
    const node = bare(expression);
    if (ts.isNumericLiteral(node)) return `i32.const ${node.text}`;
    if (ts.isIdentifier(node)) return `local.get ${this.local(node.text)}`;
    if (!ts.isBinaryExpression(node)) return unsupported(node);
    return `${this.integer(node.left)} ${this.integer(node.right)} i32.${ARITHMETIC.get(node.operatorToken.kind)}`;
  }

  /** A constant at the end of an index goes into the instruction. */
  private address({ expression, argumentExpression: index }: ts.ElementAccessExpression): [string, number] {
    const { text: vector } = expression as ts.Identifier;
    if (vector === 'formed') return ['i32.const 0', this.formedAt + 8 * Number((index as ts.NumericLiteral).text)];
    const isOffset =
      ts.isBinaryExpression(index) && index.operatorToken.kind === Kind.PlusToken && ts.isNumericLiteral(index.right);
    const base = `${this.integer(isOffset ? index.left : index)} i32.const 3 i32.shl local.get $${vector} i32.add`;
    return [base, isOffset ? 8 * Number((index.right as ts.NumericLiteral).text) : 0];
  }

  private load(node: ts.ElementAccessExpression): string {
    const [base, offset] = this.address(node);
    if (!this.lanes) return `${base} f64.load offset=${offset}`;
    if (this.lanes.stride === 1) return `${base} v128.load offset=${offset}`;
    return `${base} ${base} v128.load64_splat offset=${offset} v128.load64_lane offset=${offset + 8 * this.lanes.stride} 1`;
  }

  private number(value: number | string): string {
    return this.lanes ? `v128.const f64x2 ${value} ${value}` : `f64.const ${value}`;
  }

  private name(name: string): string {
    if (!this.lanes || this.locals.has(`v128 ${name}`)) return `local.get ${this.local(name)}`;
    if (name === 'cell') return 'local.get $cell f64.convert_i32_s f64x2.splat v128.const f64x2 0 1 f64x2.add';
    this.preamble.push(`i32.const 0 v128.load offset=${this.lanes.uniform(name)} local.set ${this.local(name)}`);
    return this.name(name);
  }

  /** A truth value, or a mask for each lane. */
  private condition(expression: ts.Expression): string {
    const node = bare(expression);
    if (ts.isIdentifier(node)) return INTEGERS.has(node.text) ? this.integer(node) : this.name(node.text);
    if (ts.isPrefixUnaryExpression(node) && !this.lanes) return `${this.condition(node.operand)} i32.eqz`;
    if (!ts.isBinaryExpression(node)) return unsupported(node);
    const { left, right, operatorToken } = node;
    const connective = CONNECTIVES.get(operatorToken.kind);
    if (connective)
      return `${this.condition(left)} ${this.condition(right)} ${this.lanes ? 'v128' : 'i32'}.${connective}`;
    const comparison = COMPARISONS.get(operatorToken.kind) ?? unsupported(operatorToken);
    return `${this.value(left)} ${this.value(right)} ${this.shape}.${comparison}`;
  }

  /** A function of Math, called once for each lane. */
  private call(name: string, args: readonly ts.Expression[]): string {
    if (INSTRUCTIONS.includes(name)) return `${this.value(args[0])} ${this.shape}.${name}`;
    if ((this.imports.get(name) ?? args.length) !== args.length) throw new NotLowered(name);
    this.imports.set(name, args.length);
    const labels = args.map((_, k) => this.local(`argument ${k}`));
    const lane = (k: number): string =>
      `${labels.map((label) => `local.get ${label} f64x2.extract_lane ${k}`).join(' ')} call $Math.${name}`;
    const stored = labels.map((label) => `local.set ${label}`).toReversed();
    return [
      ...args.map((arg) => this.value(arg)),
      ...stored,
      lane(0),
      'f64x2.splat',
      lane(1),
      'f64x2.replace_lane 1',
    ].join(' ');
  }

  private binary(node: ts.BinaryExpression): string {
    const { left, right, operatorToken } = node;
    if (operatorToken.kind === Kind.AsteriskAsteriskToken) return this.call('pow', [left, right]);
    if (operatorToken.kind === Kind.BarBarToken && ts.isCallExpression(left)) {
      // Number(slope) || 0 is zero where the slope is not a number.
      const slope = this.local('guarded slope');
      return `${this.value(left.arguments[0])} local.tee ${slope} local.get ${slope} local.get ${slope} f64x2.eq v128.and`;
    }
    const operation = ARITHMETIC.get(operatorToken.kind);
    return operation ? `${this.value(left)} ${this.value(right)} ${this.shape}.${operation}` : this.condition(node);
  }

  private value(expression: ts.Expression): string {
    const node = bare(expression);
    if (ts.isNumericLiteral(node)) return this.number(node.text.replace('Infinity', 'inf'));
    if (ts.isIdentifier(node)) return this.name(node.text);
    if (ts.isElementAccessExpression(node)) return this.load(node);
    if (ts.isBinaryExpression(node)) return this.binary(node);
    if (ofMath(node) === 'PI') return this.number(Math.PI);
    if (ts.isPrefixUnaryExpression(node) && node.operator === Kind.MinusToken)
      return `${this.value(node.operand)} ${this.shape}.neg`;
    if (ts.isConditionalExpression(node))
      return `${this.value(node.whenTrue)} ${this.value(node.whenFalse)} ${this.condition(node.condition)} v128.bitselect`;
    if (!ts.isCallExpression(node)) return unsupported(node);
    return this.call(ofMath(node.expression) ?? unsupported(node), node.arguments);
  }
}
