# The loads are SYNTHETIC.
windlife: 1
turbine: {hub_height: 90, rotor_diameter: 126, cut_in: 4, cut_out: 25}
loads:
  type: campaign
  simulator:
    type: command
    steps: [{program: solver}]
    templates: inputs/input.txt
    result: result.csv
    duration: 20
    discard: 2
    channels: {tower: {column: Load, factor: 0.5, unit: kN-m}}
  design: {type: halton, points: 4, seeds: 1}
  domain: {type: bounds, bounds: {turbulence: {min: 1, max: 2}}}
channels: {tower: {wohler: 4}}
surrogates: [{type: nearest}]
