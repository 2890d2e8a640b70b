import type { VonNeumann } from '../../../generator/explain/analyse/analysis.js';
import { filled } from '../../../generator/explain/typeset/filled.js';
import { scientific, significant } from '../../display/numbers.js';
import { formatTable } from '../../display/table.js';
import type { Analysed } from './analyse.js';
import type { Spectrum } from './spectrum.js';
import {
  growthText,
  LONGEST_SHOWN_FORMULA,
  meshText,
  modeText,
  modulusDigits,
  reachOf,
  stepsText,
  worstPhases,
} from './stability-text.js';

const formula = (text: string): string[] =>
  filled(text.split(/ (?=[-+=] )/), 112).map((line, k) => `${k ? '      ' : '  '}${line}`);

function factorLines(vonNeumann: VonNeumann): string[] {
  const { short, form, rule } = vonNeumann;
  if (!short || short.factor.length > LONGEST_SHOWN_FORMULA)
    return [
      `Von Neumann: the factors of the mode ${modeText(vonNeumann)} are the roots of a polynomial that is too long to show.`,
    ];
  const factor = form === 'factor' ? '' : rule ? ` ${rule}, for each root of` : ' each root of';
  return [
    `Von Neumann: in each step the mode ${modeText(vonNeumann)} is multiplied by${factor}`,
    ...formula(short.factor),
    'where',
    ...Object.entries(short.where).flatMap(([name, value]) => formula(`${name} = ${value}`)),
  ];
}

function vonNeumannLines(vonNeumann: VonNeumann): string[] {
  const { phase, phases = [phase], maxModulus, modes } = vonNeumann;
  const worst = worstPhases(vonNeumann).map(([name, value]) => `${name} = ${significant(value, 4)}`);
  const [state, reason] = growthText(vonNeumann);
  const rows = modes.map((mode) => [
    `pi/${Math.round(Math.PI / mode.theta)}`,
    ...[mode.modulus, mode.exactModulus, mode.frequency, mode.exactFrequency].map((value) =>
      significant(Math.abs(value) < 1e-12 ? 0 : value, 8),
    ),
  ]);
  return [
    ...factorLines(vonNeumann),
    `The largest modulus is ${significant(maxModulus, modulusDigits(vonNeumann))}, at ${worst.join(', ')}.`,
    `The scheme is ${state === 'unstable' ? 'UNSTABLE' : state}: ${reason}`,
    stepsText(vonNeumann),
    '',
    formatTable([[phases.join(' = '), 'modulus', "equation's", 'frequency', "equation's"], ...rows]),
  ];
}

function spectrumLines(spectrum: Spectrum, spectralRadius: number | null): string[] {
  const radius =
    spectralRadius === null ? '' : `the spectral radius of a step is ${significant(spectralRadius, 8)}, and `;
  const lines = [
    `${meshText(spectrum)}:`,
    `  ${radius}the condition number of a solve is ${scientific(spectrum.condition, 3)}.`,
  ];
  if (!spectrum.operator) return lines;
  const { eigenvalues, growing } = spectrum.operator;
  const [largest, rightmost] = reachOf(eigenvalues).map((value) => significant(value, 4));
  return [
    ...lines,
    `  Before time is discretised, the eigenvalues reach a modulus of ${largest} and a real part of ${rightmost}.`,
    growing > 0
      ? `  ${growing} modes lie outside the stability region of the time rule, and grow.`
      : '  All lie in the stability region of the time rule.',
  ];
}

export function formatAnalysis(analysed: Analysed): string {
  const { vonNeumann, order, truncation, modifiedEquation, spectralRadius, spectrum, notes } = analysed;
  const orders = Object.entries(order).flatMap(([key, value]) => (value === null ? [] : `${value} in ${key}`));
  const blocks = [
    vonNeumann ? vonNeumannLines(vonNeumann) : [],
    [
      ...(orders.length > 0 ? [`Order: ${orders.join(', ')}.`] : []),
      ...(truncation ? ['Leading truncation terms:', ...truncation.split('; ').flatMap(formula)] : []),
      ...(modifiedEquation ? ['Modified equation:', ...modifiedEquation.split('; ').flatMap(formula)] : []),
    ],
    spectrum ? spectrumLines(spectrum, spectralRadius) : [],
    notes,
  ];
  return blocks.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n');
}
