/** Solvers of format 1 carry their closed forms as text: whole numbers, names, brackets, + - * / ^ and f(x). */
import type { ClosedForm, ClosedForms } from '../contract/closed-forms.js';

/** A name, or a call with no brackets inside it, is one token with its whole power, since a table repeats a few many times. */
const REPEATED_TOKEN = /(?:[a-z]+\([^()]*\)|[\p{L}\p{N}_]+)(?:\^\d+(?![\d^]))?|\S/gu;
const PLAIN_TOKEN = /[\p{L}\p{N}_]+|\S/gu;

/** Each repeated token is added to `parts`. */
function parsedForm(text: string, parts: Record<string, ClosedForm>, pattern: RegExp): ClosedForm {
  const tokens = text.match(pattern) ?? [];
  let position = 0;
  const take = (token: string): boolean => tokens[position] === token && ++position > 0;

  function atom(): ClosedForm {
    const token = tokens[position++];
    if (token !== '(' && !take('(')) {
      if (/[(^]/.test(token)) parts[token] ??= parsedForm(token, parts, PLAIN_TOKEN);
      return token;
    }
    const inner = terms();
    take(')');
    if (token === 'cot') return ['/', ['cos', inner], ['sin', inner]];
    return token === '(' ? inner : [token, inner];
  }

  function signed(): ClosedForm {
    if (take('-')) return ['*', -1, signed()];
    const base = atom();
    return take('^') ? ['^', base, signed()] : base;
  }

  function factors(): ClosedForm {
    let form = signed();
    while (tokens[position] === '*' || tokens[position] === '/') form = [tokens[position++], form, signed()];
    return form;
  }

  function terms(): ClosedForm {
    const found = [factors()];
    while (take('+') || tokens[position] === '-') found.push(factors());
    return ['+', ...found];
  }

  return terms();
}

export function parseClosedForms(texts: readonly string[]): ClosedForms {
  const parts: Record<string, ClosedForm> = {};
  const forms = new Map([...new Set(texts)].map((text) => [text, parsedForm(text, parts, REPEATED_TOKEN)]));
  return { parts, entries: texts.map((text) => forms.get(text) as ClosedForm) };
}
