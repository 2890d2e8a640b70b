/** The verbs of the command line, as functions. */
export type { Result, Warning } from '../runtime/contract/result.js';
export { defineScheme, type SchemeDeclaration, type SchemeOptions, type SchemeSource } from './load/declaration.js';
export { SchemesmithError } from './system/errors.js';
export { type Analysed, type AnalyseOptions, analyse } from './verbs/analyse/analyse.js';
export { type ApproximateOptions, type Approximation, approximate } from './verbs/approximate/approximate.js';
export { type Audited, audit } from './verbs/audit/audit.js';
export { type Converged, type ConvergeOptions, converge } from './verbs/converge/converge.js';
export { type Derived, type DeriveOptions, derive } from './verbs/derive/derive.js';
export { type EmitOptions, type Emitted, emit } from './verbs/emit/emit.js';
export { init } from './verbs/init/init.js';
export { type CatalogueEntry, list } from './verbs/list/list.js';
export { type Playground, type PlaygroundOptions, playground } from './verbs/playground/playground.js';
export { type Reported, type ReportOptions, report } from './verbs/report/report.js';
export { type Figure, type Reproduced, type ReproduceOptions, reproduce } from './verbs/reproduce/reproduce.js';
export { type RunOptions, run } from './verbs/run/run.js';
export { type SweepOptions, type Swept, sweep } from './verbs/sweep/sweep.js';
export { type TravellingWave, type Waves, type WavesOptions, waves } from './verbs/waves/waves.js';
