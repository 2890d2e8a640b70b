/** A run shorter than this shows no bar. */
const QUIET_MILLISECONDS = 1000;
const REDRAW_MILLISECONDS = 100;

/** Runs the work with a progress bar on standard error, if that is a terminal and the work takes long. */
export async function withProgress<Value>(
  work: (onProgress?: (share: number) => void) => Promise<Value>,
): Promise<Value> {
  if (!process.stderr.isTTY) return work();
  const { Format, Presets, SingleBar } = (await import('cli-progress')).default;
  const formatTime: typeof Format.TimeFormat = (time, ...rest) =>
    Number.isFinite(time) && latest > 0 ? Format.TimeFormat(time, ...rest) : '?';
  // Ctrl-C may end the process without a handler, so the bar must not change the settings of the terminal.
  const bar = new SingleBar(
    {
      format: '{bar} {percentage}%, {eta_formatted} left',
      clearOnComplete: true,
      formatTime,
      linewrap: true,
      gracefulExit: false,
    },
    Presets.shades_classic,
  );
  let [due, latest] = [performance.now() + QUIET_MILLISECONDS, 0];
  const draw = (share: number): void => {
    const now = performance.now();
    latest = share;
    if (now < due) return;
    if (bar.isActive) bar.update(share);
    else bar.start(1, share);
    due = now + REDRAW_MILLISECONDS;
  };
  // Threads and Slurm jobs may report seldom, so the bar is also drawn by the clock.
  const timer = setInterval(() => draw(latest), QUIET_MILLISECONDS);
  try {
    return await work(draw);
  } finally {
    clearInterval(timer);
    if (bar.isActive) bar.stop();
  }
}

/** A line on standard error, in place of the bar if one is showing. */
export function note(text: string): void {
  process.stderr.write(`${process.stderr.isTTY ? '\r\x1b[K' : ''}${text}\n`);
}
