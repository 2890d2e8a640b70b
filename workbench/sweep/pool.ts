import { pathToFileURL } from 'node:url';
import { Piscina } from 'piscina';
import { packagePath } from '../../templates/files.js';
import { failed, type Outcome } from './outcome.js';
import type * as worker from './worker.js';

type Work = typeof worker;

/** The worker threads of a sweep. */
export class Pool {
  readonly threads: number;

  private readonly piscina: Piscina;

  constructor(threads: number) {
    const filename = pathToFileURL(packagePath('dist', 'workbench', 'sweep', 'worker.js')).href;
    this.threads = threads;
    // The flags of the parent, such as --input-type, may not suit a thread.
    this.piscina = new Piscina({
      filename,
      minThreads: threads,
      maxThreads: threads,
      recordTiming: false,
      execArgv: [],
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
