import { type Choice, choose } from '../../declare/choice.js';
import type { Path } from '../../declare/errors.js';
import { bSpline, hyperbolicBSpline, trigonometricBSpline } from './b-spline.js';
import { type Basis, type BasisContext, requireUniformMesh } from './basis.js';
import { blend } from './blend.js';
import { cardinal } from './cardinal.js';
import { compact } from './compact.js';
import { exponentialBSpline } from './exponential-b-spline.js';
import { extendedBSpline } from './extended-b-spline.js';
import { finiteDifference } from './finite-difference.js';
import { piecewise } from './piecewise.js';
import { differentialQuadrature } from './quadrature.js';
import { quasiInterpolation } from './quasi-interpolation.js';
import { rationalRbf, rbf, rbfFd } from './radial.js';
import { chebyshev, fourier } from './spectral.js';

export const BASES = {
  'b-spline': bSpline,
  'trigonometric-b-spline': trigonometricBSpline,
  'exponential-b-spline': exponentialBSpline,
  'hyperbolic-b-spline': hyperbolicBSpline,
  'extended-b-spline': extendedBSpline,
  blend,
  piecewise,
  cardinal,
  'finite-difference': finiteDifference,
  compact,
  'differential-quadrature': differentialQuadrature,
  'quasi-interpolation': quasiInterpolation,
  fourier,
  chebyshev,
  rbf,
  'rbf-fd': rbfFd,
  'rational-rbf': rationalRbf,
};

export function basisContext(setting: Omit<BasisContext, 'read'>): BasisContext {
  const context = { ...setting, read };
  function read(declared: Choice, path: Path): Basis {
    const basis = choose(BASES, declared, context, path, 'b-spline');
    if (!basis.family) requireUniformMesh(setting, `The basis (${basis.description})`, path);
    return basis;
  }
  return context;
}
