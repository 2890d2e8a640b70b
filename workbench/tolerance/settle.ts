/** Turns a declaration with `run.tolerance` into one with a scheme, a mesh and a step. See docs/error-control.md. */

import { Refusal } from '../../generator/declare/errors.js';
import { axisKeysOf, readDeclaration } from '../../generator/declare/schema.js';
import { stateProblem } from '../../generator/problem/read.js';
import { badInput, brief } from '../../runtime/contract/errors.js';
import { howToRaise } from '../../runtime/contract/limits.js';
import type { Frame, Result } from '../../runtime/contract/result.js';
import { withBetween } from '../../runtime/run/frame.js';
import type { Scheme } from '../../runtime/run/scheme.js';
import { solverFor } from '../cache/solvers.js';
import { explanationOf } from '../load/explain.js';
import type { Loaded } from '../load/load.js';
import { isMapping } from '../load/merge.js';
import { bounded } from '../pipeline/generate.js';
import { SchemesmithError } from '../system/errors.js';
import { inSlices } from '../system/slices.js';
import { candidatesFor, type Settings } from './choices.js';
import { Search } from './search.js';
import { Trials } from './trials.js';
import { verdictOn } from './verdict.js';

/** Where a search starts, if the declaration has no mesh or no step. The cells are those along each of one, two or three axes. */
const [FIRST_CELLS, FIRST_STEPS] = [[40, 7, 5], 20];
/** If two schemes fail as they run, the problem is at fault, and a third would fail too. */
const MOST_FAILING_SCHEMES = 2;

export interface Settled {
  /** The declaration with the chosen settings, and without the tolerance. */
  readonly loaded: Loaded;
  /** The run of that declaration, which the search has made, and its outputs. */
  readonly result: Result;
  readonly frames: readonly Frame[];
  /** Adds what the search found to the result of the same run, made again. */
  withSearch(again: Result): Result;
}

export interface SettleOptions {
  /** Awaited between slices of the work. It stops the search by throwing. */
  readonly pause?: () => Promise<void>;
  readonly onProgress?: (share: number) => void;
}

interface Request {
  readonly tolerance: number;
  readonly isChecked: boolean;
  /** The declaration without the tolerance, and with numbers to start from. */
  readonly start: Loaded;
  /** Whether it declared no cells, and no step. */
  readonly lacks: readonly [boolean, boolean];
  readonly candidates: readonly Settings[];
}

function requestOf(loaded: Loaded): Request {
  const { mesh = {}, domain } = loaded.declared;
  const keys = axisKeysOf(domain);
  const hasSize = (own: unknown): boolean => isMapping(own) && (own.h ?? own.cells ?? own.nodes) !== undefined;
  const lacksCells = isMapping(mesh) && !hasSize(mesh) && !keys.some((key) => hasSize(mesh[key]));
  const meshed = loaded.with(lacksCells ? [['mesh.cells', FIRST_CELLS[keys.length - 1] ?? FIRST_CELLS[0]]] : []);
  return bounded(meshed, () => {
    const declaration = readDeclaration(meshed.declared);
    const stated = stateProblem(declaration);
    const { problem, scope } = stated;
    const { run = {} } = declaration;
    const numberAt = (key: 'start' | 'end' | 'tolerance'): number =>
      scope.numeric(scope.constant(run[key] ?? 0, ['run', key]));
    const tolerance = numberAt('tolerance');
    if (!(tolerance > 0 && tolerance < 1)) {
      const reason = `run.tolerance is ${brief(tolerance)}, and must lie between 0 and 1.`;
      const remedy = 'It is a share of the largest value of each field, such as 1e-6.';
      throw new Refusal('run', ['run', 'tolerance'], reason, remedy);
    }
    if (!problem.isSteady && run.end === undefined)
      throw new Refusal('run', ['run'], 'run.end is missing.', 'Give the time at which the run ends.');
    const lacksStep = !problem.isSteady && run.dt === undefined;
    const step = lacksStep ? { 'run.dt': Math.abs(numberAt('end') - numberAt('start')) / FIRST_STEPS || 1 } : {};
    const start = meshed.with(Object.entries({ ...step, 'run.tolerance': null }));
    return {
      tolerance,
      isChecked: run.check !== false,
      start,
      lacks: [lacksCells, lacksStep],
      candidates: candidatesFor(stated.declaration, stated, tolerance),
    };
  });
}

/** The search with one scheme. It throws the failure of its last solve if it finds nothing. */
function* searchWith(scheme: Scheme, { tolerance, lacks, start }: Request, onProgress: SettleOptions['onProgress']) {
  const trials = new Trials(scheme);
  let found = yield* new Search(trials, tolerance, lacks).find(onProgress);
  const remedy = howToRaise('SOLVE_SECONDS');
  if (!found) throw trials.failure ?? badInput('run.tolerance', 'The run is too large to be refined.', remedy);
  let verdict = yield* verdictOn(found, tolerance, trials);
  const better = verdict.tighter ? yield* new Search(trials, verdict.tighter, lacks).find() : undefined;
  if (better && better.bound < found.bound) {
    found = { ...better, obstacle: undefined };
    verdict = yield* verdictOn(found, tolerance, trials);
  }
  const settings = trials.settingsOf(found.trial.counts, axisKeysOf(start.declared.domain));
  return { trial: found.trial, settings, ...verdict };
}

export async function settle(loaded: Loaded, { pause, onProgress }: SettleOptions = {}): Promise<Settled> {
  const began = performance.now();
  const request = requestOf(loaded);
  const failures: SchemesmithError[] = [];
  let generating = performance.now() - began;
  for (const choices of request.candidates) {
    const candidate = request.start.with(Object.entries(choices));
    try {
      const since = performance.now();
      const { scheme } = await solverFor(candidate).finally(() => {
        generating += performance.now() - since;
      });
      const { trial, settings, estimate, warnings } = await inSlices(searchWith(scheme, request, onProgress), pause);
      const searching = (performance.now() - began - generating) / 1000;
      const chosen = { ...choices, ...settings, 'run.tolerance': null };
      const withSearch = (result: Result): Result => {
        const { solve } = result.seconds;
        const check = searching - (result === trial.result ? solve : 0);
        const seconds = { generate: generating / 1000, solve, check };
        const members = { ...(estimate && request.isChecked && { estimate }), chosen, seconds };
        return withBetween({ ...result, ...members, warnings: [...result.warnings, ...warnings] }, result.at);
      };
      const { result, frames } = trial;
      return { loaded: loaded.with(Object.entries(chosen)), result: withSearch(result), frames, withSearch };
    } catch (error) {
      const failure = explanationOf(candidate, error);
      if (!(failure instanceof SchemesmithError) || failure.code === 'interrupted') throw failure;
      failures.push(failure);
      if (failures.filter(({ status }) => status === 3).length >= MOST_FAILING_SCHEMES) break;
    }
  }
  throw failures[failures.length - 1];
}
