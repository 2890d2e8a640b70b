import type { PlainProgram } from '../../code/plain/program.js';
import { CListing } from './c.js';
import type { Language } from './languages.js';
import { MatlabListing } from './matlab.js';
import { PythonListing } from './python.js';
import { TypeScriptListing } from './typescript.js';

const LISTINGS = { python: PythonListing, matlab: MatlabListing, c: CListing, typescript: TypeScriptListing };

/** `stem` is the name of the file, which a function of MATLAB must have too. */
export function toListing(program: PlainProgram, language: Language, stem: string): string {
  return new LISTINGS[language](program, stem).text();
}
