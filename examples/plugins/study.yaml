# Uses all three example plugins. The loads are SYNTHETIC: they are those of one mass on a spring.
windlife: 1
title: The example plugins
turbine: {hub_height: 90, cut_in: 4, cut_out: 25}

sites:
  - name: IEC IB
    climate: {type: iec, class: IB}
  - name: IEC IIIA
    climate: {type: iec, class: IIIA}

loads:
  type: campaign
  simulator: {type: swaying-tower, version: "[1.0, 2)", frequency: 0.32}
  design: {type: halton, points: 100, seeds: 4}

channels:
  TwrBsMyt: {wohler: 4}

surrogates:
  - {type: radial-basis}
  - {type: pce}

analyses:
  - type: wind-power
  - type: fatigue-reliability
    design: {site: IEC IB}
