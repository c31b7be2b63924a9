# The loads are SYNTHETIC: a DEL is 1000 times the turbulence. The calmer site's turbulence is the design's over 1.05 at
# every quantile, and so is its lifetime load. Quadrature with SciPy of Slot et al. 2020, eq. 8 to 10 with Table 4 and m = 4,
# gives an annual index of 3.444 for that load ratio, where the design has 3.3.
windlife: 1
turbine: {cut_in: 3, cut_out: 25}
sites:
  - name: design
    climate:
      type: parametric
      variables:
        wind_speed: {type: weibull, scale: 9, shape: 2}
        turbulence: {type: lognormal, mean: 0.1575 * wind_speed, sd: 0.021 * wind_speed}
  - name: calmer
    climate:
      type: parametric
      variables:
        wind_speed: {type: weibull, scale: 9, shape: 2}
        turbulence: {type: lognormal, mean: 0.15 * wind_speed, sd: 0.02 * wind_speed}
loads: {type: table, file: loads.csv, inputs: {wind_speed: U, turbulence: sigma}}
channels: {tower_base: {wohler: 4}}
surrogates: [{type: pce, degree: 2, bootstrap: 0}]
analyses: [{type: fatigue-reliability, design: {site: design, annual_beta: 3.3}}]
