import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Scope } from '../generator/declare/scope.js';
import { solverFor } from '../workbench/cache/solvers.js';
import { load } from '../workbench/load/load.js';
import { discretisationOf } from '../workbench/pipeline/generate.js';

export const SEEDED = { seed: 20261221, numRuns: 100 };

export const HEAT = {
  equation: 'u_t = u_xx',
  domain: [0, 1],
  boundary: { both: ['u = 0'] },
  exact: 'exp(-pi^2*t)*sin(pi*x)',
  mesh: { cells: 16 },
  run: { dt: 0.005, end: 0.1 },
};

/** The emitted solver of a declaration, loaded from its text. */
export async function solverOf(scheme, set = {}) {
  return solverFor(load(scheme, Object.entries(set)));
}

export function discretised(scheme, set = {}) {
  return discretisationOf(load(scheme, Object.entries(set)));
}

export function worstError(result) {
  return Math.max(...Object.values(result.errors).map(({ linf }) => linf));
}

/** The observed order between two runs, the second twice as fine. */
export function observedOrder(solver, coarse, fine) {
  return Math.log2(worstError(solver.solve(coarse)) / worstError(solver.solve(fine)));
}

export function parse(text, { parameters = {}, fields = ['u'] } = {}) {
  const scope = new Scope({ parameters, fields: fields.map((field) => [field, []]) });
  return scope.read(text, ['test'], { variables: ['x', 't', 'fields', 'h', 'i'], isNonlocal: true });
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'schemesmith test '));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

export function relativeError(value, expected) {
  return Math.abs(Number(value) / Number(expected) - 1);
}
