/** What the linearisation makes of the nonlinear terms. */

import { collect, sumOfTerms } from '../../../algebra/collect.js';
import { type Expr, ONE, termsOf, ZERO } from '../../../algebra/expression.js';
import { separated } from '../../../algebra/lists.js';
import { jetsOf, unfrozen, withRole } from '../../../algebra/traverse.js';
import type { FieldNames } from '../../../discretise/names.js';
import { PART_NAMES, PARTS } from '../../../problem/parts.js';
import { type Block, equations, type Inline } from '../../typeset/blocks.js';
import { added, both, bracketed, marked } from '../notation.js';
import { aboutKnown, isAboutLastLevel } from '../recurrence.js';
import type { SectionWriter, Writing } from '../writing.js';

const MOST_SHOWN_TERMS = 8;

/** The state that a solve is linearised about, and how often it is repeated. */
function iterationSentence(writing: Writing): Inline[] {
  const { discretisation, phrase, formula } = writing;
  const { linearisation, time, problem } = discretisation;
  const { passes, guess, lumping } = linearisation;
  const { approximation } = writing.names.fields.get(problem.fields[0].name) as FieldNames;
  const [known, last, before] = [
    marked(approximation, { accent: 'tilde' }),
    ...[0, -1].map((k) => marked(approximation, { level: writing.level(k) })),
  ];
  const rule = time.rules?.main;
  const isStaged = (rule?.stages ?? 0) > 0;
  const line = isStaged
    ? phrase`the line through ${before} and ${last}, at the time of the stage`
    : phrase`${formula`2*${last} - ${before}`}`;
  const first = !rule ? 'the initial guess' : guess === 'extrapolated' ? line : last;
  const next = rule?.recurrence?.atMidpoint
    ? phrase`The mean of the solution and ${last}`
    : 'The solution of the linear system';
  const repeated = passes ? `${passes} times in all` : 'until the iterates agree';
  const mean =
    lumping &&
    phrase` A hat marks one value of that state for each cell: ${lumping === 'knots' ? 'the mean of its values at the two knots' : 'its value at the midpoint'}.`;
  if (isAboutLastLevel(discretisation))
    return phrase`So each ${isStaged ? 'stage' : 'step'} is one linear solve, about ${last}.${mean}`;
  if (passes === 1)
    return phrase`A tilde marks the known state ${known}, which is ${first}. Each ${isStaged ? 'stage' : 'step'} is one linear solve.${mean}`;
  return phrase`A tilde marks the known state ${known}. At first it is ${first}. ${next} then takes its place, and
    the solve is repeated, ${repeated}.${mean}`;
}

export const linearisationSection: SectionWriter = (writing) => {
  const { discretisation, say, formula } = writing;
  const { time, linearisation } = discretisation;
  const rule = time.rules?.main;
  const level = rule?.recurrence?.atMidpoint
    ? writing.level(0.5)
    : rule && (rule.recurrence || rule.history)
      ? writing.level(1)
      : '';
  const solved = PART_NAMES.filter((name) => name !== 'explicit' && !(rule?.isExplicit && PARTS[name].mayBeHeld));
  const replacements = new Map<Expr, Expr>();
  for (const [balance, name] of time.equations.flatMap((own) =>
    solved.map((part) => [rule?.regroup?.(own) ?? own, part] as const),
  )) {
    for (const { part } of collect(writing.givens.abbreviated(balance[name]))) {
      const held = PARTS[name].mayBeHeld ? linearisation.hold(part) : unfrozen(part);
      if (part === ONE || (held.kind === 'jet' && held.role === 'value')) continue;
      replacements.set(unfrozen(part), sumOfTerms(collect(aboutKnown(held, ZERO, (node) => withRole(node, 'value')))));
    }
  }
  const lines = [...replacements].slice(0, MOST_SHOWN_TERMS).map(([term, linear]) => {
    const whole = bracketed(writing.of(term));
    const left = level ? both(`${whole.text}^(${level})`, `${whole.math}^{${level}}`) : writing.of(term);
    // The terms in the unknowns come first.
    const [unknown, known] = separated(termsOf(linear), (own) => jetsOf(own).some(({ role }) => role === 'value'));
    return formula`${left} ~= ${added([...unknown, ...known].map((own) => writing.operator(own, level)))}`;
  });
  const name = writing.described(linearisation.description);
  const more = replacements.size > lines.length && 'The other terms are treated alike. ';
  const lag =
    linearisation.atOldLevel &&
    ' The nonlinear terms of the old level are linearised in part too, about the level before it.';
  const blocks = (): Block[] => [
    say`The nonlinear terms are made linear in the unknowns. The method is ${name}${writing.cited('Linearisation')}, which gives`,
    equations('linearisation', lines),
    say`${more}${iterationSentence(writing)}${lag}`,
  ];
  return { title: 'Linearisation', blocks: lines.length > 0 ? blocks() : [] };
};
