/** The verbs of the command line, as functions. */
export type { Result, Warning } from '../runtime/contract/result.js';
export { defineScheme, type SchemeDeclaration, type SchemeOptions, type SchemeSource } from './declaration.js';
export { SchemesmithError } from './errors.js';
export { type Analysed, type AnalyseOptions, analyse } from './verbs/analyse.js';
export { type ApproximateOptions, type Approximation, approximate } from './verbs/approximate.js';
export { type Audited, audit } from './verbs/audit.js';
export { type Converged, type ConvergeOptions, converge } from './verbs/converge.js';
export { type Derived, type DeriveOptions, derive } from './verbs/derive.js';
export { type EmitOptions, type Emitted, emit } from './verbs/emit.js';
export { init } from './verbs/init.js';
export { type CatalogueEntry, list } from './verbs/list.js';
export { type Playground, type PlaygroundOptions, playground } from './verbs/playground.js';
export { type Reported, type ReportOptions, report } from './verbs/report.js';
export { type Figure, type Reproduced, type ReproduceOptions, reproduce } from './verbs/reproduce.js';
export { type RunOptions, run } from './verbs/run.js';
export { type SweepOptions, type Swept, sweep } from './verbs/sweep.js';
export { type TravellingWave, type Waves, type WavesOptions, waves } from './verbs/waves.js';
