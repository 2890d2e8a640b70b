/** Tokens grouped by their brackets, and the rewriting of such groups. Every token keeps its place in the user's text. */

export interface Token {
  /**
   * A subscript is a run of variables that differentiates what stands before it. A prime is a run of apostrophes.
   * A command is one of LaTeX that takes arguments, such as \frac.
   */
  readonly kind: 'number' | 'name' | 'subscript' | 'prime' | 'sign' | 'command' | 'end';
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** A name that means the built-in function or constant even if the declaration has taken it, as np.gamma does. */
  readonly isBuiltin?: boolean;
  /** A bracket that the user did not write, such as the one round a fraction. It holds no arguments. */
  readonly isImplied?: boolean;
}

export type Extent = Pick<Token, 'start' | 'end'>;

export interface Group extends Extent {
  readonly kind: 'group';
  /** The opening bracket. */
  readonly text: string;
  readonly items: readonly Node[];
  readonly opener: Token;
  readonly closer: Token;
}

export type Node = Token | Group;

/** What the rules may ask about a formula and its declaration. */
export interface Context {
  readonly source: string;
  /** The names of the axes, and then that of time. */
  readonly variables: readonly string[];
  /** A regular expression for a name that a subscript may differentiate by. */
  readonly variable: string;
  has(name: string): boolean;
  /** Whether a name is declared, and is known not to vary. */
  isConstant(name: string): boolean;
  isFunction(name: string): boolean;
  refuse(extent: Extent, reason: string, remedy: string, code?: string): never;
}

/** If a rule applies at position k, it gives the nodes that take the place of those from k up to `next`. */
export type Rule = (nodes: readonly Node[], k: number, context: Context) => Replacement | undefined;
type Replacement = readonly [nodes: readonly Node[], next: number];

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '|_{': '}' };
/** The parser refuses a formula long before this depth. */
const DEEPEST = 200;

export const isSign = (node: Node | undefined, ...signs: string[]): boolean =>
  node?.kind === 'sign' && signs.includes(node.text);

export const isName = (node: Node | undefined, ...names: string[]): node is Token & { kind: 'name' } =>
  node?.kind === 'name' && (names.length === 0 || names.includes(node.text));

export const isCommand = (node: Node | undefined, ...names: string[]): boolean =>
  node?.kind === 'command' && names.includes(node.text);

/** `brackets` lists the opening brackets that will do. */
export const isGroup = (node: Node | undefined, brackets = '([{'): node is Group =>
  node?.kind === 'group' && node.text.length === 1 && brackets.includes(node.text);

export const touches = (before: Extent | undefined, after: Extent | undefined): boolean =>
  before !== undefined && before.end === after?.start;

export const extentOf = (first: Extent, last: Extent = first): Extent => ({ start: first.start, end: last.end });

export const sourceOf = ({ start, end }: Extent, { source }: Context): string => source.slice(start, end);

export function token(kind: Token['kind'], text: string, { start, end }: Extent): Token {
  return { kind, text, start, end };
}

function groupOf(opener: Token, items: readonly Node[], closer: Token): Group {
  return { kind: 'group', text: opener.text, items, opener, closer, ...extentOf(opener, closer) };
}

/** Arguments in round brackets. */
export function round(items: readonly Node[], extent: Extent): Group {
  return groupOf(token('sign', '(', extent), items, token('sign', ')', extent));
}

/** Brackets that only hold their items together. */
export function implied(items: readonly Node[], extent: Extent): Group {
  return groupOf({ ...token('sign', '{', extent), isImplied: true }, items, token('sign', '}', extent));
}

/** A built-in function with its arguments. */
export function called(name: string, args: readonly (readonly Node[])[], extent: Extent): Node[] {
  const items = args.flatMap((arg, k) => (k ? [token('sign', ',', extent), ...arg] : arg));
  return [{ ...token('name', name, extent), isBuiltin: true }, round(items, extent)];
}

/** The runs of nodes between the separators. */
export function splitAt(nodes: readonly Node[], separator = ','): Node[][] {
  const parts: Node[][] = [[]];
  for (const node of nodes) {
    if (isSign(node, separator)) parts.push([]);
    else parts[parts.length - 1].push(node);
  }
  return parts;
}

/** Nothing if the brackets do not match or are nested too deep, which the parser then reports. */
export function grouped(tokens: readonly Token[]): Node[] | undefined {
  const open: [opener: Token, before: Node[]][] = [];
  let items: Node[] = [];
  for (const next of tokens) {
    if (isSign(next, ...Object.keys(CLOSERS))) {
      if (open.push([next, items]) > DEEPEST) return undefined;
      items = [];
    } else if (isSign(next, ')', ']', '}')) {
      const [opener, before] = open.pop() ?? [];
      if (!opener || !before || CLOSERS[opener.text] !== next.text) return undefined;
      before.push(groupOf(opener, items, next));
      items = before;
    } else items.push(next);
  }
  return open.length === 0 ? items : undefined;
}

export function flattened(nodes: readonly Node[]): Token[] {
  return nodes.flatMap((node) => (node.kind === 'group' ? [node.opener, ...flattened(node.items), node.closer] : node));
}

/** Applies the first rule that fits at each position, from left to right, and then goes into the brackets. */
export function rewritten(nodes: readonly Node[], rules: readonly Rule[], context: Context): Node[] {
  const done: Node[] = [];
  for (let k = 0; k < nodes.length; ) {
    let found: Replacement | undefined;
    for (const rule of rules) found ??= rule(nodes, k, context);
    const [replacement, next] = found ?? [[nodes[k]], k + 1];
    for (const node of replacement)
      done.push(node.kind === 'group' ? { ...node, items: rewritten(node.items, rules, context) } : node);
    k = next;
  }
  return done;
}

/** The whole number that a node is, or that it holds alone in its brackets. */
export function wholeNumberIn(node: Node | undefined): number | undefined {
  if (node?.kind === 'group') return node.items.length === 1 ? wholeNumberIn(node.items[0]) : undefined;
  return node?.kind === 'number' && /^\d{1,2}$/.test(node.text) ? Number(node.text) : undefined;
}

/** The derivative of an operand by the variables of a subscript. u(0, t) gives u_x(0, t), and so keeps its point. */
export function differentiated(operand: readonly Node[], subscript: string, extent: Extent): Node[] {
  const [name, args, ...rest] = operand;
  const isApplied = isGroup(args, '(') && touches(name, args) && isArgumentList(args);
  if (!isName(name) || name.isBuiltin || rest.length > 0 || (args && !isApplied))
    return [implied(operand, extent), token('subscript', subscript, extent)];
  const mark = token('subscript', subscript, args ? { start: extent.start, end: args.start } : extent);
  return [{ ...name, start: extent.start }, mark, ...(args ? [args] : [])];
}

/** Brackets with a comma or with one token, as in u(x, t) and u(0). Those of u(1 - u) hold a factor. */
export function isArgumentList({ items }: Group): boolean {
  return items.length === 1 || items.some((item) => isSign(item, ','));
}
