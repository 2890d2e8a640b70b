/** How code that was written for Node is bundled for a browser. */

import { isBuiltin } from 'node:module';
import { join, relative, sep } from 'node:path';
import type { BuildOptions, Plugin } from 'esbuild';
import { packagePath } from '../../templates/files.js';

const host = (name: string): string => packagePath(`workbench/verbs/playground/worker/host/${name}.ts`);

/** What stands in for Node's modules, and for those files of ours that are about the disk. */
const STAND_INS = new Map([
  ['node:fs', host('node')],
  ['node:module', host('node')],
  ['node:path', 'path-browserify'],
  ['workbench/files/read.js', host('node')],
  ['workbench/files/store.js', host('store')],
]);

/** These read and write files, which no job of the playground does. */
const ABSENT = /^(@resvg\/|piscina|iconv-lite|csv-parse|cli-progress)/;

const EMPTY = 'module.exports = {};';

export const PROCESS = host('process');

/** Puts a line of CommonJS in the place of some modules. Such a module lacks no export, and so never fails a build. */
function virtual(name: string, filter: RegExp, sourceOf: (module: string) => string | undefined): Plugin {
  const root = packagePath();
  return {
    name,
    setup(build) {
      build.onResolve({ filter }, ({ path, resolveDir }) => {
        const module = path.startsWith('.') ? relative(root, join(resolveDir, path)).replaceAll(sep, '/') : path;
        const pluginData = sourceOf(module);
        return pluginData ? { path: module.replace(/\.js$/, ''), namespace: name, pluginData } : undefined;
      });
      build.onLoad({ filter: /./, namespace: name }, ({ pluginData }) => ({ contents: pluginData, resolveDir: root }));
    },
  };
}

/** Node's other modules are empty. */
export const withoutNode = virtual('node', /^[^./]|(read|store)\.js$/, (module) => {
  const target = STAND_INS.get(module);
  if (target) return `module.exports = require(${JSON.stringify(target)});`;
  return isBuiltin(module) || ABSENT.test(module) ? EMPTY : undefined;
});

/** Takes each package of the libraries from its own script, which a worker loads at that moment. */
export function fromLibraries(libraries: Record<string, string[]>): Plugin {
  return virtual('library', /^[^./]/, (specifier) => {
    const library = Object.keys(libraries).find((name) => libraries[name].includes(specifier));
    const loaded = `globalThis.schemesmithLibraries?.[${JSON.stringify(specifier)}]`;
    return library && `if (!${loaded}) importScripts(schemesmithScripts.${library});\nmodule.exports = ${loaded};`;
  });
}

/** A library's script. A library names Node's modules only in code that a browser does not reach. */
export function libraryBuild(specifiers: readonly string[]): BuildOptions {
  const members = specifiers.map((specifier) => `${JSON.stringify(specifier)}: require(${JSON.stringify(specifier)})`);
  const contents = `Object.assign((globalThis.schemesmithLibraries ??= {}), { ${members.join(', ')} });`;
  const emptyBuiltins = virtual('empty', /^[^./]/, (module) => (isBuiltin(module) ? EMPTY : undefined));
  return { stdin: { contents, resolveDir: packagePath() }, plugins: [emptyBuiltins] };
}
