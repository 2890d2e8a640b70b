/** A module of the code tree as TypeScript, or as the same text without its types. */

import { ts } from 'ts-morph';
import { render } from '../../../templates/index.js';
import { ELEMENTARY } from '../../algebra/functions.js';
import type { Definition, Lambda, Module, RecordType, Variable } from '../../code/tree/nodes.js';
import { changingVariables, importsOf } from '../../code/tree/queries.js';
import { variable } from '../../code/tree/values.js';
import { keyNode, literalNode, typeNode } from './literals.js';
import { Names } from './names.js';
import { Printer } from './printer.js';
import { inlinedRuntime } from './standalone.js';

const { factory, SyntaxKind: Kind } = ts;

const RUNTIME = 'schemesmith/runtime';
const NO_FILE = ts.createSourceFile('solver.ts', '', ts.ScriptTarget.ES2022);

/** The variables that a module imports, with those for the functions that only the runtime has, and the types. */
function runtimeImports(module: Module): { values: Variable[]; types: string[] } {
  const { values: variables, functions, types } = importsOf(module);
  const special = functions.map((name) => ELEMENTARY.get(name)).filter((entry) => entry?.inRuntime);
  const values = [...variables, ...special.map((entry) => variable(entry?.spelling.typescript as string))];
  return { values: values.sort((a, b) => a.name.localeCompare(b.name, 'en')), types };
}

function documented(node: ts.Statement, doc: string): ts.Statement {
  return ts.addSyntheticLeadingComment(node, Kind.MultiLineCommentTrivia, `* ${doc} `, true);
}

const exported = (isExported?: boolean): ts.Modifier[] =>
  isExported ? [factory.createModifier(Kind.ExportKeyword)] : [];

/** Only an alias can be assigned to a record with any keys, and only an interface can be extended by a user. */
function recordType({ name, doc, keys, isExported }: RecordType): ts.Statement {
  const readonly = [factory.createModifier(Kind.ReadonlyKeyword)];
  const members = keys.map((key) =>
    factory.createPropertySignature(readonly, keyNode(key), undefined, typeNode('real')),
  );
  const node = isExported
    ? factory.createInterfaceDeclaration(exported(true), name, undefined, undefined, members)
    : factory.createTypeAliasDeclaration(undefined, name, undefined, factory.createTypeLiteralNode(members));
  return documented(node, doc);
}

/** Without types there are no modifiers either, since the module is then CommonJS. */
function definitionsOf({ definitions, exports }: Module, names: Names, hasTypes: boolean): ts.Statement[] {
  for (const definition of definitions) names.declare(definition.variable);
  const nodeOf = (definition: Definition): ts.Statement => {
    const printer = new Printer(names, changingVariables([definition]), hasTypes);
    const name = names.of(definition.variable);
    const modifiers = exported(hasTypes && exports.includes(definition.variable));
    if (!definition.returns) {
      const declared = [printer.declaration(definition, name)];
      return factory.createVariableStatement(
        modifiers,
        factory.createVariableDeclarationList(declared, ts.NodeFlags.Const),
      );
    }
    const [[parameters, body], type] = [printer.function(definition.value as Lambda), printer.type(definition.returns)];
    return factory.createFunctionDeclaration(modifiers, undefined, name, undefined, parameters, type, body);
  };
  return definitions.map((definition) => documented(nodeOf(definition), definition.doc));
}

function printed(nodes: readonly ts.Statement[]): string {
  const printer = ts.createPrinter({ newLine: ts.NewLineKind.LineFeed });
  return `${nodes.map((node) => printer.printNode(ts.EmitHint.Unspecified, node, NO_FILE)).join('\n\n')}\n`;
}

function importOf(names: readonly string[], phase?: typeof Kind.TypeKeyword): ts.Statement {
  const specifiers = names.map((name) =>
    factory.createImportSpecifier(false, undefined, factory.createIdentifier(name)),
  );
  const clause = factory.createImportClause(phase, undefined, factory.createNamedImports(specifiers));
  return factory.createImportDeclaration(undefined, clause, literalNode(RUNTIME));
}

/** A standalone module holds what it uses of the runtime, instead of importing it. */
export function toTypeScript(module: Module, isStandalone = false): string {
  const { values, types } = runtimeImports(module);
  const imported = values.map(({ name }) => name);
  const runtime = isStandalone ? inlinedRuntime([...imported, ...types]) : undefined;
  const header = module.header.split('\n').map((line) => `// ${line}`.trimEnd());
  return [
    `${header.join('\n')}\n`,
    runtime?.source ?? printed([importOf(imported), importOf(types, Kind.TypeKeyword)]),
    printed([...module.types.map(recordType), ...definitionsOf(module, new Names(values, runtime?.names), true)]),
  ].join('\n');
}

/** The same module as CommonJS, which can be loaded at once. */
export function toJavaScript(module: Module): string {
  const { values } = runtimeImports(module);
  const [imports, exports] = [values, module.exports].map((list) => list.map(({ name }) => name).join(', '));
  const definitions = printed(definitionsOf(module, new Names(values), false));
  return render('commonjs', { imports, exports, definitions });
}
