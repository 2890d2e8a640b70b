/** Reads the text of a derivation as a referee would: formula by formula, with no help from the code that wrote it. */

const TOKEN = /~?[A-Za-z]\w*'*|\d+(?:\.\d+)?(?:e-?\d+)?|\S/g;

/** A tree of { number }, { operator, operands } and { name, index, primes, level, args }. */
export function parsed(text) {
  const tokens = text.match(TOKEN);
  const take = (token) => tokens[0] === token && tokens.shift();
  const list = (close) => {
    const items = [sum()];
    while (take(',')) items.push(sum());
    if (!take(close)) throw new Error(`${close} is missing in ${text}`);
    return items;
  };
  function atom() {
    if (take('(')) return list(')')[0];
    const token = tokens.shift();
    if (/^\d/.test(token)) return { number: token };
    const node = { name: token.replace(/'+$/, ''), primes: token.split("'").length - 1 };
    if (take('[')) node.index = list(']');
    while (take("'")) node.primes++;
    // A superscript is a time level or the order of a difference if it starts with n or 0, or stands in brackets after an index.
    const isLevel = ['n', '0'].includes(tokens[1]) || (tokens[1] === '(' && (node.index || tokens[2] === 'n'));
    if (isLevel && take('^'))
      node.level = take('(') ? list(')')[0] : take('0') ? { number: '0' } : { name: tokens.shift() };
    if (take('(')) node.args = list(')');
    return node;
  }
  function power() {
    if (take('-')) return { operator: '*', operands: [{ number: '-1' }, power()] };
    const base = atom();
    return take('^') ? { operator: '^', operands: [base, power()] } : base;
  }
  function chain(operators, operand) {
    let left = operand();
    while (operators.includes(tokens[0])) left = { operator: tokens.shift(), operands: [left, operand()] };
    return left;
  }
  function sum() {
    return chain(['+', '-'], () => chain(['*', '/'], power));
  }
  const tree = sum();
  if (tokens.length > 0) throw new Error(`${tokens[0]} is left over in ${text}`);
  return tree;
}

/** The displayed formulas of the section whose title starts so, each on one line and without its number. */
export function formulasIn(document, title) {
  const section = document.split(/\n\n(?=.*\n-+\n)/).find((part) => part.startsWith(title)) ?? '';
  const lines = section.replace(/\n {4,}/g, ' ').split('\n');
  return lines.filter((line) => /^ {2}\S.* = /.test(line)).map((line) => line.replace(/ {4}\(\d+\)$/, '').trim());
}

/** By name: the letters of the indices, and the formula. A truncated series defines nothing. */
function definitionsIn(document) {
  const titles = [
    'Knot values',
    'Time rule',
    'Weak form',
    'Element integrals',
    'Recurrence',
    'Closure',
    'Initial fit',
    'Appendix',
  ];
  const definitions = new Map();
  for (const formula of titles.flatMap((title) => formulasIn(document, title))) {
    const sides = formula.split(' = ');
    const value = sides.pop();
    for (const side of /O\(|\[ |\.\.\./.test(value) ? [] : sides) {
      const [, sign, name, letters, variables = ''] =
        /^(-?)([A-Za-z]\w*)(?:\[([a-z,]+)\])?(?:\(([xt, ]+)\))?$/.exec(side) ?? [];
      if (name) definitions.set(name, { letters: letters?.split(',') ?? [], variables, text: `${sign}(${value})` });
    }
  }
  for (const [, name, value] of document.replaceAll('\n', ' ').matchAll(/keep (?:the \w+ )?(\w+) = (\S+) as/g))
    definitions.set(name, { letters: [], text: value });
  return definitions;
}

/** Sums with no limits run over this range, outside which every array is 0. */
const REACH = 8;

/**
 * Evaluates trees, in numbers or in text. `arithmetic` has `number` and `apply`, and `leaf` gives what no definition does.
 * The scope holds the indices, as numbers.
 */
export function evaluator({ document, integrals, names }, arithmetic, leaf) {
  const definitions = definitionsIn(document);
  const arrays = new Map(names.integrals.map((name, k) => [name, integrals[k]]));
  const trees = new Map();
  const treeOf = (text) => trees.get(text) ?? trees.set(text, parsed(text)).get(text);
  const total = (values) => values.reduce((a, b) => arithmetic.apply('+', [a, b]), arithmetic.number('0'));
  function summed([body, ...others], scope) {
    const [letter, ...rest] = others.filter(
      ({ name }, k) => name && (k === 0 || others.length !== 3 || /^[a-m]$/.test(name)),
    );
    const [from, to] =
      others.length - rest.length === 3 ? others.slice(1).map((end) => indexOf(end, scope)) : [-REACH, REACH];
    const terms = Array.from({ length: to - from + 1 }, (_, k) => ({ ...scope, [letter.name]: from + k }));
    return total(terms.map((own) => (rest.length > 0 ? summed([body, ...rest], own) : value(body, own))));
  }
  function value(tree, scope) {
    if (tree.number) return arithmetic.number(tree.number);
    if (tree.operator) {
      const left = value(tree.operands[0], scope);
      if (tree.operator === '*' && left === arithmetic.number('0')) return left;
      return arithmetic.apply(tree.operator, [left, value(tree.operands[1], scope)]);
    }
    if (tree.name === 'sum') return summed(tree.args, scope);
    const index = tree.index?.map((own) => indexOf(own, scope));
    if (arrays.has(tree.name)) return arithmetic.entry(arrays.get(tree.name), index);
    const found = leaf(tree, index, scope, value);
    if (found !== undefined) return found;
    // The rule of assembly is printed for one array of each rank.
    const [, stem] = /^(\w+)bar$/.exec(tree.name) ?? [];
    const model = [...definitions].find(
      ([name, { letters }]) => name.endsWith('bar') && letters.length === index?.length,
    );
    const definition = stem
      ? { ...model[1], text: model[1].text.replace(/\w+(?=\[)/, stem) }
      : definitions.get(tree.name);
    if (!definition)
      return arithmetic.apply(
        tree.name,
        tree.args?.map((arg) => value(arg, scope)),
      );
    const bound = Object.fromEntries(definition.letters.map((letter, k) => [letter, index[k]]));
    if (tree.args && definition.variables?.startsWith('x')) bound.x = value(tree.args[0], scope);
    return value(treeOf(definition.text), {
      ...scope,
      ...bound,
      ...(tree.level && { time: indexOf(tree.level, scope) }),
    });
  }
  return (text, scope) => value(treeOf(text), scope);
}

export const OPERATIONS = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': (a, b) => a ** b,
};

export function indexOf(tree, scope) {
  if (tree.operator) return OPERATIONS[tree.operator](...tree.operands.map((own) => indexOf(own, scope)));
  return tree.number ? Number(tree.number) : scope[tree.name];
}

/** The entry of nested lists, or nothing outside them. */
export const entryAt = (lists, index) => index.reduce((part, k) => part?.[k], lists);
