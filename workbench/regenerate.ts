/** Writes the solvers in `generated/`; with --check, fails if one is stale. */
import { existsSync } from 'node:fs';
import { packageFile, packagePath } from '../templates/index.js';
import { emit } from './verbs/emit.js';

const COMMITTED = ['rlw'];
const isCheck = process.argv.includes('--check');

for (const name of COMMITTED) {
  const { source } = await emit(name, { out: isCheck ? undefined : packagePath('generated') });
  if (existsSync(packagePath('generated', `${name}.ts`)) && packageFile('generated', `${name}.ts`) === source) continue;
  console.error(`generated/${name}.ts is stale: run npm run generate.`);
  process.exitCode = 1;
}
