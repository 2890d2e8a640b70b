extends: burgers-cubic
name: burgers-cubic-refit
title: Burgers' equation from a sine, by cubic splines in knot values

# The solver in knot values is collocation followed by a new spline with zero end slopes.
fit: { refit: true }

published:
  - label: Table 2.1
    of: measures.U(1/2)
    why: No step that was tried gives this table; it states dt = 0.1 and lists t = 0.05.
    rows:
      - { use: N=4, t: 0.05, printed: 0.5563, independent: 0.59682 }
      - { use: N=4, t: 0.25, printed: 0.0614, independent: 0.07457 }
      - { use: N=8, t: 0.05, printed: 0.6024, independent: 0.60799 }
      - { use: N=8, t: 0.25, printed: 0.0845, independent: 0.08213 }
      - { use: N=16, t: 0.05, printed: 0.6083, independent: 0.61077 }
      - { use: N=16, t: 0.25, printed: 0.0845, independent: 0.08410 }

claims:
  - { label: slopes, relation: ux_l + 4*ux_c + ux_r - 3*(u_r - u_l)/h, expect: right }
  - label: printed (2.10)
    relation: A*ux_l + B*ux_c + C*ux_r - D
    free: [Gl, Gc, Gr, Sl, Sc, Sr]
    where:
      Fl: u_l - Gl*ux_l - Sl*uxx_l
      Fc: u_c - Gc*ux_c - Sc*uxx_c
      Fr: u_r - Gr*ux_r - Sr*uxx_r
      Dl: 1 + 6*(Sl + Sc)/h^2
      Dr: 1 + 6*(Sc + Sr)/h^2
      A: 1/(3*h) - (2*Sc + 4*Sl - h*Gl)/(h^3*Dl)
      B: 4/(3*h) - (2*Sr + 4*Sc - h*Gc)/(h^3*Dr) - (2*Sl + 4*Sc - h*Gc)/(h^3*Dl)
      C: 1/(3*h) - (2*Sc + 4*Sr - h*Gr)/(h^3*Dr)
      D: (Fr - Fc)/(h^2*Dr) + (Fc - Fl)/(h^2*Dl)
    expect: wrong
  - label: corrected (2.10)
    relation: A*ux_l + B*ux_c + C*ux_r - D
    free: [Gl, Gc, Gr, Sl, Sc, Sr]
    where:
      Fl: u_l - Gl*ux_l - Sl*uxx_l
      Fc: u_c - Gc*ux_c - Sc*uxx_c
      Fr: u_r - Gr*ux_r - Sr*uxx_r
      Dl: 1 + 6*(Sl + Sc)/h^2
      Dr: 1 + 6*(Sc + Sr)/h^2
      A: 1/(3*h) - (2*Sc + 4*Sl - h*Gl)/(h^3*Dl)
      B: 4/(3*h) - (2*Sr + 4*Sc - h*Gc)/(h^3*Dr) - (2*Sl + 4*Sc + h*Gc)/(h^3*Dl)
      C: 1/(3*h) - (2*Sc + 4*Sr + h*Gr)/(h^3*Dr)
      D: (Fr - Fc)/(h^2*Dr) + (Fc - Fl)/(h^2*Dl)
    expect: right
  - label: printed (2.11)
    relation: A*uxx_l + B*uxx_c + C*uxx_r - D
    free: [Gl, Gc, Gr, Sl, Sc, Sr]
    where:
      Fl: u_l - Gl*ux_l - Sl*uxx_l
      Fc: u_c - Gc*ux_c - Sc*uxx_c
      Fr: u_r - Gr*ux_r - Sr*uxx_r
      Dl: 1 - (Gc - Gl)/h
      Dr: 1 - (Gr - Gc)/h
      A: h/6 + (Gc + 2*Gl)/(6*Dl) - Sl/(h*Dl)
      B: 2*h/3 - (Gr + 2*Gc)/(6*Dr) + (2*Gc + Gl)/(6*Dl) + Sc/h*(1/Dl + 1/Dr)
      C: h/6 - (2*Gc + Gc)/(6*Dr) - Sr/(h*Dr)
      D: (Fr - Fc)/(h*Dr) - (Fc - Fl)/(h*Dl)
    expect: wrong
  - label: corrected (2.11)
    relation: A*uxx_l + B*uxx_c + C*uxx_r - D
    free: [Gl, Gc, Gr, Sl, Sc, Sr]
    where:
      Fl: u_l - Gl*ux_l - Sl*uxx_l
      Fc: u_c - Gc*ux_c - Sc*uxx_c
      Fr: u_r - Gr*ux_r - Sr*uxx_r
      Dl: 1 - (Gc - Gl)/h
      Dr: 1 - (Gr - Gc)/h
      A: h/6 + (Gc + 2*Gl)/(6*Dl) - Sl/(h*Dl)
      B: 2*h/3 - (Gr + 2*Gc)/(6*Dr) + (2*Gc + Gl)/(6*Dl) + Sc/h*(1/Dl + 1/Dr)
      C: h/6 - (2*Gr + Gc)/(6*Dr) - Sr/(h*Dr)
      D: (Fr - Fc)/(h*Dr) - (Fc - Fl)/(h*Dl)
    expect: right
