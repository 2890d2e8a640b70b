/** An engine runs the loops of a solver as machine code, on vectors in a memory of its own. */
import type { Stencil, Substitutions, WasmData } from '../contract/loops.js';

/** Each function has a twin in TypeScript that rounds alike, and takes over where a vector lies outside that memory. */
export interface Engine {
  /** Zeros, in this memory while it lasts. They are never given back. */
  allocate(length: number): Float64Array;
  /** The twin of a row loop, with a `mergeTerms` that serves both. */
  vectorised(stencil: Stencil): Stencil;
  /** The twins of a pair of substitutions, by their names in the module. */
  substitutions(emitted: Substitutions, forwardName: string, backName: string): Substitutions;
  /** target = p a + q b, over `pairs` pairs of entries. */
  combine(p: number, a: Float64Array, q: number, b: Float64Array, target: Float64Array, pairs: number): void;
  /**
   * u -= share * correction, for `pairs` pairs of the entries of one field. Returns the sum of the new entries, their
   * largest magnitude, and that of the correction.
   */
  subtract(
    u: Float64Array,
    share: number,
    correction: Float64Array,
    field: number,
    fields: number,
    pairs: number,
  ): Float64Array;
}

/** Starts an engine with room for so many doubles. Nothing if it cannot run here. */
export type EngineStarter = (data: WasmData, doubles: number) => Engine | undefined;

export const enginesByMemory = new WeakMap<ArrayBufferLike, Engine>();

/** The engine that holds all of these vectors. */
export function engineOf(a: Float64Array, b: Float64Array, c: Float64Array): Engine | undefined {
  const { buffer } = a;
  return b.buffer === buffer && c.buffer === buffer ? enginesByMemory.get(buffer) : undefined;
}
