/** A worker that does the newest job that it was given. */
import { WORKER_LIBRARIES } from '../libraries.js';
import type { CacheEntry, Ending, FromWorker, Outcomes, Progress, ToWorker } from '../protocol.js';

/** If a cancelled job has not stopped after this time, its worker is ended and a new one is started. */
const GRACE_MILLISECONDS = 2500;
const MOST_ENTRIES = 80;

interface Task {
  readonly request: ToWorker;
  readonly onProgress?: (update: Progress) => void;
  end(ending: Ending<unknown>): void;
}

async function fetched(name: string): Promise<string> {
  const response = await fetch(`${name}.js`);
  if (!response.ok) throw new Error(`${name}.js is missing`);
  return URL.createObjectURL(new Blob([await response.arrayBuffer()], { type: 'text/javascript' }));
}

/** The scripts are fetched once and kept, so that a new worker needs no network, and is bound by the page's policy. */
export async function workerAddress(): Promise<string> {
  const names = ['files', 'worker', ...Object.keys(WORKER_LIBRARIES)];
  const scripts = Object.fromEntries(await Promise.all(names.map(async (name) => [name, await fetched(name)])));
  const start = `self.schemesmithScripts = ${JSON.stringify(scripts)}; importScripts(schemesmithScripts.files, schemesmithScripts.worker);`;
  return URL.createObjectURL(new Blob([start], { type: 'text/javascript' }));
}

const runners: JobRunner[] = [];
const cache: CacheEntry[] = [];

export class JobRunner {
  private readonly address: string;
  private worker?: Worker;
  private running?: Task;
  private waiting?: Task;
  /** Set once the running job has been cancelled. */
  private deadline?: ReturnType<typeof setTimeout>;

  constructor(address: string) {
    this.address = address;
    runners.push(this);
  }

  /** Cancels the job before it. */
  run<Job extends keyof Outcomes>(
    job: Job,
    text: string,
    onProgress?: Task['onProgress'],
  ): Promise<Ending<Outcomes[Job]>> {
    this.cancel();
    return new Promise((end) => {
      this.waiting = { request: { job, text }, onProgress, end: end as Task['end'] };
      this.next();
    });
  }

  cancel(): void {
    this.waiting?.end('cancelled');
    this.waiting = undefined;
    if (!this.running || this.deadline) return;
    this.running.end('cancelled');
    this.send('cancel');
    this.deadline = setTimeout(() => this.abandon('cancelled'), GRACE_MILLISECONDS);
  }

  private send(message: ToWorker): void {
    this.worker?.postMessage(message);
  }

  private abandon(ending: Ending<unknown>): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.finish(ending);
  }

  private finish(ending: Ending<unknown>): void {
    clearTimeout(this.deadline);
    this.running?.end(ending);
    [this.running, this.deadline] = [undefined, undefined];
    this.next();
  }

  private next(): void {
    if (this.running || !this.waiting) return;
    if (!this.worker) {
      this.worker = new Worker(this.address);
      this.worker.onmessage = ({ data }) => this.receive(data);
      this.worker.onerror = ({ message }) => this.abandon({ problem: { message: `The worker failed: ${message}` } });
      this.send({ cache });
    }
    [this.running, this.waiting] = [this.waiting, undefined];
    this.send(this.running.request);
  }

  private receive(message: FromWorker): void {
    if (message === 'cancelled' || 'outcome' in message || 'problem' in message) this.finish(message);
    else if ('remember' in message) {
      cache.splice(0, cache.push(message.remember) - MOST_ENTRIES);
      for (const runner of runners) if (runner !== this) runner.send({ cache: [message.remember] });
    } else if (!this.deadline) this.running?.onProgress?.(message.update);
  }
}
