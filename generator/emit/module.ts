/** Discretisation -> solver.ts, built with ts-morph in one batch. */
import { IndentationText, Project, type StatementStructures, StructureKind, ts } from 'ts-morph';
import { render } from '../../templates/index.js';
import type { Sym } from '../algebra/expression.js';
import { symbolName } from '../algebra/print.js';
import type { Discretisation } from '../discretise/discretisation.js';
import { summaryOf } from '../discretise/summary.js';
import { Coder } from './code.js';
import { withoutTypes } from './erase-types.js';
import { Kernels } from './kernels.js';
import { Code, indent, literal, oneLine } from './literal.js';
import { identifiersIn } from './names.js';
import type { FunctionPart, TablePart } from './part.js';
import { SolverParts } from './parts.js';
import { inlinedRuntime } from './standalone.js';
import type { Assemble } from './wasm/assemble.js';

const RUNTIME_VALUES = ['besselI', 'erf', 'erfc', 'gammaFunction', 'solveScheme', 'sumOver', 'tabulated'];
const RUNTIME_TYPES = ['CellRule', 'Form', 'Kernel', 'Model', 'Result', 'Scheme', 'SolveOptions', 'Tables', 'Work'];

/** As text, since ts-morph would indent a literal of several lines once more. */
function constant({ name, doc, type, value }: TablePart, isExported = false): string {
  return `\n/** ${doc} */\n${isExported ? 'export ' : ''}const ${name}: ${type} = ${value};\n`;
}

function declared({ name, doc, parameters, returnType, body }: FunctionPart, isExported = false): StatementStructures {
  return {
    kind: StructureKind.Function,
    name,
    docs: [doc],
    parameters: [...parameters],
    returnType,
    statements: body,
    isExported,
  };
}

function numbers(name: string, doc: string, keys: readonly string[], isExported: boolean): StatementStructures {
  return {
    kind: StructureKind.Interface,
    name,
    docs: [doc],
    isExported,
    properties: keys.map((key) => ({ name: key, type: 'number', isReadonly: true })),
  };
}

/** The exports: the declared parameters, the scheme as the runtime takes it, and `solve`. */
function entryPoints(
  coder: Coder,
  { problem, scope }: Discretisation,
): { parts: (string | StatementStructures)[]; code: string } {
  const parameters = [...problem.parameters].map(([symbol, value]) => ({
    name: symbolName(symbol as Sym),
    identifier: coder.parameters.get(symbol) as string,
    symbol,
    value,
  }));
  const identifiers = parameters.map(({ identifier }) => new Code(identifier));
  const body = [
    ...parameters.map(
      ({ name, identifier, value }) =>
        `const ${identifier} = given.get(${literal(name)}) ?? ${coder.constant(value).text};`,
    ),
    `return [model(${literal(Object.fromEntries(identifiers.map((code) => [code.text, code])))}), ${literal(identifiers)}];`,
  ];
  const scheme = literal({
    format: 1,
    parameters: parameters.map(({ name }) => name),
    fixed: parameters
      .filter(({ name }) => scope.fixed.has(name))
      .map(({ name, symbol }) => [name, scope.numeric(symbol)]),
    define: new Code([`(${parameters.length ? 'given' : ''}) => {`, ...indent(body), '}'].join('\n')),
  });
  const keys = parameters.map(({ name, identifier }) => (name === identifier ? name : literal(name)));
  const solve: FunctionPart = {
    name: 'solve',
    doc: 'Runs the scheme. The numbers in `parameters`, `mesh` and `run` override the declared ones.',
    parameters: [{ name: 'options?', type: 'SolveOptions<SolverParameters>' }],
    returnType: 'Result',
    body: 'return solveScheme(scheme, options);',
  };
  const parts = [
    numbers('SolverParameters', 'The constants that a run may change.', keys, true),
    constant({ name: 'scheme', doc: 'The scheme, as the runtime takes it.', type: 'Scheme', value: scheme }, true),
    declared(solve, true),
  ];
  return { parts, code: `${scheme} ${solve.body} Result Scheme SolveOptions` };
}

/** The text of the solver. A standalone one holds the runtime instead of importing it. Without `assemble` it has no WebAssembly. */
export function emitSolver(
  discretisation: Discretisation,
  name: string,
  isStandalone: boolean,
  assemble?: Assemble,
): string {
  const project = new Project({
    useInMemoryFileSystem: true,
    skipLoadingLibFiles: true,
    manipulationSettings: { indentationText: IndentationText.TwoSpaces },
  });
  const coder = new Coder(discretisation.problem);
  const kernels = new Kernels(coder, discretisation, assemble);
  const { tables, functions } = new SolverParts(coder, discretisation, kernels);
  const entry = entryPoints(coder, discretisation);
  const signatures = functions.flatMap(({ parameters, returnType }) => [
    returnType,
    ...parameters.map(({ type }) => type),
  ]);
  const used = identifiersIn([entry.code, ...signatures, ...functions.map(({ body }) => body)].join('\n'));
  const namedImports = [
    ...RUNTIME_VALUES.filter((value) => used.has(value)).map((value) => ({ name: value })),
    ...RUNTIME_TYPES.filter((type) => used.has(type)).map((type) => ({ name: type, isTypeOnly: true })),
  ];
  const summary = summaryOf(discretisation).flatMap(([label, lines]) =>
    lines.map((line, k) => `${(k ? '' : label).padEnd(15)}${oneLine(line)}`),
  );
  const statements: (string | StatementStructures)[] = [
    `${render('header', { name: oneLine(name), summary })}\n\n`,
    isStandalone
      ? inlinedRuntime(project, namedImports)
      : { kind: StructureKind.ImportDeclaration, moduleSpecifier: 'schemesmith/runtime', namedImports },
    numbers('Constants', 'The parameters, by their names in this file.', [...coder.parameters.values()], false),
    ...tables.map((table) => constant(table)),
    ...functions.map((part) => declared(part)),
    ...entry.parts,
    ...kernels.appendix.map((table) => constant(table)),
  ];
  return project
    .createSourceFile('solver.ts', { statements })
    .getFullText()
    .replace(/\n{3,}/g, '\n\n');
}

/** The solver as a CommonJS module. A syntax error in it is a fault of the generator. */
export function toJavaScript(source: string): string {
  // A standalone solver holds the classes of the runtime.
  if (source.includes('\nimport ')) return withoutTypes(source);
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const { outputText, diagnostics = [] } = ts.transpileModule(source, { compilerOptions, reportDiagnostics: true });
  if (diagnostics.length > 0)
    throw new Error(
      `The emitted solver does not parse: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, ' ')}`,
    );
  return outputText;
}
