/** A step of the build: joins the compiled modules of the command line into a few files in dist/bundle. */

import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import type { Plugin } from 'esbuild';
import { packageFile, packagePath } from '../../templates/files.js';
import { bundle, licencesOf } from './bundle.js';

const [DIST, BUNDLE] = [packagePath('dist'), packagePath('dist', 'bundle')];
/** The libraries of many small files that a run or a derivation loads. All others stay where they are installed. */
const JOINED = ['commander', 'csv-parse', 'fastest-levenshtein', 'yaml', 'zod'];

/** Keeps `import.meta.url` at each module's path in dist, so that relative paths still lead to its neighbours. */
const originalUrls: Plugin = {
  name: 'original-urls',
  setup({ onLoad }) {
    onLoad({ filter: /\.js$/ }, ({ path }) => {
      if (!path.startsWith(DIST + sep)) return undefined;
      const url = `new URL(${JSON.stringify(relative(BUNDLE, path).replaceAll(sep, '/'))}, import.meta.url).href`;
      return { contents: readFileSync(path, 'utf8').replaceAll('import.meta.url', url) };
    });
  },
};

mkdirSync(BUNDLE, { recursive: true });
const metafile = await bundle({
  entryPoints: [join(DIST, 'workbench', 'program.js')],
  outdir: BUNDLE,
  splitting: true,
  minifyWhitespace: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: Object.keys(JSON.parse(packageFile('package.json')).dependencies).filter((name) => !JOINED.includes(name)),
  // Two of the libraries are CommonJS, and require modules of Node.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  plugins: [originalUrls],
});
const current = new Set(Object.keys(metafile.outputs).map((file) => packagePath(file)));
for (const file of readdirSync(BUNDLE).map((name) => join(BUNDLE, name))) if (!current.has(file)) rmSync(file);
writeFileSync(join(BUNDLE, 'licences.txt'), licencesOf(Object.keys(metafile.inputs)));
