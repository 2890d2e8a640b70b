import { latexName } from '../../../../generator/algebra/latex.js';
import type { VonNeumann } from '../../../../generator/explain/analyse/analysis.js';
import { type Block, type Line, type Maths, math, paragraph } from '../../../../generator/explain/typeset/blocks.js';
import { formulasOfTexts, latexOfText } from '../../../../generator/explain/typeset/printed.js';
import { rounded, type Section, section, valued } from '../../../plots/section.js';
import type { Analysed } from '../../analyse/analyse.js';
import { analysisPlots } from '../../analyse/plots.js';
import {
  growthText,
  LONGEST_SHOWN_FORMULA,
  meshText,
  modulusDigits,
  reachOf,
  stepsText,
  worstPhases,
} from '../../analyse/stability-text.js';

function verdict(vonNeumann: VonNeumann): Block {
  const { maxModulus, growth } = vonNeumann;
  const worst = worstPhases(vonNeumann).flatMap(([name, value], axis) => [
    axis ? ', ' : ', at ',
    ...valued(latexName(name), value, 4),
  ]);
  return paragraph(
    `The scheme is ${growthText(vonNeumann).join(': ')} The largest modulus of a factor is `,
    rounded(maxModulus, modulusDigits(vonNeumann)),
    ...(growth === 'none' ? [] : worst),
    `. ${stepsText(vonNeumann)}`,
  );
}

function factorBlocks({ short, form, rule, phase, phases }: VonNeumann, closedForms: boolean): Block[] {
  if (!short || short.factor.length > LONGEST_SHOWN_FORMULA) return [];
  const ruleLatex = rule && latexOfText(rule);
  const roots: Line = rule
    ? [' ', ruleLatex ? math(ruleLatex) : { code: rule }, ', for each root of']
    : [' each root of'];
  const turns = phases?.map((name, axis) => `${latexName(name)} ${'mnl'[axis]}`).join(' + ');
  const mode = math(turns ? `\\exp(i (${turns}))` : `\\exp(i ${latexName(phase)} m)`);
  const names = Object.entries(short.where);
  const blocks = [
    paragraph('In each step the mode ', mode, ' is multiplied by', ...(form === 'factor' ? [] : roots)),
    ...formulasOfTexts([short.factor]),
    ...(names.length > 0 ? [paragraph('where')] : []),
    ...formulasOfTexts(
      names.map(([name, value]) => `${name} = ${value}`),
      [],
      !closedForms,
    ),
  ];
  return withHats(
    blocks,
    names.map(([name]) => latexName(name)),
  );
}

/** The sums of cosines and sines are the Fourier symbols of rows. A hat tells them from the element arrays of the derivation. */
function withHats(blocks: readonly Block[], names: readonly string[]): Block[] {
  const hatted = <Formula extends Maths>(formula: Formula): Formula => ({
    ...formula,
    math: formula.math.replace(/\b([A-Z])(_\{[^}]*\})/g, (name, letter, index) =>
      names.includes(name) ? `\\hat{${letter}}${index}` : name,
    ),
  });
  return blocks.map((block) =>
    block.kind === 'equations'
      ? { ...block, lines: block.lines.map(hatted) }
      : block.kind === 'formula'
        ? hatted(block)
        : block,
  );
}

function spectrumBlocks({ spectrum, spectralRadius }: Analysed): Block[] {
  if (!spectrum) return [];
  const radius =
    spectralRadius === null ? [] : ['the spectral radius of a step is ', rounded(spectralRadius, 8), ', and '];
  const condition = ['the condition number of a solve is ', rounded(spectrum.condition, 3), '.'];
  return [paragraph(`${meshText(spectrum)}, `, ...radius, ...condition)];
}

function operatorBlocks({ spectrum }: Analysed): Block[] {
  if (!spectrum?.operator) return [];
  const { eigenvalues, growing } = spectrum.operator;
  const [largest, rightmost] = reachOf(eigenvalues).map((value) => rounded(value, 4));
  const reach = [
    'Before time is discretised, the eigenvalues reach a modulus of ',
    largest,
    ' and a real part of ',
    rightmost,
  ];
  const placed = growing > 0 ? `Of them, ${growing} lie outside` : 'All lie in';
  return [paragraph(...reach, `. ${placed} the stability region of the time rule.`)];
}

function truncationBlocks({ order, truncation, modifiedEquation }: Analysed): Block[] {
  const orders = (['space', 'time'] as const).flatMap((key) =>
    order[key] === null ? [] : `${Number(order[key].toPrecision(6))} in ${key}`,
  );
  const formulas = (intro: string, texts: string | null): Block[] =>
    texts ? [paragraph(intro), ...formulasOfTexts(texts.split('; '))] : [];
  return [
    ...(orders.length > 0 ? [paragraph(`The order is ${orders.join(' and ')}.`)] : []),
    ...formulas('The leading terms of the truncation error are', truncation),
    ...formulas('and the modified equation is', modifiedEquation),
  ];
}

export function stabilitySections(analysed: Analysed, isSteady: boolean, closedForms = true): Section[] {
  const { vonNeumann, notes } = analysed;
  return [
    section(isSteady ? 'Conditioning' : 'Stability', [
      ...(vonNeumann ? [verdict(vonNeumann)] : []),
      ...spectrumBlocks(analysed),
      ...operatorBlocks(analysed),
      ...(notes.length > 0 ? [paragraph(notes.join(' '))] : []),
      ...(vonNeumann ? factorBlocks(vonNeumann, closedForms) : []),
      ...analysisPlots(analysed),
    ]),
    section('Truncation error', truncationBlocks(analysed)),
  ];
}
