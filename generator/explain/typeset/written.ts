/** The formulas of a declaration as they were understood, with its definitions left as names. */

import { VARIABLES } from '../../algebra/calculus.js';
import { type Expr, symbol } from '../../algebra/expression.js';
import { LATEX, latexName, latexNumber } from '../../algebra/latex.js';
import { printer, toText } from '../../algebra/print.js';
import type { Rational } from '../../algebra/rational.js';
import { dependsOn, hasJets, leavesOf } from '../../algebra/traverse.js';
import { Refusal, unlessThrown } from '../../declare/errors.js';
import type { Parser } from '../../declare/parser.js';
import type { Declaration, Formula } from '../../declare/schema.js';
import { type Reading, Scope } from '../../declare/scope.js';
import { plainName } from '../../declare/tokens.js';
import { type Inline, math } from './blocks.js';
import { ifReadable } from './printed.js';
import { inUsualOrder } from './summands.js';

const READING: Reading = {
  isNonlocal: true,
  variables: ['x', 't', 'fields', 'h', 'dt', 'i'],
  locals: new Map([['exact', symbol('u_exact')]]),
  isWeak: true,
};

/** A fraction that is a decimal of at most 15 digits. */
function decimal({ numerator, denominator }: Rational): string | undefined {
  const isShort = denominator > 1n && 10n ** 30n % denominator === 0n && numerator < 10n ** 15n;
  const value = Number(numerator) / Number(denominator);
  if (!isShort || Number(value.toPrecision(15)) !== value) return undefined;
  return latexNumber(value < 1e-4 ? value.toExponential() : String(value));
}

const [withFractions, withDecimals] = [printer(LATEX), printer({ ...LATEX, decimal })];

export class Written {
  private readonly scope: Scope;
  private readonly definitions: ReadonlyMap<string, Formula>;
  /** The names in the formulas that have been read. */
  private readonly used = new Set<string>();

  /** A constant definition is read as a parameter, and any other as a field, so that neither is expanded. Marked terms are shown at the old level if they lag. */
  constructor({ parameters = {}, definitions = {} }: Declaration, declared: Scope, lagsMarks = true) {
    const varies = (value: Expr): boolean => dependsOn(value, ...VARIABLES) || hasJets(value);
    const functions = [...declared.definitions].filter(([, value]) => varies(value)).map(([name]) => name);
    const constants = [...declared.definitions.keys()].filter((name) => !functions.includes(name));
    this.definitions = new Map(
      Object.entries(definitions).flatMap(([name, formula]) =>
        typeof formula === 'object' ? [] : [[plainName(name), formula]],
      ),
    );
    const names = [...Object.keys(parameters), ...constants];
    this.scope = new Scope({
      ...declared.names,
      readAs: new Map(lagsMarks ? [] : [['explicit', 'split']]),
      parameters: Object.fromEntries(names.map((name) => [name, 1])),
      definitions: {},
      fields: [...declared.fields, ...functions].map((name) => [name, []]),
    });
  }

  /** Nothing if the formula can be read only with its definitions put in. */
  sidesOf(formula: Formula): ReturnType<Parser['equation']> | undefined {
    return unlessThrown(Refusal, () => this.scope.parser(formula, [], READING).equation());
  }

  /** A formula or an equation, after `name` and a sign of equality if there is one. What cannot be typeset is shown as typed. */
  read(formula: Formula, name?: string, isEquation = false): Inline {
    const print = /\.\d|\de-\d/.test(String(formula)) ? withDecimals : withFractions;
    const typeset = ifReadable(() => {
      const [left, right] = this.scope.parser(formula, [], READING).equation();
      for (const leaf of [left, right].flatMap((side) => (typeof side === 'object' ? [...leavesOf(side)] : [])))
        this.used.add(leaf.kind === 'jet' ? leaf.field : toText(leaf));
      const value =
        right === 'exact' ? '\\text{its exact value}' : right ? inUsualOrder(right, print) : isEquation && '0';
      const sides = [name && latexName(plainName(name)), inUsualOrder(left, print), value].filter((side) => side);
      return math(`${typeof formula === 'string' && formula.length > 12 ? '\\displaystyle ' : ''}${sides.join(' = ')}`);
    });
    return typeset ?? { code: name ? `${name} = ${formula}` : String(formula) };
  }

  /** The definitions that the formulas read so far depend on, in their declared order. */
  usedDefinitions(): Inline[] {
    const read = new Map<string, Inline>();
    // Reading a definition adds the names in it to the set that is being walked.
    for (const name of this.used) {
      const formula = this.definitions.get(name);
      if (formula !== undefined) read.set(name, this.read(formula, name));
    }
    return [...this.definitions.keys()].flatMap((name) => read.get(name) ?? []);
  }
}
