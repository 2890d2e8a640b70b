import type { Path } from './errors.js';
import { BUILTINS, KEYWORDS, LAPLACIANS } from './functions.js';
import type { Token } from './notation/tree.js';
import { plainTokens } from './plain-tokens.js';
import type { Subscripts } from './subscripts.js';
import { readingsOf, stemOf } from './words.js';

export type Formulas = readonly (readonly [text: string, path: Path])[];

/** The tokens of formulas whose fields are not known yet. */
export function tokensIn(
  formulas: Formulas,
  isDeclared: (name: string) => boolean,
  { names, pattern }: Pick<Subscripts, 'names' | 'pattern'>,
): Token[] {
  const known = { variables: names, variable: pattern, has: isDeclared, isConstant: isDeclared };
  return formulas.flatMap(([text, path]) => plainTokens(text, path, known));
}

/** A name that is not declared, without its subscript. */
interface Use {
  readonly stem: string;
  readonly isDifferentiated: boolean;
}

function usesIn(tokens: readonly Token[], isDeclared: (name: string) => boolean, variable: string): Use[] {
  const bound = boundNames(tokens);
  return tokens.flatMap(({ kind, text, isBuiltin }, k) => {
    if (kind !== 'name' || isBuiltin || isDeclared(text) || bound.has(text)) return [];
    const stem = stemOf(text, variable);
    const isInDiff = ['diff', 'caputo'].includes(tokens[k - 2]?.text) && [',', '('].includes(tokens[k + 1].text);
    const isMarked = tokens[k + 1].kind === 'prime' || tokens[k + 1].kind === 'subscript';
    return [{ stem, isDifferentiated: stem !== text || isMarked || isInDiff }];
  });
}

/** The tokens with each Laplacian taken out. A prime marks a name that one is applied to. */
function withoutLaplacians(tokens: readonly Token[], isDeclared: (name: string) => boolean): Token[] {
  const split = tokens.flatMap((token) =>
    token.kind === 'name' && !isDeclared(token.text) && !isDeclared('Δ')
      ? token.text.split(/(Δ)/).flatMap((text) => (text ? [{ ...token, text }] : []))
      : [token],
  );
  const isLaplacian = (token?: Token): boolean =>
    token?.kind === 'name' &&
    !isDeclared(token.text) &&
    [token.text, `\\${token.text}`].some((own) => LAPLACIANS.has(own));
  let isOperand = false;
  return split.flatMap((token): Token[] => {
    const isMarked = isOperand && token.kind === 'name' && !BUILTINS.has(token.text);
    // A power of the Laplacian, and a bracket, may stand before the name.
    if (token.kind !== 'number' && !['^', '(', ')'].includes(token.text)) isOperand = isLaplacian(token);
    return isLaplacian(token) ? [] : isMarked ? [token, { ...token, kind: 'prime' }] : [token];
  });
}

/** The variables of the integrals and of the sums. Each is the second argument. */
function boundNames(tokens: readonly Token[]): Set<string> {
  const [names, open] = [new Set<string>(), [] as boolean[]];
  for (const [k, { kind, text }] of tokens.entries()) {
    if (kind !== 'sign') continue;
    if ('([{'.includes(text)) open.push(['integral', 'sum'].includes(tokens[k - 1]?.text));
    else if (')]}'.includes(text)) open.pop();
    else if (text === ',' && open.at(-1)) {
      names.add(tokens[k + 1].text);
      open[open.length - 1] = false;
    }
  }
  return names;
}

/** Whether any formula holds t, or a derivative in t. */
export function mentionsTime(
  formulas: Formulas,
  isDeclared: (name: string) => boolean,
  subscripts: Subscripts,
): boolean {
  return tokensIn(formulas, isDeclared, subscripts).some((token) => {
    const marks = token.kind === 'subscript' ? [token.text] : token.text.split('_').slice(1);
    return (
      token.text === 'caputo' ||
      (token.kind === 'name' && subscripts.read(token.text) === 't') ||
      marks.some((mark) => (subscripts.read(mark) ?? mark).includes('t'))
    );
  });
}

/**
 * The fields of a declaration that does not list them: the names that are differentiated. Where those are fewer than
 * the equations, as in v = u_xx, the other undeclared names are taken too if they make up the number exactly.
 */
export function inferFields(
  formulas: Formulas,
  equationCount: number,
  isDeclared: (name: string) => boolean,
  subscripts: Subscripts,
): string[] {
  const { pattern, axes } = subscripts;
  const tokens = tokensIn(formulas, isDeclared, subscripts);
  const among = (own: readonly Token[]): ReturnType<typeof fieldsAmong> =>
    fieldsAmong(usesIn(own, isDeclared, pattern), equationCount, isDeclared, pattern);
  // Δp is a field of that name if the equations can be read so, as in Δp_t = Δp_xx.
  const { found, certain } = among(tokens);
  const isComplete = found.length === equationCount && certain >= (axes.length > 1 ? equationCount : 1);
  return isComplete ? found : among(withoutLaplacians(tokens, isDeclared)).found;
}

/** The fields, and how many names are certain to be fields. */
function fieldsAmong(
  names: readonly Use[],
  equationCount: number,
  isDeclared: (name: string) => boolean,
  variable: string,
): { found: string[]; certain: number } {
  const isBuiltin = (name: string): boolean =>
    BUILTINS.has(name) || KEYWORDS.includes(name) || ['i', 'e', 'h'].includes(name);
  const fields: string[] = [];
  const adopt = (stems: string[], isKnown: (name: string) => boolean): void => {
    // Shorter names first, so that uu_x is a product once u is known.
    for (const stem of stems.toSorted((a, b) => a.length - b.length)) {
      const known = (name: string): boolean => fields.includes(name) || isKnown(name);
      if (readingsOf(stem, known, (name) => fields.includes(name), variable).length === 0) fields.push(stem);
    }
  };
  const differentiated = names.filter((name) => name.isDifferentiated).map((name) => name.stem);
  for (const stem of differentiated.toSorted((a, b) => a.length - b.length)) {
    // In εu'' the field is u; a lone i, e or h that is differentiated is a field itself.
    const prefix = [...stem].findLastIndex(
      (_, end) => end > 0 && /^\P{ASCII}+$/u.test(stem.slice(0, end)) && isDeclared(stem.slice(0, end)),
    );
    adopt(
      [stem.slice(Math.max(0, prefix))],
      (name) => isDeclared(name) || (['i', 'h'].includes(name) && stem !== name),
    );
  }
  const certain = fields.length;
  if (certain < equationCount)
    adopt(
      names.map((name) => name.stem),
      (name) => isDeclared(name) || isBuiltin(name),
    );
  const found = fields.length === equationCount ? fields : fields.slice(0, certain);
  const firstUse = (field: string): number => names.findIndex(({ stem }) => stem === field);
  return { found: found.toSorted((a, b) => firstUse(a) - firstUse(b)), certain };
}
