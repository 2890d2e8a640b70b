/** What the linearisation makes of the nonlinear terms. */

import { collect, partition, sumOfTerms } from '../../algebra/collect.js';
import { type Expr, type Jet, jet, ONE, ZERO } from '../../algebra/expression.js';
import { latexName } from '../../algebra/latex.js';
import { jetName, subscriptOf } from '../../algebra/print.js';
import { mapJets, unfrozen, withRole } from '../../algebra/traverse.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import { type Item, type Notation, type Phrase, prose, type Section } from './document.js';
import { aboutKnown, isAboutLastLevel } from './recurrence.js';

/** The state that a step is linearised about, in words. */
export function knownState(discretisation: Discretisation, notation: Notation): Phrase[] {
  const [before, last] = ['n - 1', 'n'].map((level) => notation.symbol(level));
  const { linearisation, time } = discretisation;
  const middle = time.rules?.main.stages ? ' at the middle of the step' : '';
  if (isAboutLastLevel(discretisation)) return ['level ', last];
  if (linearisation.passes === 1) return ['the extrapolation from levels ', before, ' and ', last, middle];
  return [`the last iterate${middle}`];
}

export const withTilde = (latex: string): string => latex.replace(/^.*?(?=_|$)/, '\\widetilde{$&}');

export function linearisationSection(discretisation: Discretisation, notation: Notation): Section {
  const { time, linearisation } = discretisation;
  const known = (node: Jet): Expr => {
    const text = `~${jetName(node)}`;
    const latex = withTilde(latexName(node.field, subscriptOf({ orders: node.orders, dt: 0 })));
    const isMean = node.role === 'lumped';
    // As a jet, it is printed after the parameters.
    const marked = jet(isMean ? `mean(${text})` : text);
    notation.latex.set(marked, isMean ? `\\operatorname{mean}(${latex})` : latex);
    return marked;
  };
  const items = time.equations.flatMap(({ flux }): Item[] => {
    const [, nonlinear] = partition(flux, ({ part }) => part === ONE || part.kind === 'jet');
    if (nonlinear === ZERO) return [];
    const tangent = aboutKnown(linearisation.hold(nonlinear), ZERO, (node) => withRole(node, 'value'));
    const expanded = sumOfTerms(collect(tangent));
    const shown = mapJets(expanded, (node) => (node.role === 'value' ? undefined : known(node)));
    return [{ kind: 'formula', sides: [unfrozen(nonlinear), shown], isApproximate: true }];
  });
  const isOneSolve = (time.rules?.main.stages ?? 0) <= 1;
  const state = isOneSolve ? [', ', ...knownState(discretisation, notation), '.'] : [' of each stage.'];
  const intro = prose(
    'In an implicit solve the nonlinear terms are made linear. A tilde marks the known state',
    ...state,
  );
  return { title: 'Linearisation', items: items.length > 0 && !time.rules?.main.isExplicit ? [intro, ...items] : [] };
}
