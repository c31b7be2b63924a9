# The mast and the loads are SYNTHETIC. Replace them with your own.
# 'windlife plugins study' lists the keys, and 'windlife plugins mast' a provider's options.
windlife: 1
title: An onshore turbine at a synthetic site
seed: 1

turbine: {hub_height: 100, rotor_diameter: 130, cut_in: 3, cut_out: 25}

sites:
  - name: IEC IIB
    climate: {type: iec, class: IIB}
    fixed: {air_density: 1.225} # what the loads need and the climate lacks
  - name: Alone
    climate: &mast
      type: mast
      files: synthetic-mast.csv # a glob or a list also works
      time: time
      direction: direction
      density: density
      levels:
        - {height: 60, speed: speed_60m}
        - {height: 100, speed: speed_100m, sd: sd_100m}
  - name: In a tight row
    climate: *mast
    neighbours: # bearing in degrees, distance in rotor diameters
      - {bearing: 240, distance: 3}
      - {bearing: 60, distance: 3}

loads:
  type: table
  file: synthetic-loads.csv
  inputs: {wind_speed: U, turbulence: sigma, shear: alpha, air_density: rho} # variable: column

channels: # columns of the table, with the exponent that their DELs were counted with
  blade_flap: {wohler: 10, unit: kN·m}
  shaft_torque: {wohler: 6, unit: kN·m}
  tower_base: {wohler: 4, unit: kN·m}

surrogates: # the first gives the verdict; the second is a cross-check
  - {type: kriging}
  - {type: pce}

analyses:
  - type: lifetime-loads
  - type: fatigue-reliability
    life: 20
    design: {site: IEC IIB, annual_beta: 3.3}
