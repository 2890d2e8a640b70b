/** A worker of the playground: one job at a time. */

import type { FromWorker, ToWorker } from '../../../playground/protocol.js';
import { keepFile } from './host/node.js';
import { connectStore } from './host/store.js';
import { JOBS } from './jobs.js';
import { EDITED_FILE, problemOf } from './problem.js';

declare const self: {
  onmessage: (event: { data: ToWorker }) => void;
  postMessage(message: FromWorker): void;
};

const CANCELLED = Symbol('cancelled');
let isCancelled = false;

async function pause(): Promise<void> {
  await new Promise((resume) => setTimeout(resume));
  if (isCancelled) throw CANCELLED;
}

async function work(job: keyof typeof JOBS, text: string): Promise<void> {
  isCancelled = false;
  keepFile(EDITED_FILE, text);
  try {
    self.postMessage({
      outcome: await JOBS[job](EDITED_FILE, { tell: (update) => self.postMessage({ update }), pause }),
    });
  } catch (error) {
    self.postMessage(error === CANCELLED ? 'cancelled' : { problem: problemOf(error, text) });
  }
}

self.onmessage = ({ data }) => {
  if (data === 'cancel') isCancelled = true;
  else if ('job' in data) work(data.job, data.text);
  else connectStore(data.cache, (remember) => self.postMessage({ remember }));
};
