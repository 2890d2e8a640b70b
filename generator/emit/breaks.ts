/** The break points of an emitted module, as functions whose roots the runtime finds on its mesh. */
import { T } from '../algebra/expression.js';
import { dependsOn } from '../algebra/traverse.js';
import type { Switch } from '../discretise/breaks.js';
import type { Discretisation } from '../discretise/discretisation.js';
import type { Problem } from '../problem/problem.js';
import type { Coder } from './code.js';
import type { Literal } from './literal.js';
import { dataFunction, pointwise } from './pointwise.js';

export function switchesData(coder: Coder, { fields, axes }: Problem, switches: readonly Switch[]): Literal {
  if (switches.length === 0 || axes.length > 1) return undefined;
  const outputs = switches.map(({ of }) => ({ equation: 0, weightOrder: 0, value: of }));
  return { kinds: switches.map(({ kind }) => kind), functions: pointwise(coder, fields, outputs) };
}

export function breaksData(coder: Coder, { problem, breaks }: Discretisation): Literal {
  const { fixed, moving, singular, continuity } = breaks;
  const places = singular?.places ?? [];
  if (fixed.length + moving.length + places.length === 0) return undefined;
  return {
    fixed: switchesData(coder, problem, fixed),
    moving: switchesData(coder, problem, moving),
    sources: places.map((place) => ({ place: dataFunction(coder, [place]), moves: dependsOn(place, T) })),
    continuity,
  };
}
