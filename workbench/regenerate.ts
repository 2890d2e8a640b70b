/** Writes the solvers in `generated/`, and schema.json; with --check, fails if one is stale. */
import { existsSync } from 'node:fs';
import { packageFile, packagePath } from '../templates/index.js';
import { writeWhole } from './files/write.js';
import { jsonSchemaText } from './schema/json-schema.js';
import { emit } from './verbs/emit/emit.js';

const COMMITTED = ['rlw'];
const isCheck = process.argv.includes('--check');

const texts = new Map([['schema.json', jsonSchemaText()]]);
for (const name of COMMITTED) texts.set(`generated/${name}.ts`, (await emit(name)).source);

for (const [file, text] of texts) {
  if (!isCheck) writeWhole(packagePath(file), text);
  if (existsSync(packagePath(file)) && packageFile(file) === text) continue;
  console.error(`${file} is stale: run npm run generate.`);
  process.exitCode = 1;
}
