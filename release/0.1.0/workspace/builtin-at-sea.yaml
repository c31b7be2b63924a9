# The loads are SYNTHETIC.
windlife: 1
turbine: {hub_height: 90, rotor_diameter: 126, cut_in: 4, cut_out: 25, idling: true}
sites: [{name: Sea, climate: {type: iec, class: IB}, fixed: {wave_height: 2, wave_period: 7, yaw_error: 0}}]
loads:
  type: campaign
  simulator: {type: builtin, model: nrel-5mw-monopile, turbulence_model: mann, duration: 30, discard: 10, grid_points: 5}
  design: {type: halton, points: 3, idling_points: 3, seeds: 1}
  domain:
    type: bounds
    bounds: {turbulence: {min: 0.01, max: 8}, shear: {min: 0, max: 0.3}, wave_height: {min: 1, max: 3}, wave_period: {min: 5, max: 9}, yaw_error: {min: -8, max: 8}}
channels: {RootMyb1: {wohler: 10}, MudlineMy: {wohler: 4}, MudlineMx: {wohler: 4}}
surrogates: [{type: nearest}]
analyses: []
