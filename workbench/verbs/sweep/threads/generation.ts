/** From variants to their solvers. Those that differ only in the inputs of a solver share one, which is generated once. */
import { isChecked } from '../../../tolerance/control.js';
import type { Variant } from '../rows/combinations.js';
import type { Outcome, Solve } from '../rows/outcome.js';
import type { Pool } from './pool.js';
import type { Identified } from './worker.js';

export interface Member extends Identified {
  readonly variant: Variant;
}

export interface Handlers {
  /** For a variant that gets no solver. */
  stopped(variant: Variant, outcome: Outcome): void;
  ready(variant: Variant, solve: Solve): Promise<void> | void;
  /** The source has the numbers of the first member as its defaults. */
  emitted?(source: string, members: readonly Member[]): void;
}

async function serve(group: readonly Member[], pool: Pool, handlers: Handlers): Promise<void> {
  const [first] = group;
  const { declared = first.variant.declared } = first;
  const generated = await pool.run('generate', { declared, withSource: !!handlers.emitted });
  if ('status' in generated) {
    for (const { variant } of group) handlers.stopped(variant, generated);
    return;
  }
  const { javascript, source, seconds } = generated;
  handlers.emitted?.(source as string, group);
  await Promise.all(
    group.map(({ variant, inputs, found }) =>
      handlers.ready(variant, { javascript, inputs, generate: seconds, check: isChecked(variant), found }),
    ),
  );
}

export async function generateAll(variants: readonly Variant[], pool: Pool, handlers: Handlers): Promise<void> {
  const identities = await Promise.all(variants.map(({ declared }) => pool.run('identify', declared)));
  const groups = new Map<string, Member[]>();
  for (const [k, identity] of identities.entries()) {
    if ('status' in identity) handlers.stopped(variants[k], identity);
    else {
      const group = groups.get(identity.solver) ?? [];
      groups.set(identity.solver, group);
      group.push({ variant: variants[k], ...identity });
    }
  }
  // A few groups at a time: enough to keep every thread busy, and few enough that rows finish from the start.
  const waiting = groups.values();
  const lane = async (): Promise<void> => {
    for (const group of waiting) await serve(group, pool, handlers);
  };
  await Promise.all(Array.from({ length: 2 * pool.threads }, lane));
}
