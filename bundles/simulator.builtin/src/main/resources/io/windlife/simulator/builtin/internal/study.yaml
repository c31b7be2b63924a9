# The lifetime loads of the turbine in turbine.yaml, in one IEC class.
windlife: 1
title: My turbine in IEC class IB
seed: 1

turbine: {hub_height: 90, rotor_diameter: 126, cut_in: 3, cut_out: 25}

sites:
  - name: IEC IB
    climate: {type: iec, class: IB}

loads:
  type: campaign
  simulator: {type: builtin, model: turbine.yaml}
  design: {type: iec, step: 1, seeds: 6}

channels:
  RootMyb1: {wohler: 10}
  RootMxb1: {wohler: 10}
  TwrBsMyt: {wohler: 4}

analyses:
  - type: lifetime-loads
