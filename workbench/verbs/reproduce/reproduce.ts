import { Refusal } from '../../../generator/declare/errors.js';
import { readDeclaration } from '../../../generator/declare/schema.js';
import { citationOf } from '../../../generator/discretise/summary.js';
import type { Result, Warning } from '../../../runtime/contract/result.js';
import type { Diagnosed } from '../../../runtime/run/diagnosis.js';
import { solverFor } from '../../cache/solvers.js';
import { catalogueFile, catalogueNames } from '../../load/catalogue.js';
import type { SchemeSource } from '../../load/declaration.js';
import { explained } from '../../load/explain.js';
import { type Loaded, load } from '../../load/load.js';
import { type PublishedFigure, publishedFigures } from '../../schema/published.js';
import { SchemesmithError } from '../../system/errors.js';
import { hasTolerance, withChosen } from '../../tolerance/control.js';
import { approximationOf } from '../approximate/approximate.js';
import { type Verdict, verdictOf } from './verdict.js';

export interface ReproduceOptions {
  /** Whether to run the figures that are marked slow. */
  readonly all?: boolean;
  /** Runs only the figures that pass this test, slow or not. */
  readonly only?: (figure: Pick<Figure, 'table' | 'row' | 'of' | 't'>) => boolean;
  readonly onProgress?: (share: number) => void;
}

export interface Figure {
  readonly scheme: string;
  readonly source?: string;
  readonly table: string;
  readonly row: string;
  readonly of: string;
  readonly t?: number;
  readonly printed?: string;
  readonly independent?: string;
  /** Null if the figure was skipped, its run failed without blowing up, or it is a crest that does not exist. */
  readonly computed: number | 'diverges' | null;
  readonly verdict: Verdict;
  readonly why?: string;
}

export interface Reproduced {
  readonly figures: Figure[];
  readonly warnings: Warning[];
}

/** A figure of the approximate verb, such as approximate.error, needs no run. */
const isApproximation = ({ of }: PublishedFigure): boolean => of.startsWith('approximate.');

type Outcome = Pick<Result, 't' | 'warnings' | 'conditioning'> & {
  readonly history: readonly { readonly t: number }[];
};

function valueIn(result: Outcome, { of, t, path }: PublishedFigure): number | null {
  const snapshot = result.history.find((entry) => Math.abs(entry.t - (t ?? result.t)) <= 1e-9 * Math.abs(result.t));
  const value = of.split('.').reduce<unknown>((part, key) => (part as Record<string, unknown> | undefined)?.[key], {
    ...snapshot,
    conditioning: result.conditioning,
  });
  if (typeof value === 'number' || value === null) return value;
  throw new Refusal(
    'published',
    path,
    `The run reports no ${of}.`,
    'Name, say, errors.u.linf, invariants.C1 or measures.crest.',
  );
}

/**
 * One run serves all the figures with the same settings, and stops at the last time that they ask for. A run that fails
 * without having blown up gives its error.
 */
async function outcomeOf(
  loaded: Loaded,
  figures: readonly PublishedFigure[],
  onProgress: (share: number) => void,
): Promise<Outcome | 'diverges' | SchemesmithError> {
  if (isApproximation(figures[0])) {
    const snapshot = { t: 0, approximate: approximationOf(loaded.with(figures[0].settings)) };
    return { t: 0, history: [snapshot], warnings: [] };
  }
  const times = figures.flatMap(({ t }) => t ?? []);
  // Time may run either way, so the last time is the one that is farthest from the start.
  const start = Number((loaded.declared.run as { start?: unknown } | undefined)?.start) || 0;
  const last = times.every((t) => t <= start) ? Math.min(...times) : Math.max(...times);
  const end = times.length === figures.length ? [['run.end', last] as const] : [];
  try {
    const variant = await withChosen(loaded.with([...figures[0].settings, ['run.output', times], ...end]));
    const solver = await solverFor(variant);
    return explained(variant, () => {
      try {
        return solver.solve({ onProgress });
      } catch (error) {
        if ((error as Partial<Diagnosed>).isBlowUp) return 'diverges';
        throw error;
      }
    });
  } catch (error) {
    if (error instanceof SchemesmithError && error.status === 3) return error;
    throw error;
  }
}

/** Runs the published figures of a scheme, or of the whole catalogue. */
export async function reproduce(
  scheme?: SchemeSource,
  { all, only, onProgress }: ReproduceOptions = {},
): Promise<Reproduced> {
  const entries = (scheme === undefined ? catalogueNames().map((name) => catalogueFile(name) as string) : [scheme]).map(
    (source) => {
      const loaded = load(source);
      return explained(loaded, () => {
        const declaration = readDeclaration({ ...(hasTolerance(loaded) && { mesh: {} }), ...loaded.declared });
        const published = publishedFigures(declaration);
        if (scheme !== undefined && published.length === 0)
          throw new Refusal('published', [], `${loaded.name} has no published figures.`, 'Add them under published.');
        return { loaded, source: citationOf(declaration.source), published: published.filter(only ?? (() => true)) };
      });
    },
  );
  const runs = entries.flatMap(({ loaded, published }) => {
    const groups = new Map<string, PublishedFigure[]>();
    for (const figure of published.filter(({ isSlow }) => all || only || !isSlow)) {
      // A run that is expected to diverge must not take the earlier figures with it.
      const key = JSON.stringify([
        figure.settings,
        isApproximation(figure),
        figure.independent === 'diverges' && figure.t,
      ]);
      groups.set(key, [...(groups.get(key) ?? []), figure]);
    }
    return [...groups.values()].map((figures) => ({ loaded, figures }));
  });

  const computed = new Map<PublishedFigure, Figure['computed']>();
  const failed = new Set<PublishedFigure>();
  const warnings = new Map<string, Warning>();
  for (const [k, { loaded, figures }] of runs.entries()) {
    const outcome = await outcomeOf(loaded, figures, (share) => onProgress?.((k + share) / runs.length));
    if (outcome instanceof SchemesmithError) {
      const message = `${loaded.name}, ${[figures[0].table, figures[0].row].filter((label) => label).join(', ')}: ${outcome.message}`;
      warnings.set(message, { code: 'failed', message });
      for (const figure of figures) failed.add(figure);
      continue;
    }
    for (const figure of figures)
      computed.set(figure, outcome === 'diverges' ? outcome : explained(loaded, () => valueIn(outcome, figure)));
    // Other warnings belong to the paper's settings, which are being reproduced as they are.
    const overrides = outcome === 'diverges' ? [] : outcome.warnings.filter(({ code }) => code === 'override');
    for (const { code, message } of overrides)
      warnings.set(loaded.name, { code, message: `${loaded.name}: ${message}` });
  }

  const figures = entries.flatMap(({ loaded, source, published }) =>
    published.map((figure): Figure => {
      const { table, row, of, t, printed, independent, why } = figure;
      const value = computed.get(figure) ?? null;
      const verdict = computed.has(figure) ? verdictOf(value, figure) : failed.has(figure) ? 'missed' : 'skipped';
      const stated = { scheme: loaded.name, source, table, row, of, t, printed, independent };
      return { ...stated, computed: value, verdict, why: verdict === 'reproduced' ? undefined : why };
    }),
  );
  return { figures, warnings: [...warnings.values()] };
}
