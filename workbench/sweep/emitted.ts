/** The solvers that a sweep keeps: a file for each variant. One that shares its scheme imports the first that has it. */
import { basename, join } from 'node:path';
import { render } from '../../templates/index.js';
import { valueText } from '../format/sweep.js';
import { solverStem, writeSolver } from '../results/solver-files.js';
import type { Variant } from './combinations.js';
import type { Member } from './generation.js';

export class EmittedSolvers {
  /** By the number of the row. */
  readonly files = new Map<number, string>();

  private readonly folder: string;
  private readonly name: string;
  private readonly digits: number;

  constructor(folder: string, name: string, rows: number) {
    [this.folder, this.name, this.digits] = [folder, solverStem(name), String(rows).length];
  }

  private write({ number, values }: Variant, source: string): string {
    const words = values
      .map((value) =>
        valueText(value)
          .replace(/[^\w.]+/g, '-')
          .replace(/^-|-$/g, ''),
      )
      .join('_');
    const file = join(
      this.folder,
      `${this.name}-${String(number).padStart(this.digits, '0')}-${words.slice(0, 80)}.ts`,
    );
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
