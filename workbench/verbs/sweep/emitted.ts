/** The solvers that a sweep keeps: a file for each variant. One that shares its scheme imports the first that has it. */

import { basename } from 'node:path';
import { render } from '../../../templates/index.js';
import { clipped, fileStem } from '../../files/names.js';
import { solverFile, writeSolver } from '../../results/solver-files.js';
import type { Variant } from './rows/combinations.js';
import { valueText } from './text.js';
import type { Member } from './threads/generation.js';

/** The shares of a file's name that the scheme's name and the varied values may take. */
const [MOST_NAME_BYTES, MOST_VALUE_BYTES] = [150, 80];

export class EmittedSolvers {
  /** By the number of the row. */
  readonly files = new Map<number, string>();

  private readonly name: string;
  private readonly paths: Map<number, string>;

  constructor(folder: string, name: string, variants: readonly Variant[]) {
    this.name = clipped(fileStem(name), MOST_NAME_BYTES);
    const pathOf = ({ number, values }: Variant): string => {
      const words = values.map((value) =>
        valueText(value)
          .replace(/[^\w.]+/g, '-')
          .replace(/^-|-$/g, ''),
      );
      const row = String(number).padStart(String(variants.length).length, '0');
      return solverFile(folder, `${this.name}-${row}-${words.join('_').slice(0, MOST_VALUE_BYTES)}`);
    };
    this.paths = new Map(variants.map((variant) => [variant.number, pathOf(variant)]));
  }

  private write({ number }: Variant, source: string): string {
    const file = this.paths.get(number) as string;
    writeSolver(file, source);
    this.files.set(number, file);
    return file;
  }

  add(source: string, [first, ...others]: readonly Member[]): void {
    const shared = basename(this.write(first.variant, source), '.ts');
    for (const { variant, inputs } of others) {
      const numbers = Object.fromEntries(Object.entries(inputs).map(([key, values]) => [key, JSON.stringify(values)]));
      this.write(variant, `${render('variant', { name: this.name, number: variant.number, shared, ...numbers })}\n`);
    }
  }
}
