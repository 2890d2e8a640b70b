/** How wide a formula is, and where it can be broken. TeX does not break displayed formulas by itself. */

/** A sign, a command or a blank; or what stands between braces; or a matrix, by its rows and cells. */
type Atom = string | { readonly group: Atom[] } | { readonly rows: Atom[][][] };

/** In points, for Computer Modern at 10 points. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/^(\s|\\(math\w+|operatorname|text\w*|displaystyle|allowbreak))$/, 0],
  [/^\\,$/, 1.7],
  [/^\\(left|right|bigg?[lr]?)$/, 2.5],
  [/^[()[\]|'/.,]$|^\\[lr]vert$/, 4],
  [/^([-+]|\\times)$/, 12.2],
  [/^([=<>]|\\(approx|le|ge|dots))$/, 13.4],
  [/^\\(sum|int)$/, 17],
  [/^\\(sinh|cosh|tanh)$/, 20.5],
  [/^\\(sin|cos|tan|exp|log)$/, 16],
  [/^\\qquad$/, 20],
  [/^\\(quad|sqrt)$/, 10],
  [/^\\(bar|hat|dot|tilde|widetilde|overline)$/, 0],
  [/^([A-Zm]|\\[A-Z]\w*)$/, 8.2],
  [/^\d$/, 5],
];
const LETTER = 5.6;
const [SCRIPT_SCALE, FRACTION_MARGIN, COLUMN_GAP] = [0.8, 2.4, 6];

function atomsOf(latex: string): Atom[] {
  const tokens = latex.match(/\\(?:begin|end)\{\w+\}|\\[A-Za-z]+|\\.|./gs) ?? [];
  let next = 0;
  const until = (isEnd: (token: string) => boolean): Atom[] => {
    const atoms: Atom[] = [];
    while (next < tokens.length && !isEnd(tokens[next])) {
      const token = tokens[next++];
      if (token === '{') atoms.push({ group: until((other) => other === '}') });
      else if (token === '\\begin{pmatrix}')
        atoms.push({ rows: cellsOf(until((other) => other === '\\end{pmatrix}')) });
      else atoms.push(token);
    }
    next++;
    return atoms;
  };
  return until(() => false);
}

function splitAt(atoms: readonly Atom[], separator: string): Atom[][] {
  const parts: Atom[][] = [[]];
  for (const atom of atoms) {
    if (atom === separator) parts.push([]);
    else parts[parts.length - 1].push(atom);
  }
  return parts;
}

const cellsOf = (atoms: readonly Atom[]): Atom[][][] => splitAt(atoms, '\\\\').map((row) => splitAt(row, '&'));

function atomWidth(atom: Atom = ' '): number {
  if (typeof atom === 'string') return WIDTHS.find(([pattern]) => pattern.test(atom))?.[1] ?? LETTER;
  if ('group' in atom) return listWidth(atom.group);
  const columns = atom.rows[0].map((_, k) => Math.max(...atom.rows.map((row) => listWidth(row[k] ?? []))));
  return columns.reduce((total, column) => total + column + COLUMN_GAP, 2 * COLUMN_GAP);
}

function listWidth(atoms: readonly Atom[]): number {
  const isScript = (atom: Atom): boolean => atom === '^' || atom === '_';
  // A sign in a script has no space around it.
  const script = (atom: Atom): number =>
    SCRIPT_SCALE * atomWidth(atom) - 3 * (written([atom]).split(/[-+=]/).length - 1);
  let total = 0;
  for (let k = 0; k < atoms.length; k++) {
    if (atoms[k] === '\\frac') {
      total += Math.max(atomWidth(atoms[k + 1]), atomWidth(atoms[k + 2])) + FRACTION_MARGIN;
      k += 2;
    } else if (isScript(atoms[k])) {
      const hasBoth = isScript(atoms[k + 2]);
      total += Math.max(script(atoms[k + 1]), hasBoth ? script(atoms[k + 3]) : 0);
      k += hasBoth ? 3 : 1;
    } else total += atomWidth(atoms[k]);
  }
  return total;
}

/** The braces that keep a bracket from breaking are left out, since the lines have been chosen by now. */
function written(atoms: readonly Atom[]): string {
  const texts = atoms.map((atom, k) => {
    if (typeof atom === 'string') return atom;
    if ('rows' in atom) {
      const rows = atom.rows.map((row) => row.map((cell) => written(cell).trim()).join(' & '));
      return `\\begin{pmatrix}\n    ${rows.join(' \\\\\n    ')}\n  \\end{pmatrix}`;
    }
    const isBracket = ['(', '\\left'].includes(atom.group[0] as string) && atoms[k - 1] !== '^' && atoms[k - 1] !== '_';
    return isBracket ? written(atom.group) : `{${written(atom.group)}}`;
  });
  return texts.join('').replaceAll('\\mathopen{}', '');
}

export const pointsOf = (latex: string): number => listWidth(atomsOf(latex));

/** As an author would type it. */
export const tidied = (latex: string): string => written(atomsOf(latex));

const isRelation = (atom: Atom): boolean => atom === '=' || atom === '\\approx';

/** A formula in two parts, of which the second starts with its first relation. */
export function atRelation(latex: string): [left: string, right: string] {
  const atoms = atomsOf(latex);
  const place = Math.max(0, atoms.findIndex(isRelation));
  return [written(atoms.slice(0, place)).trim(), unparsed(atoms.slice(place))];
}

/** With all its braces, so that it can be read again. */
function unparsed(atoms: readonly Atom[]): string {
  return atoms
    .map((atom) => (typeof atom === 'object' && 'group' in atom ? `{${unparsed(atom.group)}}` : written([atom])))
    .join('');
}

/** From the best place for a break to the worst: a relation, a sign outside all brackets, any sign, and the gap in a product. */
const BREAKS: readonly ((atom: Atom, depth: number) => boolean)[] = [
  isRelation,
  (atom, depth) => depth === 0 && (atom === '+' || atom === '-' || atom === '\\quad'),
  (atom) => atom === '+' || atom === '-' || atom === '\\allowbreak',
  (atom) => atom === '\\,',
];

/** Pieces that each fit, unless they cannot be broken at all. */
function piecesOf(atoms: Atom[], width: number, rank = 0): Atom[][] {
  if (rank === BREAKS.length || listWidth(atoms) <= width) return [atoms];
  const pieces: Atom[][] = [[]];
  let depth = 0;
  for (const [k, atom] of atoms.entries()) {
    depth += Number(/^\\bigg?l$/.test(atom as string)) - Number(/^\\bigg?r$/.test(atom as string));
    // A matrix stays beside its factor.
    const isFactor = atom === '\\,' && typeof atoms[k + 2] === 'object' && 'rows' in (atoms[k + 2] as object);
    if (atoms[k - 1] === ' ' && atoms[k + 1] === ' ' && !isFactor && BREAKS[rank](atom, depth)) pieces.push([]);
    pieces[pieces.length - 1].push(atom);
  }
  return pieces.flatMap((piece) => piecesOf(piece, width, rank + 1));
}

/** The lines of a formula that is to be at most `width` points wide. */
export function linesOf(latex: string, width: number): string[] {
  const lines: Atom[][] = [];
  for (const piece of piecesOf(atomsOf(latex), width)) {
    const last = lines.at(-1);
    if (last && listWidth(last) + listWidth(piece) <= width) last.push(...piece);
    else lines.push([...piece]);
  }
  return lines.map((line) =>
    written(line)
      .trim()
      .replace(/^\\,/, '\\times')
      .replace(/^\\(allowbreak|quad) /, ''),
  );
}
