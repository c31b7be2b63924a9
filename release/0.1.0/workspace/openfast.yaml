# No solver runs here: the programs are stand-ins, and the deck is not part of the project.
windlife: 1
turbine: {hub_height: 90, rotor_diameter: 126, cut_in: 4, cut_out: 25, idling: true}
sites: [{name: Sea, climate: {type: iec, class: IB}, fixed: {wave_height: 2, wave_period: 7, yaw_error: 0}}]
loads:
  type: campaign
  simulator: {type: openfast, model: deck/NREL-5MW-monopile.fst, rated_power: 5000, rated_rotor_speed: 12.1, keep: '*'}
  design: {type: halton, points: 3, idling_points: 3, seeds: 1}
  domain:
    type: bounds
    bounds: {turbulence: {min: 0.01, max: 8}, shear: {min: 0, max: 0.3}, wave_height: {min: 1, max: 3}, wave_period: {min: 5, max: 9}, yaw_error: {min: -8, max: 8}}
channels: {RootMyb1: {wohler: 10}}
surrogates: [{type: nearest}]
analyses: []
