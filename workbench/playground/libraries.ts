/**
 * The large packages, each set in a script of its own, which is built again only when they change. A worker loads one
 * when it first needs it, so that a run with a known solver never waits for the compiler.
 */
export const WORKER_LIBRARIES = {
  compiler: ['ts-morph'],
  assembler: ['wabt'],
  arithmetic: ['mathjs'],
  algebra: ['nerdamer', 'nerdamer/Calculus.js'],
};

export const PAGE_LIBRARIES = { display: ['vega', 'vega-lite', 'katex'] };

/** The script files.js defines this, in the page and in each worker. */
declare const schemesmithFiles: Record<string, string>;

/** The texts of the package's templates, catalogue and runtime, by their paths. */
export const packagedFiles = (): Record<string, string> => schemesmithFiles;
