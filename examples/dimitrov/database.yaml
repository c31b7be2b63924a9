# The estimators of Dimitrov et al. 2018 that a table allows, on 9,980 runs of the DTU 10 MW turbine.
# The table is not part of this project; docs/validation.md says where it comes from. The site is SYNTHETIC.
# Direct simulation and the response surfaces need runs of their own: see campaign.yaml.
windlife: 1
title: Four estimators on the DTU 10 MW table
seed: 1

turbine: {hub_height: 119, rotor_diameter: 178.3, cut_in: 4, cut_out: 25}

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
  - name: IEC IA # it fixes all but the wind speed, which importance sampling cannot follow
    climate: {type: iec, class: IA}
    fixed: {mann_length: 60, mann_gamma: 3.9, veer: 0}

loads:
  type: table
  file: ../../../shared/data/loaddb/dtu10mw_del.csv
  inputs: {wind_speed: U, turbulence: SigmaU, shear: Alpha, mann_length: MannL, mann_gamma: MannGamma, veer: VeerDeltaPhi}
  density: # the table does not state it; this is what its points show
    wind_speed: {type: beta, alpha: 1, beta: 2, min: 4, max: 25}
    turbulence: {type: uniform}
    shear: {type: uniform}
    mann_length: {type: uniform}
    mann_gamma: {type: uniform}
    veer: {type: uniform}

channels: # the table does not state its exponents; these are assumed
  Blade_root_flapwise_M_x: {wohler: 10}
  Tower_base_fore_aft_M_x: {wohler: 4}

surrogates:
  - {type: pc-kriging, points: 2000}
  - {type: pce, degree: 6, q_norm: 1, regression: lasso, variance_kept: 0.999}
  - {type: nearest}
  - {type: nearest, name: weighted-nearest, weights: sensitivity}

analyses:
  - {type: lifetime-loads, estimators: [importance]}
  - type: sensitivity
