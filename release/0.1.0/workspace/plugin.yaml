# The loads are SYNTHETIC: they are those of one mass on a spring.
windlife: 1
turbine: {hub_height: 90, cut_in: 4, cut_out: 25}
sites: [{name: IEC IB, climate: {type: iec, class: IB}}]
loads:
  type: campaign
  simulator: {type: swaying-tower, frequency: 0.32}
  design: {type: halton, points: 4, seeds: 1}
  domain: {type: bounds, bounds: {turbulence: {min: 0.1, max: 5}, shear: {min: 0, max: 0.3}}}
channels: {TwrBsMyt: {wohler: 4}}
surrogates: [{type: nearest}]
analyses: [{type: wind-power}]
