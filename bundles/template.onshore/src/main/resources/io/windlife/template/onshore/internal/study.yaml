# The mast is SYNTHETIC. Replace it with your own.
# 'windlife plugins study' lists the keys, and 'windlife plugins mast' a provider's options.
windlife: 1
title: The NREL 5 MW turbine at a synthetic site
seed: 1

turbine: {hub_height: 90, rotor_diameter: 126, cut_in: 3, cut_out: 25}

sites:
  - name: IEC IIB
    climate: {type: iec, class: IIB}
    fixed: {air_density: 1.225} # what the other sites have and this climate lacks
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

loads: # from-table.yaml takes them from a table instead
  type: campaign
  simulator: {type: builtin, model: nrel-5mw} # or your OpenFAST deck, or a file from 'windlife init turbine'
  design: {type: halton, points: 120, seeds: 2} # raise either: only the new cases are run

channels: # OpenFAST's names
  RootMyb1: {wohler: 10} # blade, flapwise
  RootMxb1: {wohler: 10} # blade, edgewise
  LSSGagMxa: {wohler: 6} # shaft torque
  TwrBsMyt: {wohler: 4} # tower, fore-aft

surrogates: # the first gives the verdict; the second is a cross-check
  - {type: kriging}
  - {type: pce}

analyses:
  - type: lifetime-loads
  - type: fatigue-reliability
    life: 20
    design: {site: IEC IIB, annual_beta: 3.3}
