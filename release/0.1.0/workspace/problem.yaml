# A tower's base in the year's worst storm. The figures are synthetic.
windlife: 1
title: Tower base in a storm
variables:
  yield: {type: lognormal, mean: 400, sd: 24, characteristic: 0.05}       # MPa
  buckling: {type: lognormal, mean: 380, sd: 45, characteristic: 0.05}    # MPa
  gust: {type: gumbel, mean: 38, sd: 5, characteristic: 0.98}             # m/s
  drag: {type: normal, mean: 18, sd: 2, min: 12, max: 24}                 # kN·m per (m/s)^2
  modulus: {type: constant, value: 300}                                   # kN·m per MPa
correlation:
  - {between: [yield, buckling], rho: 0.4}
limit_states:
  yields: yield - drag * gust^2 / modulus
  buckles: buckling - drag * gust^2 / modulus
system: series
solver: {type: form}
