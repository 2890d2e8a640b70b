/** A step of the build: bundles the factories of mathjs that the generator uses, and lists their licences. */
import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { FACTORY_BUNDLE, FACTORY_NAMES } from '../../generator/algebra/mathjs.js';
import { packagePath } from '../../templates/files.js';
import { bundle, licencesOf } from './bundle.js';

const stdin = { contents: `export { ${FACTORY_NAMES} } from 'mathjs';`, resolveDir: packagePath() };
const metafile = await bundle({ stdin, outfile: FACTORY_BUNDLE, minify: true, format: 'cjs' });
const kept = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
writeFileSync(join(dirname(FACTORY_BUNDLE), 'licences.txt'), licencesOf(kept));
