/** Whether the owner of a lock is alive. For a process on this machine we ask the system; others send a heartbeat. */

import { fstatSync, readFileSync, readlinkSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { withOpen } from '../files/open.js';
import { attempted, ifPresent } from '../system/errors.js';

/** An owner on another machine is given up for dead after so long without a beat. */
export const SILENCE_SECONDS = 20;
const BEAT_MILLISECONDS = 2000;
const FILE = 'owner.json';

interface Owner {
  readonly host: string;
  /** Tells apart the boots of a host and its containers, which each number their own processes. */
  readonly system?: string;
  readonly pid: number;
  /** When the process began, since its number may be given to another. */
  readonly began?: string;
  /** The inode of the folder that holds this record, so that a copy of a locked folder is not locked. */
  readonly inode: number;
}

function thisSystem(): string | undefined {
  return attempted(
    () => readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim() + readlinkSync('/proc/self/ns/pid'),
  );
}

/** Fields 3 and 22 of Linux's /proc/PID/stat. */
function statusOf(pid: number): { state: string; began: string } | undefined {
  const fields = attempted(() =>
    readFileSync(`/proc/${pid}/stat`, 'utf8')
      .replace(/^.*\) /s, '')
      .split(' '),
  );
  return fields && { state: fields[0], began: fields[19] };
}

function isRunning({ pid, began }: Owner): boolean {
  const status = statusOf(pid);
  if (status) return status.began === began && status.state !== 'Z';
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Returns the present time by the clock of the file system, which need not be that of this machine. */
export function signAsOwner(folder: string): number {
  const { pid } = process;
  const [began, inode] = [statusOf(pid)?.began, statSync(folder).ino];
  const owner: Owner = { host: hostname(), system: thisSystem(), pid, began, inode };
  writeFileSync(join(folder, FILE), JSON.stringify(owner));
  return statSync(join(folder, FILE)).mtimeMs;
}

/** NFS answers from its cache unless the file is opened. */
function recordIn(folder: string): { owner?: Owner; lastBeat: number } | undefined {
  return ifPresent(() =>
    withOpen(join(folder, FILE), 'r', (descriptor) => ({
      owner: attempted(() => JSON.parse(readFileSync(descriptor, 'utf8'))),
      lastBeat: fstatSync(descriptor).mtimeMs,
    })),
  );
}

/** Nothing if the owner is dead. An owner on another machine has `lastBeat`, and is known to live once that changes. */
export function livingOwner(folder: string, now: number): { who: string; lastBeat?: number } | undefined {
  const { owner, lastBeat = Number.NEGATIVE_INFINITY } = recordIn(folder) ?? {};
  const who = owner ? `process ${owner.pid} on ${owner.host}` : 'another process';
  if (owner?.host === hostname() && owner.system === thisSystem())
    return isRunning(owner) && owner.inode === attempted(() => statSync(folder).ino) ? { who } : undefined;
  return now - lastBeat < 1000 * SILENCE_SECONDS ? { who, lastBeat } : undefined;
}

/** Writes the first byte of the record again, which changes only its time. */
const HEARTBEAT = `
const { workerData } = require('node:worker_threads');
setInterval(() => {
  try {
    require('node:fs').writeFileSync(workerData, '{', { flag: 'r+' });
  } catch {}
}, ${BEAT_MILLISECONDS});`;

/** It has a thread of its own, since one step of a run may take minutes. Returns what stops it. */
export function startHeartbeat(folder: string): () => void {
  // Without a beat the lock can be lost to another machine, but the folder still comes to no harm.
  const thread = attempted(
    () =>
      new Worker(HEARTBEAT, {
        eval: true,
        execArgv: [],
        env: {},
        workerData: join(folder, FILE),
        // By default a thread reserves hundreds of megabytes of addresses, which count against ulimit -v.
        resourceLimits: { codeRangeSizeMb: 4, maxOldGenerationSizeMb: 32, maxYoungGenerationSizeMb: 2, stackSizeMb: 1 },
      }),
  );
  thread?.on('error', () => {}).unref();
  return () => void thread?.terminate();
}
