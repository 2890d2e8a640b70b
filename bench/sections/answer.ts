/** The time to an error of 1e-7 on the RLW wave. Each side's candidates are the best that a wider search found. */
import { scientific } from '../../workbench/display/numbers.js';
import { emitted, fenicsx, type Measurement, type Timing } from '../timing/contestants.js';
import { alternate, printTable, speedUp, timed } from '../timing/rounds.js';

const [TOLERANCE, LENGTH, END] = [1e-7, 220, 20];
/** Both sides are timed with their code compiled: FEniCSx keeps its forms on disk, and V8 needs a few solves. */
const WARM_SOLVES = 60;

type Setting = readonly [degree: number, cells: number, steps: number];

const FENICSX: Setting[] = [
  [6, 74, 555],
  [7, 58, 560],
];
const OURS: { label: string; time: unknown; settings: Setting[] }[] = [
  {
    label: 'Schemesmith, the same rule',
    time: { kind: 'adams-moulton', order: 3 },
    settings: [
      [4, 340, 555],
      [6, 190, 555],
    ],
  },
  {
    label: 'Schemesmith, Adams-Moulton 5',
    time: { kind: 'adams-moulton', order: 5, start: 'rk4' },
    settings: [[5, 210, 122]],
  },
];

/** Each with the wall time of a whole process that solves once. */
interface Entry extends Timing, Partial<Pick<Measurement, 'wholeSeconds'>> {
  readonly setting: Setting;
  readonly first: { readonly seconds: number; readonly value: Timing };
}

function fastest(label: string, entries: readonly Entry[]): Entry {
  const [best] = entries.filter(({ error }) => error <= TOLERANCE).sort((a, b) => a.seconds - b.seconds);
  if (!best)
    throw new Error(`${label}: no setting reaches ${TOLERANCE}: ${entries.map(({ error }) => error).join(', ')}.`);
  return best;
}

async function ourEntry(time: unknown, setting: Setting): Promise<Entry> {
  const [degree, cells, steps] = setting;
  const solver = await emitted({
    extends: 'rlw',
    invariants: null,
    basis: { kind: 'b-spline', degree },
    time,
    mesh: { cells },
    run: { dt: END / steps, output: [] },
  });
  const [warm, first] = alternate([() => solver({ repeats: WARM_SOLVES }), () => timed(solver)]);
  return { ...warm, setting, first };
}

export async function answer(): Promise<void> {
  const peer = fenicsx();
  const theirs = FENICSX.map((setting): Entry => {
    const run = (): Timing => peer(setting[0], LENGTH / setting[1], END / setting[2]);
    const [best, first] = alternate([run, () => timed(run)]);
    return { ...(first.value.seconds < best.seconds ? first.value : best), setting, first };
  });
  const entries: [string, Entry][] = [['FEniCSx, Adams-Moulton 3', fastest('FEniCSx', theirs)]];
  for (const { label, time, settings } of OURS) {
    const ours: Entry[] = [];
    for (const setting of settings) ours.push(await ourEntry(time, setting));
    entries.push([label, fastest(label, ours)]);
  }
  const milliseconds = (seconds?: number): string => (seconds === undefined ? '' : (1000 * seconds).toFixed(1));
  printTable(`The RLW wave to an error of ${TOLERANCE}; times in ms:`, [
    [
      'solver',
      'degree, cells, steps',
      'error',
      'steps, warm',
      'speed-up',
      'whole solve, warm',
      'steps, first solve',
      'whole process',
    ],
    ...entries.map(([label, entry]) => [
      label,
      entry.setting.join(', '),
      scientific(entry.error, 3),
      milliseconds(entry.seconds),
      speedUp(entries[0][1], entry),
      ...[entry.wholeSeconds, entry.first.value.seconds, entry.first.seconds].map(milliseconds),
    ]),
  ]);
}
