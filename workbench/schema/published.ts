/** Reads `published`: tables of figures, each row with the settings that give it. */

import { z } from 'zod';
import { lastPlace } from '../../generator/algebra/decimals.js';
import { type Path, Refusal } from '../../generator/declare/errors.js';
import { type Declaration, formula } from '../../generator/declare/schema.js';
import { validate } from '../../generator/declare/validate.js';
import type { Setting } from '../load/load.js';
import { settingsOf, variantOptions } from './variants.js';

const figures = z.union([formula, z.array(formula.nullable())]);

/** What a row does not say, it takes from its table. */
const shared = {
  ...variantOptions,
  of: z.union([z.string(), z.array(z.string())]).optional(),
  t: formula.optional(),
  slow: z.boolean().optional(),
  why: z.string().optional(),
  within: formula.optional(),
};

const row = z.strictObject({
  label: formula.optional(),
  printed: figures.optional(),
  independent: figures.optional(),
  ...shared,
});
export const publishedSchema = z.array(z.strictObject({ label: z.string(), rows: z.array(row), ...shared }));

export interface PublishedFigure {
  readonly table: string;
  readonly row: string;
  readonly path: Path;
  readonly settings: readonly Setting[];
  /** A dotted key into a snapshot of the run, and its time; by default the end. */
  readonly of: string;
  readonly t?: number;
  readonly isSlow: boolean;
  readonly printed?: string;
  /** A decimal, a bound such as "< 1e-11", or "diverges". */
  readonly independent?: string;
  /** Why the printed value is not what the scheme gives. */
  readonly why?: string;
  /** The relative scatter of an independent value that round-off moves. */
  readonly within?: number;
}

function checked(figure: PublishedFigure): PublishedFigure {
  const { printed, independent, why, path } = figure;
  const isExpectation = (text: string): boolean =>
    text === 'diverges' || lastPlace(text.replace(/^</, '')) !== undefined;
  if (
    (printed !== undefined && lastPlace(printed) === undefined) ||
    (independent !== undefined && !isExpectation(independent))
  ) {
    throw new Refusal(
      'published',
      path,
      'A figure is a decimal; an independent one may also be a bound, or diverges.',
      'Write, say, 2.09e-6 or < 1e-11.',
    );
  }
  if (why !== undefined && independent === undefined) {
    throw new Refusal(
      'published',
      path,
      'This figure is said not to be reproducible, so nothing tests it.',
      'Give the value of an independent computation under independent.',
    );
  }
  return figure;
}

export function publishedFigures({
  published = [],
  variants = {},
}: Pick<Declaration, 'published' | 'variants'>): PublishedFigure[] {
  return validate(publishedSchema, published, ['published']).flatMap((table, i) =>
    table.rows.flatMap((row, j) => {
      const path = ['published', i, 'rows', j];
      const { of = [], t, slow = false, why, within } = { ...table, ...row };
      const [quantities, printed, independent] = [of, row.printed ?? [], row.independent ?? []].map((values) =>
        [values].flat().map((value) => value?.toString()),
      );
      if (
        quantities.length === 0 ||
        [printed, independent].some(({ length }) => length > 0 && length !== quantities.length)
      ) {
        throw new Refusal(
          'published',
          path,
          `The row must have a figure for each of the ${quantities.length} quantities under of.`,
          'Write null where there is none.',
        );
      }
      const described = [
        row.use,
        ...Object.entries(row.set ?? {}).map(
          ([key, value]) => `${key.split('.').at(-1)} = ${typeof value === 'object' ? JSON.stringify(value) : value}`,
        ),
      ];
      const common = {
        table: table.label,
        row: String(row.label ?? described.filter((part) => part).join(', ')),
        path,
        settings: [...settingsOf(table, variants, ['published', i]), ...settingsOf(row, variants, path)],
        t: t === undefined ? undefined : Number(t),
        isSlow: slow,
        why,
        within: within === undefined ? undefined : Number(within),
      };
      const figures = quantities.map((quantity, k) => ({
        ...common,
        of: quantity as string,
        printed: printed[k],
        independent: independent[k],
      }));
      return figures.filter((figure) => figure.printed ?? figure.independent).map(checked);
    }),
  );
}
