import type { Form } from '../contract/model.js';
import { restoreVector } from '../contract/state.js';
import { difference, type LinearCombination } from '../numbers/vectors.js';
import type { Assembling } from './solvers.js';

const TERMS = ['flux', 'second', 'storage', 'explicit'] as const;
export type TermName = (typeof TERMS)[number];

/** The terms are saved too, since one may depend on a level that has since been dropped. */
export type SavedLevel = {
  t: number;
  u: Float64Array;
  mesh?: Float64Array;
  terms: Partial<Record<TermName, Float64Array>>;
};

/** The solution at one time, with the terms of the equation there, each evaluated when it is first needed. */
export class Level {
  readonly u: Float64Array;
  t = 0;
  /** The level that this one was reached from. */
  before: Level | undefined;
  /** On a moving mesh, the state of the mesh equation at this level. */
  mesh?: Float64Array;

  private readonly assembler: Assembling;
  private readonly terms: (Float64Array | undefined)[] = TERMS.map(() => undefined);
  /** Bit k is set once term k has been evaluated at this level. */
  private evaluated = 0;

  constructor(assembler: Assembling) {
    this.assembler = assembler;
    this.u = assembler.newVector();
  }

  /** Call before `u` is overwritten. */
  reset(t: number, before: Level | undefined): void {
    this.t = t;
    this.before = before;
    this.evaluated = 0;
  }

  save(): SavedLevel {
    const terms = TERMS.flatMap((name, index) => (this.evaluated & (1 << index) ? [[name, this.terms[index]]] : []));
    return { t: this.t, u: this.u, mesh: this.mesh, terms: Object.fromEntries(terms) };
  }

  restore({ t, u, mesh, terms }: SavedLevel, before: Level | undefined): void {
    this.reset(t, before);
    restoreVector(this.u, u);
    this.mesh = mesh;
    for (const [index, name] of TERMS.entries()) {
      const saved = terms[name];
      if (!saved) continue;
      this.terms[index] = this.assembler.newRows();
      restoreVector(this.terms[index], saved);
      this.evaluated |= 1 << index;
    }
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
