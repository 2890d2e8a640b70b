/** The values and statements of the code tree as nodes of the TypeScript compiler, with their types or without. */
import { ts } from 'ts-morph';
import { ELEMENTARY } from '../../algebra/functions.js';
import type { Declaration, Infix, Lambda, Loop, Operation, Statement, Type, Value } from '../../code/tree/nodes.js';
import { freeVariables } from '../../code/tree/queries.js';
import { callOf, dotted, keyNode, literalNode, typeNode, WIDTH } from './literals.js';
import type { Names } from './names.js';

const { factory, SyntaxKind: Kind } = ts;

/** The compiler's own transforms break lines with this, though its declarations leave it out. */
const { startOnNewLine } = ts as unknown as { startOnNewLine(node: ts.Node): void };

const TOKENS: Record<Infix | '-', ts.BinaryOperator> = {
  '+': Kind.PlusToken,
  '-': Kind.MinusToken,
  '*': Kind.AsteriskToken,
  '/': Kind.SlashToken,
  power: Kind.AsteriskAsteriskToken,
  less: Kind.LessThanToken,
  atMost: Kind.LessThanEqualsToken,
  equal: Kind.EqualsEqualsEqualsToken,
  and: Kind.AmpersandAmpersandToken,
  or: Kind.BarBarToken,
  otherwise: Kind.QuestionQuestionToken,
};
const STORE_TOKENS = { '=': Kind.EqualsToken, '+': Kind.PlusEqualsToken, '-': Kind.MinusEqualsToken } as const;

/** A sum is broken where its line grows longer than the first of these, unless the sum is shorter than the second. */
const [LONGEST_LINE, SHORT_SUM] = [WIDTH + 20, 40];
/** The width of what stands between two operands or items. */
const SEPARATOR = 3;
const DECLARATIONS_PER_LINE = 4;

const binding = (name: ts.BindingName, value: ts.Expression): ts.VariableDeclaration =>
  factory.createVariableDeclaration(name, undefined, undefined, value);

const isOperation = (value: Value, operator: string): value is Operation =>
  value.node === 'operation' && value.operator === operator;

export class Printer {
  private readonly names: Names;
  private readonly hasTypes: boolean;
  /** The variables that are stored to, and so cannot be constants. */
  private readonly changing: ReadonlySet<Value>;
  /** An estimate of the characters so far, and of where the present line starts among them. */
  private written = 0;
  private lineStart = 0;

  constructor(names: Names, changing: ReadonlySet<Value>, hasTypes: boolean) {
    [this.names, this.changing, this.hasTypes] = [names, changing, hasTypes];
  }

  type(type: Type | undefined): ts.TypeNode | undefined {
    return this.hasTypes ? typeNode(type) : undefined;
  }

  private counted(text: string): string {
    this.written += text.length + SEPARATOR;
    return text;
  }

  private infix({ operator, operands }: Operation): ts.Expression {
    // The factory would drop the brackets of a * (b * c), and add none to the base of (-a) ** b.
    const operand = (value: Value, k: number): ts.Expression =>
      (k > 0 ? isOperation(value, operator) : operator === 'power' && isOperation(value, 'negate'))
        ? factory.createParenthesizedExpression(this.value(value))
        : this.value(value);
    const sumStart = this.written;
    let result = operand(operands[0], 0);
    for (const value of operands.slice(1)) {
      const isSubtracted = operator === '+' && isOperation(value, 'negate');
      const token = factory.createToken(TOKENS[isSubtracted ? '-' : (operator as Infix)] as ts.AdditiveOperator);
      const [lineStart, start] = [this.lineStart, this.written];
      const right = operand(isSubtracted ? value.operands[0] : value, 1);
      if (operator === '+' && this.written - lineStart > LONGEST_LINE && this.written - sumStart > SHORT_SUM) {
        startOnNewLine(token);
        this.lineStart = Math.max(this.lineStart, start);
      }
      result = factory.createBinaryExpression(result, token, right);
    }
    return result;
  }

  private operation(node: Operation): ts.Expression {
    if (node.operator in TOKENS) return this.infix(node);
    const [first, second, third] = node.operands.map((operand) => this.value(operand));
    if (node.operator === 'if') return factory.createConditionalExpression(first, undefined, second, undefined, third);
    if (node.operator === 'zeros') return factory.createNewExpression(dotted('Float64Array'), undefined, [first]);
    if (node.operator === 'zeroIfNaN') return factory.createLogicalOr(first, literalNode(0));
    if (node.operator === 'sqrt') return callOf('Math.sqrt', first);
    return node.operator === 'not' ? factory.createLogicalNot(first) : factory.createPrefixMinus(first);
  }

  /** The items, and whether each needs a line of its own. */
  private laidOut<Item, Node>(items: readonly Item[], print: (item: Item) => Node): [Node[], boolean] {
    const start = this.written;
    const nodes = items.map((item) => {
      this.lineStart = this.written;
      return print(item);
    });
    return [nodes, this.written - start > WIDTH];
  }

  private member(key: string, value: Value): ts.ObjectLiteralElementLike {
    return value.node === 'variable' && this.names.of(value) === key
      ? factory.createShorthandPropertyAssignment(this.counted(key))
      : factory.createPropertyAssignment(keyNode(this.counted(key)), this.value(value));
  }

  value(node: Value): ts.Expression {
    const all = (values: readonly Value[]): ts.Expression[] => values.map((value) => this.value(value));
    switch (node.node) {
      case 'variable':
        return factory.createIdentifier(this.counted(this.names.of(node)));
      case 'literal':
        this.counted(typeof node.value === 'object' ? JSON.stringify(node.value) : String(node.value));
        return literalNode(node.value);
      case 'operation':
        return this.operation(node);
      case 'element':
        return factory.createElementAccessExpression(this.value(node.of), this.value(node.index));
      case 'member':
        return factory.createPropertyAccessExpression(this.value(node.of), this.counted(node.name));
      case 'elementary':
        return callOf(this.counted(ELEMENTARY.get(node.name)?.spelling.typescript as string), ...all(node.args));
      case 'call': {
        const dot = node.isOptional ? factory.createToken(Kind.QuestionDotToken) : undefined;
        return factory.createCallChain(this.value(node.callee), dot, undefined, all(node.args));
      }
      case 'cast': {
        const type = this.type(node.type);
        return type ? factory.createAsExpression(this.value(node.of), type) : this.value(node.of);
      }
      case 'list':
        return factory.createArrayLiteralExpression(...this.laidOut(node.items, (item) => this.value(item)));
      case 'record':
        return factory.createObjectLiteralExpression(...this.laidOut(node.members, (member) => this.member(...member)));
      case 'lambda':
        return this.arrow(node);
    }
  }

  /** Unused parameters are dropped from the end of the list, and the rest are marked as such. */
  private parameters({ parameters, body }: Lambda, areTyped: boolean): ts.ParameterDeclaration[] {
    const used = freeVariables(body);
    return parameters.slice(0, parameters.findLastIndex((parameter) => used.has(parameter)) + 1).map((parameter) => {
      const name = this.counted(this.names.declare(parameter, used.has(parameter) ? '' : '_'));
      const type = areTyped ? this.type(parameter.type) : undefined;
      const mark = type && parameter.isOptional ? factory.createToken(Kind.QuestionToken) : undefined;
      return factory.createParameterDeclaration(undefined, undefined, name, mark, type);
    });
  }

  function(node: Lambda): [ts.ParameterDeclaration[], ts.Block] {
    return this.names.scoped(() => [this.parameters(node, true), this.block(node.body)]);
  }

  private arrow(node: Lambda, isTyped = false): ts.Expression {
    return this.names.scoped(() => {
      const [parameters, [first]] = [this.parameters(node, isTyped), node.body];
      const body = first?.node === 'return' ? this.value(first.value) : this.block(node.body);
      return factory.createArrowFunction(undefined, undefined, parameters, undefined, undefined, body);
    });
  }

  private block(statements: readonly Statement[]): ts.Block {
    this.written += WIDTH;
    return this.names.scoped(() => {
      const nodes: ts.Statement[] = [];
      for (let [k, count] = [0, 1]; k < statements.length; k += count) {
        const [before, statement] = [statements[k - 1], statements[k]];
        count = statement.node === 'declare' ? this.declaredTogether(statements, k) : 1;
        if (statement.node === 'comment') continue;
        this.lineStart = this.written;
        const node = this.statement(statement, statements.slice(k, k + count) as Declaration[]);
        if (before?.node === 'comment')
          ts.addSyntheticLeadingComment(node, Kind.SingleLineCommentTrivia, ` ${before.text}`);
        nodes.push(node);
      }
      return factory.createBlock(nodes, true);
    });
  }

  /** How many declarations from here on make one statement: members of one owner, or a few loads or zeros. */
  private declaredTogether(statements: readonly Statement[], from: number): number {
    const sourceOf = (statement?: Statement): unknown => {
      if (statement?.node !== 'declare') return undefined;
      const { value, variable } = statement;
      if (value.node === 'literal') return this.changing.has(variable) || undefined;
      const isLoad = value.node === 'member' || value.node === 'element';
      return isLoad && !this.changing.has(variable) && value.of.node === 'variable' ? value.of : undefined;
    };
    const [source, { value }] = [sourceOf(statements[from]), statements[from] as Declaration];
    const most = value.node === 'member' ? statements.length : DECLARATIONS_PER_LINE;
    let count = 1;
    while (source && count < most && sourceOf(statements[from + count]) === source) count++;
    return count;
  }

  /** A function that is the value of a variable is typed by that variable, or else by its own parameters. */
  declaration({ variable, value }: Declaration, name?: string): ts.VariableDeclaration {
    const isNamed = typeof variable.type === 'object' && 'name' in variable.type;
    const node = value.node === 'lambda' ? this.arrow(value, !isNamed) : this.value(value);
    const type = name || isNamed ? this.type(variable.type) : undefined;
    return factory.createVariableDeclaration(name ?? this.names.declare(variable), undefined, type, node);
  }

  private declarations(group: readonly Declaration[]): ts.Statement {
    const [{ variable, value }] = group;
    const unpacked = (one: Declaration): ts.BindingElement => {
      const [key, name] = [(one.value as Value & { name: string }).name, this.names.declare(one.variable)];
      return factory.createBindingElement(undefined, key === name ? undefined : keyNode(key), name);
    };
    const nodes =
      value.node === 'member'
        ? [binding(factory.createObjectBindingPattern(group.map(unpacked)), this.value(value.of))]
        : group.map((one) => this.declaration(one));
    const flags = this.changing.has(variable) ? ts.NodeFlags.Let : ts.NodeFlags.Const;
    return factory.createVariableStatement(undefined, factory.createVariableDeclarationList(nodes, flags));
  }

  private loop({ counter, from, to, isBackward, body }: Loop): ts.Statement {
    const [first, end] = [this.value(from), this.value(to)];
    const index = factory.createIdentifier(this.names.declare(counter));
    const start = binding(index, isBackward ? factory.createSubtract(end, literalNode(1)) : first);
    const test = isBackward ? factory.createGreaterThanEquals(index, first) : factory.createLessThan(index, end);
    const step = isBackward ? factory.createPostfixDecrement(index) : factory.createPostfixIncrement(index);
    const declared = factory.createVariableDeclarationList([start], ts.NodeFlags.Let);
    return factory.createForStatement(declared, test, step, this.block(body));
  }

  private statement(node: Exclude<Statement, { node: 'comment' }>, group: readonly Declaration[]): ts.Statement {
    switch (node.node) {
      case 'declare':
        return this.declarations(group);
      case 'store': {
        const [target, token] = [this.value(node.target), STORE_TOKENS[node.operator ?? '=']];
        return factory.createExpressionStatement(factory.createBinaryExpression(target, token, this.value(node.value)));
      }
      case 'branch': {
        const [condition, body] = [this.value(node.condition), this.block(node.body)];
        if (node.otherwise.length > 0) return factory.createIfStatement(condition, body, this.block(node.otherwise));
        if (body.statements.length > 1) return factory.createIfStatement(condition, body);
        return ts.setEmitFlags(factory.createIfStatement(condition, body.statements[0]), ts.EmitFlags.SingleLine);
      }
      case 'loop':
        return this.names.scoped(() => this.loop(node));
      case 'block':
        return this.block(node.body);
      case 'perform':
        return factory.createExpressionStatement(this.value(node.value));
      case 'return':
        return factory.createReturnStatement(this.value(node.value));
    }
  }
}
