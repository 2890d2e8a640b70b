/** WebAssembly text -> its binary form. */
export type Assemble = (text: string) => Uint8Array;

let loading: Promise<Assemble> | undefined;

/** The assembler is itself WebAssembly; where that cannot run, a solver has no use for it either. */
export function loadAssembler(): Promise<Assemble> | undefined {
  if (!('WebAssembly' in globalThis)) return undefined;
  loading ??= import('wabt').then(async ({ default: start }) => {
    const wabt = await start();
    return (text) => {
      const module = wabt.parseWat('kernels.wat', text, { simd: true });
      try {
        module.validate();
        return module.toBinary({}).buffer;
      } finally {
        module.destroy();
      }
    };
  });
  return loading;
}
