/** How code that was written for Node is bundled for a browser. */
import { isBuiltin } from 'node:module';
import type { Plugin } from 'esbuild';
import { packagePath } from '../../../templates/files.js';

const host = (name: string): string => packagePath('workbench', 'playground', 'worker', 'host', `${name}.ts`);

/** What stands in for Node's modules, and for those files of ours that are about the disk. */
const STAND_INS = new Map([
  ['node:fs', host('fs')],
  ['node:module', host('module')],
  ['node:path', 'path-browserify'],
  [packagePath('workbench', 'files.ts'), host('files')],
  [packagePath('workbench', 'cache', 'store.ts'), host('store')],
]);

/** These read and write files, which no job of the playground does. */
const ABSENT = /^(@resvg\/|piscina|iconv-lite|csv-parse|cli-progress)/;

export const PROCESS = host('process');

/** Modules that are made of one line of CommonJS each. */
function virtual(name: string, sourceOf: (specifier: string) => string | undefined): Plugin {
  return {
    name,
    setup(build) {
      build.onResolve({ filter: /^[^./]/ }, ({ path }) =>
        sourceOf(path) === undefined ? undefined : { path, namespace: name },
      );
      build.onLoad({ filter: /./, namespace: name }, ({ path }) => ({
        contents: sourceOf(path),
        resolveDir: packagePath(),
      }));
    },
  };
}

const standIn = (target: string): string => `module.exports = require(${JSON.stringify(target)});`;

/** Node's other modules are empty. */
export const withoutNode: Plugin[] = [
  virtual('node', (specifier) => {
    const target = STAND_INS.get(specifier);
    return target
      ? standIn(target)
      : isBuiltin(specifier) || ABSENT.test(specifier)
        ? 'module.exports = {};'
        : undefined;
  }),
  {
    name: 'stand-ins',
    setup(build) {
      build.onLoad({ filter: /(files|store)\.ts$/ }, ({ path }) => {
        const target = STAND_INS.get(path);
        return target ? { contents: standIn(target) } : undefined;
      });
    },
  },
];

/** Takes each package of the libraries from its own script, which a worker loads at that moment. */
export function fromLibraries(libraries: Record<string, string[]>): Plugin {
  return virtual('library', (specifier) => {
    const library = Object.keys(libraries).find((name) => libraries[name].includes(specifier));
    const loaded = `globalThis.schemesmithLibraries?.[${JSON.stringify(specifier)}]`;
    return library && `if (!${loaded}) importScripts(schemesmithScripts.${library});\nmodule.exports = ${loaded};`;
  });
}

/** The entry of a library's script. */
export function librarySource(specifiers: readonly string[]): string {
  const members = specifiers.map((specifier) => `${JSON.stringify(specifier)}: require(${JSON.stringify(specifier)})`);
  return `Object.assign((globalThis.schemesmithLibraries ??= {}), { ${members.join(', ')} });`;
}
