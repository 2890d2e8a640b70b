import { statSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { LANGUAGES, type Language } from '../../../generator/targets/plain/languages.js';
import { loadAssembler } from '../../../generator/targets/wasm/assemble.js';
import type { Warning } from '../../../runtime/contract/result.js';
import { prepare } from '../../../runtime/run/prepare.js';
import { requireWritableFile } from '../../files/write.js';
import type { SchemeOptions, SchemeSource } from '../../load/declaration.js';
import { explained } from '../../load/explain.js';
import type { Loaded } from '../../load/load.js';
import { discretisationOf, generate } from '../../pipeline/generate.js';
import { refuseToOverwrite, solverFile, writeSolver } from '../../results/solver-files.js';
import { attempted, usageError } from '../../system/errors.js';
import { loadChosen } from '../../tolerance/control.js';
import { plainSource, stemFor } from './plain.js';

const NO_WEBASSEMBLY: Warning = {
  code: 'no-wasm',
  message:
    'WebAssembly cannot start here, as under ulimit -v, so this solver has only its slower kernels in TypeScript.',
};

export interface EmitOptions extends SchemeOptions {
  /** The folder to write to, or a file whose extension gives the language. Without it nothing is written. */
  readonly out?: string;
  /** Whether the solver holds the runtime, and so imports nothing. */
  readonly standalone?: boolean;
  /** By default it is TypeScript. Any other language gives a plain program. */
  readonly language?: Language;
  /** Whether to write a short program that is meant to be read, in place of the fast solver. */
  readonly plain?: boolean;
}

export interface Emitted {
  readonly name: string;
  readonly source: string;
  readonly file?: string;
  readonly warnings: Warning[];
}

/** The language of the file that `out` names. Nothing if it names a folder. */
function languageOfFile(out: string | undefined): Language | undefined {
  if (out === undefined || /[\\/]$/.test(out) || attempted(() => statSync(out).isDirectory())) return undefined;
  return (Object.keys(LANGUAGES) as Language[]).find(
    (language) => extname(out) === `.${LANGUAGES[language].extension}`,
  );
}

function languageOf({ out, language }: EmitOptions): Language {
  if (language !== undefined && !Object.hasOwn(LANGUAGES, language))
    throw usageError(
      `${language} is not a language that emit writes.`,
      `Give one of ${Object.keys(LANGUAGES).join(', ')}.`,
    );
  const ofFile = languageOfFile(out);
  if (ofFile && language && ofFile !== language)
    throw usageError(
      `${out} names a file of ${LANGUAGES[ofFile].title}, and the language is ${language}.`,
      'Change one of them, or leave out --language.',
    );
  return ofFile ?? language ?? 'typescript';
}

async function solverSource(loaded: Loaded, isStandalone?: boolean): Promise<Pick<Emitted, 'source' | 'warnings'>> {
  const discretisation = discretisationOf(loaded);
  const { sourceOf, solver } = await generate(loaded, discretisation);
  const source = sourceOf(isStandalone);
  // Refuses what the solver would refuse at the declared numbers.
  const { warnings } = explained(loaded, () => prepare(solver.scheme, {}));
  if (discretisation.run.kernel !== 'typescript' && !(await loadAssembler())) warnings.push(NO_WEBASSEMBLY);
  return { source, warnings };
}

/** The source of the scheme's solver, or of its plain program. Only a file that was itself emitted is overwritten. */
export async function emit(scheme: SchemeSource, options: EmitOptions = {}): Promise<Emitted> {
  const { out } = options;
  const language = languageOf(options);
  const loaded = await loadChosen(scheme, options);
  const { name } = loaded;
  const ownFile = languageOfFile(out) && out;
  const stem = ownFile ? basename(ownFile, extname(ownFile)) : stemFor(name, language);
  if (ownFile && stemFor(stem, language) !== stem)
    throw usageError(
      `MATLAB cannot call a function file that is named ${basename(ownFile)}.`,
      `Name it ${stemFor(stem, language)}.m.`,
    );
  const file = ownFile ?? (out === undefined ? undefined : solverFile(out, stem, LANGUAGES[language].extension));
  if (file !== undefined) requireWritableFile(file);
  if (ownFile) refuseToOverwrite(ownFile);
  const isPlain = options.plain || language !== 'typescript';
  const { source, warnings } = await (isPlain
    ? plainSource(loaded, language, stem)
    : solverSource(loaded, options.standalone));
  if (file === undefined) return { name, source, warnings };
  writeSolver(file, source);
  return { name, source, file, warnings };
}
