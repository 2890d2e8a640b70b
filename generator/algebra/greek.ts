const GREEK_NAMES =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega';

/** Each Greek letter by its name. */
export const GREEK: ReadonlyMap<string, string> = new Map([
  ...GREEK_NAMES.split(' ').map((name, k): [string, string] => [name, String.fromCharCode(0x3b1 + k)]),
  ['varepsilon', 'ε'],
  ['varphi', 'φ'],
]);

/** The other spellings of a Greek letter. */
export function spellingsOf(name: string): string[] {
  const letter = GREEK.get(name) ?? name;
  const names = [...GREEK].filter(([, other]) => other === letter).map(([spelled]) => spelled);
  return names.length ? [letter, ...names] : [];
}
