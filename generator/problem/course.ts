/** Reads which way time runs, and the condition that ends a run early. */

import { type Call, COORDINATES, call, type Expr, jet, ownSymbol, subtract } from '../algebra/expression.js';
import { dependsOn, hasJets, substitute } from '../algebra/traverse.js';
import { refusing } from '../declare/errors.js';
import type { Declaration } from '../declare/schema.js';
import type { Scope } from '../declare/scope.js';
import { plainName, tokenise } from '../declare/tokens.js';
import type { Problem, Stop } from './problem.js';

const PATH = ['run', 'stop'];

/** An expression that is positive where the comparisons hold, and passes through zero where they start to. */
function marginOf(condition: Expr): Expr {
  const { name, args } = condition as Call;
  if (name !== 'and' && name !== 'or') return subtract(args[1], args[0]);
  const [a, b] = args.map(marginOf);
  return call('if', call('less', a, b), ...(name === 'and' ? [a, b] : [b, a]));
}

function readStop(text: string, { measures = {}, invariants = {} }: Declaration, scope: Scope): Stop {
  const refuse = refusing('stop', { path: PATH, text });
  const measured = [...Object.keys(invariants), ...Object.keys(measures)];
  const names = [...measured, ...(scope.isComplex ? [] : scope.scalars)];
  const symbols = names.map((name) => ownSymbol(`measured.${name}`));
  const locals = new Map(names.map((name, k) => [plainName(name), symbols[k]]));
  const written = scope.parser(text, PATH, { variables: ['t', 'x', 'fields'], locals }).condition();
  const condition = substitute(
    written,
    names.map((name, k) => [jet(name), symbols[k]] as const).slice(measured.length),
  );
  const hidden = measured.find(
    (name) => scope.declared(plainName(name)) && tokenise(text, PATH).some((token) => token.text === plainName(name)),
  );
  if (hidden) refuse(`${hidden} is both a declared name and a measure.`, 'Rename the measure.');
  if (hasJets(condition) || dependsOn(condition, ...COORDINATES))
    refuse(
      'run.stop compares numbers, and this one varies in space.',
      'Name a number under measures, as in peak: { maximum: u }, and write stop: peak < 0.5.',
    );
  const inputs = names.flatMap((name, k) => (dependsOn(condition, symbols[k]) ? [{ name, symbol: symbols[k] }] : []));
  return { text, inputs, condition, margin: marginOf(condition) };
}

export function readCourse(declaration: Declaration, scope: Scope): Pick<Problem, 'isBackward' | 'stop'> {
  const { start = 0, end, stop } = declaration.run ?? {};
  const timeAt = (key: string, formula: string | number): Expr => scope.constant(formula, ['run', key]);
  const isBackward = end !== undefined && scope.numeric(subtract(timeAt('end', end), timeAt('start', start))) < 0;
  return {
    isBackward: isBackward || undefined,
    stop: stop === undefined ? undefined : readStop(stop, declaration, scope),
  };
}
