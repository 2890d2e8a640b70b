/** A step of the build: bundles the factories of mathjs that the generator uses, and lists their licences. */
import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { FACTORY_BUNDLE, FACTORY_NAMES } from '../../generator/algebra/mathjs.js';
import { packagePath } from '../../templates/files.js';
import { licencesOf } from './licences.js';

const { metafile } = await build({
  stdin: { contents: `export { ${FACTORY_NAMES} } from 'mathjs';`, resolveDir: packagePath() },
  absWorkingDir: packagePath(),
  outfile: FACTORY_BUNDLE,
  bundle: true,
  minify: true,
  format: 'cjs',
  target: 'es2022',
  metafile: true,
});
const kept = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
writeFileSync(join(dirname(FACTORY_BUNDLE), 'licences.txt'), licencesOf(kept));
