import { HEAT } from './support.js';

/** Markup and commands of HTML, LaTeX, JavaScript and Vega, and characters that pdflatex lacks. */
export const MARKUP = `</script></title><img src=x onerror="alert(1)"> \\input{nowhere} $x_1$ 50% & #{{title}} */ '; ~^ [a] ħ Ω 波 é`;

/** A declaration with that text wherever text may stand, and with names that need care. */
export const HOSTILE = {
  ...HEAT,
  name: MARKUP,
  title: MARKUP,
  source: { author: MARKUP, address: `example.org/${'a_long_path/'.repeat(14)}` },
  equation: 'θ_t = Ω*größe*波*θ_xx',
  parameters: { Ω: 1, größe: 1, 波: 1 },
  boundary: { both: ['θ = 0'] },
  invariants: { [MARKUP]: 'θ' },
  claims: [{ label: MARKUP, knot: 'θ', printed: [1, 5, 1], factor: '1/6' }],
  published: [
    { label: MARKUP, of: 'errors.θ.linf', rows: [{ label: MARKUP, printed: '1e-3', independent: '< 1', why: MARKUP }] },
  ],
};
