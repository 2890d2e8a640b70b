/** The runtime as one piece of source text, for a solver that imports nothing. */
import { posix } from 'node:path';
import { Node, type Project } from 'ts-morph';
import { packageFile } from '../../templates/index.js';

/** The files whose types a solver names. They hold no values. */
const SHARED_TYPES = ['runtime/contract/model.ts', 'runtime/contract/result.ts'];

/** The files of the runtime without their imports and exports, each after those whose values it uses. */
function runtimeStatements(project: Project): { types: string[]; values: string[] } {
  const [types, values]: string[][] = [[], []];
  const seen = new Set<string>();
  const visit = (path: string): void => {
    if (seen.has(path)) return;
    seen.add(path);
    const file = project.createSourceFile(path, packageFile(path));
    for (const link of [...file.getImportDeclarations(), ...file.getExportDeclarations()]) {
      visit(posix.join(posix.dirname(path), (link.getModuleSpecifierValue() as string).replace(/\.js$/, '.ts')));
    }
    for (const statement of file
      .getStatements()
      .filter((node) => !Node.isImportDeclaration(node) && !Node.isExportDeclaration(node))) {
      (SHARED_TYPES.includes(path) ? types : values).push(
        statement
          .getFullText()
          .trim()
          .replace(/^export /m, ''),
      );
    }
  };
  visit('runtime/index.ts');
  return { types, values };
}

/** The values live in a function of their own, so that none of their names can meet one of the solver's. */
export function inlinedRuntime(project: Project, imports: readonly { name: string; isTypeOnly?: boolean }[]): string {
  const { types, values } = runtimeStatements(project);
  const names = imports
    .filter(({ isTypeOnly }) => !isTypeOnly)
    .map(({ name }) => name)
    .join(', ');
  const body = [...values, `return { ${names} };`].join('\n\n').replace(/^(?=.)/gm, '  ');
  return [
    '// The runtime of Schemesmith. The scheme itself follows it.',
    ...types,
    `const { ${names} } = (() => {\n${body}\n})();\n`,
  ].join('\n\n');
}
