/** The problem and the choices, in sentences. */

import { separated } from '../../../algebra/lists.js';
import {
  type Block,
  equations,
  type Inline,
  interleaved,
  type Line,
  type Maths,
  math,
  paragraph,
} from '../../typeset/blocks.js';
import { problemFacts, schemeFacts } from '../../typeset/statement.js';
import { inWords } from '../notation.js';
import type { SectionWriter } from '../writing.js';

/** The facts that the sentences below tell. Any other is listed as it is. */
const TOLD = [
  'Equation',
  'Domain',
  'Definitions',
  'Parameters',
  'Boundary',
  'Initial data',
  'Exact solution',
  'Invariants',
  'Resolution',
];

const isMaths = (part: Inline): part is Maths => typeof part === 'object' && 'math' in part;
const plural = (count: number, one: string, several: string): string => (count > 1 ? several : one);

/** Lines that are each one formula are displayed, and any others stay in the sentence. */
function displayed(label: string, lines: readonly Line[], end: string): Block {
  const parts = lines.flat();
  return parts.every(isMaths) ? equations(label, parts, end) : paragraph(...interleaved(lines, ', '), end);
}

/** "left: u = 0" becomes "u = 0 on the left". */
function conditionPhrase([place, ...conditions]: Line): Line {
  const side = String(place).replace(/: $/, '');
  if (conditions[0] === 'periodic') return [`periodicity along ${side}`];
  const where = side === 'both ends' ? 'at both ends' : side === 'all sides' ? 'on all sides' : `on the ${side}`;
  return [
    ...conditions.map((part) => (isMaths(part) ? math(part.math.replace('\\displaystyle ', '')) : part)),
    ` ${where}`,
  ];
}

export const problemSection: SectionWriter = ({ discretisation, options, say, phrase }) => {
  if (!options.hasStatement) return { title: 'Problem', blocks: [] };
  const all = problemFacts(discretisation);
  const fact = (label: string): readonly Line[] => all.find(([own]) => own === label)?.[1] ?? [];
  const [remarks, formulas] = separated(fact('Equation'), ([first]) => typeof first === 'string');
  const [definitions, initial, exact, boundary] = ['Definitions', 'Initial data', 'Exact solution', 'Boundary'].map(
    fact,
  );
  const parameters = fact('Parameters').length > 0 && phrase`, with ${fact('Parameters')}`;
  const { isManufactured, isSteady } = discretisation.problem;
  const isHeld = remarks.length > Number(isManufactured);
  const conditions =
    boundary[0]?.[0] === 'periodic'
      ? 'The solution is periodic.'
      : boundary.length > 0 && phrase`The boundary conditions are ${inWords(boundary.map(conditionPhrase))}.`;
  const start = isSteady ? 'The iteration starts from' : 'The initial data are';
  const invariants = fact('Invariants').length > 0 && say`We follow ${interleaved(fact('Invariants'), '; ')}.`;
  const others = all.filter(([label]) => !TOLD.includes(label));
  const blocks: (Block | false)[] = [
    say`We consider the ${plural(formulas.length, 'equation', 'equations')}`,
    displayed('problem', formulas, ''),
    say`for ${fact('Domain')}${parameters}${definitions.length > 0 ? ', where' : '.'}`,
    definitions.length > 0 && displayed('definitions', definitions, '.'),
    say`${isHeld && 'A bar marks a factor that Picard’s iteration holds. '}${conditions}${initial.length > 0 && ` ${start}`}`,
    initial.length > 0 && displayed('initial', initial, '.'),
    exact.length > 0 &&
      say`${isManufactured ? 'A source is added to the right side, so that the' : 'The'} exact solution is`,
    exact.length > 0 && displayed('exact', exact, '.'),
    invariants,
    others.length > 0 && { kind: 'facts', facts: others },
  ];
  return { title: 'Problem', blocks: blocks.filter((block) => block !== false) };
};

/** How the sentence on each line of the summary starts. The other lines have sections of their own. */
const OPENINGS: Readonly<Record<string, string>> = {
  Basis: 'In space we use',
  Mesh: 'The mesh moves as follows:',
  Weight: 'The method of weighted residuals is',
  'Time rule': 'The time rule is',
};

/** "cells: 40" becomes "40 cells". */
function withCounts(line: Line): Line {
  const isCount = (part?: Inline): boolean => typeof part === 'string' && part.startsWith('cells');
  return line.flatMap((part, k): Inline[] => {
    const before = line[k - 1];
    return isCount(part)
      ? []
      : isCount(before)
        ? [part, ` ${String(before).replace(': ', '')}`]
        : [part === 'ratio: ' ? 'the ratio ' : part];
  });
}

export const schemeSection: SectionWriter = (writing) => {
  const { discretisation, options, say, phrase } = writing;
  if (!options.hasStatement) return { title: 'Scheme', blocks: [] };
  const sentences = schemeFacts(discretisation)
    .filter(([label]) => label in OPENINGS && (label !== 'Time rule' || discretisation.time.rules))
    .map(
      ([label, lines]) =>
        phrase`${OPENINGS[label]} ${interleaved(lines, ', ').flatMap((part) => (typeof part === 'string' ? writing.described(part) : part))}${writing.cited(label)}.`,
    );
  const resolution = problemFacts(discretisation).find(([label]) => label === 'Resolution')?.[1];
  return {
    title: 'Scheme',
    blocks: [
      say`${interleaved(sentences, ' ')}${resolution && phrase` The computations have ${resolution.map(withCounts)}.`}`,
    ],
  };
};
