import type { Discretisation } from '../../discretise/discretisation.js';
import type { StepProgram } from '../../discretise/step-program.js';
import type { Coder } from '../functions/coder.js';
import type { Definitions } from './definitions.js';

/** What every part of a model is made from, and where it puts its functions. */
export interface Context extends Discretisation {
  readonly program: StepProgram;
  readonly coder: Coder;
  readonly define: Definitions;
}
