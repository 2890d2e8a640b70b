import { loadAssembler } from '../../../generator/targets/wasm/assemble.js';
import type { Warning } from '../../../runtime/contract/result.js';
import { prepare } from '../../../runtime/run/prepare.js';
import { requireWritableFile } from '../../files/write.js';
import type { SchemeOptions, SchemeSource } from '../../load/declaration.js';
import { explained } from '../../load/explain.js';
import { discretisationOf, generate } from '../../pipeline/generate.js';
import { solverFile, writeSolver } from '../../results/solver-files.js';
import { loadChosen } from '../../tolerance/control.js';

const NO_WEBASSEMBLY: Warning = {
  code: 'no-wasm',
  message:
    'WebAssembly cannot start here, as under ulimit -v, so this solver has only its slower kernels in TypeScript.',
};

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
  const loaded = await loadChosen(scheme, options);
  const { name } = loaded;
  const file = options.out === undefined ? undefined : solverFile(options.out, name);
  if (file !== undefined) requireWritableFile(file);
  const discretisation = discretisationOf(loaded);
  const { sourceOf, solver } = await generate(loaded, discretisation);
  const source = sourceOf(options.standalone);
  // Refuses what the solver would refuse at the declared numbers.
  const { warnings } = explained(loaded, () => prepare(solver.scheme, {}));
  if (discretisation.run.kernel !== 'typescript' && !(await loadAssembler())) warnings.push(NO_WEBASSEMBLY);
  if (file === undefined) return { name, source, warnings };
  writeSolver(file, source);
  return { name, source, file, warnings };
}
