/** A run shorter than this shows no bar. */
const QUIET_MILLISECONDS = 1000;
const REDRAW_MILLISECONDS = 100;

/** Runs the work with a progress bar on standard error, if that is a terminal and the work takes long. */
export async function withProgress<Value>(
  firstPhase: string,
  work: (onProgress?: (share: number) => void, onPhase?: (phase: string) => void) => Promise<Value>,
): Promise<Value> {
  if (!process.stderr.isTTY) return work();
  const { Format, Presets, SingleBar } = (await import('cli-progress')).default;
  const formatTime: typeof Format.TimeFormat = (time, ...rest) =>
    Number.isFinite(time) && latest > 0 ? Format.TimeFormat(time, ...rest) : '?';
  // Ctrl-C may end the process without a handler, so the bar must not change the settings of the terminal.
  const bar = new SingleBar(
    {
      format: '{bar} {percentage}%, {eta_formatted} left: {phase}',
      clearOnComplete: true,
      formatTime,
      linewrap: true,
      gracefulExit: false,
    },
    Presets.shades_classic,
  );
  let [due, latest, phase] = [performance.now() + QUIET_MILLISECONDS, 0, firstPhase];
  const draw = (share: number): void => {
    const now = performance.now();
    latest = share;
    if (now < due) return;
    if (bar.isActive) bar.update(share, { phase });
    else bar.start(1, share, { phase });
    due = now + REDRAW_MILLISECONDS;
  };
  // A phase may keep the thread busy to its end, so its name is drawn before it starts.
  const begin = (next: string): void => {
    [due, phase] = [0, next];
    draw(0);
    bar.render();
  };
  // Threads and Slurm jobs may report seldom, so the bar is also drawn by the clock.
  const timer = setInterval(() => draw(latest), QUIET_MILLISECONDS);
  try {
    return await work(draw, begin);
  } finally {
    clearInterval(timer);
    if (bar.isActive) bar.stop();
  }
}

/** A line in place of the bar, if one is showing. */
export function note(text: string, stream: NodeJS.WriteStream = process.stderr): void {
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  stream.write(`${text}\n`);
}
