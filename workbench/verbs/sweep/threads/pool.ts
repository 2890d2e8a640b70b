import { pathToFileURL } from 'node:url';
import { Piscina } from 'piscina';
import { packagePath } from '../../../../templates/files.js';
import { addressSpace } from '../../../system/address-space.js';
import { failed, type Outcome } from '../rows/outcome.js';
import type * as worker from './worker.js';

type Work = typeof worker;

/** The address space that the main thread, and each worker thread, may reserve for a small problem. */
const [MAIN_BYTES, THREAD_BYTES] = [2.5e9, 4e8];
/** For compiled code. By default a thread reserves 512 MB. */
const CODE_MEGABYTES = 64;

/** The worker threads of a sweep. */
export class Pool {
  readonly threads: number;

  private readonly piscina: Piscina;

  /** Node aborts if a new thread finds no address space, so under `ulimit -v` there may be fewer than are wanted. */
  constructor(wanted: number) {
    const threads = Math.max(1, Math.min(wanted, Math.floor((addressSpace() - MAIN_BYTES) / THREAD_BYTES)));
    const filename = pathToFileURL(packagePath('dist/workbench/verbs/sweep/threads/worker.js')).href;
    this.threads = threads;
    // The flags of the parent, such as --input-type, may not suit a thread.
    this.piscina = new Piscina({
      filename,
      minThreads: threads,
      maxThreads: threads,
      recordTiming: false,
      execArgv: [],
      resourceLimits: { codeRangeSizeMb: CODE_MEGABYTES },
    });
  }

  /** A thread that dies, as it does when its heap is full, is replaced, and costs only the variant that it had. */
  async run<Name extends keyof Work>(
    name: Name,
    task: Parameters<Work[Name]>[0],
  ): Promise<Awaited<ReturnType<Work[Name]>> | Outcome> {
    try {
      return await this.piscina.run(task, { name });
    } catch (error) {
      return failed('missing', { code: 'thread', message: `Its thread ended: ${(error as Error).message}.` });
    }
  }

  close(): Promise<void> {
    return this.piscina.destroy();
  }
}
