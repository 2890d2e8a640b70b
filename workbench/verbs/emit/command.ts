import { show } from '../../cli/output.js';
import { optionsOf, type SchemeFlags, schemeVerb } from '../../cli/verb.js';

export const emitCommand = schemeVerb(
  'emit',
  'write the solver as TypeScript',
  'emit rlw --out solvers',
  'emit rlw --standalone > rlw.ts',
)
  .option('--out <folder>', 'write <name>.ts there, instead of printing it')
  .option('--standalone', 'include the runtime, so that the solver imports nothing')
  .action(async (scheme: string, flags: SchemeFlags & { out?: string; standalone?: boolean }) => {
    const { emit } = await import('./emit.js');
    const emitted = await emit(scheme, await optionsOf(flags));
    show(emitted, flags, ({ file, source }) => (file ? `Wrote ${file}.` : source));
  });
