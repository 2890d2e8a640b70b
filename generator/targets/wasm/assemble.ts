/** WebAssembly text -> its binary form. */
export type Assemble = (text: string) => Uint8Array;

let loading: Promise<Assemble | undefined> | undefined;

async function started(): Promise<Assemble | undefined> {
  const { default: start } = await import('wabt');
  // Emscripten prints a failure to start, beside throwing it.
  const wabt = await (start as (options: object) => ReturnType<typeof start>)({ printErr: () => {} }).catch(() => {});
  if (!wabt) return undefined;
  return (text) => {
    const module = wabt.parseWat('kernels.wat', text, { simd: true });
    try {
      module.validate();
      return module.toBinary({}).buffer;
    } finally {
      module.destroy();
    }
  };
}

/**
 * The assembler is itself WebAssembly; where that cannot run, a solver has no use for it either. It cannot under
 * `ulimit -v` below about 11 GB, since V8 reserves 10 GB of addresses for each memory.
 */
export async function loadAssembler(): Promise<Assemble | undefined> {
  if (!('WebAssembly' in globalThis)) return undefined;
  loading ??= started();
  return loading;
}
