/** The WebAssembly module of a solver, with the memory that holds the vectors of one run. */
import type { RowLoop, Stencil, Substitution, Substitutions, WasmData } from '../contract/loops.js';
import { type Engine, type EngineStarter, enginesByMemory } from './engine.js';

/** The part of the global that is used here; TypeScript declares it only among the types of the DOM. */
interface WasmGlobal {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (pages: { initial: number; maximum: number }) => { readonly buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { readonly exports: Record<string, Exported> };
}
type Exported = (...integers: number[]) => number;

const PAGE_BYTES = 65_536;
/** Addresses stay below 2^31, so that they pass as small integers. */
const MOST_PAGES = 32_767;
/** Vectors are this far apart at least, since the second lane of a loop may read a cell beyond the last. */
const GAP_BYTES = 1024;
const MODE_NUMBERS = { residual: 0, store: 1, eliminate: 2 };

const compiledModules = new WeakMap<WasmData, object>();

/** Doubles pass through the first four places of the memory, since an argument would be boxed. */
class WasmEngine implements Engine {
  private readonly data: WasmData;
  private readonly buffer: ArrayBuffer;
  private readonly exports: Record<string, Exported>;
  private readonly scalars: Float64Array;
  private used: number;

  constructor(data: WasmData, doubles: number) {
    const { Module, Memory, Instance } = (globalThis as unknown as { WebAssembly: WasmGlobal }).WebAssembly;
    const module =
      compiledModules.get(data) ??
      new Module(Uint8Array.from(atob(data.binary.join('')), (byte) => byte.charCodeAt(0)));
    compiledModules.set(data, module);
    const pages = Math.min(MOST_PAGES, Math.ceil((data.reserved + 8 * doubles + 128 * GAP_BYTES) / PAGE_BYTES));
    const memory = new Memory({ initial: pages, maximum: pages });
    this.exports = new Instance(module, { run: { memory }, Math }).exports;
    [this.data, this.buffer, this.used] = [data, memory.buffer, data.reserved];
    this.scalars = new Float64Array(this.buffer, 0, 4);
    enginesByMemory.set(this.buffer, this);
  }

  allocate(length: number): Float64Array {
    const start = 64 * Math.ceil(this.used / 64);
    const end = start + 8 * length + GAP_BYTES;
    if (end > this.buffer.byteLength) return new Float64Array(length);
    this.used = end;
    return new Float64Array(this.buffer, start, length);
  }

  private holds(a: Float64Array, b: Float64Array, c: Float64Array): boolean {
    return a.buffer === this.buffer && b.buffer === this.buffer && c.buffer === this.buffer;
  }

  vectorised(source: Stencil): Stencil {
    const { name, entries, mergeTerms, rowLoop } = source;
    const address = this.data.stencils[name];
    if (address === undefined) return source;
    const pairs = new Float64Array(this.buffer, address, 2 * entries.length);
    const exported = this.exports[name];
    const twin: RowLoop = (work, from, to, mode) => {
      const { u, change, known, residual, matrix, lower, upper } = work;
      const isHeld = this.holds(u, change, known) && this.holds(residual, matrix, matrix);
      if (!isHeld || (mode === 'eliminate' && !this.holds(lower, upper, upper))) return rowLoop(work, from, to, mode);
      this.scalars[0] = work.floor;
      const succeeded = exported(
        u.byteOffset,
        change.byteOffset,
        known.byteOffset,
        residual.byteOffset,
        matrix.byteOffset,
        lower.byteOffset,
        upper.byteOffset,
        work.width,
        from,
        to,
        MODE_NUMBERS[mode],
      );
      return succeeded === 1;
    };
    return {
      ...source,
      rowLoop: twin,
      mergeTerms(stage) {
        mergeTerms(stage);
        for (let k = 0; k < pairs.length; k++) pairs[k] = entries[k >> 1];
      },
    };
  }

  substitutions({ forward, substitute }: Substitutions, forwardName: string, backName: string): Substitutions {
    const twin = (name: string, emitted: Substitution): Substitution => {
      const exported = this.exports[name];
      return (work, from, to) => {
        const { residual, lower, upper, correction } = work;
        this.scalars[0] = work.floor;
        if (emitted === forward ? this.holds(residual, lower, upper) : this.holds(upper, upper, correction))
          exported(residual.byteOffset, lower.byteOffset, upper.byteOffset, correction.byteOffset, from, to);
        else emitted(work, from, to);
      };
    };
    return { forward: forward && twin(forwardName, forward), substitute: substitute && twin(backName, substitute) };
  }

  combine(p: number, a: Float64Array, q: number, b: Float64Array, target: Float64Array, pairs: number): void {
    this.scalars[0] = p;
    this.scalars[1] = q;
    this.exports.combine(a.byteOffset, b.byteOffset, target.byteOffset, pairs);
  }

  subtract(
    u: Float64Array,
    share: number,
    correction: Float64Array,
    field: number,
    fields: number,
    pairs: number,
  ): Float64Array {
    this.scalars[0] = share;
    this.exports.subtract(u.byteOffset + 8 * field, correction.byteOffset + 8 * field, 8 * fields, pairs);
    return this.scalars;
  }
}

/** Pages that are never touched cost nothing, so the room may be generous. */
export const wasmEngine: EngineStarter = (data, doubles) => {
  try {
    return new WasmEngine(data, doubles);
  } catch {
    return undefined;
  }
};
