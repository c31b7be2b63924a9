# The loads are SYNTHETIC.
windlife: 1
title: A study of release 0.1.0
seed: 7
turbine: {hub_height: 100, rotor_diameter: 130, cut_in: 3, cut_out: 25}
sites:
  - {name: Design, climate: {type: iec, class: IIB}}
  - name: In a row
    climate: {type: iec, class: IIIC}
    neighbours: [{bearing: 240, distance: 4}]
loads: {type: table, file: loads.csv, inputs: {wind_speed: U, turbulence: sigma}}
channels: {tower: {wohler: 4, unit: kN-m}}
surrogates: [{type: pce, degree: 3, bootstrap: 4}]
analyses:
  - {type: lifetime-loads, tolerance: 0.01}
  - {type: fatigue-reliability, life: 20, design: {site: Design, annual_beta: 3.3}}
