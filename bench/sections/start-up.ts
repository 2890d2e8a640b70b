/** What a command costs outside its solve, beside the least that it could. */
import { BUILD, CLI, output } from '../timing/contestants.js';
import { alternate, printTable, ROUNDS, speedUp, timed } from '../timing/rounds.js';

function node(...args: string[]): { seconds: number; value: string } {
  return timed(() => output(process.execPath, args));
}

export function startUp(): void {
  let changes = 0;
  const cachedRun = (): { seconds: number } => {
    const settings = [`mesh.cells=${2200 + changes}`, `parameters.c=${0.1 + changes++ / 1000}`];
    const { seconds, value } = node(CLI, 'run', 'rlw', '--json', ...settings.flatMap((setting) => ['--set', setting]));
    return { seconds: seconds - JSON.parse(value).seconds.solve };
  };
  cachedRun();
  const [bare, cached] = alternate([() => node('-e', '0'), cachedRun], 4 * ROUNDS);
  const [tsMorph, cold] = alternate([
    () => node('--input-type=module', '-e', 'await import("ts-morph")'),
    () => node(CLI, 'emit', 'rlw', '--out', BUILD),
  ]);
  const row = (label: string, run: { seconds: number }, beside: string, least: { seconds: number }): string[] => [
    label,
    (1000 * run.seconds).toFixed(0),
    beside,
    (1000 * least.seconds).toFixed(0),
    speedUp(run, least),
  ];
  printTable('Start-up, as whole processes:', [
    ['command', 'ms', 'beside', 'ms', 'ratio'],
    row('run rlw, cached, with a new mesh and c; less the solve', cached, 'node -e 0', bare),
    row('emit rlw, with nothing cached', cold, 'importing ts-morph', tsMorph),
  ]);
}
