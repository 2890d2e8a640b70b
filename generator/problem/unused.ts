/** The parameters that no formula names. One of them is most often a slip for another, as in --set parameters.mu=1. */

import { spellingsOf } from '../algebra/greek.js';
import { Refusal, unlessThrown } from '../declare/errors.js';
import { BUILTINS } from '../declare/functions.js';
import type { Declaration } from '../declare/schema.js';
import type { Scope } from '../declare/scope.js';
import { LETTER, plainName, tokenise } from '../declare/tokens.js';

/** Text that stands directly under these keys is no formula. */
const WORDS = ['name', 'title', 'source', 'basis', 'weight', 'time', 'linearisation', 'closure', 'fit'];

function formulasIn(value: unknown): string[] {
  if (typeof value === 'string') return value === 'periodic' ? [] : [value];
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, member]) => (key === 'kind' ? [] : formulasIn(member)));
}

export function unusedParameters(declaration: Declaration, scope: Scope): string[] {
  const sections = Object.entries(declaration).filter(
    ([key, value]) => typeof value !== 'string' || !WORDS.includes(key),
  );
  const runs = sections
    .flatMap(([, value]) => formulasIn(value))
    .flatMap((text) => unlessThrown(Refusal, () => tokenise(text, [], LETTER).map((token) => token.text)) ?? text);
  // A run of letters that is no name of its own may be a product, so it uses every parameter that it spells.
  const uses = (run: string, name: string): boolean =>
    scope.isTaken(run) || BUILTINS.has(run)
      ? scope.declared(run) === name
      : [name, ...spellingsOf(name)].some((spelling) => run.includes(spelling));
  const distinct = [...new Set(runs)];
  return Object.keys(declaration.parameters ?? {}).filter(
    (name) => !distinct.some((run) => uses(run, plainName(name))),
  );
}
