/** Reads `mesh.moving`: the equation of the mesh, and the monitor that drives it. */

import { z } from 'zod';
import { add, type Expr, HALF, jet, ONE, power, ZERO } from '../algebra/expression.js';
import { vanishes } from '../algebra/polynomial.js';
import { toText } from '../algebra/print.js';
import { jetsOf } from '../algebra/traverse.js';
import { type Choice, choose, kindsOf } from '../declare/choice.js';
import { type Path, Refusal, refusing } from '../declare/errors.js';
import { formula } from '../declare/schema.js';
import { IN_FIELDS } from '../declare/scope.js';
import type { Stated } from './read.js';

export interface Motion {
  readonly kind: 'mmpde5' | 'monge-ampere';
  /** In the real unknowns. The cells shrink where it is large. */
  readonly monitor: Expr;
  readonly tau: Expr;
  /** The smoothing of Monge-Ampere's rate. */
  readonly rho?: Expr;
  /** The passes of (1, 2, 1)/4 over the monitor. */
  readonly smoothing: number;
  readonly start: 'adapted' | 'uniform';
  readonly velocity: 'rule' | 'backward';
  /** A chord is (u_(j+1) - u_(j-1))/(x_(j+1) - x_(j-1)). */
  readonly slope: 'interpolant' | 'chord';
  /** Mirrored ghost nodes impose u_x = 0, and leave the end nodes to the equations. */
  readonly ends: 'one-sided' | 'mirror';
}

const [USUAL_PASSES, MOST_PASSES] = [16, 1000];

const options = {
  monitor: formula.optional(),
  tau: formula.optional(),
  smoothing: formula.optional(),
  start: z.enum(['adapted', 'uniform']).optional(),
  velocity: z.enum(['rule', 'backward']).optional(),
  slope: z.enum(['interpolant', 'chord']).optional(),
  ends: z.enum(['one-sided', 'mirror']).optional(),
};

function readMonitor(text: string | number | undefined, { scope, unknowns, problem }: Stated, path: Path): Expr {
  const slopes = problem.fields.filter(({ rate }) => rate === 0).map(({ name }) => power(jet(name, 1), 2));
  if (text === undefined) return power(add(ONE, ...slopes), HALF);
  const [re, im = ZERO] = unknowns.real(scope.read(text, path, { variables: IN_FIELDS }));
  if (vanishes(im) && jetsOf(re).every(({ dt, role }) => dt === 0 && role === 'value')) return re;
  return refusing('mesh', { path, text: String(text) })(
    'A monitor is a real function of x, t, the fields and their x-derivatives.',
    'Write, say, sqrt(1 + |u_x|^2).',
  );
}

type DeclaredMotion = z.output<z.ZodObject<typeof options>>;

function readShared(declared: DeclaredMotion, stated: Stated, path: Path, usualTau: number): Omit<Motion, 'kind'> {
  return {
    monitor: readMonitor(declared.monitor, stated, [...path, 'monitor']),
    tau: stated.scope.positive(declared.tau ?? usualTau, [...path, 'tau']),
    smoothing: stated.scope.integer(declared.smoothing ?? USUAL_PASSES, [...path, 'smoothing'], 0, MOST_PASSES),
    start: declared.start ?? 'adapted',
    velocity: declared.velocity ?? 'rule',
    slope: declared.slope ?? 'interpolant',
    ends: declared.ends ?? 'one-sided',
  };
}

const motionKind = kindsOf<Stated, Motion>();

export const MOTIONS = {
  mmpde5: motionKind(options, (declared, stated, path) => ({
    kind: 'mmpde5',
    ...readShared(declared, stated, path, 0.1),
  })),
  'monge-ampere': motionKind({ ...options, rho: formula.optional() }, (declared, stated, path) => {
    const rho = stated.scope.constant(declared.rho ?? 0.01, [...path, 'rho']);
    if (stated.scope.numeric(rho) < 0)
      throw new Refusal('value', [...path, 'rho'], 'mesh.moving.rho is negative.', 'Give 0 or more.');
    // Its rate is not divided by the monitor, so it answers faster for the same tau.
    return { kind: 'monge-ampere', rho, ...readShared(declared, stated, path, 1) };
  }),
};

export function readMotion(declared: Choice | true, stated: Stated): Motion {
  return choose(MOTIONS, declared === true ? {} : declared, stated, ['mesh', 'moving'], 'mmpde5');
}

/** The motion in words, for the head of a derivation and of a solver. */
export function motionLines({ kind, monitor, tau, rho, smoothing, start, velocity, slope, ends }: Motion): string[] {
  const equation = rho ? `tau (1 - rho d^2/ds^2) P_t = w P_ss, x = P_s, rho = ${toText(rho)}` : 'tau x_t = (w x_s)_s/w';
  const variants = [
    velocity === 'backward' && 'velocity by a backward difference',
    slope === 'chord' && 'first derivatives by chords',
    ends === 'mirror' && 'mirrored ends',
  ];
  return [
    `${kind}: ${equation}, tau = ${toText(tau)}`,
    `w = ${toText(monitor)} at the old level, with ${smoothing} ${smoothing === 1 ? 'pass' : 'passes'} of smoothing`,
    [`from the ${start} mesh`, ...variants.filter((text) => text)].join(', '),
  ];
}
