import { availableParallelism } from 'node:os';
import type { Warning } from '../../../runtime/contract/result.js';
import { requireWritable } from '../../files/write.js';
import type { SchemeOptions, SchemeSource } from '../../load/declaration.js';
import { loadWith } from '../../load/load.js';
import { fullKey } from '../../load/short-keys.js';
import { requireCount, requireOut, type Written } from '../../results/options.js';
import { usageError } from '../../system/errors.js';
import { EmittedSolvers } from './emitted.js';
import { SweepFolder } from './folder.js';
import { keysOf, shownValue, type Variant, variantsOf } from './rows/combinations.js';
import type { Outcome, Solve } from './rows/outcome.js';
import { type Accuracy, accuracyOf, ranked, type SweepRow } from './rows/ranking.js';
import { Tally } from './rows/tally.js';
import type { Vary } from './rows/vary.js';
import { Cluster, type SlurmOptions } from './slurm/cluster.js';
import { sbatchArguments } from './slurm/commands.js';
import { generateAll, type Handlers } from './threads/generation.js';
import { Pool } from './threads/pool.js';

/** A login node is shared. */
const MOST_LOGIN_THREADS = 4;

export interface SweepOptions extends SchemeOptions, SlurmOptions {
  /** The values of each dotted key. Keys joined by commas take each value together. The last entry runs fastest. */
  readonly vary: Readonly<Record<string, readonly unknown[]>> | readonly Vary[];
  readonly on?: 'threads' | 'slurm';
  /** The folder that keeps each variant's solver. */
  readonly emit?: string;
  readonly onProgress?: (share: number) => void;
}

export interface Swept extends Written {
  readonly vary: Vary[];
  readonly rankedBy: Accuracy;
  readonly rows: SweepRow[];
  readonly warnings: Warning[];
}

function refuseBadOptions(options: SweepOptions): void {
  const { on = 'threads', out, force, resume, jobs, sbatch, chunk, retries, detach } = options;
  if (on !== 'threads' && on !== 'slurm') throw usageError('A sweep runs on threads or on slurm.');
  const [stray] = Object.entries({ sbatch, chunk, retries, detach }).find(([, value]) => value !== undefined) ?? [];
  if (stray && on !== 'slurm') throw usageError(`--${stray} is for Slurm.\nAdd --on slurm, or leave it out.`);
  requireOut(out, { '--on slurm': on === 'slurm', '--resume': resume, '--force': force });
  requireCount('--jobs', jobs);
  requireCount('--chunk', chunk);
  requireCount('--retries', retries, 0);
  sbatchArguments(sbatch ?? []);
}

/** One for each kind, in the words of the first row that has it. */
function warningsOf(rows: readonly SweepRow[]): Warning[] {
  return [...new Set(rows.flatMap(({ warnings }) => warnings.map(({ code }) => code)))].map((code) => {
    const found = rows.flatMap(({ warnings }, k) => {
      const warning = warnings.find((other) => other.code === code);
      return warning ? [{ number: k + 1, ...warning }] : [];
    });
    const others = found.length > 1 ? ` and ${found.length - 1} more` : '';
    return { code, message: `Row ${found[0].number}${others}: ${found[0].message}` };
  });
}

/** Derives, emits and runs every combination. A variant that is refused or fails is a row with its reason. */
export async function sweep(scheme: SchemeSource, options: SweepOptions): Promise<Swept> {
  refuseBadOptions(options);
  const { out, emit } = options;
  const base = loadWith(scheme, options);
  const given: Vary[] = Array.isArray(options.vary) ? options.vary : Object.entries(options.vary ?? {});
  const vary = given.map(
    (axis): Vary => [
      keysOf(axis)
        .map((key) => fullKey(key, base.declared))
        .join(),
      axis[1],
    ],
  );
  const variants = variantsOf(base, vary);
  if (emit !== undefined) requireWritable(emit);
  const folder = out === undefined ? undefined : await SweepFolder.open(out, variants, options);
  try {
    const outcomes = await outcomesOf(variants, base.name, options, folder);
    const rankedBy = accuracyOf(outcomes);
    const rows = ranked(outcomes, rankedBy);
    const shown = vary.map((axis): Vary => [keysOf(axis).join(), axis[1].map(shownValue)]);
    const swept = { vary: shown, rankedBy, rows, warnings: warningsOf(rows) };
    if (!folder || rows.some(({ error }) => error?.code === 'pending')) return swept;
    const files = await folder.publish(base, swept);
    const kept = { code: 'not-written', message: `No row ran to its end, so the earlier tables in ${out} are kept.` };
    return files ? { ...swept, files } : { ...swept, warnings: [...swept.warnings, kept] };
  } finally {
    folder?.close();
  }
}

async function outcomesOf(
  variants: readonly Variant[],
  name: string,
  options: SweepOptions,
  folder?: SweepFolder,
): Promise<Omit<SweepRow, 'rank'>[]> {
  const { out, resume = false, emit, on, jobs } = options;
  const tally = new Tally(variants, folder, options.onProgress);
  if (resume) tally.collect();
  const solvers = emit === undefined ? undefined : new EmittedSolvers(emit, name, variants);
  const threads =
    on === 'slurm' ? Math.min(MOST_LOGIN_THREADS, availableParallelism()) : (jobs ?? availableParallelism());

  /** With `emit`, the first call generates for every variant, whether or not it is to run. */
  let unemitted = solvers ? variants : [];
  async function prepare(
    due: readonly Variant[],
    ready: (variant: Variant, solve: Solve, pool: Pool) => Promise<void> | void,
  ): Promise<void> {
    const [wanted, all] = [new Set(due), unemitted.length > 0 ? unemitted : due];
    if (all.length === 0) return;
    const pool = new Pool(Math.min(threads, all.length));
    const handlers: Handlers = {
      stopped: (variant, outcome) => tally.add(variant, outcome),
      ready: (variant, solve) => (wanted.has(variant) ? ready(variant, solve, pool) : undefined),
      emitted: all === unemitted ? (source, members) => solvers?.add(source, members) : undefined,
    };
    unemitted = [];
    try {
      await generateAll(all, pool, handlers);
    } finally {
      await pool.close();
    }
  }

  if (on === 'slurm') {
    await new Cluster(out as string, tally, options).run(async (due) => {
      const work: (readonly [Variant, Solve])[] = [];
      await prepare(due, (variant, solve) => void work.push([variant, solve]));
      if (work.length > 0) folder?.beforeSubmitting(work.map(([variant]) => variant));
      return work.sort(([a], [b]) => a.number - b.number);
    });
  }
  await prepare(tally.missing(), async (variant, solve, pool) => tally.add(variant, await pool.run('solve', solve)));

  return variants.map((variant) => ({
    settings: variant.settings,
    ...(tally.get(variant) as Outcome),
    ...(solvers?.files.has(variant.number) && { solver: solvers.files.get(variant.number) }),
  }));
}
