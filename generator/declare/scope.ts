/** The names of a declaration, and the reading of its formulas and constants. */

import { betweenBreaks, hasDelta } from '../algebra/distributions.js';
import { toDouble, type Values } from '../algebra/evaluate.js';
import { COORDINATES, call, DT, type Expr, H, I, jet, ONE, PI, symbol, T } from '../algebra/expression.js';
import { spellingsOf } from '../algebra/greek.js';
import { hasNonlocal } from '../algebra/nonlocal.js';
import { dependsOn, hasJets, leavesOf, substitute } from '../algebra/traverse.js';
import { type Path, Refusal, refusing } from './errors.js';
import { hasCaputo, OLD_TIME } from './functions.js';
import { Parser, type Vocabulary } from './parser.js';
import type { KnownNames } from './plain-tokens.js';
import type { Formula, TableDefinition } from './schema.js';
import { Subscripts } from './subscripts.js';
import { readTableDefinition } from './tables.js';
import { isName, plainName } from './tokens.js';

/** What a formula may depend on besides the parameters. */
export type Variable = 'x' | 't' | 'fields' | 'h' | 'dt' | 'i';

export interface Reading {
  readonly variables: readonly Variable[];
  /** Names that mean something in this formula alone. A declared name wins over them. */
  readonly locals?: ReadonlyMap<string, Expr>;
  /** Whether delta(...) and the derivative of a jump are kept. Other formulas are read as they are between their break points. */
  readonly isWeak?: boolean;
  /** Whether integrals, point values and delays are taken. */
  readonly isNonlocal?: boolean;
}

type NamedKey = 'parameters' | 'definitions';
type Named = { readonly formula: Formula | TableDefinition; readonly path: readonly [NamedKey, string] };

const MOST_NAMES = 1000;
const LONGEST_CHAIN = 100;
export const RESERVED = ['t', 'h', 'dt', 'pi', 'exact'];
const CONSTANTS = new Map<string, Expr>([
  ['t', T],
  ['h', H],
  ['dt', DT],
  ['pi', PI],
  ['π', PI],
  ['e', call('exp', ONE)],
  ['i', I],
]);
/** What a term of an equation may depend on. */
export const IN_FIELDS: readonly Variable[] = ['x', 't', 'fields', 'i'];
const ANYTHING: Reading = { variables: [...IN_FIELDS, 'h', 'dt'], isWeak: true, isNonlocal: true };
const CONSTANT: Reading = { variables: [] };

const USES: Record<Variable, [description: string, test: (value: Expr) => boolean]> = {
  x: ['the position', (value) => dependsOn(value, ...COORDINATES)],
  t: ['t', (value) => dependsOn(value, T, OLD_TIME)],
  fields: ['a field', hasJets],
  h: ['h', (value) => dependsOn(value, H)],
  dt: ['dt', (value) => dependsOn(value, DT)],
  i: ['the imaginary unit i', (value) => dependsOn(value, I)],
};

export function refuseCaputo(value: Expr, path: Path): void {
  if (hasCaputo(value))
    refusing('caputo', path)(
      'caputo(...) belongs in an equation.',
      'Name it there, in an equation of its own: v = caputo(u, alpha).',
    );
}

function refuseValue(formula: Formula, path: Path, fault: string, wanted: string): never {
  throw new Refusal('value', path, `${path.join('.')} is ${formula}, ${fault}.`, `Give ${wanted}.`);
}

/** The names that a declaration introduces. */
export interface Names {
  readonly parameters?: Readonly<Record<string, Formula>>;
  readonly definitions?: Readonly<Record<string, Formula | TableDefinition>>;
  readonly fields?: readonly (readonly [name: string, path: Path])[];
  /** Those of the fields that depend on t alone. They come last. */
  readonly scalars?: readonly string[];
  readonly isComplex?: boolean;
  /** Functions that stand for others. The time rule decides whether a mark such as split(...) is more than a pair of brackets. */
  readonly readAs?: ReadonlyMap<string, string>;
  /** Whether no equation holds t. */
  readonly isSteady?: boolean;
  /** The names of the axes; by default x alone. */
  readonly axes?: readonly string[];
  /** Another name for t. */
  readonly time?: string;
  /** The declared value of h, if the problem holds it. It is then the last of the parameters. */
  readonly width?: Expr;
}

/** Nothing that is asked of a scope changes its later answers. */
export class Scope {
  readonly names: Names;
  readonly isComplex: boolean;
  /** The variable of each axis, by the name that formulas use for it. */
  readonly coordinates: ReadonlyMap<string, Expr>;
  readonly subscripts: Subscripts;
  readonly fields: readonly string[];

  private readonly formulas = new Map<string, Named>();
  private readonly resolved: Map<string, Expr>;
  private readonly resolving: string[] = [];

  /** Scopes with the same names may share the formulas that they have read. */
  constructor(names: Names = {}, sharesWith?: Scope) {
    const { isComplex = false, axes = ['x'] } = names;
    const fields: string[] = [];
    [this.names, this.isComplex, this.fields] = [names, isComplex, fields];
    this.resolved = sharesWith?.resolved ?? new Map();
    this.coordinates = new Map(axes.map((name, axis) => [name, COORDINATES[axis]]));
    this.subscripts = new Subscripts(axes, names.time);
    for (const key of ['parameters', 'definitions'] as const)
      for (const [name, formula] of Object.entries(names[key] ?? {}))
        this.formulas.set(this.newName(name, [key, name]), { formula, path: [key, name] });
    for (const [name, path] of names.fields ?? []) fields.push(this.newName(name, path, true));
  }

  private newName(written: string, path: Path, isField = false): string {
    const name = plainName(written);
    const refuse = refusing('name', path);
    if (!isName(written))
      refuse(`"${written}" is not a name.`, 'A name is a letter, then letters, digits and subscripts.');
    // A field may be called h, as depths and heights are. The width of a cell is then out of reach.
    if (this.reserved.includes(name) && !(name === 'h' && isField))
      refuse(`The name ${name} is reserved.`, `Choose a name other than ${this.reserved.join(', ')}.`);
    if (this.declaredNames.length >= MOST_NAMES)
      refusing('limit', path)(`More than ${MOST_NAMES} names are declared.`, 'Remove those that are not used.');
    if (this.declaredNames.includes(name)) refuse(`${name} is declared twice.`, 'Keep one of the two.');
    return name;
  }

  /** x is the generator's own name for the first axis, whatever the declaration calls that. */
  get scalars(): readonly string[] {
    return this.names.scalars ?? [];
  }

  /** The fields that vary in space. */
  get spatialFields(): string[] {
    return this.fields.filter((name) => !this.scalars.includes(name));
  }

  private get reserved(): string[] {
    return [...new Set(['x', ...this.variables.keys(), ...RESERVED])];
  }

  /** The coordinates and the time, by each spelling of their names. */
  private get variables(): Map<string, Expr> {
    return new Map(
      [...this.coordinates, [this.names.time ?? 't', T] as const].flatMap(([name, axis]) =>
        [name, ...spellingsOf(name)].map((own) => [own, axis]),
      ),
    );
  }

  private get declaredNames(): string[] {
    return [...this.fields, ...this.formulas.keys()];
  }

  /** The declared name that `name` spells: ε finds epsilon, and epsilon finds ε. */
  declared(name: string): string | undefined {
    return [name, ...spellingsOf(name)].find((other) => this.fields.includes(other) || this.formulas.has(other));
  }

  /** Whether a name has a meaning that no field could take over. */
  isTaken(name: string): boolean {
    return this.declared(name) !== undefined || this.reserved.includes(name) || name === 'π';
  }

  /** What a formula is cut into tokens with, outside a parser. */
  get knownNames(): KnownNames {
    return {
      variables: this.subscripts.names,
      variable: this.subscripts.pattern,
      has: (name) => this.isTaken(name),
      isConstant: (name) => this.isUnder('parameters', this.declared(name) ?? name),
    };
  }

  private isUnder(key: NamedKey, name: string): boolean {
    return this.formulas.get(name)?.path[0] === key;
  }

  /** The names under a key and their values, every one after those that it depends on. */
  private valuesUnder(key: NamedKey): [string, Expr][] {
    for (const name of this.formulas.keys()) if (this.isUnder(key, name)) this.resolve(name);
    return [...this.resolved].filter(([name]) => this.isUnder(key, name));
  }

  get parameters(): Values {
    const values = new Map(this.valuesUnder('parameters').map(([name, value]) => [symbol(name), value]));
    return this.names.width ? values.set(H, this.names.width) : values;
  }

  get definitions(): ReadonlyMap<string, Expr> {
    return new Map(this.valuesUnder('definitions').map(([name, value]) => [name, betweenBreaks(value)]));
  }

  private resolve(name: string): Expr {
    const known = this.resolved.get(name);
    if (known) return known;
    const { formula, path } = this.formulas.get(name) as Named;
    const isParameter = this.isUnder('parameters', name);
    if (this.resolving.includes(name)) {
      const circle = [...this.resolving.slice(this.resolving.indexOf(name)), name].join(' -> ');
      refusing('circular', path)(`${name} is defined by itself: ${circle}.`, 'Give one of these a value of its own.');
    }
    if (this.resolving.length >= LONGEST_CHAIN)
      refusing('limit', path)(
        `More than ${LONGEST_CHAIN} names each wait for a later one.`,
        'Define each name before those that use it.',
      );
    this.resolving.push(name);
    const value =
      typeof formula === 'object'
        ? readTableDefinition(name, formula, new Map([...this.coordinates, ['t', T]]), path)
        : this.read(formula, path, isParameter ? { variables: ['i'] } : ANYTHING);
    if (isParameter && dependsOn(value, I))
      refusing('complex', path)(
        `The parameter ${name} is complex, and parameters are real.`,
        `Move ${name} to definitions.`,
      );
    this.resolving.pop();
    this.resolved.set(name, value);
    return value;
  }

  private vocabulary({ variables, locals, isWeak, isNonlocal }: Reading): Vocabulary {
    const constants = new Map([...CONSTANTS, ...this.variables]);
    const meaning = (name: string): Expr => {
      const declared = this.declared(name);
      if (declared === undefined) return (locals?.get(name) ?? constants.get(name)) as Expr;
      if (this.fields.includes(declared)) return jet(declared);
      const value = this.resolve(declared);
      return this.isUnder('parameters', declared) ? symbol(declared) : value;
    };
    return {
      isComplex: this.isComplex,
      readAs: this.names.readAs,
      names: [...this.declaredNames, ...(locals?.keys() ?? [])],
      has: (name) => this.declared(name) !== undefined || !!locals?.has(name) || constants.has(name),
      isParameter: this.knownNames.isConstant,
      subscripts: this.subscripts,
      isSteady: this.names.isSteady,
      scalars: this.scalars,
      meaningOf(name) {
        const value = meaning(name);
        for (const [variable, [description, test]] of Object.entries(USES)) {
          if (!variables.includes(variable as Variable) && test(value))
            throw new RangeError(`this value cannot depend on ${description}`);
        }
        return value;
      },
      finish(formula) {
        if (!isNonlocal && hasNonlocal(formula))
          throw new RangeError(
            'an integral, or a field at another point, belongs in an equation or a boundary condition',
          );
        if (isWeak) return formula;
        if (hasDelta(formula)) throw new RangeError('delta(...) belongs in an equation, or in the initial data');
        return betweenBreaks(formula);
      },
    };
  }

  parser(formula: Formula, path: Path, reading: Reading): Parser {
    return new Parser(String(formula), path, this.vocabulary(reading));
  }

  read(formula: Formula, path: Path, reading: Reading): Expr {
    const value = this.parser(formula, path, reading).expression();
    if (reading !== ANYTHING) refuseCaputo(value, path);
    return value;
  }

  /** The declared parameters, for one who evaluates this expression with them. */
  valuesFor(_expr: Expr): Values {
    return this.parameters;
  }

  /** The value at the declared parameters. */
  numeric(constant: Expr): number {
    return toDouble(constant, leavesOf(constant).size > 0 ? this.valuesFor(constant) : undefined);
  }

  /** A finite real constant, which may depend on the parameters. */
  constant(formula: Formula, path: Path): Expr {
    const value = this.read(formula, path, CONSTANT);
    if (!Number.isFinite(this.numeric(value)))
      throw new Refusal('value', path, `${formula} is not a finite real number.`, 'Check its divisors and roots.');
    return value;
  }

  positive(formula: Formula, path: Path): Expr {
    const value = this.constant(formula, path);
    return this.numeric(value) > 0 ? value : refuseValue(formula, path, 'and must be positive', 'a number above 0');
  }

  /** Puts in the declared values of the parameters, which a run can then no longer change. */
  fix(expr: Expr): Expr {
    const used = [...this.parameters].filter(([parameter]) => dependsOn(expr, parameter));
    return used.length ? this.fix(substitute(expr, used)) : expr;
  }

  /** A constant that shapes the solver. */
  fixedConstant(formula: Formula, path: Path): Expr {
    return this.fix(this.constant(formula, path));
  }

  integer(formula: Formula, path: Path, least: number, most: number): number {
    const value = this.numeric(this.fixedConstant(formula, path));
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    return refuseValue(formula, path, 'which is out of range', `a whole number from ${least} to ${most}`);
  }
}
