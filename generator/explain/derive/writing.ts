/** What the sections of a derivation share while they are written, one after another. */

import { LITERATURE } from '../../../templates/references.js';
import { differentiate } from '../../algebra/calculus.js';
import { partition } from '../../algebra/collect.js';
import { add, call, type Expr, ONE, T } from '../../algebra/expression.js';
import { cached } from '../../algebra/lists.js';
import { dependsOn, unfrozen } from '../../algebra/traverse.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import type { FieldNames } from '../../discretise/names.js';
import { summaryOf } from '../../discretise/summary.js';
import { operandOf } from '../../problem/operands.js';
import { type Balance, mapBalance, operatorOf } from '../../problem/parts.js';
import { type Block, equations, type Inline, type Maths, type Part, type Reference } from '../typeset/blocks.js';
import { latexOfText } from '../typeset/printed.js';
import { withSinesCancelled } from './cancelled.js';
import { ClosedForms } from './closed-forms.js';
import { Givens } from './givens.js';
import { type Index, indexText, type Span } from './indices.js';
import { type NamedOption, withNamedOptions } from './named-options.js';
import { both, type Marks, marked, Notation } from './notation.js';

export interface DerivationOptions {
  /** Whether the problem and the scheme are stated in sections of their own. */
  readonly hasStatement: boolean;
  /** Whether the long closed forms are printed, in an appendix. */
  readonly hasAppendix: boolean;
}

/** Writes one section. One with no blocks does not apply, and is left out. */
export type SectionWriter = (writing: Writing) => Part;

/** A time level, the value of an option, or a kernel that is a formula. */
const FORMULAS_AMONG_WORDS =
  /(2 u\^n - u\^\(n-1\)|u\^n|(?<=\b(?:tension|share|shape|the weight|theta =|lambda) )(?!chosen)[^\s,()]+(?=[ ,)]|$)|(?<=kernel )[^,]*[(^][^,]*)/;

export class Writing extends Notation {
  readonly forms: ClosedForms;
  readonly givens: Givens;
  readonly options: DerivationOptions;
  readonly namedOptions: readonly NamedOption[];
  /** The sections so far. */
  readonly sections: Part[] = [];
  /** The works that have been cited, in that order. */
  readonly references: Reference[] = [];

  private readonly letters = new Map<string, string>();
  private readonly shownValues = new Set<Expr>();

  constructor(declared: Discretisation, options: DerivationOptions) {
    const [discretisation, namedOptions] = withNamedOptions(declared);
    super(discretisation);
    [this.options, this.namedOptions] = [options, namedOptions];
    this.forms = new ClosedForms(this, discretisation, options.hasAppendix);
    this.givens = new Givens(this, discretisation, options.hasStatement);
  }

  /** Whether an earlier section has an equation with this label. */
  hasWritten(label: string): boolean {
    return this.sections.some(({ blocks }) =>
      blocks.some((block) => block.kind === 'equations' && block.label === label),
    );
  }

  /** The letter for a purpose, which is the same each time. It is the first of those wanted that is free. */
  letter(purpose: string, ...wanted: string[]): string {
    return cached(this.letters, purpose, () => this.names.fresh(...wanted));
  }

  /** The indices of an element array: that of the weight, and then those of the trial functions. */
  get localIndices(): string[] {
    return [
      this.letter('weight index', 'i'),
      this.names.column,
      ...['k', 'l', 'q', 'r'].map((own) => this.letter(`index ${own}`, own)),
    ];
  }

  /** A coefficient of a field, such as delta[m-1]^(n+1). */
  coefficient(field: string, index: string, marks: Marks = {}): Maths {
    return marked(this.names.fields.get(field)?.coefficients ?? field, { ...marks, index });
  }

  index(index: Index): string {
    return indexText(index, this.names.cells);
  }

  /** m = 0, ..., N */
  over(letter: string, [first, last]: Span): Maths {
    return this.formula`${letter} = ${this.index(first)}, ..., ${this.index(last)}`;
  }

  /** The description of a choice, with the formulas among its words typeset. */
  described(description: string): Inline[] {
    const { approximation } = this.names.fields.get(this.discretisation.problem.fields[0].name) as FieldNames;
    const level = (steps: number): Maths => marked(approximation, { level: this.level(steps) });
    return description
      .replace('theta = theta', 'the weight theta')
      .split(FORMULAS_AMONG_WORDS)
      .map((part, k) => {
        if (k % 2 === 0) return part;
        if (part.includes('u^n')) return part === 'u^n' ? level(0) : this.formula`2*${level(0)} - ${level(-1)}`;
        const latex = latexOfText(part);
        return latex === undefined ? part : both(part, latex);
      });
  }

  /** The works on one line of the summary, as " [1] [2]". */
  cited(label: string): Inline[] {
    const [line = ''] = new Map(summaryOf(this.discretisation)).get(label) ?? [];
    const works = LITERATURE.filter((work) => work.label === label && work.pattern.test(line));
    for (const { key, text } of works)
      if (!this.references.some((own) => own.key === key)) this.references.push({ key, text });
    return works.flatMap(({ key }) => [' ', { cite: key }]);
  }

  /** Defines the values of the basis that have been named since the last call. */
  newValues(label?: string): Block[] {
    const fresh = [...this.names.definitions].filter(([name]) => !this.shownValues.has(name));
    for (const [name] of fresh) this.shownValues.add(name);
    return this.forms.definitions(
      label,
      fresh.map(([name, value]) => [this.of(name), withSinesCancelled(value)]),
    );
  }

  /** Defines the known functions that have been named since the last call. */
  newGivens(): Block[] {
    const [short, long] = this.givens.pending();
    const lines = short.map(([name, value]) => this.formula`${name} = ${value}`);
    return [...(lines.length > 0 ? [this.say`Here`, equations(undefined, lines)] : []), ...this.forms.defer(long)];
  }

  /** The time derivative of a density. What is linear in a field is differentiated, and the rest is left whole. */
  rateOf(density: Expr): Expr {
    const [linear, others] = partition(
      density,
      ({ coefficient, part }) => part.kind === 'jet' && !dependsOn(coefficient, T),
    );
    return add(differentiate(linear, 0, 1), call('rate', others));
  }

  /** The parts of an equation put together again. */
  whole(balance: Balance): Expr {
    return this.joined(balance, this.abbreviated(balance));
  }

  /** The same, with no abbreviations but those that `short` has. */
  joined(balance: Balance, short = balance): Expr {
    const { orders = [ONE] } = this.discretisation.problem;
    const operands = orders.map((_, k) => unfrozen(operandOf(balance, k)));
    const rates = orders.map((order, k) =>
      order === ONE ? this.rateOf(operands[k]) : call('caputo', operands[k], order),
    );
    return add(...rates, unfrozen(operatorOf(short)));
  }

  abbreviated(balance: Balance): Balance {
    return mapBalance(balance, (part) => this.givens.abbreviated(part));
  }
}
