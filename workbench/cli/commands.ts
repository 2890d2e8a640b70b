/** The verbs and their flags. Each verb loads its own code only when it runs. */
import { Command, Option } from 'commander';
import { packageFile } from '../../templates/index.js';
import type { SchemeOptions } from '../declaration.js';
import { formatTable, TABLE_FORMATS, type TableFormat } from '../format/table.js';
import { type OutputFlags, show } from './output.js';

interface SchemeFlags extends OutputFlags {
  readonly set?: string[];
}

const OVERVIEW = `
SCHEME is the path of a YAML or JSON declaration, or a name from the catalogue.
Exit status: 0 done, 1 a claim or figure is wrong, 2 bad input, 3 the run failed.`;

function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  schemesmith ${line}`).join('\n')}`;
}

async function settings({ set = [] }: SchemeFlags): Promise<SchemeOptions> {
  const { parseSetting } = await import('../load/load.js');
  return { set: set.map(parseSetting) };
}

export function commandLine(): Command {
  const program = new Command('schemesmith')
    .description('Declare a scheme for a PDE; derive its coefficients exactly, and emit and run a solver.')
    .version(JSON.parse(packageFile('package.json')).version)
    .exitOverride()
    .configureOutput({ outputError: () => {} })
    .addHelpText(
      'after',
      `${OVERVIEW}\n${examples('run rlw', 'init mine.yaml', 'derive mine.yaml --set basis.degree=5')}`,
    );

  const verb = (name: string, description: string, ...uses: string[]): Command =>
    program
      .command(name)
      .description(description)
      .option('--json', 'print one JSON object')
      .addHelpText('after', examples(...uses));
  const schemeVerb = (name: string, description: string, ...uses: string[]): Command =>
    verb(name, description, ...uses)
      .argument('<scheme>', 'a path or a catalogue name')
      .option('--set <key=value>', 'replace the value at a dotted key; the value is YAML', repeated);

  schemeVerb(
    'run',
    'derive, emit and solve; print errors and invariants',
    'run rlw',
    "run rlw --set basis.degree=3 --set 'time={kind: bdf, order: 2}'",
  ).action(async (scheme: string, flags: SchemeFlags) => {
    const [{ run }, { formatRun }, { withProgress }] = await Promise.all([
      import('../verbs/run.js'),
      import('../format/run.js'),
      import('./progress.js'),
    ]);
    const options = await settings(flags);
    show(await withProgress((onProgress) => run(scheme, { ...options, onProgress })), flags, formatRun);
  });

  schemeVerb(
    'derive',
    'show the basis, its exact integrals, the closure and the recurrence',
    'derive rlw --set basis.degree=2',
    'derive rlw --json --digits 30',
    'derive rlw --latex > rlw.tex',
  )
    .option('--latex', 'print a LaTeX document')
    .option('--digits <count>', 'the significant digits of the values in JSON', Number)
    .action(async (scheme: string, flags: SchemeFlags & { latex?: boolean; digits?: number }) => {
      const { derive } = await import('../verbs/derive.js');
      const format = flags.latex ? 'latex' : flags.json ? undefined : 'text';
      show(
        await derive(scheme, { ...(await settings(flags)), digits: flags.digits, format }),
        flags,
        ({ document }) => document as string,
      );
    });

  schemeVerb('emit', 'write the solver as TypeScript', 'emit rlw --out solvers', 'emit rlw --standalone > rlw.ts')
    .option('--out <folder>', 'write <name>.ts there, instead of printing it')
    .option('--standalone', 'include the runtime, so that the solver imports nothing')
    .action(async (scheme: string, flags: SchemeFlags & { out?: string; standalone?: boolean }) => {
      const { emit } = await import('../verbs/emit.js');
      const emitted = await emit(scheme, { ...(await settings(flags)), out: flags.out, standalone: flags.standalone });
      show(emitted, flags, ({ file, source }) => (file ? `Wrote ${file}.` : source));
    });

  schemeVerb(
    'audit',
    'judge each of the claims; with none, check the derivation itself',
    'audit kdv-quintic-galerkin',
    'audit heat',
  ).action(async (scheme: string, flags: SchemeFlags) => {
    const [{ audit }, { formatAudit }] = await Promise.all([import('../verbs/audit.js'), import('../format/audit.js')]);
    const audited = await audit(scheme, await settings(flags));
    show(audited, flags, formatAudit);
    if (audited.claims.some(({ verdict }) => verdict === 'wrong')) process.exitCode = 1;
  });

  schemeVerb(
    'analyse',
    'amplification factor, truncation error, and the spectrum with the boundary rows',
    'analyse heat --set time=rk4',
    'analyse kdv --state u=0.5',
  )
    .option('--state <field=value>', 'the constant state to linearise about; 0 by default', repeated)
    .option('--cells <count>', 'the cells of the mesh whose spectrum is taken', Number)
    .action(async (scheme: string, flags: SchemeFlags & { state?: string[]; cells?: number }) => {
      const [{ analyse }, { formatAnalysis }] = await Promise.all([
        import('../verbs/analyse.js'),
        import('../format/analyse.js'),
      ]);
      const state = Object.fromEntries(
        (flags.state ?? []).map((pair) => [pair.split('=')[0].trim(), pair.slice(pair.indexOf('=') + 1)]),
      );
      show(await analyse(scheme, { ...(await settings(flags)), state, cells: flags.cells }), flags, formatAnalysis);
    });

  schemeVerb(
    'converge',
    'errors and observed orders under refinement',
    'converge heat',
    'converge burgers --refine time --levels 5',
  )
    .addOption(new Option('--refine <what>', 'what to halve; both by default').choices(['space', 'time', 'both']))
    .option('--levels <count>', 'the rows of the table; 4 by default', Number)
    .action(async (scheme: string, flags: SchemeFlags & { refine?: 'space' | 'time' | 'both'; levels?: number }) => {
      const [{ converge }, { formatConvergence }, { withProgress }] = await Promise.all([
        import('../verbs/converge.js'),
        import('../format/converge.js'),
        import('./progress.js'),
      ]);
      const options = { ...(await settings(flags)), refine: flags.refine, levels: flags.levels };
      show(await withProgress((onProgress) => converge(scheme, { ...options, onProgress })), flags, formatConvergence);
    });

  verb(
    'reproduce',
    'run the published figures, and set printed beside computed',
    'reproduce',
    'reproduce rlw --all --format markdown',
  )
    .argument('[scheme]', 'a path or a catalogue name; without it, the whole catalogue')
    .option('--all', 'run the slow figures too')
    .addOption(new Option('--format <format>', 'the language of the table').choices(TABLE_FORMATS).default('text'))
    .action(async (scheme: string | undefined, flags: OutputFlags & { all?: boolean; format: TableFormat }) => {
      const [{ reproduce }, { formatReproduced }, { withProgress }] = await Promise.all([
        import('../verbs/reproduce.js'),
        import('../format/reproduce.js'),
        import('./progress.js'),
      ]);
      const outcome = await withProgress((onProgress) => reproduce(scheme, { all: flags.all, onProgress }));
      show(outcome, flags, () => formatReproduced(outcome, flags.format, scheme === undefined));
      if (outcome.figures.some(({ verdict }) => verdict === 'missed')) process.exitCode = 1;
    });

  verb('list', 'show the catalogue', 'list').action(async (flags: OutputFlags) => {
    const { list } = await import('../verbs/list.js');
    show(await list(), flags, ({ schemes }) =>
      formatTable([['name', 'scheme'], ...schemes.map(({ name, title }) => [name, title])]),
    );
  });

  verb('init', 'write a declaration to start from', 'init', 'init my-scheme.yaml')
    .argument('[file]', 'the file to write', 'scheme.yaml')
    .action(async (path: string, flags: OutputFlags) => {
      const { init } = await import('../verbs/init.js');
      show(await init(path), flags, ({ file }) => `Wrote ${file}. Next: schemesmith run ${file}`);
    });

  return program;
}
