/** The finished rows of a sweep: a file for each, so that tasks on many machines can write them at once. */

import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { isRaisedSince } from '../../../../runtime/contract/limits.js';
import { namesIn, readRecord } from '../../../files/read.js';
import { writeWhole } from '../../../files/write.js';
import { VERSION } from '../../../results/resolved.js';
import { NO_MEMORY, onFile } from '../../../system/errors.js';
import type { Outcome } from './outcome.js';

const FORMAT = 1;
const ROW = /^([0-9a-f]{24})\.json$/;

type SavedRow = { format: number; version: string; outcome: Outcome };

export class SavedRows {
  private readonly path: string;

  constructor(out: string) {
    this.path = join(out, 'sweep-rows');
  }

  ids(): Set<string> {
    return new Set(namesIn(this.path).flatMap((name) => ROW.exec(name)?.[1] ?? []));
  }

  /** Nothing if the row is absent or damaged: it is then run again. */
  read(id: string): Outcome | undefined {
    const { format, version, outcome } = readRecord<SavedRow>(join(this.path, `${id}.json`)) ?? {};
    if (format !== FORMAT || !outcome?.status || !Array.isArray(outcome.warnings)) return undefined;
    const older = { code: 'row-version', message: `This row was computed by Schemesmith ${version}.` };
    return version === VERSION ? outcome : { ...outcome, warnings: [...outcome.warnings, older] };
  }

  write(id: string, settings: object, outcome: Outcome): void {
    if (outcome.status === 'missing') return;
    writeWhole(
      join(this.path, `${id}.json`),
      `${JSON.stringify({ format: FORMAT, version: VERSION, settings, outcome })}\n`,
    );
  }

  remove(ids: readonly string[]): void {
    for (const id of ids) onFile('write', this.path, () => rmSync(join(this.path, `${id}.json`), { force: true }));
  }

  /** Removes those of these rows whose outcome came from the machine or its environment, and may be another this time. */
  removeWorthRetrying(wanted: ReadonlySet<string>): void {
    const isWorthRetrying = (id: string): boolean => {
      const { code, message = '' } = this.read(id)?.error ?? {};
      // Version 0.1.0 saved a lack of memory as a refusal of the formulas.
      const lackedMemory = code === 'memory' || (code === 'formula' && NO_MEMORY.test(message));
      return lackedMemory || (code === 'run' && message.includes('WebAssembly')) || isRaisedSince(message);
    };
    this.remove([...this.ids()].filter((id) => wanted.has(id) && isWorthRetrying(id)));
  }
}
