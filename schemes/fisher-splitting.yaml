extends: fisher
name: fisher-splitting
title: Fisher's front by Strang splitting

equation: u_t = u_xx + split(u*(1 - u))
domain: [-40, 40]
time: { kind: splitting, order: 2, second: rk4 }
run: { dt: 0.1 }
