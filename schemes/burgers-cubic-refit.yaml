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
  - label: (2.9)
    relation: A*u_l + B*u_c + C*u_r - D
    free: [Gl, Gc, Gr, Sl, Sc, Sr]
    where:
      Fl: u_l - Gl*ux_l - Sl*uxx_l
      Fc: u_c - Gc*ux_c - Sc*uxx_c
      Fr: u_r - Gr*ux_r - Sr*uxx_r
      A: >-
        72 Sl Sc Sr + h*(24 Sl Sc Gr - 24 Sl Gc Sr - 36 Gl Sc Sr) + h^2 (12 Gl Gc Sr - 12 Gl Sc Gr - 6 Sl Gc Gr - 12 Sc Sr)
        + h^3 (3 Gl Gc Gr + 4 Gc Sr - 4 Sc Gr) + h^4 Gc Gr
      B: >-
        -144 Sl Sc Sr + 60 h (Gl Sc Sr - Sl Sc Gr) + h^2 (24 Gl Sc Gr - 6 Gl Gc Sr - 6 Sl Gc Gr - 48 Sl Sr)
        + 14 h^3 (Gl Sr - Sl Gr) + 4 h^4 Gl Gr
      C: >-
        72 Sl Sc Sr + h*(24 Sl Gc Sr + 36 Sl Sc Gr - 24 Gl Sc Sr) + h^2 (12 Sl Gc Gr - 12 Gl Sc Gr - 6 Gl Gc Sr - 12 Sl Sc)
        + h^3 (4 Gl Sc - 4 Sl Gc - 3 Gl Gc Gr) + h^4 Gl Gc
      D: >-
        Fl (h^4 Gc Gr + 4 h^3 (Gc Sr - Sc Gr) - 12 h^2 Sc Sr) + Fc (4 h^4 Gl Gr + 14 h^3 (Gl Sr - Sl Gr) - 48 h^2 Sl Sr)
        + Fr (h^4 Gl Gc + 4 h^3 (Gl Sc - Sl Gc) - 12 h^2 Sl Sc)
    expect: right
  - label: G of (2.8) without its minus sign
    recurrence: n+1
    factor: 1
    where: { q: 1 + dt*u_x/2, G: dt*u/2, S: dt*lambda/2 }
    printed: [q + 3*G/h - 6*S/h^2, 4*q + 12*S/h^2, q - 3*G/h - 6*S/h^2]
    expect: wrong
