import { brief } from '../../../runtime/contract/errors.js';
import type { ShotWave } from './shoot.js';
import type { TravellingWave, Waves } from './waves.js';

const indented = (lines: readonly string[]): string[] => lines.map((line) => `   ${line}`);

/** The lines to paste into a declaration. */
function pasted({ fields, example = {}, exact }: TravellingWave): string[] {
  const [key, entries] = [exact ? 'exact' : 'initial', Object.entries(fields)];
  const values = Object.entries(example).map(([name, value]) => `${name}: ${value}`);
  return [
    ...(entries.length === 1
      ? [`${key}: ${entries[0][1]}`]
      : [`${key}:`, ...entries.map(([name, text]) => `  ${name}: ${text}`)]),
    ...(values.length > 0 ? [`# add to parameters, say: { ${values.join(', ')} }`] : []),
  ];
}

function waveLines(wave: TravellingWave, count: number): string[] {
  const { form, bounded, exact, speed, free, conditions } = wave;
  const facts = [
    bounded ? 'bounded' : 'with poles',
    exact ? 'exact, by substitution' : 'approximate: it leaves a residual',
    `speed ${speed}`,
    ...(free.length > 0 ? [`for any ${free.join(', ')}`] : []),
    ...(conditions.length > 0 ? [`if ${conditions.join(' and ')}`] : []),
  ];
  return [`${count}. ${form}: ${facts.join('; ')}`, ...indented(pasted(wave)), ''];
}

function shotLines({ kind, speed, values, error, table }: ShotWave, file: string | undefined): string[] {
  const size = Math.max(...Object.values(values).map(Math.abs));
  const [left, centre, right] = [values.left, values.centre, values.right].map((value) =>
    brief(Math.abs(value) < 1e-9 * size ? 0 : value, 9),
  );
  return [
    `A ${kind} of speed ${brief(speed, 9)}: ${left} on the left, ${centre} at its centre, ${right} on the right.`,
    `Halving the step changed it by ${brief(error, 2)}.`,
    ...(file
      ? [
          `Wrote ${table.x.length} rows of ${Object.keys(table).join(', ')}. To start from them:`,
          `   initial: { file: ${JSON.stringify(file)} }`,
        ]
      : ['--out FILE saves it as initial data.']),
  ];
}

function noneText({ degrees, elsewhere, warnings }: Waves): string {
  if (elsewhere.length > 0) return 'None of this form at the declared values of the parameters.';
  if (warnings.some(({ code }) => code === 'unsolved' || code === 'unproved'))
    return 'None of this form that can be shown.';
  if (!degrees) return 'None of this form: the action has no real stationary point for this trial.';
  const tried = degrees.map((set) => (set.length > 1 ? `(${set.join(', ')})` : set[0])).join(', ');
  return `None of this form: the search was complete, for the degrees ${tried}.\n--ritz and --shoot find waves of other forms.`;
}

export function formatWaves(found: Waves, file?: string): string {
  const { reduced, ritz, shot, solutions, elsewhere } = found;
  const heading = [
    'Along the wave:',
    ...indented(reduced),
    ...(ritz
      ? [
          'Lagrangian, and half its integral over the line on the trial:',
          ...indented([`L = ${ritz.lagrangian}`, `J = ${ritz.action}`]),
        ]
      : []),
    '',
  ];
  if (shot) return [...heading, ...shotLines(shot, file)].join('\n');
  return [
    ...heading,
    ...(solutions.length > 0 ? solutions.flatMap((wave, k) => waveLines(wave, k + 1)) : [noneText(found), '']),
    ...(elsewhere.length > 0 ? ['For other values of the parameters:', ''] : []),
    ...elsewhere.flatMap((wave, k) => waveLines(wave, solutions.length + k + 1)),
  ].join('\n');
}
