/** A radial basis: the expansion, the kernel and its derivatives. */

import { toDouble } from '../../../algebra/evaluate.js';
import { type Expr, jet, multiply, ONE, power, splitPower, X } from '../../../algebra/expression.js';
import { rewrite } from '../../../algebra/traverse.js';
import type { Radial } from '../../../choices/bases/basis.js';
import type { Discretisation } from '../../../discretise/discretisation.js';
import { periodsOf } from '../../../discretise/kernel-orders.js';
import { type Block, equations, type Maths } from '../../typeset/blocks.js';
import { both, marked, primed, summed } from '../notation.js';
import { weightLetter } from '../point-values.js';
import { kernelDerivativesOf } from '../tables.js';
import type { SectionWriter, Writing } from '../writing.js';
import { meshSentence, optionsSentence, unknownsSentence } from './basis.js';

function expansionBlocks(writing: Writing, phi: string): Block[] {
  const { discretisation, names, say, phrase, formula } = writing;
  const { basis, problem } = discretisation;
  const { use, kernel } = basis.radial as Radial;
  const j = names.column;
  const kernels = (letter: string): Maths =>
    summed(j, formula`${marked(letter, { index: j })}*${marked(phi)}(${marked('r', { index: j })})`);
  const top = kernels(writing.letter('kernel coefficients', 'delta', 'lambda'));
  const bottom = use === 'rational' ? kernels(writing.letter('coefficients below', 'sigma', 'mu')) : undefined;
  const quotient = bottom && both(`${top.text}/${bottom.text}`, `\\frac{${top.math}}{${bottom.math}}`);
  const distance = periodsOf(discretisation)[0] ? 'the chord to node' : 'the distance from node';
  const bent = periodsOf(discretisation)[0] && ', with each period bent into a circle';
  const polynomial =
    kernel.polynomial !== undefined &&
    ` A polynomial of degree ${kernel.polynomial} is added, to which the coefficients are orthogonal.`;
  const weights = marked(weightLetter(writing));
  const uses = {
    global: phrase`The sum runs over all nodes. The unknowns are the values at the nodes. A derivative there is a dense matrix ${weights}
      times those values: the matrix of that derivative of the kernels, times the inverse of the matrix of the kernels.`,
    rational: phrase`The sums run over all nodes, and the unknowns are the values there. The values of the denominator are the eigenvector
      of least native norm, found again at each stage. The quotient rule then gives each derivative as a dense matrix ${weights} times the unknowns.`,
    local: phrase`At each node the sum runs over the ${basis.degree + 1} nearest nodes, and interpolates the values there, which are the
      unknowns. Its derivatives give the weights ${weights} of a stencil.`,
  };
  return [
    say`${meshSentence(writing)} ${unknownsSentence(writing)}, ${problem.fields.length > 1 && 'each '}in the form`,
    equations('expansion', [formula`${jet(problem.fields[0].name)} = ${quotient ?? top}`], ','),
    say`where ${marked('r', { index: j })} is ${distance} ${marked(j)}${bent}${writing.cited('Basis')}.${polynomial} ${uses[use]}${optionsSentence(writing)}`,
  ];
}

/** sqrt(c^2) is c, for a parameter that is positive. */
function withRootsTaken(expr: Expr, { problem }: Discretisation): Expr {
  return rewrite(expr, (node) => {
    const [radicand, outer] = splitPower(node);
    const [base, inner] = splitPower(radicand);
    const isPositive = inner !== ONE && problem.parameters.has(base) && toDouble(base, problem.parameters) > 0;
    return isPositive ? power(base, multiply(inner, outer)) : undefined;
  });
}

export const kernelSection: SectionWriter = (writing) => {
  const { discretisation, say, formula } = writing;
  const phi = writing.letter('kernel', 'phi', 'psi');
  const derivatives = kernelDerivativesOf(discretisation);
  const at = (order: number, place: string): Maths => formula`${primed(phi, order)}(${place})`;
  const limits = derivatives.flatMap(({ atCentre }, order) =>
    order % 2 ? [] : formula`${at(order, '0')} = ${withRootsTaken(atCentre, discretisation)}`,
  );
  const odd =
    discretisation.problem.axes.length === 1 &&
    writing.phrase`A derivative in ${X} of odd order changes sign at the centre, and vanishes there. `;
  const blocks = [
    ...expansionBlocks(writing, phi),
    say`The kernel and its derivatives are`,
    equations(
      'kernel',
      derivatives.map(({ radial }, order) => formula`${at(order, 'r')} = ${radial}`),
    ),
    say`${odd}The limits of even order at the centre are`,
    equations(undefined, limits),
  ];
  return { title: 'Kernel', blocks };
};
