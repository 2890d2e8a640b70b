/** Runs a declaration whose solver is cached, with its estimate or its tolerance: node control-child.js JOB */
import type { Result } from '../runtime/contract/result.js';
import { run } from '../workbench/verbs/run/run.js';
import '../workbench/tolerance/settle.js';
import { ACCURACY_PROBLEMS, errorOf } from './sections/accuracy-problems.js';
import type { ControlJob, ControlTiming } from './sections/error-control.js';
import { stopwatch } from './timing/clock.js';

const { declaration, problem, repeats = 1 }: ControlJob = JSON.parse(process.argv[2]);

async function measure(): Promise<ControlTiming> {
  const [watch, began] = [stopwatch(), performance.now()];
  let lastStep = 0;
  const onProgress = (share: number): void => {
    if (share === 1) lastStep = watch();
  };
  const result: Result = await run(declaration, { onProgress });
  const [processor, wall] = [watch(), (performance.now() - began) / 1000];
  return {
    // The time for reading the declaration and its cached solver is known only by the clock.
    seconds: processor * (1 - result.seconds.generate / wall),
    check: processor - lastStep,
    error: problem ? errorOf(ACCURACY_PROBLEMS[problem], result) : Number.NaN,
    estimate: result.estimate?.u?.linf,
    cells: result.x.length - 1,
    steps: result.steps,
    warnings: result.warnings.map(({ code }) => code),
  };
}

const timings: ControlTiming[] = [];
while (timings.length < repeats) timings.push(await measure());
console.log(JSON.stringify(timings.reduce((best, timing) => (timing.seconds < best.seconds ? timing : best))));
