# The loads are SYNTHETIC.
windlife: 1
turbine: {hub_height: 90, rotor_diameter: 126, cut_in: 4, cut_out: 25}
loads:
  type: campaign
  simulator: {type: builtin, model: turbine.yaml, duration: 30, discard: 10, grid_points: 7}
  design: {type: halton, points: 4, seeds: 1}
  domain: {type: bounds, bounds: {turbulence: {min: 1, max: 2}, shear: {min: 0, max: 0.3}}}
channels: {RootMyb1: {wohler: 10}, LSSGagMxa: {wohler: 6}, TwrBsMyt: {wohler: 4}}
surrogates: [{type: nearest}]
