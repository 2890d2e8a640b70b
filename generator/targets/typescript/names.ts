/** The identifiers of an emitted module. A variable keeps its name unless that would hide another. */
import type { Variable } from '../../code/tree/nodes.js';

/** The reserved words of a module in strict mode, and the globals that emitted code uses. */
const RESERVED =
  `arguments await break case catch class const continue debugger default delete do else enum eval export exports
extends false finally for function if implements import in instanceof interface let new null package private protected public
require return static super switch this throw true try typeof undefined var void while with yield
Float64Array Infinity JSON Math NaN Object`.split(/\s+/);

const NOT_IN_IDENTIFIER = /[^A-Za-z0-9_α-ωΑ-Ω]/gu;

export function isIdentifier(key: string): boolean {
  return /^[A-Za-z_]\w*$/.test(key);
}

export class Names {
  private readonly taken = new Set(RESERVED);
  private readonly identifiers = new Map<Variable, string>();
  /** Each declaration in scope, with the identifier that its variable had before. */
  private readonly inScope: [Variable, string | undefined][] = [];

  /** `others` are the further names that the top level holds. */
  constructor(imports: readonly Variable[], others: readonly string[] = []) {
    for (const imported of imports) this.declare(imported);
    for (const name of others) this.taken.add(name);
  }

  declare(variable: Variable, prefix = ''): string {
    let identifier = prefix + variable.name.replace(NOT_IN_IDENTIFIER, '_');
    while (this.taken.has(identifier)) identifier += '_';
    this.taken.add(identifier);
    this.inScope.push([variable, this.identifiers.get(variable)]);
    this.identifiers.set(variable, identifier);
    return identifier;
  }

  of(variable: Variable): string {
    const identifier = this.identifiers.get(variable);
    if (!identifier) throw new Error(`The emitted code uses ${variable.name} and does not declare it.`);
    return identifier;
  }

  /** What `print` declares is forgotten when it returns. */
  scoped<Result>(print: () => Result): Result {
    const start = this.inScope.length;
    const result = print();
    for (const [variable, outer] of this.inScope.splice(start).reverse()) {
      this.taken.delete(this.of(variable));
      if (outer) this.identifiers.set(variable, outer);
      else this.identifiers.delete(variable);
    }
    return result;
  }
}
