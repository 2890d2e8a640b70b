import type { SpectralData } from '../../../contract/nodal.js';
import { chebyshevAxis } from './chebyshev.js';
import { fourierAxis } from './fourier.js';
import type { AxisBuilder } from './operator.js';

export const spectralAxis: AxisBuilder<SpectralData> = ({ differentiation: { factors } }, mesh) =>
  (mesh.isPeriodic ? fourierAxis : chebyshevAxis)(mesh, factors);
