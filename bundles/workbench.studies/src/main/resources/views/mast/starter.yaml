# The turbine is the NREL 5 MW in the built-in simulator. Replace it with your own.
windlife: 1
title: The NREL 5 MW turbine at a site
turbine: {hub_height: 90, rotor_diameter: 126, cut_in: 3, cut_out: 25}

sites:
  - name: Design class # what the turbine was designed for
    climate: {type: iec, class: IIB}

loads:
  type: campaign
  simulator: {type: builtin, model: nrel-5mw}
  design: {type: halton, points: 120, seeds: 2}

channels:
  RootMyb1: {wohler: 10} # blade, flapwise
  RootMxb1: {wohler: 10} # blade, edgewise
  LSSGagMxa: {wohler: 6} # shaft torque
  TwrBsMyt: {wohler: 4} # tower, fore-aft

analyses:
  - type: fatigue-reliability
    life: 20
    design: {site: Design class, annual_beta: 3.3}
