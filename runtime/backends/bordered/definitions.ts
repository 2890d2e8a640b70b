/** The equations z = definition of the auxiliary fields, at one stage. */

import type { Definition } from '../../contract/border.js';
import { LinearisedTerm, type TermSetting } from './terms.js';

export class DefinedField {
  readonly field: number;
  readonly isUniform: boolean;
  /** z - definition at the last iterate: one number if the field is a scalar, and otherwise its coefficients. */
  readonly residual: Float64Array;

  private readonly setting: TermSetting;
  private readonly terms: readonly LinearisedTerm[];
  private readonly values: Float64Array;

  constructor(definition: Definition, setting: TermSetting) {
    [this.field, this.setting] = [definition.field, setting];
    this.isUniform = setting.fields[this.field].isUniform === true;
    this.terms = definition.terms.map((term) => new LinearisedTerm(term, definition, setting));
    [this.residual, this.values] = [0, 1].map(() => new Float64Array(this.isUniform ? 1 : setting.line.trial.size));
  }

  /** Writes z - values, for the z in a vector of all the fields. */
  private missIn(vector: Float64Array, out: Float64Array): Float64Array {
    const { fields, interpolation } = this.setting;
    const { unit, pivot } = interpolation;
    if (this.isUniform) out[0] = vector[pivot * fields.length + this.field] / unit[pivot] - this.values[0];
    else {
      interpolation.solve(this.values, out);
      for (let j = 0; j < out.length; j++) out[j] = vector[j * fields.length + this.field] - out[j];
    }
    return out;
  }

  linearise(u: Float64Array, t: number): void {
    this.values.fill(0);
    for (const term of this.terms) term.addValues(u, t, this.values);
    this.missIn(u, this.residual);
  }

  /** The change of the residual that this change of the coefficients makes. */
  changeBy(change: Float64Array): Float64Array {
    this.values.fill(0);
    for (const term of this.terms) term.addChanges(change, this.values);
    return this.missIn(change, new Float64Array(this.values.length));
  }

  /** Gives the field its value in u. Its definition does not read the field itself. */
  settle(u: Float64Array, t: number): void {
    const { fields, interpolation } = this.setting;
    this.linearise(u, t);
    for (const [j, unit] of interpolation.unit.entries())
      u[j * fields.length + this.field] -= this.isUniform ? unit * this.residual[0] : this.residual[j];
  }
}
