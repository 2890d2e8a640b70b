/** Embedded pairs that choose their own steps. */
import { z } from 'zod';
import { formula } from '../../declare/schema.js';
import { ruleKind } from './rule.js';
import { ownRungeKutta } from './runge-kutta.js';

function pair(name: string, rows: string[], embedded: string) {
  const a = rows.map((row) => row.split(' '));
  return { name, a, b: rows.map((_, j) => a[a.length - 1][j] ?? 0), embedded: embedded.split(' ') };
}

/** Dormand and Prince, "A family of embedded Runge-Kutta formulae". */
const EXPLICIT = pair(
  'the Dormand-Prince pair of orders 5 and 4',
  [
    '0',
    '1/5',
    '3/40 9/40',
    '44/45 -56/15 32/9',
    '19372/6561 -25360/2187 64448/6561 -212/729',
    '9017/3168 -355/33 46732/5247 49/176 -5103/18656',
    '35/384 0 500/1113 125/192 -2187/6784 11/84',
  ],
  '5179/57600 0 7571/16695 393/640 -92097/339200 187/2100 1/40',
);

/** Kennedy and Carpenter, "Additive Runge-Kutta schemes for convection-diffusion-reaction equations"; L-stable. */
export const KENNEDY_CARPENTER = [
  '0',
  '1/4 1/4',
  '8611/62500 -1743/31250 1/4',
  '5012029/34652500 -654441/2922500 174375/388108 1/4',
  '15267082809/155376265600 -71443401/120774400 730878875/902184768 2285395/8070912 1/4',
  '82889/524892 0 15625/83664 69875/102672 -2260/8211 1/4',
];

const IMPLICIT = pair(
  'the Kennedy-Carpenter diagonally implicit pair of orders 4 and 3',
  KENNEDY_CARPENTER,
  '4586570599/29645900160 0 178811875/945068544 814220225/1159782912 -3700637/11593932 61727/225920',
);

export const adaptive = ruleKind(
  { tolerance: formula.optional(), stiff: z.boolean().optional(), largest: formula.optional() },
  ({ tolerance = 1e-8, stiff, largest }, context, path) => {
    const { name, ...coefficients } = stiff ? IMPLICIT : EXPLICIT;
    return { ...ownRungeKutta.build({ ...coefficients, tolerance, largest }, context, path), description: name };
  },
);
