import { Option } from 'commander';
import { LANGUAGES } from '../../../generator/targets/plain/languages.js';
import { show } from '../../cli/output.js';
import { optionsOf, type SchemeFlags, schemeVerb } from '../../cli/verb.js';
import type { EmitOptions } from './emit.js';

export const emitCommand = schemeVerb(
  'emit',
  'write the solver as TypeScript, or a plain program in Python, MATLAB, C or TypeScript',
  'emit rlw --out solvers',
  'emit rlw --standalone > rlw.ts',
  'emit rlw --out rlw.py',
  'emit heat --language matlab --out programs',
)
  .option('--out <path>', 'write it into this folder, or to this .py, .m, .c or .ts file, instead of printing it')
  .addOption(
    new Option('--language <language>', 'any but typescript gives a plain program').choices(Object.keys(LANGUAGES)),
  )
  .option('--plain', 'write a short program that is meant to be read, instead of the fast solver')
  .option('--standalone', 'include the runtime, so that the solver imports nothing')
  .action(async (scheme: string, flags: SchemeFlags & Omit<EmitOptions, 'set'>) => {
    const { emit } = await import('./emit.js');
    const emitted = await emit(scheme, await optionsOf(flags));
    show(emitted, flags, ({ file, source }) => (file ? `Wrote ${file}.` : source));
  });
