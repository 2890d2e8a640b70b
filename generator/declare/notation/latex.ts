/** What LaTeX writes in its own way, apart from derivatives as fractions. */

import { GREEK } from '../../algebra/greek.js';
import {
  type Context,
  called,
  differentiated,
  extentOf,
  implied,
  isCommand,
  isGroup,
  isName,
  isSign,
  type Node,
  type Rule,
  round,
  sourceOf,
  splitAt,
  token,
} from './tree.js';

const FRACTIONS = ['frac', 'dfrac', 'tfrac', 'cfrac'];
const FONTS = ['operatorname', 'mathrm', 'mathit', 'mathbf', 'mathsf', 'boldsymbol', 'text', 'textrm', 'mbox'];
const ANNOTATIONS = ['label', 'tag', 'hspace'];
const DOTS: Record<string, number> = { dot: 1, ddot: 2, dddot: 3 };
/** Each case nests the formula one level deeper. */
export const MOST_CASES = 50;
/** An environment that only lays an equation out. */
const LAYOUT = /^(equation|align|aligned|eqnarray|gather|multline|split|displaymath)\*?$/;

/** The commands that these rules read. */
export const COMMANDS = [...FRACTIONS, ...FONTS, ...ANNOTATIONS, ...Object.keys(DOTS), 'begin', 'end'];

export const isFraction = (node: Node | undefined): boolean => isCommand(node, ...FRACTIONS);

/** \mathrm{e} is e, and \label{...} is nothing. */
const font: Rule = (nodes, k) => {
  const content = nodes[k + 1];
  if (!isGroup(content, '{')) return undefined;
  if (isCommand(nodes[k], ...ANNOTATIONS)) return [[], k + 2];
  if (!isCommand(nodes[k], ...FONTS)) return undefined;
  const [first, ...rest] = content.items;
  if (rest.length === 0 && isName(first)) return [[{ ...first, ...extentOf(nodes[k], content) }], k + 2];
  return [first ? [implied(content.items, extentOf(nodes[k], content))] : [], k + 2];
};

/** One row of cases: a value, and after & its condition, which is absent for "otherwise". */
function caseOf(row: readonly Node[]): { value: Node[]; condition: Node[] } {
  const [value, condition = []] = splitAt(row, '&').map((cell) =>
    isSign(cell.at(-1), ',', '.', ';') ? cell.slice(0, -1) : cell,
  );
  const words = ['if', 'for', 'when', 'otherwise', 'else', 'elsewhere'];
  return { value, condition: isName(condition[0], ...words) ? condition.slice(1) : condition };
}

/** The last row of cases holds wherever no earlier one does. */
const environment: Rule = (nodes, k, context) => {
  const name = nodes[k + 1];
  if (!isCommand(nodes[k], 'begin', 'end') || !isGroup(name, '{')) return undefined;
  const written = sourceOf(name, context).slice(1, -1).trim();
  if (LAYOUT.test(written)) return [[], k + 2];
  const end = nodes.findIndex((node, j) => j > k && isCommand(node, 'end'));
  if (!/^d?cases$/.test(written) || end < 0 || !nodes[end + 1]) return undefined;
  const extent = extentOf(nodes[k], nodes[end + 1]);
  const rows = splitAt(nodes.slice(k + 2, end), '\\\\').flatMap((row) => (row.length > 0 ? caseOf(row) : []));
  if (rows.length < 2 || rows.length > MOST_CASES || rows.slice(0, -1).some(({ condition }) => !condition.length))
    context.refuse(extent, 'Each row of cases needs a value, an & and a condition.', 'Put each equation on its own.');
  const last = rows.pop() as ReturnType<typeof caseOf>;
  const choice = rows.reduceRight(
    (otherwise, { value, condition }) => called('if', [condition, value, otherwise], extent),
    last.value,
  );
  return [choice, end + 2];
};

/** Line breaks, alignment marks and ties mean nothing in LaTeX. In other notations ~ and & do, so they stay. */
const layout: Rule = (nodes, k, { source }) =>
  isSign(nodes[k], '\\\\', '&', '~') && /\\[^[]/.test(source) ? [[], k + 1] : undefined;

/** Without braces, the argument of a command is one character or one command. */
function argumentOf(node: Node | undefined, context: Context): readonly Node[] | undefined {
  if (isGroup(node, '{')) return node.items;
  const isSingle = node && (node.text.length === 1 || sourceOf(node, context).startsWith('\\'));
  return isSingle && (node.kind === 'name' || node.kind === 'number') ? [node] : undefined;
}

const fraction: Rule = (nodes, k, context) => {
  if (!isFraction(nodes[k])) return undefined;
  const [first, second] = [nodes[k + 1], nodes[k + 2]];
  const isTwoDigits = first?.kind === 'number' && /^\d\d$/.test(first.text);
  const [top, bottom] = isTwoDigits
    ? [...first.text].map((digit) => [token('number', digit, first)])
    : [first, second].map((node) => argumentOf(node, context));
  if (!top || !bottom)
    return context.refuse(nodes[k], 'A fraction takes two arguments in braces.', 'Write, say, \\frac{a}{b}.');
  const extent = extentOf(nodes[k], isTwoDigits ? first : second);
  const parts = [implied(top, first), token('sign', '/', extent), implied(bottom, isTwoDigits ? first : second)];
  return [[implied(parts, extent)], k + (isTwoDigits ? 2 : 3)];
};

/** \sqrt[3]{x} */
const root: Rule = (nodes, k, context) => {
  const [index, radicand] = [nodes[k + 1], nodes[k + 2]];
  if (sourceOf(nodes[k], context) !== '\\sqrt' || !isGroup(index, '[') || !isGroup(radicand, '{')) return undefined;
  const exponent = implied([token('number', '1', index), token('sign', '/', index), index], index);
  return [[implied([radicand, token('sign', '^', index), exponent], extentOf(nodes[k], radicand))], k + 3];
};

const dot: Rule = (nodes, k, context) => {
  const operand = isCommand(nodes[k], ...Object.keys(DOTS)) && argumentOf(nodes[k + 1], context);
  if (!operand) return undefined;
  return [differentiated(operand, 't'.repeat(DOTS[nodes[k].text]), extentOf(nodes[k], nodes[k + 1])), k + 2];
};

/** u^{\prime\prime} and u^\prime */
const primes: Rule = (nodes, k) => {
  const raised = nodes[k + 1];
  const marks = isGroup(raised, '{') ? raised.items : [raised];
  if (!isSign(nodes[k], '^') || marks.length === 0 || marks.some((mark) => mark?.kind !== 'prime')) return undefined;
  return [[token('prime', marks.map(({ text }) => text).join(''), extentOf(nodes[k], raised))], k + 2];
};

/** u|_{x=0} is u(0, t). */
const evaluation: Rule = (nodes, k, context) => {
  const bar = nodes[k];
  if (bar.kind !== 'group' || bar.text !== '|_{') return undefined;
  const [[variable], place] = splitAt(bar.items, '=');
  const before = nodes[k - 1];
  if (!['name', 'subscript', 'prime'].includes(before?.kind) || (isGroup(nodes[k - 2]) && !isName(before)) || !place)
    context.refuse(bar, 'A point is taken of a field or of its derivative alone.', 'Write, say, u_x(0, t).');
  const args = context.variables.flatMap((name, j) => [
    ...(j ? [token('sign', ',', bar)] : []),
    ...([name, GREEK.get(name)].includes(GREEK.get(variable.text) ?? variable.text)
      ? place
      : [token('name', name, bar)]),
  ]);
  return [[{ ...round(args, bar), opener: token('sign', '(', { start: before.end, end: bar.end }) }], k + 1];
};

/** These come first, since they clear the way for all other rules. */
export const LATEX_MARKUP: readonly (readonly Rule[])[] = [[font], [environment], [layout, primes]];
export const LATEX_FORMULAS: readonly (readonly Rule[])[] = [[fraction, root, dot], [evaluation]];
