/** A run that writes to a folder: its outputs as they come, its checkpoints, and at the end its results. */

import { existsSync } from 'node:fs';
import type { Frame, Result, SolveOptions, Warning } from '../../../../runtime/contract/result.js';
import { StateMismatch } from '../../../../runtime/contract/state.js';
import type { Run } from '../../../../runtime/run/run.js';
import type { Scheme } from '../../../../runtime/run/scheme.js';
import { startRun } from '../../../../runtime/solve/solve.js';
import { Draft } from '../../../files/write.js';
import { without } from '../../../load/key-roles.js';
import type { Loaded } from '../../../load/load.js';
import { namedCoordinates } from '../../../results/coordinates.js';
import { type Layout, OutputFolder, partialName, type Results } from '../../../results/folder.js';
import type { ResumeOptions } from '../../../results/options.js';
import { type Fingerprint, fingerprintOf, VERSION } from '../../../results/resolved.js';
import { SchemesmithError } from '../../../system/errors.js';
import { runPlots } from '../plots/plots.js';
import { Recording, Sampler } from '../plots/recording.js';
import {
  type Checkpoint,
  type CheckpointFiles,
  checkpointContent,
  checkpointFiles,
  checkpointsIn,
  damagedCheckpoint,
  journalsIn,
  RESTART,
  readCheckpoint,
  refusedCheckpoint,
  reportedIn,
  withSeconds,
} from './checkpoint.js';
import { isRestartPoint, type Timeline, timelineOf } from './extension.js';
import { Journal, type Mark } from './journal.js';
import { solutionFiles } from './solution-files.js';
import {
  earlierRequest,
  finishedRun,
  type StartingPoint,
  startingPoint,
  startingPointAfter,
} from './starting-point.js';

const LAYOUT: Layout = {
  verb: 'run',
  summary: 'summary.json',
  resolved: 'resolved.yaml',
  others:
    /^((checkpoint(-\d+)?|restart(-outputs)?)\.bin|(solution|history)\.csv|solution(-\d+)?\.npz|solution\.pvd|solution-\d+\.vtr|((profiles|error|space-time|surface|slices|maps|drift)-[^.]*|errors-in-time|node-paths)\.(svg|png))$/,
};

/** A run can be resumed after these failures. Any other would only come again. */
const RESUMABLE = ['file', 'memory', 'interrupted'];

export interface FolderOptions extends ResumeOptions {
  /** The steps between checkpoints in `out`. */
  readonly checkpointEvery?: number;
}

/** Meets `run.tolerance`, and gives the declaration with the scheme, the mesh and the step that do. */
export type Choose = () => Promise<Loaded>;

export class RunFolder {
  private readonly folder: OutputFolder;
  private readonly loaded: Loaded;
  private readonly scheme: Fingerprint;
  /** With `run.tolerance`: the declaration before anything was chosen. */
  private readonly asked?: Fingerprint;
  private readonly from?: StartingPoint;
  private readonly every?: number;
  /** A run that does not go on from a checkpoint takes new names, so that earlier ones stay until it has ended well. */
  private readonly files: CheckpointFiles;
  private journal?: Journal;
  private sampler = new Sampler();
  private timeline?: Timeline;
  /** The state from which a longer run can go on. It is published with the results. */
  private restart?: { draft: Draft; outputs: Mark; seconds: number };
  /** The step of the checkpoint that is on the disk. */
  private savedStep?: number;

  private constructor(folder: OutputFolder, loaded: Loaded, from?: StartingPoint, every?: number, asked?: Fingerprint) {
    [this.folder, this.loaded, this.from, this.every] = [folder, loaded, from, every];
    [this.scheme, this.asked] = [fingerprintOf(loaded.declared), asked];
    const next = (checkpointsIn(folder.names()).at(-1)?.number ?? 0) + 1;
    this.files = checkpointFiles(from?.stored?.files.number || next);
    if (from?.replaces) folder.replaces = true;
    if (!from?.stored) return;
    const { files, checkpoint } = from.stored;
    const [source, target] = [folder.file(files.journal), folder.file(this.files.journal)];
    this.journal = Journal.reopen(target, checkpoint.outputs, source, () => folder.confirmLock());
    if (!this.journal)
      throw damagedCheckpoint(folder.file(files.state), `${files.journal} beside it is missing or changed`);
    if (files.number > 0) this.savedStep = checkpoint.steps;
  }

  /** Locks the folder until `close`. Any refusal comes before the call of `choose`, which may take long. */
  static async open(path: string, loaded: Loaded, options: FolderOptions, choose?: Choose): Promise<RunFolder> {
    const { force, resume, checkpointEvery, onNote } = options;
    const folder = new OutputFolder(path, LAYOUT, force);
    let from: StartingPoint | undefined;
    try {
      await folder.lock({ onNote });
    } catch (error) {
      // A finished run can be returned even from a folder that is read-only.
      from = resume && (error as SchemesmithError).code === 'file' ? finishedRun(folder, loaded) : undefined;
      if (!from) throw error;
    }
    try {
      if (!resume) {
        const remedy = 'Give --resume to go on from the checkpoint, or --force to start again.';
        folder.refuseToOverwrite(checkpointsIn(folder.names()).length > 0 ? remedy : undefined);
      } else if (choose) from ??= finishedRun(folder, loaded);
      const earlier = resume && choose && !from ? earlierRequest(folder, loaded) : undefined;
      const chosen = choose && !from ? await choose() : loaded;
      if (resume)
        from ??= await (earlier ? startingPointAfter(folder, chosen, earlier) : startingPoint(folder, chosen));
      const opened = new RunFolder(folder, chosen, from, checkpointEvery, choose && fingerprintOf(loaded.declared));
      if (from) onNote?.(from.note);
      return opened;
    } catch (error) {
      folder.unlock();
      throw error;
    }
  }

  /** The result that is there already, if the run to resume had ended. */
  get finished(): (Result & { files: string[] }) | undefined {
    return this.from?.finished;
  }

  private opened(): Journal {
    this.journal ??= new Journal(this.folder.file(this.files.journal), () => this.folder.confirmLock());
    return this.journal;
  }

  /** Reads each output so far, which for a resumed run are those that it had reached. */
  outputs(): (() => Frame)[] {
    return this.journal?.entries('output') ?? [];
  }

  start(scheme: Scheme, options: SolveOptions): Run {
    const { stored, outputTimes: output } = this.from ?? {};
    const onOutput = (frame: Frame): void => {
      this.opened().append('output', frame);
      options.onOutput?.(frame);
    };
    try {
      const recorded = { ...options, onOutput, ...(output && { run: { ...options.run, output } }) };
      const run = startRun(scheme, recorded, stored?.checkpoint.state);
      this.timeline = timelineOf(run.prepared.model);
      if (stored) this.sampler = new Sampler(run);
      this.record(run);
      return run;
    } catch (error) {
      if (!(error instanceof StateMismatch && stored)) throw error;
      const remedy = `Use Schemesmith ${stored.checkpoint.version}, which wrote it`;
      throw refusedCheckpoint(this.folder.file(stored.files.state), error.message, remedy);
    }
  }

  private checkpointOf(run: Run, outputs: Mark): Checkpoint {
    const { scheme, asked, from: { outputTimes } = {} } = this;
    return { version: VERSION, scheme, asked, steps: run.steps, outputs, state: run.save(), outputTimes };
  }

  private record(run: Run): void {
    const sample = this.sampler.sample(run);
    if (sample) this.opened().append('sample', sample);
    if (this.restart || !(this.timeline && isRestartPoint(this.timeline, run.steps, run.share))) return;
    const checkpoint = this.checkpointOf(run, this.opened().position());
    // Without the clock's time, equal runs leave equal files.
    const draft = new Draft(this.folder.file(RESTART[0]), checkpointContent(withSeconds(checkpoint, 0)));
    this.restart = { draft, outputs: checkpoint.outputs, seconds: reportedIn(checkpoint).seconds };
  }

  afterStep(run: Run): void {
    this.opened().write();
    this.record(run);
    if (this.every && run.steps % this.every === 0) this.save(run);
  }

  /** No checkpoint is later than the restart state, so that a resumed run passes through that too. */
  private save(run: Run): void {
    const { restart } = this;
    const outputs = this.opened().mark();
    const checkpoint = restart
      ? withSeconds(readCheckpoint(restart.draft.path), restart.seconds)
      : this.checkpointOf(run, outputs);
    this.folder.write(this.files.state, checkpointContent(checkpoint));
    this.savedStep = checkpoint.steps;
  }

  /** Keeps what can be kept of a run that has stopped, and returns the error with the way to go on. */
  async afterFailure(error: unknown, run?: Run): Promise<unknown> {
    if (!(error instanceof SchemesmithError) || error.code === 'busy') return error;
    const { code, message, status } = error;
    const advised = (advice: string): SchemesmithError => new SchemesmithError(code, `${message}\n${advice}`, status);
    try {
      // After a lack of memory the run itself may be in the middle of a step, but its restart state is sound.
      if (run && (code === 'interrupted' || (code === 'memory' && this.restart))) this.save(run);
    } catch (failure) {
      return this.afterFailure(failure);
    }
    if (!RESUMABLE.includes(code)) return run && this.timeline ? advised(await this.publishPartial(run, error)) : error;
    if (this.savedStep === undefined) return error;
    const kept = `The checkpoint of step ${this.savedStep} is kept in ${this.folder.path}`;
    const when = code === 'interrupted' ? '' : 'once that is put right, ';
    return advised(`${kept}: ${when}run the same command with --resume.`);
  }

  private recorded(
    { prepared }: Run,
    history: Result['history'],
    nameOf?: typeof partialName,
  ): Required<Pick<Results, 'loaded' | 'data' | 'plots'>> {
    const journal = this.opened();
    const [recording, outputs] = [new Recording(), journal.entries('output')];
    for (const read of outputs) recording.addOutput(read());
    recording.samples.push(...journal.entries('sample').map((read) => read()));
    const areCentres = prepared.stepping.model.space === 'dense';
    return {
      loaded: this.loaded,
      data: solutionFiles(outputs, history, { areCentres, nameOf }),
      plots: runPlots(recording),
    };
  }

  /** Returns a sentence on what was kept. A second failure must not hide the first. */
  private async publishPartial(run: Run, { code, message }: SchemesmithError): Promise<string> {
    try {
      const history = this.outputs().map((read) => {
        const { t, errors, invariants, measures, scalars } = read();
        return { t, errors, invariants, measures, scalars };
      });
      const { t } = history[history.length - 1];
      const summary = { partial: true, error: { code, message }, t, steps: run.steps, history };
      await this.folder.publishPartial({ ...this.recorded(run, history, partialName), summary });
      return `The outputs up to t = ${t} are kept in ${this.folder.path}, in the files with "partial" in their names.`;
    } catch (failure) {
      return `The outputs that the run reached could not be kept. ${(failure as Error).message}`;
    }
  }

  /** Writes the results, and only then removes the checkpoints that they supersede. */
  async publish(run: Run, result: Result, signal?: AbortSignal): Promise<Result & { files: string[] }> {
    const { folder, restart, scheme, asked } = this;
    if (this.every) this.save(run);
    // The long arrays go to the end of the file.
    const arrays = { ...namedCoordinates(result), fields: result.fields };
    const warnings = [...result.warnings, ...this.warnings()];
    const summary = { ...without({ ...result, warnings }, Object.keys(arrays)), ...arrays } as Result;
    const { data, ...recorded } = this.recorded(run, result.history);
    const all = [...data];
    if (restart) all.push([RESTART[0], restart.draft], [RESTART[1], this.opened().upTo(restart.outputs)]);
    const files = await folder.publish({ ...recorded, summary: { scheme, asked, ...summary }, data: all }, signal);
    for (const { state, number } of checkpointsIn(folder.names()))
      if (number <= this.files.number) folder.remove(state);
    this.savedStep = undefined;
    return { ...summary, files };
  }

  private warnings(): Warning[] {
    const version = this.from?.stored?.checkpoint.version ?? VERSION;
    const message = `The checkpoint was written by Schemesmith ${version}, so the last digits may differ from those of an unbroken run.`;
    return version === VERSION ? [] : [{ code: 'checkpoint-version', message }];
  }

  /** Removes each journal that no checkpoint refers to, and unlocks the folder. */
  close(): void {
    const { folder } = this;
    try {
      this.journal?.close();
      this.restart?.draft.discard();
      if (!folder.isLocked) return;
      for (const { state, journal } of journalsIn(folder.names()))
        if (!existsSync(folder.file(state))) folder.remove(journal);
    } finally {
      folder.unlock();
    }
  }
}
