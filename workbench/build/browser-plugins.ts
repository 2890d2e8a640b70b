/** How code that was written for Node is bundled for a browser. */

import { isBuiltin } from 'node:module';
import { join, relative, sep } from 'node:path';
import type { Plugin } from 'esbuild';
import { packagePath } from '../../templates/files.js';

const host = (name: string): string => packagePath(`workbench/verbs/playground/worker/host/${name}.ts`);

/** What stands in for Node's modules, and for those files of ours that are about the disk. */
const STAND_INS = new Map([
  ['node:fs', host('fs')],
  ['node:module', host('module')],
  ['node:path', 'path-browserify'],
  ['workbench/files/read.js', host('files')],
  ['workbench/files/store.js', host('store')],
]);

/** These read and write files, which no job of the playground does. */
const ABSENT = /^(@resvg\/|piscina|iconv-lite|csv-parse|cli-progress)/;

const EMPTY = 'module.exports = {};';

export const PROCESS = host('process');

/** Puts a line of CommonJS in the place of some modules. Such a module lacks no export, and so never fails a build. */
function virtual(name: string, filter: RegExp, sourceOf: (module: string) => string | undefined): Plugin {
  return {
    name,
    setup(build) {
      build.onResolve({ filter }, ({ path, resolveDir }) => {
        const module = path.startsWith('.')
          ? relative(packagePath(), join(resolveDir, path)).replaceAll(sep, '/')
          : path;
        return sourceOf(module) === undefined
          ? undefined
          : { path: module.replace(/\.js$/, ''), namespace: name, pluginData: sourceOf(module) };
      });
      build.onLoad({ filter: /./, namespace: name }, ({ pluginData }) => ({
        contents: pluginData,
        resolveDir: packagePath(),
      }));
    },
  };
}

/** Node's other modules are empty. */
export const withoutNode = virtual('node', /^[^./]|(read|store)\.js$/, (module) => {
  const target = STAND_INS.get(module);
  if (target) return `module.exports = require(${JSON.stringify(target)});`;
  return isBuiltin(module) || ABSENT.test(module) ? EMPTY : undefined;
});

/** A library names Node's modules only in code that a browser does not reach. */
export const emptyBuiltins = virtual('empty', /^[^./]/, (module) => (isBuiltin(module) ? EMPTY : undefined));

/** Takes each package of the libraries from its own script, which a worker loads at that moment. */
export function fromLibraries(libraries: Record<string, string[]>): Plugin {
  return virtual('library', /^[^./]/, (specifier) => {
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
