import type { Path } from './errors.js';
import { BUILTINS, KEYWORDS } from './functions.js';
import { type Token, tokenise } from './tokens.js';
import { readingsOf, stemOf } from './words.js';

/** The variables of the integrals. Each is the second argument. */
function boundNames(tokens: readonly Token[]): Set<string> {
  const [names, open] = [new Set<string>(), [] as boolean[]];
  for (const [k, { kind, text }] of tokens.entries()) {
    if (kind !== 'sign') continue;
    if ('([{'.includes(text)) open.push(tokens[k - 1]?.text === 'integral');
    else if (')]}'.includes(text)) open.pop();
    else if (text === ',' && open.at(-1)) {
      names.add(tokens[k + 1].text);
      open[open.length - 1] = false;
    }
  }
  return names;
}

/** Whether a formula holds t, or a derivative in t. */
export function mentionsTime([text, path]: readonly [text: string, path: Path]): boolean {
  return tokenise(text, path).some((token) =>
    /^(t|caputo)$|_[a-z]*t/.test(token.kind === 'subscript' ? `_${token.text}` : token.text),
  );
}

/**
 * The fields of a declaration that does not list them: the names that are differentiated. Where those are fewer than
 * the equations, as in v = u_xx, the other undeclared names are taken too if they make up the number exactly.
 */
export function inferFields(
  formulas: readonly (readonly [text: string, path: Path])[],
  equationCount: number,
  isDeclared: (name: string) => boolean,
  letters: string,
): string[] {
  const tokens = formulas.flatMap(([text, path]) => tokenise(text, path));
  const bound = boundNames(tokens);
  const names = tokens.flatMap(({ kind, text }, k) => {
    if (kind !== 'name' || isDeclared(text) || bound.has(text)) return [];
    const stem = stemOf(text, letters);
    const isInDiff = ['diff', 'caputo'].includes(tokens[k - 2]?.text) && tokens[k + 1].text === ',';
    return [{ stem, isDifferentiated: stem !== text || tokens[k + 1].kind === 'prime' || isInDiff }];
  });
  const isBuiltin = (name: string): boolean =>
    BUILTINS.has(name) || KEYWORDS.includes(name) || name === 'i' || name === 'e';
  const fields: string[] = [];
  const adopt = (stems: string[], isKnown: (name: string) => boolean): void => {
    // Shorter names first, so that uu_x is a product once u is known.
    for (const stem of stems.toSorted((a, b) => a.length - b.length)) {
      const known = (name: string): boolean => fields.includes(name) || isKnown(name);
      if (readingsOf(stem, known, (name) => fields.includes(name), letters).length === 0) fields.push(stem);
    }
  };
  const differentiated = names.filter((name) => name.isDifferentiated).map((name) => name.stem);
  for (const stem of differentiated.toSorted((a, b) => a.length - b.length)) {
    // In εu'' the field is u; a lone i or e that is differentiated is a field itself.
    const prefix = [...stem].findLastIndex(
      (_, end) => end > 0 && /^\P{ASCII}+$/u.test(stem.slice(0, end)) && isDeclared(stem.slice(0, end)),
    );
    adopt([stem.slice(Math.max(0, prefix))], (name) => isDeclared(name) || (name === 'i' && stem !== 'i'));
  }
  const certain = fields.length;
  if (certain < equationCount)
    adopt(
      names.map((name) => name.stem),
      (name) => isDeclared(name) || isBuiltin(name),
    );
  const found = fields.length === equationCount ? fields : fields.slice(0, certain);
  const firstUse = (field: string): number => names.findIndex(({ stem }) => stem === field);
  return found.toSorted((a, b) => firstUse(a) - firstUse(b));
}
