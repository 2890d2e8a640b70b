import { join } from 'node:path';
import { prepare } from '../../runtime/prepare.js';
import type { Warning } from '../../runtime/result.js';
import type { SchemeOptions, SchemeSource } from '../declaration.js';
import { loadWith } from '../load/load.js';
import { discretisationOf, explained, generate } from '../pipeline.js';
import { solverStem, writeSolver } from '../results/solver-files.js';

export interface EmitOptions extends SchemeOptions {
  /** The folder to write `<name>.ts` to. Without it nothing is written. */
  readonly out?: string;
  /** Whether the solver holds the runtime, and so imports nothing. */
  readonly standalone?: boolean;
}

export interface Emitted {
  readonly name: string;
  readonly source: string;
  readonly file?: string;
  readonly warnings: Warning[];
}

/** The TypeScript source of the scheme's solver. Only a file that was itself emitted is overwritten. */
export async function emit(scheme: SchemeSource, options: EmitOptions = {}): Promise<Emitted> {
  const loaded = loadWith(scheme, options);
  const { source, solver } = await generate(loaded, discretisationOf(loaded), options.standalone);
  // Refuses what the solver would refuse at the declared numbers.
  const { warnings } = explained(loaded, () => prepare(solver.scheme, {}));
  const { name } = loaded;
  if (options.out === undefined) return { name, source, warnings };
  const file = join(options.out, `${solverStem(name)}.ts`);
  writeSolver(file, source);
  return { name, source, file, warnings };
}
