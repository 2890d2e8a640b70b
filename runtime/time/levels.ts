import type { Assembler } from '../assembly/assembler.js';
import type { Form } from '../contract.js';
import { difference, type LinearCombination } from './vectors.js';

const TERMS = ['flux', 'second', 'storage', 'explicit'] as const;
export type TermName = (typeof TERMS)[number];

/** The solution at one time, with the terms of the equation there, each evaluated when it is first needed. */
export class Level {
  readonly u: Float64Array;
  t = 0;
  /** The level that this one was reached from. */
  before: Level | undefined;

  private readonly assembler: Assembler;
  private readonly terms: (Float64Array | undefined)[] = TERMS.map(() => undefined);
  private evaluated = 0;

  constructor(assembler: Assembler) {
    this.assembler = assembler;
    this.u = new Float64Array(assembler.system.size);
  }

  /** Call before `u` is overwritten. */
  reset(t: number, before: Level | undefined): void {
    this.t = t;
    this.before = before;
    this.evaluated = 0;
  }

  /** Adds a multiple of one term, if the equation has it. */
  addTerm(sum: LinearCombination, weight: number, name: TermName): void {
    const form = this.assembler.forms[name];
    if (form && weight !== 0) sum.add(weight, this.term(TERMS.indexOf(name), form));
  }

  private term(index: number, form: Form): Float64Array {
    const { assembler, u } = this;
    const rows = this.terms[index] ?? assembler.newRows();
    if (this.evaluated & (1 << index)) return rows;
    // No solve is under way, so the correction is free to hold the step that led here.
    const change = form.usesChange ? difference(u, (this.before ?? this).u, assembler.work.correction) : u;
    assembler.apply(form, u, change, this.t, rows);
    this.terms[index] = rows;
    this.evaluated |= 1 << index;
    return rows;
  }
}
