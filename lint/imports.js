/** Checks the imports of the project in the working folder: its layers, and that its folders form no cycle. */
import { existsSync } from 'node:fs';
import { cruise } from 'dependency-cruiser';
import { folderCycles } from './folder-cycles.js';
import { LAYERS } from './layers.js';

const FOLDERS = ['generator', 'runtime', 'templates', 'workbench', 'generated', 'bench'];

const { output } = await cruise(
  FOLDERS.filter(existsSync),
  { validate: true, ruleSet: { forbidden: LAYERS }, tsPreCompilationDeps: true, doNotFollow: 'node_modules' },
  {
    exportsFields: ['exports'],
    conditionNames: ['import', 'require', 'node', 'default'],
    alias: { 'schemesmith/runtime': `${process.cwd()}/runtime/index.ts` },
  },
);

const isOurs = (path) => FOLDERS.includes(path.split('/')[0]);
const imports = output.modules
  .flatMap(({ source, dependencies }) => dependencies.map(({ resolved }) => [source, resolved]))
  .filter((paths) => paths.every(isOurs));

const faults = [
  ...output.summary.violations.map(
    ({ rule, from, to }) =>
      `${rule.name}: ${from} -> ${to}\n  ${LAYERS.find(({ name }) => name === rule.name).comment}`,
  ),
  ...folderCycles(imports).map((cycle) => `cycle: ${cycle}`),
];
console.log([...faults, `${imports.length} imports were checked, with ${faults.length} faults.`].join('\n'));
process.exitCode = faults.length > 0 ? 1 : 0;
