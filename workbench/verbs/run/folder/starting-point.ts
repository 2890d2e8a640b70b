/** Where a run with `--resume` starts: at its stored result, at a checkpoint, or at the beginning. */

import { statSync } from 'node:fs';
import type { Result } from '../../../../runtime/contract/result.js';
import { type Loaded, load } from '../../../load/load.js';
import { isMapping } from '../../../load/merge.js';
import type { OutputFolder } from '../../../results/folder.js';
import { differences, type Fingerprint, fingerprintOf } from '../../../results/resolved.js';
import { attempted, SchemesmithError } from '../../../system/errors.js';
import {
  type CheckpointFiles,
  checkpointsIn,
  RESTART,
  readCheckpoint,
  refusedCheckpoint,
  type Stored,
} from './checkpoint.js';
import { differsOnlyInEnd, endsLater, extensionOf, isExtended } from './extension.js';

export interface StartingPoint {
  /** A sentence for the user. */
  readonly note: string;
  /** The result that is there already, if the run had ended. */
  readonly finished?: Result & { files: string[] };
  readonly stored?: Stored;
  /** The output times of a run that has been extended, which include those of its earlier part. */
  readonly outputTimes?: readonly number[];
  /** Whether the results in the folder are an earlier part of this run, and so may be replaced. */
  readonly replaces?: boolean;
}

interface Ended {
  readonly scheme: Fingerprint;
  readonly asked?: Fingerprint;
  readonly result: Result & { files: string[] };
}

const isSameScheme = (earlier: Fingerprint, present: Fingerprint): boolean =>
  differences(earlier, present).length === 0;

const OTHERWISE = 'Give --force to replace them, or another --out.';

const schemeInFolder = (folder: OutputFolder): Fingerprint =>
  fingerprintOf(load(folder.file(folder.layout.resolved)).declared);

/** A summary of version 0.1.0 does not hold its scheme. Its resolved.yaml does, unless that has been edited since. */
function resolvedScheme(folder: OutputFolder, loaded: Loaded, { t, steps }: Result): Fingerprint | undefined {
  return attempted(() => {
    const scheme = schemeInFolder(folder);
    const [edited, written] = [
      statSync(folder.file(folder.layout.resolved)),
      statSync(folder.file(folder.layout.summary)),
    ];
    const sources = loaded.files.map((file) => statSync(file));
    const isSource = sources.some(({ dev, ino }) => dev === edited.dev && ino === edited.ino);
    const hasOtherEnd = steps > 0 && Math.abs(Number(scheme['run.end']) - t) > 0;
    return hasOtherEnd || (isSource && edited.mtimeMs > written.mtimeMs) ? undefined : scheme;
  });
}

function endedRun(folder: OutputFolder, loaded: Loaded): Ended | undefined {
  const { version: _, scheme: recorded, asked, files, ...rest } = folder.summary() ?? {};
  if (!Array.isArray(files)) return undefined;
  const result = { ...(rest as unknown as Result), files: files.map((name) => folder.file(name)) };
  const scheme = isMapping(recorded) ? (recorded as Fingerprint) : resolvedScheme(folder, loaded, result);
  return scheme && { scheme, asked: asked as Fingerprint | undefined, result };
}

/** The stored result, if it is that of this very declaration. */
export function finishedRun(folder: OutputFolder, loaded: Loaded): StartingPoint | undefined {
  const [ended, present] = [endedRun(folder, loaded), fingerprintOf(loaded.declared)];
  const isSame = ended && [ended.scheme, ended.asked].some((earlier) => earlier && isSameScheme(earlier, present));
  return isSame ? { note: `The run in ${folder.path} has ended already.`, finished: ended.result } : undefined;
}

function read(folder: OutputFolder, files: CheckpointFiles): Stored | SchemesmithError {
  try {
    return { files, checkpoint: readCheckpoint(folder.file(files.state)) };
  } catch (error) {
    if (error instanceof SchemesmithError && error.status === 2) return error;
    throw error;
  }
}

const storedIn = (folder: OutputFolder): (Stored | SchemesmithError)[] =>
  checkpointsIn(folder.names()).map((files) => read(folder, files));
const isSound = (stored?: Stored | SchemesmithError): stored is Stored =>
  stored !== undefined && 'checkpoint' in stored;

function shown(earlier: Fingerprint, present: Fingerprint): string {
  const changes = differences(earlier, present);
  const hint =
    differsOnlyInEnd(earlier, present) && earlier['run.end'] !== present['run.end'] ? '; run.end may only grow' : '';
  return `${changes.slice(0, 3).join('; ')}${changes.length > 3 ? '; ...' : ''}${hint}`;
}

/** Throws if the folder holds another scheme's results or checkpoints. It changes no file. */
export async function startingPoint(folder: OutputFolder, loaded: Loaded): Promise<StartingPoint> {
  const scheme = fingerprintOf(loaded.declared);
  const found = storedIn(folder);
  const sound = found.filter(isSound).sort((a, b) => b.checkpoint.steps - a.checkpoint.steps);
  const same = sound.find(({ checkpoint }) => isSameScheme(checkpoint.scheme, scheme));
  if (same) {
    const { steps, outputTimes } = same.checkpoint;
    return { note: `Going on from step ${steps}.`, stored: same, outputTimes, replaces: true };
  }
  const finished = finishedRun(folder, loaded);
  if (finished) return finished;

  for (const stored of sound)
    if (await isExtended(loaded, stored.checkpoint.scheme))
      return extensionOf(loaded, stored.checkpoint.scheme, stored);
  const ended = endedRun(folder, loaded);
  if (ended && (await isExtended(loaded, ended.scheme))) {
    const restart = RESTART.every((name) => folder.names().includes(name))
      ? read(folder, { state: RESTART[0], journal: RESTART[1], number: 0 })
      : undefined;
    const fits = isSound(restart) && isSameScheme(restart.checkpoint.scheme, ended.scheme);
    return extensionOf(loaded, ended.scheme, fits ? restart : undefined, ended.result);
  }

  const latest = found.at(-1);
  if (latest instanceof SchemesmithError) throw latest;
  if (latest) {
    const reason = `it is of another scheme (${shown(latest.checkpoint.scheme, scheme)})`;
    throw refusedCheckpoint(folder.file(latest.files.state), reason, 'Run the same declaration with the same --set');
  }
  // A run that was killed while it moved its results into place has left some of them, and no summary.
  if (!folder.summary() && attempted(() => isSameScheme(schemeInFolder(folder), scheme))) folder.replaces = true;
  const why = ended
    ? `They are not of this scheme (${shown(ended.scheme, scheme)}).`
    : `They are not of this scheme, or ${folder.layout.resolved} has been changed since they were written.`;
  folder.refuseToOverwrite(`${why} ${OTHERWISE}`);
  return { note: `${folder.path} has no checkpoint, so the run starts from the beginning.` };
}

/**
 * For a declaration with `run.tolerance`, before the search: the earlier one in the folder that differs from it at most
 * in its end. Results of any other are refused.
 */
export function earlierRequest(folder: OutputFolder, loaded: Loaded): Fingerprint | undefined {
  const asked = fingerprintOf(loaded.declared);
  const stopped = storedIn(folder).flatMap((stored) => (isSound(stored) ? stored.checkpoint : []));
  const earlier = [endedRun(folder, loaded), ...stopped]
    .flatMap((run) => (run ? [run.asked ?? run.scheme] : []))
    .reverse();
  const akin = earlier.find(
    (request) => differsOnlyInEnd(request, asked) && !(Number(request['run.end']) > Number(asked['run.end'])),
  );
  if (!akin && earlier.length > 0)
    folder.refuseToOverwrite(`They are not of this scheme (${shown(earlier[0], asked)}). ${OTHERWISE}`);
  return akin;
}

/** For a later end a search may choose another mesh or step, and then no earlier state can serve. */
export async function startingPointAfter(
  folder: OutputFolder,
  chosen: Loaded,
  earlier: Fingerprint,
): Promise<StartingPoint> {
  try {
    return await startingPoint(folder, chosen);
  } catch (error) {
    const isRefused = error instanceof SchemesmithError && ['exists', 'checkpoint'].includes(error.code);
    if (!(isRefused && (await endsLater(chosen, earlier)))) throw error;
    const note =
      'Up to the later end, the tolerance calls for another mesh or step, so the run starts from the beginning.';
    return { note, replaces: true };
  }
}
