/** The layout of a listing. */

/** Stands for a space at which a long line may be broken. */
export const BREAK = '\v';
export const WIDTH = 110;
/** A break is taken only from this column on, and each bracket around it counts as this many columns less. */
const [EARLIEST_BREAK, COST_OF_A_BRACKET] = [24, 25];

export const commas = (items: readonly string[], mark = ','): string => items.join(mark + BREAK);

/** The best place to break a line: late in it, and inside few brackets. */
function breakIn(line: string): number | undefined {
  let [best, merit, depth] = [undefined as number | undefined, Number.NEGATIVE_INFINITY, 0];
  for (let k = 0; k < line.length && (k < WIDTH - 4 || best === undefined); k++) {
    depth += Number('([{'.includes(line[k])) - Number(')]}'.includes(line[k]));
    if (line[k] === BREAK && k >= EARLIEST_BREAK && k - COST_OF_A_BRACKET * depth >= merit)
      [best, merit] = [k, k - COST_OF_A_BRACKET * depth];
  }
  return best;
}

/** Breaks a line that is too long. `mark` says that it goes on. */
export function wrapped(line: string, mark: string): string[] {
  const indent = ' '.repeat(line.length - line.trimStart().length + 4);
  const lines: string[] = [];
  let rest = line;
  for (let at = breakIn(rest); rest.length > WIDTH && at !== undefined; at = breakIn(rest)) {
    lines.push(rest.slice(0, at) + mark);
    rest = indent + rest.slice(at + 1);
  }
  return [...lines, rest].map((part) => part.replaceAll(BREAK, ' '));
}

/** A text as lines of at most this width, broken between words. */
export function filled(text: string, width: number): string[] {
  const lines = [''];
  for (const word of text.split(' ')) {
    const last = lines.length - 1;
    if (lines[last] && lines[last].length + word.length >= width) lines.push(word);
    else lines[last] += (lines[last] ? ' ' : '') + word;
  }
  return lines;
}

/** The items in runs, within which each belongs with the one before it. */
export function runsOf<Item>(items: readonly Item[], belongs: (before: Item, item: Item) => boolean): Item[][] {
  const runs: Item[][] = [];
  for (const [k, item] of items.entries()) {
    if (k > 0 && belongs(items[k - 1], item)) runs[runs.length - 1].push(item);
    else runs.push([item]);
  }
  return runs;
}
