/** A run that writes to a folder: its outputs as they come, its checkpoints, and at the end its results. */
import { existsSync } from 'node:fs';
import type { Scheme } from '../../runtime/contract.js';
import type { Frame, Result, SolveOptions, Warning } from '../../runtime/result.js';
import type { Running } from '../../runtime/run.js';
import { startRun } from '../../runtime/solve.js';
import { StateMismatch } from '../../runtime/state.js';
import { SchemesmithError } from '../errors.js';
import { type Loaded, load } from '../load/load.js';
import { Recording, Sampler } from '../plots/recording.js';
import { runPlots } from '../plots/run.js';
import {
  type Checkpoint,
  damagedCheckpoint,
  readCheckpoint,
  refusedCheckpoint,
  writeCheckpoint,
} from './checkpoint.js';
import { type Layout, OutputFolder } from './folder.js';
import { Journal } from './journal.js';
import { differences, essenceOf, VERSION } from './resolved.js';
import { solutionFiles } from './solution-files.js';

const [CHECKPOINT, JOURNAL] = ['checkpoint.bin', 'checkpoint-outputs.bin'];

const LAYOUT: Layout = {
  summary: 'summary.json',
  resolved: 'resolved.yaml',
  others:
    /^(checkpoint\.bin|(solution|history)\.csv|solution(-\d+)?\.npz|((profiles|error|space-time|surface|drift)-.*|errors-in-time|node-paths)\.(svg|png))$/,
};

export interface Keeping {
  readonly force?: boolean;
  readonly resume?: boolean;
  readonly checkpointEvery?: number;
}

export class RunFolder {
  /** The result that is there already, if the run to resume had ended. */
  readonly finished?: Result & { files: string[] };

  private readonly folder: OutputFolder;
  private readonly loaded: Loaded;
  private readonly scheme: Checkpoint['scheme'];
  private readonly every?: number;
  private readonly resumed?: Checkpoint;
  private journal?: Journal;
  private sampler = new Sampler();
  /** The step of the checkpoint that is on the disk. */
  private savedStep?: number;

  /** Refuses what there is to refuse, and writes nothing. */
  constructor(path: string, loaded: Loaded, { force, resume, checkpointEvery }: Keeping) {
    const folder = new OutputFolder(path, LAYOUT, force);
    [this.folder, this.loaded, this.scheme, this.every] = [folder, loaded, essenceOf(loaded.declared), checkpointEvery];
    const hasCheckpoint = existsSync(folder.file(CHECKPOINT));
    if (resume && hasCheckpoint) {
      this.resumed = readCheckpoint(folder.file(CHECKPOINT), this.scheme);
      if (existsSync(folder.file(JOURNAL))) this.journal = Journal.reopen(folder.file(JOURNAL), this.resumed.outputs);
      folder.replaces = true;
      if (!this.journal) throw damagedCheckpoint(folder.file(CHECKPOINT), `${JOURNAL} beside it is missing or changed`);
    } else if (resume && this.holdsSameScheme()) {
      const { version: _, files, ...result } = folder.summary() ?? {};
      if (Array.isArray(files))
        this.finished = { ...(result as unknown as Result), files: files.map((name) => folder.file(name)) };
    } else if (resume)
      folder.refuseToOverwrite('They are not of this scheme. Give --force to replace them, or another --out.');
    else
      folder.refuseToOverwrite(
        hasCheckpoint ? 'Give --resume to go on from the checkpoint, or --force to start again.' : undefined,
      );
  }

  private holdsSameScheme(): boolean {
    try {
      return differences(essenceOf(load(this.folder.file(LAYOUT.resolved)).declared), this.scheme).length === 0;
    } catch {
      return false;
    }
  }

  /** A new run touches the folder only once it has been set up, which is when its first output comes. */
  private opened(): Journal {
    if (this.journal) return this.journal;
    this.folder.create();
    this.folder.remove(CHECKPOINT);
    this.journal = Journal.create(this.folder.file(JOURNAL));
    return this.journal;
  }

  /** In words, for a run that is resumed. */
  get startingPoint(): string {
    const { path } = this.folder;
    if (this.finished) return `The run in ${path} has ended already.`;
    return this.resumed
      ? `Going on from step ${this.resumed.steps}.`
      : `${path} has no checkpoint, so the run starts from the beginning.`;
  }

  /** Reads each output that a resumed run had reached. */
  earlierOutputs(): (() => Frame)[] {
    return this.journal?.entries('output') ?? [];
  }

  start(scheme: Scheme, options: SolveOptions): Running {
    const onOutput = (frame: Frame): void => {
      this.opened().append('output', frame);
      options.onOutput?.(frame);
    };
    try {
      const run = startRun(scheme, { ...options, onOutput }, this.resumed?.state);
      if (this.resumed) [this.sampler, this.savedStep] = [new Sampler(run), run.steps];
      this.sample(run);
      return run;
    } catch (error) {
      if (!(error instanceof StateMismatch)) throw error;
      throw refusedCheckpoint(
        this.folder.file(CHECKPOINT),
        error.message,
        `Use Schemesmith ${this.resumed?.version}, which wrote it`,
      );
    }
  }

  private sample(run: Running): void {
    const sample = this.sampler.sample(run);
    if (sample) this.opened().append('sample', sample);
  }

  afterStep(run: Running): void {
    this.sample(run);
    if (this.every && run.steps % this.every === 0) this.save(run);
  }

  private save(run: Running): void {
    const outputs = this.opened().mark();
    writeCheckpoint(this.folder.file(CHECKPOINT), {
      version: VERSION,
      scheme: this.scheme,
      steps: run.steps,
      outputs,
      state: run.save(),
    });
    this.savedStep = run.steps;
  }

  /** A file that cannot be written, or an interruption, with the way to go on. */
  withAdvice(error: unknown): unknown {
    if (
      !(error instanceof SchemesmithError && ['file', 'interrupted'].includes(error.code)) ||
      this.savedStep === undefined
    )
      return error;
    const { code, message, status } = error;
    const kept = `The checkpoint of step ${this.savedStep} is kept in ${this.folder.path}`;
    const advice = `${code === 'file' ? 'once that is put right, ' : ''}run the same command with --resume.`;
    return new SchemesmithError(code, `${message}\n${kept}: ${advice}`, status);
  }

  /** Saves a checkpoint, and returns the error to throw. */
  interrupt(run: Running, interrupted: SchemesmithError): unknown {
    try {
      this.save(run);
      return this.withAdvice(interrupted);
    } catch (error) {
      return this.withAdvice(error);
    }
  }

  /** Writes the results, and only then removes the checkpoint. */
  async publish(run: Running, result: Result, signal?: AbortSignal): Promise<Result & { files: string[] }> {
    if (this.every) this.save(run);
    const journal = this.opened();
    const [recording, outputs] = [new Recording(), journal.entries('output')];
    for (const read of outputs) recording.addOutput(read());
    recording.samples.push(...journal.entries('sample').map((read) => read()));
    const { x, y, fields, ...rest } = { ...result, warnings: [...result.warnings, ...this.warnings()] };
    const summary = { ...rest, x, ...(y && { y }), fields };
    const data = solutionFiles(outputs, result.history);
    const files = await this.folder.publish({ loaded: this.loaded, summary, data, plots: runPlots(recording) }, signal);
    this.folder.remove(CHECKPOINT);
    this.savedStep = undefined;
    return { ...summary, files };
  }

  private warnings(): Warning[] {
    if (!this.resumed || this.resumed.version === VERSION) return [];
    const message = `The checkpoint was written by Schemesmith ${this.resumed.version}, so the last digits may differ from those of an unbroken run.`;
    return [{ code: 'checkpoint-version', message }];
  }

  /** The journal stays only if a checkpoint stands on it. */
  close(): void {
    this.journal?.close();
    if ((this.journal || this.finished) && !existsSync(this.folder.file(CHECKPOINT))) this.folder.remove(JOURNAL);
  }
}
