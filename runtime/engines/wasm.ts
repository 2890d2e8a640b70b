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
function startWasm(data: WasmData, doubles: number): Engine {
  const { Module, Memory, Instance } = (globalThis as unknown as { WebAssembly: WasmGlobal }).WebAssembly;
  const module =
    compiledModules.get(data) ?? new Module(Uint8Array.from(atob(data.binary.join('')), (byte) => byte.charCodeAt(0)));
  compiledModules.set(data, module);
  const pages = Math.min(MOST_PAGES, Math.ceil((data.reserved + 8 * doubles + 128 * GAP_BYTES) / PAGE_BYTES));
  const memory = new Memory({ initial: pages, maximum: pages });
  const { exports } = new Instance(module, { run: { memory }, Math });
  const { buffer } = memory;
  const scalars = new Float64Array(buffer, 0, 4);
  let used = data.reserved;

  function allocate(length: number): Float64Array {
    const start = 64 * Math.ceil(used / 64);
    const end = start + 8 * length + GAP_BYTES;
    if (end > buffer.byteLength) return new Float64Array(length);
    used = end;
    return new Float64Array(buffer, start, length);
  }

  function holds(a: Float64Array, b: Float64Array, c: Float64Array): boolean {
    return a.buffer === buffer && b.buffer === buffer && c.buffer === buffer;
  }

  function vectorised(source: Stencil): Stencil {
    const { name, entries, mergeTerms, rowLoop } = source;
    const address = data.stencils[name];
    if (address === undefined) return source;
    const pairs = new Float64Array(buffer, address, 2 * entries.length);
    const exported = exports[name];
    const twin: RowLoop = (work, from, to, mode) => {
      const { u, change, known, residual, matrix, lower, upper } = work;
      const isHeld = holds(u, change, known) && holds(residual, matrix, matrix);
      if (!isHeld || (mode === 'eliminate' && !holds(lower, upper, upper))) return rowLoop(work, from, to, mode);
      scalars[0] = work.floor;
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

  function substitutions({ forward, substitute }: Substitutions, forwardName: string, backName: string): Substitutions {
    const twin = (name: string, emitted: Substitution): Substitution => {
      const exported = exports[name];
      return (work, from, to) => {
        const { residual, lower, upper, correction } = work;
        scalars[0] = work.floor;
        if (emitted === forward ? holds(residual, lower, upper) : holds(upper, upper, correction))
          exported(residual.byteOffset, lower.byteOffset, upper.byteOffset, correction.byteOffset, from, to);
        else emitted(work, from, to);
      };
    };
    return { forward: forward && twin(forwardName, forward), substitute: substitute && twin(backName, substitute) };
  }

  const engine: Engine = {
    allocate,
    vectorised,
    substitutions,
    combine(p, a, q, b, target, pairs) {
      scalars[0] = p;
      scalars[1] = q;
      exports.combine(a.byteOffset, b.byteOffset, target.byteOffset, pairs);
    },
    subtract(u, share, correction, field, fields, pairs) {
      scalars[0] = share;
      exports.subtract(u.byteOffset + 8 * field, correction.byteOffset + 8 * field, 8 * fields, pairs);
      return scalars;
    },
  };
  enginesByMemory.set(buffer, engine);
  return engine;
}

/** Pages that are never touched cost nothing, so the room may be generous. */
export const wasmEngine: EngineStarter = (data, doubles) => {
  try {
    return startWasm(data, doubles);
  } catch {
    return undefined;
  }
};
