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
