/** Writes the solvers in `generated/`, and schema.json; with --check, fails if one is stale. */

import { existsSync } from 'node:fs';
import { LANGUAGES, type Language } from '../generator/targets/plain/languages.js';
import { packageFile, packagePath } from '../templates/index.js';
import { writeWhole } from './files/write.js';
import { jsonSchemaText } from './schema/json-schema.js';
import { emit } from './verbs/emit/emit.js';
import { stemFor } from './verbs/emit/plain.js';

/** A scheme of the catalogue for each path through the generator, with the settings that keep its solver short. */
const COMMITTED = {
  rlw: { 'basis.degree': 2 },
  'heat-cubic': {},
  'layer-graded-galerkin': {},
  'boussinesq-good-rbf': {},
  'fractional-kdv-rbf': {},
  'burgers-moving-front': {},
};
/** The scheme whose plain program is committed in each language. */
const PLAIN = 'rlw-cubic';
const isCheck = process.argv.includes('--check');

const texts = new Map([['schema.json', jsonSchemaText()]]);
for (const [name, set] of Object.entries(COMMITTED))
  texts.set(`generated/${name}.ts`, (await emit(name, { set })).source);
for (const language of Object.keys(LANGUAGES) as Language[]) {
  const file = `generated/plain/${stemFor(PLAIN, language)}.${LANGUAGES[language].extension}`;
  texts.set(file, (await emit(PLAIN, { language, plain: true })).source);
}

for (const [file, text] of texts) {
  if (!isCheck) writeWhole(packagePath(file), text);
  if (existsSync(packagePath(file)) && packageFile(file) === text) continue;
  console.error(`${file} is stale: run npm run generate.`);
  process.exitCode = 1;
}
