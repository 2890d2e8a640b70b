/** A plain program in TypeScript, which imports nothing. */

import { isArray, MATRIX, SEVERAL } from '../../code/plain/arrays.js';
import type { PlainProgram } from '../../code/plain/program.js';
import type { Declaration, Lambda, Loop, Operation, Type, Value, Variable } from '../../code/tree/nodes.js';
import { freeVariables } from '../../code/tree/queries.js';
import { VECTOR } from '../../code/tree/values.js';
import { BracedListing } from './braces.js';
import { BREAK, commas } from './lines.js';
import { anyOf, atom, BINDING, called, type Printed, type Shown, type Spellings } from './listing.js';

const RESERVED =
  anyOf(`arguments await break case catch class const continue debugger default delete do else enum eval export exports
  extends false finally for function if implements import in instanceof interface let new null package private protected public require
  return static super switch this throw true try typeof undefined var void while with yield Array Error Infinity Math NaN Number
  console globalThis DEFAULTS m solve report result given`);

function typeName(type: Type): string {
  if (type === VECTOR || type === MATRIX) return type === VECTOR ? 'Vector' : 'Matrix';
  return type === SEVERAL ? '[Vector, Matrix]' : type === 'boolean' ? type : 'number';
}

export class TypeScriptListing extends BracedListing {
  constructor(program: PlainProgram) {
    super(program, {
      language: 'typescript',
      reserved: RESERVED,
      indent: '  ',
      comment: '//',
      continuation: '',
      infinity: 'Infinity',
      pi: 'Math.PI',
      longestProduct: 3,
    });
  }

  protected entries(vector: string): string {
    return vector;
  }

  protected listed(_type: string, items: readonly string[]): string[] {
    return [`[${commas(items)}]`];
  }

  protected numbers(items: readonly string[]): Printed {
    return atom(`[${commas(items)}]`);
  }

  protected override concatenated(items: readonly Value[]): Printed {
    return this.numbers(items.map((item) => (isArray(item) ? `...${this.at(item)}` : this.at(item))));
  }

  protected override comparison(sign: string): string {
    return sign === '==' ? '===' : sign;
  }

  protected override productSign(operator: '*' | '/'): string {
    return ` ${operator} `;
  }

  protected override spellings(): Spellings {
    const of = (vector: Value): string => this.at(vector, BINDING.atom);
    return {
      ...super.spellings(),
      across: (over, formula) =>
        atom(`${of(over)}.map(${isArray(formula) ? '(_, m)' : '()'} =>${BREAK}${this.atEntry(formula)})`),
      size: (vector) => atom(`${of(vector)}.length`),
      isFinite: (vector) => atom(`${of(vector)}.every(Number.isFinite)`),
      ceiling: (value) => called('Math.ceil', this.at(value)),
      nearest: (value) => called('Math.round', this.at(value)),
    };
  }

  protected elementary(name: string, args: readonly Value[]): Printed {
    const own = name === 'gamma' ? 'gamma_function' : name;
    return this.routines.has(own) ? this.fixed(own, ...this.all(args)) : called(`Math.${name}`, ...this.all(args));
  }

  /** A power cannot stand after a minus sign, so it is put in brackets as a sum would be. */
  protected override special(node: Operation): Printed {
    if (node.operator !== 'power') return super.special(node);
    return [node.operands.map((operand) => this.at(operand, BINDING.atom)).join(' ** '), BINDING.sum];
  }

  protected declarations(nodes: readonly Declaration[]): string[] {
    const all = nodes.map(({ variable, value }) => `${this.nameOf(variable)} = ${this.at(value)}`);
    return [`${this.changing.has(nodes[0].variable) ? 'let' : 'const'} ${all.join(', ')};`];
  }

  protected results(variables: readonly (Variable | undefined)[], value: Value): string[] {
    return [
      `const [${variables
        .map((variable) => (variable ? this.nameOf(variable) : ''))
        .join(', ')
        .replace(/, $/, '')}] = ${this.at(value)};`,
    ];
  }

  protected stored(target: Variable, value: Value): string[] {
    return [`${this.at(target)} = ${this.at(value)};`];
  }

  protected returned(value: Value): string[] {
    return [`return ${this.at(value)};`];
  }

  protected loop({ counter, to, body }: Loop): string[] {
    const name = this.nameOf(counter);
    return this.block(`for (let ${name} = 0; ${name} < ${this.at(to)}; ${name}++)`, this.statements(body));
  }

  protected function(variable: Variable, { parameters, body }: Lambda): string[] {
    const typed = parameters.map((parameter) => `${this.nameOf(parameter)}: ${typeName(parameter.type)}`);
    return this.block(
      `function ${this.nameOf(variable)}(${commas(typed)}): ${typeName(variable.type)}`,
      this.statements(body),
    );
  }

  protected failure(message: string): string {
    return `throw new Error('${message.replace(/['\\]/g, '\\$&')}');`;
  }

  protected print(parts: readonly Shown[]): string {
    const texts = parts.map((part) => {
      if (typeof part === 'string') return part.replace(/[`\\$]/g, '\\$&');
      const value = this.at(part.value, BINDING.atom).replaceAll(BREAK, ' ');
      return `\${${part.digits ? `Number(${value}.toPrecision(${part.digits}))` : this.fixed('scientific', value)[0]}}`;
    });
    return `console.log(\`${texts.join('')}\`);`;
  }

  text(): string {
    const { inputs, body, results, report } = this.program;
    const used = freeVariables([...body, ...results.map(({ value }) => value)]);
    const read = inputs.filter(({ variable }) => used.has(variable)).map(({ variable }) => this.nameOf(variable));
    const members = results.map(({ variable, value }) => {
      const [key, text] = [this.members.get(variable), this.at(value)];
      return key === text ? key : `${key}: ${text}`;
    });
    const main = [
      `const { ${commas(read)} } = { ...DEFAULTS, ...given };`,
      ...this.statements(body, true),
      `return { ${commas(members)} };`,
    ];
    const types = [
      `export const DEFAULTS = { ${commas(inputs.map(({ variable, value }) => `${this.nameOf(variable)}: ${this.at(value)}`))} };`,
      `export type Result = { ${commas(
        results.map(({ variable }) => `${this.members.get(variable)}: ${typeName(variable.type)}`),
        ';',
      )} };`,
    ];
    const solve = this.block('export function solve(given: Partial<typeof DEFAULTS> = {}): Result', main);
    const reporting = this.block('export function report(result: Result): void', this.statements(report));
    for (const name of ['Matrix', 'script']) this.routines.use(name);
    const heading = this.heading(
      'Run it as a script, or import it and call solve(). Any member of DEFAULTS may be given another value.',
    );
    return this.file([
      heading.map((line) => `// ${line}`.trimEnd()).join('\n'),
      types,
      solve,
      reporting,
      ...this.routines.texts,
    ]);
  }
}
