# The six estimators of Dimitrov et al. 2018 on a campaign of all nine variables. The site is SYNTHETIC.
# It simulates about 1,100 runs, where the paper has 480,000, so the intervals are wide.
windlife: 1
title: Six estimators on nine variables
seed: 1

turbine: {hub_height: 90, rotor_diameter: 126, cut_in: 4, cut_out: 25}

sites:
  - name: Synthetic
    climate:
      type: parametric
      variables:
        wind_speed: {type: weibull, scale: 10, shape: 2.1}
        turbulence: {type: lognormal, mean: 0.12 * (0.75 * wind_speed + 3.8), sd: 0.35}
        shear: {type: normal, mean: 0.17, sd: "1 / max(wind_speed, 4)"}
        mann_length: {type: uniform, min: 60, max: 250}
        mann_gamma: {type: uniform, min: 1.5, max: 4.5}
        veer: {type: uniform, min: -2, max: 4.5}
        yaw_error: {type: normal, mean: 0, sd: 4}
        inflow_angle: {type: normal, mean: 0, sd: 4}
        air_density: {type: normal, mean: 1.225, sd: 0.04}

loads:
  type: campaign
  simulator: &mann {type: builtin, turbulence_model: mann}
  domain: {type: dimitrov}
  design: {type: halton, points: 300, seeds: 2}

channels:
  RootMyb1: {wohler: 10}
  LSSGagMxa: {wohler: 6}
  YawBrMzp: {wohler: 4}
  TwrBsMyt: {wohler: 4}

surrogates:
  - {type: pc-kriging}
  - {type: pce, regression: lasso, variance_kept: 0.995}
  - {type: nearest, weights: sensitivity}
  - type: quadratic
    loads: # as in the paper, a design of its own, with yaw, inflow and density at their means
      type: campaign
      simulator: *mann
      variables: [turbulence, shear, veer, mann_length, mann_gamma]
      domain: {type: dimitrov}
      design: {type: central-composite, step: 3, seeds: 1}

analyses:
  - type: lifetime-loads
    interval_runs: 150
    estimators: [{type: direct, runs: 150}, {type: importance}]
  - type: sensitivity
  - type: mean-extremes
  - type: annual-energy
