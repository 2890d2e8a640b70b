/** The part of the runtime that a solver uses, as source text for a solver that imports nothing. */
import { posix } from 'node:path';
import { ts } from 'ts-morph';
import { packageFile } from '../../../templates/index.js';
import { cached } from '../../algebra/lists.js';

const ENTRY = 'runtime/index.ts';

/** A file of the runtime: its top-level declarations, and the file that each imported or re-exported name comes from. */
interface RuntimeFile {
  readonly source: ts.SourceFile;
  readonly declarations: ReadonlyMap<ts.Statement, readonly string[]>;
  readonly links: ReadonlyMap<string, string>;
}

/** The names that a declaration, or a part of its pattern, introduces. */
function boundNames(node: ts.Node): string[] {
  const { name } = node as Partial<ts.BindingElement>;
  return !name ? [] : ts.isIdentifier(name) ? [name.text] : name.elements.flatMap(boundNames);
}

function parsed(path: string): RuntimeFile {
  const source = ts.createSourceFile(path, packageFile(path), ts.ScriptTarget.ES2022);
  const [declarations, links] = [new Map<ts.Statement, string[]>(), new Map<string, string>()];
  for (const node of source.statements) {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) {
      const list = ts.isImportDeclaration(node) ? node.importClause?.namedBindings : node.exportClause;
      const relative = (node.moduleSpecifier as ts.StringLiteral | undefined)?.text.replace(/\.js$/, '.ts');
      for (const { name } of relative ? (list as ts.NamedImports).elements : [])
        links.set(name.text, posix.join(posix.dirname(path), relative as string));
    } else {
      const named = ts.isVariableStatement(node) ? node.declarationList.declarations : [node];
      declarations.set(node, named.flatMap(boundNames));
    }
  }
  return { source, declarations, links };
}

/** The names that a node mentions, apart from those of members and those that it introduces. */
function mentionedIn(node: ts.Node, names = new Set<string>()): Set<string> {
  if (ts.isIdentifier(node)) names.add(node.text);
  const { name, propertyName } = node as ts.BindingElement;
  ts.forEachChild(node, (child) => {
    const isLabel = ts.isIdentifier(child) && (child === name || child === propertyName);
    if (!isLabel || ts.isShorthandPropertyAssignment(node)) mentionedIn(child, names);
  });
  return names;
}

/** The text of a declaration with its comment, but without `export`. */
function textOf(node: ts.Statement, source: ts.SourceFile): string {
  const keyword = ts.getModifiers(node as ts.HasModifiers)?.find(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);
  const [from, to] = keyword ? [keyword.getStart(source), keyword.end + 1] : [node.end, node.end];
  return (source.text.slice(node.pos, from) + source.text.slice(to, node.end)).trim();
}

/** The declarations that can be reached from these exports, and their names. All of them come to stand in one scope. */
export function inlinedRuntime(exports: readonly string[]): { source: string; names: string[] } {
  const files = new Map<string, RuntimeFile>();
  const reached = new Set<ts.Statement>();
  const reach = (path: string, name: string): void => {
    const { declarations, links } = cached(files, path, () => parsed(path));
    if (links.has(name)) reach(links.get(name) as string, name);
    for (const [node, names] of declarations) {
      if (!names.includes(name) || reached.has(node)) continue;
      reached.add(node);
      for (const mentioned of mentionedIn(node)) reach(path, mentioned);
    }
  };
  for (const name of exports) reach(ENTRY, name);

  // As when modules are loaded, each file comes after those that it imports.
  const [texts, names, seen] = [[] as string[], [] as string[], new Set<string>()];
  const add = (path: string): void => {
    const file = files.get(path);
    if (!file || seen.has(path)) return;
    seen.add(path);
    for (const linked of file.links.values()) add(linked);
    for (const [node, declared] of file.declarations) {
      if (!reached.has(node)) continue;
      texts.push(textOf(node, file.source));
      names.push(...declared);
    }
  };
  add(ENTRY);
  const start = '// The part of the runtime of Schemesmith that this solver uses. The scheme itself follows it.';
  return { source: `${[start, ...texts, '// The scheme.'].join('\n\n')}\n`, names };
}
