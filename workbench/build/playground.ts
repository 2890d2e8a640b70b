/** Writes the playground to dist/playground as static files. A script is bundled again only if one of its sources changed. */

import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BuildOptions } from 'esbuild';
import { parse } from 'yaml';
import { FACTORY_BUNDLE } from '../../generator/algebra/mathjs.js';
import { packageFile, packagePath } from '../../templates/files.js';
import { blockStyles } from '../display/styles.js';
import { catalogueGroups } from '../load/catalogue.js';
import { PAGE_LIBRARIES, WORKER_LIBRARIES } from '../playground/libraries.js';
import type { Gallery } from '../playground/protocol.js';
import { fromLibraries, libraryBuild, PROCESS, withoutNode } from './browser-plugins.js';
import { bundle, licencesOf, RULE } from './bundle.js';

const OUT = packagePath('dist', 'playground');
const STAMPS = packagePath('dist', '.playground.json');
/** The build itself counts as a source of every script. */
const RECIPE = ['build/playground', 'build/bundle', 'build/browser-plugins', 'playground/libraries'].map(
  (file) => `workbench/${file}.ts`,
);
const LIBRARIES = { ...WORKER_LIBRARIES, ...PAGE_LIBRARIES };

/** The size and the time of each source of a script. */
type Stamps = Record<string, string>;

const SCRIPTS: Record<string, BuildOptions> = {
  page: { entryPoints: ['workbench/playground/page/main.ts'], plugins: [fromLibraries(PAGE_LIBRARIES)] },
  worker: {
    entryPoints: ['workbench/verbs/playground/worker/main.ts'],
    plugins: [fromLibraries(LIBRARIES), withoutNode],
    inject: [PROCESS],
    define: { 'import.meta.url': '""' },
  },
};
for (const [name, specifiers] of Object.entries(LIBRARIES))
  SCRIPTS[name] = { ...libraryBuild(specifiers), alias: { mathjs: FACTORY_BUNDLE } };

function stampOf(source: string): string {
  const stats = statSync(packagePath(source), { throwIfNoEntry: false });
  return `${stats?.size} ${stats?.mtimeMs}`;
}

/** Returns the stamps of the script's sources. */
async function bundled(name: string, known: Stamps | undefined): Promise<Stamps> {
  const outfile = join(OUT, `${name}.js`);
  if (known && existsSync(outfile) && Object.entries(known).every(([source, stamp]) => stampOf(source) === stamp))
    return known;
  const metafile = await bundle({ ...SCRIPTS[name], outfile, minify: true, logLevel: 'error' });
  return Object.fromEntries([...RECIPE, ...Object.keys(metafile.inputs)].map((source) => [source, stampOf(source)]));
}

/** The generator reads these as it runs. */
function packagedFiles(): string {
  const paths = ['templates', 'schemes', 'runtime'].flatMap((folder) =>
    readdirSync(packagePath(folder), { recursive: true, encoding: 'utf8' })
      .filter((path) => /\.(hbs|yaml|ts)$/.test(path))
      .map((path) => `${folder}/${path.replaceAll('\\', '/')}`),
  );
  const texts = ['package.json', 'schema.json', ...paths.sort()].map((path) => [
    path,
    packageFile(path).replaceAll('\r\n', '\n'),
  ]);
  return `globalThis.schemesmithFiles = ${JSON.stringify(Object.fromEntries(texts))};\n`;
}

function galleryScript(): string {
  const titleOf = (name: string): string =>
    parse(/^title:.*/m.exec(packageFile('schemes', `${name}.yaml`))?.[0] ?? '')?.title ?? name;
  const entryOf = (name: string): Gallery['groups'][number]['entries'][number] => {
    const file = packagePath('templates', 'gallery', `${name}.png`);
    const picture = existsSync(file) ? `data:image/png;base64,${readFileSync(file, 'base64')}` : undefined;
    return { name, title: titleOf(name), picture };
  };
  const gallery: Gallery = {
    groups: catalogueGroups().map(([title, names]) => ({ title, entries: names.map(entryOf) })),
    opening: JSON.parse(packageFile('templates', 'gallery', 'opening.json')),
  };
  return `globalThis.schemesmithGallery = ${JSON.stringify(gallery)};\n`;
}

mkdirSync(OUT, { recursive: true });
const earlier: Record<string, Stamps> = existsSync(STAMPS) ? JSON.parse(readFileSync(STAMPS, 'utf8')) : {};
const scripts: Record<string, Stamps> = Object.fromEntries(
  await Promise.all(Object.keys(SCRIPTS).map(async (name) => [name, await bundled(name, earlier[name])])),
);
const texts = {
  'index.html': packageFile('templates', 'playground.html'),
  'page.css': `${blockStyles()}\n${packageFile('templates', 'playground.css')}`,
  'files.js': packagedFiles(),
  'gallery.js': galleryScript(),
  'licences.txt': [
    licencesOf(Object.values(scripts).flatMap((stamps) => Object.keys(stamps))),
    packageFile('dist', 'mathjs', 'licences.txt'),
  ].join(RULE),
};
for (const [name, text] of Object.entries(texts)) writeFileSync(join(OUT, name), text);
writeFileSync(STAMPS, JSON.stringify(scripts));
