import { type Choice, choose } from '../../declare/choice.js';
import { type Path, refuseCombination } from '../../declare/errors.js';
import { bSpline, trigonometricBSpline } from './b-spline.js';
import type { Basis, BasisContext } from './basis.js';
import { blend } from './blend.js';
import { cardinal } from './cardinal.js';
import { exponentialBSpline } from './exponential-b-spline.js';
import { finiteDifference } from './finite-difference.js';
import { piecewise } from './piecewise.js';
import { rationalRbf, rbf, rbfFd } from './radial.js';

export const BASES = {
  'b-spline': bSpline,
  'trigonometric-b-spline': trigonometricBSpline,
  'exponential-b-spline': exponentialBSpline,
  blend,
  piecewise,
  cardinal,
  'finite-difference': finiteDifference,
  rbf,
  'rbf-fd': rbfFd,
  'rational-rbf': rationalRbf,
};

export function basisContext(setting: Omit<BasisContext, 'read'>): BasisContext {
  const context = { ...setting, read };
  function read(declared: Choice, path: Path): Basis {
    const basis = choose(BASES, declared, context, path, 'b-spline');
    if (setting.mesh.kind === 'uniform' || basis.family) return basis;
    const remedy = 'Use b-spline, trigonometric-b-spline or finite-difference, or a uniform mesh.';
    refuseCombination(path, `The basis (${basis.description}) is defined on a uniform mesh only.`, remedy);
  }
  return context;
}
