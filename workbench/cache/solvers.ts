/**
 * Solvers by the content of their declarations. There are two kinds of entry: the text of a solver, and a pointer to
 * it for a declaration with any plain numbers as its inputs. Following a pointer loads nothing of the generator.
 */

import type { Summary } from '../../generator/explain/typeset/understood.js';
import { recall, remember } from '../files/store.js';
import type { Loaded } from '../load/load.js';
import { type Solver, solverFrom } from '../pipeline/solver.js';
import type { Identity } from './identity.js';
import { plainDecimal, split, withInputs } from './inputs.js';

type Pointer = Identity & { readonly summary: Summary };

const MOST_LOADED = 64;

const loadedSolvers = new Map<string, Solver>();

function keep(key: string, solver: Solver): Solver {
  if (loadedSolvers.size >= MOST_LOADED) loadedSolvers.clear();
  loadedSolvers.set(key, solver);
  return solver;
}

function storedSolver(key: string): Solver | undefined {
  if (loadedSolvers.has(key)) return loadedSolvers.get(key);
  const javascript = recall(`solver ${key}`) as string | undefined;
  return javascript === undefined ? undefined : keep(key, solverFrom(javascript));
}

/** Checks the whole declaration, and emits its solver unless there is one of the same shape. */
async function derived(loaded: Loaded): Promise<[Solver, Pointer]> {
  const { discretisationOf, generate } = await import('../pipeline/generate.js');
  const { identityOf } = await import('./identity.js');
  const discretisation = discretisationOf(loaded);
  const { understoodIn } = await import('../../generator/explain/typeset/understood.js');
  const identity = { ...identityOf(discretisation), summary: understoodIn(discretisation) };
  const stored = storedSolver(identity.solver);
  if (stored) return [stored, identity];
  const { javascript, solver } = await generate(loaded, discretisation);
  remember(`solver ${identity.solver}`, javascript);
  return [keep(identity.solver, solver), identity];
}

/** The solver of a declaration, with its numbers as the defaults. `onDerive` is called if the generator must run. */
export async function solverFor(loaded: Loaded, onDerive?: () => void): Promise<Solver & { summary: Summary }> {
  const { shape, inputs } = split(loaded.declared, plainDecimal);
  const pointer = recall(`pointer ${shape}`) as Pointer | undefined;
  const applies = pointer?.pinned.every(
    (name) => (inputs.parameters[name] ?? pointer.inputs.parameters[name]) === pointer.inputs.parameters[name],
  );
  const stored = pointer && applies && storedSolver(pointer.solver);
  if (stored) return { ...withInputs(withInputs(stored, pointer.inputs), inputs), summary: pointer.summary };
  onDerive?.();
  const [solver, found] = await derived(loaded);
  remember(`pointer ${shape}`, found);
  return { ...withInputs(solver, found.inputs), summary: found.summary };
}
