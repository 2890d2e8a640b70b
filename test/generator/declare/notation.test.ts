/** Formulas as papers and scripts have them. Each is read as its author meant, or is refused. */
import { expect, test } from 'vitest';
import { Refusal } from '../../../generator/declare/errors.js';
import { scopeOf } from '../../../generator/problem/read.js';
import { parse } from '../../support.js';

const read = (text) => parse(text, { parameters: { a: 1, nu: 2, gamma: 3, d: 4 }, fields: ['u', 'v'] });

/** Each line is a formula, two spaces, and the same in plain notation. */
const lines = (table) =>
  table
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/ {2,}/));

test.each(
  lines(String.raw`
    \frac{1}{2} u^2                                          u^2/2
    \frac12u + \dfrac a\nu                                   u/2 + a/nu
    u\frac{1 + x}{2}                                         u*((1 + x)/2)
    x^\frac{1}{2} + \sqrt[3]{1 + x}                          sqrt(x) + (1 + x)^(1/3)
    \sin\frac{\pi x}{2}                                      sin(pi*x/2)
    \frac{\partial u}{\partial t}                            u_t
    \nu\frac{\partial^2 u}{\partial x^2}                     nu*u_xx
    \frac{\partial^{3}u}{\partial x^{2}\,\partial t}         u_xxt
    \frac{\partial u^2}{\partial x}                          2*u*u_x
    \frac{\partial (uv)}{\partial x}                         (u*v)_x
    \frac{\partial u(x,t)}{\partial t}                       u_t
    \frac{\partial}{\partial x}\left(x\frac{\partial u}{\partial x}\right)    (x*u_x)_x
    \frac{\mathrm{d}^2u}{\mathrm{d}x^2} + \frac{du}{dx}      u_xx + u_x
    \left(\frac{\partial u}{\partial x}\right)^2             u_x^2
    \partial_t u + u\,\partial_x u - \partial_x^3 u          u_t + u*u_x - u_xxx
    \partial^2_x\partial_t u + \partial_{xx}v + \partial_xu  u_xxt + v_xx + u_x
    \partial^2_{xt} u + \partial_x (u^2)/2                   u_xt + u*u_x
    u_{3x} + u_{2x,t} + (u^2)_{2x}                           u_xxx + u_xxt + (u^2)_xx
    u^{(4)} + u⁽³⁾ + u^{\prime\prime} + u^(2) + x^{(2)}      u_xxxx + u_xxx + u_xx + u^2 + x^2
    \dot{u} + \ddot v                                        u_t + v_tt
    $3\operatorname{sech}^2\bigl(x - t\bigr)$                3*sech(x - t)^2
    $$\mathrm{e}^{-t}\sin x\quad.$$                          exp(-t)*sin(x)
    \[ e^x\cos t + {\rm sech}^2(x) \]                        exp(x)*cos(t) + sech(x)^2
    \begin{equation} \lvert u\rvert\{1 - u\}, \label{eq} \end{equation}    abs(u)*(1 - u)
    u\left(x,t\right) + u\left(1 - u\right)                  u + u*(1 - u)
    \begin{cases} x, & 0 \le x < a \\ 1 & \text{otherwise} \end{cases}    if(0 <= x < a, x, 1)
    ∂u/∂t + u ∂u/∂x − ν ∂²u/∂x²                              u_t + u*u_x - nu*u_xx
    ∂³u/∂x²∂t + ∂2v/∂x2 + ∂ₓu + ∂t v                         u_xxt + v_xx + u_x + v_t
    ∂u/∂x ∂v/∂x + ∂/∂x(u²)                                   u_x*v_x + 2*u*u_x
    du/dt + u*du/dx - d*d2u/dx2                              u_t + u*u_x - d*u_xx
    d^2u/dx^2 + d²v/dxdt + d^2 u/(dx dt)                     u_xx + v_xt + u_xt
    d(u^2)/dx + d/dx(x*u) + (du/dx)^2                        2*u*u_x + (x*u)_x + u_x^2
    D[u, t] + u D[u, x] - nu D[u, {x, 2}]                    u_t + u*u_x - nu*u_xx
    D[u[x, t], x, x] + D[D[u, x]^2, x] + D[D[v, x], t]       u_xx + 2*u_x*u_xx + v_xt
    Derivative[2, 1][u][x, t] + Derivative[1, 0][v][t, x]    u_xxt + v_t
    u''[x] + u[1 - u]                                        u_xx + u*(1 - u)
    E^(-t) Sin[Pi x] + Sqrt[Abs[x]] + 1.5*^-3 \[Nu]          exp(-t)*sin(pi*x) + sqrt(abs(x)) + 0.0015*nu
    Exp[I x] + ArcTan[x]                                     exp(i*x) + atan(x)
    If[x > 0 && x < 1, 1, 2]                                 if(x > 0 and x < 1, 1, 2)
    Piecewise[{{x, x < 1}, {a, x < 2}}]                      if(x < 1, x, if(x < 2, a, 0))
    @(x, t) 2.*u.^2./(1 + x.^2) + 1i*real(u);                2*u^2/(1 + x^2) + i*u
    (x < 1).*x + (x >= 1 & x < 2)                            if(x < 1, 1, 0)*x + if(x >= 1 and x < 2, 1, 0)
    lambda x: np.exp(-x**2)*np.sin(np.pi*x) + np.e           exp(-x^2)*sin(pi*x) + e
    np.where((x > 0) & (x < 1), np.power(x, 2), 0)           if(x > 0 and x < 1, x^2, 0)
    np.maximum(0, x) + 0.5j*np.ones_like(x) + log10(x)       max(0, x) + i/2 + log(x)/log(10)
    np.heaviside(x, 1)                                       if(x < 0, 0, if(x > 0, 1, 1))
    Derivative(u(x, t), (x, 2)) + u.diff(x, 3).diff(t)       u_xx + u_xxxt
    Rational(1, 2)*(u**2).diff(x) + u(x, t).diff(t)          u*u_x + u_t
    Piecewise((0, x < 0), (x, True))                         if(x < 0, 0, x)
    diff(u(x, t), x$3)                                       u_xxx
  `),
)('%s is %s', (text, plain) => {
  expect(read(text)).toBe(read(plain));
});

test('a function of another language is the built-in one, whatever the declaration calls its parameters', () => {
  const gamma = parse('gamma(x)');
  expect([read('math.gamma(x)'), read('Gamma[x]'), read(String.raw`\Gamma(x)`)]).toEqual([gamma, gamma, gamma]);
});

test('names that the declaration has keep their meaning', () => {
  const names = { parameters: { du: 1, dx: 2, u_3x: 3, E: 4, I: 5, Re: 6, D: 7 } };
  expect(parse('du/dx + u_3x + E*I*Sin[x] + Re[u + 1] + D[u + 1]', names)).toBe(
    parse('(du)/(dx) + (u_3x) + (E)*(I)*sin(x) + Re*(u + 1) + D*(u + 1)', names),
  );
});

test.each(
  lines(String.raw`
    \partial_x u^2                                 not clear what the derivative
    \partial_x u v                                 not clear what the derivative
    \partial_x uv                                  not clear what the derivative
    \partial_x a \partial_x u                      not clear what the derivative
    \frac{\partial uv}{\partial x}                 not clear what the derivative
    (1 - \partial_x^2) u                           taken of nothing
    \frac{\partial^2 u}{\partial x}                order 2 above the line, and 1 below
    du/dx^2                                        order 1 above the line, and 2 below
    \frac{\partial^a u}{\partial t^a}              no whole number
    \partial_t^a u                                 no whole number
    \sin\frac{\pi}{2}x                             where the argument ends
    u\left(0\right)                                takes no arguments
    u^{(a)}                                        ambiguous
    (1 + u)^{(2)}                                  ambiguous
    u_t^{(1)}                                      ambiguous
    \hat{u}                                        command \hat of LaTeX is not read
    \int_0^1 u                                     command \int of LaTeX is not read
    E*I*u_xxxx                                     Unknown name E
    dt/dx                                          cannot depend on dt
    ~(x > 1)                                       Did not expect
    @(y) sin(x)                                    Did not expect
    \frac{\partial u}{\partial y}                  needs a domain in x and y
    D[u, {x, a + 1}]                               takes variables
  `),
)('%s is refused: %s', (text, reason) => {
  expect(() => read(text)).toThrow(expect.any(Refusal));
  expect(() => read(text)).toThrow(reason);
});

test.each([
  [{ equation: String.raw`\frac{\partial c}{\partial t} = \frac{1}{r}\frac{\partial}{\partial r}(r c_r)` }, 'c', 'r t'],
  [{ equation: 'dT/dt = d2T/dz2' }, 'T', 'z t'],
  [{ equation: 'V_tau = S^2*V_SS + S*V_S - V' }, 'V', 'S tau'],
  [{ equation: String.raw`u_{\tau} = u_{\xi\xi}` }, 'u', 'xi tau'],
  [{ equation: '∂u/∂τ = ∂²u/∂x²' }, 'u', 'x τ'],
  [{ equation: 'u_tautau + u = 0' }, 'u', 'tau t'],
  [{ equation: 'i*A_z + A_TT = 0', domain: { T: [0, 1] }, run: { end: 1 } }, 'A', 'T z'],
  [{ equation: ['h_t + (h*u)_x = 0', 'u_t + u*u_x + h_x = 0'] }, 'h u', 'x t'],
  [{ equation: 'Eq(Derivative(w(x, t), t), Derivative(w(x, t), (x, 2)))' }, 'w', 'x t'],
  [{ equation: 'D[y[x, t], t] == D[y[x, t], {x, 2}]' }, 'y', 'x t'],
])('the fields and the variables of %j are found', (declaration, fields, variables) => {
  const scope = scopeOf(declaration, false);
  expect([scope.fields.join(' '), scope.subscripts.names.join(' ')]).toEqual([fields, variables]);
});
