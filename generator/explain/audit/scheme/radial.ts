/** Claims about kernels and Caputo weights. */

import { substitute } from '../../../algebra/traverse.js';
import { radialDerivative } from '../../../choices/bases/radial-derivatives.js';
import { SHAPE } from '../../../choices/bases/radial-kernel.js';
import { R } from '../../../choices/bases/radial-smoothness.js';
import { declaredShape } from '../../../choices/bases/radial-stencil.js';
import { AGE, caputoWeights } from '../../../choices/time/caputo.js';
import type { Subject } from '../claims/claim.js';
import { judgeEntries } from '../claims/entries.js';

/** A derivative of the kernel in r. */
export const kernel: Subject = (reader) => {
  const declared =
    reader.discretisation.basis.radial?.kernel ??
    reader.refuse('kernel', 'This basis has no kernel.', 'Use rbf, rbf-fd or rational-rbf.');
  const derived = substitute(radialDerivative(declared, reader.claim.kernel as number), [
    [SHAPE, declaredShape(declared) ?? SHAPE],
  ]);
  return judgeEntries(
    reader,
    { shape: [], at: () => derived },
    reader.formulas(
      ['h'],
      [
        ['r', R],
        ['shape', SHAPE],
      ],
    ),
  );
};

/** The multipliers of the levels of one interval, from the newest, in units of dt^-alpha/Gamma(2 - alpha). */
export const caputo: Subject = (reader) => {
  const {
    orders = reader.refuse('caputo', 'The equation has no Caputo derivative.', 'Write one, as in caputo(u, alpha).'),
  } = reader.discretisation.problem;
  const weights = caputoWeights(reader.claim.caputo as number, orders[orders.length - 1], AGE);
  return judgeEntries(
    reader,
    { shape: [weights.length], at: ([level]) => weights[level] },
    reader.formulas(['dt'], [['j', AGE]]),
  );
};
