/**
 * An emitted solver as a CommonJS module, by cutting its types out of its text. The compiler would take ten times as
 * long over it. Only what a solver's own code holds is known here: no classes, and one import.
 */
import { ts } from 'ts-morph';

type Cut = readonly [from: number, to: number, replacement?: string];

interface Typed extends ts.Node {
  readonly type?: ts.Node;
  readonly typeParameters?: ts.NodeArray<ts.Node>;
  readonly typeArguments?: ts.NodeArray<ts.Node>;
}

function required({ importClause, moduleSpecifier }: ts.ImportDeclaration): string {
  const { elements } = (importClause as ts.ImportClause).namedBindings as ts.NamedImports;
  const names = elements.filter(({ isTypeOnly }) => !isTypeOnly).map(({ name }) => name.text);
  return `\nconst { ${names.join(', ')} } = require(${JSON.stringify((moduleSpecifier as ts.StringLiteral).text)});`;
}

function exportedName(node: ts.Node): string {
  const declaration = ts.isVariableStatement(node)
    ? node.declarationList.declarations[0]
    : (node as ts.FunctionDeclaration);
  return (declaration.name as ts.Identifier).text;
}

export function withoutTypes(source: string): string {
  const cuts: Cut[] = [];
  const exported: string[] = [];
  const visit = (node: Typed): void => {
    if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) || ts.isImportDeclaration(node)) {
      cuts.push([node.pos, node.end, ts.isImportDeclaration(node) ? required(node) : '']);
      return;
    }
    const { type, typeParameters, typeArguments } = node;
    const generics = typeParameters ?? typeArguments;
    if (generics) cuts.push([generics.pos - 1, generics.end + 1]);
    if (ts.isAsExpression(node) || ts.isSatisfiesExpression(node) || ts.isNonNullExpression(node))
      cuts.push([node.expression.end, node.end]);
    // A type starts just after its colon.
    else if (type) cuts.push([type.pos - 1, type.end]);
    if (ts.isParameter(node) && node.questionToken) cuts.push([node.questionToken.pos, node.questionToken.end]);
    ts.forEachChild(node, (child) => {
      if (child.kind === ts.SyntaxKind.ExportKeyword) {
        cuts.push([child.end - 'export'.length, child.end]);
        exported.push(exportedName(node));
      } else if (child !== type && !generics?.includes(child)) visit(child);
    });
  };
  visit(ts.createSourceFile('solver.ts', source, ts.ScriptTarget.ES2022));

  cuts.sort(([a], [b]) => a - b);
  const kept = cuts.map(([from, , replacement = ''], k) => source.slice(cuts[k - 1]?.[1] ?? 0, from) + replacement);
  const exports = exported.map((name) => `exports.${name} = ${name};`);
  return ["'use strict';", kept.join('') + source.slice(cuts.at(-1)?.[1]), ...exports].join('\n');
}
