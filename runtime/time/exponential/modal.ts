/** The linear flow on a periodic grid, where each wave number has a small matrix L of its own, and so its own phi functions. */

import type { Form } from '../../contract/model.js';
import { addMultiple } from '../../linear/gmres.js';
import { matrixInverse, matrixProduct, phiFunctions } from '../../linear/matrix-functions.js';
import type { Level } from '../levels.js';
import type { Modes } from '../solvers.js';
import type { Stepping } from '../stepping.js';
import type { LinearFlow } from './flow.js';

/** No rule takes its forcing as a polynomial of more terms. */
const FORCING_TERMS = 3;
/** The functions of so many lengths of time are kept. A short step needs some of its own. */
const KEPT_SPANS = 8;

/** out += blocks * modes */
function addBlocks(blocks: Float64Array, size: number, modes: Float64Array, out: Float64Array): void {
  for (let start = 0, entry = 0; start < modes.length; start += size)
    for (let i = start; i < start + size; i++) {
      let total = out[i];
      for (let j = start; j < start + size; j++) total += blocks[entry++] * modes[j];
      out[i] = total;
    }
}

/** Nothing unless the matrices fall into blocks, and the equations give every rate. */
export function modalFlow({ assembler }: Stepping, modes: Modes, count: number): LinearFlow | undefined {
  const { size, blockSize } = modes;
  const { implicit, explicit } = assembler.forms;
  const [mass, stiffness] = [1, 0].map((massWeight) =>
    modes.blocks(implicit as Form, { t: 0, massWeight, fluxWeight: 1 - massWeight, secondWeight: 0 }),
  );
  if (!mass || !stiffness) return undefined;
  const starts = Array.from({ length: size / blockSize }, (_, k) => k * blockSize ** 2);
  const blockOf = (blocks: Float64Array, start: number): Float64Array => blocks.subarray(start, start + blockSize ** 2);
  const inverses = starts.map((start) => matrixInverse(blockOf(mass, start), blockSize));
  if (!inverses.every((inverse) => inverse.every(Number.isFinite))) return undefined;

  const functions = new Map<number, Float64Array[]>();
  /** The blocks of exp(span L) - 1, and then those of -span phi_k(span L)/mass, which act on the rows of the forcing. */
  function functionsOver(span: number): Float64Array[] {
    const known = functions.get(span);
    if (known) return known;
    const all = Array.from({ length: FORCING_TERMS + 1 }, () => new Float64Array(size * blockSize));
    for (const [block, start] of starts.entries()) {
      const toRate = inverses[block].map((entry) => -span * entry);
      const phis = phiFunctions(
        matrixProduct(toRate, blockOf(stiffness as Float64Array, start), blockSize),
        blockSize,
        FORCING_TERMS,
      );
      for (const [k, phi] of phis.entries()) all[k].set(k === 0 ? phi : matrixProduct(phi, toRate, blockSize), start);
    }
    if (functions.size === KEPT_SPANS) functions.clear();
    functions.set(span, all);
    return all;
  }

  const [stages, forces] = [0, 1].map(() => Array.from({ length: count }, () => new Float64Array(size)));
  const combined = new Float64Array(size);
  return {
    begin: (now: Level) => modes.toModes(now.u, stages[0]),
    force: (stage, t) => explicit && modes.apply(explicit, stages[stage], t, forces[stage]),
    evolve(stage, from, _, span, forcing) {
      const blocks = functionsOver(span);
      stages[stage].set(stages[from]);
      addBlocks(blocks[0], blockSize, stages[from], stages[stage]);
      for (let k = 0; explicit && k < forcing.length; k++) {
        combined.fill(0);
        for (let j = 0; j < stage; j++) if (forcing[k][j] !== 0) addMultiple(forcing[k][j], forces[j], combined);
        addBlocks(blocks[k + 1], blockSize, combined, stages[stage]);
      }
    },
    add: (stage, weight, other) => addMultiple(weight, stages[other], stages[stage]),
    read: (stage, u) => modes.toNodes(stages[stage], u),
  };
}
