/** A dense space: a global radial basis, collocated at its centres, which are the nodes of the mesh. */
import type { Face } from './domain.js';
import type { Pointwise } from './functions.js';
import type { Form, Forms, Model } from './model.js';
import type { RadialKernel } from './radial.js';

/** A boundary condition, which takes the place of the equation of one field at the centres on its face. */
export interface FaceRow {
  readonly face: Face;
  readonly field: number;
  /** Its highest derivative across the face. At a corner the lowest wins, then the left side, then the earliest in the list. */
  readonly order: number;
}

export interface DenseForm extends Form {
  /** The terms at a centre. */
  readonly sampled?: Pointwise;
  /** The terms of each of the model's `faceRows`. */
  readonly faceRows?: readonly (Pointwise | undefined)[];
}

export interface DenseModel extends Model {
  readonly space: 'dense';
  readonly kernel: RadialKernel;
  /** The degree of a spline that is about as smooth, for the rule that integrates measures. */
  readonly degree: number;
  /** The highest derivative that anything asks for. */
  readonly highestOrder: number;
  readonly faceRows: readonly FaceRow[];
  readonly forms: Forms<DenseForm>;
}
