/** The plain program of a scheme, in one language. */

import { refusePlain } from '../../../generator/code/plain/coverage.js';
import { plainProgram } from '../../../generator/code/plain/program.js';
import { toListing } from '../../../generator/targets/plain/index.js';
import type { Language } from '../../../generator/targets/plain/languages.js';
import { matlabName } from '../../../generator/targets/plain/matlab.js';
import type { Conditioning, Warning } from '../../../runtime/contract/result.js';
import { prepare } from '../../../runtime/run/prepare.js';
import { solverFor } from '../../cache/solvers.js';
import { scientific } from '../../display/numbers.js';
import { explained } from '../../load/explain.js';
import type { Loaded } from '../../load/load.js';
import { bounded, discretisationOf } from '../../pipeline/generate.js';

/** Beyond this condition number, doubles leave too few digits of a radial basis. */
const HIGHEST_CONDITION = 1e14;
const DIGITS_OF_A_DOUBLE = 16;

/** MATLAB calls a function by the name of its file, which must therefore be an identifier. */
export function stemFor(name: string, language: Language): string {
  return language === 'matlab' ? matlabName(name) : name;
}

/** `run` sets an ill-conditioned kernel up in more digits, which a plain program does not have. */
function conditioningWarnings({ kernel, setUpDigits }: Conditioning): Warning[] {
  const condition = scientific(kernel, 2);
  if (!(kernel <= HIGHEST_CONDITION))
    refusePlain(
      `a kernel with the condition number ${condition}, which is too large for doubles (a larger basis.shape lowers it)`,
      ['basis'],
    );
  if (setUpDigits <= DIGITS_OF_A_DOUBLE) return [];
  const message = `The kernel has the condition number ${condition}. The program works in doubles, so it has more round-off than run, which sets this kernel up in ${setUpDigits} digits.`;
  return [{ code: 'round-off', message }];
}

export async function plainSource(
  loaded: Loaded,
  language: Language,
  stem: string,
): Promise<{ source: string; warnings: Warning[] }> {
  const discretisation = discretisationOf(loaded);
  const build = (shape?: number) => bounded(loaded, () => plainProgram(discretisation, loaded.name, shape));
  // What is not covered is refused before any solver is made.
  const program = build();
  const { scheme } = await solverFor(loaded);
  return explained(loaded, () => {
    // Refuses what the solver would refuse at the declared numbers.
    const { warnings, observer } = prepare(scheme, {});
    if (warnings.some(({ code }) => code === 'fit'))
      refusePlain('initial data with no finite derivative at an end (fit: project, or end rows under fit, avoid it)', [
        'initial',
      ]);
    const { conditioning } = observer.layout();
    if (conditioning) warnings.push(...conditioningWarnings(conditioning));
    const { measures } = discretisation.problem;
    if (measures.length > 0) {
      const message = `The program reports the errors and the invariants, but not the measures (${measures.map(({ name }) => name).join(', ')}).`;
      warnings.push({ code: 'no-measures', message });
    }
    return { source: toListing(conditioning ? build(conditioning.shape) : program, language, stem), warnings };
  });
}
