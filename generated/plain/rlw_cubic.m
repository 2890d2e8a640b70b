% rlw-cubic: a solver emitted by Schemesmith.
% RLW solitary wave by cubic B-spline collocation
%
% Source         D. Irk, "Numerical Solutions of Some Partial Differential Equations by Cubic Spline Functions", master's thesis, 2002
% Equation       u_t + u_x + eps*u*u_x - mu*u_xxt = 0
% Parameters     eps = 1, mu = 1, c = 0.1
% Boundary       left: u = 0
%                right: u = 0
% Basis          polynomial B-splines of degree 3, on a uniform mesh
% Weight         collocation at the knots
% Time rule      Crank-Nicolson, started by backward Euler
% Linearisation  Rubin-Graves: one Newton step about u^n, with the old level linearised too
% Closure        replace-rows: the conditions take the place of the outer equations
% Initial fit    interpolation at the knots
% Generator      Schemesmith 0.1.0
%
% Run it as rlw_cubic, or call result = rlw_cubic('t_end', 20). Any of the inputs on its first line may be
% given another value.
function result = rlw_cubic(varargin)
  [eps, mu, c, h, dt, t_end] = with_defaults(varargin, 'eps', 1, 'mu', 1, 'c', 0.1, 'h', 0.125, ...
      'dt', 0.1, 't_end', 20);
  % The mesh.
  a = -40;  b = 60;
  N = round((b - a)/h);
  if ~(abs(N*h - (b - a)) <= 1e-9*(b - a))
    error('The length of the domain is not a multiple of h.');
  end
  if ~(N >= 2)
    error('The mesh needs at least 2 cells.');
  end
  x = linspace(a, b, N + 1)';
  t_start = 0;

  % The approximation is U = sum of delta[j] B_j(x).
  unknowns = N + 3;

  % The values of the basis and of its derivatives at a knot.
  alpha1 = 1;  alpha2 = 4;  beta1 = 3/h;  gamma1 = 6/h^2;  gamma2 = -12/h^2;

  % B, B_x, ... times the coefficients give the solution and its derivatives at the knots.
  B = stencil([alpha1; alpha2; alpha1], N + 1, 0, unknowns);
  B_x = stencil([-beta1; 0; beta1], N + 1, 0, unknowns);
  B_xx = stencil([gamma1; gamma2; gamma1], N + 1, 0, unknowns);
  first = linspace(0, N, numel(x))';

  % The initial data, interpolated at the knots.
  fit = [B_x(1, :); B; B_x(N + 1, :)];
  u_start = 3*c./cosh(0.5*sqrt(c*eps/(mu*(1 + c*eps)))*x).^2;
  delta = fit \ [0; u_start; 0];

  % The residual R of a stage, density(U) - density(base) + weight flux(U) + known, and its matrix J.
  function [R, J] = linearise(delta, base, known, weight)
    U = B*delta;  U_x = B_x*delta;
    change = delta - base;
    dU = B*change;  dU_xx = B_xx*change;
    F = weight*(eps*U.*U_x + U_x) - mu*dU_xx + dU;
    nu1 = alpha1*(1 + weight*eps*U_x) - weight*beta1*(1 + eps*U) - gamma1*mu;
    nu2 = alpha2*(1 + weight*eps*U_x) - gamma2*mu;
    nu3 = weight*beta1*(1 + eps*U) + alpha1*(1 + weight*eps*U_x) - gamma1*mu;
    slopes = band(first, [nu1, nu2, nu3], unknowns);
    % The rows at the two ends close the system.
    R = [U(1); F; U(N + 1)] + known;
    J = [B(1, :); slopes; B(N + 1, :)];
  end

  % Solves a stage from a guess. The linearisation is Rubin-Graves: one Newton step about u^n, with the
  % old level linearised too.
  function value = solve_stage(guess, base, known, weight)
    [R, J] = linearise(guess, base, known, weight);
    correction = J \ R;
    value = guess - correction;
  end

  % One step of backward Euler.
  function value = starting_step(delta, step)
    value = solve_stage(delta, delta, zeros(unknowns, 1), step);
  end

  % The flux at a known level.
  function value = flux(delta, previous)
    U = B*delta;  U_x = B_x*delta;
    change = delta - previous;
    dU = B*change;  dU_x = B_x*change;
    F = 0.75*eps*U.*U_x + 0.25*eps*dU.*(U_x - dU_x) + 0.25*eps*dU_x.*(U - dU) + 0.25*eps*(U - dU).*(U_x - ...
        dU_x) + U_x;
    value = [0; F; 0];
  end

  % The length that each node stands for, in a sum over the nodes.
  widths = gradient(x);

  % The invariants.
  function value = invariants(delta)
    U = B*delta;  U_x = B_x*delta;
    value = [widths'*U; widths'*(mu*U_x.^2 + U.^2); widths'*(3*U.^2 + U.^3)];
  end

  at_start = invariants(delta);

  % The time loop: Crank-Nicolson, started by backward Euler. delta_1 holds the level before delta.
  if ~(dt > 0 && (t_end - t_start)/dt >= 0)
    error('dt must be positive, and the end must not come before the start.');
  end
  steps = ceil((t_end - t_start)/dt - 1e-9);
  delta_1 = delta;
  delta_new = delta;
  for n = 0:steps - 1
    t = t_start + n*dt;
    step = min(dt, t_end - t);
    if n < 1
      delta_new = starting_step(delta, step);
    else
      known = 0.5*step*flux(delta, delta_1);
      delta_new = solve_stage(delta, delta, known, 0.5*step);
    end
    delta_1 = delta;
    delta = delta_new;
    if ~(isreal(delta) && all(isfinite(delta)))
      error('The solution is no longer finite.');
    end
  end

  % The solution at the nodes, and what is reported of it.
  u = B*delta;
  u_misses = u - 3*c./cosh(0.5*sqrt(c*eps/(mu*(1 + c*eps)))*(x - t_end*(1 + c*eps))).^2;
  at_end = invariants(delta);
  result = struct('x', x, 't', t_end, 'u', u, 'u_error', norm(u_misses, Inf), ...
      'u_l2_error', sqrt(widths'*u_misses.^2), 'C1', at_end(1), 'C1_start', at_start(1), 'C2', at_end(2), ...
      'C2_start', at_start(2), 'C3', at_end(3), 'C3_start', at_start(3));
  if nargout == 0
    fprintf('The L2 error of u is %s at t = %.15g.\n', scientific(result.u_l2_error), result.t);
    fprintf('C1 goes from %.11g to %.11g.\n', result.C1_start, result.C1);
    fprintf('C2 goes from %.11g to %.11g.\n', result.C2_start, result.C2);
    fprintf('C3 goes from %.11g to %.11g.\n', result.C3_start, result.C3);
    fprintf('The maximum error of u is %s at t = %.15g.\n', scientific(result.u_error), result.t);
    clear result
  end
end

% The matrix whose row m holds the entries from column m + offset on.
function A = stencil(entries, rows, offset, columns)
  A = band((0:rows - 1)' + offset, repmat(entries', rows, 1), columns);
end

% The matrix whose row m holds entries(m, :) after first(m) columns, wrapping round.
function A = band(first, entries, columns)
  [m, j] = ndgrid(1:size(entries, 1), 0:size(entries, 2) - 1);
  A = sparse(m, mod(round(first) + j, columns) + 1, entries, size(entries, 1), columns);
end

% The value of each input: the one that follows its name among those given, or else its default.
function varargout = with_defaults(given, varargin)
  varargout = varargin(2:2:end);
  for k = 1:2:numel(given)
    place = strcmp(given{k}, varargin(1:2:end));
    assert(any(place), 'There is no input %s.', given{k});
    varargout{place} = given{k + 1};
  end
end

function text = scientific(value)
  text = regexprep(sprintf('%.3e', value), {'e\+?(-?)0?', '^0\.000e0$'}, {'e$1', '0'});
end
