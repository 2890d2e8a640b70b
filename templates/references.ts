/** The literature of the methods. A work is cited where `pattern` matches the line of the summary that has this label. */

export const LITERATURE: readonly { label: string; pattern: RegExp; key: string; text: string }[] = [
  {
    label: 'Basis',
    pattern: /polynomial B-splines/,
    key: 'deBoor1978',
    text: 'C. de Boor, A Practical Guide to Splines, Springer, 1978.',
  },
  {
    label: 'Basis',
    pattern: /trigonometric B-splines/,
    key: 'LycheWinther1979',
    text: 'T. Lyche and R. Winther, A stable recurrence relation for trigonometric B-splines, Journal of Approximation Theory 25, 1979.',
  },
  {
    label: 'Basis',
    pattern: /exponential B-splines/,
    key: 'McCartin1991',
    text: 'B. J. McCartin, Theory of exponential splines, Journal of Approximation Theory 66, 1991.',
  },
  {
    label: 'Basis',
    pattern: /^finite differences/,
    key: 'Fornberg1988',
    text: 'B. Fornberg, Generation of finite difference formulas on arbitrarily spaced grids, Mathematics of Computation 51, 1988.',
  },
  {
    label: 'Basis',
    pattern: /^compact differences of/,
    key: 'Lele1992',
    text: 'S. K. Lele, Compact finite difference schemes with spectral-like resolution, Journal of Computational Physics 103, 1992.',
  },
  {
    label: 'Basis',
    pattern: /^differential quadrature/,
    key: 'Shu2000',
    text: 'C. Shu, Differential Quadrature and Its Application in Engineering, Springer, 2000.',
  },
  {
    label: 'Basis',
    pattern: /^quasi-interpolation by multiquadrics/,
    key: 'WuSchaback1994',
    text: 'Z. Wu and R. Schaback, Shape preserving properties and convergence of univariate multiquadric quasi-interpolation, Acta Mathematicae Applicatae Sinica 10, 1994.',
  },
  {
    label: 'Basis',
    pattern: /^(Fourier|Chebyshev) series/,
    key: 'Trefethen2000',
    text: 'L. N. Trefethen, Spectral Methods in MATLAB, SIAM, 2000.',
  },
  {
    label: 'Basis',
    pattern: /radial|RBF/i,
    key: 'Fasshauer2007',
    text: 'G. E. Fasshauer, Meshfree Approximation Methods with MATLAB, World Scientific, 2007.',
  },
  {
    label: 'Basis',
    pattern: /moving mesh/,
    key: 'HuangRussell2011',
    text: 'W. Huang and R. D. Russell, Adaptive Moving Mesh Methods, Springer, 2011.',
  },
  {
    label: 'Weight',
    pattern: /./,
    key: 'Finlayson1972',
    text: 'B. A. Finlayson, The Method of Weighted Residuals and Variational Principles, Academic Press, 1972.',
  },
  {
    label: 'Time rule',
    pattern: /^Crank-Nicolson/,
    key: 'CrankNicolson1947',
    text: 'J. Crank and P. Nicolson, A practical method for numerical evaluation of solutions of partial differential equations of the heat-conduction type, Proceedings of the Cambridge Philosophical Society 43, 1947.',
  },
  {
    label: 'Time rule',
    pattern: /^(Adams|the classical|RK4|a declared)/,
    key: 'HairerNorsettWanner1993',
    text: 'E. Hairer, S. P. Nørsett and G. Wanner, Solving Ordinary Differential Equations I: Nonstiff Problems, second edition, Springer, 1993.',
  },
  {
    label: 'Time rule',
    pattern: /^(BDF|Gauss|Radau|backward Euler|the (theta|two-derivative|implicit midpoint))/,
    key: 'HairerWanner1996',
    text: 'E. Hairer and G. Wanner, Solving Ordinary Differential Equations II: Stiff and Differential-Algebraic Problems, second edition, Springer, 1996.',
  },
  {
    label: 'Time rule',
    pattern: /Dormand-Prince/,
    key: 'DormandPrince1980',
    text: 'J. R. Dormand and P. J. Prince, A family of embedded Runge-Kutta formulae, Journal of Computational and Applied Mathematics 6, 1980.',
  },
  {
    label: 'Time rule',
    pattern: /Kennedy-Carpenter/,
    key: 'KennedyCarpenter2003',
    text: 'C. A. Kennedy and M. H. Carpenter, Additive Runge-Kutta schemes for convection-diffusion-reaction equations, Applied Numerical Mathematics 44, 2003.',
  },
  {
    label: 'Time rule',
    pattern: /Caputo/,
    key: 'LiZeng2015',
    text: 'C. Li and F. Zeng, Numerical Methods for Fractional Calculus, CRC Press, 2015.',
  },
  {
    label: 'Linearisation',
    pattern: /^Rubin-Graves/,
    key: 'RubinGraves1975',
    text: 'S. G. Rubin and R. A. Graves, A cubic spline approximation for problems in fluid mechanics, NASA TR R-436, 1975.',
  },
  {
    label: 'Linearisation',
    pattern: /^(Newton|one Newton|Picard|fixed-point)/,
    key: 'Kelley1995',
    text: 'C. T. Kelley, Iterative Methods for Linear and Nonlinear Equations, SIAM, 1995.',
  },
];
